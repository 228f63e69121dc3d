# A product of inputs, combined by relative uncertainties.
gumcheck: 1
title: {zh: 氢氧化钾的质量分数, en: Mass fraction of potassium hydroxide}
document: JJF 1059.1, A.3.4

budgets:
  titration:
    model:
      - M_r = A_K + A_O + A_H
      - ω [1] = V * c * M_r * 1 g/mol / m
    quantities:
      M_r: {zh: 氢氧化钾的相对分子质量, en: Relative molecular mass of KOH}
      ω: {zh: 氢氧化钾的质量分数, en: Mass fraction of KOH}
    inputs:
      V:
        label: {zh: 消耗盐酸的体积, en: Volume of acid used}
        value: 50 mL
        components:
          burette: rectangular(0.6 % * value)
      c:
        label: {zh: 盐酸的浓度, en: Concentration of the acid}
        value: 0.2 mol/L
        components:
          certificate: expanded(1e-3 * value, k = 2)
      A_K: {value: 39.0983, components: {table: normal(0.0001)}}
      A_O: {value: 15.9994, components: {table: normal(0.0003)}}
      A_H: {value: 1.00794, components: {table: normal(0.00007)}}
      m:
        label: {zh: 样品的质量, en: Mass of the sample}
        value: 10 g
        components:
          balance: expanded(3e-4 * value, k = 3)
    published:
      A.3.4.2:
        - M_r = 39.0983 + 15.9994 + 1.00794 = 56.105 64
      A.3.4.5:
        - urel(V) = 0.6 % / √3 = 0.35 % = 3.5e-3
        - urel(c) = 1e-3 / 2 = 0.5e-3
        - u(M_r) = sqrt(0.0001^2 + 0.0003^2 + 0.00007^2) = 0.0008
        - urel(M_r) = 0.0008 / 56.10564 = 1.4e-5
        - urel(m) = 3e-4 / 3 = 1e-4
      A.3.4.6:
        - urel(M_r) = 5.3e-5  # as it stands in the next working
        - urel(ω) = sqrt((3.5e-3)^2 + (0.5e-3)^2 + (5.3e-5)^2 + (0.1e-3)^2) = 3.5e-3
      A.3.4.7:
        - Urel(ω) = 2 * 3.5e-3 = 7e-3
      A.3.4.8:
        - ω = 50 mL * 0.2 mol/L * 56.10 g/mol / 10 g = 56.1e-3 = 0.0561
        - U(ω) = 0.0561 * 7e-3 = 0.0004 (k = 2)
