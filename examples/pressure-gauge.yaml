# A dial pressure gauge against a digital reference. The work instruction and its figures are made up.
# It shows points that the technician chooses, `if`, `slope`, and readings before an adjustment.
gumcheck: 1
title: {zh: 弹簧管式压力表校准方法, en: Calibration of dial pressure gauges}
document: WI-P01

budgets:
  pressure:
    model: e [MPa] = p - p_s
    inputs:
      p:
        label: {zh: 压力表示值, en: Indication}
        value: 0.8 MPa
        components:
          repeatability:
            label: {zh: 重复性（同型号压力表的合并值）, en: "Repeatability, pooled over gauges of the type"}
            is: normal(0.002 MPa, dof = 27)
          reading:
            label: {zh: 估读至分度值的 1/5, en: Reading to a fifth of a division}
            is: resolution(0.01 MPa)
      p_s:
        label: {zh: 标准压力, en: Reference pressure}
        value: 0.8 MPa
        components:
          reference:
            label: {zh: 标准器的最大允许误差, en: Permissible error of the reference}
            is: rectangular(0.05 % * 2.5 MPa)
    published:
      by hand, for these example values:
        - u(p.reading) = 0.01 / sqrt(12) = 0.0029 MPa
        - u(p_s) = 0.00125 / sqrt(3) = 0.00072 MPa
        - u(e) = 0.0036 MPa
        - U(e) = 0.0072 MPa

procedure:
  instrument: {zh: 弹簧管式压力表, en: Dial pressure gauge}
  decision: jjf_1094
  parameters:
    p_max: {label: {zh: 测量上限, en: Upper limit}, unit: MPa, usually: 1.6}
    class: {label: {zh: 准确度等级, en: Accuracy class}, unit: 1, usually: 1.6}
    d: {label: {zh: 分度值, en: Scale division}, unit: MPa, usually: 0.05}
    medium:
      label: {zh: 工作介质, en: Medium}
      unit: text
      choices: [{zh: 空气, en: air}, {zh: 油, en: oil}, {zh: 水, en: water}]
  conditions:
    ambient: {label: {zh: 环境温度, en: Ambient temperature}, unit: °C, range: (20 ± 5) °C}
    humidity: {label: {zh: 相对湿度, en: Relative humidity}, unit: "%RH", range: ≤ 85 %RH}
  standards:
    reference:
      label: {zh: 数字压力计, en: Digital pressure gauge}
      requirement: {zh: (0～2.5) MPa，0.05 级, en: "(0 to 2.5) MPa, class 0.05"}
      accuracy: [≤ 0.05, ±0.05 %FS]
  steps:
    appearance:
      title: {zh: 外观, en: Appearance}
      checks:
        dial: {zh: 表盘和玻璃完好，标志清晰, en: The dial and its glass are intact and legible}
        pointer: {zh: 指针转动平稳，无卡滞, en: The pointer moves smoothly}
        stop: {zh: 零位时指针紧靠止销, en: At zero the pointer rests on its stop}
    indication:
      title: {zh: 示值误差和回程误差, en: Error of indication and hysteresis}
      instruction:
        zh: 逐点升压至上限，保持 3 min，再逐点降压。轻敲表壳后读数。
        en: Raise the pressure point by point to the upper limit, hold it for 3 min, and lower it. Tap the case before each reading.
      set:
        p_s: {label: {zh: 标准压力, en: Reference}, unit: MPa, range: 0 MPa to p_max}
      points: at least 5
      distinct: yes
      as_found: yes
      read:
        p_up: {label: {zh: 升压示值, en: Rising}, unit: MPa}
        p_down: {label: {zh: 降压示值, en: Falling}, unit: MPa}
      results:
        - p = if(abs(p_up - p_s) ≥ abs(p_down - p_s), p_up, p_down)  # the one further from the reference
        - is: e [MPa] = p - p_s
          label: {zh: 示值误差, en: Error}
          limit: ±(class * 1 % * p_max)
          uncertainty:
            budget: pressure  # p and p_s go in by their names
            with: {p.reading: resolution(d / 5)}
        - is: H [MPa] = abs(p_down - p_up)
          label: {zh: 回程误差, en: Hysteresis}
          decimals: 2
          limit: ≤ class * 1 % * p_max
      certificate: [p_s, p_up, p_down, e, H]
    line:
      title: {zh: 示值对标准压力的斜率, en: Slope of the indication against the reference}
      results:
        - is: b [1] = slope(indication.p_s, (indication.p_up + indication.p_down) / 2)
          label: {zh: 斜率, en: Slope}
          decimals: 4
  certificate:
    interval: {zh: 不超过 6 个月。, en: within six months.}
