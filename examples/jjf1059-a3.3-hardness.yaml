# The data of JCGM 100 H.6. Here HRC is a length, so the file's own unit replaces the built-in one.
gumcheck: 1
title: {zh: 洛氏硬度, en: Rockwell hardness}
document: JJF 1059.1, A.3.3

units:
  HRC: 0.002 mm

budgets:
  hardness:
    model: h [HRC] = 100 HRC - d - Δ_c - Δ_b - Δ_s
    quantities:
      h: {zh: 硬度, en: Hardness}
    inputs:
      d:
        label: {zh: 5次压痕的平均深度, en: Mean depth of five indentations}
        value: 0.072 mm
        components:
          repeatability: normal(0.45 HRC / √5)
          display: resolution(0.1 HRC)
      Δ_c:
        label: {zh: 与国家计量标准比较所得的修正值, en: Correction from the comparison with the national machine}
        value: 0 HRC
        components:
          national: normal(0.10 HRC / √6)
          own: normal(0.11 HRC / √6)
      Δ_b:
        label: {zh: 传递标准块两部分的硬度差, en: Difference between two parts of the transfer block}
        value: 0 HRC
        components:
          variation: triangular(1.5e-2 * d / 2)
      Δ_s:
        label: {zh: 国家计量标准和硬度定义引入的误差, en: Error of the national machine and of the definition}
        value: 0 HRC
        components:
          given: normal(0.5 HRC)
    published:
      A.3.3.3:
        - c(h, d), c(h, Δ_c), c(h, Δ_b), c(h, Δ_s) = -1, -1, -1, -1
      Table A.3:
        - d = 36.0 HRC
        - h = (100 * 0.002 mm - 0.072 mm) / 0.002 mm = 64.0 HRC
      A.3.3.6:
        - >-
          u(h)^2 = 0.45^2 / 5 + 0.1^2 / 12 + 0.10^2 / 6 + 0.11^2 / 6 + (0.015 * 36.0)^2 / 24 + 0.5^2
          = 0.307 HRC^2
        - u(h) = 0.55 HRC = 0.0011 mm
        - h = 64.0 HRC = 0.1280 mm
        - u(d.repeatability), u(Δ_b) = 0.20 HRC, 0.11 HRC
    remarks:
      A.3.3.4.1:
        zh: 平均深度的方差式中，s² 应除以5而不是√5。
        en: The variance of the mean depth divides s² by √5 where it should by 5.
      A.3.3.6:
        zh: 0.20 HRC 是 s/√5 而不是 s²/√5；0.11 HRC 是 (xz′)²/24 的平方根。
        en: The figure 0.20 is s/√5, not s²/√5, and 0.11 is the root of (xz′)²/24.
