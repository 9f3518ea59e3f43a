// wait_for and wait_until, on a future (since 1.2).
// Include <timeunit.hpp>. waits.hpp has the rules for all waits.

#ifndef TIMEUNIT_FUTURES_HPP
#define TIMEUNIT_FUTURES_HPP

#include "foreign_calls.hpp"

#include <utility>

namespace timeunit {
namespace detail {

// A future is known by its members, so that a program without one need not compile <future>.
template <class Future>
using if_future = decltype(decltype(std::declval<const Future &>().wait_for(
    std::chrono::nanoseconds()))::deferred);

} // namespace detail

/// Waits until a std::future or std::shared_future is ready, or until `deadline`. It does not take
/// the result. EINVAL if the future is not valid; ENOTSUP if it is deferred, since only get() would
/// run it, for as long as that takes.
template <class Future, class... Stop, class Status = detail::if_future<Future>>
[[nodiscard]] status wait_until(const Future &future, detail::deadline deadline, Stop &&...stop)
{
    if (!future.valid()) {
        return status(EINVAL);
    }
    const auto attempt = [&](std::chrono::nanoseconds slice) {
        const Status state = future.wait_for(slice);
        return state == Status::ready ? 0 : state == Status::deferred ? ENOTSUP : ETIMEDOUT;
    };
    const auto wait = [&](tu_stop *s) { return detail::in_slices(deadline.value, s, attempt); };
    return detail::run(deadline, wait, stop...);
}

/// Waits until a std::future or std::shared_future is ready, for at most `timeout`. See wait_until.
template <class Future, class... Stop, class = detail::if_future<Future>>
[[nodiscard]] status wait_for(const Future &future, detail::timeout timeout, Stop &&...stop)
{
    return timeunit::wait_until(future, detail::deadline(timeout), stop...);
}

} // namespace timeunit

#endif
