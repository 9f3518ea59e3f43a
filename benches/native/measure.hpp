#pragma once

#include <benchmark/benchmark.h>
#include <timeunit.h>

#include <chrono>
#include <cstdlib>
#include <random>
#include <span>
#include <string>
#include <vector>

/// Milliseconds since 1970, in the 2020s.
inline int64_t present_day_millis(std::mt19937_64 &random)
{
    return 1577836800000 + static_cast<int64_t>(random() % 315532800000);
}

/// Aborts if a call failed, because a failing call would look fast.
inline void require(bool condition)
{
    if (!condition) {
        std::abort();
    }
}

/// Returns so many inputs that the branch predictor cannot learn them.
template <class Make>
auto samples_of(Make make)
{
    std::mt19937_64 random(1);
    std::vector<decltype(make(random))> all(16384);
    for (auto &sample : all) {
        sample = make(random);
    }
    return all;
}

/// Registers `work`, which handles `items` on each call, to report the time for one item.
template <class Work>
benchmark::internal::Benchmark *measure(const std::string &name, size_t items, Work work)
{
    return benchmark::RegisterBenchmark(name.c_str(), [=](benchmark::State &state) {
        work();
        for (auto _ : state) {
            work();
            benchmark::ClobberMemory();
        }
        state.counters["items"] = static_cast<double>(items);
    });
}

/// Like `measure`, for `work` that handles one sample. The samples must outlive the run.
template <class Sample, class Work>
benchmark::internal::Benchmark *measure_each(const std::string &name,
                                             const std::vector<Sample> &samples, Work work)
{
    return measure(name, samples.size(), [&samples, work] {
        for (const Sample &sample : samples) {
            const auto result = work(sample);
            benchmark::DoNotOptimize(result);
        }
    });
}

template <class From, class To>
int64_t chrono_cast(int64_t value)
{
    return std::chrono::duration_cast<To>(From(value)).count();
}

constexpr auto chrono_coarser = chrono_cast<std::chrono::nanoseconds, std::chrono::milliseconds>;
constexpr auto chrono_finer = chrono_cast<std::chrono::milliseconds, std::chrono::nanoseconds>;

/// What a careful programmer writes for milliseconds to nanoseconds.
inline int64_t saturating_finer(int64_t value)
{
    int64_t product;
    if (__builtin_mul_overflow(value, 1000000, &product)) {
        return value < 0 ? INT64_MIN : INT64_MAX;
    }
    return product;
}
