# Type B components.

needs-beta = `beta`, the ratio of its top to its base
needs-k-or-p = either `k` or `p`
needs-k-or-p-help = write `expanded(U, k = 2)` or `expanded(U, p = 95 %)`
needs-reason = the reason, in quotes
needs-reason-help = write `negligible("read at the same moment")`
wanted-ratio = a ratio from 0 to 1

shape-curvilinear = curvilinear trapezoidal
shape-exponential = exponential
shape-lognormal = lognormal
shape-poisson = Poisson

needs-d = `d`, by how much its half-width may be off
d-exceeds-half-width = `d` is larger than the half-width
d-help = limits of ±0.1 V that were rounded to one digit are `curvilinear(0.1 V, d = 0.05 V)`
needs-both-limits = both `above` and `below`
needs-both-limits-help = give the distance from the value to each limit, as in `rectangular(above = 0.4 mm, below = 0 mm)`
needs-dof-above-two = `dof` above 2, for t to have a standard deviation
needs-dof-above-two-help = for t that is scaled by u, as a certificate's is, write `normal(u, dof = …)`
needs-positive-value = an input whose value is above zero
needs-positive-value-help = the value is the expectation of the distribution; for a factor, give `value: 1`
not-a-count = a Poisson distribution is that of a count, which has no unit
not-a-count-help = make the count an input of its own, and divide by the time or the volume in the model
negative-count = a count cannot be negative
negative-count-help = make the gross count and the background an input each, and subtract in the model
zero-count = a count of zero gives u = 0, though its expectation need not be zero
zero-count-help = JCGM 101 6.4.11 gives it the expectation 1 and u = 1: write `value: 1` and `exponential(value)`

## k from the distribution

convolution-correlated = k cannot be taken from the distribution, since { $name } is correlated and not normal
convolution-second-order = k from the distribution is that of the linearised model, so it does not go with second-order terms
convolution-tails = the tails of this distribution are too long for k to be taken from it
convolution-help = leave out `from = distribution`, and take the interval from `gumcheck simulate`
convolution-dof = k from the distribution takes no account of the degrees of freedom of { $name }, and may be too small
convolution-dof-help = for limits that are themselves in doubt, write `rectangular(a, u_of_u = …)`; or leave out `from = distribution`
coverage-from = `from` can only be `distribution`, and goes with a probability
coverage-from-help = write `p = 95 %, from = distribution`

## In the appendix

report-factor-convolved = For the coverage probability { $p }, convolving the distributions of the components (JCGM 100, G.1.4) gives { $k }. The expanded uncertainty of { $symbol } is
report-shaped = Type B evaluation. The distribution is taken as { $shape }, with the standard deviation { $size }.
report-poisson = Type B evaluation. The count { $count } is taken to follow a Poisson distribution, whose variance equals its expectation.
report-curvilinear = Type B evaluation. The half-width is { $size }, and is itself known only to within { $d }, so the distribution is a curvilinear trapezoid (JCGM 101, 6.4.3).
report-uneven = Type B evaluation. The limits lie { $above } above the estimate and { $below } below it, and the distribution between them is taken as { $shape }.
