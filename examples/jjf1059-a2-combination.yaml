# Independent and fully correlated terms. A.2.2 and A.2.3 print formulas and no figures.
gumcheck: 1
title: {zh: 合成标准不确定度, en: Combined standard uncertainties}
document: JJF 1059.1, A.2

budgets:
  voltage:
    title: {zh: 电位差, en: Potential difference}
    model: V [V] = V_mean + ΔV
    inputs:
      V_mean:
        label: {zh: 读数的平均值, en: Mean of the readings}
        value: 0.928571 V
        components:
          repeatability: normal(12 µV)
      ΔV:
        label: {zh: 修正值, en: Correction}
        value: 0 V
        components:
          limit: rectangular(14e-6 * V_mean + 2e-6 * 1 V)
    published:
      A.2.1:
        - V = 0.928571 V
        - half_width(ΔV.limit) = 14e-6 * 0.928571 V + 2e-6 * 1 V = 15 µV
        - u(ΔV) = 8.7 µV
        - c(V, V_mean), c(V, ΔV) = 1, 1
        - u(V)^2 = (12 µV)^2 + (8.7 µV)^2 = 219e-12 V^2
        - u(V) = 15 µV
        - urel(V) = 16e-6

  in_series:
    title: {zh: 用同一标准电阻校准的10个电阻器, en: Ten resistors calibrated against one standard}
    model:
      - R_1 = α * R_s
      - R_2 = α * R_s
      - R_3 = α * R_s
      - R_4 = α * R_s
      - R_5 = α * R_s
      - R_6 = α * R_s
      - R_7 = α * R_s
      - R_8 = α * R_s
      - R_9 = α * R_s
      - R_10 = α * R_s
      - R_ref [Ω] = R_1 + R_2 + R_3 + R_4 + R_5 + R_6 + R_7 + R_8 + R_9 + R_10
    inputs:
      α: 1
      R_s:
        label: {zh: 标准电阻, en: Standard resistor}
        value: 1 kΩ
        components:
          certificate: normal(10 mΩ)
    published:
      A.2.4:
        - c(R_ref, R_1) = 1
        - r(R_1, R_2) = 1
        - u(R_ref) = 10 * 10 mΩ = 0.10 Ω

  as_if_independent:
    title: {zh: 忽略相关性的结果（偏小）, en: "The same without the correlation, which is too low"}
    model: R_ref [Ω] = R
    inputs:
      R:
        value: 10 kΩ
        components:
          each: normal(10 mΩ, times = 10)
    published:
      A.2.4: u(R_ref) = 0.032 Ω
    remarks:
      A.2.2:
        zh: ∂P/∂R₀ 的中间式分母应为 R₀²；∂P/∂t 的最后一式应除以而不是乘以 1 + α(t − t₀)。
        en: The middle form of ∂P/∂R₀ lacks the square of R₀. The last form of ∂P/∂t multiplies by 1 + α(t − t₀) where it should divide.
      A.2.3:
        zh: 第5步有两处将 t + t₀ 写成 t − t₀，另有一处分母 t + t₀ 漏了平方。
        en: Step 5 has t − t₀ for t + t₀ in two places, and one divisor t + t₀ lacks its square.
