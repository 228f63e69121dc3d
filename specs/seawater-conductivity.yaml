gumcheck: 1
title:
  zh: 海水电导率仪示值误差
  en: Seawater conductivity meter, error of indication
document:
  zh: 《海水电导率仪校准规范》不确定度评定报告（2022）
  en: Calibration specification for seawater conductivity meters, uncertainty report (2022)

constants:
  C_35: 42.914 mS/cm  # standard seawater: salinity 35, 15 °C, one atmosphere

# The Practical Salinity Scale 1978. Its temperatures are on IPTS-68, in °C.
functions:
  a(R): 0.0080 - 0.1692 * R^0.5 + 25.3851 * R + 14.0941 * R^1.5 - 7.0261 * R^2 + 2.7081 * R^2.5
  b(R): 0.0005 - 0.0056 * R^0.5 - 0.0066 * R - 0.0375 * R^1.5 + 0.0636 * R^2 - 0.0144 * R^2.5
  # (3)
  salinity(R, t): a(R) + (t - 15) / (1 + 0.0162 * (t - 15)) * b(R)
  # (5)
  ratio(t): 0.6766097 + 2.00564e-2 * t + 1.104259e-4 * t^2 - 6.9698e-7 * t^3 + 1.0031e-9 * t^4

budgets:
  conductivity:
    title:
      zh: 20 °C 校准点的电导率示值误差
      en: Error of indication at the 20 °C point
    model: &model
      - t_68 = 1.00024 * t / 1 °C                       # (1)
      - R_t = solve(salinity(R_t, t_68) - S, 0.01, 2)   # (3), solved for R_t
      - r_t = ratio(t_68)                               # (5)
      - C_S = R_t * r_t * C_35                          # (6)
      - ΔC [mS/cm] = C_M - C_S                          # (7)
    quantities: &quantities
      t_68: {zh: IPTS-68 温标下的温度数值, en: "Temperature on IPTS-68, as a number of °C"}
      R_t: {zh: 同温度下样品与盐度 35 海水的电导率之比, en: Conductivity ratio of the sample to seawater of salinity 35}
      r_t: {zh: 盐度 35 海水的电导率温度系数, en: Temperature factor of seawater of salinity 35}
      C_S: {zh: 标准电导率值, en: Reference conductivity}
      ΔC: {zh: 电导率示值误差, en: Error of indication}
    inputs:
      C_M: &indication
        label: {zh: 电导率仪示值, en: Indication of the meter}
        components:
          repeatability:
            label: {zh: 测量重复性, en: Repeatability}
            is: readings([49.792, 49.803, 49.770, 49.821, 49.775, 49.817] mS/cm)
          display:
            label: {zh: 示值分辨力, en: Resolution of the display}
            is: resolution(0.001 mS/cm)
      S: &salinity
        label: {zh: 海水样品的实用盐度, en: Practical salinity of the sample}
        value: 36.409
        components:
          salinometer:
            label: {zh: 盐度计示值误差, en: Error of the salinometer}
            is: rectangular(0.01)
      t:
        label: {zh: 恒温槽温度（ITS-90）, en: Temperature of the bath (ITS-90)}
        value: 20 °C
        components:
          bath:
            label: {zh: 恒温槽及温度计, en: Bath and thermometer}
            is: expanded(0.050 °C, k = 2)

    published:
      "3":
        - C_S = 49.629 mS/cm
      "4.1":
        - c(C_S, r_t) = 44.449 mS/cm  # Q_r
        - c(C_S, R_t) = 47.918 mS/cm  # Q_R
      "4.1.1":
        - 1 / c(R_t, S) = 39.526      # P_R
        - u(S) = 0.01 / sqrt(3) = 5.8e-3
        - u(R_t) = 1.5e-4
      "4.1.2":
        - c(r_t, t) = 2.37e-2 /°C     # P_r
        - u(t) = 0.025 °C
        - u(r_t) = 5.9e-4
      "4.1.3":
        - u(C_S) = 0.027 mS/cm
      "4.2.1":
        - u(C_M.repeatability) = 0.008 mS/cm
      "4.2.2":
        - half_width(C_M.display) = 0.0005 mS/cm
        - u(C_M.display) = 2.9e-4 mS/cm
      Table 2:
        - u(C_S) = 0.027 mS/cm
        - u(C_M.repeatability) = 0.008 mS/cm
        - u(C_M.display) = 2.9e-4 mS/cm
      "5":
        - u(ΔC) = 0.028 mS/cm
      "6":
        - U(ΔC) = 0.056 mS/cm
      "7":
        - U(ΔC) = 0.056 mS/cm

  # 4.1.2 calls the 0.050 °C rectangular, and divides it by 2. Above it is a U with k = 2;
  # here it is what the report says, with the figures that lead from it to U.
  rectangular_bath:
    title:
      zh: 同一校准点，槽温按文中所述的均匀分布
      en: The same, with the bath rectangular as stated
    model: *model
    quantities: *quantities
    inputs:
      C_M: *indication
      S: *salinity
      t:
        label: {zh: 恒温槽温度（ITS-90）, en: Temperature of the bath (ITS-90)}
        value: 20 °C
        components:
          bath:
            label: {zh: 恒温槽及温度计, en: Bath and thermometer}
            is: rectangular(0.050 °C)

    published:
      "4.1.2":
        - u(t) = 0.025 °C
        - u(r_t) = 5.9e-4
      "4.1.3":
        - u(C_S) = 0.027 mS/cm
      "5":
        - u(ΔC) = 0.028 mS/cm
      "6":
        - U(ΔC) = 0.056 mS/cm

