"""Changes the unit of a pyarrow duration column with nulls, without copying its input."""

import ctypes
import os

import pyarrow as pa

UNITS = {"ns": 0, "us": 1, "ms": 2, "s": 3}
ROUND_TRUNC = 0

convert_nullable = ctypes.CDLL("libtimeunit.so.1").tu_convert_array_nullable
pointer, size, enum = ctypes.c_void_p, ctypes.c_size_t, ctypes.c_uint32
convert_nullable.argtypes = [pointer, pointer, size, pointer, size, enum, enum, enum]


def convert(column: pa.Array, unit: str) -> pa.Array:
    """Returns a new column that shares the old one's bitmap. Raises OSError on overflow."""
    validity, values = column.buffers()
    # A bitmap can be sliced only at whole bytes, so the result keeps the rest of the offset.
    skipped, offset = divmod(column.offset, 8)
    bits = validity.slice(skipped) if validity else None
    out = pa.allocate_buffer(8 * (offset + len(column)))
    status = convert_nullable(
        values.address + 8 * column.offset,
        bits.address if bits else None,
        offset,
        out.address + 8 * offset,
        len(column),
        UNITS[column.type.unit],
        UNITS[unit],
        ROUND_TRUNC,
    )
    if status != 0:
        raise OSError(status, os.strerror(status))
    return pa.Array.from_buffers(pa.duration(unit), len(column), [bits, out], offset=offset)


# The null element hides a number that would overflow if it were present.
numbers = pa.array([0] * 11 + [1, 2**62, 3], pa.int64()).buffers()[1]
present = pa.array([True] * 12 + [False, True]).buffers()[1]
seconds = pa.Array.from_buffers(pa.duration("s"), 14, [present, numbers]).slice(11)
nanos = convert(seconds, "ns")
print("offset", seconds.offset, "-", nanos.cast(pa.int64()).to_pylist())
