"""Time `gumcheck scan` on a PDF against `pdftotext`, which only extracts its text.

usage: python3 benches/pdf.py FILE.pdf [BINARY]

The file is also scanned four times over, joined by `pdfunite`, to show how the time grows with the pages. The run fails
if gumcheck takes more than five times as long as pdftotext or more than 300 MiB. It needs poppler's tools, and Linux.
"""

import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

RUNS = 5
COPIES = 4
SLOWEST_RATIO = 5
MOST_MEBIBYTES = 300


def measure(*command: str | Path) -> tuple[float, float]:
    """The median processor time in seconds, and the peak memory in MiB."""
    seconds, mebibytes = [], []
    for _ in range(RUNS):
        child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        if os.waitstatus_to_exitcode(status) != 0:
            sys.exit(f"{command[0]} failed")
        seconds.append(usage.ru_utime + usage.ru_stime)
        mebibytes.append(usage.ru_maxrss / 1024)
    return statistics.median(seconds), max(mebibytes)


def compare(name: str, file: Path, binary: str) -> bool:
    peer, _ = measure("pdftotext", file, "-")
    own, memory = measure(binary, "scan", file, "--format=json", "--exit-zero")
    print(f"| {name} | {own:.2f} s | {peer:.2f} s | {own / peer:.1f} | {memory:.0f} MiB |")
    return own / peer <= SLOWEST_RATIO and memory <= MOST_MEBIBYTES


def main() -> int:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    file = Path(sys.argv[1])
    binary = sys.argv[2] if len(sys.argv) > 2 else "target/release/gumcheck"
    print("| File | gumcheck | pdftotext | Ratio | Memory |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        longer = Path(scratch) / "longer.pdf"
        subprocess.run(["pdfunite", *[file] * COPIES, longer], check=True, stderr=subprocess.DEVNULL)
        passed = [compare(file.name, file, binary), compare(f"{COPIES} copies of it", longer, binary)]
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
