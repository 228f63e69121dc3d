# Faults of published statements.

statement-no-figure = 此算式之后没有数据
statement-no-figure-label = 此后没有内容
statement-no-figure-help = 请以文中给出的数据结尾：`… = 0.029 mm`
statement-too-large = 此数过大，无法计算
statement-no-point = 没有这个校准点：此评定共有 { $count } 个
statement-no-point-help = 校准点从 1 起计：可写 `@ 2`、`@ 1-3` 或 `@ all`
statement-two-ways = 一条语句可以列出多个量或多个校准点，但不能两者兼有
statement-two-ways-help = 请把表的每一行或每一列各写成一条语句
statement-cells = 数据的个数与量或校准点的个数不符：有 { $found } 个，应为 { $wanted } 个
statement-cells-help = 可写 `U(y) @ all = 0.12, 0.15 mm` 或 `row(y, x) = u, c, c·u, ν`，空白栏用 `-` 表示
statement-stray-k = `(k = …)` 只能写在 U 或带 `±` 的测得值之后
statement-formula-unit = 此公式结果的单位为 { $found }，而所求量的单位为 { $wanted }
statement-formula-unit-help = 请把各量除以公式所用的单位：`(0.05 + 0.5 * L / 1 m) µm`
statement-not-input = 这不是输入量，也不是某个分量的 u、s、U 或半宽度
statement-not-input-help = 请写出本文件从文中直接取用的量：`x`、`u(x.a)` 或 `s(x.a) @ 2`
