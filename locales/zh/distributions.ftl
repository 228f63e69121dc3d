# Type B components.

needs-beta = `beta`，即上底与下底之比
needs-k-or-p = `k` 或 `p` 之一
needs-k-or-p-help = 请写成 `expanded(U, k = 2)` 或 `expanded(U, p = 95 %)`
needs-reason = 写在引号内的理由
needs-reason-help = 请写成 `negligible("同时读数")`
wanted-ratio = 0 到 1 之间的比值

shape-curvilinear = 曲线梯形
shape-exponential = 指数
shape-lognormal = 对数正态
shape-poisson = 泊松

needs-d = `d`，即区间半宽度本身可能的偏差
d-exceeds-half-width = `d` 大于区间半宽度
d-help = 修约到一位有效数字的 ±0.1 V 应写作 `curvilinear(0.1 V, d = 0.05 V)`
needs-both-limits = 同时给出 `above` 和 `below`
needs-both-limits-help = 请给出估计值到上、下限的距离，如 `rectangular(above = 0.4 mm, below = 0 mm)`
needs-dof-above-two = 大于 2 的 `dof`，否则 t 分布的标准偏差不存在
needs-dof-above-two-help = 若是按 u 缩放的 t 分布（如证书给出的情形），请写 `normal(u, dof = …)`
needs-positive-value = 估计值大于零的输入量
needs-positive-value-help = 估计值即该分布的期望；若是修正因子，请写 `value: 1`
not-a-count = 泊松分布用于计数，计数没有单位
not-a-count-help = 请把计数单独作为一个输入量，在测量模型中再除以时间或体积
negative-count = 计数不能为负
negative-count-help = 请把总计数和本底计数各作为一个输入量，在测量模型中相减
zero-count = 计数为零时 u = 0，但其期望未必为零
zero-count-help = 按 JCGM 101 6.4.11，其期望为 1，u = 1：请写 `value: 1` 和 `exponential(value)`

## k from the distribution

convolution-correlated = { $name } 与其他量相关且不是正态分布，无法由输出量的分布确定 k
convolution-second-order = 由分布确定的 k 基于线性化的测量模型，不能与二阶项同时使用
convolution-tails = 该分布的尾部过长，无法由其确定 k
convolution-help = 请去掉 `from = distribution`，改用 `gumcheck simulate` 给出的包含区间
convolution-dof = 由分布确定 k 时未计入 { $name } 的自由度，k 可能偏小
convolution-dof-help = 若区间半宽度本身不可靠，请写 `rectangular(a, u_of_u = …)`；或去掉 `from = distribution`
coverage-from = `from` 只能取 `distribution`，且须与包含概率一起给出
coverage-from-help = 请写 `p = 95 %, from = distribution`

## In the appendix

report-factor-convolved = 取包含概率 { $p }，由各分量的分布卷积（JCGM 100 G.1.4）得包含因子 { $k }，{ $symbol } 的扩展不确定度为
report-shaped = 采用 B 类评定。按{ $shape }分布，标准偏差 { $size }。
report-poisson = 采用 B 类评定。计数 { $count }，按泊松分布，其方差等于期望。
report-curvilinear = 采用 B 类评定。区间半宽度 { $size }，其本身可能的偏差 { $d }，按曲线梯形分布（JCGM 101 6.4.3）。
report-uneven = 采用 B 类评定。上限比估计值高 { $above }，下限比估计值低 { $below }，区间内按{ $shape }分布。
