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
input-without-value-help = 请添加 `value:`。只有恰含一组 `readings` 的输入量才以其平均值为估计值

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
too-few-readings-help = 请补全测得值；或给出 `value`，并把预先评定的 s 写成 `normal(s, dof = …)`
no-such-method = 没有这种方法
range-count = 极差法适用于 2 至 9 个测得值，此处有 { $count } 个
range-count-help = 请去掉 `method`，改用贝塞尔公式
needs-groups = 各组的 s，以及每组的测量次数 `n`（不少于 2）
needs-fit = `fits` 中某项拟合的名称
scatter-keywords = `scatter` 的自由度取自拟合，只接受参数 `mean_of`
