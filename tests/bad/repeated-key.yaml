gumcheck: 1
budgets:
  main:
    model: y [mm] = x
    inputs:
      x:
        value: 1 mm
        components:
          a: normal(0.1 mm)
      x: 2 mm
