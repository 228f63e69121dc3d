# Three results from readings that were taken together.
gumcheck: 1
title: Resistance and reactance, measured at once
document: JCGM 100:2008, H.2

budgets:
  impedance:
    model:
      - R [Ω] = V / I * cos(φ)
      - X [Ω] = V / I * sin(φ)
      - Z [Ω] = V / I
    quantities: {R: Resistance, X: Reactance, Z: Impedance}
    inputs:
      V:
        label: Amplitude of the voltage
        components:
          repeatability: readings([5.007, 4.994, 5.005, 4.990, 4.999] V)
      I:
        label: Amplitude of the current
        components:
          repeatability: readings([19.663, 19.639, 19.640, 19.685, 19.678] mA)
      φ:
        label: Phase angle
        components:
          repeatability: readings([1.0456, 1.0438, 1.0468, 1.0428, 1.0433] rad)
    correlations:
      - paired(V, I, φ)
    coverage: p = 95 %
    published:
      Table H.2:
        - V = 4.9990 V
        - I = 19.6610 mA
        - φ = 1.04446 rad
        - u(V) = 0.0032 V
        - u(I) = 0.0095 mA
        - u(φ) = 0.00075 rad
        - r(V, I) = -0.36
        - r(V, φ) = 0.86
        - r(I, φ) = -0.65
      Table H.3:
        - R = 127.732 Ω
        - u(R) = 0.071 Ω
        - X = 219.847 Ω
        - u(X) = 0.295 Ω
        - Z = 254.260 Ω
        - u(Z) = 0.236 Ω
        - r(R, X) = -0.588
        - r(R, Z) = -0.485
        - r(X, Z) = 0.993
