"""Time `gumcheck scan` on generated reports of 1 MB and 10 MB.

usage: python3 benches/scan.py [BINARY]

One step in thirty is made wrong, and the run fails unless exactly those are found.
"""

import json
import math
import random
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path
from xml.sax.saxutils import escape

RUNS = 5
PROSE = "各输入量彼此独立，按均匀分布处理。The inputs are taken as independent."


def section(rng: random.Random, is_wrong: bool) -> list[str]:
    """Lines with readings, their mean and s, and four more steps."""
    readings = [round(rng.gauss(50, 0.2), 2) for _ in range(8)]
    s = round(statistics.stdev(readings), 3)
    limit = round(rng.uniform(0.2, 0.9), 2)
    first, second = round(s / math.sqrt(3), 4), round(limit / math.sqrt(3), 3)
    combined = round(math.hypot(first, second), 3)
    expanded = 2 * combined * (1.5 if is_wrong else 1)
    listed = "、".join(f"{reading:.2f}" for reading in readings)
    root = rf"\sqrt{{{first:.4f}^2 + {second:.3f}^2}}"
    return [
        f"重复测量 8 次（mg）：{listed}。",
        f"平均值为 {statistics.mean(readings):.3f} mg，$s = {s:.3f}$ mg。",
        rf"$$u_1 = \frac{{s}}{{\sqrt{{3}}}} = {first:.4f}\,\mathrm{{mg}}$$",
        PROSE,
        f"u₂ = {limit:.2f} mg/√3 = {second:.3f} mg",
        rf"$$u_c = {root} = {combined:.3f}\,\mathrm{{mg}}$$",
        f"U = 2 × {combined:.3f} = {expanded:.3f} mg (k = 2)",
    ]


def report(size: int) -> tuple[list[str], int]:
    """Paragraphs of that many bytes in all, and how many of them are wrong."""
    rng = random.Random(1)
    lines: list[str] = []
    sections = 0
    while size > 0:
        sections += 1
        more = section(rng, sections % 5 == 0)
        size -= sum(len(line.encode()) + 2 for line in more)
        lines += more
    return lines, sections // 5


def write(path: Path, lines: list[str]) -> None:
    if path.suffix == ".md":
        path.write_text("\n\n".join(lines), encoding="utf-8")
        return
    body = "".join(f"<w:p><w:r><w:t>{escape(x)}</w:t></w:r></w:p>" for x in lines)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        xml = f"<w:document><w:body>{body}</w:body></w:document>"
        archive.writestr("word/document.xml", xml)


def measure(binary: str, path: Path, wrong: int) -> None:
    seconds = []
    for _ in range(RUNS):
        start = time.perf_counter()
        command = [binary, "scan", str(path), "--format", "json"]
        done = subprocess.run(command, capture_output=True, check=False)
        seconds.append(time.perf_counter() - start)
    figures = json.loads(done.stdout)["figures"]
    found = sum(figure["verdict"] == "error" for figure in figures)
    if found != wrong:
        sys.exit(f"{path.name}: {found} errors found, not {wrong}")
    median = statistics.median(seconds)
    print(f"{path.name:10} {len(figures):7} steps {median:6.2f} s")


def main() -> None:
    binary = sys.argv[1] if len(sys.argv) > 1 else "target/release/gumcheck"
    with tempfile.TemporaryDirectory() as folder:
        for megabytes in (1, 10):
            lines, wrong = report(megabytes * 1_000_000)
            for suffix in ("md", "docx"):
                path = Path(folder, f"{megabytes}MB.{suffix}")
                write(path, lines)
                measure(binary, path, wrong)


if __name__ == "__main__":
    main()
