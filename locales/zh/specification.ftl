# Faults of the keys and definitions of a specification.

## Tables of sources
sources-missing = `result`、`value` 和 `relative` 只用于 `sources` 分量表，而此评定没有 `sources`
sources-and-model = `sources` 不能与 `model`、`inputs`、`fits` 同时使用
sources-and-model-help = 有测量模型时，请把各来源写成输入量的分量
sources-no-result = `sources` 分量表缺少 `result`
sources-result = `result` 应为名称加方括号内的单位
sources-result-help = 例如 `result: L [mm]`，纯数写 `[1]`；测得值写在 `value` 中
sources-size = 每个来源须给出大小，且只能用一种方式
sources-size-help = 请给出 `u`，或 `limit` 与 `divisor`，或在 `is` 中写分布
sources-no-divisor = 给出 `limit` 时还须给出除数
sources-no-divisor-help = 均匀分布写 `divisor: √3`；k = 2 的扩展不确定度写 `divisor: 2`
sources-relative-to-what = 此来源为相对量，但评定没有给出 `value`
sources-relative-help = 请给出测得值 `value`；或以相对形式报告，如 `result: w [%]`
sources-named-value = `value` 表示测得值，不能用作来源的名称
sources-misfit = 此来源的 c·u 与结果的量纲不同
sources-plain-help = 请写上单位，如 `{ $unit }`；若为相对量，请加 `relative: true`
sources-c-help = 请给出带单位的 `c`，单位如 `{ $unit }`
sources-not-relative = 相对分量的 c·u 应为纯数
sources-not-relative-help = 请用 % 表示；若为绝对量，请给此来源加 `relative: false`
sources-converted-twice = 此 c 像是换算到 { $unit } 的系数，而单位已自动换算
sources-converted-twice-help = 请删去 `c`，或写上单位，如 `1000 µm/mm`
sources-bare-number = 结果的单位是 { $unit }，而此数没有单位，因此不按 { $unit } 计
sources-value = 测得值
sources-source = 来源
sources-method = 方法
sources-report = 本评定逐项列出不确定度来源，各灵敏系数按给定值采用。
sources-report-result = { $named } 的扩展不确定度 { $U }（{ $terms }）。
sources-report-at-point = 第 1 个校准点上，{ $named } 的扩展不确定度 { $U }（{ $terms }）。

## Keys and values
shape-unexpected = 此处应为{ $wanted }，实为{ $found }
wide-colon-help = `：` 是全角冒号；键后请输入半角 `:` 和一个空格
tight-colon-help = 键的冒号后须留一个空格
shape-map-help = 冒号加空格会被 YAML 当作键；若冒号是文字的一部分，请加引号
shape-list-help = 若是以 `[` 开头的文字，请加引号
shape-dash-help = 请删去各键前的 `-`
shape-empty-help = 请给出值，或删去此键
comma-in-braces = 在 `{"{"}…{"}"}` 中，YAML 遇到第一个逗号即结束一个值
comma-in-braces-help = 请给整个值加引号，或每个键各占一行
key-unknown = 未知的键 `{ $key }`
key-missing = 缺少键 `{ $key }`
key-missing-label = 在这些键中
key-missing-help = 请在同一缩进处添加 `{ $key }:`
word-unknown = 此处不能选 `{ $word }`
wanted-word = 一个词
wanted-text = 文字
wanted-equation = 等式
wanted-statement = 算式
wanted-unit = 单位
wanted-expression = 表达式
wanted-true-or-false = {" "}`true` 或 `false`
wanted-measurand = {" "}`名称 [单位]`
wanted-whole = 整数
whole-out-of-range = 此处应为 { $least } 至 { $greatest } 的整数
wanted-coverage = {" "}`k = 2` 或 `p = 95 %`
coverage-shape = `coverage` 应为包含因子或包含概率
coverage-shape-help = 请写 `k = 2` 或 `p = 95 %`
no-budget = 此规范文件没有任何评定
no-budget-help = 请添加 `budgets:`；`gumcheck init` 可生成一个起步文件
no-version = 这不是 gumcheck 规范文件：没有 `gumcheck` 键
no-version-help = 规范文件以 `gumcheck: 1` 开头；`gumcheck init` 可生成一个起步文件
wanted-version = 格式版本号 `1`
version-unknown = 未知的格式版本 `{ $version }`
version-unknown-help = 本程序读取 `gumcheck: 1`；更高的版本需要更新的 gumcheck
allow-unknown = 没有代码为 `{ $code }` 的警告
allow-no-reason = 屏蔽警告须说明理由
allow-no-reason-help = 请写明它为何不适用

