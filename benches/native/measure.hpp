#pragma once

#include <benchmark/benchmark.h>
#include <timeunit.h>

#include <chrono>
#include <random>
#include <span>
#include <string>

/// Over the whole range, with mixed signs.
inline void fill_randomly(std::span<int64_t> values)
{
    std::mt19937_64 random(1);
    for (int64_t &value : values) {
        value = static_cast<int64_t>(random());
    }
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

template <class From, class To>
int64_t chrono_cast(int64_t value)
{
    return std::chrono::duration_cast<To>(From(value)).count();
}

constexpr auto chrono_coarser = chrono_cast<std::chrono::nanoseconds, std::chrono::milliseconds>;
constexpr auto chrono_finer = chrono_cast<std::chrono::milliseconds, std::chrono::nanoseconds>;
