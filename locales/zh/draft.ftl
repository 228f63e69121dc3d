# Drafting a specification from a document: its comments, and what the command says.

draft-head =
    根据 { $file } 起草。各行注释是该内容在原文中的位置。
    请对照原文核对数据，处理各处 TODO，然后运行：gumcheck audit
draft-model-left = 因缺少输入量的值，或算得的灵敏系数与下列不符，未采用测量模型（{ $place }）：{ $model }
draft-no-value = 原文未给出估计值，暂以 0 代替，合成标准不确定度仍与原文一致。
draft-nominal-value = 原文未给出估计值，暂以校准点的标称值代替。
draft-response = 拟合直线在 x = { $x } 处的 y 值
draft-point = 校准点 { $value }
draft-point-whole = 原文在此点只给出了合成后的标准不确定度或其分量，暂折算到第一个来源上，其余来源取 0。
draft-row-left = 表中（{ $place }）有一行无法读出，未计入：{ $row }
draft-total-differs = 此处算得 u_c = { $own }，原文为 { $printed }（{ $place }），二者都可能有误。
draft-total-unstated = 文件未给出该表（{ $place }）的 u_c，无法确认各行是否齐全、是否应当合成。
draft-not-result = 文件（{ $place }）未称其为合成标准不确定度，也未给出相应的 U。它可能只是某个结果的输入量，而该结果未能写入。
draft-unlinked = 未见此分量计入合成标准不确定度，其灵敏系数暂取 0；如应计入，请补上。
draft-figure-left = 未能列入（{ $place }）：{ $figures }
draft-budget-left = 此项评定无法载入：{ $reason }

draft-nothing = 未找到不确定度评定：既没有合成标准不确定度，也没有不确定度分量汇总表
draft-nothing-help = 可用 `gumcheck scan --text` 查看读到的内容，或用 `gumcheck init` 生成文件后手工填写
draft-summary = { $budgets } 项评定；已列入 { $placed } 个数值，{ $unchecked } 个无法核查，{ $left } 处标有 TODO
