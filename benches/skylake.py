"""Estimates the array loops to coarser for an Intel processor, which need not be at hand."""

import re
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

from measure import COMPILERS, ROOT, WORK, install, run

PROCESSOR = "skylake-avx512"
MCA = "llvm-mca-22" if shutil.which("llvm-mca-22") else "llvm-mca"
ITERATIONS = 1000


def loops(binary: Path) -> Iterator[str]:
    """Each stretch of code that jumps back to its own start, and nowhere else."""
    listing = run("objdump", "--disassemble", "--no-show-raw-insn", binary)
    code: dict[str, str] = {}
    for address, instruction in re.findall(r"^ *(\w+):\t([^#<\n]*)", listing, re.MULTILINE):
        code[address] = instruction
        if instruction.startswith(("j", "ret")):
            name, *target = instruction.split()
            if target and target[0] in code:
                *body, _ = list(code.values())[list(code).index(target[0]) :]
                yield "\n".join(["again:", *body, f"{name} again\n"])
            code = {}


def cycles_a_value(loop: str) -> float:
    source = WORK / "loop.s"
    source.write_text(loop)
    report = run(MCA, f"-mcpu={PROCESSOR}", f"-iterations={ITERATIONS}", source)
    cycles = int(re.findall(r"Total Cycles: *(\d+)", report)[0])
    stored = re.findall(r"mov\w* +%(zmm|r)\w+,\S*\(", loop)
    return cycles / ITERATIONS / sum(8 if register == "zmm" else 1 for register in stored)


def peer(compiler: str) -> float:
    source, binary = ROOT / "benches" / "native" / "cast_loop.cpp", WORK / "cast_loop.o"
    warnings = ["-Wall", "-Wextra", "-Wpedantic", "-Werror"]
    run(compiler, "-O3", f"-march={PROCESSOR}", *warnings, "-c", source, "-o", binary)
    return min(map(cycles_a_value, loops(binary)))


def main() -> None:
    library = install("avx512") / "libtimeunit.so"
    # Those that truncate, without NaT. There is one for ratios up to 32 bits, and one beyond.
    ours = [loop for loop in loops(library) if "vcvtqq2pd" in loop and "%k" not in loop]
    if len(ours) != 2:
        sys.exit(f"{library} has {len(ours)} such loops, not two.")
    slower = max(map(cycles_a_value, ours))
    print(f"timeunit: {slower:.3f} cycles a value")
    for compiler in COMPILERS:
        theirs = peer(compiler)
        print(f"duration_cast, {compiler}: {theirs:.3f}; our speed {theirs / slower:.2f}")


if __name__ == "__main__":
    main()
