"""Changes the unit of a numpy timedelta64 column in place, and reports overflow."""

import ctypes
import errno
import os

import numpy as np
from numpy.typing import NDArray

UNITS = {"ns": 0, "us": 1, "ms": 2, "s": 3, "m": 4, "h": 5, "D": 6}
ROUND_FLOOR = 1  # numpy also rounds down.

timeunit = ctypes.CDLL("libtimeunit.so.1")
int64s = np.ctypeslib.ndpointer(np.int64, flags=("C_CONTIGUOUS", "WRITEABLE"))
timeunit.tu_convert_array_nat.argtypes = [int64s, int64s, ctypes.c_size_t, *[ctypes.c_int] * 3]


def convert(column: NDArray[np.timedelta64], unit: str) -> tuple[NDArray[np.timedelta64], bool]:
    """Returns a view of the same memory in the new unit, and whether any value saturated.

    Do not use `column` afterwards: its numbers have changed, but it still has the old unit.
    """
    old_unit, step = np.datetime_data(column.dtype)
    if step != 1 or not column.dtype.isnative:
        raise ValueError(f"cannot convert {column.dtype}")
    counts = column.view(np.int64)
    status = timeunit.tu_convert_array_nat(
        counts, counts, counts.size, UNITS[old_unit], UNITS[unit], ROUND_FLOOR
    )
    if status not in (0, errno.ERANGE):
        raise OSError(status, os.strerror(status))
    return counts.view(f"timedelta64[{unit}]"), status == errno.ERANGE


days = np.array([1, "NaT", 106752], dtype="timedelta64[D]")
print("numpy:   ", days.astype("timedelta64[ns]"))
nanos, saturated = convert(days, "ns")
print("timeunit:", nanos)
print("overflow reported:", saturated, "- copied:", not np.shares_memory(days, nanos))
