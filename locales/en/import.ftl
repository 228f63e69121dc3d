# Reading a document: places, what was not read, and files that cannot be read.

scan-place = { $kind } { $number }
scan-in-clause = { $place }, clause { $clause }
scan-place-term = place
scan-row-term = row
scan-stored-term = stored
scan-read-term = as read
errata-row = Row
errata-stored = Stored
scan-row = table { $table }, row { $row }: { $cells }
scan-stored-formula = { $value }, from ={ $formula }
scan-stored-typed = { $value }, typed

scan-cause-overtyped = a number was typed over the formula: copied from { $cell }, it would be ={ $formula }
scan-overtyped =
    { $place } holds the typed number { $shown } among formulas: copied from { $cell }, it would be ={ $formula }{ $value ->
        [none] {""}
       *[other] , which gives { $value }
    }
scan-overtyped-more = further cells hold a typed number among formulas ({ $count })
scan-overtyped-help = unless it is meant, restore the formula: a typed number does not follow its inputs

scan-unread =
    { $kind ->
        [equation_objects] equation objects (MathType, Equation Editor or EQ fields) are damaged, or of a kind that cannot be read
        [equation_debris] this text was exported from Word, and its MathType or Equation Editor objects were lost
        [uncalculated] formulas have no stored result, so their cells are unchecked
       *[pictures] pictures are not read, so any equations in them are unchecked
    } ({ $count }, the first in { $place })
scan-picture-pages =
    { $count ->
        [one] page { $pages } is only a picture or cannot be read, and is unchecked
       *[other] pages { $pages } are only pictures or cannot be read, and are unchecked
    }
scan-unread-help =
    { $kind ->
        [equation_objects] convert them to Word equations, save as .docx and scan again: in Word, double-click one and choose Convert to Office Math for all; for MathType, use Convert Equations on its tab, to TeX
        [equation_debris] scan the original Word file (.docx or .doc)
        [uncalculated] open the workbook in a spreadsheet program, save it and scan again
        [picture_pages] convert them to Markdown with LaTeX by formula recognition (OCR), and scan that
       *[pictures] if they show equations, type those as Word equations or LaTeX, or pass them through formula recognition (OCR)
    }
scan-blank = no text was found in this file
scan-blank-help = check that it is the file that you meant
scan-passed-over =
    { $count ->
        [one] 1 file was
       *[other] { $count } files were
    } passed over, unchecked: { $files }
scan-passed-over-help = a folder is searched for Word files, PDF, workbooks, Markdown, TeX and .txt; name any other text file by itself

scan-text-doubtful = may have been misread
scan-text-unread =
    { $kind ->
        [equation_objects] equation
        [picture_pages] page
        [uncalculated] formula
       *[pictures] picture
    } not read

scan-unsupported =
    { $kind ->
        [rtf] this is an RTF file
        [picture] this is a picture
        [old] this is in the format of Office 95 or earlier
        [odt] this is an OpenDocument text
        [xlsb] this is a binary workbook (.xlsb)
        [web] this is a web archive or Office 2003 XML under another name
        [word] this is a Word document, not a workbook
       *[other] this is an archive or an office file, but neither a Word document nor a workbook
    }; nothing was checked
scan-unsupported-help =
    { $kind ->
        [picture] convert it to Markdown with LaTeX by formula recognition (OCR)
        [word] copy its table into a workbook
       *[other] open it and save it as .docx or .xlsx
    }
scan-damaged =
    this file is damaged and cannot be read: { $cause ->
        [archive] its ZIP archive is cut short or corrupt
        [container] its container is cut short or corrupt
        [xml] its XML is not well formed
        [cut] it ends early
        [missing] a part that it needs is missing
        [name] its content is not of the kind that its name says
        [reader] it made the reader fail
       *[records] its records contradict each other
    }
scan-damaged-help = get another copy, or open it in the program that made it, let that repair it, and save it again
scan-encrypted = this file is encrypted; nothing was checked
scan-encrypted-help = open it with its password, and save a copy without one
scan-too-large =
    this file is over a limit: { $what ->
        [unpacked] it unpacks to more than { $limit } MiB
        [packing] it unpacks to more than { $limit } times its size, as a zip bomb does
        [depth] its XML is nested more than { $limit } levels deep
        [block] one paragraph or table has more than { $limit } elements
        [cells] it has more than { $limit } cells, or they are scattered over four times as many
       *[text] it has more than { $limit } MiB of text
    }
scan-too-large-help = if it is a real document, split it into several files

scan-line = Line
scan-paragraph = Paragraph
scan-page = Page
scan-cell = Cell
scan-skipped = Skipped:
scan-more = and { $count } more, which --all lists
scan-unreadable = not fully read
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
        [blank] . NOT CHECKED: it has no text.
        [unreadable] . NOT FULLY CHECKED: its equations or pictures could not be read.
        [pictures] . Its pictures were not read.
        [empty] . No arithmetic could be checked, so this says nothing about the document.
       *[read] {""}
    }
