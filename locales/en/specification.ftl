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

## Keys and values
shape-unexpected = expected { $wanted }, found { $found }
wide-colon-help = `：` is a full-width colon; after a key, type `:` and a space
tight-colon-help = put a space after the colon of a key
shape-map-help = a colon and a space make YAML see a key; if the colon belongs to the text, put it in quotes
shape-list-help = if this is text that starts with `[`, put it in quotes
shape-dash-help = leave out the `-` before each key
shape-empty-help = give it a value, or remove the key
comma-in-braces = inside `{"{"}…{"}"}` YAML ends a value at the first comma
comma-in-braces-help = put the whole value in quotes, or give each key a line of its own
key-unknown = unknown key `{ $key }`
key-missing = the key `{ $key }` is missing
key-missing-label = among these keys
key-missing-help = add `{ $key }:` at this indentation
word-unknown = `{ $word }` is not a choice here
wanted-word = a word
wanted-text = text
wanted-equation = an equation
wanted-statement = a statement
wanted-unit = a unit
wanted-expression = an expression
wanted-true-or-false = `true` or `false`
wanted-measurand = `name [unit]`
wanted-whole = a whole number
whole-out-of-range = expected a whole number from { $least } to { $greatest }
wanted-coverage = `k = 2` or `p = 95 %`
coverage-shape = the coverage is a factor or a probability
coverage-shape-help = write `k = 2` or `p = 95 %`
no-budget = this specification has no budget
no-budget-help = add `budgets:`; `gumcheck init` writes a file to start from
no-version = this is not a gumcheck specification: it has no `gumcheck` key
no-version-help = a specification starts with `gumcheck: 1`; `gumcheck init` writes a file to start from
wanted-version = the format version, `1`
version-unknown = format version `{ $version }` is not known
version-unknown-help = this gumcheck reads `gumcheck: 1`; a later version needs a newer gumcheck
allow-unknown = no warning has the code `{ $code }`
allow-no-reason = a warning is silenced only with a reason
allow-no-reason-help = say why it does not apply

## Expressions and definitions
list-for-value = expected one value, found a list
list-for-value-help = `mean(…)` makes one value of a list
value-for-list = expected a list, found one value
value-for-list-help = a list has square brackets, and its unit after them: `[1.2, 1.3] mg`
expansion-too-deep = with its functions written out, this passes the limit of { $limit } levels
text-in-arithmetic = text cannot be calculated with
too-large = this is too large to calculate with
too-many-nodes = the calculation passes the limit of { $limit } nodes
too-many-operations = written out, the calculation passes the limit of { $limit } operations
too-much-work-help = use fewer points or nested calls, or split the file
name-undefined = `{ $name }` is not defined
name-is-function-help = `{ $name }` is a function; give it an argument: `{ $name }(…)`
name-undefined-help = declare it under `inputs` or `constants`, or define it by an equation
name-is-unit-help = declare it under `inputs` or `constants`. If the unit is meant, it must follow a number: `1 { $name }`
item-unit-twice = this item has a unit, and so has its list
item-unit-twice-help = write the unit once, after the list
items-differ = the items of a list differ
check-values-help = check the values that go into it
lists-differ = lists of { $first } and { $second } items cannot be taken item by item
lists-differ-help = give both the same number of items
division-by-zero = division by zero
power-undefined = this power has no value, or is too large
added-differ = different dimensions cannot be added
compared-differ = different dimensions cannot be compared
atan2-differ = the arguments of `atan2` differ
power-varies = { $dimension } cannot be raised to a power that varies
power-of-dimension = { $dimension } cannot be raised to { $power }
call-usage = write `{ $call }`
call-count = the number of arguments of `{ $name }` is { $wanted }, not { $found }
call-keyword = `{ $name }` has no argument `{ $keyword }`
solve-inside = `solve` must be the whole right side of a model equation
solve-inside-help = write `R = solve(f(R) - S, 0.1, 2)` as an equation of its own, and use `R` here
function-undefined = `{ $name }` has no finite value at { $at }
list-too-short = `{ $name }` needs at least { $least } in its list, not { $found }
function-repeated = there is a function `{ $name }` already
function-repeated-help = choose another name
parameter-repeated = two parameters have this name
table-rows-differ = the rows of a table differ
table-no-step = a row with several values needs the table's `step`
table-no-step-help = add `step:`, the argument's change from one value to the next
table-order = the arguments of a table must keep rising, or keep falling
table-order-label = out of order
table-order-help = sort the rows, and give each argument once
table-short = a table needs at least two rows
table-argument-differs = this is not what the table is looked up by
table-outside = { $value } is outside the table `{ $table }`
table-outside-help = the table runs from { $low } to { $high }
calls-too-deep = functions call functions deeper than the limit of { $limit }
calls-too-deep-help = write the inner ones out
in-this-call = in this call
function-unknown = there is no function `{ $name }`
function-is-quantity-help = a name followed by `(` is a function; to multiply, write `{ $name } * (…)`
function-log-help = write `ln` for the natural logarithm and `log10` for the common one
function-unknown-help = define it under `functions` or `tables`
cycle = definitions go round in a cycle: { $names }
cycle-help = nothing can be defined by itself; for an implicit equation, write `y = solve(residual, low, high)`
residual-undefined = undefined
sides-differ = the two sides of the equation differ
bounds-differ = the bounds differ
solve-no-unknown = `{ $name }` does not occur in its equation
solve-no-unknown-help = write the residual as a formula in `{ $name }`
solve-several-roots = `{ $name }` has more than one root between these bounds
solve-several-roots-help = narrow the bounds to the root that is meant
solve-no-root-help = the residual is { $low } at one and { $high } at the other; it must pass through zero
solve-no-root = `{ $name }` has no root between these bounds

