// Conversions between std::chrono durations, tu_duration and text. Include <timeunit.hpp>.

#include "casts.hpp"
#include "text.hpp"
