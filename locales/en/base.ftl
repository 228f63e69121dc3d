# What any stage may say.

did-you-mean = did you mean `{ $name }`?
known-here = known here: { $names }
not-text = this is not text in UTF-8, UTF-16 or GB18030
not-text-help = if it is a text file, save it again as UTF-8
file-too-large = the file is larger than the limit of { $mebibytes } MiB
file-too-large-help = split it into several files
