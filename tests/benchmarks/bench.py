"""The work that the benchmarks share, and how a command is measured."""

import os
import shutil
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

CORES = len(os.sched_getaffinity(0))
MANUALS = Path("/usr/share/R/doc/manual")
MANUAL = MANUALS / "fullrefman.pdf"

Command = list[str | Path]


@dataclass(order=True)
class Measure:
    seconds: float
    peak_megabytes: float  # Of the largest single process.
    output_megabytes: float = 0


def measure(commands: list[Command]) -> Measure:
    """Runs the commands, one on each core at a time."""
    def peak_of(command: Command) -> float:
        # A child of this process would start with its peak, so `time` stands between them.
        said = subprocess.run(["/usr/bin/time", "--format", "\n%M", *command], check=True,
                              stdout=subprocess.DEVNULL, stderr=subprocess.PIPE).stderr
        return int(said.split()[-1]) / 1024

    start = time.perf_counter()
    with ThreadPoolExecutor(CORES) as pool:
        peak = max(pool.map(peak_of, commands))
    return Measure(time.perf_counter() - start, peak)


def megabytes_in(folder: Path) -> float:
    return sum(file.stat().st_size for file in folder.rglob("*") if file.is_file()) / 1e6


@dataclass
class Bench:
    programs: Path
    image_folder: Path
    folder: Path

    def emptied(self, name: str) -> Path:
        folder = self.folder / name
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        return folder

    def add(self, source: Path, master_format: str) -> Measure:
        """Times the whole of `recto add` into a new workspace, which stays as "workspace"."""
        workspace = self.emptied("workspace")
        result = measure([[self.programs / "recto", "add", source, "--format", master_format,
                           "--workspace", workspace]])
        result.output_megabytes = megabytes_in(workspace / "masters")
        return result

    def pages_of(self, pdf: Path, count: int, first: int = 1, step: int = 1) -> Path:
        part = self.folder / f"{pdf.stem}-{count}.pdf"
        pages = ",".join(str(first + index * step) for index in range(count))
        measure([["qpdf", "--warning-exit-0", "--empty", "--pages", pdf, pages, "--", part]])
        return part

    @cached_property
    def images(self) -> list[Path]:
        return sorted(self.image_folder.glob("*.jp*g"))

    @cached_property
    def text(self) -> Path:
        return self.pages_of(MANUALS / "R-intro.pdf", 20, first=11)

    @cached_property
    def scan(self) -> Path:
        pdf = self.folder / "scan.pdf"
        measure([["img2pdf", "--imgsize", "300dpi", "-o", pdf, *self.images, *self.images]])
        return pdf

    @cached_property
    def large(self) -> Path:
        tiff = self.folder / "large.tif"
        names = " ".join(str(image).replace(" ", "\\ ") for image in self.images)
        measure([["vips", "arrayjoin", names, tiff, "--across", "3"]])
        return tiff
