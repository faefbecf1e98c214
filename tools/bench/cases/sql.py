"""Administrators' questions in SQL, beside the same rows in flat tables indexed by area and mesh.

The flat `landslide_lines` has only the points that are asked for: every point of one area's lines,
and three of each other line. All 151 would be 170 million rows, and a far slower baseline.
"""

import re
import sqlite3
import statistics
import time
from contextlib import closing
from pathlib import Path

from harness import Bench

COOKBOOK = Path(__file__).resolve().parents[3] / "docs/cookbook.md"
PAGE_LIMIT_SECONDS = 5
UNFELT_SECONDS = 0.05
QUESTIONS = {
    "each town's least and greatest 表面雨量指数": """
        SELECT area_name, min(value), max(value) FROM grid_thresholds
        WHERE is_current AND warning = 'レベル3大雨警報' AND element = '表面雨量指数基準'
        GROUP BY area_code""",
    "the same for every level": """
        SELECT area_name, warning, min(value), max(value) FROM grid_thresholds
        WHERE is_current AND quantity = 'surface_rain_index' GROUP BY area_code, warning""",
    "each town's range of all values in force": """
        SELECT area_name, min(value_in_force), max(value_in_force) FROM grid_thresholds
        WHERE is_current GROUP BY area_code""",
    "a prefecture's values in force": """
        SELECT area_name, warning, avg(value_in_force) FROM grid_thresholds
        WHERE forecast_area = '{region}' AND is_current GROUP BY area_name, warning""",
    "LIKE on a town's name": """
        SELECT area_name, warning, min(value) FROM grid_thresholds
        WHERE area_name LIKE '{name_start}%' AND is_current GROUP BY area_code, warning""",
    "LIKE on a river's name": """
        SELECT river_name, count(*), min(value) FROM grid_thresholds
        WHERE river_name LIKE '%大%' AND is_current AND level = 3 GROUP BY river_name""",
    "LIKE on a mesh": """
        SELECT count(*), min(value) FROM grid_thresholds
        WHERE mesh LIKE '{mesh_start}%' AND is_current""",
    "the meshes with the lowest value": """
        SELECT area_name, mesh, value FROM grid_thresholds
        WHERE is_current AND level = 4 AND annex = '1-1'
        ORDER BY value, mesh, area_name LIMIT 100""",
    "how many values each annex has": "SELECT annex, count(*) FROM grid_thresholds GROUP BY annex",
    "values under a limit": """
        SELECT area_name, count(*) FROM grid_thresholds WHERE value < 8 GROUP BY area_code""",
    "a join to a list of meshes": """
        WITH site (mesh) AS (VALUES {sites})
        SELECT s.mesh, area_name, warning, value FROM site s JOIN grid_thresholds USING (mesh)
        WHERE is_current""",
    "the same for critical lines": """
        WITH site (mesh) AS (VALUES {sites})
        SELECT s.mesh, warning, soil_water_index FROM site s JOIN landslide_lines USING (mesh)
        WHERE is_current AND rain_1h = 50""",
    "two levels side by side, for a town": """
        SELECT a.mesh, a.value, b.value FROM grid_thresholds a
        JOIN grid_thresholds b USING (area_code, mesh, annex, as_of)
        WHERE area_code = '{code}' AND annex = '1-1' AND a.level = 3 AND b.level = 2""",
    "the same everywhere": """
        SELECT a.area_name, max(a.value - b.value) FROM grid_thresholds a
        JOIN grid_thresholds b USING (area_code, mesh, annex, as_of)
        WHERE annex = '1-1' AND a.level = 3 AND b.level = 2 AND a.is_current GROUP BY area_code""",
    "one 60分雨量 of every line": """
        SELECT area_name, warning, min(soil_water_index), max(soil_water_index)
        FROM landslide_lines WHERE rain_1h = 50 AND is_current GROUP BY area_code, warning""",
    "the meshes that one storm would reach": """
        SELECT area_name, count(*) FROM landslide_lines
        WHERE is_current AND warning = 'レベル4土砂災害危険警報' AND rain_1h = 50
          AND soil_water_index <= 200 GROUP BY area_code""",
    "every point of a town's lines": """
        SELECT warning, rain_1h, min(soil_water_index) FROM landslide_lines
        WHERE area_code = '{code}' AND is_current GROUP BY warning, rain_1h""",
    "a town's values with their places": """
        SELECT mesh, latitude, longitude, value FROM meshes JOIN grid_thresholds
        USING (area_code, mesh) WHERE area_code = '{code}' AND level = 3""",
    "the meshes near a point": """
        SELECT mesh, area_name FROM meshes
        WHERE latitude BETWEEN 32 AND 32.1 AND longitude BETWEEN 131.5 AND 131.6""",
    "each town's number of meshes": "SELECT area_name, count(*) FROM meshes GROUP BY area_code",
    "the spread of 暴風警報 over the country": """
        SELECT value, count(*) FROM thresholds WHERE is_current AND warning = '暴風警報'
        GROUP BY value""",
    "each prefecture's range of every quantity": """
        SELECT forecast_area, quantity, min(value_in_force), max(value_in_force) FROM thresholds
        WHERE is_current GROUP BY forecast_area, quantity""",
    "LIKE on a criterion's text": """
        SELECT area_name, warning FROM criteria WHERE is_current AND text LIKE '%融雪%'""",
    "each town's number of criteria": """
        SELECT area_name, count(*) FROM criteria WHERE is_current AND status = 'rule'
        GROUP BY area_code""",
    "警報 beside 注意報 for every town": """
        SELECT a.area_name, a.zone, a.value, b.value FROM thresholds a
        JOIN thresholds b ON b.area_code = a.area_code AND b.zone IS a.zone
        WHERE a.is_current AND b.is_current AND a.warning = '暴風警報' AND b.warning = '強風注意報'""",
}


