# Budgets: their words, and the warnings of an evaluation.

plain-on-scaled = `{ $input }` is in { $unit }, but this number has no unit, so it is not taken in { $unit }
scaled-on-plain = this is an absolute amount in { $unit }, not a part of `{ $input }`; for a relative one, multiply by `value`
unused-input = no result depends on the input `{ $input }`
unused-input-help = use it in the model, or remove it
unused-input-unit = the model's `{ $unit }` was read as a unit; for the quantity, write `2 * { $input }` or `2 g / { $input }`
lost-precision = the uncertainty of `{ $result }` is near the 16 digits to which its value is calculated
lost-precision-help = model the deviation from a nominal value instead
zero-sensitivity = first order misses the uncertainty of `{ $input }`: `{ $result }` depends on it, but the sensitivity is zero at this value
at-corner = first order misses the uncertainty of `{ $input }`: the model of `{ $result }` has a corner at this value
second-order = second-order terms take u({ $result }) from { $first } to { $second }
far-from-linear = the model of `{ $result }` is not linear over the uncertainties of its inputs
first-order-help = compare with `gumcheck simulate`, or include the second-order terms with `order: 2`

budget-point = point { $point }
budget-input = Input
budget-value = Value, method
budget-share =
    Share
    of u_c²
budget-exact = exact
budget-dropped = dropped
budget-undefined = undefined
budget-covariance = covariance
budget-second-order = second order
budget-correlations = Correlations of the results
budget-first-order = first order alone: { $u }
shape-normal = normal
shape-student = t
shape-rectangular = rectangular
shape-triangular = triangular
shape-arcsine = arcsine
shape-two-point = two-point
shape-trapezoidal = trapezoidal
basis-readings = readings
basis-range = range
basis-pooled = pooled
basis-fit = least squares
basis-resolution = resolution
basis-negligible = negligible
