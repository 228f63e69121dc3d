# Try:  gumcheck eval FILE    the budget
#       gumcheck audit FILE   the figures under `published`
gumcheck: 1
title: Thermometer, error of indication

budgets:
  temperature:
    # The result, its unit, and how it follows from the inputs.
    model: dT [°C] = T - T_s
    inputs:
      T:
        label: Indication of the thermometer under test
        # Without `value`, the value is the mean of the readings.
        combine: larger  # of the two components, only the larger counts
        components:
          repeatability: readings([25.0, 25.1, 25.2, 25.1, 25.1] °C, mean_of = 3)
          display: resolution(0.1 °C)
      T_s:
        label: Temperature of the bath
        value: 25 °C
        components:
          reference: expanded(0.06 °C, k = 2)  # from a certificate
          uniformity: rectangular(0.1 °C)      # a limit, as its half-width
    coverage: k = 2  # or p = 95 %
    # What a document prints, clause by clause: target = working = figure.
    published:
      "3.1":
        - s(T.repeatability) = 0.071 °C
        - u(T) = 0.071 / sqrt(3) = 0.041 °C
      "4":
        - u(dT) = 0.077 °C
        - U(dT) = 0.15 °C
