"""Whether time per page and memory stay level as the work grows."""

from bench import MANUAL, Bench, measure
from conversion import show


def run(bench: Bench) -> None:
    print("\nPages of one manual, as jpeg")
    for count, step in [(200, 10), (2000, 1)]:
        result = bench.add(bench.pages_of(MANUAL, count, step=step), "jpeg")
        show(f"{count} pages", result, f"{result.seconds / count * 1000:.0f} ms a page")

    print("\nOne image, as jp2")
    show("large", bench.add(bench.large, "jp2"))
    tenfold = bench.folder / "tenfold.tif"
    measure([["vips", "replicate", bench.large, f"{tenfold}[tile,compression=jpeg]", "5", "2"]])
    show("ten times large", bench.add(tenfold, "jp2"))
