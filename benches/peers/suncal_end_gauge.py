"""The end gauge by SUNCAL's Monte Carlo, with the same distributions and intervals as `gumcheck simulate`."""

import json
import math
import sys

import suncal

P = 0.99


def main(trials: int) -> None:
    model = suncal.Model("l = l_s + d - l_s * (d_alpha * theta + alpha_s * d_theta)")

    def student(name: str, scale: float, dof: float) -> None:
        model.var(name).typeb(dist="t", std=scale * math.sqrt(dof / (dof - 2)), df=dof)

    model.var("l_s").measure(50_000_623)
    student("l_s", 25, 18)
    model.var("d").measure(215)
    for scale, dof in (5.8, 24), (3.9, 5), (6.7, 8):
        student("d", scale, dof)
    model.var("alpha_s").measure(11.5e-6).typeb(dist="uniform", a=2e-6)
    model.var("theta").measure(-0.1).typeb(dist="normal", std=0.2).typeb(dist="arcsine", a=0.5)
    model.var("d_alpha").measure(0).typeb(dist="curvtrap", a=1e-6, d=0.1e-6)
    model.var("d_theta").measure(0).typeb(dist="curvtrap", a=0.05, d=0.025)

    result = model.monte_carlo(samples=trials)
    intervals = (result.expand("l", shortest=shortest, conf=P) for shortest in (False, True))
    symmetric, shortest = ([float(interval.low), float(interval.high)] for interval in intervals)
    mean, u = float(result.expect("l")), float(result.uncertainty["l"])
    print(json.dumps({"mean": mean, "u": u, "symmetric": symmetric, "shortest": shortest}))


if __name__ == "__main__":
    main(int(sys.argv[1]))
