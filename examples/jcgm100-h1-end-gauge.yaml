# Type B degrees of freedom, a coverage probability, and second-order terms.
gumcheck: 1
title: Calibration of an end gauge
document: JCGM 100:2008, H.1

budgets:
  gauge:
    model: l [nm] = l_s + d - l_s * (δα * θ + α_s * δθ)
    quantities:
      l: Length of the gauge at 20 °C
    inputs:
      l_s:
        label: Length of the standard
        value: 50.000623 mm
        components:
          certificate: expanded(0.075 µm, k = 3, dof = 18)
      d:
        label: Measured difference in length
        value: 215 nm
        components:
          repeatability: pooled(13 nm, n = 25, mean_of = 5)
          random: expanded(0.01 µm, p = 95 %, dof = 5)
          systematic: expanded(0.02 µm, k = 3, u_of_u = 25 %)
      α_s:
        label: Thermal expansion coefficient of the standard
        value: 11.5e-6 /°C
        components:
          handbook: rectangular(2e-6 /°C)
      θ:
        label: Temperature of the bed, less 20 °C
        value: -0.1 °C
        components:
          mean: normal(0.2 °C)
          cycle: arcsine(0.5 °C)
      δα:
        label: Difference of the expansion coefficients
        value: 0 /°C
        components:
          bounds: rectangular(1e-6 /°C, u_of_u = 10 %)
      δθ:
        label: Difference of the temperatures
        value: 0 °C
        components:
          bounds: rectangular(0.05 °C, u_of_u = 50 %)
    coverage: p = 99 %
    allow:
      zero_sensitivity: the next budget includes these terms
      second_order: the next budget includes these terms
    published:
      H.1.3:
        - c(l, l_s), c(l, d), c(l, α_s), c(l, θ) = 1, 1, 0, 0
      H.1.3.1:
        - u(l_s) = 0.075 µm / 3 = 25 nm
      H.1.3.2:
        - u(d.repeatability) = 13 nm / √5 = 5.8 nm
        - u(d.random) = 0.01 µm / 2.57 = 3.9 nm
        - u(d.systematic) = 0.02 µm / 3 = 6.7 nm
        - u(d)^2 = 93 nm^2
        - u(d) = 9.7 nm
      H.1.3.3:
        - u(α_s) = 2e-6 /°C / √3 = 1.2e-6 /°C
      H.1.3.4:
        - θ = 19.9 °C - 20 °C = -0.1 °C
        - u(θ.cycle) = 0.5 °C / √2 = 0.35 °C
        - u(θ)^2 = 0.165 °C^2
        - u(θ) = 0.41 °C
      H.1.3.5:
        - u(δα) = 1e-6 /°C / √3 = 0.58e-6 /°C
      H.1.3.6:
        - u(δθ) = 0.05 °C / √3 = 0.029 °C
      Table H.1:
        - row(l, l_s) = 25 nm, 1, 25 nm, 18
        - row(l, d) = 9.7 nm, 1, 9.7 nm, 25.6
        - row(l, d.repeatability) = 5.8 nm, -, -, 24
        - row(l, d.random) = 3.9 nm, -, -, 5
        - row(l, d.systematic) = 6.7 nm, -, -, 8
        - row(l, α_s) = 1.2e-6 /°C, 0, 0 nm
        - row(l, θ) = 0.41 °C, 0, 0 nm
        - u(θ.mean), u(θ.cycle) = 0.2 °C, 0.35 °C
        - row(l, δα) = 0.58e-6 /°C, -, 2.9 nm, 50
        - row(l, δθ) = 0.029 °C, -, 16.6 nm, 2
        - u(l)^2, u(l), dof(l) = 1002 nm^2, 32 nm, 16
      H.1.4:
        - >-
          u(l)^2
          = (25 nm)^2 + (9.7 nm)^2 + (0.05 m)^2 * (-0.1 °C)^2 * (0.58e-6 /°C)^2
          + (0.05 m)^2 * (11.5e-6 /°C)^2 * (0.029 °C)^2
          = (25 nm)^2 + (9.7 nm)^2 + (2.9 nm)^2 + (16.6 nm)^2 = 1002 nm^2
        - u(l) = 32 nm
      H.1.5:
        - l = 50.000 838 mm
        - urel(l) = 6.4e-7
      H.1.6:
        - dof(d) = (9.7 nm)^4 / ((5.8 nm)^4 / 24 + (3.9 nm)^4 / 5 + (6.7 nm)^4 / 8) = 25.6
        - dof(l) = (32 nm)^4 / ((25 nm)^4 / 18 + (9.7 nm)^4 / 25.6 + (2.9 nm)^4 / 50 + (16.6 nm)^4 / 2) = 16.7 ≈ 16
        - k(l) = 2.92
        - U(l) = 2.92 * 32 nm = 93 nm
        - l = (50.000 838 ± 0.000 093) mm
        - Urel(l) = 1.9e-6
      H.1.7:
        - l_s * u(δα) * u(θ) = 0.05 m * 0.58e-6 /°C * 0.41 °C = 11.7 nm
        - l_s * u(α_s) * u(δθ) = 0.05 m * 1.2e-6 /°C * 0.029 °C = 1.7 nm

  second_order:
    model: l [nm] = gauge.l
    order: 2
    published:
      H.1.7: u(l) = 34 nm
