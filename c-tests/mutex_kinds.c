/* What pthreads reports for special mutexes comes through, at every kind of timeout. */
#include "support/scene.h"

#include <sys/syscall.h>

static const int64_t hours[] = {0, 1, INT64_MAX};
static pthread_mutex_t mutex;
static pthread_cond_t cond = PTHREAD_COND_INITIALIZER;

static void *die_holding_the_mutex(void *unused)
{
    CHECK_OK(pthread_mutex_lock(&mutex));
    CHECK_OK(pthread_cond_signal(&cond));
    return unused;
}

static void need_robust_mutexes(void)
{
    void *head;
    size_t size;
    if (syscall(SYS_get_robust_list, 0, &head, &size) != 0 && errno == ENOSYS) {
        puts("not run: this kernel or emulator has no robust mutexes");
        exit(0);
    }
}

static void a_lock_reports_a_dead_owner(void)
{
    need_robust_mutexes();
    for (size_t index = 0; index < COUNT(hours); index++) {
        init_mutex(&mutex, pthread_mutexattr_setrobust, PTHREAD_MUTEX_ROBUST);
        finish_thread(start_thread(die_holding_the_mutex, NULL));
        CHECK_EQ(tu_timed_lock(&mutex, hours[index], TU_HOURS), EOWNERDEAD);
        CHECK_OK(pthread_mutex_unlock(&mutex));
        CHECK_EQ(tu_timed_lock(&mutex, hours[index], TU_HOURS), ENOTRECOVERABLE);
    }
}

static void a_wait_reports_a_dead_owner(void)
{
    need_robust_mutexes();
    init_mutex(&mutex, pthread_mutexattr_setrobust, PTHREAD_MUTEX_ROBUST);
    for (size_t index = 1; index < COUNT(hours); index++) {
        int status;
        CHECK_OK(pthread_mutex_lock(&mutex));
        const pthread_t owner = start_thread(die_holding_the_mutex, NULL);
        do {
            status = tu_timed_wait(&cond, &mutex, hours[index], TU_HOURS);
        } while (status == 0);
        CHECK_EQ(status, EOWNERDEAD);
        CHECK_OK(pthread_mutex_consistent(&mutex));
        CHECK_OK(pthread_mutex_unlock(&mutex));
        finish_thread(owner);
    }
}

static void an_error_checking_mutex_reports_misuse(void)
{
    init_mutex(&mutex, pthread_mutexattr_settype, PTHREAD_MUTEX_ERRORCHECK);
    for (size_t index = 1; index < COUNT(hours); index++) {
        CHECK_EQ(tu_timed_wait(&cond, &mutex, hours[index], TU_HOURS), EPERM);
        CHECK_OK(tu_timed_lock(&mutex, hours[index], TU_HOURS));
        CHECK_EQ(tu_timed_lock(&mutex, hours[index], TU_HOURS), EDEADLK);
        CHECK_EQ(tu_timed_lock(&mutex, 0, TU_HOURS), ETIMEDOUT);
        CHECK_OK(pthread_mutex_unlock(&mutex));
    }
}

static void a_recursive_mutex_locks_again(void)
{
    init_mutex(&mutex, pthread_mutexattr_settype, PTHREAD_MUTEX_RECURSIVE);
    for (size_t index = 0; index < COUNT(hours); index++) {
        CHECK_OK(tu_timed_lock(&mutex, hours[index], TU_HOURS));
    }
    for (size_t index = 0; index < COUNT(hours); index++) {
        CHECK_OK(pthread_mutex_unlock(&mutex));
    }
    CHECK_EQ(pthread_mutex_unlock(&mutex), EPERM);
}

RUN_TESTS(TEST(a_lock_reports_a_dead_owner), TEST(a_wait_reports_a_dead_owner),
          TEST(an_error_checking_mutex_reports_misuse), TEST(a_recursive_mutex_locks_again))
