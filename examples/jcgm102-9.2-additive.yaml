# Two results with a common effect. The tables' coverage factors of regions are not transcribed.
gumcheck: 1
title: Additive model with two results
document: JCGM 102:2011, 9.2

budgets:
  normal:
    model: &sums
      - Y_1 [1] = X_1 + X_3
      - Y_2 [1] = X_2 + X_3
    inputs:
      X_1: &normal {value: 0, components: {given: normal(1)}}
      X_2: *normal
      X_3: *normal
    published:
      Table 3:
        - Y_1, Y_2, u(Y_1), u(Y_2), r(Y_1, Y_2) = 0.000, 0.000, 1.414, 1.414, 0.500
        - mc_mean(Y_1, trials = 1e5), mc_mean(Y_2, trials = 1e5) = 0.003, 0.005
        - mc_u(Y_1, trials = 1e5), mc_u(Y_2, trials = 1e5), mc_r(Y_1, Y_2, trials = 1e5) = 1.412, 1.408, 0.498
        - mc_mean(Y_1, trials = 1e6), mc_mean(Y_2, trials = 1e6) = 0.000, 0.000
        - mc_u(Y_1, trials = 1e6), mc_u(Y_2, trials = 1e6), mc_r(Y_1, Y_2, trials = 1e6) = 1.416, 1.415, 0.500
        - mc_mean(Y_1, trials = 1e7), mc_mean(Y_2, trials = 1e7) = 0.000, 0.000
        - mc_u(Y_1, trials = 1e7), mc_u(Y_2, trials = 1e7), mc_r(Y_1, Y_2, trials = 1e7) = 1.414, 1.414, 0.500
        - mc_mean(Y_1, trials = 0.35e6), mc_mean(Y_2, trials = 0.35e6) = 0.001, -0.001
        - mc_u(Y_1, trials = 0.35e6), mc_u(Y_2, trials = 0.35e6), mc_r(Y_1, Y_2, trials = 0.35e6) = 1.417, 1.417, 0.502
        - mc_mean(Y_1, trials = 0.45e6), mc_mean(Y_2, trials = 0.45e6) = 0.001, -0.001
        - mc_u(Y_1, trials = 0.45e6), mc_u(Y_2, trials = 0.45e6), mc_r(Y_1, Y_2, trials = 0.45e6) = 1.416, 1.414, 0.501

  rectangular:
    model: *sums
    inputs:
      X_1: *normal
      X_2: *normal
      X_3: {value: 0, components: {given: rectangular(√3)}}
    published:
      Table 4:
        - Y_1, Y_2, u(Y_1), u(Y_2), r(Y_1, Y_2) = 0.000, 0.000, 1.414, 1.414, 0.500
        - mc_mean(Y_1, trials = 1e5), mc_mean(Y_2, trials = 1e5) = 0.008, 0.010
        - mc_u(Y_1, trials = 1e5), mc_u(Y_2, trials = 1e5), mc_r(Y_1, Y_2, trials = 1e5) = 1.414, 1.410, 0.500
        - mc_mean(Y_1, trials = 1e6), mc_mean(Y_2, trials = 1e6) = 0.001, 0.001
        - mc_u(Y_1, trials = 1e6), mc_u(Y_2, trials = 1e6), mc_r(Y_1, Y_2, trials = 1e6) = 1.414, 1.414, 0.499
        - mc_mean(Y_1, trials = 1e7), mc_mean(Y_2, trials = 1e7) = 0.000, 0.000
        - mc_u(Y_1, trials = 1e7), mc_u(Y_2, trials = 1e7), mc_r(Y_1, Y_2, trials = 1e7) = 1.414, 1.414, 0.500
        - mc_mean(Y_1, trials = 0.36e6), mc_mean(Y_2, trials = 0.36e6) = 0.000, -0.002
        - mc_u(Y_1, trials = 0.36e6), mc_u(Y_2, trials = 0.36e6), mc_r(Y_1, Y_2, trials = 0.36e6) = 1.413, 1.414, 0.500
        - mc_mean(Y_1, trials = 0.35e6), mc_mean(Y_2, trials = 0.35e6) = 0.002, -0.001
        - mc_u(Y_1, trials = 0.35e6), mc_u(Y_2, trials = 0.35e6), mc_r(Y_1, Y_2, trials = 0.35e6) = 1.418, 1.415, 0.502

  dominant:
    model: *sums
    inputs:
      X_1: *normal
      X_2: *normal
      X_3: {value: 0, components: {given: rectangular(3 * √3)}}
    published:
      Table 5:
        - Y_1, Y_2, u(Y_1), u(Y_2), r(Y_1, Y_2) = 0.000, 0.000, 3.162, 3.162, 0.900
        - mc_mean(Y_1, trials = 1e5), mc_mean(Y_2, trials = 1e5) = 0.023, 0.025
        - mc_u(Y_1, trials = 1e5), mc_u(Y_2, trials = 1e5), mc_r(Y_1, Y_2, trials = 1e5) = 3.159, 3.157, 0.900
        - mc_mean(Y_1, trials = 1e6), mc_mean(Y_2, trials = 1e6) = 0.003, 0.002
        - mc_u(Y_1, trials = 1e6), mc_u(Y_2, trials = 1e6), mc_r(Y_1, Y_2, trials = 1e6) = 3.161, 3.161, 0.900
        - mc_mean(Y_1, trials = 1e7), mc_mean(Y_2, trials = 1e7) = 0.000, 0.000
        - mc_u(Y_1, trials = 1e7), mc_u(Y_2, trials = 1e7), mc_r(Y_1, Y_2, trials = 1e7) = 3.162, 3.161, 0.900
        - mc_mean(Y_1, trials = 1.49e6), mc_mean(Y_2, trials = 1.49e6) = 0.002, 0.002
        - mc_u(Y_1, trials = 1.49e6), mc_u(Y_2, trials = 1.49e6), mc_r(Y_1, Y_2, trials = 1.49e6) = 3.163, 3.162, 0.900
        - mc_mean(Y_1, trials = 1.85e6), mc_mean(Y_2, trials = 1.85e6) = 0.001, 0.001
        - mc_u(Y_1, trials = 1.85e6), mc_u(Y_2, trials = 1.85e6), mc_r(Y_1, Y_2, trials = 1.85e6) = 3.163, 3.162, 0.900
