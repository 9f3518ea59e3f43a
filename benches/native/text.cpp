// Compact text, for amounts of 1 to 30 bits in each unit up to hours.
#include "measure.hpp"

#include <cstdlib>
#include <vector>

#ifdef HAVE_ABSEIL
#include <absl/time/time.h>
#endif

namespace {

struct sample {
    tu_duration duration;
    std::string text;
};

const std::vector<sample> samples = [] {
    std::vector<sample> all(16384);
    std::mt19937_64 random(1);
    for (sample &s : all) {
        const auto unit = static_cast<tu_unit>(random() % TU_DAYS);
        const auto amount = static_cast<int64_t>(random() >> (64 - 1 - random() % 30));
        char text[TU_FORMAT_MAX];
        if (tu_duration_of(amount, unit, &s.duration) != 0 ||
            tu_duration_format(s.duration, TU_STYLE_COMPACT, text, sizeof text) != 0) {
            std::abort();
        }
        s.text = text;
    }
    return all;
}();

/// `work` tells whether it got the right answer.
template <class Work>
void each(const std::string &name, Work work)
{
    measure("text/" + name, samples.size(), [=] {
        for (const sample &s : samples) {
            if (!work(s)) {
                std::abort();
            }
        }
    });
}

#ifdef HAVE_ABSEIL
absl::Duration to_abseil(tu_duration duration)
{
    return absl::Seconds(duration.seconds) + absl::Nanoseconds(duration.nanos);
}
#endif

const bool registered = [] {
    each("parse/timeunit", [](const sample &s) {
        tu_duration read;
        return tu_duration_parse(s.text.data(), s.text.size(), &read, nullptr) == 0 &&
               read.seconds == s.duration.seconds && read.nanos == s.duration.nanos;
    });
    each("format/timeunit", [](const sample &s) {
        char text[TU_FORMAT_MAX];
        return tu_duration_format(s.duration, TU_STYLE_COMPACT, text, sizeof text) == 0 &&
               text[0] == s.text[0];
    });
#ifdef HAVE_ABSEIL
    each("parse/abseil", [](const sample &s) {
        absl::Duration read;
        return absl::ParseDuration(s.text, &read) && read == to_abseil(s.duration);
    });
    each("format/abseil", [](const sample &s) {
        return absl::FormatDuration(to_abseil(s.duration))[0] == s.text[0];
    });
#endif
    return true;
}();

} // namespace
