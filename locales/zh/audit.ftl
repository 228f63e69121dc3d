# The audit: findings, causes, consequences and method checks.

finding-should-be = 应为 { $exact }
finding-range =
    { $source ->
        [working] 按所列算式应在
       *[figures] 按前文数据应在
    } { $low } 至 { $high } 之间
finding-at = { $place }：{ $text }
finding-raw = { $value }（按原始数据）
finding-figures = { $value }（按文中前面的数据）
finding-working = { $value }（按所列算式）
finding-both = { $raw }，或 { $own }
finding-between = { $low } 至 { $high }
finding-alike = { $count } 处同类差错：{ $title }
finding-heirs =
    { $count } 个数据，见 { $clauses }{ $more ->
        [0] {""}
       *[other] {" "}及另外 { $more } 个条款
    }

name-labelled = { $symbol }（{ $label }）
name-component = { $of }／{ $component }
name-in-budget = { $budget }，{ $clause }
name-point = 第 { $point } 校准点
name-at-point = { $what }，第 { $point } 校准点

cause-unexplained = 常见的差错均不能得出此数
cause-working = 所列算式得不出此数，也不能用其中某一处笔误解释
cause-decimal-shift =
    小数点错位：此数{ $direction ->
        [large] 是正确值的 { $factor } 倍
       *[small] 只有正确值的 1/{ $factor }
    }
cause-prefix =
    单位词头或 10 的幂次有误：此数{ $direction ->
        [large] 是正确值的 { $factor } 倍
       *[small] 只有正确值的 1/{ $factor }
    }
cause-sign = 绝对值正确，但正负号相反
cause-cut = { $right } 的尾数被直接截去，而未修约
cause-cut-uncertainty = { $right } 的尾数被直接截去；不确定度可以只进不舍，截去尾数则使其偏小
cause-unit = 此量的单位应为 { $right }，不可能是 { $unit }
cause-unit-ratio = 此量是纯数或比值，单位不可能是 { $unit }
cause-unit-working = 算式结果的单位为 { $unit }，与此数的量纲不符
cause-other-unit = 此数以 { $right } 为单位才正确，却标为 { $unit }
cause-s-for-mean = 直接取用了 s = { $size }；{ $m } 次测量平均值的标准不确定度为 s/√{ $m } = { $u }
cause-wrong-n =
    s = { $size } 被除以 { $divisor }；{ $m ->
        [1] 单次测量的标准不确定度就是 s
       *[other] { $m } 次测量平均值的标准不确定度为 s/√{ $m } = { $u }
    }
cause-mean-for-s = 此数是平均值的标准偏差；单次测量的实验标准偏差为 s = { $size }
cause-population = 残差平方和除以了 n = { $n }，而不是 n − 1；按贝塞尔公式 s = { $size }
cause-full-width = 把区间全宽当成了半宽度；半宽度为 { $size }
cause-halved = { $size } 已经是半宽度，却又被减半
cause-divisor =
    { $size } 被除以 { $wrong }；{ $kind ->
        [expanded] 其包含因子应为
       *[other] { $kind }分布的包含因子应为
    } { $right }
cause-undivided =
    { $size } 未除以{ $kind ->
        [expanded] 其包含因子
       *[other] { $kind }分布的包含因子
    } { $right }
cause-linear-sum = 各分量被直接相加；互不相关的分量应按方和根合成
cause-in-component = 在 { $component } 中，{ $slip }
cause-misprinted-operand = 算式中的 { $shown } 应为 { $meant }，即 { $figure }
cause-copied = 此数是 { $figure } 的值

cause-misprinted-datum = 算式中的 { $shown } 按原始数据应为 { $meant }
cause-from-other = 此数来自 { $figure }（见 { $clause }），而不是所列的数据
cause-swapped-operand = 若 { $right } 误取 { $number }，即 { $clause } 中的 { $used }，便得此数
cause-other-method = 所列算式能得出此数，但其方法或数据与本评定不符
cause-omitted-term = 若漏掉 { $terms }，即得此数；该分量不可忽略
cause-once-only = 此数只计入了一次，而该分量共出现 { $times } 次
cause-zero = 此数被写成零，使 U 减小 { $percent } %
cause-first-order = 未计入二阶项
cause-omitted-sensitivity = 漏乘了 { $term } 的灵敏系数，相差 { $factor } 倍
cause-omitted-power = 被测量与 { $term } 成幂函数关系，其相对不确定度漏乘了 { $factor }
cause-omitted-sensitivities = 各标准不确定度未乘灵敏系数即被合成
cause-ignored-correlation = 各输入量相关，却按互不相关合成
cause-factor = 取了 k = { $wrong }，而包含因子应为 { $right }
cause-no-factor = 标准不确定度未乘包含因子 k = { $right }
cause-conflict = 文中两处给出此数据：{ $clause } 为 { $printed }，{ $other_clause } 为 { $other }。复算取后者；孰是孰非须由起草人确认
cause-n-for-dof = { $n } 是测量次数，自由度应为 { $right }
cause-bound = 此不等式不成立
cause-not-infinite = 自由度太小，不能视为无穷大
term-covariances = 协方差项
term-second-order = 二阶项

