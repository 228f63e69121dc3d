gumcheck: 1
budgets:
  main:
    model: y [1] = a + b
    inputs:
      a: {value: 1, components: {c: "normal(1, dof = 4)"}}
      b: {value: 1, components: {c: "normal(1, dof = 9)"}}
    correlations:
      - r(a, b) = 0.5
    coverage: p = 95 %
