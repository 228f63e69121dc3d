//! Readings and budgets in tables.

use super::{assert_no_error, assert_told_apart};

// 10.1, 10.3, 10.2, 10.6: the mean is 10.30 and the squared residuals sum to 0.14, so s = 0.216.

#[test]
fn readings_in_rows_and_columns() {
    assert_told_apart(&[
        "| n | 1 | 2 | 3 | 4 | mean |\n|-|-|-|-|-|-|\n| d/mm | 10.1 | 10.3 | 10.2 | 10.6 | «10.30|10.40» |",
        "次数\t第1次\t第2次\t第3次\t第4次\t平均值\ts/mm\n示值\t10.1\t10.3\t10.2\t10.6\t10.30\t«0.216|0.316»",
        "| No. | d |\n|-|-|\n| 1 | 10.1 |\n| 2 | 10.3 |\n| 3 | 10.2 |\n| 4 | 10.6 |\n| $\\bar d$ | «10.30|10.20» |",
        "| i | 1 | 2 | 3 | 4 |\n|-|-|-|-|-|\n| d | 10.1 | 10.3 | 10.2 | 10.6 |\n\nHence $s = «0.22|0.32»$ mm.",
        "| i | 1 | 2 | 3 | 4 |\n|-|-|-|-|-|\n| d | 10.1 | 10.3 | 10.2 | 10.6 |\n| 平均值 | «10.30|10.50» | | | |",
        "| i | 1 | 2 | 3 |\n|-|-|-|-|\n| d | 1.1 | 1.3 | 1.2 |\n| i | 4 | 5 | 6 |\n| d | 1.6 | 1.4 | 1.5 |\n\nmean = «1.35|1.20»",
        "\\begin{tabular}{c|ccccc}\\hline\n$i$ & 1 & 2 & 3 & 4 & Mittelwert \\\\ \\hline\n$d$ & 10,1 & 10,3 & 10,2 & 10,6 & «10,30|10,40» \\\\\n\\end{tabular}",
        "| | 第一次 | 第二次 | 第三次 | 平均值 |\n|-|-|-|-|-|\n| a | 5.1 | 5.3 | 5.2 | 5.2 |\n| b | 11.8 | 11.9 | 12.0 | «11.9|9.7» |",
        "| i | 1 | 2 | 3 | 4 |\n|-|-|-|-|-|\n| 直径 $d$/mm | 10.1 | 10.3 | 10.2 | 10.6 |\n| $L$/cm | 5.1 | 5.9 | 5.2 | 5.6 |\n\n$s(d) = «0.22|0.32»$ mm",
        "<table><tr><td>点</td><td colspan=\"4\">测量值</td><td>平均值</td></tr>\n<tr><td>10</td><td>10.1</td><td>10.3</td><td>10.2</td><td>10.6</td><td>«10.30|10.40»</td></tr></table>",
        "$$\n\\begin{array}{|c|c|c|c|c|c|}\\hline i & 1 & 2 & 3 & 4 & \\bar{d} \\\\ \\hline d & 10.1 & 10.3 & 10.2 & 10.6 & «10.30|10.40» \\\\ \\hline\\end{array}\n$$",
    ]);
}

#[test]
fn contributions() {
    assert_told_apart(&[
        "| Source | $u(x_i)$ | $c_i$ | $|c_i| u(x_i)$ |\n|-|-|-|-|\n| a | 0.12 | 1 | 0.12 |\n| b | 0.25 | -2.0 | «0.50|0.25» |",
        "来源\t标准不确定度\t灵敏系数\t不确定度分量\n甲\t0.12 mm\t1\t0.12 mm\n乙\t0.25 °C\t0.020 mm/°C\t«5.0|7.0» µm",
        "| Quantity | Half-width | Standard uncertainty | Sensitivity coefficient | Contribution |\n|-|-|-|-|-|\n| a | 0.52 | 0.30 | 1.50 | 0.45 |\n| b | 0.17 | 0.10 | 4.00 | «0.40|4.0» |",
        "| Größe | Standardunsicherheit | Sensitivitätskoeffizient | Beitrag |\n|-|-|-|-|\n| a | 0,30 | 1,50 | «0,45|0,54» |",
    ]);
}

#[test]
fn expanded_uncertainties() {
    assert_told_apart(&[
        "| Point | $u_c$ | $U$ ($k = 2$) |\n|-|-|-|\n| 10 | 0.12 | 0.24 |\n| 20 | 0.16 | «0.32|0.23» |",
        "| 项目 | 数值 |\n|-|-|\n| 合成标准不确定度 | 0.16 |\n| 包含因子 | 3 |\n| 扩展不确定度 | «0.48|0.32» |",
    ]);
}

#[test]
fn merged_cells_and_other_columns_accuse_nobody() {
    assert_no_error(&[
        "| Source | u | c | c·u |\n|-|-|-|-|\n| a | 0.30 | 1 | 0.50 |\n| b | 0.40 | | |\n| c | 0.10 | 2.0 | 0.20 |",
        "| Source | u | c | Contribution (%) |\n|-|-|-|-|\n| a | 0.30 | 1 | 36 |\n| b | 0.40 | 1 | 64 |",
        "零点读数为 0.10 mm。\n\n| n | 1 | 2 | 3 | 4 |\n|-|-|-|-|-|\n| d | 10.1 | 10.3 | 10.2 | 10.6 |\n\n$\\bar d = 10.20$ mm",
        "| n | 1 | 2 | 3 | 4 |\n|-|-|-|-|-|\n| d | 10.1 | 10.3 | 10.2 | 10.6 |\n\n$\\bar D = 10.80$ mm",
        "| n | 1 | 2 | 3 | 4 | mean error |\n|-|-|-|-|-|-|\n| d | 10.1 | 10.3 | 10.2 | 10.6 | 0.30 |",
        "| n | 1 | 2 | 3 | 4 |\n|-|-|-|-|-|\n| a | 10.1 | 10.3 | 10.2 | 10.6 |\n| b | 5.1 | 5.9 | 5.2 | 5.6 |\n\ns = 0.30",
    ]);
}
