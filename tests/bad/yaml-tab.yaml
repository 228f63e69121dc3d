gumcheck: 1
budgets:
  main:
    model: y [mm] = x
    inputs:
	x: 1 mm
