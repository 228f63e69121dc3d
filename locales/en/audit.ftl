# The audit: findings, causes, consequences and method checks.

finding-should-be = should be { $exact }
finding-range =
    { $source ->
        [working] its working gives
       *[figures] the figures before it allow
    } { $low } to { $high }
finding-at = { $place }: { $text }
finding-raw = { $value } from the raw data
finding-figures = { $value } from the document's own figures
finding-working = { $value } from the working shown
finding-both = { $raw }, or { $own }
finding-between = { $low } to { $high }
finding-alike = { $count } like slips: { $title }
finding-heirs =
    { $count } { $count ->
        [one] figure
       *[other] figures
    }, in { $clauses }{ $more ->
        [0] {""}
       *[other] {" "}and { $more } more clauses
    }

name-labelled = { $symbol } ({ $label })
name-component = { $of } / { $component }
name-in-budget = { $budget }, { $clause }
name-point = point { $point }
name-at-point = { $what }, point { $point }

cause-unexplained = none of the usual slips gives this figure
cause-working = the working does not give the figure, and no one misprint in it explains that
cause-decimal-shift =
    the decimal point has slipped: the figure is { $factor } times too { $direction ->
        [large] large
       *[small] small
    }
cause-prefix =
    the unit's prefix or the power of ten is wrong: the figure is { $factor } times too { $direction ->
        [large] large
       *[small] small
    }
cause-sign = the size is right and the sign is not
cause-cut = { $right } was cut off, not rounded
cause-cut-uncertainty = { $right } was cut down; an uncertainty may be rounded up, but cutting understates it
cause-unit = this quantity is measured in { $right }, and cannot be in { $unit }
cause-unit-ratio = this quantity is a plain number or a ratio, and cannot be in { $unit }
cause-unit-working = the working comes out in { $unit }, which is not the figure's dimension
cause-other-unit = the number is right in { $right }, but is printed in { $unit }
cause-s-for-mean = this takes s = { $size } itself; the mean of { $m } readings has s/√{ $m } = { $u }
cause-wrong-n =
    s = { $size } was divided by { $divisor }; { $m ->
        [1] a single reading has u = s
       *[other] the mean of { $m } readings has s/√{ $m } = { $u }
    }
cause-mean-for-s = this is the standard deviation of the mean; that of one reading is s = { $size }
cause-population = the sum of squares was divided by n = { $n }, not by n − 1; Bessel's formula gives s = { $size }
cause-full-width = the full width was taken for the half-width, which is { $size }
cause-halved = { $size } is the half-width already, and was halved again
cause-divisor =
    { $size } was divided by { $wrong }; { $kind ->
        [expanded] its coverage factor is
       *[other] the { $kind } distribution has the divisor
    } { $right }
cause-undivided =
    { $size } was not divided by { $kind ->
        [expanded] its coverage factor
       *[other] the divisor of the { $kind } distribution
    }, { $right }
cause-linear-sum = the terms were added as they are; independent ones combine as the root of the sum of squares
cause-in-component = in { $component }, { $slip }
cause-misprinted-operand = the working shows { $shown } where the figure needs { $meant }, which is { $figure }
cause-copied = this is the value of { $figure }

cause-misprinted-datum = the working shows { $shown } where the data have { $meant }
cause-from-other = it follows from { $figure } (in { $clause }), not from the operands shown
cause-swapped-operand = it follows if { $right } is taken as { $number }, which is { $used } in { $clause }
cause-other-method = the working gives this figure, but its method or its data are not those of the budget
cause-omitted-term = it follows if { $terms } is left out, which is not negligible
cause-once-only = this is the share of one occurrence, and there are { $times }
cause-zero = it is printed as zero, which takes { $percent } % off U
cause-first-order = the terms of second order are left out
cause-omitted-sensitivity = the sensitivity coefficient of { $term } is left out: a factor of { $factor }
cause-omitted-power = the result goes as a power of { $term }, and the factor { $factor } of its relative uncertainty is left out
cause-omitted-sensitivities = the standard uncertainties were combined without their sensitivity coefficients
cause-ignored-correlation = the inputs were combined as if independent, and they are correlated
cause-factor = k = { $wrong } is used, where the coverage factor is { $right }
cause-no-factor = the standard uncertainty was not multiplied by k = { $right }
cause-conflict = the document gives this datum twice: { $printed } in { $clause } and { $other } in { $other_clause }. The recalculation takes the second; only the authors know which is right
cause-n-for-dof = { $n } is the number of readings; their degrees of freedom are { $right }
cause-bound = the bound does not hold
cause-not-infinite = the degrees of freedom are too few to be taken as infinite
term-covariances = the covariances
term-second-order = the terms of second order

