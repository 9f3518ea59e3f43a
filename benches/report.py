"""Turns figures into Markdown tables. A figure that was not measured shows as a dash."""

Figures = dict[str, float]

ROUNDINGS = ["trunc", "floor", "ceil", "half-even"]
KERNELS = {"avx512": "AVX-512", "avx2": "AVX2", "portable": "portable"}
FORMS = ["plain", "nat"]


def table(title: str, header: list[str], rows: list[list[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return f"### {title}\n\n" + "".join(f"| {' | '.join(line)} |\n" for line in lines)


def time(figures: Figures, name: str) -> str:
    return f"{figures[name]:.3g}" if name in figures else "-"


def ratio(figures: Figures, above: str, below: str) -> str:
    if above not in figures or below not in figures:
        return "-"
    return f"{figures[above] / figures[below]:.2f}"


def direction(work: str) -> str:
    return "to finer" if work == "finer" else f"to coarser, {work}"


def scalars(figures: Figures) -> str:
    cases = [
        ("`tu_convert`, to coarser", "coarser", "convert"),
        ("`tu_convert`, to finer", "finer", "convert"),
        ("`tu_convert`, a random pair each time", "mixed", "convert"),
        ("`tu_to_millis`, to coarser", "coarser", "to"),
        ("`tu_to_nanos`, to finer", "finer", "to"),
        *[(f"`tu_convert_checked`, {direction(work)}", "coarser", work) for work in ROUNDINGS],
        ("`tu_convert_checked`, to finer", "finer", "trunc"),
    ]
    rows = []
    for label, mix, call in cases:
        ours = f"scalar/{mix}/{call}"
        cost = ratio(figures, ours, f"scalar/{mix}/empty")
        peers = [ratio(figures, f"scalar/{mix}/{p}", ours) for p in ("abseil", "jdk", "chrono")]
        rows.append([label, time(figures, ours), cost, *peers])
    peer_names = ["Abseil", "JDK 25", "inlined `duration_cast`"]
    header = ["call", "ns", "cost in empty calls", *[f"speed against {p}" for p in peer_names]]
    return table("One value", header, rows)


def in_cache(figures: Figures) -> str:
    rows = []
    for work in [*ROUNDINGS, "finer"]:
        peer = "finer" if work == "finer" else "coarser"
        cells = [
            ratio(figures, f"{kernel}/2048/{peer}/chrono", f"{kernel}/2048/{work}/{form}")
            for kernel in KERNELS
            for form in FORMS
        ]
        rows.append([direction(work), time(figures, f"avx512/2048/{work}/plain"), *cells])
    columns = [name + suffix for name in KERNELS.values() for suffix in ("", ", NaT")]
    title = "Arrays in cache: speed against a `duration_cast` loop"
    return table(title, ["work", "ns with AVX-512", *columns], rows)


def from_python(figures: Figures) -> str:
    cases = [
        ("numpy `astype`, to coarser", "coarser/astype", "floor/nat"),
        ("numpy `astype`, to finer", "finer/astype", "finer/nat"),
        ("Arrow `cast`, to coarser", "coarser/arrow", "trunc/plain"),
        ("Arrow `cast`, to finer", "finer/arrow", "finer/plain"),
        ("numpy `floor_divide`", "floor_divide", "floor/plain"),
    ]
    rows = [
        [label, time(figures, f"python/{ours}"), ratio(figures, f"python/{peer}", f"python/{ours}")]
        for label, peer, ours in cases
    ]
    return table("Arrays in cache, from Python", ["peer", "our ns", "speed against it"], rows)


def in_memory(figures: Figures) -> str:
    columns = [(kernel, millions) for kernel in ("avx512", "avx2") for millions in (16, 160)]
    rows = []
    for work in [*ROUNDINGS, "finer"]:
        for form in FORMS:
            runs = [f"{kernel}/{millions}000000" for kernel, millions in columns]
            cells = [ratio(figures, f"{run}/{work}/{form}", f"{run}/memcpy") for run in runs]
            rows.append([direction(work) + (", NaT" if form == "nat" else ""), *cells])
    header = ["work", *[f"{KERNELS[kernel]}, {millions} million" for kernel, millions in columns]]
    return table("Large arrays: time relative to `memcpy`", header, rows)


def sleeps(figures: Figures) -> str:
    rows = []
    for millis in (1, 10):
        for label, call in (
            ("`tu_sleep_until_precise`", "precise"),
            ("`clock_nanosleep`", "plain"),
        ):
            name = f"sleep/{millis}/{call}"
            late = [f"{figures[f'{name}/{at}'] / 1000:.2f}" for at in ("earliest", "median", "p99")]
            rows.append([f"{label}, {millis} ms", *late, f"{figures[f'{name}/cpu']:.1%}"])
    header = ["call", "least", "median", "99th percentile", "share of a core"]
    return table("Sleep: microseconds late", header, rows)


def texts(figures: Figures) -> str:
    rows = []
    for work in ("parse", "format"):
        ours, peer = f"text/{work}/timeunit", f"text/{work}/abseil"
        rows.append([f"`tu_duration_{work}`", time(figures, ours), ratio(figures, peer, ours)])
    return table("Compact text", ["call", "ns", "speed against Abseil"], rows)


def tables(figures: Figures) -> str:
    parts = (scalars, in_cache, from_python, in_memory, sleeps, texts)
    return "\n".join(part(figures) for part in parts)
