# Drafting a specification from a document: its comments, and what the command says.

draft-head =
    Drafted from { $file }. Each comment gives the place in that document.
    Compare the data with the document, settle each TODO, and then run: gumcheck audit
draft-model-left = the model ({ $place }) is not used, as values are missing or it does not give these coefficients: { $model }
draft-no-value = the document gives no value. 0 stands in for it, which leaves u_c as the document has it.
draft-nominal-value = the document gives no value. That of the calibration point stands in for it.
draft-response = the y of the line at x = { $x }
draft-point = At { $value }
draft-point-whole = here the document gives a u or a contribution only as a whole. The first of its components is sized to give it, and any others are 0.
draft-row-left = a row of the table ({ $place }) could not be read, and is missing here: { $row }
draft-total-differs = this budget gives u_c = { $own }, and the document { $printed } ({ $place }). Either may be wrong.
draft-total-unstated = the document prints no u_c for this table ({ $place }), so nothing confirms that its rows are all there and are to be combined.
draft-not-result = the document ({ $place }) does not call this u combined, and gives it no U. It may be an input of a result that is missing here.
draft-unlinked = no u_c was seen to take in this component, so its c is 0. Give it its c if it belongs there.
draft-figure-left = not placed, from { $place }: { $figures }
draft-budget-left = this budget does not load: { $reason }

draft-nothing = no evaluation of uncertainty was found: no u_c, and no table of contributions
draft-nothing-help = `gumcheck scan --text` shows what was read, and `gumcheck init` gives a file to fill in by hand
draft-summary =
    { $budgets } { $budgets ->
        [one] budget
       *[other] budgets
    }; { $placed } { $placed ->
        [one] figure
       *[other] figures
    } placed, { $unchecked } not checked, { $left } marked TODO
