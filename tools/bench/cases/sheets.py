"""Importing the country's sheets, beside loading their raw lines into one table."""

from harness import Bench

SHELL = r"""cat "$1"/* | sqlite3 "$2" 'CREATE TABLE line (text)' '.mode ascii' \
    '.separator "\037" "\n"' '.import /dev/stdin line'"""


def run(bench: Bench) -> None:
    folder = bench.sheets()
    ours, shell = bench.scratch_database("ours"), bench.scratch_database("shell")
    seconds = bench.race([bench.kijun, "import", "--db", ours, folder],
                         ["bash", "-c", SHELL, "bash", folder, shell], fresh=[ours, shell],
                         runs=3 * bench.runs)
    bench.report(f"import {len(list(folder.iterdir())):,} sheets", seconds[0], seconds[1], "s",
                 "`sqlite3 .import` of their raw lines", 4)
