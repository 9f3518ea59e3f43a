/* Runs each test in a process of its own, under a watchdog. Include it first. For C and C++. */
#ifndef HARNESS_H
#define HARNESS_H

#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif

#include <timeunit.h>

#include <inttypes.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define MILLISECOND INT64_C(1000000)
#define SECOND (1000 * MILLISECOND)
#define WATCHDOG_SECONDS 120

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define CHECK(condition) check_equal(!!(condition), 1, #condition, __FILE__, __LINE__)
#define CHECK_EQ(actual, expected) check_equal((actual), (expected), #actual, __FILE__, __LINE__)
#define CHECK_OK(status) CHECK_EQ(status, 0)
#define CHECK_TEXT(actual, expected) check_text((actual), (expected), __FILE__, __LINE__)

/* clang-format off */
#define TEST(function) {#function, function}
/* clang-format on */
#define RUN_TESTS(...)                                                                             \
    int main(int count, char **arguments)                                                          \
    {                                                                                              \
        static const test_case tests[] = {__VA_ARGS__};                                            \
        (void)count;                                                                               \
        return run_tests(tests, COUNT(tests), arguments);                                          \
    }
/* Instead of RUN_TESTS, in a program that the platform cannot run. */
#define NOT_RUN(reason)                                                                            \
    int main(void)                                                                                 \
    {                                                                                              \
        return puts("not run: " reason) < 0;                                                       \
    }

#if defined(__i386__) && defined(__linux__)
/* qemu-i386 7.2 enters a handler with a misaligned stack. */
#define SIGNAL_HANDLER __attribute__((force_align_arg_pointer))
#else
#define SIGNAL_HANDLER
#endif

typedef struct {
    const char *name;
    void (*run)(void);
} test_case;

static const char *running_test;

static inline void check_equal(int64_t actual, int64_t expected, const char *expression,
                               const char *file, int line)
{
    if (actual != expected) {
        fprintf(stderr, "%s:%d: %s is %" PRId64 ", not %" PRId64 "\n", file, line, expression,
                actual, expected);
        _exit(1);
    }
}

static inline void check_text(const char *actual, const char *expected, const char *file, int line)
{
    if (actual == NULL || strcmp(actual, expected) != 0) {
        fprintf(stderr, "%s:%d: \"%s\" is not \"%s\"\n", file, line, actual ? actual : "(null)",
                expected);
        _exit(1);
    }
}

static inline int64_t read_clock(clockid_t clock)
{
    struct timespec time;
    CHECK_OK(clock_gettime(clock, &time));
    return time.tv_sec * SECOND + time.tv_nsec;
}

static inline int64_t now(void)
{
    return read_clock(CLOCK_MONOTONIC);
}

/* A pause that does not rely on the library. */
static inline void pause_ms(int millis)
{
    const int64_t end = now() + millis * MILLISECOND;
    while (now() < end) {
        usleep(1000);
    }
}

static inline pthread_t start_thread(void *(*run)(void *), void *argument)
{
    pthread_t thread;
    CHECK_OK(pthread_create(&thread, NULL, run, argument));
    return thread;
}

static inline void *finish_thread(pthread_t thread)
{
    void *result;
    CHECK_OK(pthread_join(thread, &result));
    return result;
}

#include "platform.h"

static inline int run_tests(const test_case *tests, size_t count, char **arguments)
{
    int failures = 0;
    for (size_t index = 0; index < count; index++) {
        const bool passed = passes_alone(tests, index, arguments);
        printf("%s %s\n", passed ? "ok" : "FAILED", tests[index].name);
        failures += !passed;
    }
    return failures != 0;
}

#endif
