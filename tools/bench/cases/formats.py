"""Sheets in each format: time and memory for one file of ten prefectures, beside one of one."""

import importlib
import sys
from functools import partial
from pathlib import Path
from types import ModuleType

from harness import Bench, execute

PREFECTURE = 33


def writers_and_sheets(sources: list[Path]) -> tuple[ModuleType, list[object]]:
    """The tests already know how to write a sheet in every format."""
    sys.path.append(str(Path(__file__).resolve().parents[3] / "tests/e2e"))
    sheets = [importlib.import_module("ruled_sheet").read_sheet(path) for path in sources]
    return importlib.import_module("sheet_writers"), sheets


def write_files(sources: list[Path], folder: Path) -> None:
    writers, sheets = writers_and_sheets(sources)
    (folder / "CSV").write_text("".join(map(writers.to_csv, sheets)), encoding="cp932")
    (folder / "HTML").write_text(writers.to_html(sheets), encoding="utf-8")
    (folder / "xlsx").write_bytes(writers.to_xlsx(sheets))
    (folder / "Word").write_bytes(writers.to_docx(sheets))
    (folder / "PDF").write_bytes(writers.to_pdf(sheets))


def run(bench: Bench) -> None:
    sources = sorted(bench.sheets().iterdir())
    large, small = [bench.made(f"five-formats-{count}", partial(write_files, sources[:count]))
                    for count in (10 * PREFECTURE, PREFECTURE)]
    databases = [bench.scratch_database(name) for name in ("large", "small")]
    for kind in "CSV", "HTML", "xlsx", "Word", "PDF":
        commands: list[list[str | Path]] = [
            [bench.kijun, "import", "--db", database, folder / kind]
            for database, folder in zip(databases, (large, small))]
        work, baseline = f"import {10 * PREFECTURE} sheets in one {kind}", f"{PREFECTURE} sheets"
        seconds = bench.race(*commands, fresh=databases)
        bench.report(work, seconds[0], seconds[1], "s", baseline, 12)
        peaks = [execute(command).peak_megabytes for command in commands]
        bench.report("its peak memory", peaks[0], peaks[1], "MB", baseline, 12)
