# Faults of published statements.
