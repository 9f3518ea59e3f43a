// The least that a call into a shared library can cost.
#include <cstdint>

extern "C" int64_t empty_call(int64_t value, unsigned, unsigned)
{
    return value;
}
