gumcheck: 1
budgets:
  main:
    title：温度计
    model: y [mm] = x
    inputs:
      x:
        value: 1 mm
        components:
          a: normal(0.1 mm)
