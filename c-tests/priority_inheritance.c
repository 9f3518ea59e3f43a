/* Older kernels refuse a monotonic timeout on a priority-inheriting mutex. */

/* With 64-bit time on a 32-bit system, ours would be another symbol than the library imports. */
#undef _TIME_BITS

#include "support/scene.h"

static int refusals;

/* Stands in for such a kernel. */
int pthread_mutex_clocklock(pthread_mutex_t *mutex, clockid_t clock, const struct timespec *end)
{
    (void)mutex, (void)clock, (void)end;
    refusals++;
    return EINVAL;
}

static void the_lock_falls_back_to_the_wall_clock(void)
{
    scene s;
    scene_open_with(&s, LOCK, pthread_mutexattr_setprotocol, PTHREAD_PRIO_INHERIT);
    scene_expire(&s, 50);
    scene_release(&s);
    CHECK_OK(scene_block(&s, 1, TU_HOURS));
    scene_close(&s);
    CHECK_EQ(refusals == 0, WAITS_USE_WALL_CLOCK);
}

RUN_TESTS(TEST(the_lock_falls_back_to_the_wall_clock))
