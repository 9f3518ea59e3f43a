// The peer of benches/skylake.py, which only compiles it.
#include <chrono>
#include <cstddef>

void to_coarser(const std::chrono::nanoseconds *__restrict values,
                std::chrono::milliseconds *__restrict out, std::size_t count)
{
    for (std::size_t index = 0; index < count; index++) {
        out[index] = std::chrono::duration_cast<std::chrono::milliseconds>(values[index]);
    }
}
