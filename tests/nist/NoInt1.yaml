# NoInt1, of the Statistical Reference Datasets for linear regression of NIST.
gumcheck: 1
budgets:
  certified:
    model:
      - B1 [1] = f.slope
    fits:
      f: >-
        line(intercept = 0,
          x = [60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70],
          y = [130, 131, 132, 133, 134, 135, 136, 137, 138, 139, 140])
