/* Ctrl-C ends both a libuv loop and a sleeping thread, through one stop token (tu_stop). When a
   stop is requested, the token wakes the thread and writes to a pipe that the loop watches.
   cc libuv_example.c $(pkg-config --cflags --libs timeunit libuv) */
#include <signal.h>
#include <stdio.h>
#include <timeunit.h>
#include <unistd.h>
#include <uv.h>

static tu_stop stop = TU_STOP_INIT;

static void on_interrupt(int number)
{
    (void)number;
    tu_stop_request_from_signal(&stop);
}

static void on_stop(uv_poll_t *watcher, int status, int events)
{
    (void)events;
    puts(status == 0 && tu_stop_requested(&stop) ? "the loop stopped" : "the loop failed");
    /* Closing the loop's last handle makes uv_run return. */
    uv_close((uv_handle_t *)watcher, NULL);
}

static void work(void *status)
{
    *(int *)status = tu_sleep_until_or_stop(tu_deadline_never(), &stop);
}

int main(void)
{
    int ends[2], status;
    uv_loop_t loop;
    uv_poll_t watcher;
    uv_thread_t worker;
    if (pipe(ends) != 0 || tu_stop_notify_fd(&stop, ends[1]) != 0 || uv_loop_init(&loop) != 0 ||
        uv_poll_init(&loop, &watcher, ends[0]) != 0 ||
        uv_poll_start(&watcher, UV_READABLE, on_stop) != 0 ||
        uv_thread_create(&worker, work, &status) != 0 || signal(SIGINT, on_interrupt) == SIG_ERR) {
        return 1;
    }
    puts("press Ctrl-C");
    fflush(stdout);
    if (uv_run(&loop, UV_RUN_DEFAULT) != 0 || uv_thread_join(&worker) != 0) {
        return 1;
    }
    puts(status == ECANCELED ? "the worker stopped" : "the worker failed");

    /* Detach the pipe from the stop token before closing either end of it. */
    return tu_stop_notify_fd(&stop, -1) != 0 || close(ends[0]) != 0 || close(ends[1]) != 0 ||
           uv_loop_close(&loop) != 0;
}
