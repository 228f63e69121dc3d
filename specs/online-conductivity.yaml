gumcheck: 1
title:
  zh: 水质在线电导率仪校准规范
  en: Calibration specification of online conductivity meters for water quality
document: JJF(津) 74—2022

budgets:
  # ---------------------------------------------------------------- Appendix C
  electronic_unit:
    title:
      zh: 电子单元引用误差（100 µS/cm 点）
      en: Fiducial error of the electronic unit, at 100 µS/cm
    model: Δκ [%FS] = (κ_c - κ_0) / κ_F  # (C.1)
    quantities:
      Δκ: {zh: 电子单元引用误差, en: Fiducial error of the electronic unit}
    inputs:
      κ_c:
        label: {zh: 被校仪器三次示值的平均值, en: Mean of three indications}
        components:
          repeatability:
            label: {zh: 测量重复性, en: Repeatability}
            is: readings([100.6, 100.3, 100.2, 100.5, 100.5, 100.5, 100.1, 100.1, 100.5, 100.2] µS/cm, mean_of = 3)
          display:
            label: {zh: 读数分辨力, en: Resolution of the display}
            is: negligible("far smaller than the repeatability", zh = "远小于重复性引入的分量")
      κ_0:
        label: {zh: 交流电阻箱给出的标准电导率, en: Conductivity set on the AC resistance box}
        value: 100 µS/cm
        components:
          certificate:
            label: {zh: 电阻箱校准证书, en: Certificate of the box}
            is: expanded(0.2 % * value, k = 2)
      κ_F:
        label: {zh: 满量程值, en: Full scale}
        value: 200 µS/cm
    limit: 2.0 %FS  # Table 1

    published:
      C.1.3:
        - Urel(κ_0.certificate) = 0.05 %
      C.3.1.1:
        - s(κ_c.repeatability) = 0.17 µS/cm
        - u(κ_c.repeatability) = 0.17 / sqrt(3) = 0.098 µS/cm
      C.3.1.2:
        - u(κ_c) = 0.098 µS/cm
      C.3.2:
        - Urel(κ_0.certificate) = 0.2 %
        - u(κ_0) = 0.2 % * 100 / 2 = 0.1 µS/cm
      Table C.1:  # each row gives u, c and their product
        - u(κ_c) = 0.098 µS/cm
        - c(Δκ, κ_c) = 0.005 cm/µS
        - contribution(Δκ, κ_c) = 0.098 * 0.005 = 0.049 %FS
        - u(κ_0) = 0.1 µS/cm
        - c(Δκ, κ_0) = -0.005 cm/µS
        - contribution(Δκ, κ_0) = 0.1 * 0.005 = 0.0125 %FS
      C.5:
        - u(Δκ) = 0.07 %FS
      C.6:
        - U(Δκ) = 0.14 %FS ≈ 0.2 %FS

  # ---------------------------------------------------------------- Appendix D
  comparison:
    title:
      zh: 比对法整机引用误差（10 µS/cm 点）
      en: Fiducial error of the whole instrument by comparison, at 10 µS/cm
    model: Δκ [%FS] = (κ - κ_B) / κ_F  # (D.1)
    quantities:
      Δκ: {zh: 整机引用误差, en: Fiducial error of the instrument}
    inputs:
      κ:
        label: {zh: 被校仪器示值, en: Indication of the meter under test}
        combine: larger
        components:
          repeatability:
            label: {zh: 测量重复性, en: Repeatability}
            is: readings([9.25, 9.34, 9.37, 9.24, 9.30, 9.46, 9.27, 9.18, 9.44, 9.35] µS/cm, mean_of = 3)
          display:
            label: {zh: 读数分辨力, en: Resolution of the display}
            is: resolution(0.01 µS/cm)
      κ_B:
        label: {zh: 标准电导率仪示值, en: Indication of the reference meter}
        value: 10 µS/cm
        components:
          accuracy:
            label: {zh: 标准电导率仪的引用误差, en: Fiducial error of the reference meter}
            is: rectangular(0.8 %FS * κ_F)
          repeatability:
            label: {zh: 标准电导率仪的重复性（三次平均）, en: "Its repeatability, for a mean of three"}
            is: normal(0.40 %FS * κ_F / sqrt(3))
          display:
            label: {zh: 标准电导率仪的分辨力, en: Its resolution}
            is: resolution(0.001 µS/cm)
          uniformity:
            label: {zh: 恒温槽温场不均匀, en: Uniformity of the bath}
            is: rectangular(value * 0.2 °C * 0.023 /°C)
          fluctuation:
            label: {zh: 恒温槽温度波动, en: Fluctuation of the bath}
            is: negligible("both meters are read at almost the same moment", zh = "两台仪器几乎同时读数")
      κ_F:
        label: {zh: 满量程值, en: Full scale}
        value: 20 µS/cm
    limit: 5.0 %FS  # Table 1

    published:
      D.3.1.1:
        - s(κ.repeatability) = 0.0892 µS/cm
        - u(κ.repeatability) = s(κ.repeatability) / sqrt(3) = 0.515 µS/cm
      D.3.1.2:
        - half_width(κ.display) = 0.005 µS/cm
        - u(κ.display) = 0.005 / sqrt(3) = 0.0029 µS/cm
        - u(κ) = 0.515 µS/cm
      D.3.2.1:
        - u(κ_B.accuracy) / κ_F = 0.8 %FS / sqrt(3) = 0.46 %FS
        - u(κ_B.accuracy) = 0.092 µS/cm
      D.3.2.2:
        - 0.40 %FS * κ_F = 0.08 µS/cm
        - u(κ_B.repeatability) = 0.08 / sqrt(3) = 0.046 µS/cm
      D.3.2.3:
        - half_width(κ_B.display) = 0.0005 µS/cm
        - u(κ_B.display) = 0.0005 / sqrt(3) = 0.00029 µS/cm
      D.3.2.4:
        - mean([0.02277, 0.02323] /°C) = 0.023 /°C  # at 25 °C, between 24 °C and 26 °C
        - half_width(κ_B.uniformity) = 10 * 0.2 * 0.023 = 0.046 µS/cm
        - u(κ_B.uniformity) = 0.046 / sqrt(3) = 0.027 µS/cm
      D.3.2.5:
        - u(κ_B) = sqrt(0.092^2 + 0.046^2 + 0.00029^2 + 0.027^2) = 0.106 µS/cm
      D.4:
        - u(κ) = 0.09 µS/cm
        - contribution(Δκ, κ) = 0.45 %FS
        - u(κ_B) = 0.106 µS/cm
        - contribution(Δκ, κ_B) = 0.53 %FS
      D.5:
        - u(Δκ) = 0.70 %FS
      D.6:
        - U(Δκ) = 0.9 %FS ≈ 1.4 %FS

    remarks:
      D.4:
        zh: 汇总表称校准点为 100 µS/cm，实际评定的是 10 µS/cm 点。
        en: The summary names the point 100 µS/cm; the point evaluated is 10 µS/cm.

  # ---------------------------------------------------------------- Appendix E
  temperature:
    title:
      zh: 温度示值误差（25 °C 点）
      en: Error of the temperature indication, at 25 °C
    model: ΔT [°C] = T - T_S  # (E.1)
    quantities:
      ΔT: {zh: 温度示值误差, en: Error of the temperature indication}
    inputs:
      T:
        label: {zh: 被校仪器温度示值, en: Temperature shown by the meter under test}
        combine: larger
        components:
          repeatability:
            label: {zh: 测量重复性, en: Repeatability}
            is: readings([25.0, 25.1, 25.2, 25.1, 25.1, 25.1, 25.1, 25.2, 25.1, 25.1] °C, mean_of = 3)
          display:
            label: {zh: 读数分辨力, en: Resolution of the display}
            is: resolution(0.1 °C)
      T_S:
        label: {zh: 标准温度计示值, en: Indication of the reference thermometer}
        value: 25 °C
        components:
          display:
            label: {zh: 标准温度计的分辨力, en: Resolution of the reference}
            is: negligible("far finer than that of the meter", zh = "远优于被校仪器的分辨力")
          thermometer:
            label: {zh: 标准温度计的最大允许误差, en: Permissible error of the reference}
            is: rectangular(0.05 °C)
          uniformity:
            label: {zh: 恒温槽温场不均匀, en: Uniformity of the bath}
            is: rectangular(0.2 °C)
          fluctuation:
            label: {zh: 恒温槽温度波动, en: Fluctuation of the bath}
            is: negligible("both are read at almost the same moment", zh = "两者几乎同时读数")
    limit: 1.0 °C  # Table 1

    published:
      E.2.2:
        - c(ΔT, T) = 1
        - c(ΔT, T_S) = -1
      E.3.1.1:
        - s(T.repeatability) = 0.057 °C
        - u(T.repeatability) = s(T.repeatability) / sqrt(3) = 0.033 °C
      E.3.1.2:
        - half_width(T.display) = 0.05 °C
        - u(T.display) = 0.05 / sqrt(3) = 0.029 °C
        - u(T) = 0.033 °C
      E.3.2.2:
        - u(T_S.thermometer) = 0.05 / sqrt(3) = 0.029 °C
      E.3.2.3:
        - u(T_S.uniformity) = 0.2 / sqrt(3) = 0.12 °C
      E.3.2.4:
        - u(T_S) = sqrt(0.029^2 + 0.116^2) = 0.12 °C
      E.4:
        - u(ΔT) = sqrt(0.033^2 + 0.12^2) = 0.124 °C
      E.5:
        - U(ΔT) = 2 * 0.124 °C = 0.25 °C