effect-none = { $count ->
        [1] 此错
       *[other] 这些差错
    }未传递到所报告的 U
effect-absorbed = { $count ->
        [1] 此错
       *[other] 这些差错
    }传递到了所报告的 { $U }，但不改变其有效数字
effect-changes = { $count ->
        [1] 此错
       *[other] 这些差错
    }使所报告的 { $U } 由 { $without } 变为 { $printed }
effect-itself = 此数即所报告的 { $U }：应为 { $without }，却写作 { $printed }
effect-would = 文中未给出 U；{ $count ->
        [1] 此错
       *[other] 这些差错
    }若传递下去，{ $U } 将由 { $exact } 变为 { $carried }

standing =
    { $standing ->
        [understated] 【低估】
        [wrong_unit] 【单位错误】
        [overstated] 【高估】
        [faulty] 【有误】
        [generous] 成立，偏大
        [unprinted] 文中未给出
       *[holds] 成立
    }
verdict-on-u =
    { $statement } { $standing ->
        [understated] 被低估 { $percent } %
        [wrong_unit] 的单位有误
        [overstated] 被高估 { $percent } %
        [faulty] 受差错影响
        [generous] 成立，因修约偏大 { $percent } %
       *[holds] 成立
    }；按原始数据为 { $exact }
verdict-no-u = 文中未给出 { $U }；按原始数据为 { $exact }
understated-help = 请改正使 U 偏小的差错，并在中间计算中多保留几位

coarse-up = { $calculated } 被进位到 { $printed }，超出了通常的修约数位
coarse-up-help = 这样做偏于保守；保留两位有效数字更能反映实际
coarse-loss = 各步计算均可成立，但累计使 U 偏小 { $percent } %
coarse-loss-help = 中间计算宜多保留几位，只对 U 作修约
coarse-loss-two-digits = 首位为 1 或 2 时宜给出两位有效数字（JJF 1059.1 5.3.8.1），且只对 U 作修约
neglected-terms = 略去了 { $terms }，使 U 改变 { $percent } %
neglected-terms-help = 小分量可以略去，但宜在文中说明
table-row = { $printed } 是 t 分布表中的一行；有效自由度为 { $right }
table-row-help = 宜给出 ν_eff 本身，并说明 k 取自表中哪一行
reference-value = `{ $written }` 以误差本身为分母，而文中数据是相对于 { $reference } 的；已按后者核对
reference-value-help = 请写成 `{ $meant }`


assumed-unit = 此数没有单位，按 { $unit } 处理
large-against-limit = { $symbol } = { $U } 超过了所要判定的最大允许误差 ±{ $limit } 的三分之一
large-against-limit-help = 符合性判定时应计入不确定度（JJF 1094），或减小不确定度
finer-than-resolution = 分辨力为 { $resolution } 的仪器不可能显示读数 { $reading }
finer-than-resolution-help = 请核对分辨力，以及这些数据是否为单次读数
few-dof = { $result } 的有效自由度只有 { $dof }，k = 2 的包含概率约为 { $p } %，而不是 95 %
few-dof-help = 可写 `coverage: p = 95 %`，按 t 分布确定 k（JCGM 100 G.6）
dominant-rectangular = 均匀分布的分量 { $component } 在 { $result } 中占主导，k = 2 的包含概率大于 95 %
dominant-rectangular-help = 均匀分布在 95 % 时 k = 1.65；`gumcheck simulate` 可给出包含区间
too-many-digits = U 保留了 { $digits } 位有效数字
unmatched-digits = 测量结果与 U 的末位没有对齐
digits-help = U 取一至两位有效数字，测量结果修约到同一数位（JCGM 100 7.2.6）

audit-verdict =
    { $verdict ->
        [agrees] 相符
        [rounding] 修约
        [inherited] 沿袭
       *[error] 错误
    }
