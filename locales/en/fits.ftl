# Fits by least squares, and statistics of groups.

fit-kind = a fit is a `line`
