# JCGM 100 H.2 with a sixth set of readings. Table 11's row for Monte Carlo is not transcribed: it draws
# from t with n − N = 3 degrees of freedom, where `simulate` takes n − 1.
gumcheck: 1
title: Resistance and reactance, from six sets of readings
document: JCGM 102:2011, 9.4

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
          repeatability: readings([5.007, 4.994, 5.005, 4.990, 4.999, 4.999] V)
      I:
        label: Amplitude of the current
        components:
          repeatability: readings([19.663, 19.639, 19.640, 19.685, 19.678, 19.661] mA)
      φ:
        label: Phase angle
        components:
          repeatability: readings([1.0456, 1.0438, 1.0468, 1.0428, 1.0433, 1.0445] rad)
    correlations:
      - paired(V, I, φ)
    coverage: p = 95 %
    published:
      Table 9:
        - V, I, φ = 4.9990 V, 19.6610 mA, 1.044 46 rad
        - u(V), u(I), u(φ) = 0.0026 V, 0.0077 mA, 0.000 61 rad
      Table 10:
        - r(V, I), r(V, φ), r(I, φ) = -0.355, 0.858, -0.645
      Table 11:
        - R, X, Z = 127.732 Ω, 219.847 Ω, 254.260 Ω
        - u(R), u(X), u(Z) = 0.058 Ω, 0.241 Ω, 0.193 Ω
        - r(R, X), r(R, Z), 1 - r(X, Z) = -0.588, -0.485, 0.749e-2
        # The last row has the variances times (n − 1)/(n − N − 2) = 5, by 9.4.2.6.
        - √5 * u(R), √5 * u(X), √5 * u(Z) = 0.130 Ω, 0.540 Ω, 0.431 Ω
