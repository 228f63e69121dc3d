# Budgets: their words, and the warnings of an evaluation.

plain-on-scaled = `{ $input }` 以 { $unit } 表示，而此数没有单位，因此不按 { $unit } 计
scaled-on-plain = 这是以 { $unit } 表示的绝对量，不是 `{ $input }` 的相对量；若为相对量，请乘以 `value`
unused-input = 没有任何测量结果用到输入量 `{ $input }`
unused-input-help = 请在测量模型中使用它，或将其删去
unused-input-unit = 模型中的 `{ $unit }` 被当作单位；若指该输入量，请写成 `2 * { $input }` 或 `2 g / { $input }`
lost-precision = `{ $result }` 的不确定度已接近计算所用的 16 位有效数字
lost-precision-help = 请改为对相对于标称值的偏差建立模型
zero-sensitivity = 一阶传播遗漏了 `{ $input }` 的不确定度：`{ $result }` 与它有关，但该点的灵敏系数为零
at-corner = 一阶传播遗漏了 `{ $input }` 的不确定度：`{ $result }` 的测量模型在该点不可导
second-order = 计入二阶项后，u({ $result }) 由 { $first } 变为 { $second }
far-from-linear = 在输入量的不确定度范围内，`{ $result }` 的测量模型明显非线性
first-order-help = 请用 `gumcheck simulate` 验证，或用 `order: 2` 计入二阶项

budget-point = 第 { $point } 校准点
budget-input = 输入量
budget-value = 估计值、方法
budget-share =
    方差
    占比
budget-exact = 准确值
budget-dropped = 舍去
budget-undefined = 无定义
budget-covariance = 协方差
budget-second-order = 二阶项
budget-correlations = 测量结果之间的相关系数
budget-first-order = 仅计一阶项：{ $u }
shape-normal = 正态
shape-student = t
shape-rectangular = 均匀
shape-triangular = 三角
shape-arcsine = 反正弦
shape-two-point = 两点
shape-trapezoidal = 梯形
basis-readings = 贝塞尔法
basis-range = 极差法
basis-pooled = 合并样本
basis-fit = 最小二乘
basis-resolution = 分辨力
basis-negligible = 可忽略
