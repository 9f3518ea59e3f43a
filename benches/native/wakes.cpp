// Waits that really block. Each contender reports its median in nanoseconds.
#include "waiting.hpp"

#include <thread>

namespace {

pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
pthread_cond_t cond = PTHREAD_COND_INITIALIZER;
tu_stop stop = TU_STOP_INIT;

/// The processor of the second thread. The first has number 0.
int partners_processor;

void move_to(int processor)
{
    cpu_set_t set;
    CPU_ZERO(&set);
    CPU_SET(processor, &set);
    require(pthread_setaffinity_np(pthread_self(), sizeof set, &set) == 0);
}

void contest(const std::string &name, int partner, int turns, std::vector<contender> contenders)
{
    benchmark::RegisterBenchmark(("wake/" + name).c_str(), [=](benchmark::State &state) {
        move_to(0);
        partners_processor = partner;
        report_medians(state, contenders);
    })->Iterations(turns);
}

int wait_by_hand(tu_deadline deadline)
{
    const timespec end = {deadline.nanos / 1000000000, deadline.nanos % 1000000000};
    return pthread_cond_clockwait(&cond, &mutex, CLOCK_MONOTONIC, &end);
}

int wait_until(tu_deadline deadline)
{
    return tu_wait_until(&cond, &mutex, deadline);
}

int wait_or_stop(tu_deadline deadline)
{
    return tu_wait_until_or_stop(&cond, &mutex, deadline, &stop);
}

template <auto Wait>
int64_t ping_pong()
{
    constexpr int passes = 200;
    const tu_deadline start = tu_now(), deadline = tu_deadline_after(1, TU_MINUTES);
    int turn = 0;
    const auto play = [&](int first) {
        pthread_mutex_lock(&mutex);
        for (int mine = first; mine < passes; mine += 2) {
            while (turn != mine) {
                require(Wait(deadline) == 0);
            }
            turn++;
            pthread_cond_signal(&cond);
        }
        pthread_mutex_unlock(&mutex);
    };
    std::thread partner([&] {
        move_to(partners_processor);
        play(1);
    });
    play(0);
    partner.join();
    return tu_elapsed(start, TU_NANOSECONDS) / passes;
}

/// Returns the time from the call of `end` until `block` returns in another thread.
template <class Block, class End>
int64_t latency(Block block, End end)
{
    tu_deadline returned;
    std::thread waiter([&] {
        move_to(partners_processor);
        block(tu_deadline_after(1, TU_MINUTES));
        returned = tu_now();
    });
    tu_sleep(500, TU_MICROSECONDS);
    const tu_deadline start = tu_now();
    end();
    waiter.join();
    tu_stop_clear(&stop);
    return returned.nanos - start.nanos;
}

void wait_until_stopped(tu_deadline deadline)
{
    pthread_mutex_lock(&mutex);
    while (wait_or_stop(deadline) == 0) {
    }
    pthread_mutex_unlock(&mutex);
}

/// A stop request lets the waiter destroy the condvar once it has returned. A notification allows
/// that only if it is sent under the mutex.
template <bool UnderTheMutex>
int64_t notification()
{
    bool ready = false;
    const auto block = [&](tu_deadline deadline) {
        pthread_mutex_lock(&mutex);
        while (!ready) {
            wait_by_hand(deadline);
        }
        pthread_mutex_unlock(&mutex);
    };
    return latency(block, [&] {
        pthread_mutex_lock(&mutex);
        ready = true;
        if (UnderTheMutex) {
            pthread_cond_signal(&cond);
        }
        pthread_mutex_unlock(&mutex);
        if (!UnderTheMutex) {
            pthread_cond_signal(&cond);
        }
    });
}

void request()
{
    tu_stop_request(&stop);
}

int sleep_by_hand(tu_deadline deadline)
{
    const timespec end = tu_deadline_to_timespec(deadline);
    return clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &end, nullptr);
}

template <auto Sleep>
int64_t lateness()
{
    const tu_deadline deadline = tu_deadline_after(1, TU_MILLISECONDS);
    Sleep(deadline);
    return tu_elapsed(deadline, TU_NANOSECONDS);
}

/// Runs `work` for half a second, and returns the processor time that it would use in a second.
template <class Work>
int64_t cost(Work work)
{
    const int64_t before = processor_time();
    for (const tu_deadline end = tu_deadline_after(500, TU_MILLISECONDS);
         tu_elapsed(end, TU_NANOSECONDS) < 0;) {
        work(end);
    }
    return 2 * (processor_time() - before);
}

void lock_in_vain(tu_deadline end)
{
    pthread_mutex_lock(&mutex);
    require(tu_lock_until_or_stop(&mutex, end, &stop) == ETIMEDOUT);
    pthread_mutex_unlock(&mutex);
}

const bool registered = [] {
    for (const int partner : {0, 1}) {
        const std::string cores = std::to_string(partner + 1);
        contest("ping-pong/" + cores, partner, 201,
                {{"clockwait", ping_pong<wait_by_hand>},
                 {"plain", ping_pong<wait_until>},
                 {"stoppable", ping_pong<wait_or_stop>}});
        const auto sleep = [](tu_deadline deadline) { tu_sleep_until_or_stop(deadline, &stop); };
        contest("stop/" + cores, partner, 1001,
                {{"notification", notification<false>},
                 {"locked", notification<true>},
                 {"sleep", [=] { return latency(sleep, request); }},
                 {"wait", [] { return latency(wait_until_stopped, request); }}});
    }
    contest("late", 0, 2001,
            {{"precise", lateness<tu_sleep_until_precise>}, {"plain", lateness<sleep_by_hand>}});
    contest(
        "cost", 0, 3,
        {{"precise", [] { return cost([](tu_deadline) { lateness<tu_sleep_until_precise>(); }); }},
         {"plain", [] { return cost([](tu_deadline) { lateness<sleep_by_hand>(); }); }},
         {"wait", [] { return cost(wait_until_stopped); }},
         {"lock", [] { return cost(lock_in_vain); }}});
    return true;
}();

} // namespace
