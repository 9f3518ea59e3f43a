// timeunit for C++17 and later: std::chrono durations and the standard library's timed calls, built
// on the C API of timeunit.h. This is the only C++ header that a program needs to include.
// docs/cpp.md lists each call beside the standard call that it replaces.

#ifndef TIMEUNIT_HPP
#define TIMEUNIT_HPP

#include "timeunit.h"

// MSVC reports its language version in _MSVC_LANG, and by default leaves __cplusplus at 199711.
#if (defined(_MSVC_LANG) && _MSVC_LANG < 201703L) || (!defined(_MSVC_LANG) && __cplusplus < 201703L)
#error "timeunit.hpp needs C++17 or later: compile with -std=c++17, or /std:c++17 for MSVC."
#else

// saturating_cast, to_duration, parse_duration and format_duration.
#include "timeunit/durations.hpp"
// The comparison operators of tu_duration, tu_instant and tu_deadline.
#include "timeunit/comparisons.hpp"
#ifdef TU_HAS_CLOCKS
// sleep_for, wait_for, join_for, lock_for and acquire_for, and the _until form of each.
#include "timeunit/waits.hpp"
#endif

#endif
#endif
