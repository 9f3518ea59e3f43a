#pragma once

#include "measure.hpp"

#include <absl/time/civil_time.h>

#include <ctime>

/// One time from 1970 to 2040, in the type of each contender.
struct moment {
    tu_instant instant;
    tu_datetime datetime;
    std::tm fields;
    absl::CivilSecond civil;
};

inline moment any_moment(std::mt19937_64 &random)
{
    moment m;
    const auto seconds = static_cast<std::time_t>(random() % 2208988800);
    m.instant = {seconds, 0};
    require(tu_instant_to_datetime(m.instant, 0, &m.datetime) == 0 &&
            gmtime_r(&seconds, &m.fields));
    m.civil = absl::CivilSecond(1970) + seconds;
    return m;
}
