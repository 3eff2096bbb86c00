"""A site's tiles from the default masters, beside `vips dzsave`."""

import shutil

from bench import Bench, Command, Measure, measure, megabytes_in
from conversion import show


def run(bench: Bench) -> None:
    print(f"\nA site of {len(bench.images)} pages, best of three")
    bench.add(bench.image_folder, "jp2")
    workspace = bench.folder / "workspace"
    submit: Command = [bench.programs / "recto", "submit", "--site", bench.folder / "site",
                       "--workspace", bench.folder / "copy"]

    def by_vips() -> Measure:
        output = bench.emptied("peer")
        return measure([["vips", "dzsave", master, output / master.stem, "--layout", "iiif3"]
                        for master in workspace.glob("masters/*/*.jp2")])

    def afresh() -> Measure:
        bench.emptied("site")
        shutil.copytree(workspace, bench.emptied("copy"), dirs_exist_ok=True)
        return measure([submit])

    peer = min(by_vips() for _ in range(3))
    peer.output_megabytes = megabytes_in(bench.folder / "peer")
    show("vips dzsave", peer)
    first = min(afresh() for _ in range(3))
    first.output_megabytes = megabytes_in(bench.folder / "site" / "images")
    show("recto submit", first, f"{peer.seconds / first.seconds:.1f}x vips")
    again = min(measure([submit]) for _ in range(3))
    show("again, unchanged", again, f"{again.seconds / first.seconds:.0%} of the first")
