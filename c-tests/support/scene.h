/* One of the four waits with all that it needs in order to block, so a test can run over each. */
#ifndef SCENE_H
#define SCENE_H

#include "harness.h"

#include <semaphore.h>

/* The build defines TEST_POSIX_WAITS when it has asked for that path on glibc. */
#if defined(TEST_POSIX_WAITS) || !defined(__GLIBC__)
#define WAITS_USE_WALL_CLOCK 1
#else
#define WAITS_USE_WALL_CLOCK 0
#endif

typedef enum { SLEEP, JOIN, WAIT, LOCK } wait_kind;
#define FOR_EACH_KIND(kind) for (wait_kind kind = SLEEP; kind <= LOCK; kind = (wait_kind)(kind + 1))

typedef struct {
    wait_kind kind;
    pthread_mutex_t mutex;
    pthread_cond_t cond;
    /* Runs until released. It is the thread to join, and it holds the mutex to lock. */
    pthread_t holder;
    bool holder_joined;
    sem_t holding, release;
    bool released;
} scene;

static inline void await(sem_t *semaphore)
{
    while (sem_wait(semaphore) != 0) {
        CHECK_EQ(errno, EINTR);
    }
}

static inline void init_mutex(pthread_mutex_t *mutex, int (*set)(pthread_mutexattr_t *, int),
                              int value)
{
    pthread_mutexattr_t attributes;
    CHECK_OK(pthread_mutexattr_init(&attributes));
    CHECK_OK(set(&attributes, value));
    CHECK_OK(pthread_mutex_init(mutex, &attributes));
    CHECK_OK(pthread_mutexattr_destroy(&attributes));
}

static inline void *scene_hold(void *argument)
{
    scene *s = (scene *)argument;
    if (s->kind == LOCK) {
        CHECK_OK(pthread_mutex_lock(&s->mutex));
    }
    CHECK_OK(sem_post(&s->holding));
    await(&s->release);
    if (s->kind != LOCK) {
        CHECK_OK(pthread_mutex_lock(&s->mutex));
    }
    s->released = true;
    CHECK_OK(pthread_cond_broadcast(&s->cond));
    CHECK_OK(pthread_mutex_unlock(&s->mutex));
    return s;
}

/* The mutex checks its owner unless `set` says otherwise, so unlocking shows that it was held. */
static inline void scene_open_with(scene *s, wait_kind kind, int (*set)(pthread_mutexattr_t *, int),
                                   int value)
{
    memset(s, 0, sizeof *s);
    s->kind = kind;
    init_mutex(&s->mutex, set, value);
    CHECK_OK(pthread_cond_init(&s->cond, NULL));
    CHECK_OK(sem_init(&s->holding, 0, 0));
    CHECK_OK(sem_init(&s->release, 0, 0));
    s->holder = start_thread(scene_hold, s);
    await(&s->holding);
}

static inline void scene_open(scene *s, wait_kind kind)
{
    scene_open_with(s, kind, pthread_mutexattr_settype, PTHREAD_MUTEX_ERRORCHECK);
}

/* What a wait gives when its time runs out. */
static inline int scene_expiry(const scene *s)
{
    return s->kind == SLEEP ? 0 : ETIMEDOUT;
}

/* Checks what a successful join or lock must have brought. `released` is plain memory, so under
   ThreadSanitizer this also shows that the call was seen to synchronise. */
static inline int scene_settle(scene *s, int status, void *result)
{
    if (status == 0 && s->kind != SLEEP) {
        CHECK(s->released);
        if (s->kind == JOIN) {
            CHECK(result == s);
            s->holder_joined = true;
        }
    }
    if (s->kind == WAIT || (s->kind == LOCK && status == 0)) {
        CHECK_OK(pthread_mutex_unlock(&s->mutex));
    }
    return status;
}

static inline int scene_await_release(scene *s, int status, tu_deadline deadline)
{
    while (status == 0 && !s->released) {
        status = tu_wait_until(&s->cond, &s->mutex, deadline);
    }
    return status;
}

static inline int scene_block_until(scene *s, tu_deadline deadline)
{
    void *result = NULL;
    int status;
    if (s->kind == SLEEP) {
        status = tu_sleep_until(deadline);
    } else if (s->kind == JOIN) {
        status = tu_join_until(s->holder, &result, deadline);
    } else if (s->kind == LOCK) {
        status = tu_lock_until(&s->mutex, deadline);
    } else {
        CHECK_OK(pthread_mutex_lock(&s->mutex));
        status = scene_await_release(s, 0, deadline);
    }
    return scene_settle(s, status, result);
}

static inline int scene_block(scene *s, int64_t timeout, tu_unit unit)
{
    void *result = NULL;
    int status;
    if (s->kind == SLEEP) {
        status = tu_sleep(timeout, unit);
    } else if (s->kind == JOIN) {
        status = tu_timed_join(s->holder, &result, timeout, unit);
    } else if (s->kind == LOCK) {
        status = tu_timed_lock(&s->mutex, timeout, unit);
    } else {
        const tu_deadline deadline = tu_deadline_after(timeout, unit);
        CHECK_OK(pthread_mutex_lock(&s->mutex));
        status = s->released ? 0 : tu_timed_wait(&s->cond, &s->mutex, timeout, unit);
        status = scene_await_release(s, status, deadline);
    }
    return scene_settle(s, status, result);
}

/* Blocks with nobody to end it, and checks that it timed out, but not early. */
static inline void scene_expire(scene *s, int64_t millis)
{
    const int64_t start = now();
    CHECK_EQ(scene_block(s, millis, TU_MILLISECONDS), scene_expiry(s));
    CHECK(now() - start >= millis * MILLISECOND);
}

static inline void scene_release(scene *s)
{
    CHECK_OK(sem_post(&s->release));
}

/* Joining here shows that a timeout or a cancellation left the holder joinable. */
static inline void scene_close(scene *s)
{
    scene_release(s);
    if (!s->holder_joined) {
        CHECK(finish_thread(s->holder) == s);
    }
    CHECK_OK(pthread_cond_destroy(&s->cond));
    CHECK_OK(pthread_mutex_destroy(&s->mutex));
    CHECK_OK(sem_destroy(&s->holding));
    CHECK_OK(sem_destroy(&s->release));
}

typedef struct {
    void *(*run)(void *);
    void *argument;
    sem_t started;
} launch;

static inline void *announce_and_run(void *argument)
{
    launch *l = (launch *)argument;
    void *(*run)(void *) = l->run;
    argument = l->argument;
    CHECK_OK(sem_post(&l->started));
    return run(argument);
}

/* Starts a thread, and returns once it has used no processor time for a while. One that spins
   meets the watchdog. */
static inline pthread_t start_until_idle(void *(*run)(void *), void *argument)
{
    launch l;
    clockid_t clock;
    int64_t before;
    l.run = run;
    l.argument = argument;
    CHECK_OK(sem_init(&l.started, 0, 0));
    const pthread_t thread = start_thread(announce_and_run, &l);
    await(&l.started);
    CHECK_OK(sem_destroy(&l.started));
    CHECK_OK(pthread_getcpuclockid(thread, &clock));
    do {
        before = read_clock(clock);
        pause_ms(20);
    } while (read_clock(clock) != before);
    return thread;
}

#endif
