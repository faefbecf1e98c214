"""Made-up sheets and an area table for the areas of grid_data.py.

The sheets are those of samples/ under other names, and each has its own numbers.
"""

import json
import random
import re
from pathlib import Path

from grid_data import area_codes, area_name, made_up_name

SAMPLES = Path(__file__).resolve().parents[2] / "samples/sheets/2026-05-28"
TEMPLATES = {"mihon.md": ("見本町", "架空県"), "mogi.tsv": ("模擬町", "架空県"),
             "reiji.md": ("例示村", "仮想地方"), "shiken.tsv": ("試験市", "架空県")}
# A number with its unit, but not the end of a range, which must stay in order.
NUMBER = re.compile(r"(?<![\d.~〜～])(\d+)(\.\d)?(?=m/s|cm|mm|m\b|%)")


def region_name(index: int) -> str:
    return made_up_name(index) + "県"


def varied(text: str, code: str, revision: int) -> str:
    """In a later revision one number in twenty is another."""
    first, later = random.Random(code), random.Random(f"{code} {revision}")

    def vary(match: re.Match[str]) -> str:
        is_revised = revision > 0 and later.random() < 0.05
        value = float(match[0]) * first.uniform(0.85, 1.15) * (0.9 if is_revised else 1)
        return f"{value:.1f}" if match[2] else str(round(value))

    return NUMBER.sub(vary, text).replace("令和8年", f"令和{8 + revision}年")


def write_sheets(folder: Path, sets: int, revision: int = 0) -> None:
    templates = [(name, (SAMPLES / name).read_text(), *names) for name, names in TEMPLATES.items()]
    for index in range(sets):
        for code in area_codes(index):
            name, text, town, region = templates[int(code[2:5]) % len(templates)]
            text = text.replace(town, area_name(index, code)).replace(region, region_name(index))
            (folder / f"kijun_{code}{Path(name).suffix}").write_text(varied(text, code, revision))


def write_area_table(path: Path, sets: int) -> None:
    table: dict[str, dict[str, dict[str, str]]] = {
        "offices": {}, "class10s": {}, "class15s": {}, "class20s": {}}
    for index in range(sets):
        key = f"{index + 1:02}0000"
        table["offices"][key] = {"name": region_name(index)}
        table["class10s"][key] = {"name": "南部", "parent": key}
        table["class15s"][key] = {"name": "見本湾岸", "parent": key}
        for code in area_codes(index):
            table["class20s"][code] = {"name": area_name(index, code), "parent": key}
    path.write_text(json.dumps(table, ensure_ascii=False))
