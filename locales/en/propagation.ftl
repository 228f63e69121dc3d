# From the inputs to the results, and the figures that an expression can name.

## Correlations

not-a-correlation = this is not a correlation
not-a-correlation-help = write `r(a, b) = 0.9` or `paired(a, b)`, each as an item `- …` on a line of its own
same-input = a correlation is between two different inputs
same-input-help = make correlated components inputs of their own
wanted-correlation = a correlation coefficient from -1 to 1
correlation-takes-names = expected the name of an input or a component
exact-correlated = an exact input cannot be correlated
exact-correlated-help = give it components, or remove the correlation
only-inputs-correlated = only inputs are given correlations
only-inputs-correlated-help = those of other quantities follow from the model
paired-not-readings = this is not one set of readings
paired-not-readings-help = name a `readings` component without `method`
paired-twice = this is paired twice
paired-twice-help = list all that was read together in one `paired(…)`
paired-keywords = paired readings take no `times`, `dof` or `u_of_u`
paired-unequal = paired readings must be equal in number
paired-count = { $count } readings, mean of { $mean }
correlation-twice = this correlation is given twice
correlation-again = again here
correlation-first = first here
correlation-twice-help = keep one of them
too-many-correlated = correlated inputs have at most { $most } components in all
too-many-correlated-help = model what they share as an input of its own
impossible-correlations = these correlations cannot all hold: { $list }
impossible-correlations-help = their matrix is not positive semi-definite, so a variance could come out negative; a pair not listed has r = 0

## Results

uncertainty-too-large = the uncertainty is too large to calculate with
no-derivative = the model has no derivative by `{ $input }` at this value
no-derivative-help = the value lies at the edge of the model's domain, as 0 does for a root; restate the model or the value
too-many-results = a budget has at most { $most } results
too-many-results-help = an equation without `[unit]` is an intermediate quantity
result-too-large = the result or its uncertainty is too large to calculate with
result-too-large-help = if the effective degrees of freedom are far below one, give the coverage as `k = …`
use-simulate = use `gumcheck simulate`
second-order-correlated = the second-order terms of the GUM hold for independent inputs only
correlated-here = correlated here
second-order-too-many = this model has too many second-order terms
second-order-diverges = the model is too far from linear for a series of second order
undefined-dof = a coverage probability needs the effective degrees of freedom, and they are undefined
undefined-dof-label = both of these correlated inputs have finite degrees of freedom
undefined-dof-help = Welch–Satterthwaite holds for independent inputs. Give `k = 2`, or `paired(…)` for readings taken together

## Figures

target-takes-name = `{ $function }` takes a name
target-takes-name-help = give this an equation in the model
target-not-here = `{ $function }({ $name })` cannot be used here
target-not-here-help = a component may use the figures of an earlier budget: `expanded(U(budget.y), k = 2)`
lacks-figure = this does not have such a figure
lacks-dof = this does not have degrees of freedom
lacks-dof-help = they are undefined, since inputs with finite ones are correlated
lacks-readings = this does not have one set of readings
lacks-readings-help = name a `readings` component: `mean(x.repeatability)`
lacks-s = this does not have one standard deviation
lacks-s-help = name a `readings` or `pooled` component: `s(x.repeatability)`
lacks-half-width = this does not have one half-width
lacks-half-width-help = name a component that has bounds
lacks-expanded = this does not have an expanded uncertainty
lacks-expanded-help = a result has one, and so has an `expanded` component; for others write `2 * u(x)`
lacks-correlation = this does not have a correlation of its own
lacks-correlation-help = name its input
zero-has-no-relative = a value of zero has no relative uncertainty
undefined-sensitivity = this sensitivity coefficient is undefined
exact-has-no-correlation = an exact quantity has no correlation
## Warnings

corner-in-reach = the model of `{ $result }` has a corner or a step within reach of its inputs, so u is nearer { $found } than { $stated }
curved-in-reach = the model of `{ $result }` is not linear over the uncertainties of its inputs, so u is nearer { $found } than { $stated }
pole-in-reach = a divisor in the model of `{ $result }` can be zero within the uncertainties of its inputs
zero-by-correlation = the uncertainty of `{ $result }` is zero: the contributions of correlated inputs cancel
zero-by-correlation-help = check the correlations, and add what the inputs do not share, such as repeatability or resolution
zero-by-model = the uncertainty of `{ $result }` is zero: its uncertain inputs have no effect at these values
zero-by-model-help = check the model; a quantity that is measured twice needs two inputs
zero-by-data = the uncertainty of `{ $result }` is zero: its data show no scatter
zero-by-data-help = add the `resolution` of the readings as a component (JCGM 100 F.2.2.1)
correlated-dof = the Welch–Satterthwaite formula is for independent inputs, so ν_eff and k of `{ $result }` are approximate
correlated-dof-help = one of these has finite degrees of freedom. Correlate only the components that they share, as in `r(a.scale, b.scale)`, or compare with `gumcheck simulate`
## The report

report-dof-correlated = An input with finite degrees of freedom is correlated with another, so its term { $term } includes half of their covariance term, and the result is taken as no less than the least degrees of freedom of any term. This extends the formula of the GUM.
