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
input-without-value-help = add `value:`. Only an input with one set of `readings` takes their mean for its value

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
too-few-readings-help = add the other readings; or give `value`, and an s known from before as `normal(s, dof = …)`
no-such-method = there is no such method
range-count = the range method is for 2 to 9 readings, not { $count }
range-count-help = leave `method` out, for Bessel's formula
needs-groups = the s of each group, and `n`, its two or more readings
needs-fit = the name of a line under `fits`
scatter-keywords = `scatter` has the degrees of freedom of its line, and takes only `mean_of`
