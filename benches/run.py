"""Benchmarks the installed library beside its peers. docs/performance.md gives the method."""

import argparse
import sys

from measure import ROOT, measure
from report import Figures, tables

MARKER = "<!-- benches/run.py --update-docs writes from here to the end. -->\n"


def update_docs(figures: Figures) -> None:
    from chart import draw

    page = ROOT / "docs" / "performance.md"
    method = page.read_text().partition(MARKER)[0]
    page.write_text(f"{method}{MARKER}\n{tables(figures)}")
    draw(figures, page.with_suffix(".svg"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--update-docs", action="store_true", help="rewrite the tables and chart")
    arguments = parser.parse_args()

    print("Building and measuring; this takes a few minutes.", file=sys.stderr)
    results = measure()
    print(tables(results.figures))
    for peer in results.missing:
        print(f"Missing: {peer}")
    if arguments.update_docs:
        if results.missing:
            sys.exit("The docs were left alone, since figures are missing.")
        update_docs(results.figures)


if __name__ == "__main__":
    main()
