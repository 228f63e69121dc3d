# A sum of squares near zero: first order gives u = 0 at the first point.
gumcheck: 1
title: Comparison loss of a microwave power meter
document: JCGM 101:2008, 9.4

budgets:
  independent:
    model: &loss δY [ppm] = X_1^2 + X_2^2
    inputs: &parts
      X_1:
        label: Real part of the reflection coefficient
        value: 0
        components:
          given: normal(0.005)
      X_2:
        label: Imaginary part of the reflection coefficient
        value: 0
        components:
          given: normal(0.005)
    coverage: p = 95 %
    points: &points [{X_1: 0}, {X_1: 0.010}, {X_1: 0.050}]
    published:
      Table 8:
        - u(δY) @ 1 = 0 ppm
        - δY @ 2 = 100 ppm
        - u(δY) @ 2 = 100 ppm
        - δY @ 3 = 2500 ppm
        - u(δY) @ 3 = 500 ppm

  correlated:
    model: *loss
    inputs: *parts
    correlations:
      - r(X_1, X_2) = 0.9
    coverage: p = 95 %
    points: *points
    published:
      Table 9:
        - u(δY) @ 1 = 0 ppm
        - u(δY) @ 2 = 100 ppm
        - u(δY) @ 3 = 500 ppm
