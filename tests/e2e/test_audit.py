"""One true plan never differs in Word, as a PDF or as a PDF's text, and a false one is never the
same. tests/audit has the same properties for plain text, over more cases."""

import json
import random
import subprocess
import sys

from program import KIJUN, ROOT, ProgramTest
from ruled_sheet import Cell, RuledSheet
from sheet_writers import to_docx, to_pdf

# All true of 見本町 in 2025. Each row has its element, zone and value.
TRUE_PLAN = {
    "警報": {
        "大雨": [("表面雨量指数基準", "", "17"), ("土壌雨量指数基準", "", "142")],
        "洪水": [("流域雨量指数基準", "", "見本川流域=18.4<br>手本川流域=9"),
               ("複合基準", "", "見本川流域=(9, 16.5)")],
        "暴風": [("平均風速", "陸上", "20m/s以上"), ("平均風速", "海上", "25m/s以上")],
        "大雪": [("降雪の深さ", "平地", "12時間降雪の深さ25cm以上"),
               ("降雪の深さ", "山地", "12時間降雪の深さ35cm以上")],
        "波浪": [("有義波高", "", "高い波により重大な災害が発生するおそれがあると予想される場合。"
                "具体的には次の条件に該当する場合。有義波高が5.0m以上")]},
    "注意報": {
        "強風": [("平均風速", "陸上", "13m/s以上"), ("平均風速", "海上", "15m/s以上")],
        "波浪": [("有義波高", "", "2.5m以上")],
        "濃霧": [("視程", "陸上", "100m以下"), ("視程", "海上", "500m以下")],
        "乾燥": [("", "", "最小湿度30%以下で実効湿度55%以下")],
        "着雪": [("", "", "24時間降雪の深さ:平地15cm以上、山地30cm以上<br>気温:-1℃~2℃")]}}
NAMES = [phenomenon + kind for kind, rows in TRUE_PLAN.items() for phenomenon in rows]


def made_plan(chance, false_name=None):
    """With the warnings of each class in any order, and one of them changed."""
    plan = RuledSheet(above=["第3節 気象警報等の伝達", "1 警報・注意報の発表基準"])
    headings = ["区分", "種類", "要素", "区域", "発表基準"]
    change = chance.choice(["digit", "phrase", "heading", "note"]) if false_name else None
    headings[4] += "(冬期)" if change == "heading" else ""
    plan.cells = [Cell(text, 0, column) for column, text in enumerate(headings)]
    for kind, warnings in TRUE_PLAN.items():
        plan.cells.append(Cell(kind, plan.height, 0, rows=sum(map(len, warnings.values()))))
        row = plan.cells[-1].row
        for phenomenon, rows in chance.sample(list(warnings.items()), len(warnings)):
            plan.cells.append(Cell(phenomenon, row, 1, rows=len(rows)))
            for element, zone, value in rows:
                if phenomenon + kind == false_name and change == "digit":
                    value = value.translate(str.maketrans("12569", "23678"))
                elif phenomenon + kind == false_name and change == "phrase":
                    value += "(夜間に限る)"
                plan.cells += [Cell(element, row, 2), Cell(zone, row, 3), Cell(value, row, 4)]
                row += 1
    plan.below = ["(注) 当分の間、通常基準の7割で運用する。"] if change == "note" else []
    plan.below.append("第4節 避難")
    return plan


class AuditTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.kijun("import", ROOT / "samples/sheets/2025-05-29")

    def findings_by_format(self, plan):
        pdf = to_pdf([plan])
        text = subprocess.run(["pdftotext", "-layout", "-", "-"], input=pdf, check=True,
                              capture_output=True).stdout
        for name, content in {"plan.docx": to_docx([plan]), "plan.pdf": pdf, "plan.txt": text,
                              "unruled.pdf": to_pdf([plan], ruled=False)}.items():
            (self.folder / name).write_bytes(content)
            done = self.kijun("audit", "見本町", self.folder / name, "--at", "2026-01-01",
                              "--format", "json")
            findings = json.loads(done.stdout)["findings"]
            yield name, text.decode(), [each for each in findings if each["status"] != "absent"]

    def test_a_true_plan_never_differs(self):
        chance = random.Random(19)
        for _ in range(3):
            for name, text, findings in self.findings_by_format(made_plan(chance)):
                with self.subTest(name):
                    is_ruled = name in ("plan.docx", "plan.pdf")
                    allowed = {"same"} if is_ruled else {"same", "unread"}
                    self.assertEqual([each for each in findings if each["status"] not in allowed],
                                     [], text)
                    for warning in NAMES:
                        self.assertTrue(any(warning.startswith(each["warning"])
                                            for each in findings), warning + text)

    def test_a_false_plan_is_never_the_same(self):
        chance = random.Random(1919)
        for warning in chance.sample(NAMES, 6):
            for name, text, findings in self.findings_by_format(made_plan(chance, warning)):
                with self.subTest(name):
                    statuses = {each["status"] for each in findings
                                if warning.startswith(each["warning"])}
                    self.assertTrue(statuses - {"same"}, warning + text)

    def test_no_wording_of_the_corpus_is_misread(self):
        done = subprocess.run([sys.executable, "-B", ROOT / "tools/wordings/score.py", KIJUN],
                              capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
