# Inputs and the calls that declare their components.

point-not-input = `{ $name }` 不是输入量
point-not-component = `{ $name }` 不是不确定度分量
happens-at-point = 此问题出现在第 { $point } 校准点
too-many-points = 一项评定最多有 { $most } 个校准点
name-is-constant = `{ $name }` 已定义为常量
name-is-defined = `{ $name }` 在本项评定中已有定义
one-definition-help = 每个量只能定义一次：作为常量、输入量，或由公式定义
exact-loses = 作为准确值输入，此量的不确定度会被丢失
exact-loses-help = 请在测量模型中直接引用，其分量会一并计入；或为此输入量给出分量
input-without-value = `{ $name }` 没有估计值

no-distribution = 分量须写明其概率分布
no-distribution-help = 标准不确定度请写 `normal(u)`，界限 ±a 请写 `rectangular(a)`
unknown-distribution = 没有名为 `{ $name }` 的分布
write-call = 请写成 `{ $call }`
no-first-argument = 缺少第一个参数
call-needs = `{ $call }` 需要给出：{ $what }
unnamed-argument = 此参数须写出名称
unknown-keyword = 未知参数 `{ $name }`
keyword-twice = `{ $name }` 重复给出
not-given-here = 此处不能给出该参数
dof-twice = `dof` 与 `u_of_u` 表达的是同一件事
give-one = 请只给出其中之一
too-many-times = `times` 最大为 { $most }
relative-size-help = 若为相对不确定度，请乘以估计值：`{ $size } * value`
negative-size = 不确定度或区间半宽度不能为负
negative-size-help = 请去掉负号，或取 `abs(…)`

out-of-range = 此处应为{ $wanted }，实为 { $found }
wanted-coverage-factor = 大于 0 的包含因子
wanted-probability = 介于 0 与 100 % 之间的概率
wanted-probability-help = 请写出百分号：`p = 95 %`
wanted-count = 不小于 1 的整数
wanted-dof = 不小于 0.1 的自由度
wanted-reliability = 大于 0 且不超过 100 % 的相对不确定度

## Type A

too-few-readings = 计算实验标准偏差至少需要两个测得值
no-reading = 没有测得值
one-reading = 只有一个测得值
no-such-method = 没有这种方法
scatter-keywords = `scatter` 的自由度取自拟合，只接受参数 `mean_of`
input-without-value-help = 请添加 `value:`。只有恰含一个 `readings`、`anova` 或 `weighted_mean` 分量的输入量才以其平均值为估计值
too-few-readings-help = 请补全测得值；或给出 `value`，并把预先评定的 s 写成 `pooled(s, dof = …)`
needs-groups = 各组的 s，以及每组的测量次数 `n`（不少于 2）或自由度 `dof`
needs-groups-help = 请写成 `pooled(25 mg, dof = 50)`、`pooled([25, 31] mg, n = [10, 6])`，或每组给出一个测得值列表。若 s 视为准确已知，请写成 `normal(s / sqrt(3))`
needs-series = 每组一个测得值列表；或各组的平均值及 `s`、`n`
needs-series-help = 请写成 `anova([1.1, 1.2] V, [1.4, 1.3] V)` 或 `anova([1.15, 1.35] V, s = [71, 71] mV, n = 2)`
series-count-themselves = 给出测得值列表时，`n` 和 `s` 由列表算出
series-size = 每组的测量次数应为不小于 2 的整数
no-such-effect = 组间效应只能是 `accepted`（计入）或 `rejected`（不计入）
effect-found = 组间差异显著：F = { $found }，大于 95 % 的临界值 { $critical }
effect-found-help = 不计组间效应可能低估不确定度（JCGM 100 H.5.2.5）；去掉 `effect` 即计入
needs-weights = 各测得值的标准不确定度 `u`，或权 `weights`
needs-fit = `fits` 中某项拟合的名称
needs-weight = 该测得值的权 `weight`（所用的是加权拟合）
needs-weight-help = 请给出该测得值在拟合数据中应有的权：若 `weights = 1 / y^2`，则写 `weight = 1 / value^2`
scatter-unweighted = 该拟合没有加权
scatter-known = 该拟合的数据已给出不确定度，不使用其残差的分散性
scatter-known-help = 请直接给出该测得值的不确定度：`normal(u)`
basis-anova = 方差分析
basis-weighted-mean = 加权平均
## The report

report-known-s = 采用 A 类评定。预先评定的单次测量的实验标准偏差 { $s }。
report-pooled-series = 采用 A 类评定。共测量 { $groups } 组，见{ $table }。
report-series-caption = 各组测量数据
report-anova = 采用 A 类评定。对{ $table } 中的 { $groups } 组测得值作单因素方差分析（JCGM 100 H.5）。
report-anova-within = 由组内分散性得到单次测量的实验标准偏差
report-anova-among = 由各组平均值（每组 { $size } 次）的分散性得到
report-anova-ratio = 二者的方差比为
report-anova-significant = 自由度为 { $above } 和 { $below } 时，95 % 的临界值为 { $critical }，组间差异显著。
report-anova-insignificant = 自由度为 { $above } 和 { $below } 时，95 % 的临界值为 { $critical }，组间差异不显著。
report-anova-accepted = 计入组间效应，其标准偏差 { $between }。故以各组平均值为观测值，其平均值 { $mean }，实验标准偏差 { $s }。
report-anova-rejected = 不计组间效应，将二者合并：
report-anova-all = 以全部 { $count } 个测得值的平均值 { $mean } 作为结果。
report-weighted-mean = 以{ $table } 中 { $count } 个测得值的加权平均值为估计值，权为 { $weight }。
report-weighted-caption = 测得值及其残差
report-weighted-value = 加权平均值为
report-weighted-u = 加权平均值的标准不确定度为
