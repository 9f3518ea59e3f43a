// sleep_for and sleep_until.
// Include <timeunit.hpp>. waits.hpp has the rules for all waits.

#ifndef TIMEUNIT_SLEEPS_HPP
#define TIMEUNIT_SLEEPS_HPP

#include "stops.hpp"

namespace timeunit {

/// Sleeps until `deadline`, whatever signals arrive.
template <class... Stop>
status sleep_until(detail::deadline deadline, Stop &&...stop)
{
    const auto sleep = [&](tu_stop *s) { return tu_sleep_until_or_stop(deadline.value, s); };
    return detail::run(deadline, sleep, stop...);
}

/// Sleeps until the wall clock shows `when`, a tu_instant, however it is stepped. Since 1.2.
// A template, so that sleep_until({0}) still means a tu_deadline.
template <class Instant, class... Stop,
          std::enable_if_t<std::is_same_v<Instant, tu_instant>, int> = 0>
status sleep_until(Instant when, Stop &&...stop)
{
    return status(
        detail::stoppable([&](tu_stop *s) { return tu_sleep_until_instant(when, s); }, stop...));
}

/// Sleeps until the wall clock shows `time`, however it is stepped.
template <class Duration, class... Stop>
status sleep_until(std::chrono::time_point<std::chrono::system_clock, Duration> time,
                   Stop &&...stop)
{
    // No clock shows a time beyond these, and both ends are far enough.
    const auto nanos =
        detail::cast<std::chrono::nanoseconds>(time.time_since_epoch(), detail::rounding::up);
    const tu_duration since_epoch = timeunit::to_duration(nanos);
    return timeunit::sleep_until(tu_instant{since_epoch.seconds, since_epoch.nanos}, stop...);
}

/// Sleeps for `timeout`, whatever signals arrive.
template <class... Stop>
status sleep_for(detail::timeout timeout, Stop &&...stop)
{
    return timeunit::sleep_until(detail::deadline(timeout), stop...);
}

/// Sleeps until `deadline`, whatever signals arrive.
inline status sleep_until(tu_deadline deadline)
{
    return status(tu_sleep_until(deadline));
}

/// Sleeps for `timeout`, whatever signals arrive.
template <class Rep, class Period>
status sleep_for(std::chrono::duration<Rep, Period> timeout)
{
    return timeunit::sleep_until(timeunit::deadline_after(timeout));
}

} // namespace timeunit

#endif
