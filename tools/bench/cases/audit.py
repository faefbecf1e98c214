"""A plan of 500 pages: auditing it takes no longer than taking its text out."""

import importlib
import sys
from pathlib import Path

from harness import Bench

PAGES = 500
ROOT = Path(__file__).resolve().parents[3]


def write_plan(folder: Path) -> None:
    sys.path.append(str(ROOT / "tests/e2e"))
    (folder / "plan.pdf").write_bytes(importlib.import_module("plan_writer").plan_pdf(PAGES))


def run(bench: Bench) -> None:
    plan = bench.made(f"plan-{PAGES}", write_plan) / "plan.pdf"
    database = bench.database("samples", ROOT / "samples/sheets")
    ours, baseline = bench.race([bench.kijun, "audit", "見本町", plan, "--db", database],
                                ["pdftotext", plan, "-"])
    bench.report(f"audit a PDF of {PAGES} pages", ours, baseline, "s", "pdftotext", 1)
