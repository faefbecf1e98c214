"""A made-up analysis of 土壌雨量指数 in GRIB2, laid out as JMA's is."""

import random
import struct

HIGHEST = 100


def section(number: int, body: bytes) -> bytes:
    return struct.pack(">IB", len(body) + 5, number) + body


def run_of(level: int, length: int) -> bytes:
    codes, more = [level], length - 1
    while more:
        more, digit = divmod(more, 255 - HIGHEST)
        codes.append(HIGHEST + 1 + digit)
    return bytes(codes)


def field(surface: int, points: int, rng: random.Random) -> bytes:
    """Some 100,000 runs for the country, as JMA's file has in heavy rain."""
    data, left = bytearray(), points
    while left:
        length = min(left, rng.randint(1, max(3, points // 50_000)))
        data += run_of(rng.randint(1, HIGHEST), length)
        left -= length
    table = struct.pack(f">{HIGHEST}H", *range(0, 20 * HIGHEST, 20))
    return (section(4, struct.pack(">4xBB11xB11x", 1, 206, surface))
            + section(5, struct.pack(">IHBHHB", points, 200, 8, HIGHEST, HIGHEST, 1) + table)
            + section(6, b"\xff") + section(7, bytes(data)))


def analysis(columns: int = 2560, rows: int = 3360, north: float = 48, west: float = 118) -> bytes:
    """By default the whole country. The index comes first, then two tanks."""
    def centre(row: int, column: int) -> bytes:
        return struct.pack(">II", round((north - (row + 0.5) / 120) * 1e6),
                           round((west + (column + 0.5) / 80) * 1e6))

    rng = random.Random(1)
    points = columns * rows
    body = (section(1, struct.pack(">H5xH5B2x", 34, 2026, 6, 1, 0, 0, 0))
            + section(3, struct.pack(">xI20xII8x", points, columns, rows) + centre(0, 0) + b"\x30"
                      + centre(rows - 1, columns - 1) + struct.pack(">IIx", 12500, 8333))
            + b"".join(field(surface, points, rng) for surface in (200, 201, 201)))
    return b"GRIB\0\0\0\2" + struct.pack(">Q", len(body) + 20) + body + b"7777"
