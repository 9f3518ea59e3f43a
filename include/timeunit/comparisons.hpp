// The six comparisons of tu_duration and of tu_deadline (since 1.1). Include <timeunit.hpp>.
//
// They are templates that take their operands through a conversion. So an operator that a program
// has written for these types is always the better match, and these stand back.

#ifndef TIMEUNIT_COMPARISONS_HPP
#define TIMEUNIT_COMPARISONS_HPP

#include "../timeunit.h"

#include <cstdint>
#include <type_traits>
#include <utility>

namespace timeunit::detail {

constexpr std::pair<std::int64_t, std::int32_t> order_of(tu_duration duration) noexcept
{
    return {duration.seconds, duration.nanos};
}

#ifdef TU_HAS_CLOCKS
constexpr std::int64_t order_of(tu_deadline deadline) noexcept
{
    return deadline.nanos;
}
#endif

template <class Type>
struct operand {
    template <class Same, std::enable_if_t<std::is_same_v<Same, Type>, int> = 0>
    constexpr operand(const Same &value) noexcept : order(detail::order_of(value))
    {
    }

    decltype(detail::order_of(Type{})) order;
};

} // namespace timeunit::detail

#define TU_COMPARISON(type, op)                                                                    \
    template <class = void>                                                                        \
    constexpr bool operator op(timeunit::detail::operand<type> left,                               \
                               timeunit::detail::operand<type> right) noexcept                     \
    {                                                                                              \
        return left.order op right.order;                                                          \
    }
#define TU_COMPARISONS(type)                                                                       \
    TU_COMPARISON(type, ==)                                                                        \
    TU_COMPARISON(type, !=)                                                                        \
    TU_COMPARISON(type, <) TU_COMPARISON(type, <=) TU_COMPARISON(type, >) TU_COMPARISON(type, >=)

TU_COMPARISONS(tu_duration)
#ifdef TU_HAS_CLOCKS
TU_COMPARISONS(tu_deadline)
#endif

#undef TU_COMPARISON
#undef TU_COMPARISONS

#endif
