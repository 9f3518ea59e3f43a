// Runs tests one after another under a watchdog, using only standard C++. The programs named
// portable_* use this header, and they are the ones that MSVC builds.
#ifndef PORTABLE_HPP
#define PORTABLE_HPP

#include "checks.h"

#include <chrono>
#include <future>
#include <thread>

#define RUN_TESTS(...)                                                                             \
    int main()                                                                                     \
    {                                                                                              \
        const test_case tests[] = {__VA_ARGS__};                                                   \
        for (const test_case &test : tests) {                                                      \
            std::future<void> run = std::async(std::launch::async, test.run);                      \
            const auto state = run.wait_for(std::chrono::seconds(WATCHDOG_SECONDS));               \
            CHECK_TEXT(state == std::future_status::ready ? test.name : "hung", test.name);        \
            run.get();                                                                             \
            printf("ok %s\n", test.name);                                                          \
        }                                                                                          \
    }

#endif
