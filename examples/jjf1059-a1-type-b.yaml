# Type B evaluations of single quantities.
gumcheck: 1
title: {zh: B类标准不确定度, en: Standard uncertainties of type B}
document: JJF 1059.1, A.1

budgets:
  weight:
    title: {zh: 标准砝码, en: Standard weight}
    model: m [g] = m_s
    inputs:
      m_s:
        value: 1000.000325 g
        components:
          certificate: expanded(24 µg, k = 3)
    published:
      A.1.1: u(m_s) = 24 µg / 3 = 8 µg

  resistor:
    title: {zh: 标准电阻, en: Standard resistor}
    model: R [Ω] = R_s
    inputs:
      R_s:
        value: 10.000074 Ω
        components:
          certificate: expanded(90 µΩ, p = 99 %)
    published:
      A.1.2:
        - u(R_s) = 90 µΩ / 2.58 = 35 µΩ
        - urel(R_s) = 35 µΩ / 10 Ω = 3.5e-6

  copper:
    title: {zh: 纯铜的线热膨胀系数, en: Expansion coefficient of copper}
    model: α [/°C] = α_20
    inputs:
      α_20:
        value: 16.52e-6 /°C
        components:
          handbook: rectangular(0.40e-6 /°C)
    published:
      A.1.3: u(α_20) = 0.40e-6 /°C / √3 = 0.23e-6 /°C

  brass:
    title: {zh: 黄铜的线热膨胀系数, en: Expansion coefficient of brass}
    model: α [/°C] = α_20
    inputs:
      α_20:
        value: 16.66e-6 /°C
        components:
          handbook: rectangular((16.92e-6 /°C - 16.40e-6 /°C) / 2)
    published:
      A.1.4:
        - half_width(α_20.handbook) = (16.92 - 16.52) * 10^-6 = 0.26e-6 /°C
        - u(α_20) = 0.26e-6 /°C / √3 = 0.15e-6 /°C

  voltmeter:
    title: {zh: 数字电压表, en: Digital voltmeter}
    model: V [V] = V_x
    inputs:
      V_x:
        value: 0.928571 V
        components:
          limit: rectangular(14e-6 * value + 2e-6 * 10 V)
    published:
      A.1.5:
        - half_width(V_x.limit) = 14e-6 * 0.928571 V + 2e-6 * 10 V = 33e-6 V = 33 µV
        - u(V_x) = 33 µV / √3 = 19 µV
