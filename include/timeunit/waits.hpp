// Sleep, wait, join and lock. Include <timeunit.hpp>. The rules of timeunit.h hold.
//
// - A _for takes any std::chrono duration or a tu_duration. It is rounded up to nanoseconds, and
//   one too large to represent, such as seconds::max(), means never. A bad tu_duration is EINVAL.
// - An _until takes a tu_deadline or a steady_clock::time_point.
// - Each may have a last argument that ends it early: a tu_stop, or from C++20 a std::stop_token.
// - Nothing here throws. The waits are not noexcept only because pthread_cancel unwinds them.
//
// 1.0 had only the chrono duration and the tu_deadline, and no stop. Its signatures stay beside the
// general ones, for programs that name them exactly.

#ifndef TIMEUNIT_WAITS_HPP
#define TIMEUNIT_WAITS_HPP

#include "wait_ends.hpp"

#include <condition_variable>
#include <mutex>
#include <new>
#include <shared_mutex>
#include <thread>
#include <utility>

// On Windows, only libstdc++ with the posix thread model builds its threads on pthreads.
#if defined(TU_HAS_PTHREADS) && (!defined(_WIN32) || defined(_GLIBCXX_GCC_GTHR_POSIX_H))
#define TU_STD_HAS_PTHREADS
#endif

