gumcheck: 1
functions:
  f(x): g(x) + 1
  g(x): f(x)
budgets:
  main:
    model:
      - a = b + 1
      - b = 2 * a
