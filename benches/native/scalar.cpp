// One value at a time. Unless its units are constant, a contender reads its units from
// memory for each value.
#include "measure.hpp"

#include <array>
#include <memory>

#include <absl/time/time.h>

extern "C" int64_t empty_call(int64_t, unsigned, unsigned);

namespace {

struct input {
    int64_t value;
    tu_unit from, to;
};
// Too many for the branch predictor to learn.
using inputs = std::array<input, 32768>;

template <class Convert>
void each(const std::string &name, std::shared_ptr<inputs> all, Convert convert)
{
    measure("scalar/" + name, all->size(), [=] {
        for (const input &in : *all) {
            const int64_t result = convert(in);
            benchmark::DoNotOptimize(result);
        }
    });
}

// Through its own function for each unit, which is quicker than multiplying and dividing durations.
int64_t abseil(input in)
{
    const absl::Duration day = absl::Hours(24);
    absl::Duration d;
    // clang-format off
    switch (in.from) {
    case TU_NANOSECONDS: d = absl::Nanoseconds(in.value); break;
    case TU_MICROSECONDS: d = absl::Microseconds(in.value); break;
    case TU_MILLISECONDS: d = absl::Milliseconds(in.value); break;
    case TU_SECONDS: d = absl::Seconds(in.value); break;
    case TU_MINUTES: d = absl::Minutes(in.value); break;
    case TU_HOURS: d = absl::Hours(in.value); break;
    default: d = day * in.value;
    }
    switch (in.to) {
    case TU_NANOSECONDS: return absl::ToInt64Nanoseconds(d);
    case TU_MICROSECONDS: return absl::ToInt64Microseconds(d);
    case TU_MILLISECONDS: return absl::ToInt64Milliseconds(d);
    case TU_SECONDS: return absl::ToInt64Seconds(d);
    case TU_MINUTES: return absl::ToInt64Minutes(d);
    case TU_HOURS: return absl::ToInt64Hours(d);
    default: return d / day;
    }
    // clang-format on
}

/// `pair` turns random bits into 7 * from + to.
template <class Pair>
std::shared_ptr<inputs> contenders(const std::string &mix, Pair pair)
{
    auto all = std::make_shared<inputs>();
    std::mt19937_64 random(1);
    for (input &in : *all) {
        const uint64_t units = pair(random());
        const int64_t value =
            mix == "finer" ? present_day_millis(random) : static_cast<int64_t>(random());
        in = {value, tu_unit(units / 7), tu_unit(units % 7)};
    }
    each(mix + "/empty", all, [](input in) { return empty_call(in.value, in.from, in.to); });
    each(mix + "/convert", all, [](input in) { return tu_convert(in.value, in.from, in.to); });
    each(mix + "/abseil", all, [](input in) { return abseil(in); });
    return all;
}

void checked(const std::string &name, std::shared_ptr<inputs> all, tu_rounding rounding)
{
    each(name, all, [=](input in) {
        int64_t out;
        return tu_convert_checked(in.value, in.from, in.to, rounding, &out);
    });
}

const bool registered = [] {
    const auto coarser =
        contenders("coarser", [](auto) { return 7 * TU_NANOSECONDS + TU_MILLISECONDS; });
    const auto finer =
        contenders("finer", [](auto) { return 7 * TU_MILLISECONDS + TU_NANOSECONDS; });
    contenders("mixed", [](uint64_t bits) { return bits % 49; });

    each("coarser/to", coarser, [](input in) { return tu_to_millis(in.value, in.from); });
    each("finer/to", finer, [](input in) { return tu_to_nanos(in.value, in.from); });
    each("coarser/chrono", coarser, [](input in) { return chrono_coarser(in.value); });
    each("finer/chrono", finer, [](input in) { return chrono_finer(in.value); });
    each("finer/saturating", finer, [](input in) { return saturating_finer(in.value); });
    each("coarser/constant", coarser,
         [](input in) { return tu_to_millis(in.value, TU_NANOSECONDS); });
    each("finer/constant", finer,
         [](input in) { return tu_convert(in.value, TU_MILLISECONDS, TU_NANOSECONDS); });
    checked("coarser/trunc", coarser, TU_ROUND_TRUNC);
    checked("coarser/floor", coarser, TU_ROUND_FLOOR);
    checked("coarser/ceil", coarser, TU_ROUND_CEIL);
    checked("coarser/half-even", coarser, TU_ROUND_HALF_EVEN);
    checked("finer/trunc", finer, TU_ROUND_TRUNC);
    return true;
}();

} // namespace