def questions_for(connection: sqlite3.Connection) -> tuple[dict[str, str], str]:
    """With the names of this database put in, and the code of the area that they ask about."""
    code, name, region = connection.execute(
        "SELECT area_code, area_name, forecast_area FROM annex_revisions WHERE annex = '1-1' "
        "ORDER BY row_count DESC").fetchone()
    meshes = [mesh for (mesh,) in connection.execute("SELECT DISTINCT mesh FROM meshes ORDER BY 1")]
    (own,) = connection.execute("SELECT mesh FROM meshes WHERE area_code = ?", [code]).fetchone()
    sites = ", ".join(f"('{mesh}')" for mesh in meshes[::len(meshes) // 1000])
    questions = {title: sql.format(code=code, name_start=name[0], region=region,
                                   mesh_start=own[:4], sites=sites)
                 for title, sql in QUESTIONS.items()}
    for title, sql in re.findall(r"^## (.*?)$.*?```sql\n(.*?)```", COOKBOOK.read_text(),
                                 re.MULTILINE | re.DOTALL):
        for sample, ours in (("9930100", code), ("見本町", name), ("試験市", name),
                             ("架空県", region), ("49370011", own)):
            sql = sql.replace(sample, ours)
        questions[f"cookbook: {title}"] = sql
    return questions, code


def make_flat(database: Path, flat: Path, code: str) -> None:
    with closing(sqlite3.connect(flat, isolation_level=None)) as connection:
        connection.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")
        connection.execute("ATTACH ? AS kijun", [str(database)])
        columns = connection.execute("SELECT view, column FROM dictionary").fetchall()
        for view in dict(columns):
            rows = f"SELECT * FROM kijun.{view}"
            if view == "landslide_lines":
                rows = (f"{rows} WHERE area_code = '{code}' UNION ALL "
                        f"{rows} WHERE area_code <> '{code}' AND rain_1h IN (0, 50, 100)")
            connection.execute(f"CREATE TABLE main.{view} AS {rows}")
            for key in "area_code", "mesh":
                if (view, key) in columns:
                    connection.execute(f"CREATE INDEX main.{view}_by_{key} ON {view} ({key})")


def answer(database: Path, sql: str) -> tuple[float, list[str]]:
    """The seconds from opening the database to the last row, and the rows."""
    start = time.perf_counter()
    with closing(sqlite3.connect(database)) as connection:
        rows = connection.execute(sql).fetchall()
    seconds = time.perf_counter() - start
    # A sum depends a little on the order of its terms.
    return seconds, sorted(repr([round(value, 6) if isinstance(value, float) else value
                                 for value in row]) for row in rows)


def run(bench: Bench) -> None:
    database, flat = bench.whole_database(), bench.scratch_database("flat")
    with closing(sqlite3.connect(database)) as connection:
        questions, code = questions_for(connection)
    make_flat(database, flat, code)
    slowest = 0.0
    for title, sql in questions.items():
        turns = [(answer(database, sql), answer(flat, sql)) for _ in range(bench.runs)]
        if turns[0][0][1] != turns[0][1][1]:
            raise RuntimeError(f"the flat tables answer differently: {title}")
        ours, theirs = (statistics.median(seconds for seconds, _ in side) for side in zip(*turns))
        bench.report(title, ours * 1000, theirs * 1000, "ms", "flat tables",
                     None if ours < UNFELT_SECONDS else 3)
        slowest = max(slowest, ours)
    bench.report("the slowest question", slowest, PAGE_LIMIT_SECONDS, "s", "the page's limit", 1)
