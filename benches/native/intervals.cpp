// What polling a stop token costs, with the default interval and with an interval of a second.
#include "waiting.hpp"

#include <atomic>
#include <fstream>
#include <thread>

#include <unistd.h>

namespace {

/// Runs `wait` in 100 threads until it is stopped. Returns their total wake-ups per second.
template <class Wait>
double idle_wake_ups(tu_stop &stop, Wait wait)
{
    constexpr int seconds = 3;
    std::vector<std::jthread> waiters;
    while (waiters.size() < 100) {
        waiters.emplace_back([&] { require(wait(stop) == ECANCELED); });
    }
    tu_sleep(500, TU_MILLISECONDS);
    const long before = context_switches(RUSAGE_SELF);
    tu_sleep(seconds, TU_SECONDS);
    const long switches = context_switches(RUSAGE_SELF) - before;
    tu_stop_request(&stop);
    return static_cast<double>(switches) / seconds;
}

int on_a_condvar(tu_stop &stop)
{
    pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
    pthread_cond_t cond = PTHREAD_COND_INITIALIZER;
    int status;
    pthread_mutex_lock(&mutex);
    while ((status = tu_wait_until_or_stop(&cond, &mutex, tu_deadline_never(), &stop)) == 0) {
    }
    pthread_mutex_unlock(&mutex);
    return status;
}

int on_a_semaphore(tu_stop &stop)
{
    sem_t semaphore;
    require(sem_init(&semaphore, 0, 0) == 0);
    return tu_acquire_until_or_stop(&semaphore, tu_deadline_never(), &stop);
}

/// Returns how often the thread has blocked.
long context_switches_of(pid_t thread)
{
    std::ifstream status("/proc/self/task/" + std::to_string(thread) + "/status");
    std::string word;
    while (status >> word && word != "voluntary_ctxt_switches:") {
    }
    long count = 0;
    require(static_cast<bool>(status >> count));
    return count;
}

/// Notifies the other threads that run this function, and waits for them, until it is stopped.
void notify_and_wait(pthread_cond_t &cond, pthread_mutex_t &mutex, tu_stop &stop)
{
    pthread_mutex_lock(&mutex);
    do {
        pthread_cond_signal(&cond);
    } while (tu_wait_until_or_stop(&cond, &mutex, tu_deadline_never(), &stop) == 0);
    pthread_mutex_unlock(&mutex);
}

/// 300 sleepers share a token with 8 busy condvar waiters. Returns the sleepers' total wake-ups per
/// second.
double wake_ups_of_sleepers(tu_stop &stop)
{
    constexpr int seconds = 3;
    struct pair_of_waiters {
        pthread_cond_t cond = PTHREAD_COND_INITIALIZER;
        pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
    } pairs[4];
    std::vector<std::atomic<pid_t>> sleepers(300);
    std::vector<std::jthread> threads;
    for (auto &sleeper : sleepers) {
        threads.emplace_back([&] {
            sleeper = gettid();
            require(tu_sleep_until_or_stop(tu_deadline_never(), &stop) == ECANCELED);
        });
    }
    const auto total_switches = [&] {
        long total = 0;
        for (const pid_t sleeper : sleepers) {
            total += context_switches_of(sleeper);
        }
        return total;
    };
    tu_sleep(500, TU_MILLISECONDS);
    const long before = total_switches();
    for (auto &pair : pairs) {
        threads.emplace_back([&] { notify_and_wait(pair.cond, pair.mutex, stop); });
        threads.emplace_back([&] { notify_and_wait(pair.cond, pair.mutex, stop); });
    }
    tu_sleep(seconds, TU_SECONDS);
    const long switches = total_switches() - before;
    tu_stop_request(&stop);
    return static_cast<double>(switches) / seconds;
}

/// A semaphore is posted every 10 ms, for three waiters without a token and one with a token.
/// Returns the acquisitions of that one, divided by the average of the others.
double share_of_acquisitions(tu_stop &stop)
{
    constexpr int plain_waiters = 3, permits = 400;
    sem_t semaphore;
    require(sem_init(&semaphore, 0, 0) == 0);
    const tu_deadline end = tu_deadline_after(10 * permits + 500, TU_MILLISECONDS);
    std::atomic<int> plain = 0, stoppable = 0;
    const auto keep_acquiring = [&](tu_stop *own, std::atomic<int> *count) {
        while (tu_acquire_until_or_stop(&semaphore, end, own) == 0) {
            ++*count;
        }
    };
    {
        std::vector<std::jthread> waiters;
        while (waiters.size() < plain_waiters) {
            waiters.emplace_back(keep_acquiring, nullptr, &plain);
        }
        waiters.emplace_back(keep_acquiring, &stop, &stoppable);
        for (int permit = 0; permit < permits; permit++) {
            tu_sleep(10, TU_MILLISECONDS);
            sem_post(&semaphore);
        }
    }
    return static_cast<double>(stoppable) * plain_waiters / plain;
}

template <class Work>
void with_each_interval(const std::string &name, Work work)
{
    benchmark::RegisterBenchmark(("interval/" + name).c_str(), [=](benchmark::State &state) {
        for (auto _ : state) {
            tu_stop usual = TU_STOP_INIT, patient = TU_STOP_INIT;
            require(tu_stop_set_interval(&patient, 1, TU_SECONDS) == 0);
            state.counters["default"] = work(usual);
            state.counters["second"] = work(patient);
        }
    })->Iterations(1);
}

const bool registered = [] {
    with_each_interval("condvar", [](tu_stop &stop) { return idle_wake_ups(stop, on_a_condvar); });
    with_each_interval("semaphore",
                       [](tu_stop &stop) { return idle_wake_ups(stop, on_a_semaphore); });
    with_each_interval("sleepers", wake_ups_of_sleepers);
    with_each_interval("acquisitions", share_of_acquisitions);
    return true;
}();

} // namespace
