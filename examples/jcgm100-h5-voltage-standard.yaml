# Analysis of variance: five readings on each of ten days, with and without an effect of the day.
gumcheck: 1
title: Calibration of a Zener voltage standard
document: JCGM 100:2008, H.5

constants:
  means: >-
    [10.000172, 10.000116, 10.000013, 10.000144, 10.000106,
     10.000031, 10.000060, 10.000125, 10.000163, 10.000041] V
  deviations: "[60, 77, 111, 101, 67, 93, 80, 73, 88, 86] µV"

budgets:
  effect_accepted:
    model: V_S [V] = V
    quantities: &result
      V_S: Voltage of the standard
    inputs:
      V:
        label: Mean of all readings
        components:
          days: anova(means, s = deviations, n = 5)
    coverage: p = 95 %
    published:
      Table H.9:
        - V = 10.000 097 V
        - s_means(V) = 57 µV
        - s_among(V) = sqrt(5 * (57 µV)^2) = 128 µV
        - s_within(V) = 85 µV
      H.5.2.4:
        - F(V) = 5 * (57 µV)^2 / (85 µV)^2 = 2.25
        - F_critical(V, 95 %), F_critical(V, 97.5 %) = 2.12, 2.45
      H.5.2.6:
        - s_between(V), s_within(V) = 43 µV, 85 µV
        - u(V) = sqrt((57 µV)^2 / 10) = 18 µV
        - dof(V) = 9
      H.5.2.7:
        - V_S, u(V_S), dof(V_S) = 10.000 097 V, 18 µV, 9

  effect_rejected:
    model: V_S [V] = V
    quantities: *result
    inputs:
      V:
        label: Mean of all readings
        components:
          days: anova(means, s = deviations, n = 5, effect = rejected)
    coverage: p = 95 %
    published:
      H.5.2.5:
        - u(V) = sqrt((9 * (128 µV)^2 + 40 * (85 µV)^2) / (10 * 5 * 49)) = 13 µV
        - V_S, u(V_S), dof(V_S) = 10.000 097 V, 13 µV, 49
