gumcheck: 1
budgets:
  main:
    model: y [mm] = x
    inputs:
      x:
        value: 1 mm
        components:
          a: normal(0.1 mm)
    published:
      "1":
        - u(x.b) = 0.1 mm
        - s(x) = 0.1 mm
        - u(y) @ 2 = 0.1 mm
        - U(x) = 0.2 mm
