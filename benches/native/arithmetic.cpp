// Measures the conversion of ticks between rates, and the arithmetic of durations.
#include "measure.hpp"

#include <absl/time/time.h>

extern "C" int64_t empty_call(int64_t, unsigned, unsigned);

namespace {

__extension__ using int128 = __int128;

struct count {
    int64_t ticks, from, to;
};

/// Counter values of up to a few months, so that about half of the products overflow 64 bits.
const auto counts = samples_of([](std::mt19937_64 &random) {
    const int64_t rates[] = {32768, 48000, 90000, 1000000, 3579545, 10000000, 24000000, 1000000000};
    const int64_t from = rates[random() % 8], to = rates[random() % 8];
    return count{static_cast<int64_t>(random() % (from * 10000000)), from, to};
});

struct sample {
    tu_duration ours;
    absl::Duration theirs;
    int64_t factor;
    absl::Duration step;
};

/// Durations of either sign and up to 34 years, each with a factor of 1 to 1000. The step is that
/// many milliseconds.
const auto samples = samples_of([](std::mt19937_64 &random) {
    const int64_t nanos = static_cast<int64_t>(random()) >> (3 + random() % 40);
    const int64_t factor = 1 + static_cast<int64_t>(random() % 1000);
    tu_duration ours;
    require(tu_duration_of(nanos, TU_NANOSECONDS, &ours) == 0);
    return sample{ours, absl::Nanoseconds(nanos), factor, absl::Milliseconds(factor)};
});

struct division {
    tu_duration dividend, divisor;
    absl::Duration their_dividend, their_divisor;
};

/// The same dividends, divided by 1 to 1000 of a unit from microseconds to minutes.
const auto divisions = samples_of([](std::mt19937_64 &random) {
    const int64_t nanos = static_cast<int64_t>(random()) >> (3 + random() % 40);
    const auto unit = static_cast<tu_unit>(TU_MICROSECONDS + random() % 4);
    const int64_t by = tu_to_nanos(1 + static_cast<int64_t>(random() % 1000), unit);
    division made{{}, {}, absl::Nanoseconds(nanos), absl::Nanoseconds(by)};
    require(tu_duration_of(nanos, TU_NANOSECONDS, &made.dividend) == 0);
    require(tu_duration_of(by, TU_NANOSECONDS, &made.divisor) == 0);
    return made;
});

const bool registered = [] {
    measure_each("arithmetic/rate/timeunit", counts, [](const count &c) {
        int64_t out;
        require(tu_convert_rate(c.ticks, c.from, c.to, TU_ROUND_TRUNC, &out) == 0);
        return out;
    });
    measure_each("arithmetic/rate/inline", counts, [](const count &c) {
        return static_cast<int64_t>(static_cast<int128>(c.ticks) * c.to / c.from);
    });
    measure_each("arithmetic/rate/empty", counts,
                 [](const count &c) { return empty_call(c.ticks, 0, 0); });

    const auto contest = [](const std::string &name, auto ours, auto theirs) {
        measure_each("arithmetic/" + name + "/timeunit", samples, [=](const sample &s) {
            tu_duration out;
            require(ours(s, &out) == 0);
            return out.seconds;
        });
        measure_each("arithmetic/" + name + "/abseil", samples, theirs);
    };
    contest(
        "multiply",
        [](const sample &s, tu_duration *out) {
            return tu_duration_multiply(s.ours, s.factor, out);
        },
        [](const sample &s) { return s.theirs * s.factor; });
    contest(
        "divide",
        [](const sample &s, tu_duration *out) { return tu_duration_divide(s.ours, s.factor, out); },
        [](const sample &s) { return s.theirs / s.factor; });
    contest(
        "round",
        [](const sample &s, tu_duration *out) {
            return tu_duration_round(s.ours, s.factor, TU_MILLISECONDS, TU_ROUND_TRUNC, out);
        },
        [](const sample &s) { return absl::Trunc(s.theirs, s.step); });

    measure_each("arithmetic/quotient/timeunit", divisions, [](const division &d) {
        int64_t quotient;
        tu_duration remainder;
        require(tu_duration_quotient(d.dividend, d.divisor, &quotient, &remainder) == 0);
        return quotient;
    });
    measure_each("arithmetic/quotient/abseil", divisions, [](const division &d) {
        absl::Duration remainder;
        return absl::IDivDuration(d.their_dividend, d.their_divisor, &remainder);
    });
    return true;
}();

} // namespace
