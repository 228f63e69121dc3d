# PDF files that cannot be read.

pdf-damaged = this PDF is damaged: none of its pages can be read
pdf-damaged-help = fetch or export it again; if a PDF viewer still opens it, print it from there to a new PDF

pdf-encrypted =
    { $cause ->
        [password] this PDF needs a password to open
       *[other] this PDF is encrypted for a certificate or a special viewer, or its encryption is damaged
    }; nothing was checked
pdf-encrypted-help = open it in a PDF viewer, save a copy without encryption, and scan that

pdf-too-large =
    this PDF is over a limit: { $what ->
        [pages] it has more than { $limit } pages
        [glyphs] it has more than { $limit } characters
        [stream] one of its parts unpacks to more than { $limit } MiB
       *[instructions] its pages take more than { $limit } MiB of drawing instructions
    }
pdf-too-large-help = if it is a real document, save the pages with the calculations as a PDF of their own
