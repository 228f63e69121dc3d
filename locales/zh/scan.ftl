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
       *[working] 与所列算式不符
    }
scan-recomputed = 复算值为 { $value }
scan-prefix-change = （单位换算 10^{ $decades }）

scan-cause-undivided = 算式中写了除以 { $shown }，实际并未相除
scan-cause-divisor = 算式中除以 { $shown }，此数却是除以 { $used } 得到的
scan-cause-width = 此数与正确值相差 2 倍，可能混淆了区间全宽与半宽度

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
        [row] 不等于本行的 |c|·u，但可能是多行的合成值或单位不同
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
