"""Every sheet, written in every format and encoding, gives the rows of the original."""

import io
import re
import shutil
import sqlite3
import subprocess
import tempfile
import unicodedata
import unittest
import zipfile
from collections import Counter
from contextlib import closing
from pathlib import Path

from PIL import Image

from program import KIJUN, ROOT, ProgramTest
from ruled_sheet import read_sheet
from sheet_writers import convert_with_libreoffice, to_csv, to_docx, to_html, to_pdf, to_xlsx

# The real sheets join in where they are at hand.
PATHS = sorted([*ROOT.glob("samples/sheets/*/*"), *ROOT.glob("../shared/sheets/*")])
SHEETS = [read_sheet(path) for path in PATHS]
TEXTS = [path.read_text(encoding="utf-8") for path in PATHS]
# Python's EUC-JP lacks the ① that Windows and ICU have. JIS X 0213 has it at the same code.
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp932", "euc_jis_2004"]
IGNORED = re.compile("source|original|id$")
CASES = ROOT / "../shared/cases"
needs_libreoffice = unittest.skipUnless(shutil.which("soffice"), "LibreOffice is not installed")


def full_width(text):
    return "".join(chr(ord(c) + 0xFEE0) if "#" <= c <= "~" else c for c in text)


def with_radicals(text):
    """The look-alikes that many PDF fonts give for common kanji."""
    radicals = {unicodedata.normalize("NFKC", chr(c)): chr(c) for c in range(0x2F00, 0x2FD6)}
    return text.translate(str.maketrans(radicals | dict(zip("長西竜戸", "⻑⻄⻯⼾"))))


def windows_zip(members):
    """With names in CP932 and no UTF-8 flag, which zipfile cannot write by itself."""
    out = io.BytesIO()
    names = [f"基準表\\{number}予報区".encode("cp932") for number in range(len(members))]
    stand_ins = [f"{number}#".ljust(len(name), "#") for number, name in enumerate(names)]
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for stand_in, member in zip(stand_ins, members):
            archive.writestr(stand_in, member)
    packed = out.getvalue()
    for stand_in, name in zip(stand_ins, names):
        packed = packed.replace(stand_in.encode(), name)
    return packed


def content(database, exact_spaces):
    """A PDF does not show a space at which a line was wrapped, so there spaces do not count."""
    rows = Counter()
    with closing(sqlite3.connect(database)) as connection:
        connection.row_factory = sqlite3.Row
        for view in ("criteria", "thresholds", "footnotes"):
            for row in connection.execute(f"SELECT * FROM {view}"):
                values = [str(row[key]) for key in row.keys() if not IGNORED.search(key)]
                rows["|".join(values).replace(" ", " " if exact_spaces else "")] += 1
    return rows


