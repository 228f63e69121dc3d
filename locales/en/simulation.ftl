# Monte Carlo: its warnings and its table.

correlation-not-reached = r({ $a }, { $b }) is stated as { $stated }, but the trials have { $reached }
correlation-not-reached-help = distributions of unlike shape cannot be correlated so closely; model what they share as an input of its own
outside-domain = { $result } has no value in { $count } of { $trials } trials ({ $percent } %), which lie outside the model's domain
outside-domain-help = the figures are those of the other trials; check the inputs' distributions against any root, logarithm, table or `solve`
no-variance =
    { $component } is drawn from t with ν = { $dof }, which has no variance{ $mean ->
        [no] {" "}and no mean
       *[yes] {""}
    }, so the simulated u of { $result } does not settle
unstable-variance = a few extreme trials make up much of the variance of { $result }, so its simulated mean and u may not settle
interval-holds-help = use the coverage intervals, which hold all the same
heavy-tails = { $component } is drawn from t with ν = { $dof }, whose variance lies partly in draws too rare for { $trials } trials, so the simulated u of { $result } is likely to be about { $shortfall } too low
not-converged =
    the adaptive run stopped at its limit of { $trials } trials, with { $figure ->
        [moments] the mean and u
        [symmetric] the ends of the symmetric interval
       *[shortest] the ends of the shortest interval
    } of { $result } good only to ±{ $error }, against δ = { $tolerance }
undecided = after { $trials } trials the ends of the interval of { $result } are good only to ±{ $error }, which is too coarse to validate the GUM interval
undecided-help = JCGM 101 8.2 asks for δ/5: that takes about { $needed } trials, or fewer `--digits`
no-trials = `{ $result }` has no value, or one too large to calculate with, in the trials
no-trials-help = the inputs' distributions reach far outside the model's domain; check their sizes
too-many-trials = trials times results may be at most { $limit }
too-many-trials-help = ask for fewer trials
too-many-to-draw = at most { $limit } correlated occurrences of components can be drawn
simulation-stopped = the simulation was stopped
not-converged-help = ask for fewer `--digits`, or give `--trials`
few-trials = { $trials } trials are too few for the coverage interval of { $result }
few-trials-help = JCGM 101 7.2.2 advises 10⁴/(1 − p) or more

simulation-run =
    { $trials } trials{ $adaptive ->
        [yes] {" "}(adaptive)
       *[no] {""}
    }, seed { $seed }
simulation-first-order = First order
simulation-second-order = Second order
simulation-monte-carlo = Monte Carlo
simulation-estimate = estimate
simulation-symmetric = { $p } % symmetric
simulation-shortest = { $p } % shortest
simulation-validated = The GUM interval is validated: its ends are off by { $low } and { $high }, within δ = { $tolerance } (JCGM 101, clause 8).
simulation-not-validated = The GUM interval is NOT validated: its ends are off by { $low } and { $high }, against δ = { $tolerance } (JCGM 101, clause 8).
simulation-undecided = There are too few trials to tell whether the GUM interval is valid: its ends are off by { $low } and { $high }, against δ = { $tolerance }, but the simulated ends are not yet good to δ/5 (JCGM 101, 8.2).
simulation-legend = █ within the symmetric interval, ░ outside it
simulation-undecided-short = too few trials

## Published figures from Monte Carlo

simulated-not-here = a figure from Monte Carlo can only be named on the left of a published statement
simulated-not-here-help = write it as in `mc_u(y) = 0.0754 mg`; in a working, write the number that the document prints
simulated-not-result = only a result of this budget has figures from Monte Carlo
simulated-not-result-help = an equation defines a result if it has a unit, as in `y [mg] = …`
simulated-working = a figure from Monte Carlo has no working
simulated-working-help = give the printed number alone
simulated-unsettled = { $target } is not judged, since the trials do not settle on a value for it
simulated-unsettled-help = `gumcheck simulate` says why
cause-simulated = this is not what { $trials } trials give, and two runs would differ by no more than { $margin }
