# JCGM 100 H.1 again, with every distribution spelled out: t, arcsine and the curvilinear trapezoid.
gumcheck: 1
title: Calibration of a gauge block
document: JCGM 101:2008, 9.5

budgets:
  block:
    model: δL [nm] = L_s + D + d_1 + d_2 - L_s * (δα * (θ_0 + Δ) + α_s * δθ) - 50 mm
    quantities:
      δL: Length of the block, less its nominal length
    inputs:
      L_s:
        label: Length of the standard
        value: 50.000623 mm
        components:
          certificate: expanded(0.075 µm, k = 3, dof = 18)
      D:
        label: Mean difference in length
        value: 215 nm
        components:
          repeatability: pooled(13 nm, n = 25, mean_of = 5)
      d_1:
        label: Random effect of the comparator
        value: 0 nm
        components:
          certificate: expanded(0.01 µm, p = 95 %, dof = 5)
      d_2:
        label: Systematic effect of the comparator
        value: 0 nm
        components:
          certificate: expanded(0.02 µm, k = 3, u_of_u = 25 %)
      α_s:
        label: Thermal expansion coefficient of the standard
        value: 11.5e-6 /°C
        components:
          bounds: rectangular(2e-6 /°C)
      θ_0:
        label: Mean temperature, less 20 °C
        value: -0.1 °C
        components:
          given: normal(0.2 °C)
      Δ:
        label: Cyclic variation of the temperature
        value: 0 °C
        components:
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
    published:
      "9.5.2":
        - u(L_s), dof(L_s) = 75 / 3 = 25 nm, 18
        - u(D), dof(D) = 13 / √5 = 6 nm, 24
        - u(d_1), dof(d_1) = 10 / 2.57 = 4 nm, 5
        - u(d_2), dof(d_2) = 20 / 3 = 7 nm, 8
        - dof(δα), dof(δθ) = 50, 2
      "9.5.4.1":
        - dof(δL) = 16
      Table 11:
        - δL, u(δL), δL - U(δL), δL + U(δL) = 838 nm, 32 nm, 745 nm, 931 nm
        - mc_mean(δL, trials = 1.26e6), mc_u(δL, trials = 1.26e6) = 838 nm, 36 nm
        - mc_shortest_low(δL, trials = 1.26e6), mc_shortest_high(δL, trials = 1.26e6) = 745 nm, 932 nm
