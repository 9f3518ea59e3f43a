/* ------------------------------------------------------------------------------------------------
 * Bridges to timespec and timeval
 *
 * These are inline because the width of time_t depends on the caller's flags. They clamp to the
 * range of the result. A negative time stays negative, which calls such as select refuse.
 */

#ifdef TU_HAS_TIMESPEC
/* Not part of the API: seconds plus any number of ticks, normalised and clamped. */
static inline tu_duration tu_internal_normalize(int64_t seconds, int64_t ticks, int32_t per_second)
{
    const int64_t rest = ticks % per_second;
    const int64_t carry = ticks / per_second - (rest < 0);
    tu_duration duration = {INT64_MIN, 0};
    if (carry > 0 && seconds > INT64_MAX - carry) {
        duration.seconds = INT64_MAX;
        duration.nanos = 999999999;
    } else if (carry >= 0 || seconds >= INT64_MIN - carry) {
        duration.seconds = seconds + carry;
        duration.nanos =
            TU_CAST(int32_t, (rest < 0 ? rest + per_second : rest) * (1000000000 / per_second));
    }
    return duration;
}

/**
 * Makes a duration from a timespec. A tv_nsec outside 0..999999999 is carried into the seconds.
 *
 * Example: tu_duration_from_timespec((struct timespec){.tv_nsec = -1}).seconds == -1
 */
static inline tu_duration tu_duration_from_timespec(struct timespec value)
{
    return tu_internal_normalize(value.tv_sec, value.tv_nsec, 1000000000);
}

/* Not part of the API: clamps to seconds of that many bytes. */
static inline tu_duration tu_internal_clamp(tu_duration duration, size_t size)
{
    const int64_t highest = size < sizeof(int64_t) ? INT32_MAX : INT64_MAX;
    if (duration.nanos < 0 || duration.nanos > 999999999) {
        errno = EINVAL;
        duration.seconds = 0;
        duration.nanos = 0;
    } else if (duration.seconds > highest) {
        duration.seconds = highest;
        duration.nanos = 999999999;
    } else if (duration.seconds < -highest - 1) {
        duration.seconds = -highest - 1;
        duration.nanos = 0;
    }
    return duration;
}

/**
 * Converts a duration to a timespec. A bad duration gives zero and sets errno.
 */
static inline struct timespec tu_duration_to_timespec(tu_duration duration)
{
    struct timespec result;
    duration = tu_internal_clamp(duration, sizeof result.tv_sec);
    result.tv_sec = TU_CAST(time_t, duration.seconds);
    result.tv_nsec = duration.nanos;
    return result;
}

/**
 * Converts an amount to a timespec. A bad unit gives zero and sets errno.
 *
 * Example: tu_to_timespec(1500, TU_MILLISECONDS).tv_nsec == 500000000
 */
static inline struct timespec tu_to_timespec(int64_t value, tu_unit from)
{
    tu_duration duration = {0, 0};
    const int status = tu_duration_of(value, from, &duration);
    if (status == ERANGE) {
        duration.seconds = value < 0 ? INT64_MIN : INT64_MAX;
        duration.nanos = value < 0 ? 0 : 999999999;
    } else if (status != 0) {
        errno = status;
    }
    return tu_duration_to_timespec(duration);
}
#endif

#if defined(TU_HAS_TIMESPEC) && defined(TU_HAS_CLOCKS)
/**
 * Converts a deadline to an absolute time on CLOCK_MONOTONIC, for calls such as sem_clockwait. It
 * is at least one nanosecond, since zero would disarm a timer. INT64_MAX gives the latest time. A
 * call that takes the wall clock would time out at once.
 */
static inline struct timespec tu_deadline_to_timespec(tu_deadline deadline)
{
    return tu_to_timespec(deadline.nanos < 1 ? 1 : deadline.nanos,
                          deadline.nanos == INT64_MAX ? TU_DAYS : TU_NANOSECONDS);
}

/**
 * Converts a deadline to an absolute time on the wall clock, for cnd_timedwait, mq_timedreceive and
 * other calls that take only that. A later step of the clock shifts it, so after a timeout, call
 * again while tu_deadline_remaining is not 0. INT64_MAX gives the latest time. Since 1.1.
 */
static inline struct timespec tu_deadline_to_wall_timespec(tu_deadline deadline)
{
    /* Reading the wall clock second keeps the result from falling short. */
    const int64_t left = tu_deadline_remaining(deadline, TU_NANOSECONDS);
    const tu_instant wall = tu_instant_now();
    const int64_t seconds = left == INT64_MAX ? INT64_MAX : wall.seconds + left / 1000000000;
    const int64_t nanos = left == INT64_MAX ? 999999999 : wall.nanos + left % 1000000000;
    return tu_duration_to_timespec(tu_internal_normalize(seconds, nanos, 1000000000));
}
#endif

#ifdef TU_HAS_TIMEVAL
/**
 * Makes a duration from a timeval. A tv_usec outside 0..999999 is carried into the seconds.
 */
static inline tu_duration tu_duration_from_timeval(struct timeval value)
{
    return tu_internal_normalize(value.tv_sec, value.tv_usec, 1000000);
}

/**
 * Converts a duration to a timeval, rounded up so that a timeout is never short. A bad duration
 * gives zero and sets errno.
 *
 * Example: tu_duration_to_timeval((tu_duration){0, 1}).tv_usec == 1
 */
static inline struct timeval tu_duration_to_timeval(tu_duration duration)
{
    struct timeval result;
    duration = tu_internal_clamp(duration, sizeof result.tv_sec);
    duration = tu_internal_normalize(duration.seconds, duration.nanos + 999, 1000000000);
    duration = tu_internal_clamp(duration, sizeof result.tv_sec);
#ifdef _WIN32
    result.tv_sec = TU_CAST(long, duration.seconds);
#else
    result.tv_sec = TU_CAST(time_t, duration.seconds);
#endif
    result.tv_usec = duration.nanos / 1000;
    return result;
}

/**
 * Converts an amount to a timeval, rounded up. A bad unit gives zero and sets errno.
 */
static inline struct timeval tu_to_timeval(int64_t value, tu_unit from)
{
    return tu_duration_to_timeval(tu_duration_from_timespec(tu_to_timespec(value, from)));
}
#endif
