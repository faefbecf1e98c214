"""`kijun open` serves one page for each database, however often it is started."""

import os
import re
import subprocess
import time

from program import KIJUN, ProgramTest


class Open(ProgramTest):
    def test_a_second_start_opens_the_first_ones_page(self):
        (self.folder / "Documents").mkdir()
        opened, browser = self.folder / "opened", self.folder / "xdg-open"
        browser.write_text(f'#!/bin/sh\necho "$1" >> {opened}\n')
        browser.chmod(0o755)
        opened.touch()
        desk = {**os.environ, "HOME": str(self.folder), "KIJUN_DB": "",
                "PATH": f"{self.folder}:{os.environ['PATH']}"}

        with subprocess.Popen([KIJUN, "open"], env=desk, text=True, stdout=subprocess.PIPE,
                              stderr=subprocess.PIPE) as first:
            try:
                address = first.stdout.readline()
                self.assertRegex(address, r"^http://127\.0\.0\.1:\d+/#/import\?token=\w{32}$")
                self.assertEqual(subprocess.check_output([KIJUN, "open"], env=desk, text=True),
                                 address)
                for _ in range(600):
                    if len(opened.read_text().split()) == 2:
                        break
                    time.sleep(0.05)
            finally:
                first.terminate()
            self.assertIn(str(self.folder / "Documents/kijun/kijun.db"), first.stderr.read())
        self.assertEqual(first.returncode, 0)

        # The token is in a private file, and on no command line.
        page = self.folder / ".cache/kijun/open.html"
        self.assertEqual(opened.read_text().split(), [str(page)] * 2)
        self.assertEqual(re.search(r'url=(.*)"', page.read_text())[1], address.strip())
        self.assertEqual(page.parent.stat().st_mode & 0o077, 0)
