# Files that cannot be read, or not whole.
