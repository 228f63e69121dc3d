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
      "9.2.2": [u(Y) = 2.00, U(Y) = 3.92]

  rectangular:
    model: *sum
    inputs:
      X_1: &rectangular {value: 0, components: {given: rectangular(sqrt(3))}}
      X_2: *rectangular
      X_3: *rectangular
      X_4: *rectangular
    coverage: p = 95 %
    published:
      "9.2.3": [u(Y) = 2.00, U(Y) = 3.92]

  one_dominant:
    model: *sum
    inputs:
      X_1: *rectangular
      X_2: *rectangular
      X_3: *rectangular
      X_4: {value: 0, components: {given: rectangular(10 * sqrt(3))}}
    coverage: p = 95 %
    published:
      "9.2.4": [u(Y) = 10.1, U(Y) = 19.9]

allow:
  too_many_digits: the tables give three digits, to compare the methods
