# Reading a document: places, what was not read, and files that cannot be read.

scan-place =
    { $kind ->
        [paragraph] 第 { $number } 段
        [page] 第 { $number } 页
        [cell] 单元格 { $number }
        [sheet] 工作表 { $number }
       *[line] 第 { $number } 行
    }
scan-in-clause = { $place }（条款 { $clause }）
scan-place-term = 位置
scan-row-term = 所在行
scan-stored-term = 存储值
scan-read-term = 读取为
errata-row = 所在行
errata-stored = 存储值
scan-row = 第 { $table } 个表格第 { $row } 行：{ $cells }
scan-stored-formula = { $value }，由 ={ $formula } 算得
scan-stored-typed = { $value }，直接键入

scan-cause-overtyped = 公式被键入的数值覆盖：从 { $cell } 复制过来应为 ={ $formula }
scan-overtyped =
    { $place } 是直接键入的数值 { $shown }，相邻单元格却是公式：从 { $cell } 复制过来应为 ={ $formula }{ $value ->
        [none] {""}
       *[other] ，结果为 { $value }
    }
scan-overtyped-more = 另有 { $count } 个单元格是夹在公式中的键入数值
scan-overtyped-help = 如非有意为之，请恢复公式：键入的数值不会随输入量更新

scan-unread =
    { $kind ->
        [equation_objects] 公式对象（MathType、公式编辑器或 EQ 域）已损坏，或属于无法读取的类型
        [equation_debris] 此文本由 Word 导出，其中的 MathType 或公式编辑器对象已经丢失
        [uncalculated] 公式没有保存计算结果，其单元格未经核对
       *[pictures] 图片不会被读取，其中如有公式则未经核对
    }（共 { $count } 处，首处在{ $place }）
scan-picture-pages = 第 { $pages } 页（共 { $count } 页）只有图片或无法读取，未经核对
scan-unread-help =
    { $kind ->
        [equation_objects] 请转换为 Word 公式，另存为 .docx 后重新扫描：在 Word 中双击任一公式，选择“转换为 Office Math”并应用于所有公式；MathType 公式可用其选项卡中的“转换公式”转为 TeX
        [equation_debris] 请扫描原 Word 文件（.docx 或 .doc）
        [uncalculated] 请用电子表格程序打开并保存，然后重新扫描
        [picture_pages] 请用公式识别（OCR）把这些页转为含 LaTeX 的 Markdown，再扫描该文件
       *[pictures] 图片中如有公式，请改用 Word 公式或 LaTeX 录入，或先做公式识别（OCR）
    }
scan-blank = 此文件中没有文字
scan-blank-help = 请确认是否选错了文件
scan-passed-over = 略过了 { $count } 个文件，未作核对：{ $files }
scan-passed-over-help = 在文件夹中只查找 Word 文件、PDF、工作簿、Markdown、TeX 和 .txt；其他文本文件请单独指定

scan-text-doubtful = 可能读错
scan-text-unread =
    未读取的{ $kind ->
        [equation_objects] 公式
        [picture_pages] 页面
        [uncalculated] 单元格公式
       *[pictures] 图片
    }

scan-unsupported =
    { $kind ->
        [rtf] 这是 RTF 文件
        [picture] 这是图片
        [old] 这是 Office 95 或更早版本的格式
        [odt] 这是 OpenDocument 文本文档
        [xlsb] 这是二进制工作簿（.xlsb）
        [web] 这是改了扩展名的网页存档或 Office 2003 XML 文件
        [word] 这是 Word 文档，不是工作簿
       *[other] 这是压缩包或其他办公文件，既不是 Word 文档，也不是工作簿
    }；未作任何核对
scan-unsupported-help =
    { $kind ->
        [picture] 请先用公式识别（OCR）转为含 LaTeX 的 Markdown
        [word] 请把其中的表格复制到工作簿中
       *[other] 请打开后另存为 .docx 或 .xlsx
    }
scan-damaged =
    此文件已损坏，无法读取：{ $cause ->
        [archive] 其 ZIP 压缩包不完整或已损坏
        [container] 其复合文档结构不完整或已损坏
        [xml] 其 XML 格式有误
        [cut] 内容不完整
        [missing] 缺少必需的组成部分
        [name] 内容与扩展名不符
        [reader] 读取程序因它而出错
       *[records] 内部记录相互矛盾
    }
scan-damaged-help = 请重新获取此文件，或用生成它的程序打开、修复后重新保存
scan-encrypted = 此文件已加密；未作任何核对
scan-encrypted-help = 请用密码打开，另存一份不设密码的副本
scan-too-large =
    此文件超出限制：{ $what ->
        [unpacked] 解压后大于 { $limit } MiB
        [packing] 解压后超过原大小的 { $limit } 倍，疑为压缩炸弹
        [depth] XML 嵌套超过 { $limit } 层
        [block] 单个段落或表格的元素超过 { $limit } 个
        [cells] 单元格超过 { $limit } 个，或散布范围超过此数的四倍
       *[text] 正文大于 { $limit } MiB
    }
scan-too-large-help = 如果确是正常文档，请拆分为几个文件

scan-line = 行
scan-paragraph = 段
scan-page = 页
scan-cell = 单元格
scan-skipped = 已跳过：
scan-more = 另有 { $count } 处，可用 --all 列出
scan-unreadable = 未完全读取
scan-count-checked = 已核对
scan-count-skipped = 已跳过
scan-summary =
    核对 { $checked } 步，跳过 { $skipped } 步，错误 { $errors } 处{ $state ->
        [blank] 。未作核对：文件中没有文字。
        [unreadable] 。核对不完整：文中的公式或图片无法读取。
        [pictures] 。文中图片未读取。
        [empty] 。没有可核对的算式，不能据此认为文档无误。
       *[read] {""}
    }