# ==================================================================== Sections 1, 2 and 4.2
procedure:
  instrument: {zh: 海水电导率仪, en: Seawater conductivity meter}

  parameters:
    d:
      label: {zh: 示值分辨力, en: Resolution}
      unit: mS/cm
      usually: 0.001

  conditions:  # the report sets no range for them
    ambient:
      label: {zh: 环境温度, en: Ambient temperature}
      unit: °C
    humidity:
      label: {zh: 相对湿度, en: Relative humidity}
      unit: "%RH"

  standards:
    salinometer:
      label: {zh: 盐度计, en: Salinometer}
      requirement: {zh: 示值误差在 ±0.01 以内, en: Error within ±0.01}
      accuracy: ±0.01
    thermometer:
      label: {zh: 标准温度计, en: Reference thermometer}
      requirement: {zh: 连同恒温槽，U ≤ 0.050 °C（k = 2）, en: "With the bath, U ≤ 0.050 °C (k = 2)"}
      accuracy: ≤ 0.050 °C
    bath:
      label: {zh: 海水恒温槽, en: Thermostatic seawater bath}

  steps:
    indication:
      clause: "2"
      title: {zh: 电导率示值误差, en: Error of the conductivity indication}
      instruction:
        zh: 把仪器浸入海水恒温槽。每个校准点待温度稳定后，测量槽温和海水的盐度，并连续读数 6 次。
        en: >-
          Immerse the meter in the seawater bath. At each point wait for a steady temperature, measure
          it and the salinity, and take six readings in a row.
      points: at least 1
      set:
        t:
          label: {zh: 槽温（ITS-90）, en: Bath (ITS-90)}
          unit: °C
          range: (-2 to 35) °C  # here and for S, the range of PSS-78
      read:
        S:
          label: {zh: 实用盐度, en: Practical salinity}
          unit: 1
          range: 2 to 42
        C:
          label: {zh: 仪器示值, en: Indication}
          unit: mS/cm
          times: 6
      results:
        - t_68 = 1.00024 * t / 1 °C                       # (1)
        - R_t = solve(salinity(R_t, t_68) - S, 0.01, 2)   # (3)
        - is: C_S [mS/cm] = R_t * ratio(t_68) * C_35      # (5), (6)
          label: {zh: 标准电导率值, en: Reference conductivity}
          decimals: 3
        - is: C_M [mS/cm] = mean(C)
          label: {zh: 示值平均值, en: Mean indication}
          decimals: 3
        - is: ΔC [mS/cm] = C_M - C_S                      # (7); the report gives no limit
          label: {zh: 示值误差, en: Error}
          uncertainty:
            budget: conductivity
            with:
              C_M.repeatability: readings(C)
              C_M.display: resolution(d)
              S: S
              t: t
      certificate: [t, S, C_S, C_M, ΔC]
