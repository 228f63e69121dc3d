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
       *[working] does not follow from its working
    }
scan-recomputed = recomputed: { $value }
scan-prefix-change = , in a unit changed by 10^{ $decades }

scan-cause-undivided = the division by { $shown } is shown, but was not carried out
scan-cause-divisor = the working divides by { $shown }, but the figure comes from dividing by { $used }
scan-cause-width = the figure is off by a factor of 2, as when a full width and a half-width are confused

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
        [row] it is not |c|·u of its row, but may cover several rows or other units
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
