# JCGM 100 H.1 with another comparator. Some figures of the older budget were left standing.
gumcheck: 1
title: {zh: 量块的校准, en: Calibration of a gauge block}
document: JJF 1059.1, A.3.1

budgets:
  gauge:
    model: l [nm] = l_s + d - l_s * (δ_α * θ + α_s * δ_θ)
    quantities:
      l: {zh: 被校量块在20 ℃时的长度, en: Length of the block at 20 °C}
    inputs:
      l_s:
        label: {zh: 标准量块的长度, en: Length of the standard}
        value: 50.000623 mm
        components:
          certificate: expanded(0.075 µm, k = 3, dof = 18)
      d:
        label: {zh: 长度差, en: Difference in length}
        value: 0.000215 mm
        components:
          repeatability: pooled(13 nm, n = 25, mean_of = 5)
          comparator: rectangular(0.015 µm, u_of_u = 25 %)
      α_s:
        label: {zh: 标准量块的热膨胀系数, en: Expansion coefficient of the standard}
        value: 11.5e-6 /°C
        components:
          bounds: rectangular(2e-6 /°C)
      θ:
        label: {zh: 温度对20 ℃的偏差, en: Temperature less 20 °C}
        value: -0.1 °C
        components:
          mean: normal(0.2 °C)
          cycle: arcsine(0.5 °C)
      δ_α:
        label: {zh: 热膨胀系数差, en: Difference of the expansion coefficients}
        value: 0 /°C
        components:
          bounds: rectangular(1e-6 /°C, u_of_u = 10 %)
      δ_θ:
        label: {zh: 温度差, en: Difference of the temperatures}
        value: 0 °C
        components:
          bounds: rectangular(0.05 °C, u_of_u = 50 %)
    coverage: p = 99 %
    allow:
      zero_sensitivity: the next budget includes these terms
      second_order: the next budget includes these terms
    published:
      A.3.1 4):
        - u(l_s) = 0.075 µm / 3 = 25 nm
        - u(d.repeatability) = 13 / √5 = 5.8 nm
        - dof(d.repeatability) = 25 - 1 = 24
        - u(d.comparator) = 0.015 µm / √3 = 8.7 nm
        - dof(d.comparator) = 8
        - u(d) = sqrt(4.5^2 + 8.7^2) = 9.8 nm
        - dof(d) = 9.8^4 / (4.5^4 / 24 + 8.7^4 / 8 + 6.7^4 / 8) = 12.6 = 12
        - u(δ_α) = 1e-6 /°C / √3 = 0.58e-6 /°C
        - dof(δ_α) = 1 / 2 * (10 %)^-2 = 50
        - u(δ_θ) = 0.05 / √3 = 0.029 °C
        - dof(δ_θ) = 1 / 2 * (50 %)^-2 = 2
        - θ = 19.9 - 20 = -0.1 °C
        - u(θ.cycle) = 0.5 °C / √2 = 0.35 °C
        - u(θ) = sqrt(0.2^2 + 0.35^2) = 0.41 °C
        - u(α_s) = 2e-6 /°C / √3 = 1.2e-6 /°C
      A.3.1 5):
        - c(l, l_s), c(l, d), c(l, α_s), c(l, θ) = 1, 1, 0, 0
        - c(l, δ_α) = -50.000623 mm * (-0.1 °C) = -5.0000623 mm·°C
        - c(l, δ_θ) = -50.000623 mm * 11.5e-6 /°C = -5.75e-4 mm/°C
        - u(l) = 32 nm
        - dof(l) = 32^4 / (25^4 / 18 + 9.8^4 / 12 + 2.9^4 / 50 + 16.6^4 / 2) = 17.3 ≈ 17
      A.3.1 6):
        - k(l) = 2.90
        - U(l) = 2.90 * 32 nm = 93 nm
      A.3.1 7):
        - l = 50.000623 mm + 0.000215 mm = 50.000838 mm
        - l = (50.000838 ± 0.000093) mm
      Table A.1:
        - row(l, l_s) = 25 nm, 1, 25 nm, 18
        - row(l, d) = 9.8 nm, 1, 9.8 nm, 12
        - row(l, δ_α) = 0.58e-6 /°C, 5.0000623 mm·°C, 2.9 nm, 50
        - row(l, δ_θ) = 0.029 °C, -5.75e-4 mm/°C, 16.6 nm, 2
        - u(l), U(l), dof(l), Urel(l) = 32 nm, 93 nm, 17, 1.9e-6
        - mc_u(l) = 36 nm
        - (mc_shortest_high(l) - mc_shortest_low(l)) / 2 = 94 nm
      A.3.1 8):
        - l_s * u(δ_α) * u(θ) = 0.05 m * 0.58e-6 /°C * 0.41 °C = 11.7 nm
        - l_s * u(α_s) * u(δ_θ) = 0.05 m * 1.2e-6 /°C * 0.029 °C = 1.7 nm

  second_order:
    model: l [nm] = gauge.l
    order: 2
    coverage: p = 99 %
    published:
      A.3.1 8):
        - u(l) = sqrt(32^2 + 11.7^2 + 1.7^2) = 34 nm
        - dof(l), k(l), U(l), Urel(l) = 16, 2.92, 99 nm, 2.0e-6
    remarks:
      A.3.1 8):
        zh: 11.7 nm 和 1.7 nm 两式的左边写成了方差，数值是其平方根。
        en: The figures 11.7 nm and 1.7 nm are printed as the values of variances. They are the roots of those.
