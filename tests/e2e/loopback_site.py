"""A made-up copy of JMA's site on the loopback interface. No test fetches from anywhere else."""

import hashlib
import os
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from program import ROOT, ProgramTest

PAGES = "/jma/kishou/know/kijun/"
AREAS = "/bosai/common/const/area.json"
TIDES = "/bosai/tidelevel/const/tide_area.json"
SHEET = PAGES + "kakuu/kijun_9930100.pdf"


def page(*links):
    anchors = "".join(f'<li><a href="{target}">{text}</a>' for target, text in links)
    return f"<html><body><ul>{anchors}</ul></body></html>".encode("cp932")


def tides(level):
    return ('{"9930100": {"name": "見本町", "class30s": [{"code": "99301000", '
            f'"standard": {{"level4": {level}, "level5": 400}}, "stations": []}}]}}}}').encode()


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        site = self.server
        site.requests.append((time.monotonic(), self.path, self.headers))
        faults = site.faults.get(self.path)
        body = site.files.get(self.path)
        if faults:
            faults.pop(0)(self)
        elif body is None:
            self.answer(404)
        else:
            tag = f'"{hashlib.sha256(body).hexdigest()}"'
            if self.headers["If-None-Match"] == tag:
                self.answer(304)
            else:
                self.answer(200, body, {"ETag": tag, "Last-Modified": site.modified})

    do_CONNECT = do_GET

    def answer(self, status, body=b"", headers=()):
        self.send_response(status)
        for name, value in {"Content-Length": len(body), **dict(headers)}.items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


class Site(ThreadingHTTPServer):
    """`files` has the bytes at each address; `faults` has what to do instead, the next times."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.files, self.faults, self.requests, self.annexes = {}, {}, [], set()
        self.modified = "Thu, 28 May 2026 03:00:00 GMT"

    def publish(self, date):
        """Puts the samples of that date in place of those before them."""
        samples = ROOT / "samples"
        self.files[SHEET] = (samples / "sheets" / date / "mihon.md").read_bytes()
        for path in (samples / "annexes" / date).glob("*_kakuu.csv"):
            self.files[f"{PAGES}kakuu/{path.name}"] = path.read_bytes()
            self.annexes.add((f"kakuu/{path.name}", "別紙"))
        self.files.update({
            PAGES + "index.html": page(("kakuu.html", "架空県"), ("./kasou.html", "仮想地方"),
                                       ("/jma/index.html", "ホーム")),
            PAGES + "kakuu.html": page(("index.html", "戻る"), ("kasou.html", "仮想地方"),
                                       (self.url + SHEET, "見本町"), *sorted(self.annexes)),
            PAGES + "kasou.html": page(("kasou/reiji.txt", "例示村")),
            PAGES + "kasou/reiji.txt": (samples / "sheets/2026-05-28/reiji.md").read_bytes(),
            AREAS: (samples / "annexes/area.json").read_bytes()})
        self.files.setdefault(TIDES, tides(190))

    def asked(self, address):
        return [request for request in self.requests if request[1] == address]


class SiteTest(ProgramTest):
    """`self.site` has the samples of 2026-05-28, and `self.fetch` saves in `self.saved`."""

    def setUp(self):
        super().setUp()
        self.saved = self.folder / "jma"
        self.site = self.start_site()
        self.site.publish("2026-05-28")

    def start_site(self):
        site = Site()
        threading.Thread(target=site.serve_forever, args=(0.01,), daemon=True).start()
        self.addCleanup(site.server_close)
        self.addCleanup(site.shutdown)
        return site

    def fetch(self, *arguments, status=0, delay=0, url=None, **variables):
        direct = {name: value for name, value in os.environ.items()
                  if not name.lower().endswith("_proxy")}
        return self.kijun("fetch", *arguments, "--dir", self.saved, "--site", url or self.site.url,
                          "--delay", delay, status=status, env={**direct, **variables})

    def saved_files(self):
        return {str(path.relative_to(self.saved)): path.read_bytes()
                for path in self.saved.rglob("[!.]*") if path.is_file()}
