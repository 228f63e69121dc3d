# A straight line by least squares, as a source of inputs.
gumcheck: 1
title: Calibration of a thermometer
document: JCGM 100:2008, H.3

budgets:
  correction:
    model: b [°C] = curve(t)
    quantities:
      b: Correction to the reading
    inputs:
      t:
        label: Reading of the thermometer
        value: 30 °C
    fits:
      curve: >-
        line(
          x = [21.521, 22.012, 22.512, 23.003, 23.507, 23.999, 24.513, 25.002, 25.503, 26.010, 26.511] °C,
          y = [-0.171, -0.169, -0.166, -0.159, -0.164, -0.165, -0.156, -0.157, -0.159, -0.161, -0.160] °C,
          origin = 20 °C)
    coverage: p = 95 %
    published:
      H.3.3:
        - curve.intercept = -0.1712 °C
        - u(curve.intercept) = 0.0029 °C
        - curve.slope = 0.00218
        - u(curve.slope) = 0.00067
        - r(curve.intercept, curve.slope) = -0.930
        - s(curve) = 0.0035 °C
      H.3.4:
        - b = -0.1494 °C
        - u(b) = 0.0041 °C
        - dof(b) = 9
