// lock_for and lock_until.
// Include <timeunit.hpp>. waits.hpp has the rules for all waits.

#ifndef TIMEUNIT_LOCKS_HPP
#define TIMEUNIT_LOCKS_HPP

#include "foreign_calls.hpp"
#include "std_threads.hpp"

#include <utility>

namespace timeunit {
namespace detail {

template <class Mutex>
using try_lock = decltype(std::declval<Mutex>().try_lock());
template <class Mutex>
using try_lock_shared = decltype(std::declval<Mutex>().try_lock_shared());
template <class Mutex>
using try_lock_for = decltype(std::declval<Mutex>().try_lock_for(std::chrono::nanoseconds()));
template <class Mutex>
using try_lock_until =
    decltype(std::declval<Mutex>().try_lock_until(std::chrono::steady_clock::now()));
template <class Mutex>
using try_lock_shared_for =
    decltype(std::declval<Mutex>().try_lock_shared_for(std::chrono::nanoseconds()));

#ifdef TU_HAS_PTHREADS
template <class Mutex>
using pthread_handle = std::enable_if_t<
    std::is_convertible_v<decltype(std::declval<Mutex>().native_handle()), pthread_mutex_t *>>;

// Whether a type's locking is all in its handle. Any other with a way of its own to try may keep
// books, such as who the owner is.
template <class Mutex>
constexpr bool is_only_a_handle =
#ifdef TU_INTERNAL_STD_HAS_PTHREADS
    std::is_same_v<Mutex, std::mutex> || std::is_same_v<Mutex, std::recursive_mutex> ||
    std::is_same_v<Mutex, std::timed_mutex> || std::is_same_v<Mutex, std::recursive_timed_mutex> ||
#endif
    !(has<try_lock, Mutex> || has<try_lock_for, Mutex> || has<try_lock_until, Mutex>);

inline int take_handle(pthread_mutex_t *handle, deadline end, tu_stop *stop)
{
    return tu_lock_until_or_stop(handle, end.value, stop);
}

inline int take_handle(pthread_mutex_t *handle, timeout length, tu_stop *stop)
{
    return stop == nullptr ? tu_timed_lock(handle, length.nanos, TU_NANOSECONDS)
                           : detail::take_handle(handle, deadline(length), stop);
}
#else
template <class Mutex>
using pthread_handle = std::enable_if_t<std::is_void_v<Mutex>>;
#endif

// For a type that can only try. The pauses grow with the wait, as those of the C library do.
template <class Mutex>
int try_or_pause(Mutex &mutex, tu_deadline start, std::chrono::nanoseconds slice)
{
#ifdef TU_HAS_PTHREADS
    // Its handle can at least be waited for, and tells of a relock or a dead owner.
    if constexpr (has<pthread_handle, Mutex>) {
        if (const int code = tu_timed_lock(mutex.native_handle(), slice.count(), TU_NANOSECONDS)) {
            return code;
        }
        pthread_mutex_unlock(mutex.native_handle());
    }
#endif
    if (mutex.try_lock()) {
        return 0;
    }
    const std::int64_t shortest = 50000, longest = 15000000;
    std::int64_t pause = shortest + tu_elapsed(start, TU_NANOSECONDS) / 8;
    pause = pause < longest ? pause : longest;
    tu_sleep(pause < slice.count() ? pause : slice.count(), TU_NANOSECONDS);
    return ETIMEDOUT;
}

template <class Mutex>
int take_by_its_members(Mutex &mutex, tu_deadline end, tu_stop *stop)
{
    // Readers would starve a writer that only tries.
    static_assert(
        has<try_lock_for, Mutex> || has<try_lock_until, Mutex> ||
            (has<try_lock, Mutex> && (has<pthread_handle, Mutex> || !has<try_lock_shared, Mutex>)),
        "this type cannot be locked with a timeout: use std::timed_mutex, or "
        "std::shared_timed_mutex in place of std::shared_mutex");
    [[maybe_unused]] const tu_deadline start = tu_now();
    return detail::in_slices(end, stop, [&](std::chrono::nanoseconds slice) {
        if constexpr (has<try_lock_for, Mutex>) {
            return mutex.try_lock_for(slice) ? 0 : ETIMEDOUT;
        } else if constexpr (has<try_lock_until, Mutex>) {
            return mutex.try_lock_until(std::chrono::steady_clock::now() + slice) ? 0 : ETIMEDOUT;
        } else {
            return detail::try_or_pause(mutex, start, slice);
        }
    });
}

template <class Mutex, class End>
int take(Mutex &mutex, End end, tu_stop *stop)
{
#ifdef TU_HAS_PTHREADS
    if constexpr (has<pthread_handle, Mutex> && is_only_a_handle<Mutex>) {
        return detail::take_handle(mutex.native_handle(), end, stop);
    } else
#endif
    {
        return detail::take_by_its_members(mutex, deadline(end).value, stop);
    }
}

template <class Lock, class Take>
int take_through(Lock &lock, Take take_mutex)
{
    if (lock.mutex() == nullptr || lock.owns_lock()) {
        return lock.owns_lock() ? EDEADLK : EPERM;
    }
    const int code = take_mutex(*lock.mutex());
    if (code == 0 || code == EOWNERDEAD) {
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
    static_assert(has<try_lock_shared_for, Mutex>,
                  "this type cannot be locked with a timeout: use std::shared_timed_mutex");
    return detail::take_through(lock, [&](Mutex &mutex) {
        return detail::in_slices(deadline(end).value, stop, [&](auto slice) {
            return mutex.try_lock_shared_for(slice) ? 0 : ETIMEDOUT;
        });
    });
}

} // namespace detail

/// Locks a mutex, waiting until `deadline` at most. It takes every standard mutex but
/// std::shared_mutex. Any other type is locked through its own try_lock_for, try_lock_until or
/// try_lock, and only without those through its pthread handle. After success or EOWNERDEAD the
/// caller must unlock it.
///
/// Or locks through a std::unique_lock or std::shared_lock made with std::defer_lock, which then
/// owns the mutex. EPERM if it has no mutex, EDEADLK if it owns it already.
template <class Lockable, class... Stop>
[[nodiscard]] status lock_until(Lockable &lockable, detail::deadline deadline, Stop &&...stop)
{
    const auto lock = [&](tu_stop *s) { return detail::take(lockable, deadline, s); };
    return detail::run(deadline, lock, stop...);
}

/// Locks a mutex or through a lock, waiting at most `timeout`. See lock_until.
template <class Lockable, class... Stop>
[[nodiscard]] status lock_for(Lockable &lockable, detail::timeout timeout, Stop &&...stop)
{
    return detail::run(
        timeout, [&](tu_stop *s) { return detail::take(lockable, timeout, s); }, stop...);
}

/// Locks a mutex, waiting until `deadline` at most.
template <class Mutex>
[[nodiscard]] status lock_until(Mutex &mutex, tu_deadline deadline)
{
    return timeunit::lock_until(mutex, detail::deadline(deadline));
}

/// Locks through a std::unique_lock, waiting until `deadline` at most.
template <class Mutex>
[[nodiscard]] status lock_until(std::unique_lock<Mutex> &lock, tu_deadline deadline)
{
    return timeunit::lock_until(lock, detail::deadline(deadline));
}

/// Locks a mutex or through a lock, waiting at most `timeout`.
template <class Lockable, class Rep, class Period>
[[nodiscard]] status lock_for(Lockable &lockable, std::chrono::duration<Rep, Period> timeout)
{
    return timeunit::lock_for(lockable, detail::timeout(timeout));
}

} // namespace timeunit

#endif
