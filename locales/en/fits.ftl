# Fits by least squares, and the weights of data.

fit-kind = a fit is a `line` or a `polynomial`
fit-usage = write `line(x = [1, 2, 3] V, y = [2.1, 3.9, 6.0] mA)` or `polynomial(x = …, y = …, degree = 2)`
fit-needs-data = a fit needs `x` and `y`
fit-needs-degree = a polynomial needs its `degree`
wanted-degree = a whole number from 1 to 10
fit-too-few = this fit needs { $least } or more pairs, but has { $x } values of x and { $y } of y
fit-far = the origin of `{ $name }` is so far from its data that the terms of its intercept and slope cancel, and u may be wrong
fit-far-help = give the line an `origin` near its data, or name neither coefficient under `correlations`
fit-same-x = all values of x are the same, so there is no slope
fit-degree-too-high = these values of x do not determine a curve of this degree
fit-degree-too-high-help = lower the degree, or add points at other values of x
fit-no-slope = with these uncertainties of x, the points determine no slope
fit-needs-u-y = `u_x` needs `u_y` as well
fit-needs-u-y-help = if only x is uncertain, swap x and y
fit-dof-without-u = `dof` belongs to `u_y`; without that, the residuals give the degrees of freedom
inverse-level = a level line has no inverse
inverse-ambiguous = the curve takes this value at more than one x
inverse-out-of-reach = the curve does not take this value near its data
inverse-help = check the value; or say where to look, as in `x = solve(curve(x) - y, low, high)`
inverse-in-solve = the inverse of a polynomial cannot be taken of the unknown of a `solve`
inverse-in-solve-help = restate the equation with the curve itself

## Weights

differs-from-data = this differs from the data
one-for-each = this needs one value for each datum, or one for all
list-count = length { $count }
u-of-data-scaled = this is an absolute amount, and is not in the unit of its data; for a relative one, multiply by the data
zero-u-of-data = a datum with no uncertainty would have an infinite weight
zero-weight = a weight must be above zero
weighted-twice = the data are weighted twice
weighted-twice-help = give their uncertainties if those are known, or `weights` if only their ratios are
inconsistent-data = the data scatter more than their uncertainties explain: χ² = { $found }, above the critical value { $critical } for ν = { $dof } at 95 %
inconsistent-data-help = look for an outlier or a missing effect. With `weights = 1 / u^2` in their place, the scatter gives the uncertainty, { $ratio } times as large

## Figures

lacks-figure-help = name one of its coefficients: `.slope` or `.intercept` of a line, `.a0`, `.a1`… of a polynomial
lacks-anova-help = name an `anova` component
lacks-misfit-help = name a fit, or a `weighted_mean` component
lacks-fit-help = name a curve under `fits`
lacks-chi-squared-help = χ² needs the uncertainties of the data
no-such-datum = there is no such datum
no-such-datum-help = they count from 1 to { $count }
statistic-undefined = the data show no scatter, so this is undefined

## The terminal

fit-heading = Fit `{ $name }`, { $count } points:
## The report

report-curve = The fitted curve { $symbol }
report-curve-data = A polynomial of degree { $degree } is fitted by least squares to the { $count } pairs in { $table }:
report-fit-relative = Each pair has the relative weight { $weight }.
report-fit-known = The uncertainties of the data are known, and each pair has the weight { $weight }.
report-fit-both = Both coordinates are uncertain, and each pair has the weight { $weight }.
report-fit-caption = Data, fitted values and residuals
report-fit-chart = The data with the fit { $symbol }, and their residuals
report-fit-chart-bars = The data with the fit { $symbol }, and their residuals. A bar reaches one standard uncertainty each way
report-fit-values = Here { $values }.
report-fit-s = The residuals { $residual } have the standard deviation
report-fit-chi-squared = The residuals { $residual } test those uncertainties:
report-consistent = The critical value at 95 % for { $dof } degrees of freedom is { $critical }, so the data are consistent with their uncertainties.
report-inconsistent = The critical value at 95 % for { $dof } degrees of freedom is { $critical }. The data scatter more than their uncertainties explain, and the uncertainty below does not allow for that.
report-fit-orthogonal = These coefficients are correlated. For the propagation the same curve is written with uncorrelated parameters, as in JCGM 100 H.3.5:
report-orthogonal-parameter = Uncorrelated parameter of the fit, of degree { $degree }
report-parameter-known = The uncertainties of the data are propagated through the least-squares fit.
report-scatter-weight = That is for the weight 1, and the result has the weight { $weight }.
