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

# ==================================================================== 1.1, 2.1 and 3.1; the report gives no limits
procedure:
  instrument: {zh: 降水水质自动监测系统, en: Automatic precipitation monitoring system}

  parameters:
    D:
      label: {zh: 接雨漏斗的实测直径, en: Measured diameter of the funnel}
      unit: mm
    d_h:
      label: {zh: 降雨量分辨力, en: Resolution of the rainfall}
      unit: mm
      usually: 0.1
    d_pH:
      label: {zh: pH 分辨力, en: Resolution of the pH}
      unit: 1
      usually: 0.01
    d_κ:
      label: {zh: 电导率分辨力, en: Resolution of the conductivity}
      unit: µS/cm
      usually: 0.1

  conditions:
    ambient:
      label: {zh: 环境温度, en: Ambient temperature}
      unit: °C
      range: (5 to 40) °C
    humidity:
      label: {zh: 相对湿度, en: Relative humidity}
      unit: "%RH"
      range: ≤ 85 %RH

  standards:
    cylinders:
      label: {zh: 量筒, en: Measuring cylinders}
      requirement: {zh: 250 mL（±2.0 mL）和 500 mL（±5.0 mL）, en: 250 mL (±2.0 mL) and 500 mL (±5.0 mL)}
      accuracy: ±5.0 mL
    calliper:
      label: {zh: 游标卡尺, en: Vernier calliper}
      requirement: ±0.05 mm
      accuracy: ±0.05 mm
    buffer:
      label: {zh: pH 标准物质, en: Certified pH buffer}
      requirement: {zh: pH 约为 7，U = 0.01（k = 3）, en: "About pH 7, U = 0.01 (k = 3)"}
      accuracy: ≤ 0.01
    solution:
      label: {zh: 电导率溶液标准物质, en: Certified conductivity solution}
      requirement: {zh: 约 147 µS/cm，U_rel = 0.25 %（k = 2）, en: "About 147 µS/cm, U_rel = 0.25 % (k = 2)"}
      accuracy: ≤ 0.25 %
    bath:
      label: {zh: 恒温水槽, en: Thermostatic bath}
      requirement: {zh: 波动度在 ±0.2 °C 以内, en: Steady to ±0.2 °C}
      accuracy: ±0.2 °C

  steps:
    light_rain:
      clause: "1.1.3"
      title: {zh: 降雨量示值误差（≤ 10 mm）, en: "Error of the rainfall, up to 10 mm"}
      instruction: &pour
        zh: 系统预热后，把量取的水慢慢倒入采样口并读取降雨量，共 3 次。
        en: When the system has warmed up, pour the measured water slowly into the inlet and read the rainfall. Do this three times.
      standards: [cylinders, calliper]
      set: &volume
        V:
          label: {zh: 注入体积, en: Volume poured}
          unit: mL
      points:
        - V: 250 mL
      read: &rainfall
        h:
          label: &reading {zh: 仪器示值, en: Indication}
          unit: mm
          times: 3
      results:
        - &depth
          is: H [mm] = depth(V, D)  # (1.3)
          label: *theoretical
          decimals: 2
        - is: Δh [mm] = mean(h) - H  # (1.1)
          label: &error {zh: 示值误差, en: Error}
          uncertainty:
            budget: rain_250
            with: &rain_data
              h: mean(h)
              # Three readings may be equal; the resolution then takes the place of their scatter.
              h.repeatability: normal(max(stdev(h) / sqrt(3), d_h / sqrt(12)))
              V: V
              D: D
      certificate: [V, H, h, Δh]

    heavy_rain:
      clause: "1.1.3"
      title: {zh: 降雨量示值误差（> 10 mm）, en: "Error of the rainfall, over 10 mm"}
      instruction: *pour
      standards: [cylinders, calliper]
      set: *volume
      points:
        - V: 500 mL
      read: *rainfall
      results:
        - *depth
        - is: Δh_r [%] = (mean(h) - H) / H  # (1.2)
          label: &relative_error {zh: 相对示值误差, en: Relative error}
          uncertainty:
            budget: rain_500
            with: *rain_data
      certificate: [V, H, h, Δh_r]

    acidity:
      clause: "2.1.3"
      title: {zh: pH 示值误差, en: Error of the pH}
      instruction:
        zh: 把 pH 标准物质恒温到 25 °C，测量 3 次。
        en: Bring the buffer to 25 °C in the bath, and measure it three times.
      standards: [buffer, bath]
      set:
        pH_s:
          label: &certified {zh: 标准值, en: Certified value}
          unit: 1
      read:
        pH:
          label: *reading
          unit: 1
          times: 3
      results:
        - is: ΔpH [1] = mean(pH) - pH_s  # (2.1)
          label: *error
          uncertainty:
            budget: ph
            with:
              pH.repeatability: readings(pH)
              pH.display: resolution(d_pH)
              pH_s: pH_s
      certificate: [pH_s, pH, ΔpH]

    conductivity_error:
      clause: "3.1.3"
      title: {zh: 电导率示值误差, en: Error of the conductivity}
      instruction:
        zh: 把电导率溶液标准物质恒温到 25 °C，测量 3 次。
        en: Bring the certified solution to 25 °C in the bath, and measure it three times.
      standards: [solution, bath]
      set:
        κ_s:
          label: *certified
          unit: µS/cm
      read:
        κ:
          label: *reading
          unit: µS/cm
          times: 3
      results:
        - is: Δκ [%] = (mean(κ) - κ_s) / κ_s  # (3.1)
          label: *relative_error
          uncertainty:
            budget: conductivity
            with:
              κ.repeatability: readings(κ)
              κ.display: resolution(d_κ)
              κ_s: κ_s
      certificate: [κ_s, κ, Δκ]
