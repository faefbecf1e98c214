"""Fifty visitors of `kijun serve` at once, each asking what the page asks, beside one alone.

The baseline makes the same requests one after another. Any answer but 200 is a failure.
"""

import http.client
import random
import sqlite3
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from urllib.parse import urlencode, urlsplit

from harness import Bench

CLIENTS = 50
VISITS_PER_CLIENT = 4
AT = "2026-06-01"
Request = tuple[str, dict[str, str], str | None]


def fetch(port: int, request: Request) -> bytes:
    route, query, body = request
    with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
        connection.request("GET" if body is None else "POST",
                           f"/api/{route}?{urlencode(query)}", body and body.encode())
        response = connection.getresponse()
        answer = response.read()
    if response.status != 200:
        raise RuntimeError(f"{route} {query}: {response.status} {answer.decode()}")
    return answer


def visit(code: str, mesh: str) -> list[Request]:
    place = {"area": code, "at": AT, "lang": "ja"}
    return [
        ("areas", {"q": code[:5]}, None),
        ("area", place, None),
        ("sheet", place, None),
        ("form", {**place, "useful": "1"}, None),
        ("eval", {**place, "wind_speed": "20", "snowfall_12h": "15"}, None),
        ("cells", place, None),
        ("cell", {"mesh": mesh, "at": AT}, None),
        ("sql", {}, f"SELECT * FROM thresholds WHERE is_latest AND area_code = '{code}'"),
    ]


def measure(bench: Bench, port: int) -> None:
    with closing(sqlite3.connect(bench.whole_database())) as connection:
        areas = connection.execute(
            "SELECT area_code, (SELECT mesh FROM grid_thresholds WHERE area_code = r.area_code) "
            "FROM annex_revisions r WHERE annex = '1-1' ORDER BY 1").fetchall()
    chance = random.Random(1)
    clients = [[request for code, mesh in chance.choices(areas, k=VISITS_PER_CLIENT)
                for request in visit(code, mesh)] for _ in range(CLIENTS)]

    def browse(requests: list[Request]) -> None:
        for request in requests:
            fetch(port, request)

    seconds = []
    for at_once in CLIENTS, 1:
        start = time.perf_counter()
        with ThreadPoolExecutor(at_once) as pool:
            list(pool.map(browse, clients))
        seconds.append(time.perf_counter() - start)
    count = sum(map(len, clients))
    bench.report(f"`serve`, {count:,} requests from {CLIENTS} clients at once, no error",
                 seconds[0], seconds[1], "s", "the same from one client", 1.25)


def run(bench: Bench) -> None:
    command = [str(bench.kijun), "serve", "--port", "0", "--db", str(bench.whole_database())]
    with subprocess.Popen(command, text=True, stdout=subprocess.PIPE,
                          stderr=subprocess.DEVNULL) as server:
        try:
            port = urlsplit(server.stdout.readline() if server.stdout else "").port
            if port is None:
                raise RuntimeError("kijun serve did not start")
            measure(bench, port)
        finally:
            server.terminate()
