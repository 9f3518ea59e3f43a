// This header remains so that programs which include it by name still compile. New code should
// include <timeunit.hpp>.

#include "durations.hpp"
#include "status.hpp"
#include "stops.hpp"
#include "timeouts.hpp"
