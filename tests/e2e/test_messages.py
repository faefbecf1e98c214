"""The code and the catalogue fit each other, and the code words nothing by itself."""

import re
import unittest

from program import ROOT

STRING = r'"(?:[^"\\\n]|\\.)*"'
CALL = r'\b(?:Phrase(?: \w+)?|worded)\(\s*"([\w.]+)"(?=\s*[,)])'
SOURCES = {path.relative_to(ROOT): path.read_text() for path in sorted((ROOT / "src").rglob("*"))
           if path.suffix in (".cpp", ".h", ".js")}


def catalogue():
    """The names of each message's arguments, by its code."""
    entries = {}
    for path in (ROOT / "src/kijun/base/catalogue").glob("*.txt"):
        for code, body in re.findall(r"^\[(.+)\]\n((?:[^\[#\n].*\n|\n)*)", path.read_text(), re.M):
            # A brace after a selector such as `one` opens a branch, and no argument.
            selector = r"\w+" if "select," in body else r"=\d+|one|other"
            body = re.sub(rf"(?<=[,}}])\s+(?:{selector}) \{{", " ", body)
            entries[code] = set(re.findall(r"\{(\w+)[,}]", body))
    return entries


def given_arguments(text):
    """The names in the `, {{"a", x}, {"b", y}}` with which `text` begins."""
    names, depth = set(), 0
    for token in re.finditer(rf'\{{\s*"(\w+)",|{STRING}|\'.\'|[(){{}}]', text):
        if token[0][0] in "({":
            depth += 1
            if token[1] and depth == 2:
                names.add(token[1])
        elif token[0] in ")}":
            depth -= 1
            if depth <= 0:
                break
    return names


class Messages(unittest.TestCase):
    def test_each_call_names_a_message_and_gives_its_arguments(self):
        entries, calls, faults = catalogue(), 0, []
        for path, text in SOURCES.items():
            for call in re.finditer(CALL, text):
                calls += 1
                given = given_arguments(text[call.end():])
                if entries.get(call[1]) != given:
                    faults.append(f"{path}: {call[1]} takes {entries.get(call[1])}, not {given}")
        self.assertGreater(calls, 0)
        self.assertEqual(faults, [])

    def test_each_message_is_used(self):
        """By its whole code, or by a literal such as `"quantity."` that the code completes."""
        literals = set(re.findall(r'["`]([a-z_]+\.[\w.]*)', "".join(SOURCES.values())))
        prefixes = tuple(literal for literal in literals if literal.endswith("."))
        self.assertEqual([code for code in catalogue()
                          if not {code, code.removesuffix(".on_page")} & literals
                          and not code.startswith(prefixes)], [])

    def test_no_error_is_worded_in_the_code(self):
        pattern = r'throw (?:\w*Error|Refusal)\((?:(?!Phrase|;)[\s\S])*?"[^"\n]*[a-z] [a-z]'
        self.assertEqual([f"{path}:{text.count(chr(10), 0, found.start()) + 1}"
                          for path, text in SOURCES.items() if path.suffix != ".js"
                          for found in re.finditer(pattern, text)], [])
