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
          repeatability: pooled([13] nm, n = 25, mean_of = 5)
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
        - u(l_s) = 0.075 µm / 3 = 25 nm
        - u(d.repeatability) = 13 / sqrt(5) = 5.8 nm
        - u(d.random) = 0.01 µm / 2.57 = 3.9 nm
        - u(d.systematic) = 0.02 µm / 3 = 6.7 nm
        - u(d) = 9.7 nm
        - u(α_s) = 1.2e-6 /°C
        - u(θ.cycle) = 0.5 / sqrt(2) = 0.35 °C
        - u(θ) = 0.41 °C
        - u(δα) = 0.58e-6 /°C
        - u(δθ) = 0.05 / sqrt(3) = 0.029 °C
      H.1.4:
        - contribution(l, δα) = 2.9 nm
        - contribution(l, δθ) = 16.6 nm
        - u(l) = 32 nm
      H.1.5:
        - l = 50.000838 mm
      H.1.6:
        - dof(d) = 25.6
        - dof(l) = 16.7 ≈ 16
        - k(l) = 2.92
        - U(l) = 2.92 * 32 = 93 nm

  second_order:
    model: l [nm] = gauge.l
    order: 2
    published:
      H.1.7: u(l) = 34 nm
