# Files that commands write.

file-written = Wrote { $file }
file-is-input = this file is an input, and is left as it is
file-is-input-help = give the output another name, outside the folders that are read
