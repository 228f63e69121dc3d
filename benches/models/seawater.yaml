# The model of specs/seawater-conductivity.yaml alone: that file has a second budget, which would be timed too.
gumcheck: 1
functions:
  a(R): 0.0080 - 0.1692 * R^0.5 + 25.3851 * R + 14.0941 * R^1.5 - 7.0261 * R^2 + 2.7081 * R^2.5
  b(R): 0.0005 - 0.0056 * R^0.5 - 0.0066 * R - 0.0375 * R^1.5 + 0.0636 * R^2 - 0.0144 * R^2.5
  salinity(R, t): a(R) + (t - 15) / (1 + 0.0162 * (t - 15)) * b(R)
  ratio(t): 0.6766097 + 2.00564e-2 * t + 1.104259e-4 * t^2 - 6.9698e-7 * t^3 + 1.0031e-9 * t^4
budgets:
  conductivity:
    model:
      - t_68 = 1.00024 * t / 1 °C
      - R_t = solve(salinity(R_t, t_68) - S, 0.01, 2)
      - ΔC [mS/cm] = C_M - R_t * ratio(t_68) * 42.914 mS/cm
    inputs:
      C_M:
        components:
          repeatability: readings([49.792, 49.803, 49.770, 49.821, 49.775, 49.817] mS/cm)
          display: resolution(0.001 mS/cm)
      S: {value: 36.409, components: {salinometer: rectangular(0.01)}}
      t: {value: 20 °C, components: {bath: normal(0.025 °C)}}
