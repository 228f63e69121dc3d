# Readings that are corrected item by item before they are averaged, and the same result in two ways.
gumcheck: 1
title: Activity of radon in water
document: JCGM 100:2008, H.4

constants:
  λ: 1.25894e-4 /min
  T_0: 60 min
  t_S: "[243.74, 984.53, 1723.87, 2463.17, 3217.56, 3956.83] min"
  t_x: "[367.37, 1107.66, 1846.99, 2586.28, 3340.68, 4079.94] min"
  C_S: "[15380, 14978, 14394, 13254, 12516, 11058]"
  C_B: "[4054, 3922, 4200, 3830, 3956, 3980]"
  C_x: "[41432, 38706, 35860, 32238, 29640, 26356]"
  sample: (C_x - C_B) / T_0 * exp(λ * t_x)
  standard: (C_S - C_B) / T_0 * exp(λ * t_S)
  ratios: sample / standard
  delay: t_x - t_S

budgets:
  ratio_of_means:
    model:
      - R = R_x / R_S
      - A_x [Bq/g] = A_S * m_S / m_x * R
    quantities: &result
      A_x: Activity concentration of the sample
    inputs:
      A_S: &standard
        label: Activity concentration of the standard
        value: 0.1368 Bq/g
        components:
          given: normal(0.0018 Bq/g)
      m_S: &mass_of_standard
        label: Mass of the standard
        value: 5.0192 g
        components:
          given: normal(0.0050 g)
      m_x: &mass_of_sample
        label: Mass of the sample
        value: 5.0571 g
        components:
          given: normal(0.0010 g)
      R_x:
        label: Corrected counting rate of the sample
        components:
          cycles: readings(sample)
      R_S:
        label: Corrected counting rate of the standard
        components:
          cycles: readings(standard)
    correlations:
      - paired(R_x, R_S)
    published:
      H.4.1:
        - λ = ln(2) / 5505.8 min = 1.25894e-4 /min
      Table H.8:
        - sample[1], standard[1], delay[1], ratios[1] = 652.46 /min, 194.65 /min, 123.63 min, 3.3520
        - sample[2], standard[2], delay[2], ratios[2] = 666.48 /min, 208.58 /min, 123.13 min, 3.1953
        - sample[3], standard[3], delay[3], ratios[3] = 665.80 /min, 211.08 /min, 123.12 min, 3.1543
        - sample[4], standard[4], delay[4], ratios[4] = 655.68 /min, 214.17 /min, 123.11 min, 3.0615
        - sample[5], standard[5], delay[5], ratios[5] = 651.87 /min, 213.92 /min, 123.12 min, 3.0473
        - sample[6], standard[6], delay[6], ratios[6] = 623.31 /min, 194.13 /min, 123.11 min, 3.2107
        - R_x, u(R_x), urel(R_x) = 652.60 /min, 6.42 /min, 0.98e-2
        - R_S, u(R_S), urel(R_S) = 206.09 /min, 3.79 /min, 1.84e-2
        - r(R_x, R_S) = 0.646
        - R, u(R), urel(R) = 3.167, 0.045, 1.42e-2
      H.4.3:
        - urel(A_S), urel(m_S), urel(m_x) = 1.32e-2, 0.10e-2, 0.02e-2
      H.4.3.1:
        - A_x, urel(A_x), u(A_x) = 0.4300 Bq/g, 1.93e-2, 0.0083 Bq/g

  mean_of_ratios:
    model: A_x [Bq/g] = A_S * m_S / m_x * R
    quantities: *result
    inputs:
      A_S: *standard
      m_S: *mass_of_standard
      m_x: *mass_of_sample
      R:
        label: Ratio of the corrected counting rates
        components:
          cycles: readings(ratios)
    published:
      Table H.8:
        - R, u(R), urel(R) = 3.170, 0.046, 1.44e-2
      H.4.3.2:
        - A_x, urel(A_x), u(A_x) = 0.4304 Bq/g, 1.95e-2, 0.0084 Bq/g

  decay:
    title: The decay factor of the first and the fourth cycle
    model: f [1] = exp(λ_Rn * t)
    inputs:
      λ_Rn: {value: λ, components: {given: normal(1e-7 /min)}}
      t: delay[4]
    points: [{t: "delay[4]"}, {t: "delay[1]"}]
    published:
      H.4.3:
        - f @ all = 1.015 63, 1.015 70
        - u(f) @ 1 = 1.2e-5
