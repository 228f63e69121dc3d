gumcheck: 1
budgets:
  main:
    model: y [V] = x
    inputs:
      x:
        value: 10 V
        components:
          a: normal(2 %)
          b: uniform(0.1 V)
          c: expanded(0.1 V)
          d: expanded(0.1 V, 2)
          e: expanded(0.1 V, p = 95)
          f: rectangular(-0.1 V)
          g: normal(0.1 V, doff = 5)
          h: 0.1 V
          i: normal(0,1 V)
          j: anova([1, 2, 3, 4] V, n = 2)
