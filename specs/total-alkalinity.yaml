gumcheck: 1
title:
  zh: 海水总碱度分析仪校准规范
  en: Calibration specification for seawater total alkalinity analyzers
document:
  zh: JJF《海水总碱度分析仪校准规范》（草稿）
  en: JJF draft, Calibration Specification for Seawater Total Alkalinity Analyzers

constants:
  ρ_A: 0.0012 g/cm^3       # air
  ρ_B: 8.00 g/cm^3         # the balance's weights
  ρ_W: 0.996835 g/cm^3     # water at 25.8 °C
  β: 10e-6 /°C             # cubic expansion of borosilicate glass
  ρ_Na2CO3: 2.532 g/cm^3
  M_Na2CO3: 105.988 g/mol
  M_0: 2 * 22.9898 + 12.0107 + 3 * 15.9994  # the same from Table E.5, as a plain number
  M_NaCl: 58.443 g/mol

  # E.1.4.2.2: K at the two ends of what each influence may be.
  K_β_low: K_formula(25.85 °C, ρ_W, ρ_A, β + 5e-6 /°C)
  K_β_high: K_formula(25.85 °C, ρ_W, ρ_A, β - 5e-6 /°C)
  K_air_low: K_formula(25.8 °C, ρ_W, ρ_A - 0.0001 g/cm^3, β)
  K_air_high: K_formula(25.8 °C, ρ_W, ρ_A + 0.0001 g/cm^3, β)
  ρ_W_low: ρ_W * (1 - 0.01 %)
  ρ_W_high: ρ_W * (1 + 0.01 %)
  K_water_low: K_formula(25.8 °C, ρ_W_high, ρ_A, β)
  K_water_high: K_formula(25.8 °C, ρ_W_low, ρ_A, β)
  K_slope: (K(25.9 °C) - K(25.7 °C)) / 0.2 °C

functions:
  # (E.2): millilitres at 20 °C for each gram that the balance shows.
  K_formula(t, ρ_W, ρ_A, β): (ρ_B - ρ_A) / (ρ_B * (ρ_W - ρ_A)) * (1 + β * (20 °C - t))

  # (A.1): the alkalinity of a solution of mass m_solution that holds the mass m of sodium carbonate.
  standard_alkalinity(blank, m, m_solution): blank + 2 * m / M_Na2CO3 / m_solution
  # (A.2): the mass of sodium carbonate that weighs w in air.
  true_mass(w): w * (1 - ρ_A / ρ_B) / (1 - ρ_A / ρ_Na2CO3)
  # (A.3): the density of a sodium chloride solution. b is its molality in mol/kg, t in °C on IPTS-68.
  # The draft prints +1.8527; see the remark on A.3.
  ρ_NaCl(b, t): >-
    ρ_SMOW(t) + 1 kg/m^3 * (
      b * (45.5655 - 0.2341 * t + 3.4128e-3 * t^2 - 2.7030e-5 * t^3 + 1.4037e-7 * t^4)
      + b^1.5 * (-1.8527 + 5.3956e-2 * t - 6.2635e-4 * t^2)
      + b^2 * (-1.6368 - 9.5653e-4 * t + 5.2829e-5 * t^2)
      + 0.2274 * b^2.5)
  ρ_SMOW(t): >-
    1 kg/m^3 * (999.842594 + 6.793952e-2 * t - 9.095290e-3 * t^2
      + 1.001685e-4 * t^3 - 1.120083e-6 * t^4 + 6.53632e-9 * t^5)
  t_68(t): (t / 1 °C - 0.0002) / 0.99975
  # (A.4): from moles per kilogram of solution to the number of moles per kilogram of water.
  molality(C): C / (1 - M_NaCl * C) / 1 mol/kg

