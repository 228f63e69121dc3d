# Fits by least squares, and the weights of data.

fit-kind = 拟合应写成 `line` 或 `polynomial`
fit-usage = 请写成 `line(x = [1, 2, 3] V, y = [2.1, 3.9, 6.0] mA)` 或 `polynomial(x = …, y = …, degree = 2)`
fit-needs-data = 拟合需要给出 `x` 和 `y`
fit-needs-degree = 多项式拟合需要给出次数 `degree`
wanted-degree = 1 到 10 的整数
fit-too-few = 此拟合至少需要 { $least } 对数据，现有 { $x } 个 x 值和 { $y } 个 y 值
fit-far = `{ $name }` 的原点离数据太远，截距与斜率的各项相互抵消，u 可能有误
fit-far-help = 请用 `origin` 把原点取在数据附近，或不在 `correlations` 中引用这两个系数
fit-same-x = x 值全部相同，无法求出斜率
fit-degree-too-high = 这些 x 值不足以确定该次数的曲线
fit-degree-too-high-help = 请降低次数，或在其他 x 值处增加数据点
fit-no-slope = x 的不确定度过大，这些数据点无法确定斜率
fit-needs-u-y = 给出 `u_x` 时须同时给出 `u_y`
fit-needs-u-y-help = 若只有 x 有不确定度，请对调 x 与 y
fit-dof-without-u = `dof` 是 `u_y` 的自由度；未给出 `u_y` 时，自由度由残差确定
inverse-level = 斜率为零的直线无法反求 x
inverse-ambiguous = 曲线在多个 x 处取到该值
inverse-out-of-reach = 曲线在数据范围附近取不到该值
inverse-help = 请核对该值；或指明求解范围，如 `x = solve(curve(x) - y, low, high)`
inverse-in-solve = 不能对 `solve` 的未知量求多项式的反函数
inverse-in-solve-help = 请改用曲线本身写出该方程

## Weights

differs-from-data = 此量与数据的量纲不同
one-for-each = 此处应为每个数据各给一个值，或只给一个共用的值
list-count = 共 { $count } 个
u-of-data-scaled = 这是绝对量，且与数据的单位不同；若为相对量，请乘以数据
zero-u-of-data = 不确定度为零的数据，其权为无穷大
zero-weight = 权必须大于零
weighted-twice = 数据被重复加权
weighted-twice-help = 已知各数据的不确定度时请给出不确定度；只知其比例时请给出 `weights`
inconsistent-data = 数据的分散性超出其不确定度：χ² = { $found }，大于 ν = { $dof }、95 % 的临界值 { $critical }
inconsistent-data-help = 请检查是否有异常值或遗漏的影响量。若改用 `weights = 1 / u^2`，不确定度由分散性得出，为现在的 { $ratio } 倍

## Figures

lacks-figure-help = 请指明它的某个系数：直线的 `.slope` 或 `.intercept`，多项式的 `.a0`、`.a1` 等
lacks-anova-help = 请指明一个 `anova` 分量
lacks-misfit-help = 请指明一项拟合或一个 `weighted_mean` 分量
lacks-fit-help = 请指明 `fits` 中的某项拟合
lacks-chi-squared-help = 计算 χ² 需要给出数据的不确定度
no-such-datum = 没有这个数据点
no-such-datum-help = 序号为 1 到 { $count }
statistic-undefined = 数据没有分散性，此量无定义

## The terminal

fit-heading = 拟合 `{ $name }`，{ $count } 个数据点：
## The report

report-curve = 拟合曲线 { $symbol }
report-curve-data = 用最小二乘法对{ $table } 中的 { $count } 组数据拟合 { $degree } 次多项式：
report-fit-relative = 各组数据的相对权为 { $weight }。
report-fit-known = 数据的不确定度已知，各组数据的权为 { $weight }。
report-fit-both = 两个坐标均有不确定度，各组数据的权为 { $weight }。
report-fit-caption = 拟合数据、拟合值与残差
report-fit-chart = 测量数据、拟合曲线 { $symbol } 及残差
report-fit-chart-bars = 测量数据、拟合曲线 { $symbol } 及残差（竖线表示上下各一倍标准不确定度）
report-fit-values = 其中 { $values }。
report-fit-s = 残差 { $residual } 的标准偏差为
report-fit-chi-squared = 用残差 { $residual } 作一致性检验：
report-consistent = 自由度为 { $dof } 时，95 % 的临界值为 { $critical }，数据的分散性与其不确定度一致。
report-inconsistent = 自由度为 { $dof } 时，95 % 的临界值为 { $critical }。数据的分散性超出其不确定度，以下评定未计入这一差异。
report-fit-orthogonal = 上述系数彼此相关。为便于合成，仿照 JCGM 100 H.3.5，把同一曲线改写为参数互不相关的形式：
report-orthogonal-parameter = 拟合曲线的 { $degree } 次正交项系数
report-parameter-known = 由拟合数据的不确定度经最小二乘拟合传播得到。
report-scatter-weight = 该值对应单位权，而本测量结果的权为 { $weight }。
