# Scanning a document: findings and skipped steps.

scan-finding =
    { $printed } { $basis ->
        [figure] is not equal to the figure before it, however that is rounded
        [symbols] does not follow from its working, with the values given from { $place } on
        [mean] is not the mean of the readings in { $place }
        [deviation] is not the standard deviation of the readings in { $place }
        [contribution] is not |c|·u of its row
        [coverage] is not k times the combined uncertainty in { $place }
        [formula] is typed, and is not what the formula of the cells next to it gives
        [limit] is not its limit over the divisor of its distribution
        [relative] does not follow from the uncertainty and the value in { $place }
        [combination] is not the root of the sum of squares of the components from { $place } on
        [share] is not its component's share of the whole
        [row] does not follow from its row as the rest of its column does
        [copy] is not the value that this quantity has in { $place }
        [datum] is not the value that is given for the same standard in { $place }
        [freedom] is more degrees of freedom than the components from { $place } on have
        [quantile] is not the value of Student's t for that probability and those degrees of freedom
        [unit] is not in the unit that the model gives
        [fit] does not follow from the fitted line and the data in { $place }
        [values] does not follow from the values in { $place }
        [likewise] does not follow from { $place } as the figures beside it do
       *[working] does not follow from its working
    }
scan-recomputed = recomputed: { $value }
scan-prefix-change = , in a unit changed by 10^{ $decades }

scan-cause-undivided = the division by { $shown } is shown, but was not carried out
scan-cause-divisor = the working divides by { $shown }, but the figure comes from dividing by { $used }
scan-cause-width = the figure is off by a factor of 2, as when a full width and a half-width are confused
scan-cause-full-width = the whole width of the interval was divided; its half-width is { $half }
scan-cause-certificate = the certificate gives k = { $own }, and its U was divided by another number
scan-cause-count = the figure comes from dividing s by something other than the root of its number of readings
scan-cause-factor = the figure is the standard uncertainty; it was not multiplied by the coverage factor
scan-cause-conflict = one datum has two values; the document does not show which is right
scan-cause-distribution =
    the text names { $distribution ->
        [triangular] a triangular
        [arcsine] an arcsine
       *[rectangular] a rectangular
    } distribution, whose divisor is { $own }, and divides by { $used }

scan-caution =
    { $printed } { $kind ->
        [operand] follows only if a one-digit operand stands for quite another value; print that operand with more digits
        [taken_up] is rounded up past its first significant digit
        [triangular] comes from another divisor than the √6 of the triangular distribution that the text names
        [arcsine] comes from another divisor than the √2 of the arcsine distribution that the text names
       *[rectangular] comes from another divisor than the √3 of the rectangular distribution that the text names
    }

scan-reason =
    { $reason ->
        [unknown_notation] `{ $what }` cannot be read
        [brackets] its brackets do not pair up
        [extent] it is unclear where the equation starts or ends
        [ambiguous] its notation can be read in more than one way
        [too_large] it is too long or too deeply nested
        [unknown_symbol] no value is given for { $what }
        [unsure_symbol] it fails with the last value of { $what }, but may mean another
        [units] its sides are in units that cannot be compared
        [prefix] it is off by { $what }: a slipped point, unless centimetres were converted without a word
        [picture] a picture is not read, and may show an equation
        [undefined] its working has no finite value
        [sign] the size is right, and the sign may have been left out on purpose
        [readings] it does not match the readings before it, but may belong to others
        [row] it does not follow from its row, but may cover several rows, or have other units or another rule
        [total] it is not the combination of the components before it, but may rest on others or on weights
        [copy] it is not the value that its symbol had before, but may be that of another point or unit
        [no_working] no working is shown, and nothing before it gives this figure
        [plain_text] it fails as it stands, but this plain text has lost roots, exponents or fraction bars; scan the original
        [equation_object] a MathType or Equation Editor object cannot be read
       *[syntax] it is not arithmetic that can be read
    }

scan-misread =
    it fails as it was read, but { $reason ->
        [doubtful_glyph] a character in it may have been misread
        [recognised_text] it comes from character recognition (OCR)
        [hidden_decimals] a cell shows a whole number and stores decimals
       *[doubtful_layout] its layout may have been misread
    }
