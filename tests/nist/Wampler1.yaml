# Wampler1, of the Statistical Reference Datasets for linear regression of NIST.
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
          y = [1, 6, 63, 364, 1365, 3906, 9331, 19608, 37449, 66430, 111111, 177156, 271453, 402234, 579195, 813616,
          1118481, 1508598, 2000719, 2613660, 3368421])