namespace timeunit {

/// Sleeps, whatever signals arrive.
template <class... Stop>
status sleep_until(detail::deadline deadline, Stop &&...stop)
{
    const auto sleep = [&](tu_stop *s) { return tu_sleep_until_or_stop(deadline.value, s); };
    return detail::run(deadline, sleep, stop...);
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
    const tu_instant when{since_epoch.seconds, since_epoch.nanos};
    return status(
        detail::stoppable([&](tu_stop *s) { return tu_sleep_until_instant(when, s); }, stop...));
}

template <class... Stop>
status sleep_for(detail::timeout timeout, Stop &&...stop)
{
    return timeunit::sleep_until(detail::deadline(timeout), stop...);
}

inline status sleep_until(tu_deadline deadline)
{
    return status(tu_sleep_until(deadline));
}

template <class Rep, class Period>
status sleep_for(std::chrono::duration<Rep, Period> timeout)
{
    return timeunit::sleep_until(timeunit::deadline_after(timeout));
}

#ifdef TU_STD_HAS_PTHREADS

/// Waits until `ready()` is true, which is success even after the deadline or a stop. The lock is
/// held whenever `ready` runs, and on return. EPERM if it is not held on entry.
template <class Predicate, class... Stop>
[[nodiscard]] status wait_until(std::condition_variable &cond, std::unique_lock<std::mutex> &lock,
                                detail::deadline deadline, Predicate ready, Stop &&...stop)
{
    if (!lock.owns_lock()) {
        return status(EPERM);
    }
    const auto wait = [&](tu_stop *s) {
        int code = 0;
        while (!ready()) {
            if (code != 0) {
                return code;
            }
            code = tu_wait_until_or_stop(cond.native_handle(), lock.mutex()->native_handle(),
                                         deadline.value, s);
        }
        return 0;
    };
    return detail::run(deadline, wait, stop...);
}

template <class Predicate, class... Stop>
[[nodiscard]] status wait_for(std::condition_variable &cond, std::unique_lock<std::mutex> &lock,
                              detail::timeout timeout, Predicate ready, Stop &&...stop)
{
    return timeunit::wait_until(cond, lock, detail::deadline(timeout), std::move(ready), stop...);
}

template <class Predicate>
[[nodiscard]] status wait_until(std::condition_variable &cond, std::unique_lock<std::mutex> &lock,
                                tu_deadline deadline, Predicate ready)
{
    return timeunit::wait_until(cond, lock, detail::deadline(deadline), std::move(ready));
}

template <class Rep, class Period, class Predicate>
[[nodiscard]] status wait_for(std::condition_variable &cond, std::unique_lock<std::mutex> &lock,
                              std::chrono::duration<Rep, Period> timeout, Predicate ready)
{
    return timeunit::wait_for(cond, lock, detail::timeout(timeout), std::move(ready));
}

/// Joins a std::thread. After success it is not joinable, as after thread.join(); after a timeout
/// or a stop it still is. EINVAL if it is not joinable.
template <class Thread, class... Stop>
[[nodiscard]] status join_until(Thread &any_thread, detail::deadline deadline, Stop &&...stop)
{
    static_assert(std::is_convertible_v<Thread &, std::thread &>,
                  "only a std::thread can be joined with a timeout: a std::jthread cannot be told "
                  "that it has been joined, so it would join again or leak its stop state. Use a "
                  "std::thread with a std::stop_source, or request_stop() and join()");
    std::thread &thread = any_thread;
    if (!thread.joinable()) {
        return status(EINVAL);
    }
    const auto join = [&](tu_stop *s) {
        return tu_join_until_or_stop(thread.native_handle(), nullptr, deadline.value, s);
    };
    const status joined = detail::run(deadline, join, stop...);
    if (joined) {
        // Joining, detaching or destroying the old object would act on a thread that is gone. It
        // owns nothing else, so its storage can be reused without its destructor.
        ::new (static_cast<void *>(&thread)) std::thread();
    }
    return joined;
}

template <class Thread, class... Stop>
[[nodiscard]] status join_for(Thread &thread, detail::timeout timeout, Stop &&...stop)
{
    return timeunit::join_until(thread, detail::deadline(timeout), stop...);
}

[[nodiscard]] inline status join_until(std::thread &thread, tu_deadline deadline)
{
    return timeunit::join_until(thread, detail::deadline(deadline));
}

template <class Rep, class Period>
[[nodiscard]] status join_for(std::thread &thread, std::chrono::duration<Rep, Period> timeout)
{
    return timeunit::join_for(thread, detail::timeout(timeout));
}

#endif

namespace detail {

template <class Mutex, class = void>
constexpr bool is_pthread_mutex = false;
#ifdef TU_HAS_PTHREADS
template <class Mutex>
constexpr bool is_pthread_mutex<
    Mutex, std::enable_if_t<std::is_convertible_v<decltype(std::declval<Mutex &>().native_handle()),
                                                  pthread_mutex_t *>>> = true;
#endif

template <class Mutex, class = void>
constexpr bool is_timed = false;
template <class Mutex>
constexpr bool is_timed<Mutex, std::void_t<decltype(std::declval<Mutex &>().try_lock_for(
                                   std::chrono::nanoseconds()))>> = true;

// For a mutex that shows no handle. Its own timeout might overflow, and no stop can wake it, so it
// is given a short one at a time.
template <class TryLockFor>
int lock_in_slices(TryLockFor try_lock_for, deadline end, const tu_stop *stop)
{
    const std::int64_t slice = stop != nullptr ? 15000000 : billion;
    while (stop == nullptr || !tu_stop_requested(stop)) {
        const std::int64_t left = tu_deadline_remaining(end.value, TU_NANOSECONDS);
        if (try_lock_for(std::chrono::nanoseconds(left < slice ? left : slice))) {
            return 0;
        }
        if (left == 0) {
            return ETIMEDOUT;
        }
    }
    return ECANCELED;
}

template <class Mutex, class End>
int take(Mutex &mutex, End end, tu_stop *stop)
{
    static_assert(is_pthread_mutex<Mutex> || is_timed<Mutex>,
                  "this type cannot be locked with a timeout: use std::timed_mutex, or "
                  "std::shared_timed_mutex in place of std::shared_mutex");
    if constexpr (is_pthread_mutex<Mutex>) {
        if constexpr (std::is_same_v<End, timeout>) {
            if (stop == nullptr) {
                return tu_timed_lock(mutex.native_handle(), end.nanos, TU_NANOSECONDS);
            }
        }
        return tu_lock_until_or_stop(mutex.native_handle(), deadline(end).value, stop);
    } else if constexpr (is_timed<Mutex>) {
        return detail::lock_in_slices([&](auto slice) { return mutex.try_lock_for(slice); },
                                      deadline(end), stop);
    } else {
        return ENOTSUP;
    }
}

template <class Lock, class Take>
int take_through(Lock &lock, Take take_mutex)
{
    if (lock.mutex() == nullptr || lock.owns_lock()) {
        return lock.owns_lock() ? EDEADLK : EPERM;
    }
    const int code = take_mutex(*lock.mutex());
    if (code == 0) {
        lock = Lock(*lock.mutex(), std::adopt_lock);
    }
    return code;
}

template <class Mutex, class End>
int take(std::unique_lock<Mutex> &lock, End end, tu_stop *stop)
{
    return detail::take_through(lock, [&](Mutex &mutex) { return detail::take(mutex, end, stop); });
}

template <class Mutex, class End>
int take(std::shared_lock<Mutex> &lock, End end, tu_stop *stop)
{
    static_assert(is_timed<Mutex>,
                  "this type cannot be locked with a timeout: use std::shared_timed_mutex");
    return detail::take_through(lock, [&](Mutex &mutex) {
        return detail::lock_in_slices([&](auto slice) { return mutex.try_lock_shared_for(slice); },
                                      deadline(end), stop);
    });
}

} // namespace detail

/// Locks a std::mutex or std::recursive_mutex where those are pthread mutexes, and anywhere a
/// std::timed_mutex, std::shared_timed_mutex or other type with try_lock_for. After success the
/// caller must unlock it.
///
/// Or locks through a std::unique_lock or std::shared_lock made with std::defer_lock, which owns
/// the mutex after success. EPERM if it has no mutex, EDEADLK if it owns it already.
template <class Lockable, class... Stop>
[[nodiscard]] status lock_until(Lockable &lockable, detail::deadline deadline, Stop &&...stop)
{
    const auto lock = [&](tu_stop *s) { return detail::take(lockable, deadline, s); };
    return detail::run(deadline, lock, stop...);
}

template <class Lockable, class... Stop>
[[nodiscard]] status lock_for(Lockable &lockable, detail::timeout timeout, Stop &&...stop)
{
    return detail::run(
        timeout, [&](tu_stop *s) { return detail::take(lockable, timeout, s); }, stop...);
}

template <class Mutex>
[[nodiscard]] status lock_until(Mutex &mutex, tu_deadline deadline)
{
    return timeunit::lock_until(mutex, detail::deadline(deadline));
}

template <class Mutex>
[[nodiscard]] status lock_until(std::unique_lock<Mutex> &lock, tu_deadline deadline)
{
    return timeunit::lock_until(lock, detail::deadline(deadline));
}

template <class Lockable, class Rep, class Period>
[[nodiscard]] status lock_for(Lockable &lockable, std::chrono::duration<Rep, Period> timeout)
{
    return timeunit::lock_for(lockable, detail::timeout(timeout));
}

} // namespace timeunit

#undef TU_STD_HAS_PTHREADS

#endif
