"""One-page PDFs, as JMA publishes its sheets, beside pdftotext on every core."""

import os
from functools import partial
from pathlib import Path

from cases.formats import writers_and_sheets
from harness import Bench

COUNT = 200
TALL_PAGE = (595, 2000)
BASELINE = "printf '%s\\0' \"$1\"/* | xargs -0 -P \"$2\" -I{} pdftotext {} /dev/null"


def write_pdfs(sources: list[Path], embeds_font: bool, folder: Path) -> None:
    writers, sheets = writers_and_sheets(sources)
    for source, sheet in zip(sources, sheets):
        (folder / f"{source.stem}.pdf").write_bytes(
            writers.to_pdf([sheet], embeds_font=embeds_font, pagesize=TALL_PAGE))


def run(bench: Bench) -> None:
    sources = sorted(bench.sheets().iterdir())[:COUNT]
    cores = len(os.sched_getaffinity(0))
    database = bench.scratch_database("pdf")
    # A font that is only named costs each new process the loading of its tables.
    for fonts, embeds_font in ("named", False), ("embedded", True):
        folder = bench.made(f"pdf-{fonts}", partial(write_pdfs, sources, embeds_font))
        ours, baseline = bench.race([bench.kijun, "import", "--db", database, folder],
                                    ["sh", "-c", BASELINE, "sh", folder, str(cores)],
                                    fresh=[database, database])
        bench.report(f"import {COUNT} one-page PDFs, fonts {fonts}", ours, baseline, "s",
                     f"pdftotext on {cores} cores", 0.5)
