"""How much `gumcheck scan` finds in a report after it has been turned into PDF or .doc.

usage: python3 benches/routes.py [BINARY] [--keep FOLDER] [--only NAME] [--route ROUTE]

The report of every specification in specs/ and examples/ is written in both languages, sound and with planted
faults, and converted by LibreOffice, Chromium and TeX. A step is found if the converted file gives the same printed
figure with the same judgement as its source. The run fails if a route gives less than 95 % of the steps or of the
faults, or any false alarm. It needs soffice, chromium, pandoc and xelatex, and the font Noto Serif CJK SC.
"""

import argparse
import json
import os
import re
import subprocess
import sys
import tempfile
import zipfile
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
NEEDED = 0.95
# One in this many of a report's results is made wrong.
FAULT_SPACING = 4

# English is set in TeX's own fonts, and Chinese in OpenType ones.
PREAMBLES = {
    "en": r"\usepackage[no-math]{fontspec}\setmainfont{Liberation Serif}",
    "zh": r"\usepackage[mathrm=sym,mathit=sym]{unicode-math}\setmainfont{Noto Serif CJK SC}"
    r'\XeTeXlinebreaklocale "zh" \XeTeXlinebreakskip=0pt plus 1pt',
}
TEX = r"""\documentclass{article}\usepackage[a4paper,margin=18mm]{geometry}
\usepackage{amsmath,amssymb,longtable,booktabs,array,calc}%s
\providecommand{\lt}{<}\providecommand{\gt}{>}
\setcounter{secnumdepth}{0}\providecommand{\tightlist}{}\providecommand{\texorpdfstring}[2]{#1}
\begin{document}
%s
\end{document}
"""

# A printed figure, and whether it is an error.
Steps = Counter[tuple[str, bool]]


@dataclass
class Route:
    """A way from a report to another file."""

    name: str
    # The ending of the report that is converted, of the one that it is compared with, and of the result.
    source: str
    reference: str
    result: str
    convert: Callable[[list[Path], Path], None]


def run(*command: str | Path, folder: Path | None = None) -> str:
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True)
    return done.stdout


def libreoffice(ending: str) -> Callable[[list[Path], Path], None]:
    def convert(files: list[Path], out: Path) -> None:
        profile = f"-env:UserInstallation={(out.parent / 'profile').as_uri()}"
        run("soffice", profile, "--headless", "--convert-to", ending, "--outdir", out, *files)

    return convert


