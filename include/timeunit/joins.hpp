// join_for and join_until.
// Include <timeunit.hpp>. waits.hpp has the rules for all waits.

#ifndef TIMEUNIT_JOINS_HPP
#define TIMEUNIT_JOINS_HPP

#include "foreign_calls.hpp"
#include "std_threads.hpp"

#include <new>

#if defined(TU_INTERNAL_STD_HAS_PTHREADS) ||                                                       \
    (defined(TU_INTERNAL_STD_HAS_THREADS) && defined(_WIN32))
namespace timeunit {
namespace detail {

#ifdef TU_INTERNAL_STD_HAS_PTHREADS
inline int join(std::thread &thread, tu_deadline end, tu_stop *stop)
{
    const int code = tu_join_until_or_stop(thread.native_handle(), nullptr, end, stop);
    if (code == 0) {
        // Joining, detaching or destroying the old object would act on a thread that is gone. It
        // owns nothing else, so its storage can be reused without its destructor.
        ::new (static_cast<void *>(&thread)) std::thread();
    }
    return code;
}
#else
// As <windows.h> declares it, which would bring its macros into every program.
extern "C" __declspec(dllimport) unsigned long __stdcall WaitForSingleObject(void *, unsigned long);

template <class Thread>
int join(Thread &thread, [[maybe_unused]] tu_deadline end, [[maybe_unused]] tu_stop *stop)
{
    // With GCC's mcf thread model it is no HANDLE.
    if constexpr (!std::is_same_v<typename Thread::native_handle_type, void *>) {
        return ENOTSUP;
    } else {
        return detail::in_slices(end, stop, [&](std::chrono::nanoseconds slice) {
            constexpr unsigned long signalled = 0, timed_out = 0x102;
            if (thread.get_id() == std::this_thread::get_id()) {
                return EDEADLK;
            }
            const auto millis = std::chrono::ceil<std::chrono::milliseconds>(slice).count();
            const unsigned long state = detail::WaitForSingleObject(
                thread.native_handle(), static_cast<unsigned long>(millis));
            if (state != signalled) {
                return state == timed_out ? ETIMEDOUT : EINVAL;
            }
            thread.join();
            return 0;
        });
    }
}
#endif

} // namespace detail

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
    const auto join = [&](tu_stop *s) { return detail::join(thread, deadline.value, s); };
    return detail::run(deadline, join, stop...);
}

/// Joins a std::thread, waiting at most `timeout`. See join_until.
template <class Thread, class... Stop>
[[nodiscard]] status join_for(Thread &thread, detail::timeout timeout, Stop &&...stop)
{
    return timeunit::join_until(thread, detail::deadline(timeout), stop...);
}

/// Joins a std::thread, waiting until `deadline` at most.
[[nodiscard]] inline status join_until(std::thread &thread, tu_deadline deadline)
{
    return timeunit::join_until(thread, detail::deadline(deadline));
}

/// Joins a std::thread, waiting at most `timeout`.
template <class Rep, class Period>
[[nodiscard]] status join_for(std::thread &thread, std::chrono::duration<Rep, Period> timeout)
{
    return timeunit::join_for(thread, detail::timeout(timeout));
}

} // namespace timeunit
#endif

#endif
