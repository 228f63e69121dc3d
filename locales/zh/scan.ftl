# Scanning a document: findings and skipped steps.

scan-finding =
    { $printed } { $basis ->
        [figure] 与等号前的数值不相等，也不是其修约值
        [symbols] 与所列算式不符（代入{ $place }起给出的数值）
        [mean] 不是{ $place }所列数据的平均值
        [deviation] 不是{ $place }所列数据的实验标准偏差
        [contribution] 不等于本行的 |c|·u
        [coverage] 不等于 k 乘以{ $place }的合成标准不确定度
        [formula] 是直接键入的，与相邻单元格的公式所得不符
        [limit] 不等于区间半宽度除以相应分布的包含因子
        [relative] 与{ $place }的不确定度和量值不符
        [combination] 不等于{ $place }起各分量的方和根
        [share] 不是该分量所占的比例
        [row] 不符合本列其余各行的计算关系
        [copy] 与{ $place }给出的同一个量的数值不一致
        [datum] 与{ $place }给出的同一测量标准的数据不一致
        [freedom] 大于由{ $place }起各分量算得的有效自由度
        [quantile] 不是该包含概率和自由度下的 t 值
        [unit] 的单位与测量模型不符
        [fit] 与{ $place }的数据及拟合直线不符
        [values] 与{ $place }给出的数值不符
        [likewise] 不符合并列各数由{ $place }得出的计算关系
       *[working] 与所列算式不符
    }
scan-recomputed = 复算值为 { $value }
scan-prefix-change = （单位换算 10^{ $decades }）

scan-cause-undivided = 算式中写了除以 { $shown }，实际并未相除
scan-cause-divisor = 算式中除以 { $shown }，此数却是除以 { $used } 得到的
scan-cause-width = 此数与正确值相差 2 倍，可能混淆了区间全宽与半宽度
scan-cause-full-width = 算式用的是区间全宽，半宽度应为 { $half }
scan-cause-certificate = 证书给出的包含因子为 k = { $own }，算式却用了别的除数
scan-cause-count = 该数值是 s 除以其他数所得，应除以测量次数的平方根
scan-cause-factor = 该数值是标准不确定度，未乘以包含因子
scan-cause-conflict = 同一数据有两个不同的值，无法由文件判断哪个正确
scan-cause-distribution =
    文中按{ $distribution ->
        [triangular] 三角分布
        [arcsine] 反正弦分布
       *[rectangular] 均匀分布
    }评定，应除以 { $own }，实际除以 { $used }

scan-caution =
    { $printed } { $kind ->
        [operand] 仅当算式中一位有效数字的数代表相差较大的值时才成立，建议多保留一位
        [taken_up] 进位超出了第一位有效数字
        [triangular] 所用的包含因子不是文中所述三角分布的 √6
        [arcsine] 所用的包含因子不是文中所述反正弦分布的 √2
       *[rectangular] 所用的包含因子不是文中所述均匀分布的 √3
    }

scan-reason =
    { $reason ->
        [unknown_notation] 无法识别“{ $what }”
        [brackets] 括号不配对
        [extent] 无法确定算式的起止位置
        [ambiguous] 写法有歧义
        [too_large] 过长或嵌套过深
        [unknown_symbol] 文中未给出 { $what } 的数值
        [unsure_symbol] 代入 { $what } 最近一次的数值不成立，但所指可能是别的数值
        [units] 等号两边的单位无法比较
        [prefix] 相差 { $what } 倍：若不是未写明的厘米换算，就是小数点错位
        [picture] 图片未读取，其中可能有公式
        [undefined] 算式没有有限的值
        [sign] 绝对值正确，正负号可能是有意略去的
        [readings] 与前面的测量数据不符，但所指可能是别的数据
        [row] 与本行数据不符，但可能是多行的合成值，或单位、算法不同
        [total] 不等于前面各分量的合成值，但可能另有分量或灵敏系数
        [copy] 与该符号此前的数值不同，但可能属于别的测量点或单位不同
        [no_working] 未列算式，也无法由前文的数据算得
        [plain_text] 按字面不成立，但此纯文本已丢失根号、指数或分数线，请扫描原文件
        [equation_object] 无法读取 MathType 或公式编辑器对象
       *[syntax] 不是可以识别的算式
    }

scan-misread =
    按读到的内容不成立，但{ $reason ->
        [doubtful_glyph] 其中的字符可能读错
        [recognised_text] 这是文字识别（OCR）的结果
        [hidden_decimals] 有单元格显示为整数而实际存有小数
       *[doubtful_layout] 其版式可能读错
    }
