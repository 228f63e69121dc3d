# The errata of an audit or a scan.

errata-title = Errata to the evaluation of measurement uncertainty
errata-terms = An error is a figure that no rounding explains. A figure that follows correctly from an earlier error inherits it, and is not counted again.
errata-scan-terms = Each step is checked against the numbers printed for it, and an error is a figure that no rounding of those explains. The data and the method are not checked.
errata-skipped = Skipped
errata-skipped-steps = Steps that were not checked
errata-index = Index
errata-number = No.
errata-checked = Figures checked
errata-inherited = Inherited
errata-summary = Summary
errata-errors = Errors
errata-warnings = Warnings
errata-unusable = This file cannot be used, and nothing in it was checked.
errata-reasons = Reasons
errata-transcribed = Document: { $document }. Its figures were recomputed from the data in { $file }.
errata-file = File: { $file }.
errata-clean = { $counts }. No error was found.
errata-changing =
    { $counts }. { $changing ->
        [0] No error changes a reported U.
        [1] One error changes a reported U, and is listed first.
       *[other] { $changing } errors change a reported U, and are listed first.
    }
errata-conclusions = Expanded uncertainty, as printed and as recomputed
errata-budget = Evaluation
errata-standing = Finding
errata-heading = { $text }, in { $clause }
errata-at-clause = { $clause }: { $text }
errata-at-line = Line { $line }: { $text }
errata-sentence = { $text }.
errata-advice = { $text }. { $help }.
errata-quantity = Quantity
errata-printed = Printed
errata-recomputed = Recomputed
errata-cause = Cause
errata-consequence = Consequence
errata-heirs = Inherited by
errata-result = Result
errata-should-be = Should be
