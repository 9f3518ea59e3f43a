#include "support/harness.h"

#include <timeunit.hpp>

#include <future>

using namespace std::chrono;
using namespace std::chrono_literals;

template <class Wait>
static void check_times_out(Wait wait)
{
    const int64_t start = now();
    const timeunit::status status = wait(20ms);
    CHECK(!status && status.timed_out() && status.error() == std::errc::timed_out);
    CHECK(now() - start >= 20 * MILLISECOND);
}

static void a_timeout_rounds_up_and_saturates()
{
    using timeunit::detail::rounding;
    const auto nanos = [](auto timeout) {
        return timeunit::detail::cast<nanoseconds>(timeout, rounding::up).count();
    };
    CHECK_EQ(nanos(duration<int, std::pico>(1001)), 2);
    CHECK_EQ(nanos(duration<double, std::nano>(1.25)), 2);
    CHECK_EQ(timeunit::deadline_after(hours::max()).nanos, INT64_MAX);
    CHECK_EQ(timeunit::deadline_after(duration<float>::max()).nanos, INT64_MAX);

    const int64_t start = now();
    CHECK(timeunit::sleep_for(hours::min()));
    CHECK(timeunit::sleep_for(0.02s));
    CHECK(now() - start >= 20 * MILLISECOND);
}

static void the_longest_wait_really_waits()
{
    std::mutex mutex;
    std::condition_variable changed;
    bool ready = false;
    const auto is_ready = [&] { return ready; };
    std::unique_lock lock(mutex);
    check_times_out([&](auto limit) { return timeunit::wait_for(changed, lock, limit, is_ready); });

    std::thread notifier([&] {
        pause_ms(50);
        const std::lock_guard guard(mutex);
        ready = true;
        changed.notify_one();
    });
    CHECK(timeunit::wait_for(changed, lock, seconds::max(), is_ready));
    CHECK(timeunit::wait_for(changed, lock, -1s, is_ready));
    lock.unlock();
    CHECK_EQ(timeunit::wait_for(changed, lock, 1s, is_ready).error().value(), EPERM);
    notifier.join();
}

static void the_predicate_has_the_last_word()
{
    std::mutex mutex;
    std::condition_variable changed;
    std::unique_lock lock(mutex);
    int calls = 0;
    CHECK(timeunit::wait_for(changed, lock, 0s, [&] { return ++calls == 2; }));
}

static void a_thread_is_joined_exactly_once()
{
    std::promise<void> release;
    const std::future<void> released = release.get_future();
    int result = 0;
    std::thread worker([&] {
        released.wait();
        result = 42;
    });
    check_times_out([&](auto limit) { return timeunit::join_for(worker, limit); });
    CHECK(worker.joinable());
    release.set_value();
    CHECK(timeunit::join_for(worker, 1h));
    CHECK(result == 42 && !worker.joinable());
    CHECK_EQ(timeunit::join_for(worker, 1h).error().value(), EINVAL);

    // Assigning to a thread that seemed joinable would terminate.
    worker = std::thread([&] { result++; });
    CHECK(timeunit::join_for(worker, seconds::max()));
    CHECK_EQ(result, 43);
}

static void a_deferred_lock_owns_the_mutex_after_success()
{
    std::mutex mutex;
    std::promise<void> timed_out;
    const std::future<void> has_timed_out = timed_out.get_future();
    CHECK(timeunit::lock_for(mutex, 0s));
    std::thread contender([&] {
        std::unique_lock lock(mutex, std::defer_lock);
        check_times_out([&](auto limit) { return timeunit::lock_for(lock, limit); });
        CHECK(!lock.owns_lock());
        timed_out.set_value();
        CHECK(timeunit::lock_for(lock, seconds::max()) && lock.owns_lock());
        CHECK_EQ(timeunit::lock_for(lock, 1s).error().value(), EDEADLK);
    });
    has_timed_out.wait();
    mutex.unlock();
    contender.join();
    CHECK(mutex.try_lock());
    mutex.unlock();

    std::unique_lock<std::recursive_mutex> empty;
    CHECK_EQ(timeunit::lock_for(empty, 1s).error().value(), EPERM);
}

static void a_short_wait_lets_others_have_the_mutex()
{
    for (const nanoseconds timeout : {1ns, 0ns}) {
        std::mutex mutex;
        std::condition_variable changed;
        bool ready = false;
        std::unique_lock lock(mutex);
        std::thread setter([&] {
            const std::lock_guard guard(mutex);
            ready = true;
        });
        while (!timeunit::wait_for(changed, lock, timeout, [&] { return ready; })) {
        }
        setter.join();
    }
}

static void every_kind_of_limit_is_taken()
{
    std::mutex mutex;
    std::condition_variable changed;
    std::unique_lock lock(mutex);
    const auto never = [] { return false; };
    check_times_out([&](auto limit) {
        return timeunit::wait_for(changed, lock, timeunit::to_duration(limit), never);
    });
    check_times_out([&](auto limit) {
        return timeunit::wait_until(changed, lock, steady_clock::now() + limit, never);
    });
    CHECK(timeunit::sleep_for(tu_duration{0, -1}).error() == std::errc::invalid_argument);
    CHECK(timeunit::sleep_until(time_point<steady_clock, hours>::min()));
    CHECK(timeunit::sleep_until(time_point<system_clock, hours>::min()));

    const auto steady_end = steady_clock::now() + 10ms;
    CHECK(timeunit::sleep_until(steady_end) && steady_clock::now() >= steady_end);
    const auto wall_end = system_clock::now() + 10ms;
    CHECK(timeunit::sleep_until(wall_end));
    const tu_instant woke = tu_instant_now();
    CHECK(seconds(woke.seconds) + nanoseconds(woke.nanos) >= wall_end.time_since_epoch());

    // As programs written for 1.0 may call it.
    timeunit::status (*const sleep)(tu_deadline) = timeunit::sleep_until;
    CHECK(sleep(tu_now()) && timeunit::sleep_until({0}));
}

RUN_TESTS(TEST(a_short_wait_lets_others_have_the_mutex), TEST(every_kind_of_limit_is_taken),
          TEST(a_timeout_rounds_up_and_saturates), TEST(the_longest_wait_really_waits),
          TEST(the_predicate_has_the_last_word), TEST(a_thread_is_joined_exactly_once),
          TEST(a_deferred_lock_owns_the_mutex_after_success))
