"""A file is stored whole or not at all, and nothing in it is passed over in silence."""

import zipfile

import openpyxl
from program import ROOT, ProgramTest

SHEET = (ROOT / "samples/sheets/2026-05-28/shiken.tsv").read_text()
TIDE = ("#別紙4 更新日:令和8年5月28日\n二次細分区域コード\t地点\t種別\tレベル5高潮特別警報の基準値\t"
        "レベル4高潮危険警報の基準値\n{}\t港\t潮位\t3.5\t{}\n")
UNREAD = SHEET.replace("\t20m/s\t", "\t強い風のとき\t").replace("\t100m\t", "\t見通しが悪いとき\t")


class WholeFiles(ProgramTest):
    def write(self, name, text):
        (self.folder / name).write_text(text)
        return self.folder / name

    def workbook(self, *worksheets):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for text in worksheets:
            worksheet = book.create_sheet()
            for line in text.splitlines():
                worksheet.append(line.split("\t"))
        book.save(self.folder / "book.xlsx")
        return self.folder / "book.xlsx"

    def column(self, query):
        return [next(iter(row.values())) for row in self.sql(query)]

    def test_a_workbook_with_one_refused_worksheet_leaves_nothing(self):
        self.kijun("import", self.write("tide.tsv", TIDE.format("9930100", 2)))
        conflict = TIDE.format("9930100", 2.5)
        other = self.write("other.tsv", SHEET.replace("試験市", "後続市"))
        for first in (SHEET, UNREAD, TIDE.format("9930200", 2), "text\twording\n強い風のとき\t20m/s"):
            done = self.kijun("import", self.workbook(first, conflict), other, "--keep-going",
                              status=1)
            self.assertIn("1 read, 0 skipped, 1 refused", done.stdout)
            self.assertNotIn("試験市", done.stdout)
            self.assertEqual(self.column("SELECT area_name FROM areas"), ["後続市"])
            self.assertEqual(self.column("SELECT area_code FROM annex_revisions"), ["9930100"])
            self.assertEqual(self.sql("SELECT * FROM corrections"), [])
            self.assertIn("integrity ok", self.kijun("check").stdout)

    def test_a_zip_that_is_damaged_at_its_end_leaves_nothing(self):
        path = self.folder / "all.zip"
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr("a.tsv", SHEET)
            # Enough that the first members are stored before the last is unpacked.
            archive.writestr("b.png", b"\x89PNG\r\n\x1a\n" + bytes(25 << 20))
            archive.writestr("c.tsv", "the last member")
        path.write_bytes(path.read_bytes().replace(b"the last member", b"the lost member"))
        self.kijun("import", path, self.write("other.tsv", SHEET.replace("試験市", "後続市")),
                   "--keep-going", status=1)
        self.assertEqual(self.column("SELECT area_name FROM areas"), ["後続市"])
        self.assertIn("integrity ok", self.kijun("check").stdout)

    def test_every_worksheet_of_corrections_counts(self):
        corrections = "text\twording\n強い風のとき\t20m/s", "原文\t読み替え\n見通しが悪いとき\t100m"
        for number, files in enumerate((lambda: [self.workbook(UNREAD, *corrections)],
                                        lambda: [self.workbook(*corrections),
                                                 self.write("sheet.tsv", UNREAD)])):
            self.database = self.folder / f"{number}.db"
            self.kijun("import", *files(), "--strict")
            self.assertEqual(self.column("SELECT criteria FROM corrections"), [1, 1])

    def test_two_wordings_for_one_text_are_not_settled_in_silence(self):
        wordings = [f"text\twording\n強い風のとき\t{speed}m/s" for speed in (20, 25)]
        self.assertIn("earlier worksheet",
                      self.kijun("import", self.workbook(*wordings), status=1).stderr)
        done = self.kijun("import", self.write("a.tsv", wordings[0]),
                          self.write("b.tsv", wordings[1]), status=1)
        self.assertRegex(done.stderr, r"b\.tsv: .* another wording in .*a\.tsv")

    def test_an_implausible_value_is_warned_of_as_check_does(self):
        done = self.kijun("import", self.write("a.tsv", SHEET.replace("\t20m/s\t", "\t2.5m/s\t")))
        finding = "暴風警報 平均風速 has wind_speed >= 2.5 m/s, outside the usual 5 to 40"
        self.assertIn(f"a.tsv:26: {finding}", done.stderr)
        self.assertIn(finding, self.kijun("check").stdout)

    def test_a_bound_value_compares_as_its_literal_and_a_code_stays_text(self):
        self.kijun("import", self.write("kijun_0143600.tsv", SHEET))
        query = "SELECT count(*) FROM thresholds WHERE value * 2 >= {} AND area_code || '' = {}"
        for number in ("10", "-3", "40.5", "1e2", "0"):
            self.assertEqual(
                self.kijun("sql", query.format("?", "?"), number, "0143600").stdout.split()[-1],
                self.kijun("sql", query.format(number, "'0143600'")).stdout.split()[-1])
        for text in ("inf", "nan", "2026-05-28", "1-1", "007", "+-1", "."):
            self.assertEqual(self.kijun("sql", "SELECT typeof(?)", text).stdout.split()[-1], "text")

    def test_sql_writes_files_that_excel_opens_with_codes_intact(self):
        self.kijun("import", self.write("kijun_0143600.tsv", SHEET))
        query = "SELECT area_code, area_name, revisions FROM areas"
        self.kijun("sql", query, "--output", self.folder / "out.xlsx")
        self.assertEqual(list(openpyxl.load_workbook(self.folder / "out.xlsx").active.values)[-1],
                         ("0143600", "試験市", 1))
        self.kijun("sql", query, "--output", self.folder / "out.csv")
        self.assertRegex((self.folder / "out.csv").read_text(), '^\ufeff.*\n"="*0143600.*試験市')
