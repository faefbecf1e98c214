"""What `kijun sql` writes opens in Excel with its codes whole and its headings in Japanese."""

import openpyxl
from program import ROOT, ProgramTest

QUERY = "SELECT area_code, value, 1 + 1 AS 二 FROM thresholds WHERE warning = '暴風警報'"


class Sql(ProgramTest):
    def setUp(self):
        super().setUp()
        self.kijun("import", ROOT / "samples/sheets/2026-05-28/shiken.tsv", "--code", "0143600")

    def workbook(self, language):
        path = self.folder / f"{language}.xlsx"
        self.kijun("sql", QUERY, "--output", path, "--lang", language)
        return [list(worksheet.values) for worksheet in openpyxl.load_workbook(path)]

    def test_the_workbook_has_the_labels_of_the_dictionary(self):
        names, labels = ("area_code", "value", "二"), ("区域コード", "基準値", "二")
        for language, headings in ("ja", labels), ("en", names):
            result, columns = self.workbook(language)
            self.assertEqual(result, [headings, ("0143600", 20, 2)])
            self.assertEqual(columns[1:], list(zip(names, labels)))

    def test_a_csv_file_keeps_a_leading_zero_from_excel(self):
        self.kijun("sql", QUERY, "--output", self.folder / "out.csv")
        self.assertIn('=""0143600""', (self.folder / "out.csv").read_text())