## Expressions and definitions
list-for-value = 此处应为单个值，实为列表
list-for-value-help = `mean(…)` 可把列表化为一个值
value-for-list = 此处应为列表，实为单个值
value-for-list-help = 列表写在方括号内，单位跟在后面：`[1.2, 1.3] mg`
expansion-too-deep = 展开函数后，嵌套超过 { $limit } 层的上限
text-in-arithmetic = 文字不能参与运算
too-large = 数值过大，无法计算
too-many-nodes = 计算量超过 { $limit } 个节点的上限
too-many-operations = 展开后，计算量超过 { $limit } 次运算的上限
too-much-work-help = 请减少校准点或函数嵌套，或拆分文件
name-undefined = `{ $name }` 没有定义
name-is-function-help = `{ $name }` 是函数，须带参数：`{ $name }(…)`
name-undefined-help = 请在 `inputs` 或 `constants` 中声明，或用等式定义
name-is-unit-help = 请在 `inputs` 或 `constants` 中声明。若指单位，须跟在数的后面：`1 { $name }`
item-unit-twice = 此项带有单位，而列表也带有单位
item-unit-twice-help = 单位只写一次，写在列表之后
items-differ = 列表各项的量纲不同
check-values-help = 请检查参与运算的各个值
lists-differ = { $first } 项与 { $second } 项的列表不能逐项运算
lists-differ-help = 两个列表的项数须相同
division-by-zero = 除数为零
power-undefined = 此幂没有定义，或数值过大
added-differ = 量纲不同，不能相加减
compared-differ = 量纲不同，不能比较
atan2-differ = `atan2` 两个参数的量纲不同
power-varies = { $dimension }不能取可变的幂次
power-of-dimension = { $dimension }不能取 { $power } 次幂
call-usage = 请写成 `{ $call }`
call-count = `{ $name }` 需要 { $wanted } 个参数，而不是 { $found } 个
call-keyword = `{ $name }` 没有参数 `{ $keyword }`
solve-inside = `solve` 须单独作为模型等式的右边
solve-inside-help = 请单独写一个等式 `R = solve(f(R) - S, 0.1, 2)`，并在此使用 `R`
function-undefined = `{ $name }` 在 { $at } 处没有有限值
list-too-short = `{ $name }` 的列表至少需要 { $least } 项，而不是 { $found } 项
function-repeated = 已有名为 `{ $name }` 的函数
function-repeated-help = 请换一个名称
parameter-repeated = 两个参数同名
table-rows-differ = 表中各行的量纲不同
table-no-step = 一行有多个值时，须给出表的 `step`
table-no-step-help = 请添加 `step:`，即相邻两个值的自变量之差
table-order = 表的自变量须单调递增或单调递减
table-order-label = 顺序不对
table-order-help = 请将各行排序，每个自变量只出现一次
table-short = 表至少需要两行
table-argument-differs = 与表的自变量量纲不同
table-outside = { $value } 超出了表 `{ $table }` 的范围
table-outside-help = 表的范围是 { $low } 至 { $high }
calls-too-deep = 函数的嵌套调用超过 { $limit } 层的上限
calls-too-deep-help = 请把内层函数展开
in-this-call = 在此调用中
function-unknown = 没有名为 `{ $name }` 的函数
function-is-quantity-help = 名称后跟 `(` 表示函数；若是相乘，请写 `{ $name } * (…)`
function-log-help = 自然对数写 `ln`，常用对数写 `log10`
function-unknown-help = 请在 `functions` 或 `tables` 中定义
cycle = 定义出现循环：{ $names }
cycle-help = 量不能由自身定义；隐式方程请写 `y = solve(残差, 下限, 上限)`
residual-undefined = 无定义
sides-differ = 等式两边的量纲不同
bounds-differ = 上下限的量纲不同
solve-no-unknown = `{ $name }` 没有出现在它的方程中
solve-no-unknown-help = 请把残差写成含 `{ $name }` 的式子
solve-several-roots = `{ $name }` 在上下限之间有不止一个根
solve-several-roots-help = 请缩小范围，使其只包含所求的根
solve-no-root-help = 残差在两端分别为 { $low } 和 { $high }；它须在其间过零
solve-no-root = `{ $name }` 在上下限之间没有根

