/*
 * timeunit: Java's TimeUnit and ChronoUnit for C and C++.
 *
 * Sections. What does not say since when is there since 1.0.
 *
@INDEX@
 *   Bridges to timespec and timeval     tu_to_timespec, tu_deadline_to_wall_timespec
 *   Conversion with constant units      TU_NO_INLINE
 *
 * Conventions
 *
 * - An amount is followed by its unit, and `from` comes before `to`.
 * - An int result is 0 or a positive errno value, as with pthreads. errno itself is left alone.
 *     EINVAL   a null pointer, a number that is no member of its enum, a field out of range.
 *              Any such function can give it, and it comes before the other errors.
 *     ENOTSUP  a valid unit that the operation cannot take.
 *     ERANGE   the result does not fit.
 * - A function that returns its value answers bad input with 0, false, NULL or an expired deadline,
 *   and sets errno to EINVAL. On good input it leaves errno alone.
 * - Outputs are written only on success, unless the function says otherwise.
 * - A pointer that is not null must be valid, and pthread objects must be as pthreads wants them.
 * - Text comes with its length in bytes and needs no NUL. Returned strings are static.
 * - Enums are 32 bits wide, and their values never change.
 * - No function allocates, aborts, prints or needs initialising. All are thread-safe. All that take
 *   no pthread object or semaphore are async-signal-safe, but for tu_stop_request,
 *   tu_stop_notify_fd and the two that load a zone.
 *
 * Generated from src/ffi. To refresh it: cargo run --example refresh_header
 */

#ifndef TIMEUNIT_H
#define TIMEUNIT_H

/* The version of this header. tu_version gives that of the library. */
#define TU_VERSION_MAJOR @MAJOR@
#define TU_VERSION_MINOR @MINOR@
#define TU_VERSION_PATCH @PATCH@

/* The system's headers, and the TU_HAS_ macros that say which sections this target has. */
#include "timeunit/target.h"

#ifdef __cplusplus
extern "C" {
#endif
