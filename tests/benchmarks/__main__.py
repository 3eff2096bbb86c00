"""Runs the benchmarks that docs/performance.md reports."""

import argparse
import os
import subprocess
import tempfile
from pathlib import Path

import conversion
import ocr
import preparing
import scale
import site_tiles
import tiles
import whole_job
from bench import MANUAL, Bench


def window(bench: Bench) -> None:
    print("\nThe window", flush=True)
    pdf = bench.pages_of(MANUAL, 2000)
    for scenario in ["drop", "typing", "labels", "opening", "archive", "automation", "submission"]:
        subprocess.run([bench.programs / "window_benchmark", scenario, pdf], check=True)


def main() -> None:
    parts = {"conversion": conversion.run, "tiles": tiles.run, "scale": scale.run,
             "preparing": preparing.run, "ocr": ocr.run, "window": window, "site": site_tiles.run,
             "job": whole_job.run, "long-job": whole_job.run_long}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", type=Path, help="the folder with the built programs")
    parser.add_argument("images", type=Path, help="a folder of scanned pages, as JPEG")
    parser.add_argument("parts", nargs="*", help=", ".join(parts))
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(parts):
        parser.error(f"no such part: {', '.join(unknown)}")
    with tempfile.TemporaryDirectory() as folder:
        os.environ["XDG_CONFIG_HOME"] = folder
        bench = Bench(arguments.programs, arguments.images.resolve(), Path(folder))
        for part in arguments.parts or parts:
            parts[part](bench)


main()
