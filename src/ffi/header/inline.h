/* ------------------------------------------------------------------------------------------------
 * Conversion with constant units (since 1.1)
 *
 * With GCC or Clang and optimisation turned on, a call to tu_convert or a tu_to_* function is
 * inlined if its units are compile-time constants. The definitions below are used only for
 * inlining: the address of each function is still that of the library's copy. Define TU_NO_INLINE
 * to leave them out, for example to mock the functions, or to run bindgen with -O2.
 */

/* On a 32-bit target, this arithmetic would call compiler helpers that a program may not link. */
#if defined(__GNUC__) && (__GNUC__ >= 5 || defined(__clang__)) && __SIZEOF_POINTER__ == 8
#if defined(__OPTIMIZE__) && !defined(__NO_INLINE__) && !defined(TU_NO_INLINE)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Winline"
#define TU_INLINE extern __inline__ __attribute__((__gnu_inline__))
#define TU_IS_KNOWN(unit) (__builtin_constant_p(unit) && TU_CAST(uint32_t, unit) <= 6)
#define TU_NANOS_IN(unit)                                                                          \
    ((unit) == TU_DAYS           ? 86400000000000                                                  \
     : (unit) == TU_HOURS        ? 3600000000000                                                   \
     : (unit) == TU_MINUTES      ? 60000000000                                                     \
     : (unit) == TU_SECONDS      ? 1000000000                                                      \
     : (unit) == TU_MILLISECONDS ? 1000000                                                         \
     : (unit) == TU_MICROSECONDS ? 1000                                                            \
                                 : 1)

/* If a unit is not a constant, the definition calls the library through a pointer that the compiler
   cannot trace, so that the call is not inlined again. This is a macro because, with
   -finstrument-functions, an inline helper function would become an undefined symbol. */
#define TU_DEFINE(name, parameters, arguments, to)                                                 \
    TU_INLINE int64_t name parameters                                                              \
    {                                                                                              \
        __typeof__(&name) tu_exported = name;                                                      \
        if (TU_IS_KNOWN(tu_from) && TU_IS_KNOWN(to)) {                                             \
            const int64_t tu_from_size = TU_NANOS_IN(tu_from), tu_to_size = TU_NANOS_IN(to);       \
            int64_t tu_product;                                                                    \
            if (tu_from_size <= tu_to_size) {                                                      \
                return tu_value / (tu_to_size / tu_from_size);                                     \
            }                                                                                      \
            if (__builtin_mul_overflow(tu_value, tu_from_size / tu_to_size, &tu_product)) {        \
                return tu_value < 0 ? INT64_MIN : INT64_MAX;                                       \
            }                                                                                      \
            return tu_product;                                                                     \
        }                                                                                          \
        __asm__("" : "+r"(tu_exported));                                                           \
        return tu_exported arguments;                                                              \
    }
#define TU_DEFINE_TO(name, to)                                                                     \
    TU_DEFINE(name, (int64_t tu_value, tu_unit tu_from), (tu_value, tu_from), to)

TU_DEFINE(tu_convert, (int64_t tu_value, tu_unit tu_from, tu_unit tu_to),
          (tu_value, tu_from, tu_to), tu_to)
TU_DEFINE_TO(tu_to_nanos, TU_NANOSECONDS)
TU_DEFINE_TO(tu_to_micros, TU_MICROSECONDS)
TU_DEFINE_TO(tu_to_millis, TU_MILLISECONDS)
TU_DEFINE_TO(tu_to_seconds, TU_SECONDS)
TU_DEFINE_TO(tu_to_minutes, TU_MINUTES)
TU_DEFINE_TO(tu_to_hours, TU_HOURS)
TU_DEFINE_TO(tu_to_days, TU_DAYS)

#undef TU_DEFINE_TO
#undef TU_DEFINE
#undef TU_NANOS_IN
#undef TU_IS_KNOWN
#undef TU_INLINE
#pragma GCC diagnostic pop
#endif
#endif
