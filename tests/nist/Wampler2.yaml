# Wampler2, of the Statistical Reference Datasets for linear regression of NIST.
gumcheck: 1
budgets:
  certified:
    model:
      - B0 [1] = f.a0
      - B1 [1] = f.a1
      - B2 [1] = f.a2
      - B3 [1] = f.a3
      - B4 [1] = f.a4
      - B5 [1] = f.a5
    fits:
      f: >-
        polynomial(degree = 5,
          x = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20],
          y = [1.00000, 1.11111, 1.24992, 1.42753, 1.65984, 1.96875, 2.38336, 2.94117, 3.68928, 4.68559, 6.00000, 7.71561,
          9.92992, 12.75603, 16.32384, 20.78125, 26.29536, 33.05367, 41.26528, 51.16209, 63.00000])
