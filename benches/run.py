#!/usr/bin/env python3
"""Times gumcheck beside its peers and prints the ratios.

usage: benches/run.py [simulate] [archive] [large]

It builds the release binary, and installs the peers from PyPI into target/bench-venv.
"""

import json
import math
import os
import subprocess
import sys
import tempfile
import time
import venv
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
BINARY = ROOT / "target/release/gumcheck"
PEERS = ROOT / "target/bench-venv"
END_GAUGE = ROOT / "tests/conformance/eval/end-gauge.yaml"

# What a document would print of the end gauge.
PUBLISHED = """\
    published:
      H.1:
        - u(l_s) = 25 nm
        - u(d) = 9.7 nm
        - u(theta) = 0.41 °C
        - u(d_theta) = 0.05 / sqrt(3) = 0.029 °C
        - contribution(l, d_theta) = 16.6 nm
        - u(l) = 32 nm
        - k(l) = 2.92
        - U(l) = 2.92 * 32 = 93 nm
"""


@dataclass
class Measurement:
    seconds: float
    mebibytes: float
    output: str

    def __str__(self) -> str:
        return f"{self.seconds:8.3f} s {self.mebibytes:6.0f} MiB"

    def last_json(self) -> Any:
        return json.loads(self.output.splitlines()[-1])


def measure(*command: object, runs: int = 5) -> Measurement:
    """The whole process: the best wall time of several runs, with that run's peak memory."""

    def once() -> Measurement:
        with tempfile.TemporaryFile("w+", encoding="utf-8") as output:
            start = time.perf_counter()
            _, status, usage = os.wait4(subprocess.Popen([str(part) for part in command], stdout=output).pid, 0)
            seconds = time.perf_counter() - start
            if status != 0:
                sys.exit(f"{command} failed")
            output.seek(0)
            return Measurement(seconds, usage.ru_maxrss / 1024, output.read(1 << 22))

    return min((once() for _ in range(runs)), key=lambda measurement: measurement.seconds)


def peer(name: str, size: int, runs: int) -> Measurement:
    if not (PEERS / "ready").exists():
        venv.create(PEERS, with_pip=True)
        subprocess.run([PEERS / "bin/pip", "install", "-q", "-r", ROOT / "benches/requirements.txt"], check=True)
        (PEERS / "ready").touch()
    return measure(PEERS / "bin/python", ROOT / f"benches/peers/{name}_end_gauge.py", size, runs=runs)


def simulate() -> None:
    def ours(trials: int, *more: object) -> Measurement:
        return measure(BINARY, "simulate", END_GAUGE, "--trials", trials, "--format", "json", *more)

    print("Monte Carlo, end gauge, 1e7 trials")
    own = ours(10**7)
    want = own.last_json()["budgets"][0]["results"][0]["monte_carlo"]
    print(f"  gumcheck              {own}  u = {want['u']:.2f} nm")
    print(f"  gumcheck, one thread  {ours(10**7, '--threads', 1)}")
    for name, runs in ("numpy", 5), ("suncal", 1):
        theirs = peer(name, 10**7, runs)
        got = theirs.last_json()
        ends = zip(got["symmetric"], want["symmetric"], strict=True)
        same = math.isclose(got["u"], want["u"], rel_tol=0.002) and all(abs(a - b) < 0.5 for a, b in ends)
        note = "" if same else "  (its figures differ)"
        print(f"  {name:21} {theirs}  u = {got['u']:.2f} nm, ratio {theirs.seconds / own.seconds:.1f}{note}")
    print(f"  gumcheck, 1e8 trials  {ours(10**8)}")


def archive() -> None:
    count = 2000
    print(f"Audit of {count} end gauges, from disk to JSON")
    gtc = min(peer("gtc", count, 1).last_json()["seconds"] for _ in range(5))
    print(f"  GTC, arithmetic alone {gtc:8.3f} s")
    for title, published in ("nothing published", ""), ("8 figures each", PUBLISHED):
        with tempfile.TemporaryDirectory() as folder:
            text = END_GAUGE.read_text(encoding="utf-8") + published
            for i in range(count):
                (Path(folder) / f"{i}.yaml").write_text(text.replace("215 nm", f"{215 + i} nm"), encoding="utf-8")
            own = measure(BINARY, "audit", folder, "--format", "json")
        print(f"  {title:21} {own}  ratio {gtc / own.seconds:.1f}")


def large_budget(count: int) -> str:
    """A weighted sum with each u, c and contribution published, and every hundredth u ten times too large."""
    inputs, published, variance = [], [], 0.0
    for i in range(count):
        half_width, weight = 0.01 * (1 + i % 37), 1 + i % 3
        u = half_width / math.sqrt(3) * (10 if i % 100 == 50 else 1)
        variance += (weight * float(f"{u:.2g}")) ** 2
        inputs.append(f"      x{i}: {{value: {i} mm, components: {{a: rectangular({half_width:.2f} mm)}}}}")
        published += [f"u(x{i}) = {half_width:.2f} / sqrt(3) = {u:.2g} mm", f"c(y, x{i}) = {weight}"]
        published.append(f"contribution(y, x{i}) = {weight * float(f'{u:.2g}'):.2g} mm")
    published += [f"u(y) = {math.sqrt(variance):.3g} mm", f"U(y) = {2 * math.sqrt(variance):.2g} mm"]
    model = " + ".join(f"{1 + i % 3} * x{i}" for i in range(count))
    head = ["gumcheck: 1", "budgets:", "  large:", f"    model: y [mm] = {model}", "    inputs:"]
    return "\n".join([*head, *inputs, "    published:", "      all:", *(f"        - {line}" for line in published)])


def large() -> None:
    print("Audit of one budget, every figure published")
    with tempfile.TemporaryDirectory() as folder:
        for count in 10, 100, 1000, 10_000:
            path = Path(folder) / "large.yaml"
            path.write_text(large_budget(count), encoding="utf-8")
            print(f"  {f'{count} inputs':21} {measure(BINARY, 'audit', path, '--format', 'json', '--exit-zero')}")


BENCHMARKS: dict[str, Callable[[], None]] = {"simulate": simulate, "archive": archive, "large": large}

if __name__ == "__main__":
    if not set(sys.argv[1:]) <= set(BENCHMARKS):
        sys.exit(__doc__)
    subprocess.run(["cargo", "build", "--release", "--quiet"], cwd=ROOT, check=True)
    for chosen in sys.argv[1:] or BENCHMARKS:
        BENCHMARKS[chosen]()
