"""From raw scans to a link, with cropping and OCR, beside unpaper, Tesseract and vips."""

import os
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

from PIL import Image

from bench import CORES, Bench, Command, Measure, measure
from conversion import show
from ocr import MODELS, TIMED

# Each is run for one page: $1 is its scan, and $2 the stem of what is made of it.
PREPARE = """vips copy "$1" "$2-raw.ppm" && unpaper "$2-raw.ppm" "$2.ppm" && rm "$2-raw.ppm" &&
             tesseract "$2.ppm" "$2" -l "$3" alto"""
TO_SITE = 'vips dzsave "$2.ppm" "$2" --layout iiif3'
TO_DLCS = """vips jp2ksave "$2.ppm" "$2.jp2" --Q 45 &&
    { printf '{"mediaType": "image/jp2", "file": "'; base64 -w0 "$2.jp2"; printf '"}'; } |
    curl --fail --silent --user the-key:the-secret --header 'Content-Type: application/json' \\
        --request PUT --data-binary @- "$3/customers/2/spaces/1/images/$(basename "$2")" """


def raw_scans(bench: Bench, count: int) -> Path:
    """Each on a dark ground at a slant of its own, so that no work can be shared."""
    folder = bench.emptied("raw")
    leaves = sorted(bench.image_folder.glob(f"{TIMED}*.jpg"))

    def save(index: int) -> None:
        leaf = Image.open(leaves[index % len(leaves)]).convert("RGB")
        scan = Image.new("RGB", (leaf.width + 200, leaf.height + 160), (30, 30, 32))
        scan.paste(leaf, (100, 80))
        scan.rotate(4 * (index * 0.618034 % 1) - 2, Image.Resampling.BILINEAR,
                    fillcolor=(30, 30, 32)).save(folder / f"{index + 1:04}.jpg", quality=92)

    with ThreadPoolExecutor(CORES) as pool:
        list(pool.map(save, range(count)))
    return folder


@contextmanager
def stand_in() -> Iterator[str]:
    with subprocess.Popen([sys.executable, "-B", Path(__file__).parents[1] / "support" / "dlcs"],
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as server:
        assert server.stdout
        yield server.stdout.readline().strip()


def one_after_another(*steps: Measure) -> Measure:
    return Measure(sum(step.seconds for step in steps), max(step.peak_megabytes for step in steps))


def by_recto(bench: Bench, scans: Path, destination: Command) -> Measure:
    recto = bench.programs / "recto"
    workspace: Command = ["--workspace", bench.emptied("workspace")]
    return one_after_another(
        measure([[recto, "add", scans, "--crop", "auto", "--straighten", "auto",
                  "--ocr", MODELS[TIMED], "--no-convert", *workspace]]),
        measure([[recto, "submit", "--convert", *destination, *workspace]]))


def has_scans(bench: Bench) -> bool:
    found = any(bench.image_folder.glob(f"{TIMED}*.jpg"))
    if not found:
        print("\nThe whole job: skipped, since the folder lacks the scans that "
              "docs/performance.md names")
    return found


def run(bench: Bench) -> None:
    if not has_scans(bench):
        return
    print("\nThe whole job, 200 pages", flush=True)
    os.environ.update(OMP_THREAD_LIMIT="1", RECTO_DLCS_KEY="the-key",
                      RECTO_DLCS_SECRET="the-secret")
    scans = raw_scans(bench, 200)
    output = bench.emptied("peer")

    def by_script(line: str, argument: str = "") -> Measure:
        return measure([["sh", "-c", line, "sh", scan, output / scan.stem, argument]
                        for scan in sorted(scans.iterdir())])

    site = by_recto(bench, scans, ["--site", bench.emptied("site")])
    with stand_in() as api:
        dlcs = by_recto(bench, scans, ["--api", api, "--customer", "2", "--space", "1",
                                       "--named-query"])
    prepared = by_script(PREPARE, MODELS[TIMED])
    with stand_in() as api:
        for name, ours, last in [("site", site, by_script(TO_SITE)),
                                 ("DLCS", dlcs, by_script(TO_DLCS, api))]:
            peer = one_after_another(prepared, last)
            show(f"script, {name}", peer)
            show(f"Recto, {name}", ours, f"{peer.seconds / ours.seconds:.1f}x the script")


def run_long(bench: Bench) -> None:
    if has_scans(bench):
        print("\nThe whole job, 2,000 pages", flush=True)
        show("Recto, site",
             by_recto(bench, raw_scans(bench, 2000), ["--site", bench.emptied("site")]))
