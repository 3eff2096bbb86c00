"""OCR beside Tesseract and OCRmyPDF, on scans that have their transcription in PAGE XML."""

import os
import re
import shutil
import subprocess
import unicodedata
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree

from PIL import Image

from bench import Bench, Command, measure

# By the start of a file's name. Other scans are left out.
MODELS = {"clauren": "frk", "bebel": "deu"}
TIMED = "clauren"
RESPELLINGS = str.maketrans({"\ue42c": "a", "\ue644": "o", "\ue72b": "u", "\uf502": "ch",
                             "\ueec4": "ck", "\ueec5": "ct", "\uf4f9": "ll", "\ueba2": "si",
                             "\ueba6": "ss", "\ueba7": "ssi", "\ueada": "st", "\ueedc": "tz",
                             "ꝛ": "r", "æ": "ae", "œ": "oe"})


def words_in(text: str) -> Counter[str]:
    """Those of three letters or more, folded as search folds them."""
    whole = re.sub(r"[-¬⸗=\u00ad] *\n+", "", text)
    folded = unicodedata.normalize("NFKD", whole).casefold().translate(RESPELLINGS)
    plain = "".join(letter for letter in folded if not unicodedata.combining(letter))
    return Counter(re.findall(r"[^\W\d_]{3,}", plain))


def transcription_of(scan: Path) -> Counter[str]:
    page = ElementTree.parse(scan.with_suffix(".xml"))
    lines = page.findall(".//{*}TextLine/{*}TextEquiv/{*}Unicode")
    return words_in("\n".join(line.text or "" for line in lines))


def output_of(command: Command) -> str:
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def recall(bench: Bench, scans: list[Path]) -> None:
    print("\nOCR: the share of the transcription's words that are found")
    totals: dict[str, Counter[str]] = {}
    for scan in scans:
        wanted = transcription_of(scan)
        if not wanted:
            continue
        book = scan.name.split("_")[0]
        # Without the transcription beside it, which would be taken instead.
        alone = Path(shutil.copy(scan, bench.emptied("alone") / f"page{scan.suffix}"))
        recto = bench.programs / "recto"
        workspace: Command = ["--workspace", bench.emptied("workspace")]
        output_of([recto, "add", alone, "--format", "jpeg", "--ocr", MODELS[book], *workspace])
        output_of([recto, "export", "--as", "text", "--to", bench.folder / "page.txt", *workspace])
        texts = {"Recto": (bench.folder / "page.txt").read_text(),
                 "Tesseract": output_of(["tesseract", alone, "-", "-l", MODELS[book]])}
        found = {name: (wanted & words_in(text)).total() for name, text in texts.items()}
        totals.setdefault(book, Counter()).update(found, words=wanted.total())
    for book, counts in totals.items():
        print(f"  {book} ({MODELS[book]}, {counts['words']} words):",
              "; ".join(f"{name} {counts[name] / counts['words']:.1%}"
                        for name in ["Recto", "Tesseract"]), flush=True)


def speed(bench: Bench, scans: list[Path]) -> None:
    folder = bench.emptied("nine")
    pages = [Path(shutil.copy(scans[index % len(scans)], folder / f"{index}.jpg"))
             for index in range(9)]
    pdf = bench.folder / "nine.pdf"
    measure([["img2pdf", "--imgsize", "300dpi", "-o", pdf, *pages]])
    model = MODELS[TIMED]
    runs = {
        "recto add --ocr, with masters": lambda: measure(
            [[bench.programs / "recto", "add", folder, "--ocr", model,
              "--workspace", bench.emptied("workspace")]]),
        "tesseract, one on each core": lambda: measure(
            [["tesseract", page, "-", "-l", model] for page in pages]),
        "ocrmypdf": lambda: measure(
            [["ocrmypdf", "-j2", "--output-type", "pdf", "--optimize", "0", "-l", model, pdf,
              bench.folder / "out.pdf"]]),
    }
    print("\nNine pages, the best of three runs")
    for name, work in runs.items():
        print(f"  {name}: {min(work() for _ in range(3)).seconds:.1f} s", flush=True)


def memory(bench: Bench, scan: Path) -> None:
    print("\nThe largest process at 48 megapixels")
    page = Image.open(scan).convert("RGB")
    crowded = Image.new("RGB", (6000, 8000))
    for index in range(20):
        crowded.paste(page.resize((1200, 2000)), (index % 5 * 1200, index // 5 * 2000))
    for name, image in [("one page", page.resize(crowded.size)), ("twenty pages as one", crowded)]:
        image.save(bench.folder / "48.tif")
        result = measure([[bench.programs / "recto", "add", bench.folder / "48.tif",
                           "--ocr", MODELS[TIMED], "--workspace", bench.emptied("workspace")]])
        print(f"  {name}: {result.peak_megabytes:.0f} MB, {result.seconds:.1f} s", flush=True)


def run(bench: Bench) -> None:
    scans = [path for path in sorted(bench.image_folder.iterdir())
             if path.name.split("_")[0] in MODELS and path.suffix != ".xml"]
    timed = [scan for scan in scans if scan.name.startswith(TIMED)]
    if not timed:
        print("\nOCR: skipped, since the folder lacks the scans that docs/performance.md names")
        return
    os.environ["OMP_THREAD_LIMIT"] = "1"  # Tesseract is fastest so, with one on each core.
    recall(bench, scans)
    speed(bench, timed)
    memory(bench, timed[0])
