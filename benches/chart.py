"""Draws the ratios that the tables hold, wins and losses alike."""

from pathlib import Path

import matplotlib.pyplot as plt
from report import Figures

# A label, the peer's figure and ours.
BARS = [
    ("one value, coarser: Abseil", "scalar/coarser/abseil", "scalar/coarser/convert"),
    ("one value, coarser: JDK 25", "scalar/coarser/jdk", "scalar/coarser/convert"),
    ("one value, finer: JDK 25", "scalar/finer/jdk", "scalar/finer/convert"),
    ("one value, coarser: duration_cast", "scalar/coarser/chrono", "scalar/coarser/convert"),
    ("array, coarser: numpy astype", "python/coarser/astype", "python/floor/nat"),
    ("array, coarser: Arrow cast", "python/coarser/arrow", "python/trunc/plain"),
    ("array, coarser: duration_cast", "avx512/2048/coarser/chrono", "avx512/2048/trunc/plain"),
    ("array, finer: duration_cast", "avx512/2048/finer/chrono", "avx512/2048/finer/plain"),
    ("format: Abseil", "text/format/abseil", "text/format/timeunit"),
    ("parse: Abseil", "text/parse/abseil", "text/parse/timeunit"),
]


def draw(figures: Figures, file: Path) -> None:
    plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "timeunit"})
    figure, axes = plt.subplots(figsize=(8, 4), layout="constrained")
    ratios = [figures[peer] / figures[ours] for _, peer, ours in BARS]
    bars = axes.barh(
        [label for label, _, _ in BARS],
        [ratio - 1 for ratio in ratios],
        left=1,
        color=["#2a6fb0" if ratio >= 1 else "#c8552d" for ratio in ratios],
    )
    axes.bar_label(bars, [f"{ratio:.2f}" for ratio in ratios], padding=3)
    axes.set_xscale("log")
    ticks = [0.25, 0.5, 1, 2, 4, 8, 16]
    axes.set_xticks(ticks, [str(tick) for tick in ticks])
    axes.minorticks_off()
    axes.set_xlim(min(ratios) / 1.6, max(ratios) * 1.6)
    axes.set_xlabel("timeunit's speed relative to the peer (below 1, the peer is faster)")
    axes.axvline(1, color="black", linewidth=0.8)
    axes.invert_yaxis()
    axes.spines[["top", "right"]].set_visible(False)
    figure.savefig(file, metadata={"Date": None, "Creator": None})
