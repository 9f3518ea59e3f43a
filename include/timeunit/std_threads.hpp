// What the standard library builds its threads on. Include <timeunit.hpp>.

#ifndef TIMEUNIT_STD_THREADS_HPP
#define TIMEUNIT_STD_THREADS_HPP

#include "../timeunit.h"

#include <condition_variable>
#include <mutex>
#include <shared_mutex>
#include <thread>

// On Windows, only libstdc++ with the posix thread model builds them on pthreads.
#if defined(TU_HAS_PTHREADS) && (!defined(_WIN32) || defined(_GLIBCXX_GCC_GTHR_POSIX_H))
#define TU_INTERNAL_STD_HAS_PTHREADS
#endif
// Before GCC 13, its win32 thread model has none at all.
#if !defined(__GLIBCXX__) || defined(_GLIBCXX_HAS_GTHREADS)
#define TU_INTERNAL_STD_HAS_THREADS
#endif

#endif
