# The data of JCGM 100 H.3.
gumcheck: 1
title: {zh: 温度计的校准, en: Calibration of a thermometer}
document: JJF 1059.1, A.3.2

budgets:
  correction:
    model: b [°C] = curve(t)
    quantities:
      b: {zh: 修正值, en: Correction to the reading}
    inputs:
      t:
        label: {zh: 温度计的读数, en: Reading of the thermometer}
        value: 30 °C
    fits:
      curve: >-
        line(
          x = [21.521, 22.012, 22.512, 23.003, 23.507, 23.999, 24.513, 25.002, 25.503, 26.010, 26.511] °C,
          y = [-0.171, -0.169, -0.166, -0.159, -0.164, -0.165, -0.156, -0.157, -0.159, -0.161, -0.160] °C,
          origin = 20 °C)
    coverage: p = 95 %
    published:
      A.3.2.3:
        - curve.intercept, u(curve.intercept) = -0.1712 °C, 0.0029 °C
        - curve.slope, u(curve.slope) = 0.00218, 0.00067
        - r(curve.intercept, curve.slope), s(curve) = -0.930, 0.0035 °C
      Table A.2:
        - curve(21.521 °C), residual(curve, 1) = -0.1679 °C, -0.0031 °C
        - curve(22.012 °C), residual(curve, 2) = -0.1668 °C, -0.0022 °C
        - curve(22.512 °C), residual(curve, 3) = -0.1657 °C, -0.0003 °C
        - curve(23.003 °C), residual(curve, 4) = -0.1646 °C, +0.0056 °C
        - curve(23.507 °C), residual(curve, 5) = -0.1635 °C, -0.0005 °C
        - curve(23.999 °C), residual(curve, 6) = -0.1626 °C, -0.0025 °C
        - curve(24.513 °C), residual(curve, 7) = -0.1614 °C, +0.0054 °C
        - curve(25.002 °C), residual(curve, 8) = -0.1603 °C, +0.0033 °C
        - curve(25.503 °C), residual(curve, 9) = -0.1592 °C, +0.0002 °C
        - curve(26.010 °C), residual(curve, 10) = -0.1581 °C, -0.0029 °C
        - curve(26.511 °C), residual(curve, 11) = -0.1570 °C, -0.0030 °C
      A.3.2.4:
        - b = -0.1494 °C
        - >-
          u(b)^2 = (0.0029 °C)^2 + (30 °C - 20 °C)^2 * 0.00067^2
          + 2 * (30 °C - 20 °C) * 0.0029 °C * 0.00067 * (-0.930) = 17.1e-6 °C^2
        - u(b) = 0.0041 °C
        - dof(b) = 11 - 2 = 9
