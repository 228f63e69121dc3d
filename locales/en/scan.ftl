# Scanning a document: findings, skipped steps, and files that cannot be read.

scan-finding =
    { $printed } { $basis ->
        [figure] is not equal to the figure before it, however that is rounded
        [symbols] does not follow from its working, with the values given from { $place } on
        [mean] is not the mean of the readings in { $place }
        [deviation] is not the standard deviation of the readings in { $place }
        [contribution] is not |c|·u of its row
        [coverage] is not k times the combined uncertainty in { $place }
       *[working] does not follow from its working
    }
scan-recomputed = recomputed: { $value }
scan-place = { $kind } { $number }
scan-place-term = place
scan-row = table { $table }, row { $row }: { $cells }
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

scan-unread =
    { $kind ->
        [equation_objects] MathType or Equation Editor objects cannot be read
        [equation_debris] this text was exported from Word, and its MathType or Equation Editor objects were lost
       *[pictures] pictures are not read, so any equations in them are unchecked
    } ({ $count }, the first in { $place })
scan-unread-help =
    { $kind ->
        [equation_objects] convert them to Word equations, save as .docx and scan again: in Word, double-click one and choose Convert to Office Math for all; for MathType, use Convert Equations on its tab, to TeX
        [equation_debris] in the original Word file convert the equations to Word equations (Convert to Office Math, or MathType's Convert Equations to TeX), save it as .docx and scan that
       *[pictures] if they show equations, type those as Word equations or LaTeX, or pass them through formula recognition (OCR)
    }

scan-unsupported =
    { $kind ->
        [pdf] this is a PDF, which keeps equations only as placed glyphs or pictures
        [doc] this is a binary Word file (.doc, .wps), or a .docx with a password
        [rtf] this is an RTF file
        [picture] this is a picture
       *[other] this is a workbook or an OpenDocument file, not a Word document
    }; nothing was checked
scan-unsupported-help =
    { $kind ->
        [pdf] scan the .docx or .tex that it was made from, or convert it to Markdown with LaTeX by formula recognition (OCR)
        [picture] convert it to Markdown with LaTeX by formula recognition (OCR)
        [doc] open it in Word, take off any password, convert its equations to Word equations and save it as .docx
       *[other] save it as .docx, or as text with tabs between the cells
    }
scan-damaged = this .docx is damaged and cannot be read: { $detail }
scan-damaged-help = open it in Word, let Word repair it, and save it again
scan-too-large =
    this .docx is over a limit: { $what ->
        [unpacked] it unpacks to more than { $limit } MiB
        [packing] it unpacks to more than { $limit } times its size, as a zip bomb does
        [depth] its XML is nested more than { $limit } levels deep
        [block] one paragraph or table has more than { $limit } elements
       *[text] it has more than { $limit } MiB of text
    }
scan-too-large-help = if it is a real document, split it into several files

scan-line = Line
scan-paragraph = Paragraph
scan-skipped = Skipped:
scan-more = and { $count } more, which --all lists
scan-unreadable = equations unread
scan-count-checked = checked
scan-count-skipped = skipped
scan-summary =
    { $checked } { $checked ->
        [one] step
       *[other] steps
    } checked, { $skipped } skipped, { $errors } { $errors ->
        [one] error
       *[other] errors
    }{ $state ->
        [unreadable] . NOT FULLY CHECKED: its equations or pictures could not be read.
        [pictures] . Its pictures were not read.
        [empty] . No arithmetic could be checked, so this says nothing about the document.
       *[read] {""}
    }
