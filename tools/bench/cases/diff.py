"""Diffing two revisions of the country's sheets, beside importing one of them."""

from harness import Bench, Command


def run(bench: Bench) -> None:
    old, new = bench.sheets(0), bench.sheets(1)
    both = bench.database("two-sheets", old, new)
    fresh = bench.scratch_database("ours")
    unused = bench.scratch_database("unused")
    formats = "table", "json"
    diffs: list[Command] = [[bench.kijun, "diff", "--db", both, "--format", name]
                            for name in formats]
    seconds = bench.race([bench.kijun, "import", "--db", fresh, new], *diffs,
                         fresh=[fresh, unused, unused], runs=3 * bench.runs)
    for name, ours in zip(formats, seconds[1:]):
        bench.report(f"diff {len(list(new.iterdir())):,} areas as {name}", ours, seconds[0], "s",
                     "`kijun import` of their new sheets", 1)

    files, imported = bench.race([bench.kijun, "diff", old, new],
                                 [bench.kijun, "import", "--db", fresh, old, new],
                                 fresh=[unused, fresh])
    bench.report("diff two folders of the country's sheets", files, imported, "s",
                 "`kijun import` of both", 1.5)
