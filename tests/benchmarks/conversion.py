"""The whole of `recto add`, beside the pipelines that a script would use."""

from pathlib import Path

from bench import CORES, Bench, Command, Measure, measure, megabytes_in

PEER_OF = {"jp2-lossless": "vips", "jp2": "vips", "htj2k-lossless": "vips", "htj2k": "vips",
           "jpeg": "pdftoppm", "ptif": "vips"}


def commands_of(peer: str, pdf: Path, pages: int, output: Path) -> list[Command]:
    if peer == "vips":
        return [["vips", "jp2ksave", f"{pdf}[dpi=300,page={page}]", output / f"{page}.jp2",
                 "--lossless"] for page in range(pages)]
    share = -(-pages // CORES)
    return [["pdftoppm", "-jpeg", "-jpegopt", "quality=92", "-r", "300", "-f", str(first + 1),
             "-l", str(first + share), pdf, output / "page"] for first in range(0, pages, share)]


def show(name: str, result: Measure, remark: str = "") -> None:
    print(f"  {name:16}{result.seconds:7.2f} s{result.peak_megabytes:6.0f} MB peak"
          f"{result.output_megabytes:7.1f} MB out  {remark}", flush=True)


def run(bench: Bench) -> None:
    for name, pdf, pages in [("text", bench.text, 20), ("scan", bench.scan, 2 * len(bench.images))]:
        print(f"\nConverting “{name}”, {pages} pages, best of two")
        peers = {}
        for peer in ["vips", "pdftoppm"]:
            output = bench.emptied("peer")
            peers[peer] = min(measure(commands_of(peer, pdf, pages, output)) for _ in range(2))
            peers[peer].output_megabytes = megabytes_in(output)
            show(peer, peers[peer])
        for master_format, peer in PEER_OF.items():
            result = min(bench.add(pdf, master_format) for _ in range(2))
            show(master_format, result, f"{peers[peer].seconds / result.seconds:.1f}x {peer}")
