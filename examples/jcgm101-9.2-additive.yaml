# One model, three sets of distributions. `gumcheck simulate` shows that the first-order
# interval holds for the first and is too wide for the last.
gumcheck: 1
title: Additive model
document: JCGM 101:2008, 9.2

budgets:
  normal:
    model: &sum Y [1] = X_1 + X_2 + X_3 + X_4
    inputs:
      X_1: &normal {value: 0, components: {given: normal(1)}}
      X_2: *normal
      X_3: *normal
      X_4: *normal
    coverage: p = 95 %
    published:
      "9.2.2.3":
        - Y, u(Y), k(Y), U(Y) = 0.0, 2.0, 1.96, 3.9
      Table 2:
        - Y, u(Y), Y - U(Y), Y + U(Y) = 0.00, 2.00, -3.92, 3.92
        - mc_mean(Y, trials = 1e5), mc_u(Y, trials = 1e5) = 0.00, 2.00
        - mc_low(Y, trials = 1e5), mc_high(Y, trials = 1e5) = -3.94, 3.92
        - mc_mean(Y, trials = 1e6), mc_u(Y, trials = 1e6) = 0.00, 2.00
        - mc_low(Y, trials = 1e6), mc_high(Y, trials = 1e6) = -3.92, 3.92
        - mc_mean(Y, trials = 1.23e6), mc_u(Y, trials = 1.23e6) = 0.00, 2.00
        - mc_low(Y, trials = 1.23e6), mc_high(Y, trials = 1.23e6) = -3.92, 3.93
        - mc_mean(Y, trials = 1.02e6), mc_u(Y, trials = 1.02e6) = 0.00, 2.00
        - mc_low(Y, trials = 1.02e6), mc_high(Y, trials = 1.02e6) = -3.92, 3.92

  rectangular:
    model: *sum
    inputs:
      X_1: &rectangular {value: 0, components: {given: rectangular(sqrt(3))}}
      X_2: *rectangular
      X_3: *rectangular
      X_4: *rectangular
    coverage: p = 95 %
    published:
      Table 3:
        - Y, u(Y), Y - U(Y), Y + U(Y) = 0.00, 2.00, -3.92, 3.92
        - mc_mean(Y, trials = 1e5), mc_u(Y, trials = 1e5) = 0.00, 2.01
        - mc_low(Y, trials = 1e5), mc_high(Y, trials = 1e5) = -3.90, 3.89
        - mc_mean(Y, trials = 1e6), mc_u(Y, trials = 1e6) = 0.00, 2.00
        - mc_low(Y, trials = 1e6), mc_high(Y, trials = 1e6) = -3.89, 3.88
        - mc_mean(Y, trials = 1e6), mc_u(Y, trials = 1e6) = 0.00, 2.00
        - mc_low(Y, trials = 1e6), mc_high(Y, trials = 1e6) = -3.88, 3.88
        - mc_mean(Y, trials = 1.02e6), mc_u(Y, trials = 1.02e6) = 0.00, 2.00
        - mc_low(Y, trials = 1.02e6), mc_high(Y, trials = 1.02e6) = -3.88, 3.89
        - mc_mean(Y, trials = 0.86e6), mc_u(Y, trials = 0.86e6) = 0.00, 2.00
        - mc_low(Y, trials = 0.86e6), mc_high(Y, trials = 0.86e6) = -3.87, 3.87
        - 2 * √3 * (2 - (3 / 5)^(1 / 4)) = 3.88  # the analytical end of the interval

  one_dominant:
    model: *sum
    inputs:
      X_1: *rectangular
      X_2: *rectangular
      X_3: *rectangular
      X_4: {value: 0, components: {given: rectangular(10 * sqrt(3))}}
    coverage: p = 95 %
    published:
      Table 4:
        - Y, u(Y), Y - U(Y), Y + U(Y) = 0.0, 10.1, -19.9, 19.9
        - mc_mean(Y, trials = 1e5), mc_u(Y, trials = 1e5) = 0.0, 10.2
        - mc_low(Y, trials = 1e5), mc_high(Y, trials = 1e5) = -17.0, 17.0
        - mc_mean(Y, trials = 1e6), mc_u(Y, trials = 1e6) = 0.0, 10.2
        - mc_low(Y, trials = 1e6), mc_high(Y, trials = 1e6) = -17.0, 17.0
        - mc_mean(Y, trials = 1e6), mc_u(Y, trials = 1e6) = 0.0, 10.1
        - mc_low(Y, trials = 1e6), mc_high(Y, trials = 1e6) = -17.0, 17.0
        - mc_mean(Y, trials = 0.03e6), mc_u(Y, trials = 0.03e6) = 0.1, 10.2
        - mc_low(Y, trials = 0.03e6), mc_high(Y, trials = 0.03e6) = -17.1, 17.1
        - mc_mean(Y, trials = 0.08e6), mc_u(Y, trials = 0.08e6) = 0.0, 10.1
        - mc_low(Y, trials = 0.08e6), mc_high(Y, trials = 0.08e6) = -17.0, 17.0
        - mc_low(Y, trials = 0.03e6) - (Y - U(Y)), Y + U(Y) - mc_high(Y, trials = 0.03e6) = 2.8, 2.8
        - mc_low(Y, trials = 0.08e6) - (Y - U(Y)), Y + U(Y) - mc_high(Y, trials = 0.08e6) = 2.9, 2.9

allow:
  too_many_digits: the tables give three digits, to compare the methods