## Names in a budget, and its model
value-uses-input = the value of an input cannot use another input
value-uses-input-help = write the relation as an equation of the model, so that the uncertainty follows it
component-as-value = a component has no value
component-as-value-help = its uncertainty is `u({ $name })`
fit-as-value = a fitted curve has no one value
fit-as-value-help = use `{ $name }(x)`, `{ $name }.slope` or `{ $name }.intercept`
model-empty = the model has no equation
quantity-undefined = no equation defines `{ $name }`
model-empty-help = add `model:`, or write the budget as a table of `sources`
rounded-down = rounding lowers U({ $name }) by { $loss } %, from { $exact } to { $rounded }
rounded-down-help = keep two digits with `digits: 2`, or round up with `mode: up`

## Readings in other files
data-wanted-path = the path of a file
data-outside = a file of data must lie in the specification's folder, or below it
data-outside-help = copy it there, and give its path from there, as in `readings/run-1.csv`
data-too-many = a file takes at most { $limit } lists from other files
data-too-long = a file takes at most { $limit } readings from other files
data-is-constant = `{ $name }` is a constant already
data-missing = there is no file `{ $file }`
data-missing-help = the path starts from the folder of the specification
data-not-supplied = the file `{ $file }` was not supplied
data-not-supplied-help = supply it with the specification; a program calls `Specification::parse_with_files`
data-denied = the file `{ $file }` may not be read
data-denied-help = check its permissions. A link that leads out of the specification's folder is not followed
data-unreadable = the file `{ $file }` cannot be read
data-fault = `{ $file }`: { $fault }
data-where = the readings are given by `column` or by `cells`
data-where-help = write `column:` with the heading, or `cells: B2:B11`
data-which-sheet = it is not clear which sheet these cells are on
data-which-sheet-help = add `sheet:` with one of: { $sheets }
data-no-sheet = there is no sheet `{ $sheet }`
data-no-heading = `{ $file }` has no heading `{ $heading }`
data-two-headings = `{ $file }` has the heading `{ $heading }` more than once
data-two-headings-help = add `sheet`, or give the `cells`
data-range = this is no range of cells
data-range-help = write its first and its last cell: `B2:B11`
data-empty-column = `{ $file }` has nothing below the heading in { $cell }
data-empty-cell = the cell { $cell } of `{ $file }` is empty
data-gap = the cell { $cell } of `{ $file }` is empty, and more follows below it
data-summary = the cell { $cell } of `{ $file }` looks like a summary of the readings above it
data-cells-help = if the readings end there, give their `cells`, as in `B2:B11`, in place of `column`
data-wide-row = the row of { $cell } in `{ $file }` has more cells than there are headings
data-commas = its commas may be decimal signs or separators
data-commas-help = save it with decimal points, or with semicolons between the cells; give each column a heading
data-not-a-number = the cell { $cell } of `{ $file }` holds `{ $text }`, which is not a number
data-ambiguous-number = `{ $text }`, in the cell { $cell } of `{ $file }`, may have a decimal sign or a thousands separator
data-ambiguous-number-help = save it with decimal points, and no thousands separators
data-unit = the cell { $cell } of `{ $file }` gives the unit { $given }, but the list is in { $unit }
data-unit-help = `unit` says what the numbers are in, and converts nothing; give all the cells one unit
data-struck = the cell { $cell } of `{ $file }` is struck out
data-hidden = the cell { $cell } of `{ $file }` is hidden
data-uncalculated = the cell { $cell } of `{ $file }` is a formula that has not been calculated
data-flaw-help = open the workbook, leave only the readings that count, plainly shown, and save it again

## What the keys of a procedure take
wanted-count-of-readings = a count
wanted-measure = a unit, `text` or `yes/no`
wanted-yes-or-no = `yes` or `no`
wanted-range = a range, such as `±2 mm` or `(5 to 40) °C`
wanted-condition = a condition, such as `x ≤ 20 mm`
wanted-rule = a decision rule

## Dimensions in a budget
point-differs = a point differs from its input
component-differs = a component differs from its input
limit-differs = the limit differs from the result
