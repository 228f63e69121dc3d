# The three densities have zero sensitivity, so first order understates u by over a quarter.
# Compare `gumcheck eval`, `gumcheck eval --second-order` and `gumcheck simulate`.
gumcheck: 1
title: Calibration of a weight
document: JCGM 101:2008, 9.3

constants:
  ρ_0: 1.2 kg/m^3  # the air of conventional mass
  m_nom: 100 g

budgets:
  mass:
    model: δm [mg] = (m_R + δm_R) * (1 + (ρ_a - ρ_0) * (1 / ρ_W - 1 / ρ_R)) - m_nom
    quantities:
      δm: Conventional mass of the weight, less its nominal mass
    inputs:
      m_R:
        label: Conventional mass of the reference weight
        value: 100000.000 mg
        components:
          certificate: normal(0.050 mg)
      δm_R:
        label: Conventional mass added to reach balance
        value: 1.234 mg
        components:
          comparison: normal(0.020 mg)
      ρ_a:
        label: Density of the air
        value: 1.20 kg/m^3
        components:
          bounds: rectangular(0.10 kg/m^3)
      ρ_W:
        label: Density of the weight
        value: 8000 kg/m^3
        components:
          bounds: rectangular(1000 kg/m^3)
      ρ_R:
        label: Density of the reference weight
        value: 8000 kg/m^3
        components:
          bounds: rectangular(50 kg/m^3)
    coverage: p = 95 %
    published:
      Table 6:
        - δm, u(δm) = 1.2340 mg, 0.0539 mg
        - δm - U(δm), δm + U(δm) = 1.1285 mg, 1.3395 mg
        - mc_mean(δm, trials = 0.72e6), mc_u(δm, trials = 0.72e6) = 1.2341 mg, 0.0754 mg
        - mc_shortest_low(δm, trials = 0.72e6) = 1.0834 mg
        - mc_shortest_high(δm, trials = 0.72e6) = 1.3825 mg
        - δm - U(δm) - mc_shortest_low(δm, trials = 0.72e6) = 0.0451 mg
        - mc_shortest_high(δm, trials = 0.72e6) - (δm + U(δm)) = 0.0430 mg
      Table 7:
        - c(δm, m_R), c(δm, δm_R), c(δm, ρ_a), c(δm, ρ_W), c(δm, ρ_R) = 1, 1, 0, 0, 0

  second_order:
    model: δm [mg] = mass.δm
    order: 2
    coverage: p = 95 %
    published:
      Table 6:
        - δm, u(δm) = 1.2340 mg, 0.0750 mg
        - δm - U(δm), δm + U(δm) = 1.0870 mg, 1.3810 mg
