"""Annexes with other programs at either end: the sqlite3 shell, a workbook, a zip and GDAL."""

import csv
import json
import random
import shutil
import sqlite3
import subprocess
import unittest
from contextlib import closing

import openpyxl
from program import ROOT, ProgramTest

ANNEXES = ROOT / "samples/annexes/2026-05-28"
SHARED = ROOT.parent / "shared"


def rows_of(name, folder=ANNEXES):
    return list(csv.reader((folder / name).read_text("cp932").splitlines()))


class Annexes(ProgramTest):
    def test_the_stock_shell_expands_every_line(self):
        self.kijun("import", ANNEXES)
        found = subprocess.check_output(
            ["sqlite3", "-readonly", "-csv", self.database,
             "SELECT area_code, mesh, rain_1h, soil_water_index FROM landslide_lines "
             "WHERE warning = 'レベル4土砂災害危険警報'"], text=True)
        expected = [f"{area},{mesh},{rain},{value}.0"
                    for name in ("2_2_kakuu.csv", "2_2_kasou.csv")
                    for area, _, mesh, *values in rows_of(name)[3:]
                    for rain, value in enumerate(values) if value.isdigit()]
        self.assertEqual(len(expected), 98 * 151)
        self.assertEqual(sorted(found.splitlines()), sorted(expected))

    def shell(self, sql):
        found = subprocess.check_output(["sqlite3", "-readonly", self.database, sql], text=True)
        return sorted(found.splitlines())

    @unittest.skipUnless(SHARED.is_dir(), "../shared, which holds JMA's own files, is absent")
    def test_every_value_of_the_real_files_is_stored(self):
        folder, table = SHARED / "data/annexes", SHARED / "data/area-2026-03.json"
        grids = {"dosha_osaka.csv": ("27", "2019-05-29"),
                 "dosha_wakayama.csv": ("30", "2023-03-09")}
        done = self.kijun("import", SHARED / "sheets", folder / "2_2_wakayama_excerpt.csv",
                          *(folder / name for name in grids), table)
        self.assertNotIn(".csv", done.stderr)
        codes = {(code[:2], entry["name"]): code
                 for code, entry in json.loads(table.read_text())["class20s"].items()}
        self.assertEqual(
            self.shell("SELECT area_code, area_name, mesh, as_of, warning, value, element, "
                       "quantity FROM grid_thresholds"),
            sorted(f"{codes[prefecture, area]}|{area}|{mesh}|{date}|{warning}|{value}.0"
                   "|土壌雨量指数基準|soil_water_index"
                   for name, (prefecture, date) in grids.items()
                   for _, area, mesh, *values in rows_of(name, folder)[2:]
                   for warning, value in zip(("大雨注意報", "大雨警報"), values) if value != "－"))
        self.assertEqual(
            self.shell("SELECT area_code, area_name, mesh, rain_1h, soil_water_index "
                       "FROM landslide_lines"),
            sorted(f"{code}|{area}|{mesh}|{rain}|{value}.0"
                   for code, area, mesh, *values in rows_of("2_2_wakayama_excerpt.csv", folder)[2:]
                   for rain, value in enumerate(values) if value != "－"))

    def test_every_view_has_the_name_and_what_is_current(self):
        self.kijun("import", ANNEXES)
        for view in ("grid_thresholds", "landslide_lines", "forecast_rivers", "surge_thresholds",
                     "annex_revisions"):
            self.assertEqual(self.shell(f"SELECT DISTINCT area_name, is_current = (as_of <= "
                                        f"date('now', '+9 hours')) FROM {view} "
                                        "WHERE area_code = 9930100"), ["見本町|1"])

    def test_the_differences_that_format_4_stored_migrate_whole(self):
        """It kept a revision's own rows by river, where format 5 keeps them by mesh."""
        chance = random.Random(4)
        with closing(sqlite3.connect(self.database)) as old:
            old.executescript((ROOT / "tests/fixtures/format_4.sql").read_text())
            for revision, base in old.execute(
                    "SELECT id, base_id FROM annex_revision WHERE id <> base_id").fetchall():
                for removed in 0, 1:
                    choice = (revision, removed, base, chance.randrange(5))
                    old.execute("INSERT OR IGNORE INTO line_row SELECT ?, mesh, ?, NULL FROM "
                                "line_row WHERE revision_id = ? AND mesh % 5 = ?", choice)
                    old.execute("INSERT OR IGNORE INTO grid_row (revision_id, mesh, river, "
                                "is_removed, level_3) SELECT ?, mesh, river, ?, 7 FROM grid_row "
                                "WHERE revision_id = ? AND (mesh + river) % 5 = ?", choice)
                old.execute("INSERT INTO grid_row (revision_id, mesh, river, is_removed, level_2) "
                            "SELECT DISTINCT ?, mesh, 89019999, 0, 9 FROM grid_row WHERE "
                            "revision_id = ? AND river > 0 AND mesh % 3 = 0", (revision, base))
            old.commit()
        queries = [self.shell(f"SELECT 'SELECT ' || group_concat(name) || ' FROM {view}' "
                              f"FROM pragma_table_info('{view}')")[0]
                   for view in ("grid_thresholds", "landslide_lines")]
        before = [self.shell(query) for query in queries]
        self.kijun("reparse")
        self.assertNotEqual(self.shell("PRAGMA user_version"), ["4"])
        self.assertEqual([self.shell(query) for query in queries], before)

    def test_a_workbook_of_annexes_is_the_same_as_its_files(self):
        book = openpyxl.Workbook()
        for name in "1_1_kasou.csv", "1_2_kasou.csv", "1_4_kasou.csv", "2_3_kasou.csv":
            worksheet = book.create_sheet(name[:3])
            for row in rows_of(name):
                worksheet.append([int(cell) if cell.lstrip("-").isdigit() else cell
                                  for cell in row])
        book.save(self.folder / "annexes.xlsx")
        self.kijun("import", ANNEXES)
        self.assertIn("0 added, 0 replaced, 4 unchanged",
                      self.kijun("import", self.folder / "annexes.xlsx").stdout)

    def test_a_zip_is_the_same_as_its_folder(self):
        archive = shutil.make_archive(self.folder / "all", "zip", ANNEXES)
        self.kijun("import", archive)
        self.assertRegex(self.kijun("import", ANNEXES).stdout, r"annexes: +0 added, 0 replaced")

    @unittest.skipUnless(shutil.which("ogrinfo"), "ogrinfo (gdal-bin) is not installed")
    def test_gdal_reads_the_geojson(self):
        self.kijun("import", ROOT / "samples")
        path = self.folder / "cells.geojson"
        self.kijun("export", "見本町", "--at", "2026-06-01", "--output", path)
        found = subprocess.check_output(
            ["ogrinfo", "-al", "-spat", "137.02", "32.68", "137.021", "32.681", path], text=True)
        for line in ("Geometry: Polygon", "Feature Count: 1\n", "mesh (String) = 49370011",
                     "runoff_4 (Real) = 21.3", "area_name (String) = 見本町"):
            self.assertIn(line, found)
