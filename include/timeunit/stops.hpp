// What a wait takes as its stop. Include <timeunit.hpp>.

#ifndef TIMEUNIT_STOPS_HPP
#define TIMEUNIT_STOPS_HPP

#include "status.hpp"
#include "timeouts.hpp"

#if __has_include(<version>)
#include <version>
#endif
#ifdef __cpp_lib_jthread
#include <stop_token>
#endif

namespace timeunit {
namespace detail {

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

template <class Wait>
int stoppable(Wait wait, tu_stop *stop)
{
    return wait(stop);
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

/// Sets how often a wait that a request may fail to wake looks at `stop`. EINVAL for less than 1 ms
/// or more than 1 hour. See tu_stop_set_interval. Since 1.2.
[[nodiscard]] inline status set_interval(tu_stop &stop, detail::timeout interval) noexcept
{
    return status(interval.is_valid ? tu_stop_set_interval(&stop, interval.nanos, TU_NANOSECONDS)
                                    : EINVAL);
}

} // namespace timeunit

#endif
