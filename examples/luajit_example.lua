-- timeunit from LuaJIT.
local ffi = require("ffi")

ffi.cdef([[
typedef enum { TU_NANOSECONDS, TU_MICROSECONDS, TU_MILLISECONDS, TU_SECONDS,
               TU_MINUTES, TU_HOURS, TU_DAYS } tu_unit;
typedef struct { int64_t nanos; } tu_deadline;
int64_t tu_convert(int64_t value, tu_unit from, tu_unit to);
tu_deadline tu_deadline_after(int64_t timeout, tu_unit unit);
int tu_sleep_until(tu_deadline deadline);
]])
local timeunit = ffi.load("libtimeunit.so.1")

local millis = timeunit.tu_convert(90, "TU_MINUTES", "TU_MILLISECONDS")
print(("90 minutes are %d ms"):format(millis))
local deadline = timeunit.tu_deadline_after(10, "TU_MILLISECONDS")
print(("sleep gave %d"):format(timeunit.tu_sleep_until(deadline)))
