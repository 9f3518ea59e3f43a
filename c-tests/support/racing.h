/* What the tests that race two threads share. */
#ifndef RACING_H
#define RACING_H

#include "harness.h"

/* Returns TIMEUNIT_STOP_RACES if it is set, and otherwise `usual`. */
static inline long rounds_or(long usual)
{
    const char *setting = getenv("TIMEUNIT_STOP_RACES");
    const long count = setting != NULL ? atol(setting) : usual;
    CHECK(count > 0);
    return count;
}

/* Spins for up to a few microseconds. The lengths are the same on every run. */
static inline void dawdle(uint32_t *seed)
{
    *seed = *seed * 1664525 + 1013904223;
    for (volatile uint32_t left = (*seed >> 20) >> (*seed >> 12) % 8; left > 0; left--) {
    }
}

#endif
