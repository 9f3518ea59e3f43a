// What every wait gives. Include <timeunit.hpp>.

#ifndef TIMEUNIT_STATUS_HPP
#define TIMEUNIT_STATUS_HPP

#include "../timeunit.h"

#include <system_error>

namespace timeunit {

/// How a wait ended. It is true on success.
class status {
public:
    constexpr explicit status(int code) noexcept : code_(code) {}

    constexpr explicit operator bool() const noexcept { return code_ == 0; }
    constexpr bool timed_out() const noexcept { return code_ == ETIMEDOUT; }
    /// Since 1.1.
    constexpr bool stopped() const noexcept { return code_ == ECANCELED; }
    /// What the C function returned: 0, ETIMEDOUT, ECANCELED or an error from pthreads.
    std::error_code error() const noexcept { return {code_, std::generic_category()}; }

private:
    int code_;
};

} // namespace timeunit

#endif
