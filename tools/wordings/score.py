"""score.py KIJUN [--list]: how many of corpus.tsv's wordings `kijun audit` reads.

A model wrote and labelled the corpus. Each row is a cell of a plan's table, held against the sample
town's sheet of 2025. Its label says what the cell really is:

    true       the criterion in force, in other words
    stale      a plain criterion with another number, period or bound
    qualified  the numbers in force, with words that change what they mean

It exits with 1 if any cell is misread: a true one differs, or another one is the same.
"""

import csv
import json
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

HERE = Path(__file__).resolve().parent
SHEET = HERE.parents[1] / "samples/sheets/2025-05-29/mihon.tsv"


def statuses_of(kijun: str, rows: list[dict[str, str]]) -> list[set[str]]:
    """Each row is a table in a section of its own, so that none bears on another."""
    plan = "".join(f"第1節 気象\n種類\t発表基準\n{row['warning']}\t{row['wording']}\n" for row in rows)
    with tempfile.TemporaryDirectory() as folder:
        database = ["--db", f"{folder}/kijun.db"]
        subprocess.run([kijun, "import", SHEET, *database], check=True, capture_output=True)
        done = subprocess.run(
            [kijun, "audit", "見本町", "-", "--at", "2026-01-01", "--format", "json", *database],
            input=plan.encode(), check=True, capture_output=True)
    statuses: list[set[str]] = [set() for _ in rows]
    for finding in json.loads(done.stdout)["findings"]:
        if finding["line"]:
            statuses[finding["line"] // 3 - 1].add(finding["status"])
    return statuses


def outcome_of(label: str, statuses: set[str]) -> str:
    if not statuses or (statuses == {"same"} and label != "true"):
        return "misread"
    if label == "true" and statuses - {"same", "unread"}:
        return "misread"
    return "unread" if "unread" in statuses else "read"


def main(kijun: str, lists: bool) -> int:
    with open(HERE / "corpus.tsv", encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    counts: Counter[tuple[str, str]] = Counter()
    for row, statuses in zip(rows, statuses_of(kijun, rows)):
        outcome = outcome_of(row["label"], statuses)
        counts[row["label"], outcome] += 1
        if outcome == "misread" or (lists and outcome == "unread"):
            print(outcome, *row.values(), sep="\t")
    print("label\tread\tunread\tmisread")
    for label in ("true", "stale", "qualified"):
        print(label, *(counts[label, each] for each in ("read", "unread", "misread")), sep="\t")
    return int(any(outcome == "misread" for _, outcome in counts))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], "--list" in sys.argv[2:]))
