"""Draws a selection of the ratios in the tables, including those where timeunit is slower."""

from pathlib import Path

import matplotlib.pyplot as plt
from report import Figures
from rows import TABLES


def draw(figures: Figures, file: Path) -> None:
    plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "timeunit"})
    figure, axes = plt.subplots(figsize=(9, 5.5), layout="constrained")
    rows = [row for table in TABLES.values() for row in table if row.in_chart]
    rows = [row for row in rows if row.ours in figures]
    ratios = [figures[row.theirs] / figures[row.ours] for row in rows]
    bars = axes.barh(
        [f"{row.work}: {row.peer}".replace("`", "") for row in rows],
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
