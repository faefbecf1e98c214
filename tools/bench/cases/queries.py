"""One question to the whole database, beside the time that the program takes to start."""

import sqlite3
from contextlib import closing

from harness import Bench, Command


def run(bench: Bench) -> None:
    database = bench.whole_database()
    with closing(sqlite3.connect(database)) as connection:
        areas = connection.execute("SELECT area_code, row_count FROM annex_revisions "
                                   "WHERE annex = '1-1' ORDER BY 2, 1").fetchall()
        usual, cells = areas[len(areas) // 2]
        (mesh,) = connection.execute("SELECT mesh FROM grid_thresholds WHERE area_code = ?",
                                     [usual]).fetchone()
    largest, most_cells = areas[-1]
    questions: dict[str, Command] = {
        f"`show`, the median area ({cells} cells)": ["show", usual],
        f"`show`, the largest area ({most_cells} cells)": ["show", largest],
        "`eval`, two inputs": ["eval", usual, "wind_speed=20", "snowfall_12h=15"],
        "`cell`": ["cell", mesh],
    }
    start, *seconds = bench.race(
        [bench.kijun, "--version"],
        *([bench.kijun, *words, "--db", database, "--at", "2026-06-01"]
          for words in questions.values()), runs=20 * bench.runs)
    for name, each in zip(questions, seconds):
        bench.report(name, each * 1000, start * 1000, "ms", "`kijun --version`", 3)
