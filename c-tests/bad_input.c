/* Null pointers, foreign enum numbers and impossible fields, into every export that takes one. */
#include "support/harness.h"

#define UNTOUCHED 0x5A

/* Every output goes here, so one check shows that none was written. */
static union {
    unsigned char bytes[256];
    int64_t number;
    void *pointer;
    tu_unit unit;
    tu_parts parts;
    tu_duration duration;
} out;

static bool untouched(void)
{
    size_t index = 0;
    while (index < sizeof out && out.bytes[index] == UNTOUCHED) {
        index++;
    }
    return index == sizeof out;
}

#define CHECK_REFUSAL(call, result, errno_after)                                                   \
    do {                                                                                           \
        memset(&out, UNTOUCHED, sizeof out);                                                       \
        errno = EDOM;                                                                              \
        CHECK_EQ(call, result);                                                                    \
        CHECK_EQ(errno, errno_after);                                                              \
        CHECK(untouched());                                                                        \
    } while (0)
#define RETURNS_EINVAL(call) CHECK_REFUSAL(call, EINVAL, EDOM)
#define SETS_EINVAL(call) CHECK_REFUSAL((call) != 0, false, EINVAL)

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t cond = PTHREAD_COND_INITIALIZER;
static const tu_deadline never = {INT64_MAX};
static const tu_duration second = {1, 0};

/* The last is a member in its low byte. */
static void with_numbers_past(uint32_t last_member, void (*test)(uint32_t))
{
    const uint32_t numbers[] = {last_member + 1, INT32_MAX, UINT32_C(1) << 31, UINT32_MAX, 256};
    for (size_t index = 0; index < COUNT(numbers); index++) {
        test(numbers[index]);
    }
}

static void pass_as_unit(uint32_t bad)
{
    SETS_EINVAL(tu_convert(1, bad, TU_SECONDS));
    SETS_EINVAL(tu_convert(1, TU_SECONDS, bad));
    SETS_EINVAL(tu_convert(1, bad, bad));
    SETS_EINVAL(tu_to_nanos(1, bad));
    SETS_EINVAL(tu_to_micros(1, bad));
    SETS_EINVAL(tu_to_millis(1, bad));
    SETS_EINVAL(tu_to_seconds(1, bad));
    SETS_EINVAL(tu_to_minutes(1, bad));
    SETS_EINVAL(tu_to_hours(1, bad));
    SETS_EINVAL(tu_to_days(1, bad));
    SETS_EINVAL(tu_unit_name(bad));
    SETS_EINVAL(tu_convert_duration(second, bad));
    SETS_EINVAL(tu_deadline_after(1, bad).nanos);
    SETS_EINVAL(tu_deadline_add(never, 1, bad).nanos);
    SETS_EINVAL(tu_deadline_remaining(never, bad));
    RETURNS_EINVAL(tu_convert_checked(1, bad, TU_SECONDS, TU_ROUND_TRUNC, &out.number));
    RETURNS_EINVAL(tu_convert_checked(1, TU_SECONDS, bad, TU_ROUND_TRUNC, &out.number));
    RETURNS_EINVAL(tu_split(1, bad, &out.parts));
    RETURNS_EINVAL(tu_duration_of(1, bad, &out.duration));
    RETURNS_EINVAL(tu_sleep(0, bad));
    RETURNS_EINVAL(tu_timed_join(pthread_self(), &out.pointer, 1, bad));
    RETURNS_EINVAL(tu_timed_wait(&cond, &mutex, 1, bad));
    RETURNS_EINVAL(tu_timed_lock(&mutex, 1, bad));
}

static void pass_as_rounding(uint32_t bad)
{
    RETURNS_EINVAL(tu_convert_checked(1, TU_DAYS, TU_SECONDS, bad, &out.number));
}

static void foreign_enum_numbers_are_refused(void)
{
    with_numbers_past(TU_DAYS, pass_as_unit);
    with_numbers_past(TU_ROUND_HALF_EVEN, pass_as_rounding);
}

static void null_pointers_are_refused(void)
{
    RETURNS_EINVAL(tu_convert_checked(INT64_MAX, TU_DAYS, TU_SECONDS, TU_ROUND_TRUNC, NULL));
    RETURNS_EINVAL(tu_split(1, TU_SECONDS, NULL));
    RETURNS_EINVAL(tu_unit_from_name(NULL, 2, &out.unit));
    RETURNS_EINVAL(tu_unit_from_name(NULL, 0, &out.unit));
    RETURNS_EINVAL(tu_unit_from_name("ms", 2, NULL));
    RETURNS_EINVAL(tu_duration_of(1, TU_SECONDS, NULL));
}

static void null_pthread_objects_are_refused_at_any_timeout(void)
{
    const int64_t timeouts[] = {0, 1, INT64_MAX};
    for (size_t index = 0; index < COUNT(timeouts); index++) {
        const int64_t timeout = timeouts[index];
        const tu_deadline deadline = tu_deadline_after(timeout, TU_DAYS);
        RETURNS_EINVAL(tu_timed_join((pthread_t)0, &out.pointer, timeout, TU_DAYS));
        RETURNS_EINVAL(tu_timed_wait(NULL, &mutex, timeout, TU_DAYS));
        RETURNS_EINVAL(tu_timed_wait(&cond, NULL, timeout, TU_DAYS));
        RETURNS_EINVAL(tu_timed_lock(NULL, timeout, TU_DAYS));
        RETURNS_EINVAL(tu_join_until((pthread_t)0, &out.pointer, deadline));
        RETURNS_EINVAL(tu_wait_until(NULL, &mutex, deadline));
        RETURNS_EINVAL(tu_wait_until(&cond, NULL, deadline));
        RETURNS_EINVAL(tu_lock_until(NULL, deadline));
    }
}

static void impossible_durations_are_refused(void)
{
    const tu_duration durations[] = {{1, -1}, {1, 1000000000}, {1, INT32_MIN}, {1, INT32_MAX}};
    for (size_t index = 0; index < COUNT(durations); index++) {
        const tu_duration bad = durations[index];
        SETS_EINVAL(tu_convert_duration(bad, TU_SECONDS));
        SETS_EINVAL(tu_deadline_after_duration(bad).nanos);
    }
}

static void good_input_leaves_errno_alone(void)
{
    errno = EDOM;
    CHECK_EQ(tu_convert(INT64_MAX, TU_DAYS, TU_NANOSECONDS), INT64_MAX);
    CHECK_EQ(tu_convert_duration(second, TU_DAYS), 0);
    CHECK_TEXT(tu_unit_name(TU_DAYS), "DAYS");
    CHECK_EQ(tu_deadline_remaining(tu_deadline_after(-1, TU_DAYS), TU_DAYS), 0);
    CHECK_EQ(tu_duration_of(INT64_MAX, TU_DAYS, &out.duration), ERANGE);
    CHECK_OK(tu_sleep(1, TU_MILLISECONDS));
    CHECK_EQ(errno, EDOM);
}

RUN_TESTS(TEST(foreign_enum_numbers_are_refused), TEST(null_pointers_are_refused),
          TEST(null_pthread_objects_are_refused_at_any_timeout),
          TEST(impossible_durations_are_refused), TEST(good_input_leaves_errno_alone))
