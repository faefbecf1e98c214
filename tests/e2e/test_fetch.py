"""`kijun fetch` against a site on the loopback interface, in good order and in bad."""

import json
import subprocess
import time

from loopback_site import AREAS, PAGES, SHEET, TIDES, SiteTest, page, tides
from program import KIJUN


def answer(*arguments):
    return lambda handler: handler.answer(*arguments)


class Fetch(SiteTest):
    def test_a_name_or_a_link_text_picks_one_page(self):
        self.assertIn(f"kijun import {self.saved}", self.fetch("架空県").stdout)
        self.assertEqual(self.site.asked(PAGES + "kasou.html"), [])
        self.assertEqual(self.saved_files()["kakuu/kijun_9930100.pdf"], self.site.files[SHEET])
        self.assertIn("1 new, 0 changed, 2 unchanged", self.fetch("kasou").stdout)
        self.assertIn("did you mean kakuu", self.fetch("kakuo", status=1).stderr)
        self.assertEqual(self.site.asked("/jma/index.html"), [])

    def test_a_second_fetch_only_asks_and_mends_what_is_lost(self):
        self.fetch()
        before = self.saved_files()
        (self.saved / "area.json").unlink()
        self.assertIn("1 new, 0 changed", self.fetch().stdout)
        self.assertIn("If-None-Match", self.site.asked(SHEET)[1][2])
        self.assertIn("If-Modified-Since", self.site.asked(SHEET)[1][2])
        (self.saved / ".kijun-fetch.jsonl").write_text('{"file": "../x"}\n[1]\n{"addr')
        self.fetch()
        self.assertEqual(self.saved_files(), before)

    def test_requests_pause_and_wait_as_the_server_asks(self):
        self.site.faults[AREAS] = [answer(503, b"", {"Retry-After": 1})]
        self.fetch("kasou", delay=0.1)
        times = [request[0] for request in self.site.requests]
        self.assertGreaterEqual(min(b - a for a, b in zip(times, times[1:])), 0.1)
        first, second = self.site.asked(AREAS)
        self.assertGreaterEqual(second[0] - first[0], 1)

        self.site.faults[AREAS] = [answer(429, b"", {"Retry-After": 7200})]
        self.assertIn("7200 seconds", self.fetch("kasou", status=1).stderr)
        self.assertEqual(self.site.requests[-1][1], AREAS)

    def test_a_broken_download_leaves_nothing_and_the_rest_is_kept(self):
        for fault, tries, cause in [
                (answer(200, b"%PDF", {"Content-Length": 999}), 4, "broke off"),
                (answer(404), 1, "status 404"),
                (answer(200), 1, "empty"),
                (answer(200, page()), 1, "web page"),
                (answer(200, b"", {"Content-Length": 1 << 40}), 1, "limit of 256 MiB"),
                (answer(302, b"", {"Location": SHEET}), 6, "too many times")]:
            with self.subTest(cause=cause):
                self.site.requests.clear()
                self.site.faults[SHEET] = [fault] * 9
                self.assertRegex(self.fetch(status=1).stderr, f"kijun_9930100.pdf: .*{cause}")
                self.assertEqual(len(self.site.asked(SHEET)), tries)
                self.assertEqual([path.name for path in self.saved.rglob("*")
                                  if "9930100" in path.name or "part" in path.name], [])
                self.assertIn("area.json", self.saved_files())

    def test_a_silent_server_is_asked_again(self):
        self.site.faults[AREAS] = [lambda handler: time.sleep(30)]
        self.fetch("kasou", "--timeout", 1)
        first, second = self.site.asked(AREAS)
        self.assertLess(second[0] - first[0], 25)

    def test_no_link_or_redirect_leaves_the_site_or_the_folder(self):
        other = self.start_site()
        kept = ["kasou/%95%5C.csv", "kasou/.hidden.csv", "kasou/%1b%5b2J.csv", "kasou/moved.csv"]
        self.site.files[PAGES + "kasou.html"] = page(*((link, "x") for link in [
            other.url + SHEET, other.url[5:] + SHEET, "../../../../../../x.csv", "%2e%2e/x.csv",
            "kasou/..%2f..%2fx.csv", "kasou/away.csv", *kept]))
        self.site.files.update({PAGES + link: link.encode() for link in kept})
        self.site.faults[PAGES + kept[3]] = [answer(301, b"", {"Location": "reiji.txt"})]
        self.site.faults[PAGES + "kasou/away.csv"] = [answer(302, b"", {"Location": other.url})]
        done = self.fetch("kasou", status=1)
        self.assertIn("redirected away", done.stderr)
        self.assertEqual(other.requests, [])
        self.assertEqual([request for request in self.site.requests if "x.csv" in request[1]], [])
        self.assertEqual(list(self.folder.iterdir()), [self.saved])
        self.assertCountEqual([path.name for path in (self.saved / "kasou").iterdir()],
                              ["表.csv", "_.hidden.csv", "_[2J.csv", "moved.csv"])

    def test_a_page_without_a_usable_link_is_an_error(self):
        self.site.files[PAGES + "kasou.html"] = page(("index.html", "戻る"))
        self.assertIn("kasou.html: the page has no usable link", self.fetch(status=1).stderr)
        self.site.files[PAGES + "index.html"] = page()
        self.assertIn("リンクがありません", self.fetch("--lang", "ja", status=1).stderr)

    def test_a_page_of_pages_is_followed(self):
        self.site.files[PAGES + "index.html"] = page(("kita.html", "北海道"))
        self.site.files[PAGES + "kita.html"] = page(("kasou.html", "仮想地方"))
        self.fetch("北海道")
        self.assertIn("kasou/reiji.txt", self.saved_files())

    def test_a_proxy_that_refuses_is_named_and_asked_once(self):
        host = self.site.url.removeprefix("http://")
        for scheme, status in [("https", 407), ("https", 403), ("http", 407)]:
            with self.subTest(scheme=scheme, status=status):
                proxy = self.start_site()
                for target in (host, f"http://{host}{PAGES}index.html"):
                    proxy.faults[target] = [answer(status)] * 9
                address = proxy.url.replace("//", "//user:secret@")
                said = self.fetch(status=1, url=f"{scheme}://{host}",
                                  **{f"{scheme}_proxy": address}).stderr
                self.assertIn(f"proxy {proxy.url} refused the request with status {status}", said)
                self.assertNotIn("secret", said)
                self.assertEqual((len(proxy.requests), self.site.requests), (1, []))

    def test_a_proxy_is_used(self):
        proxy = self.start_site()
        proxy.files = {self.site.url + address: body for address, body in self.site.files.items()}
        self.fetch("kasou", http_proxy=proxy.url)
        self.assertEqual((len(proxy.requests), self.site.requests), (5, []))

    def test_a_correction_under_the_same_date_takes_the_place_of_the_old_file(self):
        self.fetch()
        self.kijun("import", self.saved)
        original = self.site.files[SHEET]
        for body, value in [(original.replace(b"5.0m", b"5.5m"), 5.5), (original, 5)]:
            self.site.files[SHEET] = body
            self.site.files[AREAS] += b"\n"
            command = json.loads(self.fetch("--format", "json").stdout)["import_command"]
            subprocess.run(["bash", "-c", f"{KIJUN.parent}/{command}"], check=True,
                           capture_output=True)
            self.assertEqual(self.sql("SELECT value FROM thresholds WHERE area_name = '見本町' "
                                      "AND warning = '波浪警報'"), [{"value": value}])
        self.assertEqual(len(list(self.saved.glob("kakuu/kijun_*"))), 2)
        self.database.unlink()
        self.kijun("import", self.saved)

    def test_each_tide_table_keeps_its_own_date(self):
        self.fetch()
        self.site.files[TIDES] = tides(210)
        self.site.modified = "Sun, 31 May 2026 16:00:00 GMT"
        self.fetch()
        self.kijun("import", self.saved)
        self.assertEqual(self.sql("SELECT DISTINCT as_of FROM surge_thresholds ORDER BY 1"),
                         [{"as_of": "2026-05-28"}, {"as_of": "2026-06-01"}])
