# Faults of records.
