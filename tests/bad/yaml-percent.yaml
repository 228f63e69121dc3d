gumcheck: 1
budgets:
  main:
    model: y [%] = x
    inputs:
      x: %5
