// Built as C++20.
#include "support/harness.h"

#include <timeunit.hpp>

#include <future>

using namespace std::chrono;

static_assert(tu_duration{1, 0} <=> tu_duration{0, 1} == std::strong_ordering::greater);
static_assert(tu_deadline{1} <=> tu_deadline{1} == std::strong_ordering::equal);

// A program's own order, here a backward one, is still the one that a pair follows.
constexpr bool operator<(const tu_instant &left, const tu_instant &right)
{
    return left.seconds > right.seconds;
}
static_assert(std::pair(tu_instant{2, 0}, 0) < std::pair(tu_instant{1, 0}, 0));

// `wait` takes a limit and a stop, and nothing else ends it.
template <class Wait>
static void check_stops(Wait wait)
{
    tu_stop stop = TU_STOP_INIT;
    const timeunit::status expired = wait(5ms, stop);
    CHECK(!expired.stopped() && (expired || expired.timed_out()));
    std::thread requester([&] {
        pause_ms(20);
        CHECK_OK(tu_stop_request(&stop));
    });
    const timeunit::status stopped = wait(hours::max(), stop);
    CHECK(!stopped && stopped.stopped() && !stopped.timed_out());
    CHECK(stopped.error() == std::errc::operation_canceled);
    requester.join();

#ifdef __cpp_lib_jthread
    CHECK(!wait(1ms, std::stop_token()).stopped());
    const std::jthread ended_by_its_destructor([&](std::stop_token token) {
        CHECK(wait(hours::max(), token).stopped());
        CHECK(wait(0s, std::as_const(token)).stopped());
    });
    pause_ms(20);
#else
    puts("not run: this standard library has no std::stop_token");
#endif
}

static void a_sleep_stops()
{
    check_stops([](auto limit, auto &&stop) { return timeunit::sleep_for(limit, stop); });
    check_stops([](auto limit, auto &&stop) {
        return timeunit::sleep_until(time_point<system_clock, decltype(limit)>(limit), stop);
    });
}

static void a_wait_stops()
{
    std::mutex mutex;
    std::condition_variable changed;
    check_stops([&](auto limit, auto &&stop) {
        std::unique_lock lock(mutex);
        return timeunit::wait_for(
            changed, lock, limit, [] { return false; }, stop);
    });
    tu_stop requested = TU_STOP_INIT;
    std::unique_lock lock(mutex);
    CHECK_OK(tu_stop_request(&requested));
    CHECK(timeunit::wait_until(
        changed, lock, tu_now(), [] { return true; }, requested));
}

static void a_join_stops()
{
    tu_stop finish = TU_STOP_INIT;
    std::thread worker([&] { timeunit::sleep_for(hours::max(), finish); });
    check_stops([&](auto limit, auto &&stop) { return timeunit::join_for(worker, limit, stop); });
    CHECK_OK(tu_stop_request(&finish));
    CHECK(timeunit::join_for(worker, tu_duration{3600, 0}) && !worker.joinable());
}

template <class Mutex, template <class> class Lock>
static void check_locks()
{
    Mutex mutex;
    tu_stop finish = TU_STOP_INIT;
    std::promise<void> holding;
    const std::future<void> is_holding = holding.get_future();
    std::thread holder([&] {
        CHECK(timeunit::lock_for(mutex, seconds::max()));
        holding.set_value();
        timeunit::sleep_for(hours::max(), finish);
        mutex.unlock();
    });
    is_holding.wait();
    check_stops([&](auto limit, auto &&stop) { return timeunit::lock_for(mutex, limit, stop); });

    Lock<Mutex> lock(mutex, std::defer_lock);
    const steady_clock::time_point end = steady_clock::now() + 20ms;
    CHECK(timeunit::lock_until(lock, end).timed_out() && steady_clock::now() >= end);
    CHECK(timeunit::lock_for(lock, hours::min()).timed_out() && !lock.owns_lock());
    CHECK_OK(tu_stop_request(&finish));
    CHECK(timeunit::lock_until(lock, steady_clock::time_point::max()) && lock.owns_lock());
    holder.join();
}

static void each_standard_mutex_locks_and_stops()
{
    check_locks<std::mutex, std::unique_lock>();
    check_locks<std::recursive_mutex, std::unique_lock>();
    check_locks<std::timed_mutex, std::unique_lock>();
    check_locks<std::recursive_timed_mutex, std::unique_lock>();
    check_locks<std::shared_timed_mutex, std::unique_lock>();
    check_locks<std::shared_timed_mutex, std::shared_lock>();
}

RUN_TESTS(TEST(a_sleep_stops), TEST(a_wait_stops), TEST(a_join_stops),
          TEST(each_standard_mutex_locks_and_stops))
