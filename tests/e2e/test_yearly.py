"""The yearly job, from the site to a 新旧対照表 in Word, and a plan in each format."""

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
        self.assertLessEqual({"20m/s", "18m/s"}, set(underlined(table)))
        self.assertEqual(self.database.read_bytes(), stored)
        self.assertIn("the plan itself",
                      self.kijun("audit", "見本町", table, "--output", table, status=1).stderr)

        self.convert(table, "txt:Text (encoded):UTF8")
        self.assertIn("計画の方が遅く到達", (self.folder / "table.txt").read_text())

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
