gumcheck: 1
budgets:
  main:
    model:
      - a = 2 x
      - b = 2 (x + 1 mm)
      - c = (x + 1 mm
      - d = x +
      - e = x / 8.4 × 10^3
      - f = 1 W/m·K
      - g = 1 Kg
    inputs:
      x:
        value: 1 mm
        components:
          a: normal(0.1 mm)
