gumcheck: 1
title:
  zh: 降水水质自动监测系统
  en: Automatic precipitation monitoring system
document:
  zh: 《降水水质自动监测系统校准规范》不确定度评定报告（2025）
  en: Calibration specification for automatic precipitation monitoring systems, uncertainty report (2025)

functions:
  # (1.3): the depth of a volume over a funnel of diameter D. The report takes 3.14 for π.
  depth(V, D): V / (3.14 * (D / 2)^2)

budgets:
  # ---------------------------------------------------------------- Part 1
  rain_250:
    title:
      zh: 降雨量示值误差（注入 250 mL，降雨量 ≤ 10 mm）
      en: Error of the rainfall indication, 250 mL poured in (up to 10 mm)
    model:
      - H = depth(V, D)   # (1.3)
      - Δh [mm] = h - H   # (1.1)
    quantities:
      H: &theoretical {zh: 理论降雨量, en: Theoretical rainfall}
      Δh: {zh: 降雨量示值误差, en: Error of indication}
    inputs:
      h:
        label: &indicated {zh: 降雨量三次示值的平均值, en: Mean of three indications}
        components:
          repeatability:
            label: &repeatability {zh: 测量重复性, en: Repeatability}
            is: readings([8.0, 8.1, 8.1, 8.2, 8.1, 8.1, 8.2, 8.1, 8.1, 8.2] mm, mean_of = 3)
      V:
        label: &poured {zh: 注入水的体积, en: Volume of water poured in}
        value: 250 mL
        components:
          cylinder:
            label: &cylinder {zh: 量筒的最大允许误差, en: Permissible error of the cylinder}
            is: rectangular(2.0 mL)
      D: &funnel
        label: {zh: 接雨漏斗的直径, en: Diameter of the funnel}
        value: 200 mm
        components:
          calliper:
            label: {zh: 游标卡尺的最大允许误差, en: Permissible error of the calliper}
            is: rectangular(0.05 mm)

    published:
      "1.2.2":
        - c(Δh, h) = 1
        - c(Δh, H) = -1
      "1.3.1":
        - H = 8.0 mm
        - mean(h.repeatability) = 8.12 mm
        - s(h.repeatability) = 0.063 mm
        - u(h) = 0.063 / sqrt(3) = 0.04 mm
      "1.3.2.1":  # here and below, each standard's share of H
        - contribution(H, V) / H = 2.0 / (250 * sqrt(3)) * 100 = 0.46 %
      "1.3.2.2":
        - contribution(H, D) / H = 0.05 / (200 * sqrt(3)) * 100 = 0.014 %
        - u(H) = 0.037 mm
      "1.4":
        - u(Δh) = sqrt(0.04^2 + 0.037^2) = 0.054 mm
      "1.5":
        - U(Δh) = 2 * 0.04 = 0.11 mm

    remarks:
      "1.3.2.2":
        zh: H 与直径的平方成反比，直径的相对不确定度应乘以 2 后再合成。500 mL 点同此。
        en: >-
          H goes as the inverse square of the diameter, so the calliper's relative
          uncertainty enters twice over. The same holds at 500 mL.

  rain_500:
    title:
      zh: 降雨量相对示值误差（注入 500 mL，降雨量 > 10 mm）
      en: Relative error of the rainfall indication, 500 mL poured in (over 10 mm)
    model:
      - H = depth(V, D)          # (1.3)
      - Δh_r [%] = (h - H) / H   # (1.2)
    quantities:
      H: *theoretical
      Δh_r: {zh: 降雨量相对示值误差, en: Relative error of indication}
    inputs:
      h:
        label: *indicated
        components:
          repeatability:
            label: *repeatability
            is: readings([16.2, 16.1, 16.2, 16.1, 16.0, 16.2, 16.2, 16.1, 16.1, 16.2] mm, mean_of = 3)
      V:
        label: *poured
        value: 500 mL
        components:
          cylinder:
            label: *cylinder
            is: rectangular(5.0 mL)
      D: *funnel

    published:
      "1.3.1":
        - H = 15.9 mm
        - mean(h.repeatability) = 16.14 mm
        - s(h.repeatability) = 0.070 mm
        - urel(h) = 0.070 / (sqrt(3) * 16.14) * 100 % = 0.25 %
      "1.3.2.1":
        - urel(V) = 5.0 / (500 * sqrt(3)) * 100 = 0.57 %
      "1.3.2.2":
        - urel(H) = 0.57 %
      "1.4":
        - h / H = 1.02
        - u(Δh_r) = 1.02 * sqrt((0.25 %)^2 + (0.57 %)^2) = 0.63 %
      "1.5":
        - U(Δh_r) = 2 * 0.63 = 1.3 %

  # ---------------------------------------------------------------- Part 2
  ph:
    title:
      zh: pH 示值误差
      en: Error of the pH indication
    model: ΔpH [1] = pH - pH_s  # (2.1)
    quantities:
      ΔpH: {zh: pH 示值误差, en: Error of indication}
    inputs:
      pH:
        label: {zh: 三次示值的平均值, en: Mean of three indications}
        combine: larger
        components:
          repeatability:
            label: *repeatability
            is: readings([6.87, 6.88, 6.86, 6.87, 6.89, 6.87, 6.89, 6.88, 6.86, 6.86], mean_of = 3)
          display:
            label: &display {zh: 读数分辨力, en: Resolution of the display}
            is: resolution(0.01)
      pH_s:
        label: {zh: pH 标准物质的认定值, en: Certified value of the buffer}
        value: 6.86
        components:
          certificate:
            label: &certificate {zh: 标准物质定值, en: Certificate of the reference material}
            is: expanded(0.01, k = 3)
          bath:
            label: &bath {zh: 恒温槽温度波动, en: Fluctuation of the bath}
            is: rectangular(0.004 /°C * 0.2 °C)

    published:
      "2.2.2":
        - c(ΔpH, pH) = 1
        - c(ΔpH, pH_s) = -1
      "2.3.1.1":
        - s(pH.repeatability) = 0.012
        - u(pH.repeatability) = s(pH.repeatability) / sqrt(3) = 0.007
      "2.3.1.2":
        - u(pH.display) = 0.01 / (2 * sqrt(3)) = 0.003
      "2.3.2":
        - u(pH_s.certificate) = 0.01 / 3 = 0.004
      "2.3.3":
        - 0.07 / (30 °C - 10 °C) = 0.004 /°C  # the buffer's temperature coefficient
        - u(pH_s.bath) = 0.004 * 0.2 / sqrt(3) = 0.001
      Table 3.2:
        - u(pH.repeatability) = 0.007
        - u(pH_s.certificate) = 0.004
        - u(pH_s.bath) = 0.001
      "2.5":
        - u(ΔpH) = 0.01
      "2.6":
        - U(ΔpH) = 2 * 0.01 = 0.02

  # ---------------------------------------------------------------- Part 3
  conductivity:
    title:
      zh: 电导率示值误差
      en: Error of the conductivity indication
    model: Δκ [%] = (κ - κ_s) / κ_s  # (3.1)
    quantities:
      Δκ: {zh: 电导率相对示值误差, en: Relative error of indication}
    inputs:
      κ:
        label: {zh: 三次示值的平均值, en: Mean of three indications}
        combine: larger
        components:
          repeatability:
            label: *repeatability
            is: readings([147.4, 147.7, 147.2, 147.1, 146.8, 147.3, 147.1, 147.6, 148.0, 147.4] µS/cm, mean_of = 3)
          display:
            label: *display
            is: resolution(0.1 µS/cm)
      κ_s:
        label: {zh: 电导率标准物质的认定值, en: Certified value of the solution}
        value: 147.6 µS/cm
        components:
          certificate:
            label: *certificate
            is: expanded(0.25 % * value, k = 2)
          bath:
            label: *bath
            is: rectangular(value * 2 %/°C * 0.2 °C)

    published:
      "3.3.1.1":
        - s(κ.repeatability) = 0.35 µS/cm
        - u(κ.repeatability) = s(κ.repeatability) / sqrt(3) = 0.20 µS/cm
      "3.3.1.2":
        - u(κ.display) = 0.1 / (2 * sqrt(3)) = 0.029 µS/cm
        - u(κ) = 0.20 µS/cm
      "3.3.2":
        - u(κ_s.certificate) = 147.6 * 0.25 % / 2 = 0.19 µS/cm
      "3.3.3":
        - u(κ_s.bath) = 147.6 * 2 % * 0.2 / sqrt(3) = 0.34 µS/cm
      Table 4.2:
        - u(κ.repeatability) = 0.20 µS/cm
        - u(κ_s.certificate) = 0.19 µS/cm
        - u(κ_s.bath) = 0.34 µS/cm
      "3.5":
        - c(Δκ, κ) = 0.007 cm/µS
        - c(Δκ, κ_s) = -0.007 cm/µS
        - u(Δκ) = 0.3 %
      "3.6":
        - U(Δκ) = 2 * 0.3 = 0.6 %
