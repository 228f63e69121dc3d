# Faults of published statements.

statement-no-figure = this working leads to no figure
statement-no-figure-label = nothing follows this
statement-no-figure-help = end the statement with the number that the document prints: `… = 0.029 mm`
statement-too-large = this is too large to calculate with
statement-no-point = there is no such point: this budget has { $count }
statement-no-point-help = points count from 1: write `@ 2`, `@ 1-3` or `@ all`
statement-two-ways = a statement has several targets or several points, but not both
statement-two-ways-help = give each row of the table, or each of its columns, a statement of its own
statement-cells = the figures do not match the targets or the points: { $found } for { $wanted }
statement-cells-help = write `U(y) @ all = 0.12, 0.15 mm` or `row(y, x) = u, c, c·u, ν`, with `-` for an empty cell
statement-stray-k = `(k = …)` belongs after a U, or after a value with `±`
statement-formula-unit = this formula comes out in { $found }, and its target is in { $wanted }
statement-formula-unit-help = divide each quantity by the unit that the formula takes it in: `(0.05 + 0.5 * L / 1 m) µm`
statement-not-input = this is not an input, nor the u, s, U or half-width of a component
statement-not-input-help = name what this file takes from the document: `x`, `u(x.a)` or `s(x.a) @ 2`
