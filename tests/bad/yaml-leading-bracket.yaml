gumcheck: 1
constants:
  series: [1.1, 1.2] mm
budgets:
  main:
    model: y = mean(series)
