# What any stage may say.

did-you-mean = 是否应为 `{ $name }`？
known-here = 此处可用：{ $names }
not-text = 此文件不是 UTF-8、UTF-16、GB18030 或西文代码页编码的文本
not-text-help = 如果是文本文件，请另存为 UTF-8 编码
file-too-large = 文件超过 { $mebibytes } MiB 的上限
file-too-large-help = 请拆分为几个文件

code-page = 此文件没有注明编码；按 { $page } 读取，得到“{ $word }”
code-page-help = 请核对其中的名称，或另存为 UTF-8 编码
