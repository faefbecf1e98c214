"""What only the Windows program has to get right. tests/windows/run sets the scene."""

import json
import os
import pty
import re
import select
import shutil
import sqlite3
import struct
import subprocess
import time
import urllib.request
from contextlib import closing, suppress
from pathlib import Path

from loopback_site import SiteTest
from program import KIJUN, ROOT, ProgramTest
from ruled_sheet import read_sheet
from sheet_writers import to_pdf

DRIVES = Path(os.environ["WINEPREFIX"]) / "dosdevices"
SHEETS = ROOT / "samples/sheets/2026-05-28"
JAPANESE = {**os.environ, "LC_ALL": "ja_JP.UTF-8"}


def windows_path(path):
    return "Z:" + str(path).replace("/", "\\")


def wait_until(condition, describe=lambda: ""):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline, "waited for a minute: " + describe()
        time.sleep(0.05)


def set_registry(key, name, kind, value):
    subprocess.run(["wine", "reg", "add", key, "/v", name, "/t", kind, "/d", value, "/f"],
                   check=True, capture_output=True)


def pdf_readers():
    """The processes of kijun-pdf.exe that are alive."""
    count = 0
    for process in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            count += ((process / "comm").read_text() == "kijun-pdf.exe\n"
                      and os.environb[b"WINEPREFIX"] in (process / "environ").read_bytes())
    return count


class Window:
    """kijun.exe alone in a console, as after a double-click."""

    def __init__(self, test, *arguments):
        self.process, self.terminal = pty.fork()
        if self.process == 0:
            os.execve(KIJUN, [KIJUN, *arguments], JAPANESE)
        self.bytes = b""
        test.addCleanup(os.close, self.terminal)

    def screen(self):
        if select.select([self.terminal], [], [], 0)[0]:
            self.bytes += os.read(self.terminal, 1 << 16)
        return re.sub(r"\x1b\[[0-9;?]*[A-Za-z]|\s", "", self.bytes.decode(errors="replace"))

    def wait_for(self, text):
        wait_until(lambda: text in self.screen(), self.screen)

    def type(self, keys):
        os.write(self.terminal, keys.encode())

    def status(self):
        return os.waitstatus_to_exitcode(os.waitpid(self.process, 0)[1])


class Paths(ProgramTest):
    def yearly_job_in(self, folder, windows_folder):
        """`folder` is what Linux calls `windows_folder`."""
        shutil.copytree(SHEETS, folder / "一覧表 𠮷")
        database = ["--db", windows_folder + "\\基準.db"]
        for words in (["import", windows_folder + "\\一覧表 𠮷"],
                      ["export", "見本町", "--output", windows_folder + "\\表ソ.xlsx"],
                      ["backup", windows_folder + "\\控え.db"]):
            done = subprocess.run([KIJUN, *words, *database], capture_output=True, text=True,
                                  env={**os.environ, "WINEDEBUG": "+file"})
            self.assertEqual(done.returncode, 0, done.stderr[-2000:])
            # Wine takes a long path without \\?\, and Windows does not. The log cuts one short.
            paths = re.findall(r':(?:CreateFileW|DeleteFileW|GetFileAttributes(?:Ex)?W) L"(.*)',
                               done.stderr)
            self.assertTrue(paths)
            for path in paths:
                if "\\5730\\57df" in path:  # 地域
                    self.assertTrue(path.startswith(r"\\\\?\\"), path)
        self.assertCountEqual(os.listdir(folder), ["一覧表 𠮷", "基準.db", "表ソ.xlsx", "控え.db"])
        # Linux's SQLite does not open so long a path.
        with closing(sqlite3.connect(shutil.copy(folder / "控え.db", self.folder))) as copy:
            self.assertEqual(copy.execute("SELECT count(*) FROM areas").fetchone(), (4,))

    def test_japanese_names(self):
        self.yearly_job_in(self.folder / "防災 課", windows_path(self.folder / "防災 課"))

    def test_a_path_of_more_than_260_characters(self):
        folder = self.folder.joinpath(*["地域防災計画の改定" * 5] * 7)
        self.yearly_job_in(folder, windows_path(folder))

    def test_a_network_path(self):
        (DRIVES / "unc/nas").mkdir(parents=True)
        (DRIVES / "unc/nas/share").symlink_to(self.folder)
        self.yearly_job_in(self.folder / "防災", "\\\\nas\\share\\防災")

    def test_wildcards_name_files_and_leave_sql_alone(self):
        folder = shutil.copytree(SHEETS, self.folder / SHEETS.name)
        (folder / "~$shiken.tsv").write_text("Excel's lock file")
        self.kijun("import", windows_path(self.folder) + "\\2026-0?-28\\*.TSV")
        done = self.kijun("sql", "SELECT ? AS star, count(*) AS n FROM areas", "*", "--format=json")
        self.assertEqual(json.loads(done.stdout), [{"star": "*", "n": 2}])


