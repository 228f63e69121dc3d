# The DC voltage ranges of a 4½-digit multimeter. The work instruction and its figures are made up.
# It shows a unit for each range, negative points, a guard band and a relative U.
gumcheck: 1
title: {zh: 数字多用表校准方法, en: Calibration of digital multimeters}
document: WI-E01

budgets:
  dcv:
    model: e [V] = V_x - V_n
    inputs:
      V_x:
        label: {zh: 多用表示值, en: Indication}
        value: 10 V
        components:
          display: {label: {zh: 分辨力, en: Resolution}, is: resolution(1 mV)}
      V_n:
        label: {zh: 校准源输出值, en: Output of the calibrator}
        value: 10 V
        components:
          calibrator:
            label: {zh: 校准源的最大允许误差, en: Permissible error of the calibrator}
            is: rectangular(0.005 % * value + 5 µV)
    published:
      by hand, for these example values:
        - u(V_x) = 1 / sqrt(12) = 0.29 mV
        - u(V_n) = 0.505 / sqrt(3) = 0.29 mV
        - u(e) = 0.41 mV
        - U(e) = 0.82 mV

procedure:
  instrument: {zh: 数字多用表, en: Digital multimeter}
  decision: guard_band
  conditions:
    ambient: {label: {zh: 环境温度, en: Ambient temperature}, unit: °C, range: (23 ± 5) °C}
    humidity: {label: {zh: 相对湿度, en: Relative humidity}, unit: "%RH", range: ≤ 75 %RH}
  standards:
    calibrator:
      label: {zh: 多功能校准源, en: Multifunction calibrator}
  steps:
    dcv:
      title: {zh: 直流电压示值误差, en: Error of the DC voltage}
      instruction:
        zh: 预热 30 min，短接输入端清零后逐点测量。
        en: Warm up for 30 min, and zero the meter with its input shorted.
      set:
        V_r: {label: {zh: 量程, en: Range}, unit: V}
        V_n: {label: {zh: 标准值, en: Applied}, unit: V}
      unit_from: V_r
      points:
        - {V_r: 200 mV, V_n: 100 mV}
        - {V_r: 200 mV, V_n: -100 mV}
        - {V_r: 2 V, V_n: 1.9 V}
        - {V_r: 20 V, V_n: 10 V}
        - {V_r: 20 V, V_n: -10 V}
        - {V_r: 200 V, V_n: 190 V}
      read:
        V_x: {label: {zh: 示值, en: Indication}, unit: V}
      results:
        - d = V_r / 20000
        - is: e [V] = V_x - V_n
          label: {zh: 示值误差, en: Error}
          limit: ±(0.05 % * V_n + 3 * d)
          uncertainty:
            budget: dcv
            with: {V_x.display: resolution(d)}
            relative_to: V_n
      certificate: [V_r, V_n, V_x, e]
