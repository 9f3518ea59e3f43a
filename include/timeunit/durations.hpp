// std::chrono durations, tu_duration and text. Include <timeunit.hpp>.

#ifndef TIMEUNIT_DURATIONS_HPP
#define TIMEUNIT_DURATIONS_HPP

#include "../timeunit.h"

#include <chrono>
#include <cstdint>
#include <limits>
#include <ratio>
#include <string>
#include <string_view>
#include <system_error>
#include <type_traits>

namespace timeunit {
namespace detail {

enum class rounding { toward_zero, up };

template <class Rep>
constexpr std::uint64_t magnitude(Rep value) noexcept
{
    static_assert(sizeof(Rep) <= 8, "counts have at most 64 bits");
    const auto bits = static_cast<std::uint64_t>(value);
    return value > 0 ? bits : 0 - bits;
}

// `size` and `part` of one more, in steps of 1 / Ratio::num, times the ratio.
template <class To, class Ratio>
constexpr To scale(bool positive, std::uint64_t size, std::uint64_t part, rounding mode) noexcept
{
    static_assert(sizeof(To) <= 8, "counts have at most 64 bits");
    constexpr auto num = static_cast<std::uint64_t>(Ratio::num);
    constexpr auto den = static_cast<std::uint64_t>(Ratio::den);
    static_assert(den - 1 <= UINT64_MAX / num, "the ratio of the two periods is too complex");

    const To limit = positive ? (std::numeric_limits<To>::max)() : (std::numeric_limits<To>::min)();
    // Whole and rest apart, so that nothing overflows on the way to a result that fits.
    const std::uint64_t whole = size / den;
    const std::uint64_t rest = size % den * num + part;
    const bool raise = mode == rounding::up && positive && rest % den != 0;
    const std::uint64_t extra = rest / den + raise;
    if (whole > magnitude(limit) / num || extra > magnitude(limit) - whole * num) {
        return limit;
    }
    const std::uint64_t scaled = whole * num + extra;
    return static_cast<To>(positive ? scaled : 0 - scaled);
}

template <class To, class Real>
constexpr To to_integer(Real value, rounding mode) noexcept
{
    constexpr To highest = (std::numeric_limits<To>::max)(),
                 lowest = (std::numeric_limits<To>::min)();
    if (value >= static_cast<Real>(highest)) {
        return highest;
    }
    if (value > static_cast<Real>(lowest)) {
        const auto whole = static_cast<To>(value);
        const bool raise = mode == rounding::up && static_cast<Real>(whole) < value;
        return raise ? static_cast<To>(whole + 1) : whole;
    }
    return value < 0 ? lowest : To{0}; // NaN is neither.
}

template <class To, class Rep, class Period>
constexpr To cast(std::chrono::duration<Rep, Period> duration, rounding mode) noexcept
{
    using rep = typename To::rep;
    using ratio = std::ratio_divide<Period, typename To::period>;
    static_assert(std::is_integral_v<rep>, "use duration_cast for a floating-point result");
    const Rep count = duration.count();
    if constexpr (std::is_floating_point_v<Rep>) {
        // From here on the product might overflow, and the result fits no integer.
        constexpr Rep huge = (std::numeric_limits<Rep>::max)() / 2 / static_cast<Rep>(ratio::num);
        if (count > huge || count < -huge) {
            return To(to_integer<rep>(count, mode));
        }
        // A timeout must not fall short, so it takes all the precision there is. A cast has the
        // arithmetic of duration_cast, in which 0.3 s are 300 ms.
        using wide = std::chrono::duration<long double, typename To::period>;
        using same = std::chrono::duration<Rep, typename To::period>;
        return To(mode == rounding::up ? to_integer<rep>(wide(duration).count(), mode)
                                       : to_integer<rep>(same(duration).count(), mode));
    } else {
        return To(scale<rep, ratio>(count > 0, magnitude(count), 0, mode));
    }
}

constexpr std::int32_t billion = 1000000000;

constexpr bool is_valid(tu_duration duration) noexcept
{
    return duration.nanos >= 0 && duration.nanos < billion;
}

template <class Period>
constexpr tu_unit unit_or_seconds() noexcept
{
    return std::ratio_equal_v<Period, std::nano>           ? TU_NANOSECONDS
           : std::ratio_equal_v<Period, std::micro>        ? TU_MICROSECONDS
           : std::ratio_equal_v<Period, std::milli>        ? TU_MILLISECONDS
           : std::ratio_equal_v<Period, std::ratio<60>>    ? TU_MINUTES
           : std::ratio_equal_v<Period, std::ratio<3600>>  ? TU_HOURS
           : std::ratio_equal_v<Period, std::ratio<86400>> ? TU_DAYS
                                                           : TU_SECONDS;
}

} // namespace detail

/// duration_cast that cannot overflow: it truncates toward zero and stops at To::min() and
/// To::max(), like tu_convert. To has an integer count. A NaN gives zero.
template <class To, class Rep, class Period>
constexpr To saturating_cast(std::chrono::duration<Rep, Period> duration) noexcept
{
    return detail::cast<To>(duration, detail::rounding::toward_zero);
}

/// The same from a tu_duration. A bad one gives zero. Since 1.1.
template <class To>
constexpr To saturating_cast(tu_duration duration) noexcept
{
    using rep = typename To::rep;
    using ratio = std::ratio_divide<std::ratio<1>, typename To::period>;
    static_assert(std::is_integral_v<rep>, "use tu_duration_to_double for a floating-point result");
    static_assert(ratio::den <= INTMAX_MAX / ratio::num, "the period is too complex");
    if (!detail::is_valid(duration)) {
        return To(0);
    }
    constexpr auto mode = detail::rounding::toward_zero;
    const bool borrows = duration.seconds < 0 && duration.nanos > 0;
    const std::uint64_t seconds = detail::magnitude(duration.seconds + borrows);
    const std::uint64_t nanos =
        detail::magnitude(borrows ? detail::billion - duration.nanos : duration.nanos);
    const auto part =
        detail::scale<std::uint64_t, std::ratio<ratio::num, detail::billion>>(true, nanos, 0, mode);
    return To(detail::scale<rep, ratio>(duration.seconds >= 0, seconds, part, mode));
}

/// The other way. It stops at the longest and the most negative tu_duration. An integer count is
/// truncated toward zero; a floating-point one gives the nearest nanosecond, or zero for a NaN.
/// Since 1.1.
template <class Rep, class Period>
constexpr tu_duration to_duration(std::chrono::duration<Rep, Period> duration) noexcept
{
    const bool positive = duration.count() > 0;
    const tu_duration limit =
        positive ? tu_duration{INT64_MAX, detail::billion - 1} : tu_duration{INT64_MIN, 0};
    if constexpr (std::is_floating_point_v<Rep>) {
        constexpr tu_unit unit = detail::unit_or_seconds<Period>();
        using amount =
            std::chrono::duration<double,
                                  std::conditional_t<unit == TU_SECONDS, std::ratio<1>, Period>>;
        tu_duration nearest{0, 0};
        return tu_duration_of_double(amount(duration).count(), unit, &nearest) == ERANGE ? limit
                                                                                         : nearest;
    } else {
        constexpr auto mode = detail::rounding::toward_zero;
        constexpr auto num = static_cast<std::uint64_t>(Period::num),
                       den = static_cast<std::uint64_t>(Period::den);
        const std::uint64_t size = detail::magnitude(duration.count());
        const auto whole = detail::scale<std::uint64_t, Period>(true, size, 0, mode);
        if (whole > detail::magnitude(INT64_MAX)) {
            return limit;
        }
        const auto seconds = static_cast<std::int64_t>(whole);
        const auto nanos = detail::scale<std::int32_t, std::ratio<detail::billion, Period::den>>(
            true, size % den * num % den, 0, mode);
        return positive     ? tu_duration{seconds, nanos}
               : nanos == 0 ? tu_duration{-seconds, 0}
                            : tu_duration{-seconds - 1, detail::billion - nanos};
    }
}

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

/// tu_duration_parse. Since 1.1.
[[nodiscard]] inline parse_result parse_duration(std::string_view text) noexcept
{
    return detail::parse_with(tu_duration_parse, text);
}

/// tu_duration_parse_with_unit: a number alone counts in `unit`. Since 1.1.
[[nodiscard]] inline parse_result parse_duration(std::string_view text, tu_unit unit) noexcept
{
    return detail::parse_with(tu_duration_parse_with_unit, text, unit);
}

/// tu_duration_format. Bad input gives an empty string. Only the string's allocation can throw.
/// Since 1.1.
inline std::string format_duration(tu_duration duration, tu_style style = TU_STYLE_COMPACT)
{
    char text[TU_FORMAT_MAX];
    return tu_duration_format(duration, style, text, sizeof text) == 0 ? text : "";
}

template <class Rep, class Period>
std::string format_duration(std::chrono::duration<Rep, Period> duration,
                            tu_style style = TU_STYLE_COMPACT)
{
    return timeunit::format_duration(timeunit::to_duration(duration), style);
}

} // namespace timeunit

#endif
