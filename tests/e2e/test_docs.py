"""The manual is true: its examples run and print what it says, and it leaves nothing out.

A ```console block holds `$ kijun ...` lines, each with its output, in which a line `...` stands
for any lines. Each page has its own copy of a database of samples/.
"""

import os
import re
import shutil
import subprocess
import textwrap

from program import KIJUN, ROOT, ProgramTest

PAGES = sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/*.md"), *ROOT.glob("samples/*.md")])


def blocks(page, language):
    found = re.findall(rf"^ *```{language}\n(.*?)^ *```", page.read_text(), re.S | re.M)
    return [textwrap.dedent(block) for block in found]


def pattern_of(expected):
    lines = [line.rstrip() for line in expected.strip("\n").split("\n")]
    return "".join(r"(?:.*\n)*?" if line.strip() == "..." else re.escape(line) + r"\n"
                   for line in lines)


class Docs(ProgramTest):
    def setUp(self):
        super().setUp()
        self.kijun("import", "samples", cwd=ROOT)

    def new_desk(self, name):
        desk = self.folder / name
        shutil.copytree(ROOT / "samples", desk / "samples")
        shutil.copy(self.database, desk)
        return desk

    def shell(self, desk, command):
        self.assertNotRegex(command, r"kijun\s+fetch", "an example must not reach JMA's site")
        environment = {**os.environ, "PATH": f"{KIJUN.parent}:{os.environ['PATH']}", "KIJUN_DB": ""}
        return subprocess.run(["bash", "-c", command], cwd=desk, env=environment, text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT)

    def check_output(self, done, expected):
        if not expected.strip():
            self.assertEqual(done.returncode, 0, done.stdout)
            return
        output = "".join(line.rstrip() + "\n" for line in done.stdout.strip("\n").split("\n"))
        self.assertTrue(re.fullmatch(pattern_of(expected), output), f"\n{output}")

    def commands(self):
        help_text = subprocess.check_output([KIJUN, "--help"], text=True)
        return re.findall(r"^  (\w+)  ", help_text.split("Start with")[0], re.M)

    def test_console_examples_print_what_the_docs_say(self):
        count = 0
        for number, page in enumerate(PAGES):
            desk = self.new_desk(f"page{number}")
            for block in blocks(page, "console"):
                for command, expected in re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)",
                                                    block, re.M):
                    count += 1
                    with self.subTest(page=page.name, command=command):
                        self.check_output(self.shell(desk, command), expected)
        self.assertGreater(count, 10)

    def test_the_cookbook_gives_its_answers(self):
        page = ROOT / "docs/cookbook.md"
        queries, answers = blocks(page, "sql"), blocks(page, "text")
        self.assertGreater(len(queries), 8)
        for query, answer in zip(queries, answers, strict=True):
            with self.subTest(query=query):
                self.check_output(self.kijun("sql", "-", input=query), answer)

    def test_the_examples_in_help_run(self):
        for name in self.commands():
            desk = self.new_desk(name)
            examples = self.kijun(name, "--help").stdout.split("Examples:\n")[1].splitlines()
            self.assertTrue(examples, name)
            for example in examples if name not in ("serve", "open", "fetch") else []:
                with self.subTest(example=example):
                    self.check_output(self.shell(desk, example), "")

    def test_every_command_and_flag_is_in_the_reference(self):
        self.assertEqual((ROOT / "docs/commands.md").read_text(),
                         self.kijun("generate", "markdown").stdout,
                         "run: build/kijun generate markdown --output docs/commands.md")

    def test_every_view_and_column_is_described(self):
        text = (ROOT / "docs/schema.md").read_text()
        names = {name for row in self.sql("SELECT view, column FROM dictionary")
                 for name in row.values()}
        self.assertIn("thresholds", names)
        self.assertEqual(sorted(name for name in names if f"`{name}`" not in text), [])

    def test_links_lead_somewhere(self):
        for page in PAGES:
            for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text()):
                self.assertTrue((page.parent / target).exists(), f"{page.name}: {target}")
        readme = (ROOT / "README.md").read_text()
        self.assertEqual([p.name for p in ROOT.glob("docs/*.md") if p.name not in readme], [])
