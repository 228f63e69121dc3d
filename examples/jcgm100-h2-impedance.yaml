# Three results from readings that were taken together, evaluated in three ways.
gumcheck: 1
title: Resistance and reactance, measured at once
document: JCGM 100:2008, H.2

constants:
  V_k: "[5.007, 4.994, 5.005, 4.990, 4.999] V"
  I_k: "[19.663, 19.639, 19.640, 19.685, 19.678] mA"
  φ_k: "[1.0456, 1.0438, 1.0468, 1.0428, 1.0433] rad"
  R_k: V_k / I_k * cos(φ_k)
  X_k: V_k / I_k * sin(φ_k)
  Z_k: V_k / I_k

budgets:
  impedance:
    title: From the means of the readings
    model: &ohm
      - R [Ω] = V / I * cos(φ)
      - X [Ω] = V / I * sin(φ)
      - Z [Ω] = V / I
    quantities: &results {R: Resistance, X: Reactance, Z: Impedance}
    inputs: &readings
      V:
        label: Amplitude of the voltage
        components:
          repeatability: readings(V_k)
      I:
        label: Amplitude of the current
        components:
          repeatability: readings(I_k)
      φ:
        label: Phase angle
        components:
          repeatability: readings(φ_k)
    correlations:
      - paired(V, I, φ)
    coverage: p = 95 %
    published:
      Table H.2:
        - V, I, φ = 4.9990 V, 19.6610 mA, 1.04446 rad
        - u(V), u(I), u(φ) = 0.0032 V, 0.0095 mA, 0.00075 rad
        - r(V, I), r(V, φ), r(I, φ) = -0.36, 0.86, -0.65
      Table H.3:
        - R, u(R), urel(R) = 127.732 Ω, 0.071 Ω, 0.06e-2
        - X, u(X), urel(X) = 219.847 Ω, 0.295 Ω, 0.13e-2
        - Z, u(Z), urel(Z) = 254.260 Ω, 0.236 Ω, 0.09e-2
        - r(R, X), r(R, Z), r(X, Z) = -0.588, -0.485, 0.993

  set_by_set:
    title: From the results of each set
    model:
      - R [Ω] = R_mean
      - X [Ω] = X_mean
      - Z [Ω] = Z_mean
    quantities: *results
    inputs:
      R_mean: {components: {repeatability: readings(R_k)}}
      X_mean: {components: {repeatability: readings(X_k)}}
      Z_mean: {components: {repeatability: readings(Z_k)}}
    correlations:
      - paired(R_mean, X_mean, Z_mean)
    coverage: p = 95 %
    published:
      Table H.4:
        - R_k[1], X_k[1], Z_k[1] = 127.67 Ω, 220.32 Ω, 254.64 Ω
        - R_k[2], X_k[2], Z_k[2] = 127.89 Ω, 219.79 Ω, 254.29 Ω
        - R_k[3], X_k[3], Z_k[3] = 127.51 Ω, 220.64 Ω, 254.84 Ω
        - R_k[4], X_k[4], Z_k[4] = 127.71 Ω, 218.97 Ω, 253.49 Ω
        - R_k[5], X_k[5], Z_k[5] = 127.88 Ω, 219.51 Ω, 254.04 Ω
        - R, X, Z = 127.732 Ω, 219.847 Ω, 254.260 Ω
        - u(R), u(X), u(Z) = 0.071 Ω, 0.295 Ω, 0.236 Ω
        - r(R, X), r(R, Z), r(X, Z) = -0.588, -0.485, 0.993

  uncorrelated:
    title: As if the readings were independent
    model: *ohm
    quantities: *results
    inputs: *readings
    coverage: p = 95 %
    published:
      Table H.5:
        - u(R), urel(R) = 0.195 Ω, 0.15e-2
        - u(X), urel(X) = 0.201 Ω, 0.09e-2
        - u(Z), urel(Z) = 0.204 Ω, 0.08e-2
        - r(R, X), r(R, Z), r(X, Z) = 0.056, 0.527, 0.878
