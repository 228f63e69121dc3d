"""The end gauge by hand-vectorised NumPy: the same distributions and intervals as `gumcheck simulate`."""

import json
import sys

import numpy as np

P = 0.99


def main(trials: int) -> None:
    rng = np.random.default_rng(1)
    l_s = 50_000_623 + 25 * rng.standard_t(18, trials)
    d = 215 + 5.8 * rng.standard_t(24, trials) + 3.9 * rng.standard_t(5, trials) + 6.7 * rng.standard_t(8, trials)
    alpha_s = rng.uniform(9.5e-6, 13.5e-6, trials)
    theta = rng.normal(-0.1, 0.2, trials) + 0.5 * np.sin(rng.uniform(-np.pi / 2, np.pi / 2, trials))
    d_alpha = rng.uniform(-1e-6, 1e-6, trials)
    d_theta = rng.uniform(-0.05, 0.05, trials)
    length = l_s + d - l_s * (d_alpha * theta + alpha_s * d_theta)

    mean, u = length.mean(), length.std(ddof=1)
    length.sort()
    covered = int(P * trials + 0.5)
    middle = (trials - covered - 1) // 2
    best = int(np.argmin(length[covered:] - length[: trials - covered]))
    symmetric, shortest = ([length[r], length[r + covered]] for r in (middle, best))
    print(json.dumps({"mean": mean, "u": u, "symmetric": symmetric, "shortest": shortest}))


if __name__ == "__main__":
    main(int(sys.argv[1]))
