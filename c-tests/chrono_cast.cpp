#include "support/harness.h"

#include <timeunit.hpp>

#include <cfloat>
#include <random>
#include <tuple>

using namespace std::chrono;
using timeunit::saturating_cast;

// In the order of tu_unit.
template <class... Periods>
using durations = std::tuple<duration<int64_t, Periods>...>;
using units = durations<std::nano, std::micro, std::milli, std::ratio<1>, std::ratio<60>,
                        std::ratio<3600>, std::ratio<86400>>;

template <size_t From, size_t To>
static void compare_pair()
{
    const auto from = static_cast<tu_unit>(From), to = static_cast<tu_unit>(To);
    const auto compare = [&](int64_t value) {
        const std::tuple_element_t<From, units> amount(value);
        const auto cast = saturating_cast<std::tuple_element_t<To, units>>(amount);
        CHECK_EQ(cast.count(), tu_convert(value, from, to));
    };
    for (const int64_t edge : {INT64_C(0), INT64_MAX - 1, tu_convert(1, to, from),
                               std::min(tu_convert(INT64_MAX, to, from), INT64_MAX - 1)}) {
        for (const int64_t value : {edge - 1, edge, edge + 1}) {
            compare(value);
            compare(-value);
        }
    }
    compare(INT64_MIN);
    std::mt19937_64 random(From * 7 + To);
    for (int turn = 0; turn < 1000; turn++) {
        compare(static_cast<int64_t>(random()) >> turn % 64);
    }
}

template <size_t... Pairs>
static void compare_pairs(std::index_sequence<Pairs...>)
{
    (compare_pair<Pairs / 7, Pairs % 7>(), ...);
}

static void the_cast_agrees_with_tu_convert()
{
    compare_pairs(std::make_index_sequence<49>());
}

using frames = duration<int64_t, std::ratio<1001, 30000>>;
using small_millis = duration<int16_t, std::milli>;
using unsigned_seconds = duration<uint64_t>;
using real_seconds = duration<double>;
using real = std::numeric_limits<double>;

static_assert(saturating_cast<nanoseconds>(hours::max()) == nanoseconds::max());
static_assert(saturating_cast<milliseconds>(frames(-31)).count() == -1034);
static_assert(saturating_cast<seconds>(frames(INT64_MAX)).count() == 307753180296387686);
static_assert(saturating_cast<small_millis>(seconds(32)).count() == 32000);
static_assert(saturating_cast<small_millis>(seconds(-33)).count() == INT16_MIN);
static_assert(saturating_cast<seconds>(unsigned_seconds::max()) == seconds::max());
static_assert(saturating_cast<unsigned_seconds>(seconds(-1)).count() == 0);
static_assert(saturating_cast<unsigned_seconds>(minutes::max()) == unsigned_seconds::max());
static_assert(saturating_cast<milliseconds>(real_seconds(-1.2505)).count() == -1250);
static_assert(saturating_cast<milliseconds>(real_seconds(1e300)) == milliseconds::max());

static void infinity_saturates_and_nan_is_zero()
{
    CHECK_EQ(saturating_cast<seconds>(real_seconds(real::infinity())).count(), INT64_MAX);
    CHECK_EQ(saturating_cast<seconds>(real_seconds(-real::infinity())).count(), INT64_MIN);
    CHECK_EQ(saturating_cast<seconds>(real_seconds(real::quiet_NaN())).count(), 0);
}

static_assert(saturating_cast<nanoseconds>(real_seconds::max()) == nanoseconds::max());
static_assert(saturating_cast<nanoseconds>(duration<float>::min()) == nanoseconds::min());

template <class To, class From>
static void compare_with_duration_cast()
{
    for (int thousandths = -20000; thousandths <= 20000; thousandths++) {
        const From value(static_cast<typename From::rep>(thousandths) / 1000);
        CHECK_EQ(saturating_cast<To>(value).count(), duration_cast<To>(value).count());
    }
}

static void a_floating_count_gives_what_duration_cast_does()
{
#if FLT_EVAL_METHOD == 0
    CHECK_EQ(saturating_cast<milliseconds>(real_seconds(0.3)).count(), 300);
    compare_with_duration_cast<milliseconds, real_seconds>();
    compare_with_duration_cast<frames, real_seconds>();
    compare_with_duration_cast<nanoseconds, duration<float, std::milli>>();
#else
    puts("not run: with excess precision, duration_cast of a double has no one result");
#endif
    compare_with_duration_cast<seconds, duration<long double, std::ratio<60>>>();
}

RUN_TESTS(TEST(a_floating_count_gives_what_duration_cast_does),
          TEST(the_cast_agrees_with_tu_convert), TEST(infinity_saturates_and_nan_is_zero))
