gumcheck: 1
title:
  zh: 酸度（pH）计示值误差
  en: pH meter, error of indication
document:
  zh: 《酸度(pH)计示值误差测量结果的不确定度评定》（2004）
  en: Evaluation of Measurement Uncertainty of Indication Error of pH Meter (2004)

constants:
  # The ten readings of the first meter. Of the other two, the paper gives only s.
  series: "[6.003, 6.005, 6.002, 6.001, 6.001, 6.005, 5.998, 6.000, 5.996, 5.997] pH"

budgets:
  ph:
    title:
      zh: pH 6.00 点的示值误差
      en: Error of indication at pH 6.00
    model: ΔpH [pH] = pH - pH_s
    quantities:
      ΔpH: {zh: 酸度计的示值误差, en: Error of indication}
    inputs:
      pH:
        label: {zh: 酸度计示值, en: Indication of the meter}
        value: mean(series)
        components:
          repeatability:
            label: {zh: 测量重复性（三台仪器合并）, en: "Repeatability, pooled over three meters"}
            is: pooled([stdev(series), 0.0029 pH, 0.0030 pH], n = 10, mean_of = 3)
          display:
            label: {zh: 仪表分辨力, en: Resolution of the display}
            is: resolution(0.01 pH, u_of_u = 10 %)
      pH_s:
        label: {zh: 检定仪输出值, en: Output of the pH calibrator}
        value: 6.00 pH
        components:
          calibrator:
            label: {zh: 检定仪误差, en: Error of the calibrator}
            is: rectangular(0.001 pH, u_of_u = 10 %)
    coverage: p = 95 %
    rounding: {digits: 1}

    published:
      "3.1 (1)":
        - mean(series) = 6.001 pH
        - stdev(series) = 0.0031 pH
      Table 1:
        - stdev(series) = 0.0031 pH
      "3.1 (1), s_p":
        - s(pH.repeatability) = 0.003 pH
        - u(pH.repeatability) = 0.0017 pH
        - dof(pH.repeatability) = 27
      "3.1 (2)":
        - u(pH.display) = 0.29 * 0.01 = 0.0029 pH
        - dof(pH.display) = 50
      "3.1 (3)":
        - u(pH) = 0.0034 pH
        - dof(pH) = 77
      "3.2":
        - u(pH_s) = 0.001 / sqrt(3) = 0.0006 pH
        - dof(pH_s) = 50
      "4.1":
        - c(ΔpH, pH) = 1
        - c(ΔpH, pH_s) = -1
      Table 2:
        - c(ΔpH, pH) = 1
        - contribution(ΔpH, pH) = 0.0034 pH
        - dof(pH) = 77
        - c(ΔpH, pH_s) = -1
        - contribution(ΔpH, pH_s) = 0.0006 pH
        - dof(pH_s) = 50
      "4.3":
        - u(ΔpH) = 0.0035 pH
      "4.4":
        - dof(ΔpH) = 81
      "5":
        - dof(ΔpH) = 81
        - k(ΔpH) = 2.01  # read from the t table at its row for 50
        - U(ΔpH) = 0.007 pH
      "6":
        - U(ΔpH) = 0.007 pH
        - dof(ΔpH) = 50

    remarks:
      "3.1 (1)":
        zh: 读数记录到 0.001，而仪表的分辨力只有 0.01。
        en: The readings are given to 0.001, from a display that resolves 0.01.
      "4.4":
        zh: 韦尔奇-萨特思韦特公式排印有误：漏掉了各分量的自由度，且成了两个分式之和。
        en: >-
          The Welch–Satterthwaite formula is misprinted, as a sum of two fractions
          without the degrees of freedom of the components.

# ==================================================================== Section 1
procedure:
  instrument: {zh: 实验室酸度（pH）计, en: Laboratory pH meter}

  parameters:
    d:
      label: {zh: 最小分度值, en: Resolution}
      unit: pH
      usually: 0.01

  conditions:  # 1.2
    ambient:
      label: {zh: 环境温度, en: Ambient temperature}
      unit: °C
      range: (10 to 30) °C
    humidity:
      label: {zh: 相对湿度, en: Relative humidity}
      unit: "%RH"
      range: (50 to 85) %RH

  standards:  # 1.3
    calibrator:
      label: {zh: 酸度计检定仪, en: pH calibrator}
      requirement: {zh: 0.001 级, en: Class 0.001}
      accuracy: [≤ 0.001, ±0.001 pH]

  steps:
    indication:
      clause: "1.5"
      title: {zh: 示值误差, en: Error of indication}
      instruction:
        zh: 把检定仪接到酸度计的输入端。每设定一个 pH 值，读数 3 次。
        en: Connect the calibrator to the input of the meter. Read three times at each pH that is set.
      set:
        pH_s:
          label: {zh: 检定仪示值, en: Calibrator}
          unit: pH
          range: (0 to 14) pH
      points: at least 1
      read:
        pH:
          label: {zh: 酸度计示值, en: Indication}
          unit: pH
          times: 3
      results:
        - is: pH_m [pH] = mean(pH)
          label: {zh: 平均值, en: Mean}
        - is: ΔpH [pH] = pH_m - pH_s  # section 2; the paper gives no limit
          label: {zh: 示值误差, en: Error}
          uncertainty:
            budget: ph
            with:
              pH: pH_m
              pH.repeatability: readings(pH)  # this meter's own, in place of the pooled s of three others
              pH.display: resolution(d, u_of_u = 10 %)
              pH_s: pH_s
            rounding: {digits: 2}  # at one digit, a U of 0.014 would be stated as 0.01
