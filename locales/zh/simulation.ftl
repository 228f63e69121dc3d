# Monte Carlo: its warnings and its table.

correlation-not-reached = r({ $a }, { $b }) 给定为 { $stated }，但抽样所得为 { $reached }
correlation-not-reached-help = 形状不同的分布不可能如此高度相关；请把两者的共同部分单独作为一个输入量
outside-domain = { $trials } 次试验中有 { $count } 次（{ $percent } %）超出模型的定义域，{ $result } 无值
outside-domain-help = 所列结果来自其余试验；请对照开方、对数、查表或 `solve` 的范围检查输入量的分布
no-variance =
    { $component } 按自由度为 { $dof } 的 t 分布抽样，该分布的方差{ $mean ->
        [no] 和期望均
       *[yes] {""}
    }不存在，因此 { $result } 的模拟标准不确定度不会收敛
unstable-variance = { $result } 的方差很大一部分来自少数极端试验，其模拟平均值和标准不确定度可能不收敛
interval-holds-help = 请使用包含区间，它仍然有效
heavy-tails = { $component } 按自由度为 { $dof } 的 t 分布抽样，其方差有一部分来自 { $trials } 次试验难以抽到的极端值，因此 { $result } 的模拟标准不确定度可能偏小约 { $shortfall }
not-converged =
    自适应试验已达到 { $trials } 次的上限，{ $result } 的{ $figure ->
        [moments] 平均值和标准不确定度
        [symmetric] 概率对称包含区间端点
       *[shortest] 最短包含区间端点
    }仅稳定到 ±{ $error }，而数值容差 δ = { $tolerance }
undecided = { $trials } 次试验后，{ $result } 的包含区间端点仅稳定到 ±{ $error }，不足以验证 GUM 法的包含区间
undecided-help = JCGM 101 8.2 要求稳定到 δ/5：约需 { $needed } 次试验，或减少 `--digits`
no-trials = `{ $result }` 在各次试验中均无值，或数值过大而无法计算
no-trials-help = 输入量的分布远远超出了模型的定义域，请检查其大小
too-many-trials = 试验次数与输出量个数之积不得超过 { $limit }
too-many-trials-help = 请减少试验次数
too-many-to-draw = 相关分量（按出现次数计）最多只能抽样 { $limit } 个
simulation-stopped = 模拟已中止
not-converged-help = 请减少 `--digits`，或用 `--trials` 指定试验次数
few-trials = { $trials } 次试验不足以确定 { $result } 的包含区间
few-trials-help = JCGM 101 7.2.2 建议不少于 10⁴/(1 − p) 次

simulation-run =
    试验 { $trials } 次{ $adaptive ->
        [yes] （自适应）
       *[no] {""}
    }，随机数种子 { $seed }
simulation-first-order = GUM 法
simulation-second-order = GUM 法（二阶）
simulation-monte-carlo = 蒙特卡洛法
simulation-estimate = 估计值
simulation-symmetric = { $p } % 概率对称区间
simulation-shortest = { $p } % 最短区间
simulation-validated = GUM 法的包含区间通过验证：两端点分别相差 { $low } 和 { $high }，不超过 δ = { $tolerance }（JCGM 101 第 8 章）。
simulation-not-validated = GUM 法的包含区间未通过验证：两端点分别相差 { $low } 和 { $high }，而 δ = { $tolerance }（JCGM 101 第 8 章）。
simulation-undecided = 试验次数太少，无法判定 GUM 法的包含区间是否有效：两端点分别相差 { $low } 和 { $high }，δ = { $tolerance }，但模拟所得端点尚未稳定到 δ/5（JCGM 101 8.2）。
simulation-legend = █ 概率对称区间之内，░ 区间之外
simulation-undecided-short = 试验次数不足

## Published figures from Monte Carlo

simulated-not-here = 蒙特卡洛法的结果只能写在 `published` 语句的左边
simulated-not-here-help = 请写成 `mc_u(y) = 0.0754 mg` 的形式；算式中请直接写文件给出的数值
simulated-not-result = 只有本评定的输出量才有蒙特卡洛法的结果
simulated-not-result-help = 带单位的方程定义输出量，如 `y [mg] = …`
simulated-working = 蒙特卡洛法的结果没有算式
simulated-working-help = 请只写文件给出的数值
simulated-unsettled = 试验结果不收敛，因此未核查 { $target }
simulated-unsettled-help = 原因见 `gumcheck simulate`
cause-simulated = 与 { $trials } 次试验的结果不符，而两次模拟之差不应超过 { $margin }