## Names in a budget, and its model
value-uses-input = 输入量的值不能引用另一个输入量
value-uses-input-help = 请把这一关系写成模型中的等式，不确定度才能随之传播
component-as-value = 分量没有量值
component-as-value-help = 它的不确定度写作 `u({ $name })`
fit-as-value = 拟合曲线没有单一的量值
fit-as-value-help = 请用 `{ $name }(x)`、`{ $name }.slope` 或 `{ $name }.intercept`
model-empty = 模型没有任何等式
quantity-undefined = 没有等式定义 `{ $name }`
model-empty-help = 请添加 `model:`，或把评定写成 `sources` 分量表
rounded-down = 修约使 U({ $name }) 从 { $exact } 变为 { $rounded }，减小了 { $loss } %
rounded-down-help = 请用 `digits: 2` 保留两位有效数字，或用 `mode: up` 只进不舍

## Readings in other files
data-wanted-path = 文件路径
data-outside = 数据文件须位于规范文件所在的文件夹或其子文件夹中
data-outside-help = 请把它复制过去，并写相对路径，如 `readings/run-1.csv`
data-too-many = 一个文件最多从其他文件读取 { $limit } 个列表
data-too-long = 一个文件最多从其他文件读取 { $limit } 个读数
data-is-constant = `{ $name }` 已被定义为常量
data-missing = 找不到文件 `{ $file }`
data-missing-help = 路径从规范文件所在的文件夹算起
data-not-supplied = 没有提供文件 `{ $file }`
data-not-supplied-help = 请随规范文件一并提供；程序请调用 `Specification::parse_with_files`
data-denied = 无权读取文件 `{ $file }`
data-denied-help = 请检查其权限。指向规范文件所在文件夹之外的链接不会被打开
data-unreadable = 无法读取文件 `{ $file }`
data-fault = `{ $file }`：{ $fault }
data-where = 读数的位置须由 `column` 或 `cells` 之一给出
data-where-help = 请在 `column:` 后写表头，或写 `cells: B2:B11`
data-which-sheet = 无法确定这些单元格在哪个工作表中
data-which-sheet-help = 请用 `sheet:` 指定：{ $sheets }
data-no-sheet = 没有名为 `{ $sheet }` 的工作表
data-no-heading = `{ $file }` 中没有表头 `{ $heading }`
data-two-headings = `{ $file }` 中表头 `{ $heading }` 不止一处
data-two-headings-help = 请添加 `sheet`，或改用 `cells`
data-range = 这不是单元格区域
data-range-help = 请写出首尾两个单元格：`B2:B11`
data-empty-column = `{ $file }` 中 { $cell } 的表头下没有内容
data-empty-cell = `{ $file }` 的单元格 { $cell } 为空
data-gap = `{ $file }` 的单元格 { $cell } 为空，而其下还有内容
data-summary = `{ $file }` 的单元格 { $cell } 像是上方读数的统计值
data-cells-help = 若读数到此为止，请改用 `cells` 指定，如 `B2:B11`
data-wide-row = `{ $file }` 中 { $cell } 所在行的单元格比表头多
data-commas = 无法判断其中的逗号是小数点还是分隔符
data-commas-help = 请改用小数点保存，或用分号分隔单元格；每列都应有表头
data-not-a-number = `{ $file }` 的单元格 { $cell } 为 `{ $text }`，不是数
data-ambiguous-number = 无法判断 `{ $file }` 的单元格 { $cell } 中 `{ $text }` 的符号是小数点还是千位分隔符
data-ambiguous-number-help = 请用小数点保存，且不用千位分隔符
data-unit = `{ $file }` 的单元格 { $cell } 给出的单位是 { $given }，而列表的单位是 { $unit }
data-unit-help = `unit` 只说明这些数的单位，不作换算；各单元格的单位须一致
data-struck = `{ $file }` 的单元格 { $cell } 带有删除线
data-hidden = `{ $file }` 的单元格 { $cell } 已被隐藏
data-uncalculated = `{ $file }` 的单元格 { $cell } 是尚未计算的公式
data-flaw-help = 请打开工作簿，只保留有效读数并使其正常显示，然后重新保存

## What the keys of a procedure take
wanted-count-of-readings = 次数
wanted-measure = 单位、`text` 或 `yes/no`
wanted-yes-or-no = {" "}`yes` 或 `no`
wanted-range = 范围，如 `±2 mm` 或 `(5 to 40) °C`
wanted-condition = 条件，如 `x ≤ 20 mm`
wanted-rule = 判定规则

## Dimensions in a budget
point-differs = 校准点的值与输入量的量纲不同
component-differs = 分量与其输入量的量纲不同
limit-differs = 最大允许误差与结果的量纲不同
