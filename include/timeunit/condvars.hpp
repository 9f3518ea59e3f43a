// wait_for and wait_until, on a condition variable.
// Include <timeunit.hpp>. waits.hpp has the rules for all waits.

#ifndef TIMEUNIT_CONDVARS_HPP
#define TIMEUNIT_CONDVARS_HPP

#include "foreign_calls.hpp"
#include "std_threads.hpp"

#include <utility>

#ifdef TU_INTERNAL_STD_HAS_THREADS
namespace timeunit {
namespace detail {

template <class Lock>
using owns_lock = decltype(std::declval<Lock>().owns_lock());

// While it lives, a request of the stop notifies the condvar.
template <class Condvar>
class notified_by_stop {
public:
    notified_by_stop(Condvar &cond, tu_stop *stop) noexcept : stop_(stop)
    {
        const auto notify = [](void *listed) { static_cast<Condvar *>(listed)->notify_all(); };
        is_listed_ = tu_internal_stop_list(stop, &waiter_, notify, &cond) == 0;
    }

    notified_by_stop(const notified_by_stop &) = delete;
    notified_by_stop &operator=(const notified_by_stop &) = delete;

    ~notified_by_stop()
    {
        if (is_listed_) {
            tu_internal_stop_unlist(stop_, &waiter_);
        }
    }

private:
    tu_stop *stop_;
    tu_internal_waiter waiter_;
    bool is_listed_;
};

template <class Condvar, class Lock, class Predicate>
int wait_through(Condvar &cond, Lock &lock, tu_deadline end, Predicate &ready, tu_stop *stop)
{
    if (ready()) {
        return 0;
    }
    const int code = detail::in_slices(end, stop, [&](std::chrono::nanoseconds slice) {
        // Even with no time left it lets go of the lock, long enough for another thread to have it.
        const std::chrono::nanoseconds hand_over(20000);
        if (const notified_by_stop<Condvar> listed(cond, stop); !detail::is_requested(stop)) {
            cond.wait_for(lock, slice > hand_over ? slice : hand_over);
        }
        return ready() ? 0 : ETIMEDOUT;
    });
    if (code == ECANCELED) {
        // It may have been woken by a notification, which another waiter must now get.
        cond.notify_all();
    }
    return code;
}

#ifdef TU_INTERNAL_STD_HAS_PTHREADS
template <class Predicate>
int wait_through(std::condition_variable &cond, std::unique_lock<std::mutex> &lock, tu_deadline end,
                 Predicate &ready, tu_stop *stop)
{
    int code = 0;
    while (!ready()) {
        if (code != 0) {
            return code;
        }
        code =
            tu_wait_until_or_stop(cond.native_handle(), lock.mutex()->native_handle(), end, stop);
        if (code == ENOTRECOVERABLE) {
            // A robust mutex could not be taken again, so there is nothing to unlock.
            lock = std::unique_lock<std::mutex>(*lock.release(), std::defer_lock);
        }
        if (code != 0 && code != ETIMEDOUT && code != ECANCELED) {
            return code;
        }
    }
    return 0;
}
#endif

template <class Condvar, class Lock, class Predicate, class... Stop>
status wait_on(Condvar &cond, Lock &lock, deadline end, Predicate &ready, Stop &...stop)
{
    if constexpr (has<owns_lock, Lock>) {
        if (!lock.owns_lock()) {
            return status(EPERM);
        }
    }
    const auto wait = [&](tu_stop *s) {
        return detail::wait_through(cond, lock, end.value, ready, s);
    };
    return detail::run(end, wait, stop...);
}

} // namespace detail

/// Waits until `ready()` is true, which is success even after the deadline or a stop. The lock is
/// held whenever `ready` runs, and on return. EPERM if it is not held on entry. A robust mutex may
/// give EOWNERDEAD, or ENOTRECOVERABLE, after which alone the lock is not held.
template <class Predicate, class... Stop>
[[nodiscard]] status wait_until(std::condition_variable &cond, std::unique_lock<std::mutex> &lock,
                                detail::deadline deadline, Predicate ready, Stop &&...stop)
{
    return detail::wait_on(cond, lock, deadline, ready, stop...);
}

/// Waits until `ready()` is true, for at most `timeout`. See wait_until.
template <class Predicate, class... Stop>
[[nodiscard]] status wait_for(std::condition_variable &cond, std::unique_lock<std::mutex> &lock,
                              detail::timeout timeout, Predicate ready, Stop &&...stop)
{
    return timeunit::wait_until(cond, lock, detail::deadline(timeout), std::move(ready), stop...);
}

/// Waits until `ready()` is true, or until `deadline`.
template <class Predicate>
[[nodiscard]] status wait_until(std::condition_variable &cond, std::unique_lock<std::mutex> &lock,
                                tu_deadline deadline, Predicate ready)
{
    return timeunit::wait_until(cond, lock, detail::deadline(deadline), std::move(ready));
}

/// Waits until `ready()` is true, for at most `timeout`.
template <class Rep, class Period, class Predicate>
[[nodiscard]] status wait_for(std::condition_variable &cond, std::unique_lock<std::mutex> &lock,
                              std::chrono::duration<Rep, Period> timeout, Predicate ready)
{
    return timeunit::wait_for(cond, lock, detail::timeout(timeout), std::move(ready));
}

/// Waits until `ready()` is true, or until `deadline`, with any lock. Since 1.2.
template <class Lock, class Predicate, class... Stop>
[[nodiscard]] status wait_until(std::condition_variable_any &cond, Lock &lock,
                                detail::deadline deadline, Predicate ready, Stop &&...stop)
{
    return detail::wait_on(cond, lock, deadline, ready, stop...);
}

/// Waits until `ready()` is true, for at most `timeout`, with any lock. Since 1.2.
template <class Lock, class Predicate, class... Stop>
[[nodiscard]] status wait_for(std::condition_variable_any &cond, Lock &lock,
                              detail::timeout timeout, Predicate ready, Stop &&...stop)
{
    return detail::wait_on(cond, lock, detail::deadline(timeout), ready, stop...);
}

} // namespace timeunit
#endif

#endif
