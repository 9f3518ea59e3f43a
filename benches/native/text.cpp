// Measures parsing and formatting, for amounts of 1 to 30 bits in each unit up to hours. Abseil
// supports only the compact style.
#include "measure.hpp"

#include <absl/strings/str_format.h>
#include <absl/time/time.h>

#include <cinttypes>
#include <cstdio>

namespace {

struct sample {
    tu_duration duration;
    std::string compact, words, iso, clock;
};

std::string written(tu_duration duration, tu_style style)
{
    char text[TU_FORMAT_MAX];
    require(tu_duration_format(duration, style, text, sizeof text) == 0);
    return text;
}

std::string as_clock(tu_duration d)
{
    return absl::StrFormat("%02d:%02d:%02d", d.seconds / 3600, d.seconds / 60 % 60,
                           d.seconds % 60) +
           (d.nanos != 0 ? absl::StrFormat(".%09d", d.nanos) : "");
}

const auto samples = samples_of([](std::mt19937_64 &random) {
    const auto unit = static_cast<tu_unit>(random() % TU_DAYS);
    const auto bits = 1 + random() % 30;
    tu_duration d;
    require(tu_duration_of(static_cast<int64_t>(random() >> (64 - bits)), unit, &d) == 0);
    return sample{d, written(d, TU_STYLE_COMPACT), written(d, TU_STYLE_WORDS),
                  written(d, TU_STYLE_ISO), as_clock(d)};
});

absl::Duration to_abseil(tu_duration duration)
{
    return absl::Seconds(duration.seconds) + absl::Nanoseconds(duration.nanos);
}

void parse(const std::string &name, std::string sample::*form)
{
    measure_each("text/parse/" + name, samples, [=](const sample &s) {
        tu_duration read;
        require(tu_duration_parse((s.*form).data(), (s.*form).size(), &read, nullptr) == 0);
        require(read.seconds == s.duration.seconds && read.nanos == s.duration.nanos);
        return read.nanos;
    });
}

const bool registered = [] {
    parse("compact", &sample::compact);
    parse("words", &sample::words);
    parse("iso", &sample::iso);
    parse("clock", &sample::clock);
    measure_each("text/parse/abseil", samples, [](const sample &s) {
        absl::Duration read;
        require(absl::ParseDuration(s.compact, &read) && read == to_abseil(s.duration));
        return true;
    });
    measure_each("text/format/timeunit", samples, [](const sample &s) {
        char text[TU_FORMAT_MAX];
        require(tu_duration_format(s.duration, TU_STYLE_COMPACT, text, sizeof text) == 0);
        return text[0];
    });
    measure_each("text/format/abseil", samples,
                 [](const sample &s) { return absl::FormatDuration(to_abseil(s.duration))[0]; });
    measure_each("text/format_clock/timeunit", samples, [](const sample &s) {
        char text[TU_FORMAT_MAX];
        require(tu_duration_format_clock(s.duration, 3, text, sizeof text) == 0);
        return text[0];
    });
    measure_each("text/format_clock/snprintf", samples, [](const sample &s) {
        char text[TU_FORMAT_MAX];
        const int64_t seconds = s.duration.seconds;
        require(std::snprintf(text, sizeof text, "%02" PRId64 ":%02d:%02d.%03d", seconds / 3600,
                              static_cast<int>(seconds / 60 % 60), static_cast<int>(seconds % 60),
                              s.duration.nanos / 1000000) > 0);
        return text[0];
    });
    return true;
}();

} // namespace
