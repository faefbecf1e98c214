"""Peak memory of an import, and how it grows with the input."""

from harness import Bench, execute


def run(bench: Bench) -> None:
    def peak(sets: int) -> float:
        return execute([bench.kijun, "import", "--db", bench.scratch_database("ours"),
                        bench.sheets(), bench.area_table(),
                        bench.annexes(sets=sets)]).peak_megabytes

    whole, part = peak(bench.sets), max(bench.sets // 14, 1)
    work = f"peak memory, importing the sheets and {bench.sets} sets"
    bench.report(work, whole, 150, "MB", "the budget", 1)
    bench.report(work, whole, peak(part), "MB", f"the same with {part}", 2)
