# An electronic balance of 220 g, read to 0.1 mg. The work instruction and its figures are made up.
# It shows a result that a later budget uses, an item of a list, limits by load, and a CMC.
gumcheck: 1
title: {zh: 电子天平校准方法, en: Calibration of electronic balances}
document: WI-M01

budgets:
  weighing:
    model: E [mg] = I - m
    inputs:
      I:
        label: {zh: 天平示值, en: Indication}
        value: 100 g
        components:
          repeatability: {label: {zh: 重复性, en: Repeatability}, is: "normal(0.08 mg, dof = 9)"}
          zero: {label: {zh: 空载示值的化整, en: Rounding at no load}, is: resolution(0.1 mg)}
          load: {label: {zh: 加载示值的化整, en: Rounding under load}, is: resolution(0.1 mg)}
      m:
        label: {zh: 砝码的约定质量, en: Conventional mass of the weights}
        value: 100 g
        components:
          certificate: {label: {zh: 砝码的校准, en: Calibration of the weights}, is: "expanded(0.05 mg, k = 2)"}
    published:
      by hand, for these example values:
        - u(I.load) = 0.1 / sqrt(12) = 0.029 mg
        - u(m) = 0.05 / 2 = 0.025 mg
        - u(E) = 0.093 mg
        - U(E) = 0.19 mg

procedure:
  instrument: {zh: 电子天平, en: Electronic balance}
  parameters:
    d: {label: {zh: 实际分度值, en: Scale interval}, unit: mg, usually: 0.1}
  conditions:
    ambient: {label: {zh: 环境温度, en: Ambient temperature}, unit: °C, range: (18 to 26) °C}
    humidity: {label: {zh: 相对湿度, en: Relative humidity}, unit: "%RH", range: (30 to 70) %RH}
    pressure: {label: {zh: 大气压, en: Air pressure}, unit: hPa, optional: yes}
  standards:
    weights: {zh: E2 等级砝码, en: Weights of class E2}
  steps:
    repeatability:
      title: {zh: 重复性, en: Repeatability}
      set:
        L: &load {label: {zh: 载荷, en: Load}, unit: g}
      read:
        I: {label: &indication {zh: 示值, en: Indication}, unit: g, times: 10}
      results:
        - is: s [mg] = stdev(I)
          label: {zh: 实验标准偏差, en: Standard deviation}
          limit: ≤ 0.15 mg
    eccentricity:
      title: {zh: 偏载误差, en: Eccentricity}
      instruction:
        zh: 依次把载荷放在秤盘的中心和四个象限。
        en: Put the load in the middle of the pan, then in each quarter.
      set:
        L: *load
      read:
        I: {label: *indication, unit: g, times: 5}
      results:
        - is: E_ecc [mg] = max(abs(I - I[1]))
          label: {zh: 与中心示值之差的最大值, en: Largest difference from the middle}
          decimals: 1
          limit: ≤ 0.5 mg
    indication:
      title: {zh: 示值误差, en: Error of indication}
      set:
        m: {label: {zh: 约定质量, en: Conventional mass}, unit: g}
      points: at least 6
      distinct: yes
      read:
        U_m: {label: {zh: 砝码的 U（k = 2）, en: U of the weights (k = 2)}, unit: mg}
        I: {label: *indication, unit: g}
      results:
        - is: E [mg] = I - m
          label: {zh: 示值误差, en: Error}
          limit:
            round(m, 1 g) ≤ 50 g: ±0.6 mg
            otherwise: ±1.0 mg
          uncertainty:
            budget: weighing
            with:
              I.repeatability: normal(repeatability.s, dof = 9)
              I.zero: resolution(d)
              I.load: resolution(d)
              m.certificate: expanded(U_m, k = 2)
            cmc: 0.12 mg + 0.6e-6 * round(m, 1 g)
      certificate: [m, I, E]
  certificate:
    summary: yes
