gumcheck: 1
budgets:
  main:
    model: y [mm] = x
    inputs:
      x:
        components: {a: readings([1.1, 1.2] mm)}
