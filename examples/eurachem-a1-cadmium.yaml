# A product and a quotient, with several components on one input.
gumcheck: 1
title: Preparation of a cadmium calibration standard
document: Eurachem/CITAC Guide CG 4, third edition, example A1

budgets:
  standard:
    model: c_Cd [mg/L] = m * P / V
    quantities:
      c_Cd: Concentration of the standard
    inputs:
      m:
        label: Mass of the metal
        value: 100.28 mg
        components:
          balance: normal(0.05 mg)
      P:
        label: Purity of the metal
        value: 0.9999
        components:
          certificate: rectangular(0.0001)
      V:
        label: Volume of the solution
        value: 100 mL
        components:
          flask: triangular(0.1 mL)
          filling: normal(0.02 mL)
          temperature: rectangular(value * 4 °C * 2.1e-4 /°C)
    published:
      A1.4:
        - u(P) = 0.0001 / sqrt(3) = 0.000058
        - u(V.flask) = 0.1 / sqrt(6) = 0.04 mL
        - half_width(V.temperature) = 100 * 4 * 2.1e-4 = 0.084 mL
        - u(V.temperature) = 0.084 / sqrt(3) = 0.05 mL
        - u(V) = sqrt(0.04^2 + 0.02^2 + 0.05^2) = 0.07 mL
      A1.5:
        - c_Cd = 1002.7 mg/L
        - urel(c_Cd) = 0.0009
        - u(c_Cd) = 0.9 mg/L
        - U(c_Cd) = 2 * 0.9 = 1.8 mg/L