effect-none = { $count ->
        [one] it does
       *[other] they do
    } not enter the reported U
effect-absorbed = { $count ->
        [one] it enters the reported { $U }, and leaves
       *[other] they enter the reported { $U }, and leave
    } its digits alone
effect-changes = { $count ->
        [one] it changes
       *[other] they change
    } the reported { $U } from { $without } to { $printed }
effect-itself = this is the reported { $U }: { $printed } in place of { $without }
effect-would = no U is printed; carried through, { $count ->
        [one] it
       *[other] they
    } would turn { $U } from { $exact } into { $carried }

standing =
    { $standing ->
        [understated] UNDERSTATED
        [wrong_unit] WRONG UNIT
        [overstated] OVERSTATED
        [faulty] FAULTY
        [generous] holds, high
        [unprinted] not printed
       *[holds] holds
    }
verdict-on-u =
    { $statement } { $standing ->
        [understated] is UNDERSTATED by { $percent } %
        [wrong_unit] has the wrong unit
        [overstated] is overstated by { $percent } %
        [faulty] is changed by errors
        [generous] holds, and is { $percent } % high through rounding
       *[holds] holds
    }; the raw data give { $exact }
verdict-no-u = { $U } is not printed; the raw data give { $exact }
understated-help = correct the errors that lower U, and carry more digits on the way to it

coarse-up = { $calculated } is rounded up to { $printed }, beyond the usual place
coarse-up-help = that is on the safe side; two significant digits would say more
coarse-loss = every step may stand, but together they lose { $percent } % of U
coarse-loss-help = carry more digits through the steps, and round only U
coarse-loss-two-digits = give two digits where the first is 1 or 2 (JJF 1059.1 5.3.8.1), and round only U
neglected-terms = it leaves out { $terms }, which changes U by { $percent } %
neglected-terms-help = small terms may be left out; say so in the document
table-row = { $printed } is a row of the t table; the effective degrees of freedom are { $right }
table-row-help = give ν_eff itself, and name the row from which k is read
reference-value = `{ $written }` divides by the error itself, and the printed figure is relative to { $reference }; it is judged so
reference-value-help = write `{ $meant }`


assumed-unit = this figure has no unit, and is taken to be in { $unit }
large-against-limit = { $symbol } = { $U } is more than a third of the limit ±{ $limit } that it is to test
large-against-limit-help = decide with a guard band (JJF 1094), or reduce the uncertainty
finer-than-resolution = a display with a resolution of { $resolution } cannot show the reading { $reading }
finer-than-resolution-help = check the resolution, and whether these are single readings
few-dof = { $result } has { $dof } effective degrees of freedom, so k = 2 covers about { $p } %, not 95 %
few-dof-help = give `coverage: p = 95 %` to take k from the t distribution (JCGM 100 G.6)
dominant-rectangular = the rectangular component { $component } dominates { $result }, so k = 2 covers more than 95 %
dominant-rectangular-help = for 95 % a rectangular distribution has k = 1.65; `gumcheck simulate` gives the interval
too-many-digits = U is given to { $digits } significant digits
unmatched-digits = the value and its U end at different decimal places
digits-help = give U to one or two digits, and round the value to the same place (JCGM 100 7.2.6)

audit-verdict = { $verdict }
count-errors = errors
count-changing =
    change
    U
count-warnings = warn
audit-clause = Clause
audit-figure = Figure
audit-printed = Printed
audit-recomputed = Recomputed
audit-error = error
audit-warning = warning
audit-here = here
audit-help = help
audit-range = range
audit-cause = cause
audit-effect = effect
audit-heirs = inherited by
audit-more = and { $count } more
audit-printed-u = Printed U
audit-file = File
audit-total = Total
audit-unusable = cannot be used
audit-nothing-published = No figures are published in this file, so none was checked.
count-figures = figures
count-understated =
    U too
    low
