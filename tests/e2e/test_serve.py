"""`kijun serve` as a process: its port, its signals, and what it lets through its door."""

import http.client
import json
import re
import signal
import socket
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from urllib.parse import quote, urlsplit

from program import ROOT, ProgramTest

ENDLESS = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT max(i) FROM n"


class ServeTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.kijun("import", ROOT / "samples/sheets/2026-05-28/mihon.md")

    def serve(self, *options):
        server = subprocess.Popen(self.command("serve", "--port", 0, *options), text=True,
                                  stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        self.addCleanup(server.communicate)
        self.addCleanup(server.kill)
        address = urlsplit(server.stdout.readline().strip())
        self.assertEqual(address.hostname, "127.0.0.1")
        self.port = address.port
        return server

    def fetch(self, path, body=None, method=None, **headers):
        with closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)) as connection:
            connection.request(method or ("GET" if body is None else "POST"),
                               quote(path, safe="/?=&"), body,
                               {name.replace("_", "-"): value for name, value in headers.items()})
            response = connection.getresponse()
            response.body = response.read()
            return response

    def test_a_signal_ends_it_cleanly(self):
        for number in signal.SIGINT, signal.SIGTERM:
            server = self.serve()
            self.assertEqual(self.fetch("/").status, 200)
            server.send_signal(number)
            self.assertEqual(server.wait(30), 0)

    def test_it_does_not_start_where_it_cannot_work(self):
        self.serve()
        self.assertIn("the port is in use",
                      self.kijun("serve", "--port", self.port, status=1, timeout=30).stderr)
        for port in "65536", "80.5", "http":
            self.kijun("serve", "--port", port, status=2, timeout=30)
        self.database = self.folder / "absent.db"
        self.assertIn("there is no database", self.kijun("serve", status=1, timeout=30).stderr)

    def test_other_hosts_and_origins_are_refused(self):
        self.serve("--allow-host", "kijun.example")
        self.assertEqual(self.fetch("/api/areas", Host="kijun.example").status, 200)
        for response in (self.fetch("/", Host="other.example"),
                         self.fetch("/api/areas", Host="other.example"),
                         self.fetch("/api/sql", "", Origin="http://other.example")):
            self.assertEqual(response.status, 403)
            self.assertEqual(json.loads(response.body)["error"]["code"], "host")

    def test_every_response_has_the_policy(self):
        self.serve()
        for path in "/", "/main.js", "/api/areas", "/nothing":
            response = self.fetch(path, Accept_Encoding="br, gzip")
            policy = response.getheader("Content-Security-Policy")
            self.assertIn("default-src 'none'", policy)
            self.assertNotIn("unsafe", policy)
            self.assertEqual(response.getheader("X-Content-Type-Options"), "nosniff")
            self.assertIsNone(response.getheader("Content-Encoding"))

    def test_bodies_are_capped(self):
        self.serve()
        response = self.fetch("/api/replay?area=見本町", b"0" * (16 * 2**20 + 1))
        self.assertEqual(response.status, 413)
        self.assertIn(b"16 MiB", response.body)
        self.assertEqual(self.fetch("/api/sql", "", Transfer_Encoding="chunked").status, 411)
        self.assertEqual(self.fetch("/api/sql", "", Content_Encoding="gzip").status, 411)
        self.assertEqual(self.fetch("/api/areas", method="DELETE").status, 405)

    def test_a_body_that_curl_calls_a_form_is_taken_as_it_is(self):
        self.serve()
        response = self.fetch("/api/sql", "SELECT 1 & 3 = 1" + " " * 9000,
                              Content_Type="application/x-www-form-urlencoded")
        self.assertEqual(json.loads(response.body)["rows"], [[1]])

    def test_only_the_printed_token_lets_a_request_import(self):
        sheet = (ROOT / "samples/sheets/2026-05-28/reiji.md").read_bytes()
        self.serve()
        self.assertEqual(self.fetch("/api/import?store=1", sheet, X_Kijun_Token="").status, 403)
        self.database = self.folder / "new.db"
        tokens = []
        for _ in range(2):
            said = self.serve("--allow-import").stderr
            tokens += re.findall("[0-9a-f]{32}", said.readline() + said.readline())
        earlier, token = tokens
        for headers in ({}, {"X_Kijun_Token": earlier},
                        {"X_Kijun_Token": token, "Origin": "http://other.example"}):
            self.assertEqual(self.fetch("/api/import?store=1", b"x", **headers).status, 403)
        self.assertEqual(self.fetch("/api/import", b"0" * 2**24).status, 403)
        self.assertFalse(self.database.exists())
        self.assertEqual(self.fetch("/api/import?store=1", sheet, X_Kijun_Token=token).status, 200)
        self.assertIn("例示村", self.kijun("list").stdout)

    def test_a_form_has_its_parts_read_in_order_and_counted(self):
        self.serve()

        def form(*contents):
            parts = "".join(f'--x\r\nContent-Disposition: form-data; name="f"; filename="{i}.csv"'
                            f"\r\n\r\n{content}\r\n" for i, content in enumerate(contents))
            return self.fetch("/api/replay?area=見本町&at=2026-06-01&lang=ja", parts + "--x--\r\n",
                              Content_Type="multipart/form-data; boundary=x")

        good = "time,wind_speed\n2026-06-01T01:00,21\n2026-06-01T02:00,5\n"
        self.assertEqual(form(good).status, 200)
        self.assertIn(b"1.csv", form(good, "a,b\n1,2\n").body)
        self.assertIn("5000件まで", form(*["x"] * 5001).body.decode())

    def test_an_import_appears_and_the_server_changes_nothing(self):
        server = self.serve()
        self.assertEqual(self.fetch("/api/sheet?area=例示村").status, 404)
        self.kijun("import", ROOT / "samples/sheets/2026-05-28/reiji.md")
        before = self.database.read_bytes()
        self.assertEqual(self.fetch("/api/sheet?area=例示村&at=2026-06-01").status, 200)
        self.assertEqual(self.fetch("/api/sql", "DELETE FROM _notice").status, 400)
        server.terminate()
        server.wait(30)
        self.assertEqual(self.database.read_bytes(), before)

    def test_many_are_served_beside_an_import_a_silent_client_and_a_runaway_query(self):
        self.serve()
        with socket.create_connection(("127.0.0.1", self.port)), ThreadPoolExecutor(52) as pool:
            runaway = pool.submit(self.fetch, "/api/sql", ENDLESS)
            importing = pool.submit(self.kijun, "import", ROOT / "samples")
            responses = pool.map(self.fetch, ["/api/sheet?area=見本町&at=2026-06-01"] * 100)
            self.assertEqual({response.status for response in responses}, {200})
            importing.result()
            self.assertIn(b"limit of 5000 ms", runaway.result().body)
