"""What `cmake --install` and the .deb put on a machine works there, away from the checkout."""

import re
import subprocess
import unittest

from program import KIJUN, ROOT, SANITIZED, ProgramTest


def output(*command, **options):
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True,
                          **options)
    if done.returncode != 0:
        raise AssertionError(f"{command}\n{done.stdout}{done.stderr}")
    return done.stdout


@unittest.skipIf(SANITIZED, "a sanitized build is not one to install")
class Package(ProgramTest):
    def install(self):
        prefix = self.folder / "prefix"
        output("cmake", "--install", KIJUN.parent, "--prefix", prefix)
        return prefix

    def check_program(self, prefix):
        def kijun(*arguments):
            return output(prefix / "bin/kijun", *arguments, cwd=self.folder)
        kijun("import", prefix / "share/doc/kijun/samples")
        self.assertIn("暴風警報", kijun("eval", "見本町", "wind_speed=30"))

        # Only the installed PDF program can tell that this file is damaged.
        (self.folder / "bad.pdf").write_text("%PDF-1.4\n")
        refused = subprocess.run([prefix / "bin/kijun", "import", "bad.pdf"], cwd=self.folder,
                                 capture_output=True, text=True)
        self.assertIn("damaged", refused.stderr)

    def test_the_installed_program_runs(self):
        self.check_program(self.install())

    def test_the_deb_holds_the_program_and_names_its_libraries(self):
        output("cpack", "--config", KIJUN.parent / "CPackConfig.cmake", "-B", self.folder / "deb")
        (package,) = self.folder.glob("deb/*.deb")
        self.assertIn("libsqlite3-0", output("dpkg-deb", "--field", package, "Depends"))
        output("dpkg-deb", "--extract", package, self.folder / "root")
        self.check_program(self.folder / "root/usr")

    def test_the_example_of_the_library_builds_and_runs(self):
        prefix = self.install()
        page = (ROOT / "docs/library.md").read_text()
        blocks = dict(re.findall(r"```(\w+)\n(.*?)```", page, re.S))
        (self.folder / "CMakeLists.txt").write_text(blocks["cmake"])
        (self.folder / "example.cpp").write_text(blocks["cpp"])
        (self.folder / "samples").symlink_to(ROOT / "samples")
        output("cmake", "-G", "Ninja", "-B", "build", f"-DCMAKE_PREFIX_PATH={prefix}",
               cwd=self.folder)
        output("cmake", "--build", "build", cwd=self.folder)
        self.assertEqual(output(self.folder / "build/example", cwd=self.folder), blocks["text"])

    def test_the_man_page_and_the_completion_know_the_commands(self):
        share = self.install() / "share"
        page = output("groff", "-Kutf8", "-Tutf8", "-P-cbou", "-man", share / "man/man1/kijun.1")
        self.assertIn("kijun import PATH... [OPTION]...", page)
        self.assertIn("--keep-going", page)
        self.assertIn("[オプション]", (share / "man/ja/man1/kijun.1").read_text())

        def complete(*words):
            script = ('source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _kijun; '
                      'echo "${COMPREPLY[@]}"')
            return output("bash", "-c", script, share / "bash-completion/completions/kijun", *words)
        self.assertEqual(complete("kijun", "imp"), "import\n")
        self.assertEqual(complete("kijun", "import", "--k"), "--keep-going\n")
        self.assertEqual(complete("kijun", "diff", "--format", "x"), "xlsx\n")
