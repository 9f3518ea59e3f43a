// What looking at a stop costs, by default and with an interval of a second.
#include "measure.hpp"

#include <atomic>
#include <thread>

#include <sys/resource.h>

namespace {

long context_switches()
{
    rusage usage;
    require(getrusage(RUSAGE_SELF, &usage) == 0);
    return usage.ru_nvcsw;
}

/// Each of 100 threads runs `wait` until it is stopped. Gives their wake-ups in a second.
template <class Wait>
double idle_wake_ups(tu_stop &stop, Wait wait)
{
    constexpr int seconds = 3;
    std::vector<std::jthread> waiters;
    while (waiters.size() < 100) {
        waiters.emplace_back([&] { require(wait(stop) == ECANCELED); });
    }
    tu_sleep(500, TU_MILLISECONDS);
    const long before = context_switches();
    tu_sleep(seconds, TU_SECONDS);
    const long switches = context_switches() - before;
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

/// A permit comes every 10 ms, for three plain waiters and a stoppable one. Gives the turns of that
/// one for each turn of a plain one.
double share_of_turns(tu_stop &stop)
{
    constexpr int plain_waiters = 3, permits = 400;
    sem_t semaphore;
    require(sem_init(&semaphore, 0, 0) == 0);
    const tu_deadline end = tu_deadline_after(10 * permits + 500, TU_MILLISECONDS);
    std::atomic<int> plain = 0, stoppable = 0;
    const auto take_turns = [&](tu_stop *own, std::atomic<int> *turns) {
        while (tu_acquire_until_or_stop(&semaphore, end, own) == 0) {
            ++*turns;
        }
    };
    {
        std::vector<std::jthread> waiters;
        while (waiters.size() < plain_waiters) {
            waiters.emplace_back(take_turns, nullptr, &plain);
        }
        waiters.emplace_back(take_turns, &stop, &stoppable);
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
    with_each_interval("turns", share_of_turns);
    return true;
}();

} // namespace
