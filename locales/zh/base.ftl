# What any stage may say.

did-you-mean = 是否应为 `{ $name }`？
known-here = 此处可用：{ $names }
not-text = 此文件不是 UTF-8、UTF-16 或 GB18030 编码的文本
not-text-help = 如果是文本文件，请另存为 UTF-8 编码
file-too-large = 文件超过 { $mebibytes } MiB 的上限
file-too-large-help = 请拆分为几个文件
