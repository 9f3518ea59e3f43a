// saturating_cast and to_duration. Include <timeunit.hpp>.

#ifndef TIMEUNIT_CASTS_HPP
#define TIMEUNIT_CASTS_HPP

#include "../timeunit.h"
#include "wide_number.hpp"

#include <chrono>
#include <cstdint>
#include <limits>
#include <ratio>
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

template <class To>
constexpr To saturate(bool positive, std::uint64_t size) noexcept
{
    static_assert(sizeof(To) <= 8, "counts have at most 64 bits");
    const To limit = positive ? (std::numeric_limits<To>::max)() : (std::numeric_limits<To>::min)();
    return size > magnitude(limit) ? limit : static_cast<To>(positive ? size : 0 - size);
}

// `size` and `part` of one more, in steps of 1 / Ratio::num, times the ratio.
template <class To, class Ratio>
constexpr To scale(bool positive, std::uint64_t size, std::uint64_t part, rounding mode) noexcept
{
    constexpr auto num = static_cast<std::uint64_t>(Ratio::num);
    constexpr auto den = static_cast<std::uint64_t>(Ratio::den);
    const bool raises = mode == rounding::up && positive;
    if constexpr (den <= UINT64_MAX / num) {
        // Whole and rest apart, so that nothing overflows on the way to a result that fits.
        const std::uint64_t whole = size / den;
        const std::uint64_t rest = size % den * num + part;
        const std::uint64_t extra = rest / den + (raises && rest % den != 0);
        const bool fits = whole <= UINT64_MAX / num && extra <= UINT64_MAX - whole * num;
        return saturate<To>(positive, fits ? whole * num + extra : UINT64_MAX);
    } else {
        wide_number exact(size);
        exact.multiply(num);
        exact.add(part);
        const bool has_rest = exact.divide_whole(den) != 0;
        exact.add(raises && has_rest);
        return saturate<To>(positive, exact.whole());
    }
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

// Below this power of two, a Real holds every whole number.
template <class Real>
constexpr int precise_bits =
    std::numeric_limits<Real>::digits < 62 ? std::numeric_limits<Real>::digits : 62;

// Whether multiplying a Real by the ratio rounds only once.
template <class Real, class Ratio>
constexpr bool rounds_once() noexcept
{
    std::intmax_t odd = Ratio::num == 1 ? Ratio::den : Ratio::num;
    while (odd % 2 == 0) {
        odd /= 2;
    }
    return (Ratio::num == 1 || Ratio::den == 1) && odd >> precise_bits<Real> == 0;
}

// `count` times the ratio, toward zero. `usual` is what duration_cast makes of it. That stands
// where it reaches the next whole number, so that 0.3 s are 300 ms, but not where it has lost
// digits.
template <class To, class Ratio, class Real>
constexpr To truncate(Real count, Real usual) noexcept
{
    constexpr auto precise = static_cast<Real>(std::uint64_t{1} << precise_bits<Real>);
    const To rounded = to_integer<To>(usual, rounding::toward_zero);
    const bool positive = count > 0;
    if ((rounds_once<Real, Ratio>() && -precise < usual && usual < precise) ||
        !(positive || count < 0)) {
        return rounded;
    }
    wide_number exact = wide_number::of(positive ? count : -count);
    exact.multiply(Ratio::num);
    exact.divide(Ratio::den);
    const bool is_next = exact.has_fraction() && magnitude(rounded) > exact.whole() &&
                         magnitude(rounded) - exact.whole() == 1;
    return is_next ? rounded : saturate<To>(positive, exact.whole());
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
        // A timeout must not fall short, so it takes all the precision there is.
        using wide = std::chrono::duration<long double, typename To::period>;
        using same = std::chrono::duration<Rep, typename To::period>;
        return To(mode == rounding::up
                      ? to_integer<rep>(wide(duration).count(), mode)
                      : detail::truncate<rep, ratio>(count, same(duration).count()));
    } else {
        return To(scale<rep, ratio>(count > 0, magnitude(count), 0, mode));
    }
}

constexpr std::int32_t billion = 1000000000;

constexpr bool is_valid(tu_duration duration) noexcept
{
    return duration.nanos >= 0 && duration.nanos < billion;
}

// The number of the tu_unit with that period, or -1.
template <class Period>
constexpr int unit_of = std::ratio_equal_v<Period, std::nano>           ? 0
                        : std::ratio_equal_v<Period, std::micro>        ? 1
                        : std::ratio_equal_v<Period, std::milli>        ? 2
                        : std::ratio_equal_v<Period, std::ratio<1>>     ? 3
                        : std::ratio_equal_v<Period, std::ratio<60>>    ? 4
                        : std::ratio_equal_v<Period, std::ratio<3600>>  ? 5
                        : std::ratio_equal_v<Period, std::ratio<86400>> ? 6
                                                                        : -1;

