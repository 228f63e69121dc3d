gumcheck: 1
title: Appendix C: thermometer
budgets:
  main:
    model: y = 1
