// Arrays in the first-level cache, and far beyond any cache.
#include "measure.hpp"

#include <cstring>

namespace {

/// The last are of the present day too, but begin 16 bytes into a cache line, as malloc's may.
enum class values { any, present_day, unaligned };

/// The input, and as much room behind it. Made on first use, which `measure` does not time.
template <size_t Count, values Values>
int64_t *memory()
{
    static int64_t *const start = [] {
        auto *block =
            static_cast<int64_t *>(std::aligned_alloc(64, (2 * Count + 8) * sizeof(int64_t)));
        std::mt19937_64 random(1);
        for (int64_t &value : std::span(block, 2 * Count + 8)) {
            value =
                Values == values::any ? static_cast<int64_t>(random()) : present_day_millis(random);
        }
        return Values == values::unaligned ? block + 2 : block;
    }();
    return start;
}

template <size_t Count, values Values = values::any, class Convert>
void whole(const std::string &name, Convert convert)
{
    measure("array/" + std::to_string(Count) + "/" + name, Count, [=] {
        const volatile size_t count = Count;
        convert(memory<Count, Values>(), memory<Count, Values>() + Count, count);
    });
}

template <auto Cast>
void cast_each(const int64_t *__restrict values, int64_t *__restrict out, size_t count)
{
    for (size_t index = 0; index < count; index++) {
        out[index] = Cast(values[index]);
    }
}

template <size_t Count, values Values = values::any>
void both_forms(const std::string &name, tu_unit from, tu_unit to, tu_rounding rounding)
{
    for (const auto form : {tu_convert_array, tu_convert_array_nat}) {
        const char *suffix = form == tu_convert_array ? "/plain" : "/nat";
        whole<Count, Values>(name + suffix, [=](int64_t *in, int64_t *out, size_t count) {
            const bool overflows = from > to && Values == values::any;
            require(form(in, out, count, from, to, rounding) == (overflows ? ERANGE : 0));
        });
    }
}

template <size_t Count>
void contenders()
{
    both_forms<Count>("trunc", TU_NANOSECONDS, TU_MILLISECONDS, TU_ROUND_TRUNC);
    both_forms<Count>("floor", TU_NANOSECONDS, TU_MILLISECONDS, TU_ROUND_FLOOR);
    both_forms<Count>("ceil", TU_NANOSECONDS, TU_MILLISECONDS, TU_ROUND_CEIL);
    both_forms<Count>("half-even", TU_NANOSECONDS, TU_MILLISECONDS, TU_ROUND_HALF_EVEN);
    both_forms<Count>("saturated", TU_MILLISECONDS, TU_NANOSECONDS, TU_ROUND_TRUNC);
    whole<Count>("memcpy", [](int64_t *values, int64_t *out, size_t count) {
        std::memcpy(out, values, count * sizeof *out);
    });
}

/// The time is for a whole array.
void short_arrays(size_t count)
{
    measure("short/" + std::to_string(count), 1024, [=] {
        int64_t *const in = memory<2048, values::any>();
        for (size_t start = 0; start < 1024; start++) {
            require(tu_convert_array(in + start, in + 2048 + start, count, TU_NANOSECONDS,
                                     TU_MILLISECONDS, TU_ROUND_TRUNC) == 0);
        }
    });
}

const bool registered = [] {
    benchmark::AddCustomContext("kernel", tu_array_kernel_name());
    contenders<2048>();
    whole<2048>("coarser/chrono", cast_each<chrono_coarser>);
    both_forms<2048, values::present_day>("finer", TU_MILLISECONDS, TU_NANOSECONDS, TU_ROUND_TRUNC);
    whole<2048, values::present_day>("finer/chrono", cast_each<chrono_finer>);
    whole<2048, values::present_day>("finer/saturating", cast_each<saturating_finer>);
    both_forms<2048, values::unaligned>("unaligned", TU_MILLISECONDS, TU_NANOSECONDS,
                                        TU_ROUND_TRUNC);
    whole<2048, values::unaligned>("unaligned/chrono", cast_each<chrono_finer>);
    for (const size_t count : {1, 2, 4, 8, 16}) {
        short_arrays(count);
    }
    contenders<16'000'000>();
    return true;
}();

} // namespace
