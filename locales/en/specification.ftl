# Faults of the keys and definitions of a specification.

## Tables of sources
sources-missing = `result`, `value` and `relative` belong to a table of `sources`, and this budget has none
sources-and-model = a budget has `sources`, or else `model`, `inputs` and `fits`
sources-and-model-help = with a model, write each source as a component of an input
sources-no-result = a table of `sources` needs `result`
sources-result = the result is a name with its unit in square brackets
sources-result-help = write `result: L [mm]`, or `[1]` for a plain number; the measured value goes under `value`
sources-size = a source needs its size, given in one way
sources-size-help = give `u`, or `limit` and `divisor`, or a call under `is`
sources-no-divisor = a limit needs its divisor
sources-no-divisor-help = add `divisor: √3` for a rectangular distribution, or `divisor: 2` for a U with k = 2
sources-relative-to-what = this source is relative, but the budget has no `value`
sources-relative-help = add the measured `value`; or ask for a relative result, as in `result: w [%]`
sources-named-value = `value` is the measured value, and cannot name a source
sources-misfit = c·u of this source does not have the dimension of the result
sources-plain-help = give the number its unit, such as `{ $unit }`; if it is a part of the value, add `relative: true`
sources-c-help = give `c` with its unit, such as `{ $unit }`
sources-not-relative = c·u of a relative source must be a plain number
sources-not-relative-help = write it in %; or, if it is absolute, add `relative: false` to this source
sources-converted-twice = this c looks like the conversion to { $unit }, which is made anyway
sources-converted-twice-help = leave `c` out, or write it with its unit, as in `1000 µm/mm`
sources-bare-number = the result is in { $unit }, but this number has no unit, so it is not taken in { $unit }
sources-value = measured value
sources-source = Source
sources-method = Method
sources-report = The budget lists the sources of uncertainty with their sensitivity coefficients, which are taken as given.
sources-report-result = { $named } has the expanded uncertainty { $U } ({ $terms }).
sources-report-at-point = At the first point, { $named } has the expanded uncertainty { $U } ({ $terms }).
