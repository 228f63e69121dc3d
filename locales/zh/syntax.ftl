# Faults of YAML and of expressions.

## Expressions
wanted-expression-like = 表达式，如 `2 * x` 或 `25 °C`
wanted-equation-like = 等式，如 `y [mm] = a - b`
wanted-definition-like = 定义，如 `r(a, b) = 0.9`
wanted-signature-like = 函数及其参数，如 `f(a, b)`
wanted-statement-like = 算式，如 `u(x) = 0.05 / sqrt(3) = 0.029 mm`
wanted-mention-like = 一个量，如 `x`、`u(x.a)` 或 `s(x.a) @ 2`
angle-parts = 角度的分和秒应小于 60，且只有最后一部分可带小数
bad-name = `{ $name }` 不能用作名称
bad-name-help = 名称由字母、汉字、数字和 `_` 组成，不以数字开头；其他文字请写在 `label` 或 `title` 中
expression-too-long = 此表达式超过 { $limit } 字节的上限
expression-too-long-help = 请拆分为几个表达式
nested-too-deep = 嵌套超过 { $limit } 层的上限
nested-too-deep-help = 请把内层部分写成单独的等式
number-out-of-range = 此数位数过多、过大或过小
number-out-of-range-help = 数最多 38 位，绝对值在 1e-307 与 1e308 之间
loose-divisor = 无法判断 10 的幂是否也在分母中
loose-divisor-help = 请给除数加括号：`({ $divisor })`
power-of-power = 幂的幂须加括号
write-wanted = 请写{ $wanted }
expression-empty = 此处为空
expression-incomplete = 此处不完整
operand-missing = 末尾缺少运算对象
bracket-open = 此括号没有闭合
bracket-open-help = 请补上右括号。在 `{"{"}…{"}"}` 或 `[…]` 中，YAML 遇到逗号即结束一个值，这样的值须加引号
bracket-stray = 此括号没有对应的左括号
bracket-stray-help = 请删去它，或补上左括号
full-width-character = 这是全角字符
half-width-help = 数字、字母和小数点请用半角输入
operator-missing = 此处缺少运算符
operator-missing-help = 乘法须写 `*`，如 `2 * x`。单位跟在数的后面，中间不留空格
character-unexpected = 此处不应出现 `{ $character }`
comma-in-number = 数中含有逗号
comma-in-number-help = 小数点请写成 `0.5` 的形式，不要用千位分隔符

## Notations of documents
plus-minus = `±` 不是运算符，无论怎样输入
concise-uncertainty = 此处不能用括号表示不确定度
range-for-value = 此处应为一个值，而不是范围
lookalike-plus-minus = 此处像是带 ± 的量值，却被当作加减运算
lookalike-plus-minus-help = 请把估计值写在 `value` 中，把 ± 部分写成分量：误差限用 `rectangular(a)`，标准不确定度用 `normal(u)`
lookalike-range = 此处像是范围，却被当作减法
lookalike-range-help = 请把范围的中点写在 `value` 中，半宽度写成 `rectangular(a)`；若是减法，请在 `-` 两侧留空格
lookalike-per-hundred = 此处被当作除数单位的一部分，而不是再作一次除法
lookalike-per-hundred-help = 除以一个量请写成 `x / (5 mg/100mL)`；连除两个量请写成 `x / 5 mg / 100 mL`
lookalike-power = 此处像是丢失了上标的 10 的幂，却被当作减法
lookalike-power-help = 请写成 `2.3e-4` 或 `2.3×10^-4`；若是减法，请在 `-` 两侧留空格

## YAML
yaml-nothing = 空值
yaml-scalar = 单个值
yaml-list = 列表
yaml-map = 键值对
yaml-tag = YAML 标签在此没有意义
yaml-tag-help = 请删去以 `!` 开头的词，或给整个值加引号
yaml-alias-inside = 此别名位于它所引用的内容之中
yaml-too-large = 展开别名后，文件超过 { $nodes } 个值和符号或 { $size } MiB 的上限
yaml-second-document = 此处开始了第二个 YAML 文档
yaml-second-document-help = 请删去上方的 `---`，或把这部分另存为一个文件
yaml-key-shape = 键应为名称，而此处是{ $found }
yaml-key-shape-help = 若是以括号开头的文字，请加引号
yaml-repeated-key = 键 `{ $key }` 重复
yaml-repeated-again = 此处再次出现
yaml-repeated-first = 首次出现于此
yaml-repeated-key-help = 请给其中一个改名，或合并两者的内容
yaml-invalid = 此处不符合 YAML 语法{ $detail }
yaml-tab = 此行用制表符缩进
yaml-wide-space = 此行用全角空格或不间断空格缩进
yaml-invalid-help = 同一层的键须在同一列开始，每个键后跟半角冒号和一个空格；引号和括号须成对
yaml-fence = 这是 Markdown 代码块的标记
yaml-fence-help = 请删去此行及与之配对的结束行
yaml-indent-help = 请用半角空格缩进
yaml-wide-colon = 这是全角冒号
yaml-colon-help = 键后请输入半角 `:` 和一个空格
yaml-colon-tight = 此冒号后缺少空格
yaml-quote-help = 请给整个值加半角引号："…"
yaml-reserved-start = YAML 不允许值以 `{ $first }` 开头
yaml-leading-bracket = YAML 把以 `[` 开头的值当作它自己的列表
yaml-braces-help = 在 `{"{"}…{"}"}` 中，含逗号或方括号的值须加引号，也可以每个键各占一行
yaml-braces = 在 `{"{"}…{"}"}` 中，YAML 遇到逗号或方括号即结束一个值
yaml-colon-in-value = 值中的冒号使 YAML 把它当作另一个键
