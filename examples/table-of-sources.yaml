# A budget without a model, as many laboratories keep theirs: one row for each source. The data are made up.
gumcheck: 1
title: {zh: 不确定度分量汇总表, en: Tables of sources}

budgets:
  ring:
    title: {zh: 环规直径, en: Diameter of a ring gauge}
    result: D [µm]
    value: 50.0012 mm
    sources:
      reference: {limit: 0.30 µm, divisor: 2, label: {zh: 标准环规, en: Reference ring}}
      scatter: {u: 0.08 µm, dof: 9, label: {zh: 测量重复性, en: Repeatability}}
      display: resolution(0.1 µm)
      heat:
        label: {zh: 两环规的温差, en: Difference in temperature of the rings}
        limit: 0.2 K
        divisor: √3
        c: -11.5e-6 /K * value
    coverage: p = 95 %
    published:
      Table 1:
        - u(reference) = 0.30 / 2 = 0.15 µm
        - c(D, heat) = -0.575 µm/K
        - contribution(D, heat) = 0.066 µm
        - u(D) = 0.18 µm

  lead:
    title: {zh: 水中铅含量, en: Lead in water}
    result: w [%]
    relative: true
    sources:
      standard: {limit: 1.0 %, divisor: 2}
      dilution: {u: 0.31 %}
      curve: {u: 1.2 %, dof: 13}
    published:
      Table 2:
        - urel(w) = 1.3 %
        - Urel(w) = 2.7 %
