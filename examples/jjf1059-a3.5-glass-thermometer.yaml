# The text gives no readings, and no figure depends on them: 50 °C stands for any point.
gumcheck: 1
title: {zh: 工作用玻璃液体温度计的校准, en: Calibration of a liquid-in-glass thermometer}
document: JJF 1059.1, A.3.5

budgets:
  thermometer:
    model: y [°C] = t_s + Δt_s + δ
    quantities:
      y: {zh: 校准值, en: Calibrated value}
    inputs:
      t_s:
        label: {zh: 标准温度计的示值, en: Reading of the standard}
        value: 50 °C
        components:
          reading: resolution(0.05 °C / 10)
          bath: rectangular(0.02 °C / 2)
      Δt_s:
        label: {zh: 标准温度计的修正值, en: Correction of the standard}
        value: 0 °C
        components:
          certificate: expanded(0.025 °C, k = 2.58)
      δ:
        label: {zh: 示值重复性, en: Repeatability}
        value: 0 °C
        components:
          repeatability: pooled(0.018 °C, n = 10, mean_of = 4)
    published:
      A.3.5.3:
        - half_width(t_s.reading) = 0.0025 °C
        - u(t_s.reading) = 0.0025 °C / √3 = 0.0014 °C
        - half_width(t_s.bath) = 0.01 °C
        - u(t_s.bath) = 0.01 °C / √3 = 0.006 °C
        - u(t_s) = sqrt(0.0014^2 + 0.006^2) = 0.006 °C
        - u(Δt_s) = 0.025 °C / 2.58 = 0.01 °C
        - u(δ) = 0.018 °C / √4 = 0.009 °C
        - u(y) = sqrt(0.006^2 + 0.01^2 + 0.009^2) = 0.015 °C
        - U(y) = 2 * 0.015 °C = 0.03 °C (k = 2)
