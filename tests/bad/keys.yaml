gumcheck: 1
titel: Keys
budgets:
  main:
    model: y [mm] = x
    inputs:
      x:
        value:
        combine: largest
    coverage: 2
    rounding: {digits: 0}
    allow:
      few_dofs: why not
