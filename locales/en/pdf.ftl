# PDF files that cannot be read, or not whole.
