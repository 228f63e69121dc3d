gumcheck: 1
tables:
  K: {20 °C: 1.1, 25 °C: 1.2}
budgets:
  main:
    model:
      - a [1] = K(26 °C)
      - b [1] = ln(x - 1)
      - c [1] = 1 / (x - 1)
      - d [1] = solve(d^2 + x, 0, 5)
      - e [1] = solve(sin(e) - x / 2, 0, 9)
      - f [1] = exp(2 mm)
    inputs:
      x: 1
  edge:
    model: y = sqrt(x)
    inputs:
      x: {value: 0, components: {a: normal(1)}}
