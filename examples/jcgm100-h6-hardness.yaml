# A conventional scale, with a unit of the file's own.
gumcheck: 1
title: Hardness on the scale Rockwell C
document: JCGM 100:2008, H.6

units:
  Rockwell: 0.002 mm

budgets:
  hardness:
    model:
      - h [Rockwell] = 100 Rockwell - d - Δ_c - Δ_b - Δ_S
      - H [HRC] = h / 0.002 mm * 1 HRC
    quantities: {h: Hardness, H: Hardness index}
    inputs:
      d:
        label: Mean depth of five indentations
        value: 0.072 mm
        components:
          repeatability: normal(0.45 Rockwell / √5)
          display: resolution(0.1 Rockwell)
      Δ_c:
        label: Correction from the comparison with the national machine
        value: 0 Rockwell
        components:
          national: normal(0.10 Rockwell / √6)
          own: normal(0.11 Rockwell / √6)
      Δ_b:
        label: Difference between two parts of the transfer block
        value: 0 Rockwell
        components:
          variation: triangular(1.5e-2 * d / 2)
      Δ_S:
        label: Error of the national machine and of the definition
        value: 0 Rockwell
        components:
          given: normal(0.5 Rockwell)
    published:
      H.6.2:
        - c(h, d), c(h, Δ_c), c(h, Δ_b), c(h, Δ_S) = -1, -1, -1, -1
      Table H.10:
        - d = 36.0 Rockwell
        - H = (100 * 0.002 mm - 0.072 mm) / 0.002 mm = 64.0 HRC
      H.6.5:
        - >-
          u(h)^2 = 0.45^2 / 5 + 0.1^2 / 12 + 0.10^2 / 6 + 0.11^2 / 6 + (0.015 * 36.0)^2 / 24 + 0.5^2
          = 0.307 Rockwell^2
        - u(h) = 0.55 Rockwell = 0.0011 mm
        - h = 64.0 Rockwell = 0.1280 mm
        - H, u(H) = 64.0 HRC, 0.55 HRC
        - u(d.repeatability) = 0.45 / √5 = 0.20 Rockwell
        - u(Δ_b) = 0.11 Rockwell
    remarks:
      H.6.5: The last figure, 0.11, is printed as the value of (xz′)²/24. It is the root of that.
