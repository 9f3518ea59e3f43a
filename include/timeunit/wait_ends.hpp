// What ends a wait: timeouts, deadlines and stops, and the status that tells which. Include
// <timeunit.hpp>.

#ifndef TIMEUNIT_WAIT_ENDS_HPP
#define TIMEUNIT_WAIT_ENDS_HPP

#include "durations.hpp"

#if __has_include(<version>)
#include <version>
#endif
#ifdef __cpp_lib_jthread
#include <stop_token>
#endif

namespace timeunit {

/// How a wait ended. It is true on success.
class status {
public:
    constexpr explicit status(int code) noexcept : code_(code) {}

    constexpr explicit operator bool() const noexcept { return code_ == 0; }
    constexpr bool timed_out() const noexcept { return code_ == ETIMEDOUT; }
    /// Since 1.1.
    constexpr bool stopped() const noexcept { return code_ == ECANCELED; }
    /// What the C function returned: 0, ETIMEDOUT, ECANCELED or an error from pthreads.
    std::error_code error() const noexcept { return {code_, std::generic_category()}; }

private:
    int code_;
};

/// The deadline `timeout` from now, for several waits to share.
template <class Rep, class Period>
[[nodiscard]] tu_deadline deadline_after(std::chrono::duration<Rep, Period> timeout) noexcept
{
    const auto nanos = detail::cast<std::chrono::nanoseconds>(timeout, detail::rounding::up);
    return tu_deadline_after(nanos.count(), TU_NANOSECONDS);
}

/// A bad duration gives an expired deadline. Since 1.1.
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

// Each runs a wait that takes a tu_stop *, and gives an error number.
template <class Wait>
int stoppable(Wait wait)
{
    return wait(nullptr);
}

template <class Wait>
int stoppable(Wait wait, tu_stop &stop)
{
    return wait(&stop);
}

#ifdef __cpp_lib_jthread
template <class Wait>
int stoppable(Wait wait, const std::stop_token &token)
{
    if (!token.stop_possible()) {
        return wait(nullptr);
    }
    tu_stop stop = TU_STOP_INIT;
    const std::stop_callback forward(token, [&stop] { tu_stop_request(&stop); });
    return wait(&stop);
}
#endif

template <class End, class Wait, class... Stop>
status run(const End &end, Wait wait, Stop &...stop)
{
    return status(end.is_valid ? detail::stoppable(wait, stop...) : EINVAL);
}

} // namespace detail
} // namespace timeunit

#endif
