"""Monte Carlo by hand-vectorised NumPy: the same distributions and intervals as `gumcheck simulate`.

usage: numpy_models.py MODEL TRIALS
"""

import json
import sys
from collections.abc import Callable
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Values: TypeAlias = NDArray[np.float64]


def curvilinear(rng: np.random.Generator, half_width: float, d: float, trials: int) -> Values:
    """JCGM 101 6.4.3.4."""
    return rng.uniform(half_width - d, half_width + d, trials) * rng.uniform(-1, 1, trials)


def end_gauge(rng: np.random.Generator, trials: int) -> Values:
    l_s = 50_000_623 + 25 * rng.standard_t(18, trials)
    d = 215 + 5.8 * rng.standard_t(24, trials) + 3.9 * rng.standard_t(5, trials) + 6.7 * rng.standard_t(8, trials)
    alpha_s = rng.uniform(9.5e-6, 13.5e-6, trials)
    theta = rng.normal(-0.1, 0.2, trials) + 0.5 * np.sin(rng.uniform(-np.pi / 2, np.pi / 2, trials))
    d_alpha = curvilinear(rng, 1e-6, 0.1e-6, trials)
    d_theta = curvilinear(rng, 0.05, 0.025, trials)
    return l_s + d - l_s * (d_alpha * theta + alpha_s * d_theta)


def horner(coefficients: Values, x: Values) -> Values:
    """A polynomial, from its constant term up. It works in place, which saves NumPy an array for each term."""
    total = x * float(coefficients[-1])
    for coefficient in coefficients[-2:0:-1]:
        total += coefficient
        total *= x
    total += coefficients[0]
    return total


def seawater(rng: np.random.Generator, trials: int) -> Values:
    """The Practical Salinity Scale is a polynomial in √R, solved by three Newton steps from the known root."""
    a = np.array([0.0080, -0.1692, 25.3851, 14.0941, -7.0261, 2.7081])
    b = np.array([0.0005, -0.0056, -0.0066, -0.0375, 0.0636, -0.0144])
    ratio = np.array([0.6766097, 2.00564e-2, 1.104259e-4, -6.9698e-7, 1.0031e-9])
    a_slope, b_slope = (coefficients[1:] * np.arange(1, 6) for coefficients in (a, b))
    readings = np.array([49.792, 49.803, 49.770, 49.821, 49.775, 49.817])

    indication = readings.mean() + readings.std(ddof=1) / np.sqrt(6) * rng.standard_t(5, trials)
    indication += rng.uniform(-0.0005, 0.0005, trials)
    salinity = rng.uniform(36.399, 36.419, trials)
    t_68 = 1.00024 * rng.normal(20, 0.025, trials)
    weight = (t_68 - 15) / (1 + 0.0162 * (t_68 - 15))
    root = np.full(trials, np.sqrt(1.0357))
    for _ in range(3):
        residual = horner(a, root) + weight * horner(b, root) - salinity
        root -= residual / (horner(a_slope, root) + weight * horner(b_slope, root))
    error: Values = indication - root * root * horner(ratio, t_68) * 42.914
    return error


def elementary(rng: np.random.Generator, trials: int) -> Values:
    a, b = rng.normal(0.5, 0.01, trials), rng.uniform(19.5, 20.5, trials)
    c, d = rng.normal(0.6, 0.02, trials), rng.uniform(2.94, 3.06, trials)
    y: Values = np.exp(-a) * np.log(b) * np.cos(c) * d**1.7
    return y


# Each with its coverage probability.
MODELS: dict[str, tuple[Callable[[np.random.Generator, int], Values], float]] = {
    "end-gauge": (end_gauge, 0.99),
    "seawater": (seawater, 0.95),
    "elementary": (elementary, 0.95),
}


def main(name: str, trials: int) -> None:
    model, p = MODELS[name]
    values = model(np.random.default_rng(1), trials)
    mean, u = values.mean(), values.std(ddof=1)
    values.sort()
    covered = int(p * trials + 0.5)
    middle = (trials - covered - 1) // 2
    best = int(np.argmin(values[covered:] - values[: trials - covered]))
    symmetric, shortest = ([values[r], values[r + covered]] for r in (middle, best))
    print(json.dumps({"mean": mean, "u": u, "symmetric": symmetric, "shortest": shortest}))


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