constexpr bool is_surely_run_time() noexcept
{
#if (defined(__clang__) ? __clang_major__ >= 9 : defined(__GNUC__) && __GNUC__ >= 9) ||            \
    (defined(_MSC_VER) && _MSC_VER >= 1925)
    return !__builtin_is_constant_evaluated();
#else
    return false;
#endif
}

// From its size. It stops at the longest and the most negative.
constexpr tu_duration with_sign(bool positive, std::uint64_t seconds, std::uint64_t nanos) noexcept
{
    if (seconds > magnitude(INT64_MAX)) {
        return positive ? tu_duration{INT64_MAX, billion - 1} : tu_duration{INT64_MIN, 0};
    }
    const tu_duration size{static_cast<std::int64_t>(seconds), static_cast<std::int32_t>(nanos)};
    return positive     ? size
           : nanos == 0 ? tu_duration{-size.seconds, 0}
                        : tu_duration{-size.seconds - 1, billion - size.nanos};
}

template <class Period>
constexpr tu_duration from_wide_count(bool positive, wide_number count, bool to_nearest) noexcept
{
    count.multiply(Period::num);
    count.multiply(billion);
    count.divide(Period::den);
    count.add(to_nearest && count.is_nearer_the_next());
    const std::uint64_t nanos = count.divide_whole(billion);
    return with_sign(positive, count.whole(), nanos);
}

} // namespace detail

/// Converts a duration as duration_cast does, but cannot overflow: it truncates toward zero and
/// stops at To::min() and To::max(). To has an integer count. A NaN gives zero. A floating-point
/// count is truncated exactly, unless duration_cast rounds it up to the next whole number: 0.3 s
/// are 300 ms.
template <class To, class Rep, class Period>
constexpr To saturating_cast(std::chrono::duration<Rep, Period> duration) noexcept
{
    return detail::cast<To>(duration, detail::rounding::toward_zero);
}

/// Converts a tu_duration to a std::chrono duration, truncating and saturating. A bad one gives
/// zero. Since 1.1.
template <class To>
constexpr To saturating_cast(tu_duration duration) noexcept
{
    using rep = typename To::rep;
    using ratio = std::ratio_divide<std::ratio<1>, typename To::period>;
    static_assert(std::is_integral_v<rep>, "use tu_duration_to_double for a floating-point result");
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

/// Converts a std::chrono duration to a tu_duration, and stops at the longest and the most
/// negative. An integer count is truncated toward zero. A floating-point one gives the nearest
/// nanosecond, the even one in a tie, or zero for a NaN. Since 1.1.
template <class Rep, class Period>
constexpr tu_duration to_duration(std::chrono::duration<Rep, Period> duration) noexcept
{
    using period = typename Period::type;
    const Rep count = duration.count();
    const bool positive = count > 0;
    if constexpr (std::is_floating_point_v<Rep>) {
        if (sizeof(Rep) <= sizeof(double) && detail::unit_of<period> >= 0 &&
            detail::is_surely_run_time()) {
            // The library gives the same, and sooner.
            const auto unit = static_cast<tu_unit>(detail::unit_of<period>);
            tu_duration nearest{0, 0};
            const int code = tu_duration_of_double(static_cast<double>(count), unit, &nearest);
            return code == ERANGE ? detail::with_sign(positive, UINT64_MAX, 0) : nearest;
        }
        if (!positive && !(count < 0)) {
            return {0, 0};
        }
        const auto size = detail::wide_number::of(positive ? count : -count);
        return detail::from_wide_count<period>(positive, size, true);
    } else {
        constexpr auto mode = detail::rounding::toward_zero;
        constexpr auto num = static_cast<std::uint64_t>(period::num),
                       den = static_cast<std::uint64_t>(period::den);
        const std::uint64_t size = detail::magnitude(count);
        if constexpr (den > UINT64_MAX / num) {
            return detail::from_wide_count<period>(positive, detail::wide_number(size), false);
        } else {
            const auto seconds = detail::scale<std::uint64_t, period>(true, size, 0, mode);
            const auto nanos =
                detail::scale<std::uint64_t, std::ratio<detail::billion, period::den>>(
                    true, size % den * num % den, 0, mode);
            return detail::with_sign(positive, seconds, nanos);
        }
    }
}

} // namespace timeunit

#endif