class Words(ProgramTest):
    def test_the_language_is_that_of_windows_and_a_pipe_gets_utf8(self):
        self.kijun("import", SHEETS)
        self.assertIn("ではありませんか", self.kijun("show", "見木町", status=1, env=JAPANESE).stderr)
        self.assertIn("id you mean", self.kijun("show", "見木町", status=1).stderr)

    def test_the_console_shows_and_reads_japanese(self):
        self.kijun("import", SHEETS)
        window = Window(self, "remove", "見本町", "--db", str(self.database))
        window.wait_for("見本町")
        window.wait_for("削除しますか")
        window.type("はい\r")
        self.assertEqual(window.status(), 0)
        self.assertEqual(self.sql("SELECT count(*) AS n FROM revisions"), [{"n": 3}])


class DoubleClick(ProgramTest):
    def test_it_opens_the_page_once_and_stops(self):
        opened, browser = self.folder / "opened", self.folder / "browser"
        browser.write_text(f'#!/bin/sh\necho "$1" >> {opened}\n')
        browser.chmod(0o755)
        opened.touch()
        set_registry(r"HKCU\Software\Wine\WineBrowser", "Browsers", "REG_SZ", str(browser))

        first = Window(self)
        first.wait_for("\\山田\\Documents\\kijun\\kijun.db")
        wait_until(opened.read_text, first.screen)
        self.assertEqual(Window(self).status(), 0)
        wait_until(lambda: len(opened.read_text().split()) == 2)
        address, again = opened.read_text().split()
        self.assertEqual(address, again)
        site, token = re.fullmatch(r"(http://127\.0\.0\.1:\d+/)#/import\?token=(\w+)",
                                   address).groups()

        request = urllib.request.Request(site + "api/import?store=1",
                                         (SHEETS / "mihon.md").read_bytes(),
                                         {"X-Kijun-Token": token})
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as answer:
            self.assertEqual(answer.status, 200)
        first.type("\x03")
        self.assertEqual(first.status(), 0)
        self.assertEqual(len(list(DRIVES.glob("c:/users/*/Documents/kijun/kijun.db"))), 1)


