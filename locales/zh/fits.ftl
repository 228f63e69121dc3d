# Fits by least squares, and statistics of groups.

fit-kind = 拟合应写成 `line`
