# NoInt2, of the Statistical Reference Datasets for linear regression of NIST.
gumcheck: 1
budgets:
  certified:
    model:
      - B1 [1] = f.slope
    fits:
      f: >-
        line(intercept = 0,
          x = [4, 5, 6],
          y = [3, 4, 4])
