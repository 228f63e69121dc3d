# What any stage may say.

did-you-mean = did you mean `{ $name }`?
known-here = known here: { $names }
not-text = this is not text in UTF-8, UTF-16, GB18030 or a code page for Latin letters
not-text-help = if it is a text file, save it again as UTF-8
file-too-large = the file is larger than the limit of { $mebibytes } MiB
file-too-large-help = split it into several files

code-page = this file does not say its encoding; it is read as { $page }, which gives "{ $word }"
code-page-help = check the names in it, or save it again as UTF-8
