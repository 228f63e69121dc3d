# Inputs and the calls that declare their components.

point-not-input = `{ $name }` is not an input
point-not-component = `{ $name }` is not a component
happens-at-point = this happens at point { $point }
too-many-points = a budget has at most { $most } points
name-is-constant = `{ $name }` is a constant already
name-is-defined = `{ $name }` is defined in this budget already
one-definition-help = give each quantity one definition: a constant, an input or an equation
exact-loses = as an exact input, this would lose its uncertainty
exact-loses-help = use it in the model, where it brings its components along; or give this input components
input-without-value = `{ $name }` has no value

no-distribution = a component names its distribution
no-distribution-help = write `normal(u)` for a standard uncertainty, or `rectangular(a)` for a limit ±a
unknown-distribution = there is no distribution `{ $name }`
write-call = write `{ $call }`
no-first-argument = the first argument is missing
call-needs = `{ $call }` needs { $what }
unnamed-argument = this argument needs its name
unknown-keyword = unknown argument `{ $name }`
keyword-twice = `{ $name }` is given twice
not-given-here = this cannot be given here
dof-twice = `dof` and `u_of_u` say the same thing
give-one = give one of them
too-many-times = `times` is at most { $most }
relative-size-help = for a relative uncertainty, multiply by the value: `{ $size } * value`
negative-size = an uncertainty or a half-width cannot be negative
negative-size-help = leave out the sign, or take `abs(…)`

out-of-range = expected { $wanted }, found { $found }
wanted-coverage-factor = a coverage factor above 0
wanted-probability = a probability between 0 and 100 %
wanted-probability-help = write it with its sign: `p = 95 %`
wanted-count = a whole number, 1 or more
wanted-dof = degrees of freedom of 0.1 or more
wanted-reliability = a relative uncertainty above 0 and up to 100 %

## Type A

too-few-readings = a standard deviation needs at least two readings
no-reading = no reading
one-reading = one reading
no-such-method = there is no such method
scatter-keywords = `scatter` has the degrees of freedom of its line, and takes only `mean_of`
input-without-value-help = add `value:`. Only an input with one `readings`, `anova` or `weighted_mean` takes the mean for its value
too-few-readings-help = add the other readings; or give `value`, and an s known from before as `pooled(s, dof = …)`
needs-groups = the s of each group, and `n`, its two or more readings, or `dof`
needs-groups-help = write `pooled(25 mg, dof = 50)`, `pooled([25, 31] mg, n = [10, 6])`, or a list of readings for each group. For an s that is taken as exactly known, write `normal(s / sqrt(3))`
needs-series = a list of readings for each group; or the groups' means, with `s` and `n`
needs-series-help = write `anova([1.1, 1.2] V, [1.4, 1.3] V)` or `anova([1.15, 1.35] V, s = [71, 71] mV, n = 2)`
series-count-themselves = lists of readings give their own `n` and `s`
series-size = the size of a group is a whole number, 2 or more
no-such-effect = a difference between the groups is `accepted` or `rejected`
effect-found = the groups differ: F = { $found } is above the critical value { $critical } at 95 %
effect-found-help = rejecting the effect may understate the uncertainty (JCGM 100 H.5.2.5); leave `effect` out to accept it
needs-weights = `u`, the uncertainty of each value, or `weights`
needs-fit = the name of a curve under `fits`
needs-weight = `weight`, since its fit is weighted
needs-weight-help = give the weight that this reading would have among the data: for `weights = 1 / y^2`, write `weight = 1 / value^2`
scatter-unweighted = this fit has no weights
scatter-known = the data of this fit have known uncertainties, so its scatter is not used
scatter-known-help = give the reading its own uncertainty: `normal(u)`
basis-anova = ANOVA
basis-weighted-mean = weighted mean
## The report

report-known-s = Type A evaluation, from the experimental standard deviation { $s } that was found earlier.
report-pooled-series = Type A evaluation, from the { $groups } series of readings in { $table }.
report-series-caption = The series of readings
report-anova = Type A evaluation, by analysis of variance (JCGM 100 H.5) of the { $groups } groups of readings in { $table }.
report-anova-within = The scatter within the groups gives, for one reading,
report-anova-among = The scatter of their means, each of { $size } readings, gives
report-anova-ratio = The two are compared by
report-anova-significant = The critical value at 95 % for { $above } and { $below } degrees of freedom is { $critical }, so the groups differ significantly.
report-anova-insignificant = The critical value at 95 % for { $above } and { $below } degrees of freedom is { $critical }, so the groups do not differ significantly.
report-anova-accepted = An effect between the groups is allowed for; its standard deviation is { $between }. So the groups' means are taken as the observations. Their mean is { $mean }, and their experimental standard deviation is { $s }.
report-anova-rejected = No effect between the groups is allowed for, so the two are pooled:
report-anova-all = The result is the mean of all { $count } readings, { $mean }.
report-weighted-mean = The estimate is the mean of the { $count } values in { $table }, with the weights { $weight }.
report-weighted-caption = Values and their residuals
report-weighted-value = The weighted mean is
report-weighted-u = The standard uncertainty of the weighted mean is
