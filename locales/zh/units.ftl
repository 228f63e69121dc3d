# Faults and doubts about units, dimensions and scales.

## Dimensions
dimension-none = 纯数
dimension-mass = 质量
dimension-length = 长度
dimension-time = 时间
dimension-current = 电流
dimension-temperature = 温度
dimension-amount = 物质的量
dimension-luminous-intensity = 发光强度
dimension-area = 面积
dimension-volume = 体积
dimension-density = 密度
dimension-speed = 速度
dimension-acceleration = 加速度
dimension-frequency = 频率
dimension-force = 力
dimension-pressure = 压力
dimension-energy = 能量
dimension-power = 功率
dimension-charge = 电荷
dimension-voltage = 电压
dimension-resistance = 电阻
dimension-conductance = 电导
dimension-conductivity = 电导率
dimension-in-unit = { $dimension }（{ $unit }）
dimensions-differ = { $what }：{ $first }、{ $second }
dimension-help = 请检查两者的单位
dimension-plain-help = 请给纯数加上单位，或把量除以单位：`t / 1 °C`
dimension-own-help = 这两种标尺之间没有换算系数；请在 `tables` 中给出换算表
dimension-level-help = 电平是对数量。请用 `power_ratio(L - 0 dBm) * 1 mW` 换算为功率，用 `db_power(P / 1 mW)` 换算为电平
not-plain = 此处应为纯数，实为{ $dimension }
not-plain-label = 单位为 { $unit }
not-plain-help = 经验公式只取数值：请除以单位，如 `x / 1 { $unit }`

## Symbols
unit-unknown = `{ $unit }` 不是单位
unit-unknown-label = 被当作单位
unit-set-off = 若 `{ $name }` 是量，请用空格隔开：`… { $operator } { $name }`
unit-multiply = 若 `{ $name }` 是量，请用 `*` 相乘：`2 * { $name }`
unit-unknown-help = { $product }。若是单位，请在 `units` 中声明
unit-near-help = 是否应为 `{ $near }`？{ $product }。其他单位请在 `units` 中声明
unit-ideograph-help = 单位请用符号书写，如 `mm`，或在 `units` 中声明；{ $product }。若此处原为 `°` 或 `µ`，则文件不是 GB18030 编码：请另存为 UTF-8
unit-malformed-help = 单位的写法如 `µS/cm`、`kg·m^-3`、`/K`；纯数写 `1`
unit-ambiguous = `{ $unit }` 有两种理解
unit-ambiguous-help = 请给分母加括号，如 `W/(m·K)`；若是乘以某个量，请在 `*` 两侧留空格
unit-swallows-help = `{ $unit }` 被当作单位。若 `{ $name }` 指的是量，请在它前面写运算符并留空格：`2 * { $name }`、`2 g / { $name }`
unit-or-quantity = `{ $name }` 在此既是单位又是量
unit-or-quantity-help = 若指量，请用空格隔开：`2 * { $name }`、`2 g / { $name }`。若指单位，请给量改名
unit-or-quantity-spell-help = 若指量，请用空格隔开：`2 * { $name }`、`2 g / { $name }`。若指单位，请写 `{ $word }`
unit-refused = `{ $unit }` 没有唯一的换算系数
unit-gauge = 表压以大气压为零点：请用 `psi` 或 `kPa` 书写，需要绝压时在模型中加上大气压
unit-several-sizes = 它有多种定义：请在 `units` 中声明所用的一种，如 `gal: 3.785411784 L`
unit-newton-metre = 牛米请写 `N·m` 或 `N*m`，纳米请写 `nm`
unit-neper = 请用 dB 表示：1 Np 即 `db_amplitude(exp(1))`
unit-level = `{ $unit }` 是对数单位，不能与其他单位组合
unit-level-help = 电平的变化请用 dB，如 `dB/K`；{ $unit }/Hz 之类的谱密度请写成 1 Hz 带宽内的电平
units-too-many = 一个文件最多声明 { $limit } 个单位
units-symbol = `{ $symbol }` 不能用作单位符号
units-symbol-help = 单位符号应为一个词，或 `%`、`°` 后跟字母
units-definition = 单位须声明为其他单位的正数倍，或声明为 `new`
units-definition-help = 例如 `keg: 50 L`；不能用其他单位表示的写 `NTU: new`。零点不同的标尺请用函数换算

