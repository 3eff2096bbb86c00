"""How well pages are cropped, straightened and split, on scans with PAGE XML beside them."""

import json
import math
import resource
import subprocess
import xml.etree.ElementTree as ElementTree
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from PIL import Image, ImageChops, ImageDraw, ImageFilter, ImageStat

from bench import Bench, measure

Box = tuple[int, int, int, int]  # Left, top, right, bottom.
ANGLES = [-4.8, -2.3, -0.6, 1.1, 3.7]
GROUND = (38, 38, 40)


@dataclass
class Scan:
    path: Path
    border: Box
    text_regions: list[Box]

    def image(self) -> Image.Image:
        return Image.open(self.path).convert("RGB")


def box_of(element: ElementTree.Element) -> Box:
    points = [[int(figure) for figure in pair.split(",")]
              for pair in element.findall("{*}Coords")[0].attrib["points"].split()]
    xs, ys = zip(*points)
    return min(xs), min(ys), max(xs), max(ys)


def scans_in(folder: Path) -> list[Scan]:
    scans = []
    for record in sorted(folder.glob("*.xml")):
        page = ElementTree.parse(record).getroot()
        images = [path for path in folder.glob(record.stem + ".*") if path != record]
        for border in page.findall(".//{*}Border")[:len(images)]:
            regions = [box_of(region) for region in page.findall(".//{*}TextRegion")]
            scans.append(Scan(images[0], box_of(border), regions))
    return scans


def overlap(one: Box, other: Box) -> float:
    def area(box: Box) -> int:
        return max(0, box[2] - box[0]) * max(0, box[3] - box[1])

    shared = area((max(one[0], other[0]), max(one[1], other[1]),
                   min(one[2], other[2]), min(one[3], other[3])))
    return shared / (area(one) + area(other) - shared)


def regions_cut(crop: Box, scan: Scan) -> int:
    return sum(box[0] < crop[0] or box[1] < crop[1] or box[2] > crop[2] or box[3] > crop[3]
               for box in scan.text_regions)


