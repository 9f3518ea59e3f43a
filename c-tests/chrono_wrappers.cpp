// Mutexes of the program's own, and robust ones.
#include "support/scene.h"

#include <timeunit.hpp>

using namespace std::chrono;

// Shows its handle, and keeps books that a lock of the handle alone would miss.
struct counted {
    pthread_mutex_t handle = PTHREAD_MUTEX_INITIALIZER;
    int holders = 0;

    pthread_mutex_t *native_handle() { return &handle; }
    bool count(int status) { return status == 0 && ++holders == 1; }
    void unlock()
    {
        CHECK_EQ(holders--, 1);
        CHECK_OK(pthread_mutex_unlock(&handle));
    }
};

struct with_try_lock : counted {
    bool try_lock() { return count(pthread_mutex_trylock(&handle)); }
};

struct with_try_lock_for : counted {
    bool try_lock_for(nanoseconds limit)
    {
        return count(tu_timed_lock(&handle, limit.count(), TU_NANOSECONDS));
    }
};

struct with_try_lock_until : counted {
    bool try_lock_until(steady_clock::time_point end)
    {
        return count(
            tu_timed_lock(&handle, nanoseconds(end - steady_clock::now()).count(), TU_NANOSECONDS));
    }
};

struct derived : std::mutex {
    int holders = 0;
    bool try_lock() { return std::mutex::try_lock() && ++holders == 1; }
    void unlock()
    {
        CHECK_EQ(holders--, 1);
        std::mutex::unlock();
    }
};

template <class Mutex>
static void check_goes_through()
{
    Mutex mutex;
    tu_stop stop = TU_STOP_INIT;
    CHECK(timeunit::lock_for(mutex, 1h) && mutex.holders == 1);
    std::thread([&] { CHECK(timeunit::lock_for(mutex, 5ms).timed_out()); }).join();
    std::thread contender([&] {
        std::unique_lock lock(mutex, std::defer_lock);
        CHECK(timeunit::lock_for(lock, hours::max(), stop) && mutex.holders == 1);
    });
    pause_ms(20);
    mutex.unlock();
    contender.join();
    CHECK_EQ(mutex.holders, 0);
}

static void a_wrapper_is_locked_through_its_own_members()
{
    check_goes_through<with_try_lock>();
    check_goes_through<with_try_lock_for>();
    check_goes_through<with_try_lock_until>();
    check_goes_through<derived>();
}

#ifdef __linux__
struct only_a_handle {
    pthread_mutex_t handle;
    pthread_mutex_t *native_handle() { return &handle; }
    void unlock() { CHECK_OK(pthread_mutex_unlock(&handle)); }
};

struct thin : only_a_handle {
    bool try_lock() { return pthread_mutex_trylock(&handle) == 0; }
};

static void die_holding(pthread_mutex_t *handle)
{
    std::thread([=] { CHECK_OK(pthread_mutex_lock(handle)); }).join();
}

template <class Mutex>
static void check_owns_after_a_death()
{
    Mutex mutex;
    init_mutex(mutex.native_handle(), pthread_mutexattr_setrobust, PTHREAD_MUTEX_ROBUST);
    die_holding(mutex.native_handle());
    {
        std::unique_lock lock(mutex, std::defer_lock);
        CHECK(timeunit::lock_for(lock, 1h).error() == std::errc::owner_dead && lock.owns_lock());
        CHECK_OK(pthread_mutex_consistent(mutex.native_handle()));
    }
    std::thread([&] {
        std::unique_lock lock(mutex, std::defer_lock);
        CHECK(timeunit::lock_for(lock, 0s));
    }).join();
}

static void a_lock_owns_the_mutex_of_a_dead_owner()
{
    need_robust_mutexes();
    check_owns_after_a_death<std::mutex>();
    check_owns_after_a_death<only_a_handle>();
    check_owns_after_a_death<thin>();
}

static void a_wait_hides_no_dead_owner_behind_its_predicate()
{
    need_robust_mutexes();
    need_tolerance_of_misuse();
    std::mutex mutex;
    std::condition_variable changed;
    bool ready = false;
    init_mutex(mutex.native_handle(), pthread_mutexattr_setrobust, PTHREAD_MUTEX_ROBUST);
    std::unique_lock lock(mutex);
    std::thread dying([&] {
        mutex.lock();
        ready = true;
        changed.notify_one();
    });
    CHECK_EQ(timeunit::wait_for(changed, lock, 1h, [&] { return ready; }).error().value(),
             EOWNERDEAD);
    CHECK(lock.owns_lock());
    dying.join();

    // It was not made consistent, so the next wait lets go of it for good.
    CHECK_EQ(timeunit::wait_for(changed, lock, 0s, [] { return false; }).error().value(),
             ENOTRECOVERABLE);
    CHECK(!lock.owns_lock() && lock.mutex() == &mutex);
}

RUN_TESTS(TEST(a_wrapper_is_locked_through_its_own_members),
          TEST(a_lock_owns_the_mutex_of_a_dead_owner),
          TEST(a_wait_hides_no_dead_owner_behind_its_predicate))
#else
static void robust_mutexes()
{
    puts("not run: robust mutexes are tested on Linux");
}

RUN_TESTS(TEST(a_wrapper_is_locked_through_its_own_members), TEST(robust_mutexes))
#endif
