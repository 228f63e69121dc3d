# Reading a document: places, what was not read, and files that cannot be read.

scan-place =
    第 { $number } { $kind ->
        [paragraph] 段
       *[line] 行
    }
scan-place-term = 位置
scan-row = 第 { $table } 个表格第 { $row } 行：{ $cells }

scan-unread =
    { $kind ->
        [equation_objects] 无法读取 MathType 或公式编辑器对象
        [equation_debris] 此文本由 Word 导出，其中的 MathType 或公式编辑器对象已经丢失
       *[pictures] 图片不会被读取，其中如有公式则未经核对
    }（共 { $count } 处，首处在{ $place }）
scan-unread-help =
    { $kind ->
        [equation_objects] 请转换为 Word 公式，另存为 .docx 后重新扫描：在 Word 中双击任一公式，选择“转换为 Office Math”并应用于所有公式；MathType 公式可用其选项卡中的“转换公式”转为 TeX
        [equation_debris] 请在原 Word 文件中把公式转换为 Word 公式（“转换为 Office Math”，或用 MathType 的“转换公式”转为 TeX），另存为 .docx 后扫描该文件
       *[pictures] 图片中如有公式，请改用 Word 公式或 LaTeX 录入，或先做公式识别（OCR）
    }

scan-unsupported =
    { $kind ->
        [pdf] 这是 PDF 文件，其中的公式只是排好的字形或图片
        [doc] 这是二进制 Word 文件（.doc、.wps），或设有密码的 .docx
        [rtf] 这是 RTF 文件
        [picture] 这是图片
       *[other] 这是工作簿或 OpenDocument 文件，不是 Word 文档
    }；未作任何核对
scan-unsupported-help =
    { $kind ->
        [pdf] 请扫描生成它的 .docx 或 .tex，或先用公式识别（OCR）转为含 LaTeX 的 Markdown
        [picture] 请先用公式识别（OCR）转为含 LaTeX 的 Markdown
        [doc] 请用 Word 打开，取消密码，把公式转换为 Word 公式后另存为 .docx
       *[other] 请另存为 .docx，或以制表符分隔的文本
    }
scan-damaged = 此 .docx 已损坏，无法读取：{ $detail }
scan-damaged-help = 请用 Word 打开并修复，然后重新保存
scan-too-large =
    此 .docx 超出限制：{ $what ->
        [unpacked] 解压后大于 { $limit } MiB
        [packing] 解压后超过原大小的 { $limit } 倍，疑为压缩炸弹
        [depth] XML 嵌套超过 { $limit } 层
        [block] 单个段落或表格的元素超过 { $limit } 个
       *[text] 正文大于 { $limit } MiB
    }
scan-too-large-help = 如果确是正常文档，请拆分为几个文件

scan-line = 行
scan-paragraph = 段
scan-skipped = 已跳过：
scan-more = 另有 { $count } 处，可用 --all 列出
scan-unreadable = 公式未读取
scan-count-checked = 已核对
scan-count-skipped = 已跳过
scan-summary =
    核对 { $checked } 步，跳过 { $skipped } 步，错误 { $errors } 处{ $state ->
        [unreadable] 。核对不完整：文中的公式或图片无法读取。
        [pictures] 。文中图片未读取。
        [empty] 。没有可核对的算式，不能据此认为文档无误。
       *[read] {""}
    }
