"""The end gauge's first-order arithmetic by GTC, many times over. Prints the seconds that the arithmetic alone took."""

import json
import sys
import time

from GTC import reporting, type_b, ureal


def budget(difference: float) -> float:
    l_s = ureal(50_000_623, 25, 18)
    d = ureal(difference, 5.8, 24) + ureal(0, 3.9, 5) + ureal(0, 6.7, 8)
    alpha_s = ureal(11.5e-6, type_b.uniform(2e-6))
    theta = ureal(-0.1, 0.2) + ureal(0, type_b.arcsine(0.5))
    d_alpha = ureal(0, type_b.uniform(1e-6), 50)
    d_theta = ureal(0, type_b.uniform(0.05), 2)
    length = l_s + d - l_s * (d_alpha * theta + alpha_s * d_theta)
    return float(length.u * reporting.k_factor(int(length.df), 99))


def main(count: int) -> None:
    start = time.perf_counter()
    expanded = [budget(215 + i) for i in range(count)]
    print(json.dumps({"seconds": time.perf_counter() - start, "U": expanded[-1]}))


if __name__ == "__main__":
    main(int(sys.argv[1]))
