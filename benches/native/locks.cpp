// Taking a free lock or semaphore, and releasing it.
#include "measure.hpp"

#include <thread>

namespace {

pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
pthread_rwlock_t rwlock = PTHREAD_RWLOCK_INITIALIZER;
sem_t semaphore;

template <auto Timed, auto Untimed, auto Release, class Object>
void contest(const std::string &name, Object *object)
{
    const auto repeat = [&](const char *which, auto take) {
        measure("lock/" + name + which, 1000, [=] {
            for (int round = 0; round < 1000; round++) {
                require(take() == 0 && Release(object) == 0);
            }
        });
    };
    repeat("/timed", [=] { return Timed(object, 1, TU_SECONDS); });
    repeat("/untimed", [=] { return Untimed(object); });
}

const bool registered = [] {
    // Until a process has had a second thread, glibc locks without an atomic instruction.
    std::thread([] {}).join();
    require(sem_init(&semaphore, 0, 1) == 0);
    contest<tu_timed_lock, pthread_mutex_lock, pthread_mutex_unlock>("mutex", &mutex);
    contest<tu_timed_read_lock, pthread_rwlock_rdlock, pthread_rwlock_unlock>("read", &rwlock);
    contest<tu_timed_write_lock, pthread_rwlock_wrlock, pthread_rwlock_unlock>("write", &rwlock);
    contest<tu_timed_acquire, sem_wait, sem_post>("semaphore", &semaphore);
    return true;
}();

} // namespace
