"""The baseline: a folder of annexes into SQLite with pandas, a table for each annex."""

import importlib
import sqlite3
import sys
from pathlib import Path


def main(folder: Path, database: Path) -> None:
    pandas = importlib.import_module("pandas")  # by name, since Debian has no type stubs for it
    with sqlite3.connect(database) as connection:
        for path in sorted(folder.glob("*.csv")):
            frame = pandas.read_csv(path, encoding="cp932", comment="#", na_values="－")
            frame.to_sql(f"annex_{path.name[:3]}", connection, if_exists="append", index=False)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
