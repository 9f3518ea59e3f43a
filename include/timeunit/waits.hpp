// Sleep, wait, join and lock. Include <timeunit.hpp>. The rules of timeunit.h hold.
//
// - A _for takes any std::chrono duration or a tu_duration. It is rounded up to nanoseconds, and
//   one too large to represent, such as seconds::max(), means never. A bad tu_duration is EINVAL.
// - An _until takes a tu_deadline or a steady_clock::time_point.
// - Each may have a last argument that ends it early: a tu_stop, a pointer to one that may be null,
//   or from C++20 a std::stop_token.
// - Nothing here throws. The waits are not noexcept only because pthread_cancel unwinds them.
//
// Beside the general signatures stand those with a chrono duration or a tu_deadline and no stop,
// for programs that name them exactly.

#ifndef TIMEUNIT_WAITS_HPP
#define TIMEUNIT_WAITS_HPP

#include "condvars.hpp"
#include "durations.hpp"
#include "futures.hpp"
#include "joins.hpp"
#include "locks.hpp"
#include "sleeps.hpp"

#endif
