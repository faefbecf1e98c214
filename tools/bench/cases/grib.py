"""One national GRIB2 file against an area's 別紙2, beside the time that kijun takes to start."""

import grib_data
from harness import Bench, Command, execute

MOST_MEGABYTES = 50


def run(bench: Bench) -> None:
    folder = bench.made("grib", lambda new: (new / "soil.bin").write_bytes(grib_data.analysis()))
    command: Command = [bench.kijun, "eval", "0120100", "--grid", folder / "soil.bin",
                        "--db", bench.whole_database(), "--at", "2026-06-01"]
    start, seconds = bench.race([bench.kijun, "--version"], command, runs=20 * bench.runs)
    bench.report("`eval` with a national GRIB2 file", seconds * 1000, start * 1000, "ms",
                 "`kijun --version`", 3)
    bench.report("its peak memory", execute(command).peak_megabytes, MOST_MEGABYTES, "MB",
                 "the budget", 1)
