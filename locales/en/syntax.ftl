# Faults of YAML and of expressions.
