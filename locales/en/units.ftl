# Faults and doubts about units, dimensions and scales.