def chromium(files: list[Path], out: Path) -> None:
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"]
    flags += ["--disable-background-networking", "--disable-component-update"]
    flags += [f"--user-data-dir={out.parent / 'browser'}"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags.append("--no-sandbox")
    for file in files:
        run("chromium", *flags, f"--print-to-pdf={out / file.stem}.pdf", file)


def tex(files: list[Path], out: Path) -> None:
    for file in files:
        # The charts are SVG and the breaks in table headings HTML, which TeX does not read.
        text = re.sub(r"(?m)^!?\[.*figure-\d+\].*$", "", file.read_text("utf-8")).replace("<br>", " ")
        markdown = out / file.name
        markdown.write_text(text, "utf-8")
        body = run("pandoc", "--from=markdown-auto_identifiers", "--to=latex", markdown)
        source = markdown.with_suffix(".tex")
        source.write_text(TEX % (PREAMBLES["zh" if "-zh" in file.stem else "en"], body), "utf-8")
        # The first pass measures the columns of the tables.
        run("xelatex", "-interaction=batchmode", "-no-pdf", source.name, folder=out)
        run("xelatex", "-interaction=batchmode", source.name, folder=out)


ROUTES = [
    Route("libreoffice", "docx", "docx", "pdf", libreoffice("pdf")),
    Route("chromium", "html", "md", "pdf", chromium),
    Route("tex", "md", "md", "pdf", tex),
    Route("doc", "docx", "docx", "doc", libreoffice("doc")),
]


def scan(binary: Path, file: Path) -> list[tuple[str, bool]]:
    done = subprocess.run([binary, "scan", file, "--format=json"], capture_output=True, text=True, check=False)
    figures = json.loads(done.stdout).get("figures", []) if done.stdout else []
    # The same figure may be spelled 2.5×10^{-5} or 2.5 \times 10^{−5}.
    return [(re.sub(r"[^0-9.]", "", figure["printed"]), figure["verdict"] == "error") for figure in figures]


def with_faults(text: str, figures: list[str]) -> str:
    """Makes each figure 1.3 times as large where it first stands after the styles."""
    start = max(text.find("<body"), 0)
    head, body = text[:start], text[start:]
    for figure in figures:
        wrong = (Decimal(figure) * Decimal("1.3")).quantize(Decimal(figure))
        body = re.sub(rf"(?<![\d.\"]){re.escape(figure)}(?![\d\"])", f"{wrong:f}", body, count=1)
    return head + body


def plant(sound: Path, faulty: Path, figures: list[str]) -> None:
    if sound.suffix != ".docx":
        faulty.write_text(with_faults(sound.read_text("utf-8"), figures), "utf-8")
        return
    with zipfile.ZipFile(sound) as parts, zipfile.ZipFile(faulty, "w", zipfile.ZIP_DEFLATED) as out:
        for name in parts.namelist():
            part = parts.read(name)
            out.writestr(name, with_faults(part.decode(), figures) if name == "word/document.xml" else part)


def write_reports(binary: Path, folder: Path, only: str) -> list[str]:
    """The names of the reports, each of which is there as .docx, .html and .md."""
    names: list[str] = []
    specifications = sorted([*ROOT.glob("specs/*.yaml"), *ROOT.glob("examples/*.yaml")])
    for specification in specifications:
        for language in PREAMBLES:
            sound = f"{specification.stem.replace('.', '-')}-{language}"
            if only not in sound:
                continue
            names += [sound, f"{sound}-faulty"]
            if (folder / f"{sound}-faulty.html").exists():
                continue
            for ending in ("docx", "md", "html"):
                run(binary, "report", specification, "--lang", language, "-o", folder / f"{sound}.{ending}")
            results = dict.fromkeys(figure for figure, _ in scan(binary, folder / f"{sound}.md"))
            text = (folder / f"{sound}.md").read_text("utf-8")
            chosen = [figure for figure in results if re.fullmatch(r"\d+\.\d+", figure) and f"= {figure}" in text]
            for ending in ("docx", "md", "html"):
                plant(folder / f"{sound}.{ending}", folder / f"{sound}-faulty.{ending}", chosen[::FAULT_SPACING])
    return names


def measure(binary: Path, folder: Path, names: list[str], route: Route) -> bool:
    out = folder / route.name
    out.mkdir(exist_ok=True)
    missing = [folder / f"{name}.{route.source}" for name in names if not (out / f"{name}.{route.result}").exists()]
    if missing:
        route.convert(missing, out)
    wanted: Counter[bool] = Counter()
    missed: Counter[bool] = Counter()
    false_alarms = 0
    sound: Steps = Counter()
    for name in names:
        expected: Steps = Counter(scan(binary, folder / f"{name}.{route.reference}"))
        found: Steps = Counter(scan(binary, out / f"{name}.{route.result}"))
        lost = list((expected - found).elements())
        alarms = [figure for figure, is_error in (found - expected).elements() if is_error]
        if name.endswith("-faulty"):
            # A fault may spoil a further step that the source leaves unchecked. That step holds in the sound file.
            alarms = [figure for figure in alarms if (figure, False) not in sound]
        sound = found
        wanted.update(is_error for _, is_error in expected.elements())
        missed.update(is_error for _, is_error in lost)
        false_alarms += len(alarms)
        if lost or alarms:
            figures = [figure + "!" * is_error for figure, is_error in lost]
            print(f"{route.name}/{name}: missed {figures}, false alarms {alarms}", file=sys.stderr)
    steps, faults = wanted.total() - missed.total(), wanted[True] - missed[True]
    print(
        f"| {route.name} | {len(names)} | {steps} of {wanted.total()} | {faults} of {wanted[True]} | {false_alarms} |"
    )
    return steps >= NEEDED * wanted.total() and faults >= NEEDED * wanted[True] > 0 and false_alarms == 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("binary", nargs="?", type=Path, default=ROOT / "target/release/gumcheck")
    parser.add_argument("--keep", type=Path, help="keep the files here, and use those that are there")
    parser.add_argument("--only", default="", help="only the reports with this in their name")
    parser.add_argument("--route", action="append", choices=[route.name for route in ROUTES])
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = (arguments.keep or Path(scratch)).resolve()
        folder.mkdir(parents=True, exist_ok=True)
        binary = arguments.binary.resolve()
        names = write_reports(binary, folder, arguments.only)
        print("| Route | Files | Steps | Faults | False alarms |\n|---|---|---|---|---|")
        routes = [route for route in ROUTES if route.name in (arguments.route or [route.name])]
        passed = [measure(binary, folder, names, route) for route in routes]
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
