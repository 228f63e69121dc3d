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
        - curve.intercept, u(curve.intercept) = -0.1712 °C, 0.0029 °C
        - curve.slope, u(curve.slope) = 0.00218, 0.00067
        - r(curve.intercept, curve.slope), s(curve) = -0.930, 0.0035 °C
      Table H.6:
        - curve(21.521 °C), residual(curve, 1) = -0.1679 °C, -0.0031 °C
        - curve(22.012 °C), residual(curve, 2) = -0.1668 °C, -0.0022 °C
        - curve(22.512 °C), residual(curve, 3) = -0.1657 °C, -0.0003 °C
        - curve(23.003 °C), residual(curve, 4) = -0.1646 °C, +0.0056 °C
        - curve(23.507 °C), residual(curve, 5) = -0.1635 °C, -0.0005 °C
        - curve(23.999 °C), residual(curve, 6) = -0.1625 °C, -0.0025 °C
        - curve(24.513 °C), residual(curve, 7) = -0.1614 °C, +0.0054 °C
        - curve(25.002 °C), residual(curve, 8) = -0.1603 °C, +0.0033 °C
        - curve(25.503 °C), residual(curve, 9) = -0.1592 °C, +0.0002 °C
        - curve(26.010 °C), residual(curve, 10) = -0.1581 °C, -0.0029 °C
        - curve(26.511 °C), residual(curve, 11) = -0.1570 °C, -0.0030 °C
      Equation H.14:
        - curve.intercept = -0.1712(29) °C
        - curve.slope = 0.00218(67)
      H.3.4:
        - 20 °C - u(curve.intercept) * r(curve.intercept, curve.slope) / u(curve.slope) = 24.0085 °C
        - b = -0.1494 °C
        - >-
          u(b)^2 = (0.0029 °C)^2 + (10 °C)^2 * 0.00067^2 + 2 * 10 °C * 0.0029 °C * 0.00067 * (-0.930)
          = 17.1e-6 °C^2
        - u(b) = 0.0041 °C
        - dof(b) = 9
      H.3.5:
        - x_mean(curve) = 24.0085 °C

  at_the_mean:
    model: b [°C] = correction.curve(24.0085 °C)
    coverage: p = 95 %
    published:
      H.3.5: b = -0.1625(11) °C
