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
            is: negligible("far smaller than the repeatability")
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

    remarks:
      C.1.3:
        zh: 电阻箱的不确定度给出了两个值：此处为 0.05 %，C.3.2 为 0.2 %。本文件采用后者。
        en: The box is given twice, 0.05 % here and 0.2 % in C.3.2. This file takes the second.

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
            is: negligible("both meters are read at almost the same moment")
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
            is: negligible("far finer than that of the meter")
          thermometer:
            label: {zh: 标准温度计的最大允许误差, en: Permissible error of the reference}
            is: rectangular(0.05 °C)
          uniformity:
            label: {zh: 恒温槽温场不均匀, en: Uniformity of the bath}
            is: rectangular(0.2 °C)
          fluctuation:
            label: {zh: 恒温槽温度波动, en: Fluctuation of the bath}
            is: negligible("both are read at almost the same moment")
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
