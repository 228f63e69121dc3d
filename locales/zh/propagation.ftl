# From the inputs to the results, and the figures that an expression can name.

## Correlations

not-a-correlation = 这不是相关性的写法
not-a-correlation-help = 请写成 `r(a, b) = 0.9` 或 `paired(a, b)`，每项以 `- …` 单独占一行
same-input = 相关系数须在两个不同的输入量之间给出
same-input-help = 请把相关的分量分别列为输入量
wanted-correlation = 介于 -1 与 1 之间的相关系数
correlation-takes-names = 此处应为输入量或分量的名称
exact-correlated = 准确值不能与其他量相关
exact-correlated-help = 请为它给出分量，或删去该相关系数
only-inputs-correlated = 只能为输入量给出相关系数
only-inputs-correlated-help = 其他量的相关性由测量模型导出
paired-not-readings = 这不是单独的一组测得值
paired-not-readings-help = 请指明一个不带 `method` 的 `readings` 分量
paired-twice = 此量重复配对
paired-twice-help = 请把同时观测的量列在同一个 `paired(…)` 中
paired-keywords = 成对观测的测得值不能带 `times`、`dof` 或 `u_of_u`
paired-unequal = 成对观测的测得值个数必须相同
paired-count = { $count } 个测得值，取 { $mean } 次的平均值
correlation-twice = 此相关系数重复给出
correlation-again = 此处再次给出
correlation-first = 此处首次给出
correlation-twice-help = 请只保留一个
too-many-correlated = 相关输入量的分量总数最多为 { $most }
too-many-correlated-help = 请把它们共同的影响量单独列为输入量
impossible-correlations = 这些相关系数不可能同时成立：{ $list }
impossible-correlations-help = 相关系数矩阵不是半正定的，方差可能为负；未列出的两量之间 r = 0

## Results

uncertainty-too-large = 不确定度过大，无法计算
no-derivative = 测量模型在该点对 `{ $input }` 不可导
no-derivative-help = 估计值位于模型定义域的边界上（如对 0 开方）；请改写模型或估计值
too-many-results = 一项评定最多有 { $most } 个测量结果
too-many-results-help = 不带 `[单位]` 的公式定义的是中间量
result-too-large = 测量结果或其不确定度过大，无法计算
result-too-large-help = 若有效自由度远小于 1，请用 `k = …` 给出包含因子
use-simulate = 请使用 `gumcheck simulate`
second-order-correlated = GUM 的二阶项只适用于相互独立的输入量
correlated-here = 此处相关
second-order-too-many = 此测量模型的二阶项过多
second-order-diverges = 测量模型非线性过强，二阶展开不适用
undefined-dof = 由包含概率求包含因子需要有效自由度，而此处有效自由度无定义
undefined-dof-label = 这两个相关输入量的自由度都是有限值
undefined-dof-help = 韦尔奇-萨特思韦特公式只适用于独立的输入量。请给出 `k = 2`；同时观测的测得值请用 `paired(…)`

## Figures

target-takes-name = `{ $function }` 的参数应为名称
target-takes-name-help = 请在测量模型中用一个公式定义它
target-not-here = 此处不能使用 `{ $function }({ $name })`
target-not-here-help = 分量可以引用前面某项评定的结果：`expanded(U(budget.y), k = 2)`
lacks-figure = 此量没有这一项
lacks-dof = 此量没有自由度
lacks-dof-help = 自由度有限的输入量彼此相关，因此有效自由度无定义
lacks-readings = 此量没有唯一的一组测得值
lacks-readings-help = 请指明一个 `readings` 分量：`mean(x.repeatability)`
lacks-s = 此量没有唯一的实验标准偏差
lacks-s-help = 请指明一个 `readings` 或 `pooled` 分量：`s(x.repeatability)`
lacks-half-width = 此量没有唯一的区间半宽度
lacks-half-width-help = 请指明一个有界分布的分量
lacks-expanded = 此量没有扩展不确定度
lacks-expanded-help = 只有测量结果和 `expanded` 分量才有；其他量请写 `2 * u(x)`
lacks-correlation = 分量没有单独的相关系数
lacks-correlation-help = 请指明它所属的输入量
zero-has-no-relative = 估计值为零时没有相对不确定度
undefined-sensitivity = 此灵敏系数无定义
exact-has-no-correlation = 准确值没有相关系数
## Warnings

corner-in-reach = 在输入量的取值范围内，`{ $result }` 的测量模型有折点或跳变，u 约为 { $found }，而不是 { $stated }
curved-in-reach = 在输入量的不确定度范围内，`{ $result }` 的测量模型明显非线性，u 约为 { $found }，而不是 { $stated }
pole-in-reach = 在输入量的不确定度范围内，`{ $result }` 的测量模型中有除数可能为零
zero-by-correlation = `{ $result }` 的不确定度为零：相关输入量的分量相互抵消
zero-by-correlation-help = 请核对相关系数，并补充各输入量独有的分量，如重复性或分辨力
zero-by-model = `{ $result }` 的不确定度为零：在这些估计值处，带不确定度的输入量对它没有影响
zero-by-model-help = 请核对测量模型；两次测得的量应列为两个输入量
zero-by-data = `{ $result }` 的不确定度为零：测量数据没有分散性
zero-by-data-help = 请补充分辨力 `resolution` 引入的分量（JCGM 100 F.2.2.1）
correlated-dof = 韦尔奇-萨特思韦特公式只适用于独立的输入量，`{ $result }` 的 ν_eff 和 k 只是近似值
correlated-dof-help = 其中一个量的自由度是有限值。请只对二者共有的分量给出相关系数，如 `r(a.scale, b.scale)`；或用 `gumcheck simulate` 验证
## The report

report-dof-correlated = 自由度有限的输入量与其他输入量相关，故其 { $term } 项计入相应协方差项的一半，且结果不小于各项自由度的最小值。这是对 GUM 公式的推广。