def has_dark_ground(scan: Scan) -> bool:
    image = scan.image().convert("L")
    return ImageStat.Stat(image.crop((0, 0, image.width, image.height // 100))).median[0] < 80


def assets_of(bench: Bench, source: Path, *options: str) -> list[dict[str, Any]]:
    output = subprocess.run(
        [bench.programs / "recto", "add", source, "--format", "jpeg", "--json", *options,
         "--workspace", bench.emptied("workspace")], capture_output=True, check=True).stdout
    return list(json.loads(output)["items"][0]["assets"])


def unpaper(bench: Bench, image: Image.Image, *options: str) -> tuple[str, Path]:
    """Returns what it says, and the folder with what it wrote."""
    folder = bench.emptied("unpaper")
    image.save(folder / "in.ppm")
    said = subprocess.run(["unpaper", "-v", *options, folder / "in.ppm", folder / "out%d.ppm"],
                          capture_output=True, text=True, check=False)
    return said.stdout + said.stderr, folder


def crop_by_unpaper(bench: Bench, scan: Scan) -> Box:
    """It paints what it takes for the ground white, so its crop is the box of all else."""
    _, folder = unpaper(bench, scan.image(), "--no-deskew", "--no-mask-center", "--no-border-align")
    result = Image.open(folder / "out1.ppm").convert("L")
    return ImageChops.invert(result).filter(ImageFilter.MinFilter(3)).getbbox() or (0, 0, 0, 0)


def cropping(bench: Bench, scans: list[Scan]) -> None:
    print("\nCrop: overlap with the border, and text regions cut")
    for scan in filter(has_dark_ground, scans):
        asset = assets_of(bench, scan.path, "--crop", "auto")[0]
        x, y, width, height = asset.get("crop", [0, 0, asset["width"], asset["height"]])
        results = [f"{name} {overlap(crop, scan.border):.3f}, {regions_cut(crop, scan)} cut"
                   for name, crop in [("Recto", (x, y, x + width, y + height)),
                                      ("unpaper", crop_by_unpaper(bench, scan))]]
        print(f"  {scan.path.name}: {'; '.join(results)}", flush=True)


def slant_by_unpaper(bench: Bench, image: Image.Image) -> float:
    said, _ = unpaper(bench, image, "--interpolate", "nearest")
    angles = [line.rsplit(":", 1)[1] for line in said.splitlines() if line.startswith("rotate (")]
    return math.degrees(float(angles[0])) if angles else 0


def straightening(bench: Bench, scans: list[Scan]) -> None:
    print(f"\nStraighten: the worst error in degrees, turned by {ANGLES}")
    for scan in scans:
        folder = bench.emptied("turned")
        image = scan.image()
        fill = GROUND if has_dark_ground(scan) else tuple(ImageStat.Stat(image).median)
        turned = [image.rotate(angle, Image.BICUBIC, fillcolor=fill) for angle in [0, *ANGLES]]
        for index, each in enumerate(turned):
            each.save(folder / f"{index}.jpg", quality=92)
        ours = [asset.get("slant", 0) for asset in assets_of(bench, folder, "--straighten", "auto")]
        if not any(ours):
            print(f"  {scan.path.name}: left alone, as without lines")
            continue
        theirs = [slant_by_unpaper(bench, each) for each in turned]

        # The scan has a slant of its own, which is what is found when it is not turned.
        def worst(found: list[float]) -> float:
            return min(max(abs(sign * (each - found[0]) - angle)
                           for each, angle in zip(found[1:], ANGLES)) for sign in [1, -1])

        print(f"  {scan.path.name}: Recto {worst(ours):.2f}; unpaper {worst(theirs):.2f}",
              flush=True)


def opening_of(left: Scan, right: Scan, has_shadow: bool) -> tuple[Image.Image, int]:
    """Off the middle of a dark ground. Returns where its gutter is too."""
    height = 2400
    pages = [scan.image().crop(scan.border) for scan in (left, right)]
    pages = [page.resize((page.width * height // page.height, height)) for page in pages]
    opening = Image.new("RGB", (pages[0].width + pages[1].width + 600, height + 300), GROUND)
    gutter = 150 + pages[0].width
    opening.paste(pages[0], (150, 150))
    opening.paste(pages[1], (gutter, 150))
    draw = ImageDraw.Draw(opening, "RGBA")
    for offset in range(-40, 40) if has_shadow else []:
        draw.line([(gutter + offset, 0), (gutter + offset, opening.height)],
                  (0, 0, 0, 100 - abs(offset) * 5 // 2))
    return opening, gutter


def splitting(bench: Bench, scans: list[Scan]) -> None:
    print("\nSplit: the gutter's error in percent of the width. unpaper cuts in the middle.")
    upright = [scan for scan in scans if scan.text_regions
               and scan.border[3] - scan.border[1] > scan.border[2] - scan.border[0]]
    for left, right in zip(upright, upright[1:]):
        for has_shadow in [True, False]:
            opening, gutter = opening_of(left, right, has_shadow)
            opening.save(bench.folder / "opening.jpg", quality=92)
            halves = assets_of(bench, bench.folder / "opening.jpg", "--split", "auto")
            ours = f"{abs(halves[0]['width'] - gutter) / opening.width:.2%}"
            print(f"  {left.path.stem[:12]} + {right.path.stem[:12]},",
                  "with a shadow:" if has_shadow else "without one:",
                  f"Recto {ours if len(halves) == 2 else 'not split'};",
                  f"unpaper {abs(opening.width / 2 - gutter) / opening.width:.2%}", flush=True)
    split = [scan.path.name for scan in scans
             if len(assets_of(bench, scan.path, "--split", "auto")) > 1]
    print(f"  Single pages that were split: {split or 'none'}")


def processor_time_of(work: Callable[[], object]) -> float:
    def used() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    before = used()
    work()
    return used() - before


def timing(bench: Bench, scans: list[Scan]) -> None:
    print("\nProcessor time for a 10 megapixel JPEG that is slanted by 2 degrees")
    scan = max(scans, key=lambda each: len(each.text_regions) * has_dark_ground(each))
    image = scan.image()
    scale = (10e6 / image.width / image.height) ** 0.5
    image = image.resize((int(image.width * scale), int(image.height * scale)))
    image = image.rotate(2, Image.BICUBIC, fillcolor=GROUND)
    folder = bench.emptied("timed")
    count = 8
    for index in range(count):
        image.save(folder / f"{index}.jpg", quality=92)
    automatic = ["--crop", "auto", "--straighten", "auto", "--split", "auto"]
    for name, options in [("finding them", ["--no-convert"]), ("as jpeg", ["--format", "jpeg"]),
                          ("as jp2", ["--format", "jp2"])]:
        plain, prepared = [min(processor_time_of(lambda: assets_of(bench, folder, *options, *more))
                               for _ in range(2)) / count for more in ([], automatic)]
        print(f"  {name}: {prepared - plain:+.2f} s a page, over {plain:.2f} s", flush=True)
    print(f"  unpaper: {processor_time_of(lambda: unpaper(bench, image)):.2f} s")


def memory(bench: Bench, scans: list[Scan]) -> None:
    print("\nThe largest process, with all three and a slant of 4 degrees")
    large = bench.folder / "48.tif"
    scans[0].image().resize((6000, 8000)).save(large)
    tenfold = bench.folder / "480.tif"
    measure([["vips", "replicate", large, f"{tenfold}[tile,compression=jpeg]", "5", "2"]])
    for name, source in [("48 megapixels", large), ("480 megapixels", tenfold)]:
        result = measure([[bench.programs / "recto", "add", source, "--crop", "auto",
                           "--split", "auto", "--straighten", "4",
                           "--workspace", bench.emptied("workspace")]])
        print(f"  {name}: {result.peak_megabytes:.0f} MB, {result.seconds:.1f} s", flush=True)


def run(bench: Bench) -> None:
    scans = scans_in(bench.image_folder)
    if not scans:
        print("\nPreparing: skipped, since no scan has PAGE XML with a border beside it")
        return
    for part in [cropping, straightening, splitting, timing]:
        part(bench, scans)
    memory(bench, sorted(scans, key=has_dark_ground, reverse=True))