## Temperatures and levels
not-a-temperature = 这不是温度
scale-added = 以 { $first } 和以 { $second } 表示的值零点不同，却直接相加减或比较
scale-multiplied = 以 { $first } 的零点起算的值，与按 { $second } 给出的值直接相乘除
scale-shown-as = 以 { $first } 表示的值被直接当作 { $second }，未计入零点之差
scale-celsius-help = 温度请用 `kelvin(…)` 或 `celsius(…)` 换算；温差请用 `difference(…)` 标明
scale-fahrenheit-help = 温度请用 `celsius(…)`、`kelvin(…)` 或 `fahrenheit(…)` 换算；温差请用 `difference(…)` 标明
scale-levels-help = 请写出参考值的换算，如 `L - 0 dBW + 30 dBm`
scale-divisor = 除数以 { $scale } 表示，不是从绝对零度起算
scale-raised = 对以 { $scale } 表示的值开方或取负幂，而它不是从绝对零度起算
scale-thermodynamic = 此值以 { $scale } 表示，而此处的温度须从绝对零度起算
scale-which-help = 若是温度，请写 `kelvin({ $name })`；若是温差，请写 `difference({ $name })`
scale-converted-twice = 此值已经以 { $scale } 表示
scale-converted-twice-help = 请删去换算，或给此值写上正确的单位
level-as-difference = 以 { $from } 表示的电平被当作以 dB 表示的电平差
level-as-difference-help = 请以 { $from } 表示，或减去参考电平：`L - 0 { $from }`
levels-added = 以 { $from } 表示的电平相加，相当于功率或电压相乘
levels-added-help = 增益或修正值请用 dB；读数取平均请用 `mean(…)`；功率相加请先用 `power_ratio(L - 0 { $from })` 换算
level-reference = 以 { $from } 表示的电平，参考值是 { $reference }，而不是此值
level-reference-help = 请除以 `{ $reference }`，或改用与此参考值对应的单位
level-as-ratio = 以 { $from } 表示的电平不是比值
level-as-ratio-help = 请先减去参考电平：`L - 0 { $from }`

## Decibels
decibels-as-factor = 以 dB 表示的值被当作倍数使用
decibels-as-factor-help = 请用 `power_ratio(…)` 或 `amplitude_ratio(…)` 换算；若只取其数值，请除以 `1 dB`
decibels-already = 此值已经以 dB 表示
decibels-added = 比值与以 dB 表示的值直接相加减
ratio-as-decibels = 比值被直接当作以 dB 表示的值
ratio-as-decibels-help = 请用 `db_power(…)` 或 `db_amplitude(…)` 换算：功率增大 2 % 即 `db_power(1 + 2 %)`
decibels-part = 此处取的是分贝数的百分比，而不是功率或幅度的百分比
decibels-part-help = 功率的 2 % 写 `db_power(1 + 2 %)`，幅度的 2 % 写 `db_amplitude(1 + 2 %)`；分贝数的 2 % 写 `0.02 * value`
size-as-ratio = 输入量以 dB 表示，而此不确定度是比值：2 % 会被当作 0.02 dB
size-as-ratio-help = 功率的 2 % 写 `db_power(1 + 2 %)`，幅度的 2 % 写 `db_amplitude(1 + 2 %)`
size-in-decibels = 此不确定度以 dB 表示，而其输入量不是
size-in-decibels-help = 请以 dB 给出输入量；或写 `value * (power_ratio(0.1 dB) - 1)`，幅度量用 `amplitude_ratio`
decibels-of-ratio-help = 请先除以参考值，如 `db_power(P / 1 mW)`
ratio-of-amplitudes = 这是幅值之比，却按功率之比换算
ratio-of-powers = 这是功率之比，却按幅值之比换算
ratio-kind-help = `db_power` 为 10·log10，用于功率和能量；`db_amplitude` 为 20·log10，用于电压、电流和声压
decibels-of-negative = 只有大于零的比值才能用 dB 表示

## Radians and cycles
turns-mixed = 两者一个按弧度计、一个按周计，相差 2π 倍
turns-as-angle = 此值按周计，却被当作弧度
turns-as-power = 此功率由转数算得；由转矩计算功率须用弧度
turns-help = 请写出换算系数：ω = `2 * pi * f`，f = `ω / (2 * pi)`
factor-converts-twice = 此数像是单位换算系数，而单位已自动换算
factor-converts-twice-help = 请删去它；若不是换算系数，请在 `constants` 中给它命名
