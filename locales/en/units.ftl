# Faults and doubts about units, dimensions and scales.

## Dimensions
dimension-none = plain number
dimension-mass = mass
dimension-length = length
dimension-time = time
dimension-current = current
dimension-temperature = temperature
dimension-amount = amount
dimension-luminous-intensity = luminous intensity
dimension-area = area
dimension-volume = volume
dimension-density = density
dimension-speed = speed
dimension-acceleration = acceleration
dimension-frequency = frequency
dimension-force = force
dimension-pressure = pressure
dimension-energy = energy
dimension-power = power
dimension-charge = charge
dimension-voltage = voltage
dimension-resistance = resistance
dimension-conductance = conductance
dimension-conductivity = conductivity
dimension-in-unit = { $dimension } ({ $unit })
dimensions-differ = { $what }: { $first } and { $second }
dimension-help = check the units of both
dimension-plain-help = give the plain number its unit, or divide the quantity by one: `t / 1 °C`
dimension-own-help = no factor converts between these scales; put a conversion table under `tables`
dimension-level-help = a level is a logarithm. Convert it with `power_ratio(L - 0 dBm) * 1 mW`, and back with `db_power(P / 1 mW)`
not-plain = expected a plain number, found { $dimension }
not-plain-label = in { $unit }
not-plain-help = an empirical formula takes plain numbers: divide by the unit, as in `x / 1 { $unit }`

## Symbols
unit-unknown = `{ $unit }` is not a unit
unit-unknown-label = read as a unit
unit-set-off = if `{ $name }` is a quantity, set it off with spaces: `… { $operator } { $name }`
unit-multiply = if `{ $name }` is a quantity, multiply with `*`: `2 * { $name }`
unit-unknown-help = { $product }. If it is a unit, declare it under `units`
unit-near-help = did you mean `{ $near }`? Or, { $product }. Other units are declared under `units`
unit-ideograph-help = write a unit by its symbol, such as `mm`, or declare it under `units`; { $product }. If `°` or `µ` was typed here, the file is in another code page than GB18030: save it as UTF-8
unit-malformed-help = write units like `µS/cm`, `kg·m^-3` or `/K`, and `1` for a plain number
unit-ambiguous = `{ $unit }` can be read in two ways
unit-ambiguous-help = bracket the divisor, as in `W/(m·K)`; or, to multiply by a quantity, put spaces around `*`
unit-swallows-help = `{ $unit }` was read as a unit. If `{ $name }` is the quantity, put an operator with spaces before it: `2 * { $name }`, `2 g / { $name }`
unit-or-quantity = `{ $name }` is both a unit and a quantity here
unit-or-quantity-help = for the quantity, set it off with spaces: `2 * { $name }`, `2 g / { $name }`. For the unit, rename the quantity
unit-or-quantity-spell-help = for the quantity, set it off with spaces: `2 * { $name }`, `2 g / { $name }`. For the unit, write `{ $word }`
unit-refused = no one factor converts `{ $unit }`
unit-gauge = a gauge pressure counts from the atmosphere: write it in `psi` or `kPa`, and add the atmospheric pressure in the model where it is needed
unit-several-sizes = it has several definitions: declare the one that is meant under `units`, as in `gal: 3.785411784 L`
unit-newton-metre = write `N·m` or `N*m` for the newton metre, and `nm` for the nanometre
unit-neper = give the level in dB: 1 Np is `db_amplitude(exp(1))`
unit-level = `{ $unit }` is a logarithm, and cannot be part of another unit
unit-level-help = write a change of level in dB, as in `dB/K`; give a density such as { $unit }/Hz as the level in 1 Hz
units-too-many = a file declares at most { $limit } units
units-symbol = `{ $symbol }` cannot be the symbol of a unit
units-symbol-help = a symbol is one word, or letters after `%` or `°`
units-definition = a unit is declared as a positive amount of other units, or as `new`
units-definition-help = write `keg: 50 L`, or `NTU: new` for a unit that no other can express. A scale with an offset needs a function

