"""Builds the library and the contenders, and times them. Times are nanoseconds for one value."""

import ctypes
import json
import os
import re
import shutil
import subprocess
import sys
import timeit
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pyarrow as pa

ROOT = Path(__file__).resolve().parent.parent
WORK = ROOT / "target" / "bench"
KERNEL_OPTIONS = {
    "avx512": [],
    "avx2": ["-DTIMEUNIT_AVX512=OFF"],
}
COMPILERS = ["g++", "clang++-22" if shutil.which("clang++-22") else "clang++"]
COUNTERS = [
    *("clockwait", "plain", "stoppable", "notification", "locked", "sleep", "wait"),
    *("precise", "lock", "default", "second"),
]
PYTHON_VALUES = 32768


@dataclass
class Results:
    figures: dict[str, float] = field(default_factory=dict)
    missing: list[str] = field(default_factory=list)

    def keep_best(self, name: str, time: float) -> None:
        self.figures[name] = min(time, self.figures.get(name, time))


def run(*command: str | Path, library: Path | None = None) -> str:
    search_path = {"LD_LIBRARY_PATH": str(library)} if library else {}
    done = subprocess.run(command, env=os.environ | search_path, capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def install(kernel: str) -> Path:
    """Installs a library whose best array kernel is `kernel`, and returns its directory."""
    build, prefix = WORK / f"build-{kernel}", WORK / kernel
    options = ["-DBUILD_TESTING=OFF", "-DCMAKE_INSTALL_LIBDIR=lib", *KERNEL_OPTIONS[kernel]]
    run("cmake", "-S", ROOT, "-B", build, *options)
    run("cmake", "--build", build)
    run("cmake", "--install", build, "--prefix", prefix)
    return prefix / "lib"


def build_native(library: Path, compiler: str) -> None:
    source, build = ROOT / "benches" / "native", WORK / compiler
    options = [f"-DCMAKE_PREFIX_PATH={library.parent}", f"-DCMAKE_CXX_COMPILER={compiler}"]
    run("cmake", "--fresh", "-S", source, "-B", build, *options)
    run("cmake", "--build", build, "--parallel", "2")


def time_native(
    results: Results,
    library: Path,
    pattern: str,
    repetitions: int,
    compilers: list[str] = COMPILERS,
) -> str:
    """Runs the benchmarks that match `pattern`. Returns the name of the array kernel that ran."""
    for compiler in compilers:
        output = run(
            WORK / compiler / "native",
            f"--benchmark_filter={pattern}",
            f"--benchmark_repetitions={repetitions}",
            "--benchmark_min_time=0.005",
            "--benchmark_enable_random_interleaving",
            "--benchmark_format=json",
            library=library,
        )
        report = json.loads(output)
        kernel: str = report["context"]["kernel"]
        for row in report["benchmarks"]:
            name = re.sub("/(iterations|threads):.*", "", row["name"]).replace(
                "array/", f"{kernel}/"
            )
            if row["run_type"] == "iteration" and "items" in row:
                # With two threads, the time and the items are both pooled. This undoes that.
                threads = row["threads"]
                results.keep_best(name, row["real_time"] * threads**2 / row["items"])
            elif row["run_type"] == "iteration":
                results.figures |= {f"{name}/{key}": row[key] for key in COUNTERS if key in row}
    return kernel


def time_jdk(results: Results) -> None:
    homes = [Path(os.environ.get("JAVA_HOME", "/")), *Path("/usr/lib/jvm").glob("*")]
    releases = [home / "release" for home in homes if (home / "release").is_file()]
    found = [file.parent for file in releases if 'JAVA_VERSION="25' in file.read_text()]
    if not found:
        results.missing.append("JDK 25 (set JAVA_HOME)")
        return
    for mix in ("coarser", "finer", "mixed"):
        output = run(found[0] / "bin" / "java", ROOT / "benches" / "Convert.java", mix)
        results.keep_best(f"scalar/{mix}/jdk", float(output))


def time_python(results: Results, library: Path) -> None:
    values = np.random.default_rng(1).integers(-(2**63), 2**63, PYTHON_VALUES, dtype=np.int64)
    out = np.empty_like(values)
    nanos = values.view("m8[ns]")
    arrow_nanos = pa.array(nanos)
    timeunit = ctypes.CDLL(str(library / "libtimeunit.so.1"))
    arrays = ctypes.c_void_p(values.ctypes.data), ctypes.c_void_p(out.ctypes.data)
    arguments = *arrays, ctypes.c_size_t(PYTHON_VALUES)
    ns, ms, trunc, floor = 0, 2, 0, 1
    work: dict[str, Callable[[], object]] = {
        "trunc/plain": lambda: timeunit.tu_convert_array(*arguments, ns, ms, trunc),
        "floor/nat": lambda: timeunit.tu_convert_array_nat(*arguments, ns, ms, floor),
        "astype": lambda: nanos.astype("m8[ms]"),
        "arrow": lambda: arrow_nanos.cast(pa.duration("ms"), safe=False),
    }

    work["floor/nat"]()
    if not np.array_equal(out, nanos.astype("m8[ms]").view(np.int64)):
        sys.exit("timeunit and numpy disagree")
    for _ in range(100):
        for name, call in work.items():
            seconds = timeit.timeit(call, number=50)
            results.keep_best(f"python/{name}", seconds * 1e9 / (50 * PYTHON_VALUES))


def measure() -> Results:
    results = Results()
    libraries = {kernel: install(kernel) for kernel in KERNEL_OPTIONS}
    default = libraries["avx512"]
    for compiler in COMPILERS:
        build_native(default, compiler)

    time_native(results, default, "^(scalar|arithmetic|short|lock|calendar|text|zone)/", 100)
    for calls in range(2, 18):
        results.figures[f"calls/{calls}"] = calls * results.figures["scalar/coarser/convert"]
    rate = [results.figures[f"arithmetic/rate/{part}"] for part in ("inline", "empty")]
    results.figures["arithmetic/rate/both"] = sum(rate)
    time_jdk(results)
    for kernel, library in libraries.items():
        if time_native(results, library, "^array/2048/", 100) != kernel:
            print(f"This processor has no {kernel}, so those rows are left out.", file=sys.stderr)
    time_native(results, default, "^array/16000000/", 7, COMPILERS[:1])
    time_python(results, default)
    # These get a process each, because the first group pins the main thread to one processor.
    for pattern in ("^wake/(ping-pong|stop|late|cost)", "^wake/token/", "^interval/"):
        time_native(results, default, pattern, 1, COMPILERS[:1])
    return results
