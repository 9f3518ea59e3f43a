// timeunit for C++17: std::chrono and standard threads, over the C API.

#ifndef TIMEUNIT_HPP
#define TIMEUNIT_HPP

#include "timeunit.h"

// saturating_cast, to_duration, parse_duration and format_duration.
#include "timeunit/durations.hpp"
// ==, <, and the rest, for tu_duration, tu_instant and tu_deadline.
#include "timeunit/comparisons.hpp"
#ifdef TU_HAS_CLOCKS
// sleep_for, wait_for, join_for and lock_for, each with an _until.
#include "timeunit/waits.hpp"
#endif

#endif
