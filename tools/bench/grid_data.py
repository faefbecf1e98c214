"""Made-up annexes (別紙1 and 2) for one forecast area, in JMA's layout.

The landslide lines are shaped like real ones: flat, then falling ever faster, then flat again. As
in the one whole prefecture that has been seen, the meshes of a 5 km square share a line; with
`own_lines` each has its own, as in the few rows seen of 2026. In 別紙1 each has its own values.
"""

import random
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

ROWS, COLUMNS = 85, 80
KEYS = ["二次細分区域コ－ド", "市町村等", "格子番号"]
WARNINGS = ["レベル５大雨特別警報", "レベル４大雨危険警報", "レベル３大雨警報", "レベル２大雨注意報"]
HEADERS = {
    "1_1": KEYS + [f"{w}の表面雨量指数基準値" for w in WARNINGS],
    "1_2": KEYS + ["河川番号", "河川名"] + [f"{w}の流域雨量指数基準値" for w in WARNINGS]
    + [f"{w}の複合基準における{q}雨量指数基準値" for w in WARNINGS[2:] for q in ("流域", "表面")],
    "1_3": KEYS,
    "1_4": KEYS + ["河川番号"],
    **{f"2_{n}": KEYS + [f"60分雨量{rain}ミリの時の土壌雨量指数" for rain in range(151)]
       for n in (1, 2, 3)},
}
SYLLABLES = "青赤石泉岩上内大岡奥小笠金神木北黒駒坂沢島白杉瀬高滝竹田千月富中長西野原東平福藤松丸三宮森山吉若"


@dataclass(frozen=True)
class Cell:
    area: str
    mesh: str
    number: int  # within the set; a cell on a border has it in both of its areas


def made_up_name(number: int) -> str:
    """Different for each number below 2,000."""
    return SYLLABLES[number % len(SYLLABLES)] + SYLLABLES[number // len(SYLLABLES) % len(SYLLABLES)]


def area_codes(index: int) -> list[str]:
    """The 56 sets have 1,800 areas between them."""
    return [f"{index + 1:02}{201 + n}00" for n in range(33 if index % 7 == 6 else 32)]


def area_name(index: int, code: str) -> str:
    return made_up_name(index * 33 + int(code[2:5]) - 201) + "町"


def mesh_code(row: int, column: int) -> str:
    return (f"{row // 80}{column // 80:02}{row % 80 // 10}{column % 80 // 10}"
            f"{row % 10}{column % 10}")


def corner_of(index: int) -> tuple[int, int]:
    """The row and the column of a set's south-west mesh."""
    return 3800 + index // 7 * ROWS, 2500 + index % 7 * COLUMNS


def cells_of(index: int) -> list[Cell]:
    """Each cell goes to the area with the nearest centre, and to two if it lies between them."""
    rng = random.Random(f"cells {index}")
    centres = [(rng.uniform(0, ROWS), rng.uniform(0, COLUMNS), code) for code in area_codes(index)]
    south, west = corner_of(index)
    cells = []
    for number in range(ROWS * COLUMNS):
        row, column = divmod(number, COLUMNS)
        near = sorted(((row - y) ** 2 + (column - x) ** 2, code) for y, x, code in centres)
        mesh = mesh_code(south + row, west + column)
        cells += [Cell(code, mesh, number) for distance, code in near[:2]
                  if distance - near[0][0] < 2]
    return sorted(cells, key=lambda cell: (cell.mesh, cell.area))


def line_of(rng: random.Random, share: float) -> list[int]:
    top, floor = rng.randint(210, 420) * share, rng.choice((148, 165, 175, 190)) * share
    start, end, bend = rng.randint(8, 22), rng.randint(55, 80), rng.uniform(2, 3)
    return [0 if rain > 120 else
            round(top - (top - floor) * min(max(rain - start, 0) / (end - start), 1) ** bend)
            for rain in range(151)]


@lru_cache(maxsize=1000)
def lines_of(seed: str) -> list[str]:
    """Those of 2-1, 2-2 and 2-3, as the files have them."""
    rng = random.Random(seed)
    return [",".join(map(str, line_of(rng, share))) for share in (1.5, 1, 0.7)]


def river_rows(rng: random.Random, index: int, cell: Cell) -> list[list[object]]:
    """Nearly half of the cells have a river, some have two, and the rest have no channel."""
    rows: list[list[object]] = []
    for further in range(rng.choices((0, 1, 2), (55, 35, 10))[0]):
        river = 1 + (cell.number % COLUMNS * 5 + cell.number // 1500 + further * 37) % 400
        level = rng.randint(30, 600)
        composite = [level * 9 // 10, rng.randint(6, 15), level * 6 // 10, rng.randint(5, 9)]
        rows.append([f"8{index:02}10{river:03}", made_up_name(river + index * 20) + "川",
                     level * 3 // 2, level * 6 // 5, level, level * 4 // 5,
                     *(composite if rng.random() < 0.6 else [-1] * 4)])
    level = rng.randint(10, 40)
    return rows or [[f"8{index:02}10000", "", level * 2, level * 3 // 2, level, level * 4 // 5,
                     *[-1] * 4]]


def rows_of(index: int, cell: Cell, revision: int,
            own_lines: bool) -> dict[str, list[list[object]]]:
    """A cell's rows in each annex. In a later revision one cell in a hundred has new ones."""
    is_revised = revision > 0 and random.Random(f"{revision} {cell.mesh}").random() < 0.01
    rng = random.Random(f"{cell.mesh} {revision if is_revised else 0}")
    level = rng.randint(10, 30)
    rivers = river_rows(rng, index, cell)
    rivers += rivers[:1] if rng.random() < 0.03 else []
    rows: dict[str, list[list[object]]] = {
        "1_1": [[level + rng.randint(15, 25), level + rng.randint(5, 12), level, level * 2 // 3]],
        "1_2": rivers,
        "1_3": [[]] if rng.random() < 0.3 else [],
        "1_4": [row[:1] for row in rivers if row[1] and rng.random() < 0.5],
    }
    is_flat_land = rng.random() < 0.04
    row, column = divmod(cell.number, COLUMNS)
    lines = lines_of(f"{cell.mesh} {revision if is_revised else 0}" if own_lines or is_revised
                     else f"{index} {row // 5} {column // 5}")
    for annex, line in zip(("2_1", "2_2", "2_3"), lines):
        rows[annex] = [["－"] * 151 if is_flat_land else [line]]
    return rows


def write_set(folder: Path, index: int, revision: int = 0, own_lines: bool = False) -> None:
    date = f"令和{8 + revision}年5月28日"
    lines = {annex: [f"#件名:（別紙{annex.replace('_', '－')}）基準値,更新日:{date}", ",".join(header)]
             for annex, header in HEADERS.items()}
    for cell in cells_of(index):
        keys = [cell.area, area_name(index, cell.area), cell.mesh]
        for annex, rows in rows_of(index, cell, revision, own_lines).items():
            lines[annex] += [",".join(map(str, [*keys, *row])) for row in rows]
    for annex, text in lines.items():
        (folder / f"{annex}_set{index:02}.csv").write_bytes(
            "\r\n".join([*text, ""]).encode("cp932"))
