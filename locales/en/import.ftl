# Reading a document: places, what was not read, and files that cannot be read.

scan-place = { $kind } { $number }
scan-place-term = place
scan-row = table { $table }, row { $row }: { $cells }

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
