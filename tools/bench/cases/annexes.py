"""Importing annexes: time and size beside pandas and the sqlite3 shell."""

import sys
from pathlib import Path

from grid_data import write_set
from harness import Bench

PANDAS = Path(__file__).resolve().parents[1] / "pandas_import.py"
# One iconv and one transaction for each annex, with the header of its first file only.
SHELL = """set -e -o pipefail
for annex in 1_1 1_2 1_3 1_4 2_1 2_2 2_3; do
    files=("$1/$annex"_*.csv)
    { sed -n '2{p;q}' "${files[0]}"; tail -q -n +3 "${files[@]}"; } | iconv -f CP932 -t UTF-8 |
        sqlite3 "$2" ".import --csv /dev/stdin annex_$annex"
done"""


def measure(bench: Bench, folder: Path, what: str) -> None:
    ours, pandas, shell = [bench.scratch_database(name) for name in ("ours", "pandas", "shell")]
    seconds = bench.race([bench.kijun, "import", "--db", ours, folder],
                         [sys.executable, PANDAS, folder, pandas],
                         ["bash", "-c", SHELL, "bash", folder, shell], fresh=[ours, pandas, shell])
    megabytes = sum(path.stat().st_size for path in folder.iterdir()) / 1e6
    work = f"import {bench.sets} sets of annexes{what}, {megabytes:.0f} MB"
    bench.report(work, seconds[0], seconds[1], "s", "pandas `read_csv` + `to_sql`", 0.2)
    bench.report(work, seconds[0], seconds[2], "s", "`iconv` + `sqlite3 .import`", 0.2)
    bench.report("their database", ours.stat().st_size / 1e6, pandas.stat().st_size / 1e6, "MB",
                 "pandas' database", 1)


def run(bench: Bench) -> None:
    def make(folder: Path) -> None:
        for index in range(bench.sets):
            write_set(folder, index, own_lines=True)

    measure(bench, bench.annexes(), "")
    measure(bench, bench.made(f"own-lines-{bench.sets}", make), " with a line for each mesh")
