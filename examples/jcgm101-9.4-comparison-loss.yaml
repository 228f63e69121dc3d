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
        - δY @ all = 0, 100, 2500 ppm
        - u(δY) @ all = 0, 100, 500 ppm
        - δY - U(δY) @ all = 0, -96, 1520 ppm
        - δY + U(δY) @ all = 0, 296, 3480 ppm
        - mc_mean(δY, trials = 1e6) @ all = 50, 150, 2551 ppm
        - mc_u(δY, trials = 1e6) @ all = 50, 112, 502 ppm
        - mc_shortest_low(δY, trials = 1e6) @ all = 0, 0, 1590 ppm
        - mc_shortest_high(δY, trials = 1e6) @ all = 150, 367, 3543 ppm

  correlated:
    model: *loss
    inputs: *parts
    correlations:
      - r(X_1, X_2) = 0.9
    coverage: p = 95 %
    points: *points
    published:
      Table 9:
        - δY @ all = 0, 100, 2500 ppm
        - u(δY) @ all = 0, 100, 500 ppm
        - δY - U(δY) @ all = 0, -96, 1520 ppm
        - δY + U(δY) @ all = 0, 296, 3480 ppm
        - mc_mean(δY, trials = 1e6) @ all = 50, 150, 2551 ppm
        - mc_u(δY, trials = 1e6) @ all = 67, 121, 504 ppm
        - mc_shortest_low(δY, trials = 1e6) @ all = 0, 13, 1628 ppm
        - mc_shortest_high(δY, trials = 1e6) @ all = 185, 398, 3555 ppm

  second_order:
    model: *loss
    inputs: *parts
    order: 2
    coverage: p = 95 %
    points: *points
    published:
      Table 8:
        - u(δY) @ all = 50, 112, 502 ppm
        - δY - U(δY) @ all = -98, -119, 1515 ppm
        - δY + U(δY) @ all = 98, 319, 3485 ppm
