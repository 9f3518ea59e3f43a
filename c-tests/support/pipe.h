/* A pipe for the tests of tu_stop_notify_fd. */
#ifndef PIPE_H
#define PIPE_H

#include "harness.h"

#include <fcntl.h>

static int ends[2];

/* Only the end that the test reads is non-blocking. */
static inline void open_pipe(void)
{
    CHECK_OK(pipe(ends));
    CHECK_OK(fcntl(ends[0], F_SETFL, O_NONBLOCK));
}

/* Empties the pipe, and returns the number of wake-ups that were in it. */
static inline int drain(void)
{
    int count = 0;
    uint64_t value;
    ssize_t length;
    while ((length = read(ends[0], &value, sizeof value)) > 0) {
        CHECK(length == sizeof value && value == 1);
        count++;
    }
    return count;
}

/* Fills the pipe, so that the next write to it would block. */
static inline void fill_pipe(void)
{
    CHECK_OK(fcntl(ends[1], F_SETFL, O_NONBLOCK));
    while (write(ends[1], "12345678", 8) > 0) {
    }
    CHECK_OK(fcntl(ends[1], F_SETFL, 0));
}

#endif
