// A path that programs may name. What it gave is in these. Include <timeunit.hpp>.

#include "durations.hpp"
#include "status.hpp"
#include "stops.hpp"
#include "timeouts.hpp"
