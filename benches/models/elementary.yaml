# A made-up model that spends its time in elementary functions: exp, ln, cos and a power.
gumcheck: 1
budgets:
  elementary:
    model: y [1] = exp(-a) * ln(b) * cos(c) * d^1.7
    inputs:
      a: {value: 0.5, components: {a: normal(0.01)}}
      b: {value: 20, components: {a: rectangular(0.5)}}
      c: {value: 0.6, components: {a: normal(0.02)}}
      d: {value: 3, components: {a: rectangular(0.06)}}
