"""Input past a limit is refused with that limit, within 1 GB of memory and seconds of CPU time."""

import io
import os
import resource
import subprocess
import time
import zipfile
import zlib
from pathlib import Path

from program import ROOT, SANITIZED, ProgramTest
from ruled_sheet import read_sheet
from sheet_writers import to_pdf, to_xlsx

PATH = ROOT / "samples/sheets/2026-05-28/shiken.tsv"
SHEET = PATH.read_bytes()
MIB = 1 << 20


def cap():
    # The time is a guard against a hang, and wide enough for a build with sanitizers.
    resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
    if not SANITIZED:
        resource.setrlimit(resource.RLIMIT_AS, (1_000_000 * 1024,) * 2)


def zipped(members):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return out.getvalue()


def workbook(rows, after=b""):
    with zipfile.ZipFile(io.BytesIO(to_xlsx([read_sheet(PATH)]))) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    worksheet = b"<worksheet><sheetData>%b</sheetData>%b</worksheet>" % (rows, after)
    return zipped(parts | {"xl/worksheets/sheet2.xml": worksheet})


def word(body):
    return zipped({"word/document.xml": b"<document><body>%b</body></document>" % body})


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


def children_of(pid):
    found = set()
    for path in Path("/proc").glob("[0-9]*/stat"):
        try:
            if path.read_text().rpartition(")")[2].split()[1] == str(pid):
                found.add(path.parent.name)
        except OSError:
            pass
    return found


def pdf(content, pages=1):
    packed = zlib.compress(content)
    page = b"%d 0 obj <</Type/Page /Parent 2 0 R /Contents 3 0 R>> endobj\n"
    numbers = range(4, 4 + pages)
    return (b"%%PDF-1.4\n1 0 obj <</Type/Catalog /Pages 2 0 R>> endobj\n2 0 obj <</Type/Pages "
            b"/Kids [%b] /Count %d /Resources <</Font <</F <</Subtype/Type1 /BaseFont/Courier>> >> "
            b">> >> endobj\n3 0 obj <</Length %d /Filter/FlateDecode>> stream\n%b\nendstream "
            b"endobj\n%btrailer <</Root 1 0 R>>\n%%%%EOF\n"
            % (b" ".join(b"%d 0 R" % n for n in numbers), pages, len(packed), packed,
               b"".join(page % n for n in numbers)))


def merged_workbook():
    merges = b"".join(b'<mergeCell ref="%c%c1:%c%c1048576"/>' % (a, b, a, b)
                      for a in range(65, 91) for b in range(65, 91))
    first = b"<row>" + b"<c><v>1</v></c>" * 702 + b"</row>"
    return workbook(first + b"<row/>" * 10_000, b"<mergeCells>%b</mergeCells>" % merges)


#: What makes each file, and the words of the limit that must refuse it.
HOSTILE = {
    "long cell": (lambda: SHEET + b"9" * 2 * MIB, "bytes in one cell"),
    "long quoted cell": (lambda: SHEET + b'\n"' + b"9\n" * MIB + b'"', "bytes in one cell"),
    "wide row": (lambda: SHEET + b"\t" * 2 * MIB, "cells in one row"),
    "many rows": (lambda: SHEET + b"x\n" * 600_000, "rows in one document"),
    "different cells": (lambda: SHEET + b"".join(b"%d\n" % n for n in range(210_000)),
                        "different cells"),
    "unread rows": (lambda: SHEET + b"x\n" * 30_000, "warnings about one sheet"),
    "much text": (lambda: SHEET + b"\n" * 64 * MIB, "MiB of text"),
    "nested tags": (lambda: b"<html>" + b"<table><tr><td>" * 100_000, "nested tags"),
    "repeated spans": (lambda: b"<table><tr>" + b"<td rowspan=0>%b" % (b"x" * 16_000) * 50
                       + b"<tr><td>y" * 60_000, "MiB of text"),
    "attributes": (lambda: b"<html><p " + b" ".join(b"a%d" % n for n in range(MIB)) + b">",
                   "seconds of work"),
    "zip bomb": (lambda: zipped({"a": b" " * 40 * MIB}), "for each byte of the zip"),
    "nested zips": (lambda: zipped({"a": zipped({"b": zipped({"c": zipped({"d": SHEET})})})}),
                    "levels of zip"),
    "workbook bomb": (lambda: workbook(b" " * 65 * MIB), "MiB in one workbook"),
    "workbook tags": (lambda: workbook(b"<a>" * 8_100_000), "tags and attributes"),
    "workbook merges": (merged_workbook, "cells in one document"),
    "word table": (lambda: word(b"<tbl>" + b" " * 65 * MIB), "MiB in one table"),
    "word tags": (lambda: word(b"<tbl>%b</tbl>" % (b"<a/>" * 4_100_000)), "tags and attributes"),
    "word depth": (lambda: word(b"<tbl><tr><tc>" * 100_000), "nested tags"),
    "style rules": (lambda: b"<html><style>" + b"b{display:none}" * 21_000, "rules that hide"),
    "style matches": (lambda: b"<html><style>%b</style>" % (b"html b{display:none}" * 1000)
                      + b"<b></b>" * MIB, "seconds of work"),
    "pdf pages": (lambda: pdf(b"", pages=5001), "pages in one PDF"),
    "pdf glyphs": (lambda: pdf(b"BT /F 1 Tf 9 9 Td (a) Tj ET " * 110_000), "characters and lines"),
    "slow pdf": (lambda: pdf(b"q Q " * MIB, pages=2000), "seconds of work"),
}


