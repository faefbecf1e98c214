"""Every generated value comes back through the views, read with Python's own SQLite."""

import csv
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from harness import Bench

RAIN = ["レベル5大雨特別警報", "レベル4大雨危険警報", "レベル3大雨警報", "レベル2大雨注意報"]
SURFACE = [(warning, "表面雨量指数基準", "surface_rain_index") for warning in RAIN]
RUNOFF = [(warning, "流域雨量指数基準", "runoff_index") for warning in RAIN] + [
    (warning, "複合基準", quantity) for warning in RAIN[2:]
    for quantity in ("runoff_index", "surface_rain_index")]
LINES = {"2_1": "レベル5土砂災害特別警報", "2_2": "レベル4土砂災害危険警報", "2_3": "レベル2土砂災害注意報"}
Row = tuple[object, ...]


def read_set(folder: Path, index: int) -> dict[str, dict[str, list[list[str]]]]:
    """By area, then by annex."""
    areas: dict[str, dict[str, list[list[str]]]] = {}
    for path in folder.glob(f"*_set{index:02}.csv"):
        for area, _, *row in csv.reader(path.read_text("cp932").splitlines()[2:]):
            areas.setdefault(area, {}).setdefault(path.name[:3], []).append(row)
    return areas


def grid_values(annexes: dict[str, list[list[str]]]) -> Iterator[Row]:
    scope = {tuple(row) for annex in ("1_3", "1_4") for row in annexes.get(annex, [])}
    rows: list[tuple[Row, Row, list[tuple[str, str, str]], list[str]]] = [
        ((mesh,), (None, None), SURFACE, values) for mesh, *values in annexes["1_1"]]
    rows += [((mesh, river), (river, name or None), RUNOFF, values)
             for mesh, river, name, *values in annexes["1_2"]]
    for key, river_columns, columns, values in rows:
        for column, value in zip(columns, values, strict=True):
            if value != "-1" and (column[0] != RAIN[1] or key in scope):
                scale = 10 if column[2] == "runoff_index" else 1
                yield (key[0], *river_columns, *column, int(value) / scale)


def line_values(annexes: dict[str, list[list[str]]]) -> Iterator[Row]:
    for annex, warning in LINES.items():
        for mesh, *values in annexes[annex]:
            yield from ((mesh, warning, rain, int(value))
                        for rain, value in enumerate(values) if value != "－")


def run(bench: Bench) -> None:
    views = {"SELECT mesh, river_code, river_name, warning, element, quantity, value "
             "FROM grid_thresholds WHERE area_code = ?": grid_values,
             "SELECT mesh, warning, rain_1h, soil_water_index "
             "FROM landslide_lines WHERE area_code = ?": line_values}
    written = wrong = 0
    with closing(sqlite3.connect(bench.whole_database())) as connection:
        for index in range(bench.sets):
            for area, annexes in read_set(bench.annexes(), index).items():
                for sql, values_of in views.items():
                    expected = set(values_of(annexes))
                    found = connection.execute(sql, [area]).fetchall()
                    written += len(expected)
                    wrong += len(expected.symmetric_difference(found))
                    wrong += abs(len(found) - len(expected))
    bench.report("values that differ in the views", wrong / 1e6, written / 1e6, "million",
                 "all values", 0)
