// Exact arithmetic for the conversions that 64 bits cannot hold. Include <timeunit.hpp>.

#ifndef TIMEUNIT_WIDE_NUMBER_HPP
#define TIMEUNIT_WIDE_NUMBER_HPP

#include <cstdint>

namespace timeunit::detail {

// A number from zero up, with 256 bits on each side of the point. That holds any count that is
// neither far too large for a duration nor far too small, times a period and a billion.
class wide_number {
public:
    constexpr explicit wide_number(std::uint64_t whole) noexcept { add(whole); }

    // For a floating-point number above zero. Multiplying by a power of two is exact.
    template <class Real>
    static constexpr wide_number of(Real value) noexcept
    {
        constexpr auto base = static_cast<Real>(std::uint64_t{1} << 32);
        wide_number number(0);
        int place = point;
        for (; value >= base; value /= base) {
            if (++place == point + 5) {
                // From 2^160 on, and for an infinity, it only matters that it is too large.
                number.digits_[place] = 1;
                return number;
            }
        }
        for (; place >= 0 && value > 0; place--) {
            number.digits_[place] = static_cast<std::uint32_t>(value);
            value = (value - static_cast<Real>(number.digits_[place])) * base;
        }
        return number;
    }

    constexpr void add(std::uint64_t whole) noexcept
    {
        for (int place = point; place < places && whole != 0; place++) {
            const std::uint64_t sum = digits_[place] + low(whole);
            digits_[place] = static_cast<std::uint32_t>(sum);
            whole = (whole >> 32) + (sum >> 32);
        }
    }

    constexpr void multiply(std::uint64_t factor) noexcept
    {
        std::uint64_t carry = 0;
        for (std::uint32_t &digit : digits_) {
            const std::uint64_t product = digit * low(factor) + low(carry);
            carry = digit * (factor >> 32) + (carry >> 32) + (product >> 32);
            digit = static_cast<std::uint32_t>(product);
        }
    }

    // The divisor is below 2^63, like any period's.
    constexpr void divide(std::uint64_t divisor) noexcept
    {
        is_cut_off_ = divide_down_to(0, divisor) != 0 || is_cut_off_;
    }

    // Divides the whole part, and gives the remainder.
    constexpr std::uint64_t divide_whole(std::uint64_t divisor) noexcept
    {
        return divide_down_to(point, divisor);
    }

    // It stops at UINT64_MAX.
    constexpr std::uint64_t whole() const noexcept
    {
        return has_any(point + 2, places)
                   ? UINT64_MAX
                   : std::uint64_t{digits_[point + 1]} << 32 | digits_[point];
    }

    constexpr bool has_fraction() const noexcept { return is_cut_off_ || has_any(0, point); }

    // Whether the nearest whole number is the next one. A tie goes to the even one.
    constexpr bool is_nearer_the_next() const noexcept
    {
        const std::uint32_t half = 0x80000000, first = digits_[point - 1];
        return first > half ||
               (first == half && (is_cut_off_ || has_any(0, point - 1) || digits_[point] % 2 != 0));
    }

private:
    static constexpr int places = 16, point = 8;

    static constexpr std::uint64_t low(std::uint64_t bits) noexcept { return bits & UINT32_MAX; }

    constexpr bool has_any(int from, int to) const noexcept
    {
        while (from < to && digits_[from] == 0) {
            from++;
        }
        return from < to;
    }

    constexpr std::uint64_t divide_down_to(int last, std::uint64_t divisor) noexcept
    {
        // Beside the remainder of a large divisor there is room for one bit at a time.
        const int step = divisor <= UINT32_MAX ? 32 : 1;
        std::uint64_t rest = 0;
        for (int place = places - 1; place >= last; place--) {
            std::uint64_t quotient = 0;
            for (int done = 0; done < 32; done += step) {
                rest = rest << step | low(std::uint64_t{digits_[place]} << done) >> (32 - step);
                quotient = quotient << step | rest / divisor;
                rest %= divisor;
            }
            digits_[place] = static_cast<std::uint32_t>(quotient);
        }
        return rest;
    }

    // The least significant first.
    std::uint32_t digits_[places] = {};
    bool is_cut_off_ = false;
};

} // namespace timeunit::detail

#endif