class FormatTest(ProgramTest):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.original = Path(scratch.name) / "original.db"
        subprocess.run([KIJUN, "import", *PATHS, "--db", cls.original], check=True,
                       capture_output=True)

    def check(self, paths, exact_spaces=True):
        self.database.unlink(missing_ok=True)
        self.kijun("import", "--strict", *paths)
        expected, found = (content(path, exact_spaces) for path in (self.original, self.database))
        self.assertGreater(len(expected), 500)
        self.assertFalse(found != expected, f"\nlacks {list(expected - found)[:3]}"
                                            f"\nhas {list(found - expected)[:3]}")
        # Import refuses a revision whose diff against the stored one is not empty.
        self.kijun("import", "--dry-run", *PATHS)

    def write(self, files, suffix=""):
        paths = [self.folder / f"{number}{suffix}" for number in range(len(files))]
        for path, file in zip(paths, files):
            path.write_bytes(file if isinstance(file, bytes) else file.encode())
        return paths

    def refusal(self, file):
        return self.kijun("import", *self.write([file]), status=1).stderr

    def test_text_csv_and_html_in_each_encoding(self):
        for encoding, line_end in zip(ENCODINGS, ["\r", "\r\n", "\n"] * 3):
            forms = {"text": [text.replace("\n", line_end) for text in TEXTS],
                     "csv": [to_csv(sheet, line_end=line_end) for sheet in SHEETS],
                     "html": [to_html([sheet], encoding) for sheet in SHEETS]}
            # Python writes no byte-order mark when the order is named, and kijun needs one.
            mark = "\ufeff" if encoding.startswith("utf-16-") else ""
            for form, texts in forms.items():
                with self.subTest(form=form, encoding=encoding):
                    self.check(self.write([(mark + text).encode(encoding) for text in texts]))

    def test_other_delimiters(self):
        for delimiter in "\t;":
            self.check(self.write([to_csv(sheet, delimiter) for sheet in SHEETS]))

    def test_full_width_text_and_radicals(self):
        for change in (full_width, with_radicals):
            self.check(self.write([change(to_csv(sheet, "\t")) for sheet in SHEETS]))

    def test_many_sheets_in_one_file(self):
        self.check(self.write(["\n".join(TEXTS)]))
        self.check(self.write(["".join(map(to_csv, SHEETS))]))
        self.check(self.write([to_html(SHEETS)]))

    def test_xlsx(self):
        self.check(self.write([to_xlsx(SHEETS)]))

    def test_docx(self):
        self.check(self.write([to_docx(SHEETS)]))

    def test_pdf_from_reportlab(self):
        self.check(self.write([to_pdf(SHEETS)]), exact_spaces=False)
        singles = [to_pdf([sheet], points=8.5) for sheet in SHEETS]
        self.check(self.write(singles), exact_spaces=False)

    @needs_libreoffice
    def test_pdf_xlsx_and_docx_from_libreoffice(self):
        workbooks = self.write([to_xlsx(SHEETS)], ".xlsx")
        pages = self.write([to_html(SHEETS, points=size) for size in (10, 13)], ".html")
        jobs = [(workbooks, "pdf", []), (workbooks, "xlsx", []),
                (pages, "pdf", ["--infilter=HTML (StarWriter)"]),
                (pages[:1], "docx", ["--infilter=HTML (StarWriter)"]),
                (pages[:1], "xlsx", ["--infilter=HTML (StarCalc)"])]
        for number, (sources, kind, options) in enumerate(jobs):
            folder = self.folder / f"converted{number}"
            convert_with_libreoffice(sources, kind, folder, *options)
            for source in sources:
                with self.subTest(source=source.name, kind=kind):
                    self.check([folder / f"{source.stem}.{kind}"], exact_spaces=kind != "pdf")

    def test_zip_of_every_format(self):
        writers = [to_csv, lambda sheet: to_html([sheet]), lambda sheet: to_xlsx([sheet]),
                   lambda sheet: to_pdf([sheet]), lambda sheet: windows_zip([to_csv(sheet)])]
        members = [writers[number % len(writers)](sheet) for number, sheet in enumerate(SHEETS)]
        self.check(self.write([windows_zip(members)]), exact_spaces=False)
        self.assertIn("/基準表/0予報区", self.refusal(windows_zip([TEXTS[0][:900]])))

    def test_diff_against_the_original_is_empty(self):
        for folder in {path.parent for path in PATHS}:
            sheets = [sheet for path, sheet in zip(PATHS, SHEETS) if path.parent == folder]
            for path in self.write(["".join(map(to_csv, sheets)).encode("cp932"), to_html(sheets),
                                    to_xlsx(sheets), to_pdf(sheets)]):
                self.kijun("diff", folder, path, "--exit-code")
        changed = self.write([to_html(SHEETS[:1]).replace("m/s", "0m/s", 9)])
        self.assertIn("m/s", self.kijun("diff", PATHS[0], *changed, "--exit-code", status=1).stdout)

    def test_pdf_that_cannot_be_read_is_refused_with_the_cause(self):
        scan = io.BytesIO()
        Image.new("L", (600, 800), 200).save(scan, "PDF")
        self.assertIn("no text layer", self.refusal(scan.getvalue()))
        self.assertIn("password", self.refusal(to_pdf(SHEETS[:1], encrypt="secret")))
        self.assertIn("no ruling lines", self.refusal(to_pdf(SHEETS[:1], ruled=False)))
        whole = to_pdf(SHEETS[:1])
        self.assertIn("cut off", self.refusal(whole[:len(whole) * 9 // 10]))
        middle = whole.index(b"stream") + 700
        self.assertIn("damaged", self.refusal(whole[:middle] + b"!" * 40 + whole[middle + 40:]))
        self.assertFalse(self.database.exists())

    def test_missing_pdf_program_is_named(self):
        alone = shutil.copy(KIJUN, self.folder)
        command = [alone, *self.command("import", *self.write([to_pdf(SHEETS[:1])]))[1:]]
        done = subprocess.run(command, capture_output=True, text=True)
        if done.returncode == 0:
            self.skipTest("kijun-pdf is installed on this machine")
        self.assertIn("takes the program kijun-pdf", done.stderr)

    def test_old_word_file_is_refused_by_name_and_skipped_in_a_folder(self):
        old = b"\xD0\xCF\x11\xE0" + "WordDocument".encode("utf-16-le")
        self.assertIn("save it as .docx", self.refusal(old))
        self.write([old, TEXTS[0]])
        self.kijun("import", self.folder)

    def test_a_refusal_names_the_hidden_text_that_caused_it(self):
        page = to_html([SHEETS[0]])
        hidden = re.sub("令和[^<]*現在", r"<span hidden>\g<0></span>", page)
        self.assertRegex(self.refusal(hidden.encode()), "this may be why: .*現在' is hidden")


@unittest.skipUnless(CASES.is_dir(), "../shared/cases is absent")
class UnseenTextTest(ProgramTest):
    """Each case is the clean sheet with something hidden, struck out or uncalculated in it."""

    def imported(self, path):
        self.database.unlink(missing_ok=True)
        messages = self.kijun("import", path).stderr
        rows = self.sql("SELECT as_of, warning, zone, quantity, op, value FROM thresholds")
        return Counter(tuple(row.values()) for row in rows), messages

    def test_no_case_gives_a_wrong_number_or_loses_one_in_silence(self):
        clean, _ = self.imported(CASES / "clean.xlsx")
        for path in sorted(CASES.glob("*.*")):
            with self.subTest(path.name):
                found, messages = self.imported(path)
                self.assertEqual(found - clean, Counter())
                if found != clean:
                    self.assertRegex(messages, rf"warning: .*{path.name}:\d+: ")
        self.assertEqual(self.imported(CASES / "word.html")[0], clean)