count-errors = 错误
count-changing = 影响 U
count-warnings = 警告
audit-clause = 条款
audit-figure = 量
audit-printed = 文中值
audit-recomputed = 复算值
audit-error = 错误
audit-warning = 警告
audit-here = 此处
audit-help = 建议
audit-range = 范围
audit-cause = 原因
audit-effect = 影响
audit-heirs = 沿袭此错
audit-more = 另有 { $count } 处
audit-printed-u = 文中的 U
audit-file = 文件
audit-total = 合计
audit-unusable = 无法使用
audit-nothing-published = 此文件没有列出文中数据，因此未作核对。
count-figures = 数据
count-understated = U 低估
audit-result = 评定项目
audit-recomputed-u = 按原始数据
audit-gap = 偏差
audit-standing = 结论
audit-errors = 错误（按影响大小排列）
audit-warnings = 警告
audit-unchecked = 未核对：直接取自文中的数据
audit-remarks = 录入者的备注（非计算所得）
audit-failing = 不成立的扩展不确定度
audit-should-be = 应为
audit-tag = ［{ $code }，第 { $line } 行］
audit-summary =
    共 { $figures } 个数据：相符 { $agrees }，修约 { $rounding }，沿袭 { $inherited }，错误 { $errors }{ $unchecked ->
        [0] {""}
       *[other] ；另有 { $unchecked } 个未核对
    }{ $understated ->
        [0] {""}
       *[other] ；{ $understated } 个 U 被低估
    }

# What each cause and each warning is, for like slips together and for the rules of a SARIF log.
rule-title =
    { $code ->
        [decimal_shift] 小数点错位
        [missing_sqrt_n] √n 有误
        [population_sd] s 的分母误用 n
        [full_width] 全宽与半宽度混淆
        [wrong_divisor] 除数有误
        [linear_sum] 分量直接相加
        [sign] 正负号有误
        [truncated] 尾数被截去
        [unit] 单位有误
        [wrong_operand] 代入的数据有误
        [omitted_term] 遗漏分量
        [omitted_sensitivity] 遗漏灵敏系数
        [ignored_correlation] 忽略相关性
        [coverage_factor] 包含因子有误
        [conflict] 数据前后不一
        [wrong_dof] 自由度误用 n
       *[unexplained] 数据有误
    }
rule-description =
    { $code ->
        [decimal_shift] 数值比正确值大或小 10 的整数次幂倍
        [missing_sqrt_n] s 未除以测得值所含测量次数的平方根
        [population_sd] 残差平方和除以了 n，而不是贝塞尔公式中的 n − 1
        [full_width] 区间的全宽与半宽度被混淆
        [wrong_divisor] 半宽度或 U 未除以其分布所对应的包含因子
        [linear_sum] 互不相关的分量被直接相加，而未按方和根合成
        [sign] 绝对值正确，但正负号相反
        [truncated] 应进位的尾数被直接截去
        [unit] 数据或算式的单位与该量不符
        [wrong_operand] 代入或印出的不是应当使用的那个数
        [omitted_term] 合成时遗漏了不可忽略的分量
        [omitted_sensitivity] 标准不确定度未乘灵敏系数
        [ignored_correlation] 相关的输入量按互不相关合成
        [coverage_factor] 未乘包含因子，或包含因子与所述包含概率不符
        [conflict] 文中对同一原始数据给出了两个不同的值
        [wrong_dof] 把测量次数当成了自由度
       *[unexplained] 此数既不能由原始数据得出，也不能由前文数据得出
    }
warning-title =
    { $code ->
        [understated] U 被低估
        [coarse_rounding] 修约过粗
        [neglected_terms] 略去小分量
        [table_row] 以 t 表的行代替有效自由度
        [reference_value] 相对于参考值
        [assumed_unit] 数据缺少单位
        [large_against_limit] U 相对于最大允许误差过大
        [finer_than_resolution] 读数细于分辨力
        [few_dof] 自由度小而取 k = 2
        [dominant_rectangular] 均匀分布的分量占主导
        [too_many_digits] U 的位数过多
        [unmatched_digits] 末位未对齐
       *[other] 警告 { $code }
    }
warning-description =
    { $code ->
        [understated] 所报告的 U 偏小 5 % 以上，或因差错而偏小
        [coarse_rounding] 修约使 U 偏小 5 % 以上，或进位超出了通常的数位
        [neglected_terms] 略去的分量对 U 的影响不超过 5 %
        [table_row] 把查取 k 所用的那一行写成了有效自由度
        [reference_value] 示值误差的相对不确定度是相对于参考值给出的
        [assumed_unit] 文中数据没有单位，按该量的单位处理
        [large_against_limit] U 超过了最大允许误差的三分之一
        [finer_than_resolution] 读数不是分辨力的整数倍
        [few_dof] 有效自由度小于 10 时，k = 2 的包含概率不足 95 %
        [dominant_rectangular] 一个均匀分布的分量占主导，k = 2 的包含概率大于 95 %
        [too_many_digits] U 的有效数字多于两位
        [unmatched_digits] 测得值与 U 的末位没有对齐
       *[other] { $instance }
    }
rule-help = 请对照原文核对此数；若录入无误，请改正原文中的此数及沿袭此错的各数据
warning-help = 若不适用，可在 `allow` 下列出 `{ $code }` 并说明理由
