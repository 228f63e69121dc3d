# PDF files that cannot be read.

pdf-damaged = 该 PDF 已损坏，没有一页能够读取
pdf-damaged-help = 请重新下载或导出；若 PDF 阅读器仍能打开，可从中打印为新的 PDF

pdf-encrypted =
    { $cause ->
        [password] 该 PDF 需要密码才能打开
       *[other] 该 PDF 用证书或专用阅读器加密，或其加密信息已损坏
    }，未作任何核查
pdf-encrypted-help = 请在 PDF 阅读器中打开，另存一份不加密的副本后再扫描

pdf-too-large =
    该 PDF 超出限制：{ $what ->
        [pages] 超过 { $limit } 页
        [glyphs] 超过 { $limit } 个字符
        [stream] 其中一个数据流解压后超过 { $limit } MiB
       *[instructions] 各页的绘图指令合计超过 { $limit } MiB
    }
pdf-too-large-help = 若确为正常文档，请把含有计算的页面另存为单独的 PDF
