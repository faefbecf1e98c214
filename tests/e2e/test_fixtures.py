"""A database of every released format opens whole: each view gives the rows that it gave then."""

import hashlib
import shutil
import sqlite3
import subprocess
import time
from contextlib import closing

from program import ROOT, ProgramTest

FIXTURES = ROOT / "tests/fixtures"


class Fixtures(ProgramTest):
    def shell(self, sql):
        return subprocess.run(["sqlite3", "-bail", self.database], input=sql.encode(),
                              capture_output=True, check=True).stdout

    def check_views(self, fixture):
        for line in fixture.with_suffix(".views.tsv").read_text().splitlines():
            query, count, digest = line.split("\t")
            with self.subTest(fixture=fixture.name, query=query):
                self.assertEqual(int(self.shell(f"SELECT count(*) FROM ({query})")), int(count))
                rows = b"".join(row + b"\n" for row in sorted(self.shell(query).splitlines()))
                self.assertEqual(hashlib.sha256(rows).hexdigest(), digest)

    def test_there_is_one_of_todays_format(self):
        self.kijun("import", ROOT / "samples/sheets")
        format_now = int(self.shell("PRAGMA user_version"))
        self.assertTrue((FIXTURES / f"format_{format_now}.sql").exists(), "run tools/fixture")

    def test_an_older_database_does_not_serve_hidden_text(self):
        self.shell((FIXTURES / "format_5.sql").read_text())
        self.shell("UPDATE notice SET kind = 'unseen', "
                   "message = 'a hidden worksheet was left out: 秘密', "
                   "cause = json_array('formats.xlsx.hidden_sheets', "
                   "json_object('count', 1, 'titles', '秘密')) WHERE revision_id = 2")
        served = self.kijun("sql", "SELECT * FROM import_warnings").stdout
        self.assertIn("sheet.left_out", served)
        self.assertNotIn("秘密", served)

    def test_each_opens_whole(self):
        for fixture in FIXTURES.glob("format_*.sql"):
            self.database = self.folder / f"{fixture.stem}.db"
            self.shell(fixture.read_text())
            self.assertIn("integrity ok", self.kijun("check").stdout)
            self.check_views(fixture)
            self.assertIn("18m/s", self.kijun("diff", "見本町").stdout)
            self.kijun("cell", "49370011")
            self.kijun("reparse")

    def test_a_users_own_tables_and_views_outlast_the_upgrade(self):
        self.shell((FIXTURES / "format_5.sql").read_text())
        self.shell("CREATE TABLE Meshes (mesh TEXT); INSERT INTO Meshes VALUES ('49370011');"
                   "CREATE VIEW winds AS SELECT * FROM thresholds WHERE quantity = 'wind_speed';"
                   "DROP VIEW notes")
        before, winds = self.shell(".dump"), self.shell("SELECT count(*) FROM winds")
        refused = subprocess.run(self.command("list"), capture_output=True, text=True, check=False)
        self.assertEqual(refused.returncode, 1)
        self.assertIn("of your own named Meshes", refused.stderr)
        self.assertTrue(self.shell(".dump") == before)

        self.shell("ALTER TABLE Meshes RENAME TO my_meshes")
        self.assertEqual(self.sql("SELECT area_name FROM my_meshes JOIN meshes USING (mesh)"),
                         [{"area_name": "見本町"}])
        self.assertEqual(self.shell("SELECT count(*) FROM winds"), winds)
        self.check_views(FIXTURES / "format_5.sql")

    def test_what_is_current_stays_so_but_for_a_superseded_annex(self):
        self.shell((FIXTURES / "format_5_retired.sql").read_text())
        queries = [f"SELECT area_code, as_of, is_current, count(*) FROM {view} GROUP BY 1, 2, 3"
                   for view in ("revisions", "thresholds", "landslide_lines", "surge_thresholds",
                                "grid_thresholds WHERE annex <> '別添'")]
        before = [self.shell(query) for query in queries]
        self.assertEqual(self.sql("SELECT DISTINCT is_current FROM grid_thresholds "
                                  "WHERE annex = '別添'"), [{"is_current": 0}])
        self.assertEqual([self.shell(query) for query in queries], before)

    def test_an_older_format_gains_the_words_of_its_repairs(self):
        for name in "format_4.sql", "format_5.sql":
            self.database = self.folder / f"{name}.db"
            self.shell((FIXTURES / name).read_text())
            self.assertEqual(self.sql("SELECT written, standard FROM import_warnings "
                                      "WHERE area_name = '例示村'"),
                             [{"written": "着水", "standard": "着氷"}])

    def test_a_kill_before_the_upgrade_commits_leaves_the_old_format_as_it_was(self):
        for name in "format_4.sql", "format_5_retired.sql":
            self.database = self.folder / f"{name}.db"
            self.shell((FIXTURES / name).read_text())
            before = self.shell(".dump")
            with closing(sqlite3.connect(self.database, isolation_level=None)) as reader:
                reader.execute("BEGIN").execute("SELECT * FROM area").fetchall()
                with subprocess.Popen(self.command("reparse"), stderr=subprocess.PIPE) as upgrade:
                    self.assertIn(b"that is reading", upgrade.stderr.readline())
                    upgrade.kill()
            self.assertTrue(self.shell(".dump") == before)
            self.assertIn("integrity ok", self.kijun("check").stdout)
            self.check_views(FIXTURES / name)

    def test_a_kill_at_any_time_leaves_one_format_or_the_other(self):
        for name, journal in ("format_4", "WAL"), ("format_5_retired", "DELETE"):
            self.database = self.folder / f"{name}.db"
            self.shell((FIXTURES / f"{name}.sql").read_text() + f"PRAGMA journal_mode = {journal};")
            self.kill_upgrades()

    def kill_upgrades(self):
        original, old = self.database, self.shell(".dump")
        self.database = shutil.copy(original, f"{original}.whole")
        started = time.monotonic()
        self.kijun("sql", "SELECT 1")
        seconds, new = time.monotonic() - started, self.shell(".dump")
        self.assertTrue(new != old)
        for tenth in range(1, 11):
            self.database = shutil.copy(original, f"{original}.{tenth}")
            with subprocess.Popen(self.command("sql", "SELECT 1"),
                                  stdout=subprocess.DEVNULL) as upgrade:
                time.sleep(seconds * tenth / 10)
                upgrade.kill()
            self.assertTrue(self.shell(".dump") in (old, new), f"killed at {tenth} tenths")
