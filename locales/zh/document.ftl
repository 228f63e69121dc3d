# The fixed words of every document.

document-page = 第 { $page } 页 共 { $pages } 页
document-equation = 公式
document-table = 表
document-figure = 图
