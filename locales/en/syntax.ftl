# Faults of YAML and of expressions.

## Expressions
wanted-expression-like = an expression, such as `2 * x` or `25 °C`
wanted-equation-like = an equation, such as `y [mm] = a - b`
wanted-definition-like = a definition, such as `r(a, b) = 0.9`
wanted-signature-like = a function with its parameters, such as `f(a, b)`
wanted-statement-like = a statement, such as `u(x) = 0.05 / sqrt(3) = 0.029 mm`
wanted-mention-like = a figure, such as `x`, `u(x.a)` or `s(x.a) @ 2`
angle-parts = in an angle, minutes and seconds are below 60, and only the last part has decimals
bad-name = `{ $name }` cannot be a name
bad-name-help = a name has letters, digits and `_`, and starts with a letter; other words go in `label` or `title`
expression-too-long = this expression is longer than the limit of { $limit } bytes
expression-too-long-help = split it into several
nested-too-deep = this is nested deeper than the limit of { $limit } levels
nested-too-deep-help = name the inner parts in equations of their own
number-out-of-range = this number is too long, too large or too small
number-out-of-range-help = a number has at most 38 digits, and a size between 1e-307 and 1e308
loose-divisor = it is not clear whether the power of ten divides too
loose-divisor-help = bracket the divisor: `({ $divisor })`
power-of-power = a power of a power needs brackets
write-wanted = write { $wanted }
expression-empty = this is empty
expression-incomplete = this is not complete
operand-missing = an operand is missing at the end
bracket-open = this bracket is never closed
bracket-open-help = close it. Inside `{"{"}…{"}"}` or `[…]` YAML ends a value at a comma: put such a value in quotes
bracket-stray = this bracket closes nothing
bracket-stray-help = remove it, or add the one that opens it
full-width-character = this is a full-width character
half-width-help = type digits, letters and the decimal point in half-width (ASCII) form
operator-missing = an operator is missing here
operator-missing-help = write a product with `*`, as in `2 * x`. A unit follows a number and has no space inside
character-unexpected = `{ $character }` is not expected here
comma-in-number = a comma stands inside a number
comma-in-number-help = write the decimal comma as a point, `0.5`, and leave out thousands separators

## Notations of documents
plus-minus = `±` is not an operator, however it is typed
concise-uncertainty = an uncertainty cannot be given in brackets here
range-for-value = a range stands where one value is expected
lookalike-plus-minus = this looks like a value with its limits, but is calculated as arithmetic
lookalike-plus-minus-help = give the estimate as `value`, and the ± part as a component: `rectangular(a)` for a limit, `normal(u)` for a standard uncertainty
lookalike-range = this looks like a range, but is calculated as a subtraction
lookalike-range-help = give the middle of a range as `value`, and its half-width as `rectangular(a)`; to subtract, write ` - ` with spaces
lookalike-per-hundred = this is read as part of the divisor's unit, and not as a second division
lookalike-per-hundred-help = write `x / (5 mg/100mL)` to divide by one quantity, or `x / 5 mg / 100 mL` to divide by two
lookalike-power = this looks like a power of ten that has lost its raised type, but is calculated as a subtraction
lookalike-power-help = write `2.3e-4` or `2.3×10^-4`; to subtract, write ` - ` with spaces

## YAML
yaml-nothing = nothing
yaml-scalar = a single value
yaml-list = a list
yaml-map = keys with values
yaml-tag = a YAML tag has no meaning here
yaml-tag-help = remove the word that starts with `!`, or put the value in quotes
yaml-alias-inside = this alias stands inside what it refers to
yaml-too-large = with its aliases written out, the file passes the limit of { $nodes } values and signs, or { $size } MiB
yaml-second-document = a second YAML document starts here
yaml-second-document-help = remove the `---` above it, or move it to a file of its own
yaml-key-shape = a key must be a name, but this is { $found }
yaml-key-shape-help = if this is text that starts with a bracket, put it in quotes
yaml-repeated-key = the key `{ $key }` is repeated
yaml-repeated-again = again here
yaml-repeated-first = first here
yaml-repeated-key-help = rename one of them, or join their contents
yaml-invalid = this is not valid YAML{ $detail }
yaml-tab = this line is indented with a tab
yaml-wide-space = this line is indented with a full-width or no-break space
yaml-invalid-help = keys of one level start in the same column, and each is followed by a colon and a space
yaml-fence = this is the fence of a Markdown code block
yaml-fence-help = remove this line, and the one that closes it
yaml-indent-help = indent with ordinary spaces
yaml-wide-colon = this is a full-width colon
yaml-colon-help = after a key, type `:` and a space
yaml-colon-tight = a space is missing after this colon
yaml-quote-help = put the whole value in quotes: "…"
yaml-reserved-start = YAML does not let a value start with `{ $first }`
yaml-leading-bracket = YAML takes a value that starts with `[` for a list of its own
yaml-braces-help = inside `{"{"}…{"}"}`, put a value that holds a comma or a bracket in quotes, or give each key a line
yaml-braces = inside `{"{"}…{"}"}` YAML ends a value at the first comma or square bracket
yaml-colon-in-value = a colon inside a value makes YAML look for another key