class LimitTest(ProgramTest):
    def refuse(self, path, words):
        done = self.kijun("import", path, status=1, preexec_fn=cap)
        self.assertRegex(done.stderr, f"limit of .*{words}")
        self.assertFalse(self.database.exists())

    def test_hostile_files(self):
        path = self.folder / "hostile"
        for name, (make, words) in HOSTILE.items():
            with self.subTest(name):
                path.write_bytes(make())
                self.refuse(path, words)

    def test_huge_file_is_refused_unread(self):
        path = self.folder / "huge"
        with open(path, "wb") as file:
            file.truncate(4096 * MIB)
        self.refuse(path, "")

    def test_control_characters_do_not_reach_the_terminal(self):
        path = self.folder / "a.zip"
        path.write_bytes(zipped({"\x1b[2J.tsv": SHEET.replace(b"m/s", b"m/s\x1b]0;x\x07")}))
        done = self.kijun("import", path)
        self.assertIn("unparsed", done.stderr)
        self.assertNotRegex(done.stdout + done.stderr, "[\x07\x1b]")


class PdfWorkerTest(ProgramTest):
    def test_a_bad_pdf_costs_only_itself(self):
        sheets = [to_pdf([read_sheet(path)]) for path in sorted(PATH.parent.iterdir())]
        files = [sheets[0], HOSTILE["slow pdf"][0](), sheets[1], b"%PDF-1.4 %%EOF", *sheets[2:]]
        for number, content in enumerate(files):
            (self.folder / f"{number}.pdf").write_bytes(content)
        done = self.kijun("import", "--keep-going", self.folder, status=1)
        self.assertRegex(done.stderr, "1.pdf: over the limit")
        self.assertRegex(done.stderr, "3.pdf: the PDF is damaged")
        self.assertEqual(len(self.sql("SELECT DISTINCT area_name FROM criteria")), len(sheets))

    def start(self, files):
        for number, content in enumerate(files):
            (self.folder / f"{number}.pdf").write_bytes(content)
        process = subprocess.Popen(self.command("import", self.folder), stdout=subprocess.DEVNULL,
                                   stderr=subprocess.DEVNULL)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        return process

    def test_workers_serve_many_files_and_end_with_kijun(self):
        process, workers = self.start([to_pdf([read_sheet(PATH)])] * 60), set()
        while process.poll() is None:
            workers |= children_of(process.pid)
        self.assertEqual(process.returncode, 0)
        self.assertIn(len(workers), range(1, os.cpu_count() + 2))
        self.assertFalse(any(map(is_running, workers)))

    def test_a_busy_worker_ends_when_kijun_is_killed(self):
        process = self.start([pdf(b"q Q " * 16 * MIB)])
        while not (workers := children_of(process.pid)):
            self.assertIsNone(process.poll())
        time.sleep(0.2)
        process.kill()
        process.wait()
        # A guard against a hang, and no measure of speed.
        deadline = time.monotonic() + 30
        while any(map(is_running, workers)):
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.01)