tables:
  # Table B.1: K(t) for borosilicate glass (JJG 196—2006).
  K:
    argument: °C
    unit: mL/g
    step: 0.1
    rows:
      20: [1.00285, 1.00286, 1.00288, 1.00290, 1.00292, 1.00294, 1.00296, 1.00298, 1.00300, 1.00303]
      21: [1.00305, 1.00307, 1.00309, 1.00311, 1.00313, 1.00315, 1.00317, 1.00319, 1.00322, 1.00324]
      22: [1.00327, 1.00329, 1.00331, 1.00333, 1.00335, 1.00337, 1.00339, 1.00341, 1.00343, 1.00346]
      23: [1.00349, 1.00351, 1.00353, 1.00355, 1.00357, 1.00359, 1.00362, 1.00364, 1.00366, 1.00369]
      24: [1.00372, 1.00374, 1.00376, 1.00378, 1.00381, 1.00383, 1.00386, 1.00388, 1.00391, 1.00394]
      25: [1.00397, 1.00399, 1.00401, 1.00403, 1.00405, 1.00408, 1.00410, 1.00413, 1.00416, 1.00419]

budgets:
  # ---------------------------------------------------------------- Appendix E, part 1
  syringe:
    title:
      zh: 盐酸进样管容量误差（1 mL）
      en: Volume error of the acid syringe, at 1 mL
    model: dV [mL] = V_S - m * K_t  # (E.1)
    quantities:
      dV:
        symbol: ΔV
        label: {zh: 进样管在 20 °C 时的容量误差, en: Volume error at 20 °C}
    inputs:
      V_S:
        label: {zh: 进样管的标称容量, en: Nominal volume}
        value: 1 mL
      m:
        label: {zh: 纯水的表观质量, en: Apparent mass of the water}
        value: 0.99516 g
        components:
          repeatability:
            label: {zh: 测量重复性, en: Repeatability}
            is: readings([1.0006, 1.0004, 1.0002, 1.0001, 1.0001, 1.0000] g, mean_of = 2)
          balance:
            label: {zh: 天平示值误差（称量两次）, en: "Error of the balance, in two weighings"}
            is: rectangular(0.05 mg, times = 2)
      K_t:
        label: {zh: 衡量法换算系数 K(t), en: Conversion factor K(t)}
        value: K(25.8 °C)
        components:
          thermometer:
            label: {zh: 温度计示值误差, en: Error of the thermometer}
            is: rectangular(K_slope * 0.1 °C)
          variation:
            label: {zh: 水温变化, en: Change of the water's temperature}
            is: rectangular(K_slope * 0.2 °C)
          expansion:
            label: {zh: 玻璃体胀系数, en: Expansion of the glass}
            is: rectangular((K_β_high - K_β_low) / 2)
          air:
            label: {zh: 空气密度, en: Density of the air}
            is: rectangular((K_air_high - K_air_low) / 2)
          water:
            label: {zh: 水的密度, en: Density of the water}
            is: rectangular((K_water_high - K_water_low) / 2)
    limit: 0.0007 mL  # 4.1
    from_printed: m  # the draft gives the mass only as a sensitivity coefficient, in Table E.2

    published:
      Table E.1:  # each volume less the nominal one
        - 1.0006 mL - V_S = 0.0006 mL
        - 1.0004 mL - V_S = 0.0004 mL
        - 1.0002 mL - V_S = 0.0002 mL
        - 1.0001 mL - V_S = 0.0001 mL
        - 1.0001 mL - V_S = 0.0001 mL
        - 1.0000 mL - V_S = 0.0000 mL
      E.1.4.1:
        - u(m.repeatability) = 2.3e-4 g = 0.16 mg
      E.6:
        - half_width(m.balance) = 0.5 * 0.1 mg = 0.05 mg
        - u(m.balance) / sqrt(2) = 0.05 / sqrt(3) = 0.029 mg  # one weighing
      E.7:
        - u(m.balance) = sqrt(2 * 0.029^2) = 0.041 mg
      E.8:
        - K(25.7 °C) = 1.00413 cm^3/g
        - K(25.9 °C) = 1.00419 cm^3/g
        - 2 * half_width(K_t.thermometer) = 6e-5 cm^3/g
        - half_width(K_t.thermometer) = 3e-5 cm^3/g
        - u(K_t.thermometer) = 3e-5 / sqrt(3) = 1.7e-5 cm^3/g
      E.9:
        - 2 * half_width(K_t.variation) = 1.2e-4 cm^3/g
        - u(K_t.variation) = 1.2e-4 / sqrt(3) = 6.9e-5 cm^3/g
      E.10:
        - K_β_low = 1.00415 cm^3/g
        - K_β_high = 1.00420 cm^3/g
        - u(K_t.expansion) = 5.0e-5 / sqrt(3) = 2.9e-5 cm^3/g
      E.11:
        - K_air_low = 1.00409 cm^3/g
        - K_air_high = 1.00426 cm^3/g
        - u(K_t.air) = 1.7e-4 / sqrt(3) = 9.8e-5 cm^3/g
      E.12:
        - ρ_W_low = 0.996735 g/cm^3
        - ρ_W_high = 0.996935 g/cm^3
        - K_water_low = 1.00407 cm^3/g
        - K_water_high = 1.00428 cm^3/g
        - u(K_t.water) = 2.1e-4 / sqrt(3) = 1.2e-4 cm^3/g
      Table E.2:
        - u(m.repeatability) = 0.16 mg
        - u(m.balance) = 0.041 mg
        - c(dV, m) = -1.00416 cm^3/g
        - contribution(dV, m) = 1.66e-4 mL
        - u(K_t.thermometer) = 1.7e-5 cm^3/g
        - u(K_t.variation) = 6.9e-5 cm^3/g
        - u(K_t.expansion) = 2.9e-5 cm^3/g
        - u(K_t.air) = 9.8e-5 cm^3/g
        - u(K_t.water) = 1.2e-4 cm^3/g
        - c(dV, K_t) = -0.99516 g
        - contribution(dV, K_t) = 1.72e-4 mL
      E.1.5.2:
        - u(dV) = sqrt((1.66e-4)^2 + (1.72e-4)^2) = 2.4e-4 mL
      E.1.6:
        - U(dV) = 2 * 2.4e-4 = 4.8e-4 mL

    remarks:
      Table B.1:
        zh: 表中数值比公式 (E.2) 的计算值偏低，最多低 2×10⁻⁵ mL/g。
        en: The table runs up to 2×10⁻⁵ mL/g below formula (E.2).
      Table E.1:
        zh: 表中的误差是实测值减标称值，与模型 (E.1) 的符号相反。
        en: The errors are measured minus nominal, the opposite sign to the model (E.1).
      E.8:
        zh: 温度计的最大允许误差在此处为 ±0.1 °C，在 5.2 表 1 中为 ±0.05 °C。
        en: The thermometer has ±0.1 °C here, and ±0.05 °C in Table 1 of 5.2.

  # ---------------------------------------------------------------- Appendix E, part 2
  alkalinity:
    title:
      zh: 总碱度示值误差
      en: Error of the alkalinity indication
    # The draft combines relative uncertainties, so each influence enters as a
    # ratio to its nominal value.
    model:
      - f_T = (C_HCl / 0.1 mol/L) * (V_HCl / 0.50 mL) / (V_SW / 25 mL)   # (E.18), (E.22)
      - A_T = A * f_T
      - M = 2 * Na + C + 3 * O
      - A_Ts = A_0 * (m / m_0) * (w_0 / 99.984 %) * (M_0 / M) * (2000 mL / V)  # (E.28)
      - ΔA_T [%] = (A_T - A_Ts) / A_Ts                                   # (E.14)
    quantities:
      f_T: {zh: 滴定的修正因子, en: Factor for the titration}
      A_T: {zh: 总碱度测量值, en: Measured alkalinity}
      M: {zh: 碳酸钠的相对分子质量, en: Relative molecular mass of sodium carbonate}
      A_Ts: {zh: 总碱度标准值, en: Alkalinity of the standard}
      ΔA_T: {zh: 总碱度示值误差, en: Error of indication}
    inputs:
      A:
        label: {zh: 三次示值的平均值, en: Mean of three indications}
        components:
          repeatability:
            label: {zh: 测量重复性, en: Repeatability}
            is: readings([2463.94, 2465.12, 2464.14, 2465.03, 2463.45, 2463.16] µmol/kg, mean_of = 3)
      C_HCl:
        label: {zh: 盐酸标准物质的浓度, en: Concentration of the acid}
        value: 0.1 mol/L
        components:
          certificate: expanded(0.0001 mol/L, k = 2)
      V_HCl:
        label: {zh: 消耗盐酸的体积, en: Volume of acid used}
        value: 0.50 mL
        components:
          syringe:
            label: {zh: 进样管的容量误差, en: Volume error of the syringe}
            is: expanded(U(syringe.dV), k = 2)
      V_SW:
        label: {zh: 样品体积, en: Volume of the sample}
        value: 25 mL
        components:
          pipette: expanded(0.0088 mL, k = 2)
      A_0:
        label: {zh: 按附录 A 配制的总碱度, en: Alkalinity as prepared by appendix A}
        value: 2464.06 µmol/kg
      m:
        label: {zh: 碳酸钠的质量, en: Mass of sodium carbonate}
        value: 0.27 g
        components:
          balance: rectangular(0.0075 mg, times = 2)
      m_0:
        label: {zh: 碳酸钠的称量值, en: That mass as weighed}
        value: 0.27 g
      w_0:
        label: {zh: 碳酸钠的纯度, en: Purity of the sodium carbonate}
        value: 99.984 %
        components:
          certificate: expanded(0.008 %, k = 2)
      Na:
        label: {zh: 钠的相对原子质量, en: Atomic weight of sodium}
        value: 22.9898
        components:
          IUPAC: rectangular(0.0002)
      C:
        label: {zh: 碳的相对原子质量, en: Atomic weight of carbon}
        value: 12.0107
        components:
          IUPAC: rectangular(0.0008)
      O:
        label: {zh: 氧的相对原子质量, en: Atomic weight of oxygen}
        value: 15.9994
        components:
          IUPAC: rectangular(0.0003)
      V:
        label: {zh: 容量瓶的容量, en: Volume of the flask}
        value: 2000 mL
        components:
          flask: rectangular(0.06 mL)
    limit: 0.1 %  # 4.2

    # For the second and third point the draft gives no readings and no mass. Their mean and
    # its u are taken from Table E.4, and the mass is in proportion to the alkalinity.
    from_printed: [A @ 2-3, u(A) @ 2-3]
    points:
      - A_0: 2464.06 µmol/kg
      - A_0: 2243.62 µmol/kg
        A: 2243.62 µmol/kg
        A.repeatability: normal(1.08 µmol/kg, dof = 5)
        m: &second 0.27 g * 2243.62 / 2464.06
        m_0: *second
      - A_0: 1959.51 µmol/kg
        A: 1959.51 µmol/kg
        A.repeatability: normal(0.92 µmol/kg, dof = 5)
        m: &third 0.27 g * 1959.51 / 2464.06
        m_0: *third

    # A statement without "@" is about the first point.
    published:
      Table E.3:
        - mean(A.repeatability) = 2464.14 µmol/kg
        - s(A.repeatability) / A = 0.03 %
      E.2.4.1.1:
        - u(A) = 0.80 µmol/kg
      E.19:
        - urel(C_HCl) = 0.0001 / (2 * 0.1) * 100 % = 0.05 %
      E.20:
        - U(V_HCl.syringe) = 0.00048 mL
        - urel(V_HCl) = 0.00048 / (2 * 0.50) * 100 % = 0.048 %
      E.21:
        - urel(V_SW) = 0.0088 / (2 * 25) * 100 % = 0.018 %
      Table E.4:
        - A @ all = 2464.06, 2243.62, 1959.51 µmol/kg
        - u(A) @ all = 0.80, 1.08, 0.92 µmol/kg
        - contribution(A_T, f_T) @ all = 1.77, 1.61, 1.41 µmol/kg
        - u(A_T) @ all = 1.94, 1.94, 1.68 µmol/kg
      E.24:
        - urel(m) = sqrt(2 * (0.0075 / sqrt(3))^2) / 0.27 / 1000 = 0.0023 %
      E.25:
        - urel(w_0) = 0.008 % / 2 / 99.984 % = 0.004 %
      E.26:
        - urel(M) = 1 / 105.988 * sqrt(0.00024^2 + 0.00046^2 + 0.00024^2) = 0.0007 %
      Table E.5:
        - 2 * Na = 45.9796
        - u(Na) = 0.00012
        - contribution(M, Na) = 0.00024
        - 1 * C = 12.0107
        - u(C) = 0.00046
        - contribution(M, C) = 0.00046
        - 3 * O = 47.9982
        - u(O) = 0.00017
        - contribution(M, O) = 0.00051
      E.27:
        - urel(V) = 0.06 / (sqrt(3) * 2000) = 0.0017 %
      Table E.6:
        - urel(m) @ all = 0.0023, 0.0026, 0.0029 %
        - urel(w_0) @ all = 0.004 %
        - urel(M) @ all = 0.0007 %
        - urel(V) @ all = 0.0017 %
        - u(A_Ts) @ all = 0.12, 0.11, 0.10 µmol/kg
      Table E.7:
        - u(A_T) = 1.94 µmol/kg
        - c(ΔA_T, A_T) = 0.00041 kg/µmol
        - u(A_Ts) = 0.12 µmol/kg
        - c(ΔA_T, A_Ts) = -0.00032 kg/µmol
      E.29:
        - u(ΔA_T) = 0.0008 µmol/kg
      E.30:
        - U(ΔA_T) = 2 * 0.0008 = 0.0016 µmol/kg

    remarks:
      "6.2.3":
        zh: 公式 (4) 的结果以 % 表示，却没有除以平均值。
        en: Equation (4) gives per cent, but lacks the division by the mean.
      A.3:
        - zh: >-
            +1.8527 应为 −1.8527：25 °C 时取正号得 1.023655 g/cm³，取负号得 1.021839 g/cm³，A.2 的
            35.83 g 与后者相符。负号也可能是在提取文本时丢失的。
          en: >-
            The +1.8527 should be −1.8527. At 25 °C they give 1.023655 and 1.021839 g/cm³, and
            the 35.83 g of A.2 fits the second. The sign may have been lost when the text was extracted.
        - zh: ρ_SMOW 的公式给出的是 kg/m³，而 (A.3) 需要 g/cm³。
          en: The formula for ρ_SMOW gives kg/m³, where (A.3) needs g/cm³.
      Table E.4:
        zh: 第 2、3 校准点未给出读数。按式 (E.17)，其 1.08 和 0.92 µmol/kg 很可能也是 s，而不是 s/√3。
        en: The second and third point have no readings. By (E.17), their 1.08 and 0.92 µmol/kg are probably s too, not s/√3.
      E.27:
        zh: ±0.06 mL 只有 2000 mL 容量瓶通常允差的十分之一。本文件按原文取值。
        en: ±0.06 mL is a tenth of the usual tolerance of a 2000 mL flask. This file takes it as printed.

# ==================================================================== Clauses 4 to 8, and appendix A
procedure:
  instrument: {zh: 海水总碱度分析仪, en: Seawater total alkalinity analyzer}
  # The draft names no rule. Its U for the alkalinity is larger than the limit, so under
  # `jjf_1094` or `guard_band` no analyzer could pass; `run` warns of that.
  decision: simple

  conditions:  # 5.1
    ambient:
      label: {zh: 环境温度, en: Ambient temperature}
      unit: °C
      range: (25 ± 1) °C
    humidity:  # 45 %, with no tolerance given: it is recorded, but held to no range
      label: {zh: 相对湿度, en: Relative humidity}
      unit: "%RH"
    undisturbed:
      label: {zh: 无振动和电磁干扰, en: Free of vibration and interference}
      unit: yes/no

  standards:  # 5.2, Table 1
    thermometer:
      label: {zh: 温度计, en: Thermometer}
      requirement: {zh: (−5～40) °C，最大允许误差 ±0.05 °C, en: "(−5 to 40) °C, error within ±0.05 °C"}
      accuracy: ±0.05 °C
    balance:
      label: {zh: 电子天平, en: Balance}
      requirement: {zh: (0～80) g，Ⅰ 级, en: "(0 to 80) g, class I"}
    microbalance:
      label: {zh: 微量电子天平, en: Microbalance}
      requirement: {zh: (0～5) g，分度值 1 µg, en: "(0 to 5) g, in steps of 1 µg"}
    carbonate:
      label: {zh: 碳酸钠标准物质, en: Certified sodium carbonate}
      requirement: {zh: 纯度不低于 99.984 %，U = 0.008 %, en: "At least 99.984 % pure, U = 0.008 %"}
      accuracy: ≤ 0.008 %
    acid:
      label: {zh: 盐酸标准物质, en: Certified hydrochloric acid}
      requirement: {zh: 约 0.1 mol/L，U = 0.0001 mol/L, en: "About 0.1 mol/L, U = 0.0001 mol/L"}
      accuracy: ≤ 0.0001 mol/L

  steps:
    appearance:
      clause: "6.2"
      title: {zh: 外观检查, en: Appearance}
      checks:  # the form of appendix C
        nameplate: {zh: 铭牌上的型号、编号和制造厂清楚可读, en: "The nameplate shows model, serial number and maker"}
        fastenings: {zh: 紧固件和接插件牢固, en: Fasteners and connectors are tight}
        power: {zh: 接通电源后能正常运行, en: It works when switched on}

    volume:
      clause: "6.2.1"
      title: {zh: 进样管容量误差, en: Volume error of the acid syringe}
      instruction:
        zh: >-
          水、仪器、天平和称量瓶先在室内放置 12 h。排净进样管中的气泡。称量空的具塞瓶，排入一满管水后盖紧再称量，
          共做 2 次，并测量水温。
        en: >-
          Leave the water, the analyzer, the balance and the vials in the room for 12 h. Flush the syringe
          free of bubbles. Weigh a stoppered vial empty, and again with one full stroke of water.
          Do this twice, and take the temperature of the water.
      standards: [balance, thermometer]
      set:
        V_c:
          label: {zh: 标称容量, en: Nominal volume}
          unit: mL
      points:
        - V_c: 1.000 mL
      read:
        t:
          label: {zh: 水温, en: Water temperature}
          unit: °C
          range: ambient ± 2 °C
        m_0:
          label: {zh: 空瓶质量, en: Empty vial}
          unit: g
          times: 2
        m_1:
          label: {zh: 瓶和水的质量, en: Vial with water}
          unit: g
          times: 2
      results:
        - is: m [g] = m_1 - m_0  # (1)
          label: {zh: 纯水质量, en: Water}
        # Table B.1 runs from 20 °C to 25.9 °C, but 5.1 and 6.2.1 allow water up to 28 °C. Beyond the table, (E.2) serves.
        - K_E2 = K_formula(t, ρ_SMOW(t_68(t)), ρ_A, β)
        - is: K_t [mL/g] = if(t < 20 °C, K_E2, if(t ≤ 25.9 °C, K(t), K_E2))
          label: {zh: 换算系数, en: Conversion factor}
          decimals: 5
        - is: V_20 [mL] = mean(m) * K_t
          label: {zh: 20 °C 容量值, en: Actual volume}
          decimals: 5
        - is: ΔV [mL] = mean(V_c - m * K_t)  # (2), and the mean of the two
          label: {zh: 容量误差, en: Volume error}
          limit: ±0.0007 mL  # 4.1
          uncertainty:
            budget: syringe
            with:
              V_S: V_c
              m: mean(m)
              # Two strokes say little about the scatter: the s of Table E.1 stands, unless theirs is larger.
              m.repeatability: normal(max(stdev(m), 0.23 mg) / sqrt(2))
              K_t: K_t
      certificate: [V_c, V_20, ΔV]

    preparation:
      clause: A.3
      title: {zh: 总碱度标准溶液的配制, en: Preparation of the alkalinity standards}
      instruction:
        zh: >-
          碳酸钠在 270 °C 下烘至恒重，在干燥器中冷却。空盘和盛样后各称量 2 次，全部转入容量瓶，用人工海水
          （每升水溶解 35.83 g 氯化钠）定容。测量溶液的温度和人工海水的空白总碱度。
        en: >-
          Dry the sodium carbonate to constant mass at 270 °C, and cool it in a desiccator. Weigh the pan
          twice empty and twice loaded. Rinse all of it into the flask, and fill to the mark with artificial
          seawater (35.83 g of sodium chloride to a litre of water). Take the temperature of the
          solution, and the alkalinity of the seawater alone.
      standards: [microbalance, carbonate, thermometer]
      set:
        A_n: &nominal
          label: {zh: 校准点, en: Nominal value}
          unit: µmol/kg
      points: &three_points  # 6.2.2 (1)
        - A_n: 2000 µmol/kg
        - A_n: 2250 µmol/kg
        - A_n: 2500 µmol/kg
      read:
        w_0:
          label: {zh: 称量盘, en: Empty pan}
          unit: g
          times: 2
        w_1:
          label: {zh: 称量盘加碳酸钠, en: Pan with carbonate}
          unit: g
          times: 2
        V:
          label: {zh: 容量瓶体积, en: Volume of the flask}
          unit: mL
          usually: 2000
        t:
          label: {zh: 溶液温度, en: Temperature of the solution}
          unit: °C
          range: (0 to 40) °C  # where the conversion to IPTS-68 holds
        A_blank:
          label: {zh: 空白总碱度, en: Alkalinity of the blank}
          unit: µmol/kg
      results:
        - is: w [g] = mean(w_1 - w_0)
          label: {zh: 碳酸钠称量值, en: Carbonate as weighed}
        - is: m [g] = true_mass(w)  # (A.2)
          label: {zh: 浮力修正后的质量, en: Corrected for buoyancy}
          decimals: 7
        - is: ρ [g/cm^3] = ρ_NaCl(molality(0.6 mol/kg), t_68(t))  # (A.3), (A.4)
          label: {zh: 溶液密度, en: Density of the solution}
          decimals: 6
        - is: A_Ts [µmol/kg] = standard_alkalinity(A_blank, m, ρ * V)  # (A.1), which takes the carbonate as pure
          label: &standard_value {zh: 标准值, en: Standard value}
          decimals: 2
      certificate: []

    indication:
      clause: "6.2.2"
      title: {zh: 总碱度示值误差, en: Error of the alkalinity indication}
      instruction:
        zh: 按 HY/T 197—2015 的 8.2 标定电极，然后用盐酸标准物质滴定每份标准溶液，各 3 次。
        en: >-
          Calibrate the electrode (8.2 of HY/T 197—2015). Then titrate each standard three times
          with the certified acid.
      standards: acid
      set:
        A_n: *nominal
      points: *three_points
      read:
        A_T:
          label: &measured {zh: 总碱度测量值, en: Measured alkalinity}
          unit: µmol/kg
          times: 3
      results:
        - &prepared
          is: A_Ts [µmol/kg] = preparation.A_Ts
          label: *standard_value
          decimals: 2
        - is: A_mean [µmol/kg] = mean(A_T)
          label: {zh: 平均值, en: Mean}
          decimals: 2
        - is: ΔA_T [%] = (A_mean - A_Ts) / A_Ts  # (3)
          label: {zh: 示值误差, en: Error}
          limit: ±0.1 %  # 4.2
          uncertainty:
            budget: alkalinity
            with:
              A.repeatability: readings(A_T)
              V_HCl.syringe: expanded(U(volume.ΔV), k = 2)
              A_0: A_Ts
              m: preparation.m
              m_0: preparation.m
      certificate: [A_Ts, A_T, A_mean, ΔA_T]

    repeatability:
      clause: "6.2.3"
      title: {zh: 总碱度测量重复性, en: Repeatability of the alkalinity}
      instruction:
        zh: 滴定 2500 µmol/kg 的标准溶液 6 次。
        en: Titrate the standard of 2500 µmol/kg six times.
      standards: acid
      set:
        A_n: *nominal
      points:
        - A_n: 2500 µmol/kg
      read:
        A_T:
          label: *measured
          unit: µmol/kg
          times: 6
      results:
        - *prepared
        - is: S [%] = stdev(A_T) / mean(A_T)  # (4), with the division that the draft lacks
          label: {zh: 相对标准差, en: Relative standard deviation}
          digits: 2
          limit: ≤ 0.1 %  # 4.3
      certificate: [A_Ts, S]

  certificate:
    notes:  # appendix D
      - zh: 本证书须完整并加盖校准专用章方为有效。客户提供的信息由客户负责。
        en: This certificate is valid only when whole and sealed. The customer answers for the information that it gave.
      - zh: 对本证书的异议，请在收到后 15 日内提出。
        en: Any objection must be raised within 15 days of receipt.
    interval:  # clause 8
      zh: 不超过一年，并在修理后及出海前后校准。
      en: within one year, after a repair, and before and after a cruise.
