// parse_duration and format_duration. Include <timeunit.hpp>.

#ifndef TIMEUNIT_TEXT_HPP
#define TIMEUNIT_TEXT_HPP

#include "casts.hpp"

#include <string>
#include <string_view>
#include <system_error>

namespace timeunit {

/// What parse_duration gives. It is true on success. Since 1.1.
struct parse_result {
    /// Zero after a failure.
    tu_duration value;
    /// EINVAL or ERANGE, with the cause in English and the byte at which it was found.
    std::error_code error;
    const char *message;
    std::size_t offset;

    explicit operator bool() const noexcept { return !error; }
};

namespace detail {

template <class Parse, class... Unit>
parse_result parse_with(Parse parse, std::string_view text, Unit... unit) noexcept
{
    tu_duration value{0, 0};
    tu_parse_error error{0, ""};
    const int code = parse(text.empty() ? "" : text.data(), text.size(), unit..., &value, &error);
    return {value, {code, std::generic_category()}, error.message, error.offset};
}

} // namespace detail

/// Reads a duration from text, as tu_duration_parse does. Since 1.1.
[[nodiscard]] inline parse_result parse_duration(std::string_view text) noexcept
{
    return detail::parse_with(tu_duration_parse, text);
}

/// Reads a duration from text, in which a number alone counts in `unit`. Since 1.1.
[[nodiscard]] inline parse_result parse_duration(std::string_view text, tu_unit unit) noexcept
{
    return detail::parse_with(tu_duration_parse_with_unit, text, unit);
}

/// Writes a duration as text. Bad input gives an empty string. Only the string's allocation can
/// throw. Since 1.1.
inline std::string format_duration(tu_duration duration, tu_style style = TU_STYLE_COMPACT)
{
    char text[TU_FORMAT_MAX];
    return tu_duration_format(duration, style, text, sizeof text) == 0 ? text : "";
}

/// Writes a std::chrono duration as text. Since 1.1.
template <class Rep, class Period>
std::string format_duration(std::chrono::duration<Rep, Period> duration,
                            tu_style style = TU_STYLE_COMPACT)
{
    return timeunit::format_duration(timeunit::to_duration(duration), style);
}

} // namespace timeunit

#endif
