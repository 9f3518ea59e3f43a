// A std::condition_variable_any wait with a std::stop_token: the standard's own ("plain") beside
// timeunit's ("stoppable"). Each is measured while idle, and when a request ends it.
#include "waiting.hpp"

#include <timeunit.hpp>

namespace {

using namespace std::chrono_literals;

/// Blocks until `timeout` has passed or the token is requested.
using wait_function = void (*)(const std::stop_token &token, std::chrono::seconds timeout);

template <bool IsStandard>
void block(const std::stop_token &token, std::chrono::seconds timeout)
{
    std::condition_variable_any cond;
    std::mutex mutex;
    std::unique_lock lock(mutex);
    const auto never = [] { return false; };
    if constexpr (IsStandard) {
        require(!cond.wait_for(lock, token, timeout, never));
    } else {
        const timeunit::status ended = timeunit::wait_for(cond, lock, token, timeout, never);
        require(ended.timed_out() || ended.stopped());
    }
}

/// Returns how much `counter` grows for each second of an idle wait.
template <class Counter>
double per_idle_second(wait_function wait, Counter counter)
{
    constexpr auto length = 5s;
    const std::stop_source source;
    const int64_t before = counter();
    wait(source.get_token(), length);
    return static_cast<double>(counter() - before) / length.count();
}

double wake_ups(wait_function wait)
{
    return per_idle_second(wait, [] { return context_switches(RUSAGE_THREAD); });
}

double processor_nanos(wait_function wait)
{
    return per_idle_second(wait, processor_time);
}

/// Returns the nanoseconds from a request to the return of the wait in another thread.
double stop_latency(wait_function wait)
{
    tu_deadline returned;
    std::jthread waiter([&](std::stop_token token) {
        wait(token, 60s);
        returned = tu_now();
    });
    tu_sleep(500, TU_MICROSECONDS);
    const tu_deadline requested = tu_now();
    waiter.request_stop();
    waiter.join();
    return static_cast<double>(returned.nanos - requested.nanos);
}

/// Alternates between the two waits, and reports the median of each.
void compare(const std::string &name, int rounds, double (*measure_one)(wait_function))
{
    benchmark::RegisterBenchmark(("wake/token/" + name).c_str(), [=](benchmark::State &state) {
        report_medians(state, {{"plain", [=] { return measure_one(block<true>); }},
                               {"stoppable", [=] { return measure_one(block<false>); }}});
    })->Iterations(rounds);
}

const bool registered = [] {
    compare("wake-ups", 1, wake_ups);
    compare("cost", 1, processor_nanos);
    compare("stop", 1001, stop_latency);
    return true;
}();

} // namespace