# ==================================================================== Clauses 4 to 8
procedure:
  instrument: {zh: 水质在线电导率仪, en: Online conductivity meter for water quality}
  decision: none  # clause 4: Table 1 is for reference, and gives no pass or fail

  parameters:
    ranges:
      label: {zh: 各量程的满量程值, en: Full scale of each range}
      unit: µS/cm
      times: at least 1
      usually: [20, 200, 2000]
    T_R:
      label: {zh: 参考温度, en: Reference temperature}
      unit: °C
      usually: 25.0
    adjustable:
      label: {zh: 电导池常数可调, en: Cell constant adjustable}
      unit: yes/no
    mains:  # the note to 5.1.2: any other supply follows the maker's requirements
      label: {zh: 由市电供电, en: Powered from the mains}
      unit: yes/no

  conditions:  # 5.1
    ambient:
      label: {zh: 环境温度, en: Ambient temperature}
      unit: °C
      range: (5 to 40) °C
    humidity:
      label: {zh: 相对湿度, en: Relative humidity}
      unit: "%RH"
      range: ≤ 85 %RH
    voltage:
      label: {zh: 电源电压, en: Supply voltage}
      unit: V
      range: (220 ± 22) V
      when: mains
    frequency:
      label: {zh: 电源频率, en: Supply frequency}
      unit: Hz
      range: (50 ± 1) Hz
      when: mains

  standards:  # 5.2
    ac_box:
      label: {zh: 交流电阻箱, en: AC resistance box}
      requirement: {zh: 相对误差在 ±0.07 % 以内, en: Relative error within ±0.07 %}
      accuracy: ±0.07 %
    reference_meter:
      label: {zh: 标准电导率仪, en: Reference conductivity meter}
      requirement: {zh: 0.5 级, en: Class 0.5}
      accuracy: [≤ 0.5, ±0.8 %FS]  # the class, or the error that appendix D takes for it
    dc_box:
      label: {zh: 直流电阻箱, en: DC resistance box}
      requirement: {zh: 优于 0.1 级，可达 100 kΩ, en: "Better than class 0.1, up to 100 kΩ"}
      optional: yes  # only where the compensation temperature cannot be set by hand
      accuracy: [≤ 0.1, ±0.1 %]
    bath:
      label: {zh: 恒温槽, en: Thermostatic bath}
      requirement:
        zh: (0～50) °C，均匀性和波动度均在 ±0.2 °C 以内
        en: (0 to 50) °C, uniform and steady to ±0.2 °C
      accuracy: ±0.2 °C
    thermometer:
      label: {zh: 标准温度计, en: Reference thermometer}
      requirement: {zh: (0～50) °C，误差在 ±0.05 °C 以内, en: "(0 to 50) °C, error within ±0.05 °C"}
      accuracy: ±0.05 °C
    solution:
      label: {zh: 电导率溶液标准物质, en: Certified conductivity solution}
      requirement: U_rel ≤ 0.25 %, k = 2
      accuracy: ≤ 0.25 %
    water:
      label: {zh: 配制溶液用水, en: Water for the solutions}
      requirement: {zh: GB/T 6682 一级水, en: Grade 1 of GB/T 6682}
      certified: no

  steps:
    appearance:
      clause: "6.1"
      title: {zh: 外观及工作正常性检查, en: Appearance and operation}
      checks:
        housing: {zh: 电子单元外壳平整、干净, en: The housing is smooth and clean}
        display: {zh: 面板标识和数字显示清楚、无缺损, en: Markings and display are legible and complete}
        sensor: {zh: 电极完好，未受污染, en: The electrode is intact and not fouled}
        connections: {zh: 插头干净、干燥，接线牢固, en: "The plug is clean and dry, and the leads are tight"}

    electronic_repeatability:
      clause: "6.2"
      title: {zh: 电子单元测量重复性, en: Repeatability of the electronic unit}
      instruction:
        zh: 用交流电阻箱代替电极，关闭温度补偿（或用直流电阻箱模拟 25.0 °C）。在量程中点读数 6 次。
        en: >-
          Connect the AC box in place of the electrode, and turn temperature compensation off (or
          simulate 25.0 °C with the DC box). Read six times at the middle of a range.
      standards: [ac_box, dc_box]
      set:
        κ_F: &one_range
          label: &range {zh: 量程, en: Range}
          unit: µS/cm
          one_of: ranges
      read:
        κ: &six_indications
          label: &indication {zh: 实测值, en: Indication}
          unit: µS/cm
          times: 6
      results:
        - is: δ_s [%FS] = stdev(κ) / κ_F  # (1)
          label: &repeatability {zh: 重复性, en: Repeatability}
          digits: 2
          limit: ≤ 1.0 %FS
      requires: &on_its_range
        mean(κ) ≤ κ_F: {zh: 测量点在所选量程之内, en: The point lies within the range that is named}

    electronic_error:
      clause: "6.3"
      title: {zh: 电子单元引用误差, en: Fiducial error of the electronic unit}
      instruction:
        zh: 接线同 6.2。每个量程内均匀选取 3 点，每点读数 3 次。
        en: Connect as for 6.2. Spread three points evenly over each range, and read three times at each.
      standards: ac_box
      set:
        κ_F: &each_range
          label: *range
          unit: µS/cm
          each_of: ranges
        κ_S: &standard_value
          label: {zh: 标准值, en: Standard value}
          unit: µS/cm
          range: &within_range 0 µS/cm to κ_F
      points: at least 3
      distinct: yes
      read:
        d: &resolution
          label: {zh: 分辨力, en: Resolution}
          unit: µS/cm
        κ: &three_indications
          label: *indication
          unit: µS/cm
          times: 3
      results:
        - &mean_indication
          is: κ_mean [µS/cm] = mean(κ)
          label: {zh: 平均值, en: Mean}
        - is: Δκ [%FS] = (κ_mean - κ_S) / κ_F  # (2)
          label: &fiducial_error {zh: 引用误差, en: Fiducial error}
          limit: ±2.0 %FS
          uncertainty:
            budget: electronic_unit
            with:
              κ_c.repeatability: readings(κ)
              κ_c.display: resolution(d)  # not negligible beside three readings, which may be equal
              κ_0: κ_S
              κ_F: κ_F

    cell_constant:
      clause: "6.4"
      title: {zh: 电导池常数示值误差, en: Error of the cell constant}
      when: adjustable
      instruction:
        zh: 接线同 6.2，输入中间量程内的一个标准电导。先在常数 K_cell 下读数，再把常数调到其 0.8 倍和 1.2 倍分别读数。
        en: >-
          Connect as for 6.2, with one conductance in the middle range. Read with the constant
          at K_cell, then at 0.8 and at 1.2 times that.
      standards: ac_box
      set:
        factor:
          label: {zh: 倍数, en: Factor}
          symbol: f
          unit: 1
      points:
        - factor: 0.8
        - factor: 1.2
      read:
        K_cell:
          label: {zh: 起始常数, en: First constant}
          unit: cm^-1
          usually: 1.000
        κ_S:
          label: {zh: 调节前示值, en: Indication before}
          unit: µS/cm
        κ_v:
          label: {zh: 调节后示值, en: Indication after}
          unit: µS/cm
      results:
        - is: K_v [cm^-1] = factor * K_cell
          label: {zh: 常数标称值, en: Constant as set}
          decimals: 3
        - is: K_a [cm^-1] = K_cell * κ_v / κ_S
          label: {zh: 常数实际值, en: Actual constant}
          decimals: 3
        - is: ΔK_cell [cm^-1] = K_a - K_v  # (3)
          label: {zh: 常数示值误差, en: Error}
          decimals: 3
          limit: ±0.01 cm^-1
      certificate: [K_v, K_a, ΔK_cell]

    solution_error:
      clause: "6.5.1"
      title: {zh: 整机引用误差（标准溶液法）, en: "Fiducial error of the instrument, with certified solutions"}
      when: κ_F > 20 µS/cm
      instruction:
        zh: 为每个量程选一种合适的电导率溶液标准物质，测量 3 次。
        en: Choose a certified solution that suits each range, and measure it three times.
      standards: [solution, bath]
      set:
        κ_F: *each_range
        κ_S: *standard_value
      points: at least 1
      read:
        d: *resolution
        κ: *three_indications
      results:
        - *mean_indication
        - is: Δκ [%FS] = (κ_mean - κ_S) / κ_F  # (4)
          label: *fiducial_error
          limit: &instrument_error
            κ_F ≤ 20 µS/cm: ±5.0 %FS
            κ_F > 20 µS/cm: ±3.0 %FS
          # The document evaluates no uncertainty for this method. The model of appendix D serves,
          # with the solution of 5.2.6 in place of the reference meter, in the same bath.
          uncertainty:
            budget: comparison
            with:
              κ.repeatability: readings(κ)
              κ.display: resolution(d)
              κ_B: κ_S
              κ_B.accuracy: expanded(0.25 % * value, k = 2)
              κ_B.repeatability: negligible("no reference meter is read")
              κ_B.display: negligible("no reference meter is read")
              κ_F: κ_F

    comparison_error:
      clause: "6.5.2"
      title: {zh: 整机引用误差（比对法）, en: "Fiducial error of the instrument, by comparison"}
      when: κ_F ≤ 20 µS/cm
      instruction:
        zh: 按 GB/T 27503 配制量程内的氯化钠溶液，恒温在 25 °C（夏季 35 °C）。两支电极靠近放置，两台仪器同时读数，共 3 次。
        en: >-
          Make a sodium chloride solution within the range (GB/T 27503), and hold it at 25 °C, or 35 °C
          in summer. With the two electrodes side by side, read both meters together, three times.
      standards: [reference_meter, bath, water]
      set:
        κ_F: *each_range
      points: at least 1
      read:
        d: *resolution
        κ_B:
          label: {zh: 标准值, en: Reference meter}
          unit: µS/cm
          times: 3
          range: *within_range
        κ: *three_indications
      results:
        - is: e [µS/cm] = κ - κ_B
          label: {zh: 误差, en: Error}
        - is: Δκ [%FS] = mean(e) / κ_F  # (5)
          label: *fiducial_error
          limit: *instrument_error
          uncertainty:
            budget: comparison
            with:
              κ.repeatability: readings(κ)
              κ.display: resolution(d)
              κ_B: mean(κ_B)
              κ_F: κ_F
      certificate: [κ_F, κ_B, κ, Δκ]

    repeatability:
      clause: "6.6"
      title: {zh: 整机测量重复性, en: Repeatability of the instrument}
      instruction:
        zh: 取量程内的一种标准物质或配制溶液，测量 6 次。
        en: Measure one certified or prepared solution within a range six times.
      set:
        κ_F: *one_range
      read:
        κ: *six_indications
      results:
        - is: δ_s [%FS] = stdev(κ) / κ_F  # (6)
          label: *repeatability
          digits: 2
          limit:
            κ_F ≤ 20 µS/cm: ≤ 3.0 %FS
            κ_F > 20 µS/cm: ≤ 2.0 %FS
      requires: *on_its_range

    temperature_error:
      clause: "6.7"
      title: {zh: 温度示值误差, en: Error of the temperature indication}
      instruction:
        zh: 把温度传感器和标准温度计并排放入恒温槽。在每个设定温度下同时读取两者，共 3 组。
        en: >-
          Put the temperature sensor and the reference thermometer side by side in the bath.
          At each setting read both together, three times.
      standards: [thermometer, bath]
      set:
        T_set:
          label: {zh: 设定值, en: Setting}
          unit: °C
      points:
        - T_set: T_R    # 6.7.1
        - T_set: 15 °C  # 6.7.2
        - T_set: 35 °C
      read:
        T_S:
          label: {zh: 标准温度计示值, en: Reference thermometer}
          unit: °C
          times: 3
          range: T_set ± 0.5 °C  # what the bath of 5.2.4 and the thermometer of 5.2.5 allow together, rounded up
        d_T:
          label: {zh: 温度示值分辨力, en: Resolution of the temperature}
          unit: °C
          optional: yes
        T:
          label: {zh: 仪器温度示值, en: Indication}
          unit: °C
          times: 3
      results:
        - δT = if(given(d_T), d_T, last_digit(T))  # the readings tell the resolution, unless the record states it
        - is: ΔT [°C] = mean(T - T_S)  # (7)
          label: {zh: 温度示值误差, en: Error}
          limit: ±1.0 °C
          uncertainty:
            budget: temperature
            with:
              T.repeatability: readings(T)
              T.display: resolution(δT)
              T_S: mean(T_S)

  certificate:
    summary: yes  # appendix B
    interval:  # clause 8
      zh: 不超过一年；仪器经修理或更换主要部件后应重新校准。
      en: within one year, and after a repair or the change of a main part.