## Temperatures and levels
not-a-temperature = this is not a temperature
scale-added = a value in { $first } is added to or compared with one in { $second }, though their zeros differ
scale-multiplied = a value counted from the zero of { $first } is multiplied or divided by one meant for { $second }
scale-shown-as = a value in { $first } is taken as one in { $second }, though their zeros differ
scale-celsius-help = convert a temperature with `kelvin(…)` or `celsius(…)`; mark a difference of temperatures with `difference(…)`
scale-fahrenheit-help = convert a temperature with `celsius(…)`, `kelvin(…)` or `fahrenheit(…)`; mark a difference of temperatures with `difference(…)`
scale-levels-help = change the reference in full, as in `L - 0 dBW + 30 dBm`
scale-divisor = this divides by a value in { $scale }, which does not count from absolute zero
scale-raised = this is a root or an inverse power of a value in { $scale }, which does not count from absolute zero
scale-thermodynamic = this value in { $scale } is used where a temperature must count from absolute zero
scale-which-help = write `kelvin({ $name })` if it is a temperature, or `difference({ $name })` if it is a difference of two
scale-converted-twice = this is in { $scale } already
scale-converted-twice-help = leave the conversion out, or give the value the unit that it has
level-as-difference = a level in { $from } is taken as a difference in dB
level-as-difference-help = state it in { $from }, or subtract its reference: `L - 0 { $from }`
levels-added = levels in { $from } are added, which multiplies what they stand for
levels-added-help = give a gain or a correction in dB; average readings with `mean(…)`; add powers after `power_ratio(L - 0 { $from })`
level-reference = a level in { $from } counts from { $reference }, not from this
level-reference-help = divide by `{ $reference }`, or state the result in the unit that has this reference
level-as-ratio = a level in { $from } is no ratio
level-as-ratio-help = subtract a reference first: `L - 0 { $from }`

## Decibels
decibels-as-factor = a value in dB is used as if it were a factor
decibels-as-factor-help = convert it with `power_ratio(…)` or `amplitude_ratio(…)`; for its bare number, divide by `1 dB`
decibels-already = this is in dB already
decibels-added = a ratio is added to a value in dB
ratio-as-decibels = a ratio is taken as a value in dB
ratio-as-decibels-help = convert it with `db_power(…)` or `db_amplitude(…)`: 2 % more power is `db_power(1 + 2 %)`
decibels-part = this is a part of a number of decibels, not of the power or the amplitude
decibels-part-help = for 2 % of the power write `db_power(1 + 2 %)`, and of the amplitude `db_amplitude(1 + 2 %)`; for 2 % of the decibels, `0.02 * value`
size-as-ratio = the input is in dB, and this uncertainty is a ratio: 2 % is taken as 0.02 dB
size-as-ratio-help = for 2 % of the power write `db_power(1 + 2 %)`, and of the amplitude `db_amplitude(1 + 2 %)`
size-in-decibels = this uncertainty is in dB, and its input is not
size-in-decibels-help = give the input in dB; or write `value * (power_ratio(0.1 dB) - 1)`, or the same with `amplitude_ratio`
decibels-of-ratio-help = divide by the reference first, as in `db_power(P / 1 mW)`
ratio-of-amplitudes = this is a ratio of amplitudes, and is converted as one of powers
ratio-of-powers = this is a ratio of powers, and is converted as one of amplitudes
ratio-kind-help = `db_power` is 10·log10, for power and energy; `db_amplitude` is 20·log10, for voltage, current and pressure
decibels-of-negative = only a ratio above zero has a value in dB

## Radians and cycles
turns-mixed = one of these counts radians and the other whole cycles, which differ by 2π
turns-as-angle = this counts whole cycles, and is taken as radians
turns-as-power = this power is made from revolutions; that of a torque needs radians
turns-help = write the factor: ω = `2 * pi * f`, and f = `ω / (2 * pi)`
factor-converts-twice = this number looks like a conversion of units, which is made anyway
factor-converts-twice-help = leave it out; if it is no conversion, name it under `constants`
