/*
 * timeunit: Java's TimeUnit and ChronoUnit for C and C++.
 *
 * This header has the following sections, shown with their main functions.
 *
@INDEX@
 *   Bridges to timespec and timeval     tu_to_timespec, tu_deadline_to_wall_timespec
 *   Conversion with constant units      TU_NO_INLINE
 *
 * Functions without a "Since" note, on themselves or on their section, date from version 1.0.
 *
 * Conventions
 *
 * - An amount is followed by its unit, and `from` comes before `to`.
 * - A function that can fail returns 0 or a positive error number, as pthread functions do. It does
 *   not change errno. Unless the function says otherwise, these errors have the following meanings:
 *     EINVAL   Bad input: a null pointer, a value that is not a member of its enum, or a field that
 *              is out of range. Every function that returns an error number checks for this first.
 *     ENOTSUP  The unit is valid, but the operation cannot use it.
 *     ERANGE   The result does not fit its type.
 * - A function that returns its result directly cannot return an error number. For bad input it
 *   sets errno to EINVAL, and returns 0, false, NULL or an expired deadline. When it succeeds, it
 *   does not change errno.
 * - Output arguments are written only on success, unless the function says otherwise.
 * - A pointer that is not null must be valid. A pthread object must meet the same requirements as
 *   for the corresponding pthread function.
 * - Text is passed with its length in bytes, and does not need a terminating NUL. Strings that the
 *   library returns are static.
 * - Enums are 32 bits wide, and their values never change.
 * - No function allocates memory, aborts or prints. The library needs no initialisation.
 * - All functions are thread-safe. They are also async-signal-safe, except for tu_stop_request,
 *   tu_stop_notify_fd, tu_zone_load, tu_zone_load_local, and every function that takes a pthread
 *   object or a semaphore.
 *
 * This file is generated from src/ffi. To regenerate it, run: cargo run --example refresh_header
 */

#ifndef TIMEUNIT_H
#define TIMEUNIT_H

/* The version of this header. tu_version returns the version of the library. */
#define TU_VERSION_MAJOR @MAJOR@
#define TU_VERSION_MINOR @MINOR@
#define TU_VERSION_PATCH @PATCH@

/* Includes the system's headers, and defines the TU_HAS_ macros, which say what the target has. */
#include "timeunit/target.h"

#ifdef __cplusplus
extern "C" {
#endif
