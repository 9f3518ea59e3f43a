// How late a sleep wakes, and how much of a core it takes.
#include "measure.hpp"

#include <algorithm>
#include <vector>

namespace {

int clock_sleep(tu_deadline deadline)
{
    const timespec end = tu_deadline_to_timespec(deadline);
    return clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &end, nullptr);
}

void lateness(benchmark::State &state, int (*sleep)(tu_deadline), int64_t millis)
{
    std::vector<double> late;
    for (auto _ : state) {
        const tu_deadline deadline = tu_deadline_after(millis, TU_MILLISECONDS);
        sleep(deadline);
        const int64_t woke = tu_deadline_after(0, TU_SECONDS).nanos;
        late.push_back(static_cast<double>(woke - deadline.nanos));
    }
    std::sort(late.begin(), late.end());
    state.counters["earliest"] = late.front();
    state.counters["median"] = late[late.size() / 2];
    state.counters["p99"] = late[late.size() * 99 / 100];
}

const bool registered = [] {
    for (const int64_t millis : {1, 10}) {
        const std::string name = "sleep/" + std::to_string(millis);
        benchmark::RegisterBenchmark((name + "/precise").c_str(), lateness, tu_sleep_until_precise,
                                     millis)
            ->Iterations(5000 / millis);
        benchmark::RegisterBenchmark((name + "/plain").c_str(), lateness, clock_sleep, millis)
            ->Iterations(5000 / millis);
    }
    return true;
}();

} // namespace
