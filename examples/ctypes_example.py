"""Calls timeunit from Python, using only the standard library."""

import ctypes

MILLISECONDS, MINUTES = 2, 4

timeunit = ctypes.CDLL("libtimeunit.so.1")
timeunit.tu_convert.argtypes = [ctypes.c_int64, ctypes.c_int, ctypes.c_int]
timeunit.tu_convert.restype = ctypes.c_int64
timeunit.tu_sleep.argtypes = [ctypes.c_int64, ctypes.c_int]

print("90 minutes are", timeunit.tu_convert(90, MINUTES, MILLISECONDS), "ms")
print("sleep returned", timeunit.tu_sleep(10, MILLISECONDS))
