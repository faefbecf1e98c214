"""The yearly job, from the site to a revised plan in Word, and a plan in each format."""

import json
import shutil
import subprocess
import zipfile
from xml.etree import ElementTree

from loopback_site import SiteTest
from plan_writer import plan_html, plan_pdf
from program import ROOT

WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
PLAN = ROOT / "samples/plans/mihon.md"


def underlined(path):
    with zipfile.ZipFile(path) as document:
        body = ElementTree.fromstring(document.read("word/document.xml"))
    return [run.findtext(WORD + "t") for run in body.iter(WORD + "r")
            if run.find(f"{WORD}rPr/{WORD}u") is not None]


def tracked(path, change, text):
    with zipfile.ZipFile(path) as document:
        body = ElementTree.fromstring(document.read("word/document.xml"))
    return [each.findtext(f"{WORD}r/{WORD}{text}") for each in body.iter(WORD + change)]


class Yearly(SiteTest):
    def audit(self, path):
        done = self.kijun("audit", "見本町", path, "--at", "2026-12-01", "--format", "json")
        return {(finding["warning"], finding["zone"]): finding
                for finding in json.loads(done.stdout)["findings"] if finding["status"] != "absent"}

    def convert(self, path, kind):
        subprocess.run([shutil.which("soffice"), f"-env:UserInstallation=file://{self.folder}/lo",
                        "--headless", "--convert-to", kind, "--outdir", self.folder, path],
                       check=True, capture_output=True)

    def test_from_the_site_to_word(self):
        self.fetch("架空県")
        self.kijun("import", self.saved)
        before = self.saved_files()
        self.assertEqual(self.audit(PLAN)["暴風警報", "陸上"]["status"], "same")

        self.site.publish("2026-11-26")
        self.assertIn("0 new, 5 changed", self.fetch("架空県").stdout)
        self.assertLessEqual(before.items(), self.saved_files().items())
        self.kijun("import", self.saved)
        self.kijun("import", self.saved)

        changes, table = self.folder / "changes.docx", self.folder / "table.docx"
        self.kijun("diff", "見本町", "--output", changes)
        self.assertLessEqual({"20m/s", "18m/s"}, set(underlined(changes)))

        stored = self.database.read_bytes()
        wind = self.audit(PLAN)["暴風警報", "陸上"]
        self.assertEqual([wind[key] for key in ("status", "current", "reached", "heading")],
                         ["differs", "18m/s", "later", "1 警報"])
        self.kijun("audit", "見本町", PLAN, "--at", "2026-12-01", "--output", table, "--exit-code",
                   status=1)
        self.assertLessEqual({"20", "18"}, set(underlined(table)))
        self.assertEqual(self.database.read_bytes(), stored)
        self.assertIn("is also named as",
                      self.kijun("audit", "見本町", table, "--output", table, status=1).stderr)

        self.convert(table, "txt:Text (encoded):UTF8")
        self.assertIn("基準の引下げ（20m/s→18m/s）", (self.folder / "table.txt").read_text())

    def test_from_import_to_a_revised_plan(self):
        self.kijun("import", ROOT / "samples/sheets")
        (self.folder / "plan.html").write_text(plan_html(pages=3).replace(
            "</body>", "<p>土砂災害警戒情報が発表されたときは、避難指示を発令する。</p></body>"))
        self.convert(self.folder / "plan.html", "docx:MS Word 2007 XML")
        plan, revised = self.folder / "plan.docx", self.folder / "revised.docx"
        table, checks = self.folder / "table.docx", self.folder / "checks.docx"
        original = plan.read_bytes()
        self.kijun("audit", "見本町", plan, "--at", "2026-12-01", "--revise", revised,
                   "--output", table, "--checklist", checks)
        self.assertEqual(plan.read_bytes(), original)
        self.assertEqual(tracked(revised, "del", "delText"), ["20", "土砂災害警戒情報"])
        self.assertEqual(tracked(revised, "ins", "t"), ["18", "レベル4土砂災害危険警報"])
        self.assertLessEqual({"18", "レベル4土砂災害危険警報"}, set(underlined(table)))
        with zipfile.ZipFile(plan) as old, zipfile.ZipFile(revised) as new:
            changed = {name for name in old.namelist() if old.read(name) != new.read(name)}
        self.assertEqual(changed, {"word/document.xml", "word/_rels/document.xml.rels",
                                   "[Content_Types].xml"})
        self.assertEqual(self.audit(revised)["暴風警報", "陸上"]["status"], "same")

        self.convert(revised, "fodt")
        opened = (self.folder / "revised.fodt").read_text()
        self.assertEqual(opened.count("<text:insertion>"), 2)
        self.assertIn("「大雨警報」に代わる名称の候補", opened)

    def test_a_plan_gives_the_same_findings_in_each_format(self):
        self.kijun("import", ROOT / "samples/sheets")
        (self.folder / "plan.html").write_text(plan_html(pages=5))
        (self.folder / "plan.pdf").write_bytes(plan_pdf(pages=5))
        self.convert(self.folder / "plan.html", "docx:MS Word 2007 XML")
        for name in "plan.html", "plan.docx", "plan.pdf":
            with self.subTest(name=name):
                found = self.audit(self.folder / name)
                self.assertEqual({key: finding["status"] for key, finding in found.items()}, {
                    ("大雨警報", None): "abolished", ("暴風警報", "陸上"): "differs",
                    ("暴風警報", "海上"): "same", ("波浪注意報", None): "same",
                    ("低温注意報", None): "unread"})
                self.assertEqual(found["暴風警報", "陸上"]["row"], 3)
        self.assertEqual(found["暴風警報", "陸上"]["page"], 3)
