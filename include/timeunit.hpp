// timeunit for C++17: std::chrono durations and standard threads, over the C API.
//
// A timeout may be any std::chrono duration. It is rounded up to nanoseconds, and one too large to
// represent, such as seconds::max(), means never. The rules under "Waiting" in timeunit.h hold.
// Nothing here throws, and the waits are not noexcept only because pthread_cancel unwinds them.

#ifndef TIMEUNIT_HPP
#define TIMEUNIT_HPP

#include "timeunit.h"

#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <limits>
#include <mutex>
#include <new>
#include <ratio>
#include <system_error>
#include <thread>
#include <type_traits>
#include <utility>

namespace timeunit {
namespace detail {

enum class rounding { toward_zero, up };

template <class Rep>
constexpr std::uint64_t magnitude(Rep value) noexcept
{
    const auto bits = static_cast<std::uint64_t>(value);
    return value > 0 ? bits : 0 - bits;
}

template <class To, class Ratio, class From>
constexpr To scale_integer(From value, rounding mode) noexcept
{
    static_assert(sizeof(From) <= 8 && sizeof(To) <= 8, "counts have at most 64 bits");
    constexpr auto num = static_cast<std::uint64_t>(Ratio::num);
    constexpr auto den = static_cast<std::uint64_t>(Ratio::den);
    static_assert(den - 1 <= UINT64_MAX / num, "the ratio of the two periods is too complex");

    const bool positive = value > 0;
    const To limit = positive ? std::numeric_limits<To>::max() : std::numeric_limits<To>::min();
    // Whole and rest apart, so that nothing overflows on the way to a result that fits.
    const std::uint64_t whole = magnitude(value) / den;
    const std::uint64_t rest = magnitude(value) % den * num;
    const bool raise = mode == rounding::up && positive && rest % den != 0;
    const std::uint64_t extra = rest / den + raise;
    if (whole > magnitude(limit) / num || extra > magnitude(limit) - whole * num) {
        return limit;
    }
    const std::uint64_t scaled = whole * num + extra;
    return static_cast<To>(positive ? scaled : 0 - scaled);
}

template <class To, class Ratio, class From>
constexpr To scale_floating(From value, rounding mode) noexcept
{
    using limits = std::numeric_limits<To>;
    const long double scaled = static_cast<long double>(value) * Ratio::num / Ratio::den;
    if (scaled >= static_cast<long double>(limits::max())) {
        return limits::max();
    }
    if (scaled > static_cast<long double>(limits::min())) {
        const auto whole = static_cast<To>(scaled);
        const bool raise = mode == rounding::up && static_cast<long double>(whole) < scaled;
        return raise ? static_cast<To>(whole + 1) : whole;
    }
    return scaled < 0 ? limits::min() : To{0}; // NaN is neither.
}

template <class To, class Rep, class Period>
constexpr To cast(std::chrono::duration<Rep, Period> duration, rounding mode) noexcept
{
    using rep = typename To::rep;
    using ratio = std::ratio_divide<Period, typename To::period>;
    static_assert(std::is_integral_v<rep>, "use duration_cast for a floating-point result");
    if constexpr (std::is_floating_point_v<Rep>) {
        return To(scale_floating<rep, ratio>(duration.count(), mode));
    } else {
        return To(scale_integer<rep, ratio>(duration.count(), mode));
    }
}

} // namespace detail

/// duration_cast that cannot overflow: it truncates toward zero and stops at To::min() and
/// To::max(), like tu_convert. To has an integer count. A NaN gives zero.
template <class To, class Rep, class Period>
constexpr To saturating_cast(std::chrono::duration<Rep, Period> duration) noexcept
{
    return detail::cast<To>(duration, detail::rounding::toward_zero);
}

/// How a wait ended. It is true on success.
class status {
public:
    constexpr explicit status(int code) noexcept : code_(code) {}

    constexpr explicit operator bool() const noexcept { return code_ == 0; }
    constexpr bool timed_out() const noexcept { return code_ == ETIMEDOUT; }
    /// What the C function returned: 0, ETIMEDOUT or an error from pthreads.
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

/// Sleeps, whatever signals arrive.
inline status sleep_until(tu_deadline deadline)
{
    return status(tu_sleep_until(deadline));
}

template <class Rep, class Period>
status sleep_for(std::chrono::duration<Rep, Period> timeout)
{
    return timeunit::sleep_until(timeunit::deadline_after(timeout));
}

/// Waits until `ready()` is true, which is success even if the deadline has passed by then. The
/// lock is held whenever `ready` runs, and on return. EPERM if it is not held on entry.
template <class Predicate>
[[nodiscard]] status wait_until(std::condition_variable &cond, std::unique_lock<std::mutex> &lock,
                                tu_deadline deadline, Predicate ready)
{
    if (!lock.owns_lock()) {
        return status(EPERM);
    }
    int code = 0;
    while (!ready()) {
        if (code != 0) {
            return status(code);
        }
        code = tu_wait_until(cond.native_handle(), lock.mutex()->native_handle(), deadline);
    }
    return status(0);
}

template <class Rep, class Period, class Predicate>
[[nodiscard]] status wait_for(std::condition_variable &cond, std::unique_lock<std::mutex> &lock,
                              std::chrono::duration<Rep, Period> timeout, Predicate ready)
{
    return timeunit::wait_until(cond, lock, timeunit::deadline_after(timeout), std::move(ready));
}

/// Joins `thread`. After success it is not joinable, as after thread.join(); after a timeout it
/// still is. EINVAL if it is not joinable.
[[nodiscard]] inline status join_until(std::thread &thread, tu_deadline deadline)
{
    if (!thread.joinable()) {
        return status(EINVAL);
    }
    const status joined(tu_join_until(thread.native_handle(), nullptr, deadline));
    if (joined) {
        // Joining, detaching or destroying the old object would act on a thread that is gone. It
        // owns nothing else, so its storage can be reused without its destructor.
        ::new (static_cast<void *>(&thread)) std::thread();
    }
    return joined;
}

template <class Rep, class Period>
[[nodiscard]] status join_for(std::thread &thread, std::chrono::duration<Rep, Period> timeout)
{
    return timeunit::join_until(thread, timeunit::deadline_after(timeout));
}

/// Locks a std::mutex or std::recursive_mutex. After success the caller must unlock it.
template <class Mutex>
[[nodiscard]] status lock_until(Mutex &mutex, tu_deadline deadline)
{
    return status(tu_lock_until(mutex.native_handle(), deadline));
}

/// Locks through a lock made with std::defer_lock, which owns the mutex after success. EPERM if it
/// has no mutex, EDEADLK if it owns it already.
template <class Mutex>
[[nodiscard]] status lock_until(std::unique_lock<Mutex> &lock, tu_deadline deadline)
{
    if (lock.mutex() == nullptr || lock.owns_lock()) {
        return status(lock.owns_lock() ? EDEADLK : EPERM);
    }
    const status locked = timeunit::lock_until(*lock.mutex(), deadline);
    if (locked) {
        lock = std::unique_lock<Mutex>(*lock.mutex(), std::adopt_lock);
    }
    return locked;
}

template <class Lockable, class Rep, class Period>
[[nodiscard]] status lock_for(Lockable &lockable, std::chrono::duration<Rep, Period> timeout)
{
    return timeunit::lock_until(lockable, timeunit::deadline_after(timeout));
}

} // namespace timeunit

#endif
