"""Sites all over the country against a national GRIB2 file, beside importing its sheets."""

import random
from pathlib import Path

import grib_data
import grid_data
from harness import Bench, Command, execute

FEW, MANY = 1_000, 10_000
MOST_MEGABYTES = 150


def write_sites(path: Path, count: int, sets: int) -> None:
    """Each site lies in a mesh of its own draw, so that few share one."""
    rng = random.Random(count)
    lines = ["name,latitude,longitude"]
    for number in range(count):
        row, column = grid_data.corner_of(rng.randrange(sets))
        latitude = (row + rng.randrange(grid_data.ROWS) + 0.5) / 120
        longitude = 100 + (column + rng.randrange(grid_data.COLUMNS) + 0.5) / 80
        lines.append(f"site {number},{latitude:.5f},{longitude:.5f}")
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")


def run(bench: Bench) -> None:
    def make(folder: Path) -> None:
        (folder / "soil.bin").write_bytes(grib_data.analysis())
        for count in FEW, MANY:
            write_sites(folder / f"{count}.csv", count, bench.sets)

    folder = bench.made(f"sites-{bench.sets}", make)

    def judging(count: int) -> Command:
        return [bench.kijun, "eval", "--input", folder / f"{count}.csv", "rain_1h=30",
                "--grid", folder / "soil.bin", "--db", bench.whole_database(), "--at", "2026-06-01"]

    fresh = bench.scratch_database("ours")
    importing, few, many = bench.race([bench.kijun, "import", "--db", fresh, bench.sheets()],
                                      judging(FEW), judging(MANY), fresh=[fresh] * 3)
    bench.report(f"judge {FEW:,} sites against a national GRIB2 file", few, importing, "s",
                 "importing 1,800 sheets", 1)
    bench.report(f"judge {MANY:,} sites", many, few, "s", f"{FEW:,} sites", 12)
    bench.report("its peak memory", execute(judging(MANY)).peak_megabytes, MOST_MEGABYTES, "MB",
                 "the budget", 1)
