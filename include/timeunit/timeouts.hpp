// What a wait takes as its timeout or its deadline. Include <timeunit.hpp>.

#ifndef TIMEUNIT_TIMEOUTS_HPP
#define TIMEUNIT_TIMEOUTS_HPP

#include "casts.hpp"

namespace timeunit {

/// Gives the deadline `timeout` from now, for several waits to share.
template <class Rep, class Period>
[[nodiscard]] tu_deadline deadline_after(std::chrono::duration<Rep, Period> timeout) noexcept
{
    const auto nanos = detail::cast<std::chrono::nanoseconds>(timeout, detail::rounding::up);
    return tu_deadline_after(nanos.count(), TU_NANOSECONDS);
}

/// Gives the deadline `timeout` from now. A bad duration gives an expired one. Since 1.1.
[[nodiscard]] inline tu_deadline deadline_after(tu_duration timeout) noexcept
{
    return tu_deadline_after_duration(timeout);
}

namespace detail {

template <class Duration>
using steady_time = std::chrono::time_point<std::chrono::steady_clock, Duration>;

// Through the time left, since the two clocks differ on some systems.
template <class Duration>
tu_deadline deadline_at(steady_time<Duration> time) noexcept
{
    using std::chrono::nanoseconds;
    const auto end = detail::cast<nanoseconds>(time.time_since_epoch(), rounding::up);
    if (end == (nanoseconds::max)()) {
        return {INT64_MAX};
    }
    const nanoseconds now = std::chrono::steady_clock::now().time_since_epoch();
    return timeunit::deadline_after(end > now ? end - now : nanoseconds(0));
}

// What a _for takes. It reads no clock, which a free lock does not need.
struct timeout {
    timeout(tu_duration length) noexcept
        : nanos(timeunit::saturating_cast<std::chrono::nanoseconds>(length).count()),
          is_valid(detail::is_valid(length))
    {
    }

    template <class Rep, class Period>
    timeout(std::chrono::duration<Rep, Period> length) noexcept
        : nanos(detail::cast<std::chrono::nanoseconds>(length, rounding::up).count())
    {
    }

    std::int64_t nanos;
    bool is_valid = true;
};

// What an _until takes.
struct deadline {
    deadline(tu_deadline time) noexcept : value(time) {}

    template <class Duration>
    deadline(steady_time<Duration> time) noexcept : value(detail::deadline_at(time))
    {
    }

    explicit deadline(timeout length) noexcept
        : value(tu_deadline_after(length.nanos, TU_NANOSECONDS)), is_valid(length.is_valid)
    {
    }

    tu_deadline value;
    bool is_valid = true;
};

} // namespace detail
} // namespace timeunit

#endif
