"""An import that is killed, that runs out of disk, or that meets another writer loses nothing."""

import fcntl
import os
import resource
import sqlite3
import subprocess
from contextlib import closing

from program import ROOT, ProgramTest

SHEETS = ROOT / "samples/sheets"


class Durability(ProgramTest):
    def dump(self):
        with closing(sqlite3.connect(self.database)) as connection:
            self.assertEqual(connection.execute("PRAGMA integrity_check").fetchall(), [("ok",)])
            return list(connection.iterdump())

    def many_sheets(self, count=60):
        text = (SHEETS / "2026-05-28/shiken.tsv").read_text()
        folder = self.folder / "many"
        folder.mkdir()
        for n in range(count):
            (folder / f"{n:03}.tsv").write_text(text.replace("試験市", f"第{n}市"))
        return folder

    def stalled_import(self):
        """An import that has its transaction open, and is waiting for its last file."""
        pipe = self.folder / "pipe"
        os.mkfifo(pipe)
        process = subprocess.Popen(self.command("import", self.many_sheets(), pipe),
                                   stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        # Only a few files are read ahead of the writer, so most are written when this returns.
        writer = pipe.open("w")
        self.addCleanup(writer.close)
        return process, writer

    def test_a_killed_import_changes_nothing(self):
        self.kijun("import", SHEETS / "2026-05-28")
        before = self.dump()
        process, _ = self.stalled_import()
        process.kill()
        process.wait()
        self.assertEqual(self.dump(), before)
        self.kijun("import", SHEETS / "2026-11-26")
        self.kijun("check")

    def test_a_killed_first_import_leaves_no_database(self):
        process, _ = self.stalled_import()
        process.kill()
        process.wait()
        self.assertFalse(self.database.exists())
        self.kijun("import", SHEETS / "2026-05-28")
        self.assertEqual(self.sql("SELECT count(*) AS n FROM areas"), [{"n": 4}])
        self.assertEqual([path.name for path in self.folder.glob("kijun.db*")], ["kijun.db"])

    def test_a_first_import_holds_no_flock_on_the_file_that_sqlite_locks(self):
        """On NFS and SMB the two kinds of lock are one, and kijun would wait for itself."""
        self.stalled_import()
        with open(f"{self.database}-draft", "rb") as draft:
            fcntl.flock(draft, fcntl.LOCK_EX | fcntl.LOCK_NB)
        self.assertIn("another program is writing",
                      self.kijun("import", SHEETS, "--wait", "0", status=1).stderr)

    def test_readers_go_on_and_a_second_writer_waits(self):
        self.kijun("import", SHEETS / "2026-05-28")
        first, writer = self.stalled_import()
        self.assertEqual(self.sql("SELECT count(*) AS n FROM areas"), [{"n": 4}])
        refused = self.kijun("import", SHEETS / "2026-11-26", "--wait", "0", status=1)
        self.assertIn("another program is writing", refused.stderr)

        with subprocess.Popen(self.command("import", SHEETS / "2026-11-26"), text=True,
                              stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as second:
            self.assertIn("waiting for another program", second.stderr.readline())
            writer.write((SHEETS / "2025-05-29/mihon.tsv").read_text())
            writer.close()
            second.communicate()
        self.assertEqual((first.wait(), second.returncode), (0, 0))
        self.assertEqual(self.sql("SELECT count(*) AS n FROM revisions"), [{"n": 4 + 60 + 1 + 2}])

    def import_with_little_room(self, size):
        def limit():
            resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))
        failed = self.kijun("import", self.many_sheets(), status=1, preexec_fn=limit)
        self.assertRegex(failed.stderr, r"kijun\.db: .*disk.*nothing was changed")
        self.assertEqual(failed.stdout, "")

    def test_a_full_disk_changes_nothing(self):
        self.kijun("import", SHEETS / "2026-05-28")
        before = self.dump()
        self.import_with_little_room(100_000)
        self.assertEqual(self.dump(), before)

    def test_a_full_disk_leaves_no_first_database(self):
        self.import_with_little_room(100_000)
        self.assertEqual(list(self.folder.glob("kijun.db*")), [])

    def test_output_that_cannot_be_written_is_a_failure(self):
        self.kijun("import", SHEETS / "2026-05-28")
        with open("/dev/full", "w") as full:
            done = subprocess.run(self.command("list"), stdout=full, stderr=subprocess.PIPE)
        self.assertEqual(done.returncode, 1)

    def test_a_sheet_can_come_from_standard_input(self):
        self.kijun("import", "-", input=(SHEETS / "2026-05-28/mihon.md").read_text())
        self.assertEqual(self.sql("SELECT source FROM revisions"), [{"source": "<stdin>"}])

    def test_the_views_work_in_the_stock_shell(self):
        self.kijun("import", ROOT / "samples")
        for view in self.sql("SELECT name FROM sqlite_schema WHERE type = 'view'"):
            query = f"SELECT count(*) AS n FROM {view['name']}"
            shell = subprocess.run(["sqlite3", "-readonly", self.database, query],
                                   capture_output=True, text=True, check=True)
            self.assertEqual([{"n": int(shell.stdout)}], self.sql(query), view)
