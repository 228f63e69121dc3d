# An equation that is solved for the result, correlated coefficients, and ten results that share them.
gumcheck: 1
title: Temperatures from a resistance thermometer
document: JCGM 102:2011, 9.5

functions:
  resistance(θ, R_0, A, B): (1 + A * θ + B * θ^2) * R_0

budgets:
  one:
    model: θ [°C] = solve(resistance(θ, R_0, A, B) - r * R_S, -10 °C, 40 °C)
    inputs:
      R_0: &R_0 {value: 99.99610 Ω, components: {calibration: normal(0.00050 Ω)}}
      A: &A {value: 0.0039096 /°C, components: {calibration: normal(0.0000027 /°C)}}
      B: &B {value: -6.0e-7 /°C^2, components: {calibration: normal(1.1e-7 /°C^2)}}
      R_S: &R_S {value: 99.99947 Ω, components: {calibration: normal(0.00010 Ω)}}
      r: {value: 1.0780057, components: &bridge {bridge: normal(0.0000050)}}
    correlations: &coefficients
      - r(R_0, A) = -0.155
      - r(R_0, B) = 0.092
      - r(A, B) = -0.959
    published:
      "9.5.2.5":
        - θ = 20.0232 °C
      "9.5.2.6":
        # The derivatives of the residual by θ, R_0, A, B, R_S and r.
        - (A + 2 * B * θ) * R_0 = 0.389 Ω/°C
        - 1 + A * θ + B * θ^2 = 1.08
        - R_0 * θ = 2.00e3 Ω·°C
        - R_0 * θ^2 = 4.01 Ω·°C^2
        - -r, -R_S = -1.08, -1.00e2 Ω
        - u(θ) = 0.0045 °C

  ten:
    model:
      - θ_1 [°C] = solve(resistance(θ_1, R_0, A, B) - r_1 * R_S, -10 °C, 40 °C)
      - θ_2 [°C] = solve(resistance(θ_2, R_0, A, B) - r_2 * R_S, -10 °C, 40 °C)
      - θ_3 [°C] = solve(resistance(θ_3, R_0, A, B) - r_3 * R_S, -10 °C, 40 °C)
      - θ_4 [°C] = solve(resistance(θ_4, R_0, A, B) - r_4 * R_S, -10 °C, 40 °C)
      - θ_5 [°C] = solve(resistance(θ_5, R_0, A, B) - r_5 * R_S, -10 °C, 40 °C)
      - θ_6 [°C] = solve(resistance(θ_6, R_0, A, B) - r_6 * R_S, -10 °C, 40 °C)
      - θ_7 [°C] = solve(resistance(θ_7, R_0, A, B) - r_7 * R_S, -10 °C, 40 °C)
      - θ_8 [°C] = solve(resistance(θ_8, R_0, A, B) - r_8 * R_S, -10 °C, 40 °C)
      - θ_9 [°C] = solve(resistance(θ_9, R_0, A, B) - r_9 * R_S, -10 °C, 40 °C)
      - θ_10 [°C] = solve(resistance(θ_10, R_0, A, B) - r_10 * R_S, -10 °C, 40 °C)
    inputs:
      R_0: *R_0
      A: *A
      B: *B
      R_S: *R_S
      r_1: {value: 1.0000053, components: *bridge}
      r_2: {value: 1.0150054, components: *bridge}
      r_3: {value: 1.0300055, components: *bridge}
      r_4: {value: 1.0450056, components: *bridge}
      r_5: {value: 1.0600056, components: *bridge}
      r_6: {value: 1.0780057, components: *bridge}
      r_7: {value: 1.0900058, components: *bridge}
      r_8: {value: 1.1050059, components: *bridge}
      r_9: {value: 1.1200060, components: *bridge}
      r_10: {value: 1.0780057, components: *bridge}
    correlations: *coefficients
    published:
      Table 15:
        - θ_1, u(θ_1) = 0.0100 °C, 0.0018 °C
        - θ_2, u(θ_2) = 3.8491 °C, 0.0027 °C
        - θ_3, u(θ_3) = 7.6928 °C, 0.0040 °C
        - θ_4, u(θ_4) = 11.5410 °C, 0.0046 °C
        - θ_5, u(θ_5) = 15.3938 °C, 0.0047 °C
        - θ_6, u(θ_6) = 20.0232 °C, 0.0045 °C
        - θ_7, u(θ_7) = 23.1131 °C, 0.0046 °C
        - θ_8, u(θ_8) = 26.9797 °C, 0.0060 °C
        - θ_9, u(θ_9) = 30.8509 °C, 0.0089 °C
        - θ_10, u(θ_10) = 20.0232 °C, 0.0045 °C
      Table 16:
        - r(θ_1, θ_2), r(θ_1, θ_3), r(θ_1, θ_4), r(θ_1, θ_5), r(θ_1, θ_6) = 0.252, 0.127, 0.079, 0.059, 0.054
        - r(θ_1, θ_7), r(θ_1, θ_8), r(θ_1, θ_9), r(θ_1, θ_10) = 0.056, 0.054, 0.050, 0.054
        - r(θ_2, θ_3), r(θ_2, θ_4), r(θ_2, θ_5), r(θ_2, θ_6), r(θ_2, θ_7) = 0.815, 0.800, 0.755, 0.580, 0.312
        - r(θ_2, θ_8), r(θ_2, θ_9), r(θ_2, θ_10) = -0.092, -0.358, 0.580
        - r(θ_3, θ_4), r(θ_3, θ_5), r(θ_3, θ_6), r(θ_3, θ_7), r(θ_3, θ_8) = 0.902, 0.868, 0.691, 0.400, -0.057
        - r(θ_3, θ_9), r(θ_3, θ_10) = -0.365, 0.691
        - r(θ_4, θ_5), r(θ_4, θ_6), r(θ_4, θ_7), r(θ_4, θ_8), r(θ_4, θ_9) = 0.909, 0.766, 0.495, 0.040, -0.281
        - r(θ_4, θ_10) = 0.766
        - r(θ_5, θ_6), r(θ_5, θ_7), r(θ_5, θ_8), r(θ_5, θ_9), r(θ_5, θ_10) = 0.847, 0.629, 0.208, -0.115, 0.847
        - r(θ_6, θ_7), r(θ_6, θ_8), r(θ_6, θ_9), r(θ_6, θ_10) = 0.841, 0.549, 0.264, 0.918
        - r(θ_7, θ_8), r(θ_7, θ_9), r(θ_7, θ_10) = 0.812, 0.613, 0.841
        - r(θ_8, θ_9), r(θ_8, θ_10) = 0.909, 0.549
        - r(θ_9, θ_10) = 0.264
