/*
 * The released ABI. It compiles as long as the header keeps every line true, so additions pass and
 * changes fail. Add to it with each release, and never edit a line.
 */
#include <timeunit.h>

#define HAS_TYPE(expression, type) _Generic(expression, type : 1, default : 0)
#define VALUE(name, value) _Static_assert(name == value, #name)
#define SIZE(type, bytes) _Static_assert(sizeof(type) == bytes, #type)
#define FIELD(type, name, field_type, offset)                                                      \
    _Static_assert(offsetof(type, name) == offset && HAS_TYPE(((type *)0)->name, field_type), #name)
#define FUNCTION(result, name, ...) _Static_assert(HAS_TYPE(&name, result(*)(__VA_ARGS__)), #name)

/* On i686 a 64-bit field is aligned to four bytes. */
#define PADDED(bytes, type) ((bytes + _Alignof(type) - 1) / _Alignof(type) * _Alignof(type))

SIZE(tu_unit, 4);
VALUE(TU_NANOSECONDS, 0);
VALUE(TU_MICROSECONDS, 1);
VALUE(TU_MILLISECONDS, 2);
VALUE(TU_SECONDS, 3);
VALUE(TU_MINUTES, 4);
VALUE(TU_HOURS, 5);
VALUE(TU_DAYS, 6);

SIZE(tu_rounding, 4);
VALUE(TU_ROUND_TRUNC, 0);
VALUE(TU_ROUND_FLOOR, 1);
VALUE(TU_ROUND_CEIL, 2);
VALUE(TU_ROUND_HALF_EVEN, 3);

SIZE(tu_parts, 32);
FIELD(tu_parts, days, int64_t, 0);
FIELD(tu_parts, hours, int32_t, 8);
FIELD(tu_parts, minutes, int32_t, 12);
FIELD(tu_parts, seconds, int32_t, 16);
FIELD(tu_parts, millis, int32_t, 20);
FIELD(tu_parts, micros, int32_t, 24);
FIELD(tu_parts, nanos, int32_t, 28);

SIZE(tu_duration, PADDED(12, int64_t));
FIELD(tu_duration, seconds, int64_t, 0);
FIELD(tu_duration, nanos, int32_t, 8);

SIZE(tu_deadline, 8);
FIELD(tu_deadline, nanos, int64_t, 0);

FUNCTION(int64_t, tu_convert, int64_t, tu_unit, tu_unit);
FUNCTION(int64_t, tu_to_nanos, int64_t, tu_unit);
FUNCTION(int64_t, tu_to_micros, int64_t, tu_unit);
FUNCTION(int64_t, tu_to_millis, int64_t, tu_unit);
FUNCTION(int64_t, tu_to_seconds, int64_t, tu_unit);
FUNCTION(int64_t, tu_to_minutes, int64_t, tu_unit);
FUNCTION(int64_t, tu_to_hours, int64_t, tu_unit);
FUNCTION(int64_t, tu_to_days, int64_t, tu_unit);
FUNCTION(int, tu_convert_checked, int64_t, tu_unit, tu_unit, tu_rounding, int64_t *);
FUNCTION(int, tu_split, int64_t, tu_unit, tu_parts *);
FUNCTION(const char *, tu_unit_name, tu_unit);
FUNCTION(int, tu_unit_from_name, const char *, size_t, tu_unit *);
FUNCTION(const char *, tu_version, void);
FUNCTION(int, tu_duration_of, int64_t, tu_unit, tu_duration *);
FUNCTION(int64_t, tu_convert_duration, tu_duration, tu_unit);
FUNCTION(int, tu_sleep, int64_t, tu_unit);
FUNCTION(int, tu_timed_join, pthread_t, void **, int64_t, tu_unit);
FUNCTION(int, tu_timed_wait, pthread_cond_t *, pthread_mutex_t *, int64_t, tu_unit);
FUNCTION(int, tu_timed_lock, pthread_mutex_t *, int64_t, tu_unit);
FUNCTION(tu_deadline, tu_deadline_after, int64_t, tu_unit);
FUNCTION(tu_deadline, tu_deadline_after_duration, tu_duration);
FUNCTION(tu_deadline, tu_deadline_add, tu_deadline, int64_t, tu_unit);
FUNCTION(int64_t, tu_deadline_remaining, tu_deadline, tu_unit);
FUNCTION(int, tu_deadline_poll_timeout, tu_deadline);
FUNCTION(int, tu_sleep_until, tu_deadline);
FUNCTION(int, tu_sleep_until_interruptible, tu_deadline);
FUNCTION(int, tu_join_until, pthread_t, void **, tu_deadline);
FUNCTION(int, tu_wait_until, pthread_cond_t *, pthread_mutex_t *, tu_deadline);
FUNCTION(int, tu_lock_until, pthread_mutex_t *, tu_deadline);
FUNCTION(tu_duration, tu_duration_from_timespec, struct timespec);
FUNCTION(tu_duration, tu_duration_from_timeval, struct timeval);
FUNCTION(struct timespec, tu_duration_to_timespec, tu_duration);
FUNCTION(struct timeval, tu_duration_to_timeval, tu_duration);
FUNCTION(struct timespec, tu_to_timespec, int64_t, tu_unit);
FUNCTION(struct timeval, tu_to_timeval, int64_t, tu_unit);
FUNCTION(struct timespec, tu_deadline_to_timespec, tu_deadline);
