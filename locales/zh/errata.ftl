# The errata of an audit or a scan.

errata-title = 测量不确定度评定勘误
errata-terms = “错误”指不能用修约解释的数据；由前文的错误数据正确推算而得的数据记为“沿袭”，不重复计为错误。
errata-scan-terms = 各步计算按文中所列的数值核对，“错误”指不能用这些数值的修约解释的数据；未核对原始数据和评定方法。
errata-skipped = 未核对
errata-skipped-steps = 未能核对的步骤
errata-index = 索引
errata-number = 序号
errata-checked = 核对数据
errata-inherited = 沿袭
errata-summary = 核对结果
errata-errors = 错误
errata-warnings = 警告
errata-unusable = 此文件无法使用，未作核对。
errata-reasons = 原因
errata-transcribed = 被核对文件：{ $document }。按 { $file } 中的数据复算。
errata-file = 文件：{ $file }。
errata-clean = { $counts }。未发现错误。
errata-changing =
    { $counts }。{ $changing ->
        [0] 各处错误均不改变所报告的 U。
       *[other] 其中 { $changing } 处错误改变了所报告的 U，列在最前。
    }
errata-conclusions = 扩展不确定度的文中值与复算值
errata-budget = 评定项目
errata-standing = 结论
errata-heading = { $text }（见 { $clause }）
errata-at-clause = { $clause }：{ $text }
errata-at-line = 第 { $line } 行：{ $text }
errata-sentence = { $text }。
errata-advice = { $text }。{ $help }。
errata-quantity = 量
errata-printed = 文中所列
errata-recomputed = 复算
errata-cause = 原因
errata-consequence = 影响
errata-heirs = 沿袭此错
errata-result = 被测量
errata-should-be = 应为
