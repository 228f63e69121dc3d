# Files that commands write.

file-written = Wrote { $file }
file-is-input = this is one of the files to be read, and is left as it is
file-is-input-help = give the output another name, outside the folders that are read
