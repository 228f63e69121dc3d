# Faults of the keys and definitions of a specification.
