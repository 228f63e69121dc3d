# The audit: findings, causes, consequences and method checks.

finding = { $statement } (in { $clause })
finding-should-be = should be { $exact }
finding-stands = recomputed: { $exact }
finding-range =
    { $source ->
        [working] its working gives
       *[figures] the figures before it allow
    } { $low } to { $high }
finding-only =
    { $source ->
        [working] its working rounds to
       *[figures] rounding allows only
    } { $high }
finding-either =
    { $source ->
        [working] its working rounds to
       *[figures] rounding allows only
    } { $low } or, rounded up, { $high }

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
cause-table-row = { $printed } is the row of the t table below { $right }, not the degrees of freedom themselves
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
cause-from-other = it follows from { $figure } (in { $clause }), not from the operands shown
cause-copied = this is the value of { $figure }
cause-swapped-operand = it follows if { $used } is put in for { $right }

consequence-none = it does not reach the reported U
consequence-absorbed = it enters the reported { $U }, but does not change its digits
consequence-changes =
    { $role ->
        [itself] this is the reported { $U }: { $printed } in place of { $without }
       *[upstream] it reaches the reported { $U }, and turns { $without } into { $printed }
    }{ $understated ->
        [yes] , which is understated
       *[no] {""}
    }
consequence-would = no U is printed; carried through, it would turn { $U } from { $exact } into { $carried }

standing-sound = holds
standing-understated = UNDERSTATED by { $percent } %
standing-overstated = overstated by { $percent } %
standing-unit = wrong unit
standing-unprinted = not printed

assumed-unit = this figure has no unit, and is taken to be in { $unit }
large-against-limit = U = { $U } is more than a third of the limit ±{ $limit } that it is to test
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
count-agrees = agree
count-rounding = round
count-inherited = inherit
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
audit-heir = { $statement } (line { $line })
audit-more = and { $count } more
audit-result = Result
audit-printed-u = Printed U
audit-recomputed-u = Recomputed U
audit-remarks = Remarks by the author of the file (not computed)
audit-file = File
audit-total = Total
audit-unusable = cannot be used
audit-nothing-published = No figures are published in this file, so none was checked.
audit-summary =
    { $figures } { $figures ->
        [one] figure
       *[other] figures
    }: { $agrees } agree, { $rounding } rounding, { $inherited } inherited, { $errors } { $errors ->
        [one] error
       *[other] errors
    }
