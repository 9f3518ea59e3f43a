// What the benchmarks of waits that really block have in common.
#pragma once

#include "measure.hpp"

#include <algorithm>
#include <functional>

#include <sys/resource.h>

using contender = std::pair<std::string, std::function<double()>>;

/// Reports the median of each contender. The scheduler's behaviour drifts over time, so the
/// contenders alternate within one run.
inline void report_medians(benchmark::State &state, const std::vector<contender> &contenders)
{
    std::vector<std::vector<double>> results(contenders.size());
    for (auto _ : state) {
        for (size_t index = 0; index < contenders.size(); index++) {
            results[index].push_back(contenders[index].second());
        }
    }
    for (size_t index = 0; index < contenders.size(); index++) {
        std::ranges::sort(results[index]);
        state.counters[contenders[index].first] = results[index][results[index].size() / 2];
    }
}

/// Returns how often RUSAGE_SELF or RUSAGE_THREAD has blocked.
inline long context_switches(int who)
{
    rusage usage;
    require(getrusage(who, &usage) == 0);
    return usage.ru_nvcsw;
}

/// Returns the processor time that the calling thread has used, in nanoseconds.
inline int64_t processor_time()
{
    timespec used;
    require(clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used) == 0);
    return used.tv_sec * 1000000000 + used.tv_nsec;
}
