# Files that commands write.

file-written = Wrote { $file }
file-is-input = this is one of the files to be read, and is left as it is
file-is-input-help = give the output another name, outside the folders that are read
file-exists = this file exists already, and is left as it is
file-exists-help = give another name
file-no-folder = the folder for this file does not exist
file-no-folder-help = create it first
file-unwritable = this cannot be written: { $reason }
file-unwritable-help = if it is open in another program, close it
file-output-failed = error: the output cannot be written: { $reason }

# Files that commands read.

file-missing = there is no such file or folder
file-missing-help = check the path
file-unreadable = this cannot be read: { $reason }
file-none-in-folder = this folder has no file ending in .{ $endings }

# What the system says.

file-denied = permission denied
file-disk-full = the disk is full
file-is-folder = it is a folder