audit-result = Evaluation
audit-recomputed-u = From raw data
audit-gap = Gap
audit-standing = Verdict
audit-errors = Errors, the gravest first
audit-warnings = Warnings
audit-unchecked = Not checked: taken from the document as printed
audit-remarks = Remarks of the transcriber (not computed)
audit-failing = Reported uncertainties that do not hold
audit-should-be = should be
audit-tag = [{ $code }, line { $line }]
audit-summary =
    { $figures } { $figures ->
        [one] figure
       *[other] figures
    }: { $agrees } agree, { $rounding } rounding, { $inherited } inherited, { $errors } { $errors ->
        [one] error
       *[other] errors
    }{ $unchecked ->
        [0] {""}
       *[other] ; { $unchecked } not checked
    }{ $understated ->
        [0] {""}
       *[other] ; { $understated } U UNDERSTATED
    }

# What each cause and each warning is, for like slips together and for the rules of a SARIF log.
rule-title =
    { $code ->
        [decimal_shift] a shifted decimal point
        [missing_sqrt_n] the wrong √n
        [population_sd] n for n − 1 in s
        [full_width] full width for half-width
        [wrong_divisor] the wrong divisor
        [linear_sum] terms added linearly
        [sign] the wrong sign
        [truncated] digits cut off
        [unit] the wrong unit
        [wrong_operand] a wrong operand
        [omitted_term] a term left out
        [omitted_sensitivity] a sensitivity left out
        [ignored_correlation] a correlation ignored
        [coverage_factor] the wrong coverage factor
        [conflict] two values for one datum
        [wrong_dof] n for n − 1 in ν
       *[unexplained] a wrong figure
    }
rule-description =
    { $code ->
        [decimal_shift] the figure is a power of ten too large or too small
        [missing_sqrt_n] s is not divided by the root of the number of readings that the result is a mean of
        [population_sd] the sum of squares is divided by n, and not by n − 1 as in Bessel's formula
        [full_width] the full width of an interval is confused with its half-width
        [wrong_divisor] a limit or a U is not divided by the factor of its own distribution
        [linear_sum] independent terms are added, and not combined as the root of the sum of squares
        [sign] the size is right and the sign is not
        [truncated] digits are cut off where rounding would have gone up
        [unit] the figure or its working has a unit that the quantity cannot have
        [wrong_operand] another number is used or printed in the place of the right one
        [omitted_term] a term that is not small is missing from a combination
        [omitted_sensitivity] a standard uncertainty enters without its sensitivity coefficient
        [ignored_correlation] correlated inputs are combined as if independent
        [coverage_factor] the coverage factor is missing, or is not that of the stated coverage
        [conflict] the document gives two different values for one raw datum
        [wrong_dof] the number of readings is given as their degrees of freedom
       *[unexplained] the figure follows neither from the raw data nor from the figures before it
    }
warning-title =
    { $code ->
        [understated] an understated U
        [coarse_rounding] coarse rounding
        [neglected_terms] small terms left out
        [table_row] a row of the t table as ν_eff
        [reference_value] relative to the reference value
        [assumed_unit] a figure without a unit
        [large_against_limit] U large against the limit
        [finer_than_resolution] a reading finer than the display
        [few_dof] k = 2 with few degrees of freedom
        [dominant_rectangular] a dominant rectangular component
        [too_many_digits] too many digits of U
        [unmatched_digits] unmatched last places
       *[other] the warning { $code }
    }
warning-description =
    { $code ->
        [understated] the reported U is more than 5 % low, or an error lowers it
        [coarse_rounding] rounding loses more than 5 % of U, or goes up beyond the usual place
        [neglected_terms] terms are left out that change U by at most 5 %
        [table_row] the row from which k is read is given as the effective degrees of freedom
        [reference_value] the relative uncertainty of an error is taken against the reference value
        [assumed_unit] a published figure has no unit, and is taken in that of its quantity
        [large_against_limit] U is more than a third of the limit that it is to test
        [finer_than_resolution] a reading is no multiple of the resolution
        [few_dof] with fewer than 10 effective degrees of freedom, k = 2 covers less than 95 %
        [dominant_rectangular] one rectangular component dominates, so k = 2 covers more than 95 %
        [too_many_digits] U has more than two significant digits
        [unmatched_digits] a value and its U end at different decimal places
       *[other] { $instance }
    }
rule-help = check the figure against the document. If it is transcribed correctly, correct the document there and in the figures that inherit it
warning-help = if it does not apply, list `{ $code }` under `allow` with the reason
