"""Calls timeunit through cffi, for a sleep that Ctrl-C ends. Pass the path of timeunit.cdef."""

import errno
import sys
import threading
from pathlib import Path

from cffi import FFI

ffi = FFI()
ffi.cdef(Path(sys.argv[1]).read_text())
timeunit = ffi.dlopen("libtimeunit.so.1")

print("90 minutes are", timeunit.tu_to_millis(90, timeunit.TU_MINUTES), "ms")

# A stop token lets one thread end another's wait. cffi fills it with zeros, which initialises it.
stop = ffi.new("tu_stop *")
woke = threading.Event()


def sleep() -> None:
    status = timeunit.tu_sleep_until_or_stop(timeunit.tu_deadline_after(1, timeunit.TU_HOURS), stop)
    print("sleep returned", errno.errorcode.get(status, status))
    woke.set()


# Python handles signals only in its main thread, and never during a call into C. So the sleep runs
# in another thread.
try:
    threading.Thread(target=sleep).start()
    print("sleeping for an hour, or until Ctrl-C", flush=True)
    woke.wait()
except KeyboardInterrupt:
    timeunit.tu_stop_request(stop)
