# Faults of the arguments of commands and library calls.
