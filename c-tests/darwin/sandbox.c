/* A join on a macOS that refuses to tell whether a thread has ended. */
#include "../support/scene.h"

extern int proc_pidinfo_refusal;

static void a_refusal_is_an_error_and_leaves_the_thread_joinable(void)
{
    /* With ESRCH, the sandbox says of every thread that it has ended. */
    const int refusals[][2] = {{EPERM, EPERM}, {EINTR, ENOTSUP}, {ESRCH, ENOTSUP}};
    for (size_t index = 0; index < COUNT(refusals); index++) {
        scene s;
        scene_open(&s, JOIN);
        proc_pidinfo_refusal = refusals[index][0];
        errno = EDOM;
        CHECK_EQ(scene_block(&s, 0, TU_HOURS), refusals[index][1]);
        CHECK_EQ(scene_block(&s, 1, TU_HOURS), refusals[index][1]);
        CHECK_EQ(errno, EDOM);
        scene_close(&s);
    }
}

static void a_join_without_a_timeout_needs_no_such_call(void)
{
    scene s;
    scene_open(&s, JOIN);
    proc_pidinfo_refusal = EPERM;
    scene_release(&s);
    CHECK_OK(scene_block(&s, INT64_MAX, TU_HOURS));
    scene_close(&s);
}

RUN_TESTS(TEST_BOTH_WAYS(a_refusal_is_an_error_and_leaves_the_thread_joinable),
          TEST(a_join_without_a_timeout_needs_no_such_call))
