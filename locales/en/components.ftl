# Faults of components.