class SameProgram(ProgramTest):
    def on_linux(self, *words):
        return subprocess.check_output([os.environ["KIJUN_LINUX"], *map(str, words)])

    def check_same_rows(self, folder):
        """Each system reads the database that the other has written."""
        theirs = self.folder / "linux.db"
        self.kijun("import", folder)
        self.on_linux("import", folder, "--db", theirs)
        for view in "criteria", "thresholds", "grid_thresholds", "landslide_lines", "meshes":
            query = ["sql", f"SELECT * FROM {view}", "--format", "csv"]
            self.assertEqual(self.on_linux(*query, "--db", self.database),
                             subprocess.check_output([KIJUN, *query, "--db", theirs]), view)
        self.assertGreater(self.sql("SELECT count(*) AS n FROM thresholds")[0]["n"], 100)

    def test_the_samples_give_the_same_rows(self):
        self.check_same_rows(ROOT / "samples")

    def test_the_real_sheets_give_the_same_rows(self):
        if not (ROOT / "../shared/sheets").exists():
            self.skipTest("../shared is absent")
        self.check_same_rows((ROOT / "../shared/sheets").resolve())

    def test_a_pdf_needs_the_character_maps_and_its_reader_ends_with_kijun(self):
        pdf = self.folder / "一覧表.pdf"
        pdf.write_bytes(to_pdf([read_sheet(SHEETS / "mihon.md")]))
        self.kijun("import", pdf)
        self.assertEqual(self.sql("SELECT DISTINCT area_name FROM thresholds"),
                         [{"area_name": "見本町"}])
        with subprocess.Popen(self.command("import", pdf, "-"), stdin=subprocess.PIPE) as stalled:
            wait_until(lambda: pdf_readers() == 1)
            stalled.kill()
        wait_until(lambda: pdf_readers() == 0)


class Kills(ProgramTest):
    def areas(self):
        count = self.sql("SELECT count(*) AS n FROM areas")[0]["n"]
        with closing(sqlite3.connect(self.database)) as connection:
            self.assertEqual(connection.execute("PRAGMA integrity_check").fetchall(), [("ok",)])
        return count

    def test_a_kill_at_any_moment_leaves_the_old_or_the_new_state(self):
        many = self.folder / "many"
        many.mkdir()
        for n in range(400):
            (many / f"{n}.tsv").write_text(
                (SHEETS / "shiken.tsv").read_text().replace("試験市", f"第{n}市"))
        self.kijun("import", SHEETS)
        # Each import lives a little longer than the last, until one has stored its sheets.
        lifetime, states = 0.02, []
        while 404 not in states:
            with subprocess.Popen(self.command("import", many), stdout=subprocess.DEVNULL) as run:
                time.sleep(lifetime)
                run.kill()
            states.append(self.areas())
            lifetime *= 1.2
            self.assertLess(lifetime, 60)
        self.assertEqual(set(states), {4, 404})

    def test_a_killed_first_import_leaves_no_database_and_no_lock(self):
        with subprocess.Popen(self.command("import", SHEETS, "-"), stdin=subprocess.PIPE) as run:
            wait_until(lambda: list(self.folder.glob("kijun.db-draft")))
            run.kill()
        self.assertFalse(self.database.exists())
        self.kijun("import", SHEETS)
        self.assertEqual((self.areas(), os.listdir(self.folder)), (4, ["kijun.db"]))


class Proxy(SiteTest):
    def set_proxy(self, server, exceptions=""):
        """As the Internet settings store it. Windows is never told to look for a proxy."""
        texts = b"".join(struct.pack("<I", len(text)) + text.encode()
                         for text in (server, exceptions, ""))
        settings = struct.pack("<III", 0x46, 0, 3 if server else 1) + texts + bytes(32)
        key = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Internet Settings\Connections"
        set_registry(key, "DefaultConnectionSettings", "REG_BINARY", settings.hex())

    def test_fetch_takes_the_proxy_of_the_settings_and_its_exceptions(self):
        proxy = self.start_site()
        proxy.faults[self.site.url + "/jma/kishou/know/kijun/index.html"] = [
            lambda handler: handler.answer(407)]
        self.addCleanup(self.set_proxy, "")
        self.set_proxy(f"https=127.0.0.1:1;http=127.0.0.1:{proxy.server_port}")
        self.assertIn(proxy.url, self.fetch("架空県", status=1).stderr)
        self.assertEqual(self.site.requests, [])

        self.set_proxy(f"127.0.0.1:{proxy.server_port}", "<local>;127.0.*")
        self.fetch("架空県")
        self.assertGreater(len(self.saved_files()), 3)
