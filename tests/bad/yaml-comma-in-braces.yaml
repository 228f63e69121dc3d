gumcheck: 1
budgets:
  main:
    model: y [mm] = x
    inputs:
      x: {value: 1 mm, components: {a: expanded(0.1 mm, k = 2)}}
