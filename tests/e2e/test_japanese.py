"""Under a Japanese locale a person reads Japanese, and a script reads what it always did."""

import json
import os
import re
import shutil
import subprocess

from program import KIJUN, ROOT, ProgramTest

JAPANESE = {**os.environ, "LC_ALL": "", "LC_MESSAGES": "", "LANG": "ja_JP.UTF-8"}
# What one types: options, paths and names with an underscore.
TYPED = r"--[\w-]+|\S*[/_.=][!-~]*|kijun( \w+)?|diff"

COMMANDS = [
    "import samples", "import samples/sheets --dry-run --verbose", "list", "list --revisions",
    "list --annexes", "show 見本町", "history 見本町", "compare 見本町 模擬町", "check", "reparse",
    "cell 49370011", "diff 見本町", "diff 見本町 --from 2025-06-01 --cells",
    "diff 見本町 --observations samples/observations/hourly.csv",
    "eval 見本町 最大風速=25 6時間降雪量=45 1時間雨量=80", "eval 試験市 気温=1 --explain",
    "eval --input samples/observations/sites.csv 平均風速=20", "eval 架空県 平均風速=20",
    "eval 見本町 --grid samples/observations/soil.grib2",
    "replay 見本町 samples/observations/hourly.csv", "replay 例示村 samples/observations/daily.csv",
    "audit 見本町 samples/plans/mihon.md", "remove 見本町 --as-of 2026-11-26 --dry-run",
    "retire 模擬町 --as-of 2026-10-01 --into 見本町", "list", "backup copy.db",
]
REFUSED = ["show 見本市", "show 模擬町", "show 見本町 --at 2000-01-01", "import nothing.csv",
           "eval 見本町 平均風速=強い", "cell 51350000", "diff 見本町 --warning 地震", "backup copy.db"]


def keys_of(value):
    if isinstance(value, dict):
        return {key: keys_of(each) for key, each in value.items()}
    return [keys_of(each) for each in value] if isinstance(value, list) else None


class Japanese(ProgramTest):
    def setUp(self):
        super().setUp()
        shutil.copytree(ROOT / "samples", self.folder / "samples")

    def said(self, command, status=0):
        return self.kijun(*command.split(), status=status, cwd=self.folder, env=JAPANESE)

    def test_no_english_word_is_left(self):
        for command, status in [*((c, 0) for c in COMMANDS), *((c, 1) for c in REFUSED)]:
            with self.subTest(command=command):
                done = self.said(command, status)
                text = re.sub(TYPED, "", done.stdout + done.stderr, flags=re.ASCII)
                self.assertRegex(done.stdout + done.stderr, "[ぁ-龥]")
                self.assertEqual(set(re.findall(r"[a-z]{3,}", text)), set())

    def test_each_help_is_japanese(self):
        listing = subprocess.check_output([KIJUN, "--help"], text=True, env=JAPANESE)
        names = re.findall(r"^  ([a-z]+)  ", listing, re.M)
        self.assertGreater(len(names), 15)
        for name in names:
            page = self.said(f"{name} --help").stdout
            options = re.findall(r"^  (?:--|[A-Z]).*?  +(.*)", page, re.M)
            self.assertTrue(options)
            self.assertEqual([text for text in options if text.isascii()], [], name)

    def test_keys_and_headers_are_the_same_in_both_languages(self):
        self.said("import samples")
        for command in COMMANDS[1:-3]:
            with self.subTest(command=command):
                both = [[self.said(f"{command} --format {form} --lang {language}").stdout
                         for language in ("en", "ja")] for form in ("json", "csv")]
                self.assertEqual(*(keys_of(json.loads(text)) for text in both[0]))
                self.assertEqual(*(text.partition("\n")[0] for text in both[1]))
