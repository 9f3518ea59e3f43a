// The rule for a timed call that is not ours: a mutex's, a condvar's, a future's or Windows'.
// Include <timeunit.hpp>.

#ifndef TIMEUNIT_FOREIGN_CALLS_HPP
#define TIMEUNIT_FOREIGN_CALLS_HPP

#include "stops.hpp"

#include <type_traits>

namespace timeunit::detail {

// Whether a type offers the call that Member spells.
template <template <class> class Member, class Type, class = void>
constexpr bool has = false;
template <template <class> class Member, class Type>
constexpr bool has<Member, Type, std::void_t<Member<Type &>>> = true;

inline bool is_requested(const tu_stop *stop) noexcept
{
    return stop != nullptr && tu_stop_requested(stop);
}

// Windows counts in milliseconds, and a library that rounds down to them would spin through the
// last.
#ifdef _WIN32
constexpr std::int64_t rounding_allowance = 1000000;
#else
constexpr std::int64_t rounding_allowance = 0;
#endif

// Such a call may overflow on a long timeout, may count on the wall clock, and knows no stop. So it
// is given one short slice at a time, and only our clock decides that the deadline has passed.
// `attempt` takes the slice in nanoseconds, and gives ETIMEDOUT to go on. It gets at least one.
template <class Attempt>
int in_slices(tu_deadline end, const tu_stop *stop, Attempt attempt)
{
    while (!detail::is_requested(stop)) {
        const std::int64_t left = tu_deadline_remaining(end, TU_NANOSECONDS);
        const std::int64_t longest =
            stop != nullptr ? tu_internal_stop_interval(stop, 15000000) : billion;
        const std::int64_t slice = left == 0        ? 0
                                   : left < longest ? left + rounding_allowance
                                                    : longest;
        const int code = attempt(std::chrono::nanoseconds(slice));
        if (code != ETIMEDOUT || left == 0) {
            return code;
        }
    }
    return ECANCELED;
}

} // namespace timeunit::detail

#endif
