"""Several people use one database, and copy its one file for a backup."""

import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing

from program import KIJUN, ROOT, ProgramTest

SHEETS = ROOT / "samples/sheets"
NOBODY = 65534
COUNT = "SELECT count(*) AS n FROM revisions"


class Sharing(ProgramTest):
    def files(self):
        return sorted(path.name for path in self.folder.glob("kijun.db*"))

    def revisions_in(self, path):
        with closing(sqlite3.connect(path)) as connection:
            return connection.execute(COUNT).fetchone()[0]

    def connection(self, *statements):
        connection = sqlite3.connect(self.database, isolation_level=None)
        self.addCleanup(connection.close)
        for statement in statements:
            connection.execute(statement).fetchall()
        return connection

    def start(self, *arguments):
        return subprocess.Popen(self.command(*arguments), text=True, stdout=subprocess.PIPE,
                                stderr=subprocess.PIPE)

    def die_after(self, script):
        subprocess.run([sys.executable, "-c", "import os, sqlite3, sys; c = sqlite3.connect("
                        "sys.argv[1], isolation_level=None); [c.execute(s).fetchall() for s in "
                        "sys.argv[2].split(';')]; os._exit(0)", self.database, script], check=True)

    def format_4(self, *statements):
        """As the first release left it: with a write-ahead log. Gives its number of revisions."""
        with closing(sqlite3.connect(self.database)) as connection:
            connection.executescript((ROOT / "tests/fixtures/format_4.sql").read_text())
            connection.execute("PRAGMA journal_mode = WAL")
        if statements:
            self.die_after(";".join(statements))
        return 8

    def unprivileged(self):
        """The options that run kijun as a user whom permissions bind."""
        if os.getuid() != 0:
            return {}
        options = {"user": NOBODY, "group": NOBODY, "extra_groups": [], "cwd": self.folder}
        self.folder.chmod(0o777)
        try:
            subprocess.run([KIJUN, "--version"], capture_output=True, check=True, **options)
        except (PermissionError, subprocess.CalledProcessError):
            self.skipTest("no other user can run the program from where it is")
        return options

    def read_protected(self, query):
        """Reads while the file is write-protected, and checks that nothing changes."""
        options = self.unprivileged()
        self.database.chmod(0o444)
        before = self.files(), self.database.read_bytes()
        answer = self.kijun("sql", query, "--format", "csv", **options).stdout.split()[1]
        self.assertEqual(self.files(), before[0])
        self.assertTrue(self.database.read_bytes() == before[1])
        self.database.chmod(0o644)
        return answer

    def test_the_one_file_is_whole_after_an_import_that_met_a_reader(self):
        self.kijun("import", SHEETS / "2026-05-28")
        reader = self.connection("BEGIN", COUNT)
        self.assertIn("is reading it",
                      self.kijun("import", SHEETS / "2026-11-26", "--wait", "0", status=1).stderr)
        with self.start("import", SHEETS / "2026-11-26") as writer:
            self.assertIn("waiting for another program that is reading", writer.stderr.readline())
            reader.execute("COMMIT")
            writer.communicate()
        self.assertEqual((writer.returncode, self.files()), (0, ["kijun.db"]))
        self.assertEqual(self.revisions_in(shutil.copy(self.database, self.folder / "copy")), 6)

    def test_a_reader_waits_for_a_commit_and_says_so(self):
        self.kijun("import", SHEETS / "2026-05-28")
        writer = self.connection("BEGIN EXCLUSIVE")
        with self.start("list") as reader:
            self.assertIn("waiting for another program that is writing", reader.stderr.readline())
            writer.execute("COMMIT")
            self.assertIn("見本町", reader.communicate()[0])

    def test_a_reader_that_may_not_write_leaves_nothing(self):
        self.kijun("import", SHEETS / "2026-05-28")
        self.assertEqual(self.read_protected(COUNT), "4")

    def test_a_protected_format_4_is_read_in_todays_format(self):
        self.format_4()
        self.assertEqual(self.read_protected(COUNT + " WHERE is_current IS NOT NULL"), "8")

    def test_what_a_log_holds_is_read_through_a_link_and_kept_by_the_upgrade(self):
        self.format_4("UPDATE correction SET note = 'logged'")
        self.assertIn("kijun.db-wal", self.files())
        self.assertEqual(self.read_protected("SELECT note FROM corrections"), "logged")
        (self.folder / "shelf").mkdir()
        link = self.folder / "shelf/link.db"
        link.symlink_to("../kijun.db")
        self.database = link
        self.assertEqual(self.read_protected("SELECT note FROM corrections"), "logged")
        self.assertEqual(self.sql("SELECT note FROM corrections"), [{"note": "logged"}])
        self.assertEqual(self.files(), ["kijun.db"])
        self.assertEqual(self.sql("PRAGMA journal_mode"), [{"journal_mode": "delete"}])

    def test_format_4_is_upgraded_while_another_program_has_its_log_open(self):
        count = self.format_4()
        other = self.connection(COUNT)
        self.kijun("remove", "試験市", "--as-of", "2026-11-26", "--yes")
        self.assertEqual(self.revisions_in(shutil.copy(self.database, self.folder / "copy")),
                         count - 1)
        other.close()
        self.kijun("reparse")
        self.assertEqual(self.sql("PRAGMA journal_mode"), [{"journal_mode": "delete"}])

    def test_side_files_that_an_old_reader_left_do_not_lock_the_owner_out(self):
        options = self.unprivileged()
        self.format_4(COUNT)
        self.database.chmod(0o666)
        for name in ("kijun.db-wal", "kijun.db-shm"):
            (self.folder / name).chmod(0o444)
        self.kijun("remove", "試験市", "--as-of", "2026-11-26", "--yes", **options)
        self.assertEqual(self.files(), ["kijun.db"])

    def test_a_half_written_file_reads_as_it_was_before(self):
        self.kijun("import", SHEETS)
        self.die_after("PRAGMA cache_size = 1; BEGIN; DELETE FROM _criterion; DELETE FROM _source; "
                       "DELETE FROM _revision")
        self.assertEqual(self.read_protected(COUNT), "7")
        self.kijun("backup", self.folder / "copy")
        self.assertEqual(self.revisions_in(self.folder / "copy"), 7)
        self.assertIn("integrity ok", self.kijun("check").stdout)

    def test_a_protected_file_refuses_a_change_in_plain_words(self):
        options = self.unprivileged()
        self.kijun("import", SHEETS / "2026-05-28")
        self.database.chmod(0o444)
        self.assertIn("permission to write", self.kijun("reparse", status=1, **options).stderr)
        self.assertEqual(self.files(), ["kijun.db"])

    def test_a_backup_has_what_is_committed_and_never_overwrites_unasked(self):
        self.kijun("import", SHEETS / "2026-05-28")
        copy = self.folder / "copy.db"
        writer = self.connection("BEGIN IMMEDIATE", "DELETE FROM _revision")
        self.kijun("backup", copy)
        writer.close()
        self.kijun("import", SHEETS / "2026-11-26")
        self.assertIn("--replace", self.kijun("backup", copy, status=1).stderr)
        self.assertEqual(self.revisions_in(copy), 4)
        self.kijun("backup", copy, "--replace")
        self.assertEqual(self.revisions_in(copy), 6)
        (self.folder / "link").symlink_to(self.database)
        for target in (self.database, self.folder / "link", f"{self.database}-journal",
                       self.folder, self.folder / "absent/copy.db"):
            self.kijun("backup", target, "--replace", status=1)
        self.assertEqual(sorted(path.name for path in self.folder.iterdir()),
                         ["copy.db", "kijun.db", "link"])

    def test_a_backup_of_format_4_is_format_4_with_its_log_folded_in(self):
        self.format_4("UPDATE correction SET note = 'logged'")
        self.kijun("backup", self.folder / "copy")
        with closing(sqlite3.connect(self.folder / "copy")) as copy:
            self.assertEqual([copy.execute(query).fetchone()[0] for query in (
                "PRAGMA user_version", "PRAGMA journal_mode", "SELECT note FROM corrections")],
                [4, "delete", "logged"])

    def test_a_damaged_database_does_not_replace_a_good_backup(self):
        self.kijun("import", SHEETS)
        self.kijun("backup", self.folder / "copy")
        with self.database.open("r+b") as file:
            file.seek(-5 * 4096, os.SEEK_END)
            file.write(b"\xff" * 5 * 4096)
        self.kijun("backup", self.folder / "copy", "--replace", status=1)
        self.assertEqual(self.revisions_in(self.folder / "copy"), 7)
