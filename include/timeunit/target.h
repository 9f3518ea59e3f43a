/*
 * What the target has. Include <timeunit.h>, which also undefines the helpers of this file.
 *
 * Each macro is 1, or not defined.
 *
 *   TU_HAS_CLOCKS    deadlines, sleeps and the stop: Linux, Android, FreeBSD, macOS and Windows
 *   TU_HAS_PTHREADS  the waits on pthread objects and semaphores: the same, but for MSVC
 *   TU_HAS_RWLOCKS   the waits on a pthread_rwlock_t, where <pthread.h> shows that type
 *   TU_HAS_DESCRIPTORS   tu_stop_notify_fd: wherever there are clocks, but for Windows
 *   TU_HAS_TIMESPEC, TU_HAS_TIMEVAL   the bridges. With MSVC, a timeval needs <winsock2.h> first.
 *   TU_HAS_ERRNO     bad input sets errno. Without a C library, it gives only its 0, false or NULL.
 */

#ifndef TIMEUNIT_TARGET_H
#define TIMEUNIT_TARGET_H

#ifdef __has_include
#if __has_include(<errno.h>)
#define TU_SEES_C_LIBRARY
#endif
#elif __STDC_HOSTED__
#define TU_SEES_C_LIBRARY
#endif

#if defined(__unix__) || defined(__APPLE__) || defined(_WIN32) || defined(__wasi__) ||             \
    defined(_AIX) || defined(__Fuchsia__) || defined(__HAIKU__) || defined(__NuttX__) ||           \
    defined(__QNX__) || defined(__VXWORKS__)
#define TU_ON_A_SYSTEM
#endif

#if defined(__linux__) || defined(__FreeBSD__) || defined(_WIN32) ||                               \
    defined(__ENVIRONMENT_MAC_OS_X_VERSION_MIN_REQUIRED__)
#define TU_HAS_CLOCKS 1
#ifndef _WIN32
#define TU_HAS_DESCRIPTORS 1
#endif
#endif

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef TU_SEES_C_LIBRARY
#include <errno.h>
#include <limits.h>
#ifdef TU_ON_A_SYSTEM
#define TU_HAS_ERRNO 1
#endif
#endif

#if defined(TU_HAS_CLOCKS) && defined(TU_SEES_C_LIBRARY) && !defined(_MSC_VER)
#include <pthread.h>
#include <semaphore.h>
#define TU_HAS_PTHREADS 1
#ifdef PTHREAD_RWLOCK_INITIALIZER
#define TU_HAS_RWLOCKS 1
#endif
#endif

#ifdef TU_HAS_ERRNO
#include <time.h>
#define TU_HAS_TIMESPEC 1
#ifndef _MSC_VER
#include <sys/time.h>
#define TU_HAS_TIMEVAL 1
#elif defined(_WINSOCKAPI_)
#define TU_HAS_TIMEVAL 1
#endif
#endif

/* Without <errno.h>, these are the numbers that the library gives on the target. With no system
   they are newlib's. */
#ifndef TU_HAS_ERRNO
#if !defined(TU_ON_A_SYSTEM)
#ifndef ENOTSUP
#define ENOTSUP 134
#endif
#elif defined(_WIN32)
#define ECANCELED 105
#define ENOTSUP 129
#define ETIMEDOUT 138
#elif defined(__linux__) && !defined(__mips__) && !defined(__sparc__)
#define ECANCELED 125
#define ENOTSUP 95
#define ETIMEDOUT 110
#elif defined(__APPLE__)
#define ECANCELED 89
#define ENOTSUP 45
#define ETIMEDOUT 60
#elif defined(__FreeBSD__)
#define ECANCELED 85
#define ENOTSUP 45
#define ETIMEDOUT 60
#else
#error "On this system, timeunit.h needs <errno.h>."
#endif
#ifndef ENOENT
#define ENOENT 2
#endif
#ifndef EINTR
#define EINTR 4
#endif
#ifndef EINVAL
#define EINVAL 22
#endif
#ifndef EDOM
#define EDOM 33
#endif
#ifndef ERANGE
#define ERANGE 34
#endif
#if EINVAL != 22 || EDOM != 33 || ERANGE != 34 || (!defined(TU_ON_A_SYSTEM) && ENOTSUP != 134)
#error "With no operating system timeunit gives newlib's error numbers, and <errno.h> has others."
#endif
#endif

/* Without a fixed base, C++ could not hold a bad number for the library to refuse. In C, the ABI of
   some small processors would narrow the enums; a member that needs 32 bits prevents that. */
#ifdef __cplusplus
#define TU_ENUM_BASE : uint32_t
#define TU_CAST(type, value) (static_cast<type>(value))
#else
#define TU_ENUM_BASE
#define TU_CAST(type, value) ((type)(value))
#endif
#if !defined(__cplusplus) && defined(__ARM_SIZEOF_MINIMAL_ENUM) && !defined(TU_ON_A_SYSTEM)
#define TU_ENUM_WIDTH(name) tu_internal_wide_##name = INT32_MAX
#else
#define TU_ENUM_WIDTH(name)
#endif

#endif
