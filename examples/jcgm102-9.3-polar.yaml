# Near the origin, first order fails for both the magnitude and the phase.
gumcheck: 1
title: From Cartesian to polar coordinates
document: JCGM 102:2011, 9.3

budgets:
  independent:
    model: &polar
      - R [1] = sqrt(X_1^2 + X_2^2)
      - Θ [rad] = atan2(X_2, X_1)
    quantities: &results {R: Magnitude, Θ: Phase}
    inputs: &parts
      X_1: {label: Real part, value: 0.001, components: {given: normal(0.010)}}
      X_2: {label: Imaginary part, value: 0, components: {given: normal(0.010)}}
    points: &points [{X_1: 0.001}, {X_1: 0.010}, {X_1: 0.100}]
    published:
      Table 6:
        - R @ all = 0.001, 0.010, 0.100
        - Θ @ all = 0.000, 0.000, 0.000
        - u(R) @ all = 0.010, 0.010, 0.010
        - u(Θ) @ all = 10.000, 1.000, 0.100
        - r(R, Θ) @ all = 0.000, 0.000, 0.000
        - mc_mean(R, trials = 1e7) @ all = 0.013, 0.015, 0.101
        - mc_mean(Θ, trials = 1e7) @ all = -0.001, 0.000, 0.000
        - mc_u(R, trials = 1e7) @ all = 0.007, 0.008, 0.010
        - mc_u(Θ, trials = 1e7) @ all = 1.744, 1.117, 0.101
        - mc_r(R, Θ, trials = 1e7) @ all = 0.000, 0.000, 0.000

  correlated:
    model: *polar
    quantities: *results
    inputs: *parts
    correlations:
      - r(X_1, X_2) = 0.9
    points: *points
    published:
      Table 7:
        - R @ all = 0.001, 0.010, 0.100
        - Θ @ all = 0.000, 0.000, 0.000
        - u(R) @ all = 0.010, 0.010, 0.010
        - u(Θ) @ all = 10.000, 1.000, 0.100
        - r(R, Θ) @ all = 0.900, 0.900, 0.900
        - mc_mean(R, trials = 1e7) @ all = 0.012, 0.015, 0.101
        - mc_mean(Θ, trials = 1e7) @ all = -0.556, -0.343, -0.009
        - mc_u(R, trials = 1e7) @ all = 0.008, 0.008, 0.010
        - mc_u(Θ, trials = 1e7) @ all = 1.599, 0.903, 0.102
        - mc_r(R, Θ, trials = 1e7) @ all = -0.070, 0.352, 0.882
