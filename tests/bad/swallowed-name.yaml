gumcheck: 1
budgets:
  main:
    model: w [1] = 2 g/m
    inputs:
      m: 100 g
