# The audit: findings, causes, consequences and method checks.

finding = { $statement }（见 { $clause }）
finding-should-be = 应为 { $exact }
finding-stands = 复算值为 { $exact }
finding-range =
    { $source ->
        [working] 按所列算式应在
       *[figures] 按前文数据应在
    } { $low } 至 { $high } 之间
finding-only =
    { $source ->
        [working] 按所列算式修约应为
       *[figures] 修约后只能是
    } { $high }
finding-either =
    { $source ->
        [working] 按所列算式修约应为
       *[figures] 修约后只能是
    } { $low }，或只进不舍为 { $high }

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
cause-table-row = { $printed } 是 t 分布表中低于 { $right } 的那一行，不是自由度本身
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
cause-from-other = 此数来自 { $figure }（见 { $clause }），而不是所列的数据
cause-copied = 此数是 { $figure } 的值
cause-swapped-operand = 若把 { $used } 误作 { $right } 代入，即得此数

consequence-none = 不影响所报告的 U
consequence-absorbed = 传递到了所报告的 { $U }，但不改变其有效数字
consequence-changes =
    { $role ->
        [itself] 此数即所报告的 { $U }：应为 { $without }，却写作 { $printed }
       *[upstream] 传递到了所报告的 { $U }，使其由 { $without } 变为 { $printed }
    }{ $understated ->
        [yes] ，不确定度被低估
       *[no] {""}
    }
consequence-would = 文中未给出 U；若传递下去，{ $U } 将由 { $exact } 变为 { $carried }

standing-sound = 成立
standing-understated = 【低估】{ $percent } %
standing-overstated = 高估 { $percent } %
standing-unit = 单位错误
standing-unprinted = 文中未给出

assumed-unit = 此数没有单位，按 { $unit } 处理
large-against-limit = U = { $U } 超过了所要判定的最大允许误差 ±{ $limit } 的三分之一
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
count-agrees = 相符
count-rounding = 修约
count-inherited = 沿袭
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
audit-heir = { $statement }（第 { $line } 行）
audit-more = 另有 { $count } 处
audit-result = 被测量
audit-printed-u = 文中的 U
audit-recomputed-u = 复算的 U
audit-remarks = 文件作者的备注（非计算所得）
audit-file = 文件
audit-total = 合计
audit-unusable = 无法使用
audit-nothing-published = 此文件没有列出文中数据，因此未作核对。
audit-summary = 共 { $figures } 个数据：相符 { $agrees }，修约 { $rounding }，沿袭 { $inherited }，错误 { $errors }
