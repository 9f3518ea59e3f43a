-- Calls timeunit from LuaJIT. Pass the path of timeunit.cdef as the argument.
local ffi = require("ffi")

ffi.cdef(assert(io.open(arg[1])):read("*a"))
local timeunit = ffi.load("libtimeunit.so.1")

local millis = timeunit.tu_convert(90, "TU_MINUTES", "TU_MILLISECONDS")
print(("90 minutes are %d ms"):format(millis))
local deadline = timeunit.tu_deadline_after(10, "TU_MILLISECONDS")
print(("sleep returned %d"):format(timeunit.tu_sleep_until(deadline)))
