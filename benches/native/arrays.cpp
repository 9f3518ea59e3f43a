// Arrays in the first-level cache, and far beyond any cache.
#include "measure.hpp"

#include <cstdlib>
#include <cstring>

namespace {

/// The input, and as much room behind it. Made on first use, which `measure` does not time.
template <size_t Count>
int64_t *memory()
{
    static int64_t *const start = [] {
        auto *block = static_cast<int64_t *>(std::aligned_alloc(64, 2 * Count * sizeof(int64_t)));
        fill_randomly({block, 2 * Count});
        return block;
    }();
    return start;
}

template <size_t Count, class Convert>
void whole(const std::string &name, Convert convert)
{
    measure("array/" + std::to_string(Count) + "/" + name, Count, [=] {
        const volatile size_t count = Count;
        convert(memory<Count>(), memory<Count>() + Count, count);
    });
}

template <auto Cast>
void cast_each(const int64_t *__restrict values, int64_t *__restrict out, size_t count)
{
    for (size_t index = 0; index < count; index++) {
        out[index] = Cast(values[index]);
    }
}

template <size_t Count>
void both_forms(const std::string &name, tu_unit from, tu_unit to, tu_rounding rounding)
{
    for (const auto form : {tu_convert_array, tu_convert_array_nat}) {
        const char *suffix = form == tu_convert_array ? "/plain" : "/nat";
        whole<Count>(name + suffix, [=](int64_t *values, int64_t *out, size_t count) {
            // A refused call would be a fast one.
            if (form(values, out, count, from, to, rounding) != (from > to ? ERANGE : 0)) {
                std::abort();
            }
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
    both_forms<Count>("finer", TU_MILLISECONDS, TU_NANOSECONDS, TU_ROUND_TRUNC);
    whole<Count>("memcpy", [](int64_t *values, int64_t *out, size_t count) {
        std::memcpy(out, values, count * sizeof *out);
    });
}

const bool registered = [] {
    benchmark::AddCustomContext("kernel", tu_array_kernel_name());
    contenders<2048>();
    whole<2048>("coarser/chrono", cast_each<chrono_coarser>);
    whole<2048>("finer/chrono", cast_each<chrono_finer>);
    contenders<16'000'000>();
    contenders<160'000'000>();
    return true;
}();

} // namespace
