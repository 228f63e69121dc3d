# Faults and warnings of a budget's model, inputs and correlations.
