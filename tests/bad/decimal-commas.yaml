gumcheck: 1
budgets:
  main:
    model: y [mm] = a + b + c
    inputs:
      a: 1,5 mm
      b: {value: 1,5 mm}
      c:
        components:
          r: readings([1,2, 1,3, 1,4] mm)
