//! Budget tables: their rows, their feet, and the text after them.

use super::{assert_no_error, assert_told_apart, entries, scan};

// 0.020/2 = 0.010, 0.050/√3 = 0.0289 and 0.060/√6 = 0.0245. Their squares sum to 0.001533, so u_c = 0.0392.
const LIMITS: &str = "| Source | Limit | Distribution | Divisor | Standard uncertainty |\n|-|-|-|-|-|\n\
    | standard | 0.020 | normal | 2 | 0.010 |\n| drift | ±0.050 | rectangular | √3 | 0.029 |\n";
const FLASK: &str = "| flask | 0.060 | triangular | √6 | 0.024 |\n";

// 0.30, 0.40 and 1.20 combine to 1.30. With 9, 50 and ∞ degrees of freedom, ν_eff = 2.856/0.001412 = 2023.
const CONTRIBUTIONS: &str = "符号\t来源\t标准不确定度\t灵敏系数\t|c|u/mg\t自由度\n\
    u1\t重复性\t0.30 mg\t1\t0.30\t9\nu2\t砝码\t0.40 mg\t-1\t0.40\t50\nu3\t温度\t0.60 ℃\t2.0 mg/℃\t1.20\t∞\n";

#[test]
fn a_limit_over_its_divisor() {
    assert_told_apart(&[
        &format!("{LIMITS}| flask | 0.060 | triangular | √6 | «0.024|0.035» |"),
        "Source\tLimit\tDistribution\tDivisor\tu\na\t0.020\tnormal\t2\t0.010\nb\t0.060\ttriangular\t«√6\t0.024|√3\t0.035»",
        "量器\t允差/mL\t分布\t标准不确定度/mL\n甲\t±0.010\t均匀\t0.0058\n乙\t±0.015\t三角\t0.0061\n丙\t±0.10\t均匀\t«0.058|0.029»",
        "| Source | Value | Divisor | $c_i$ | $u_i$ |\n|-|-|-|-|-|\n| a | 0.50 | 2 | 4.0 | 1.0 |\n| b | 0.30 | 1.732 | 2.0 | «0.35|0.17» |",
        "来源\t半宽度\t包含因子\t标准不确定度\n甲\t0.1\t√3\t0.058\n乙\t0.1\t2\t«0.05|0.07»",
        "| Range | MPE | $u$ | $U$ ($k=2$) |\n|-|-|-|-|\n| low | 3 km/h | 1,73 km/h | 3,46 km/h |\n| high | 6 km/h | 3,46 km/h | «6,92|5,92» km/h |",
    ]);
}

#[test]
fn relative_columns_squares_and_shares() {
    assert_told_apart(&[
        "| x | Value | u(x) | u(x)/x |\n|-|-|-|-|\n| m | 100.28 mg | 0.050 mg | 0.00050 |\n| V | 50.0 mL | 0.070 mL | «0.0014|0.014» |",
        "量器\t体积/mL\t标准不确定度/mL\t相对标准不确定度/%\n甲\t10\t0.012\t0.12\n乙\t25\t0.020\t«0.080|0.050»",
        "| Source | $u$ | $u^2$ |\n|-|-|-|\n| a | 0.30 | 0.090 |\n| b | 0.45 | «0.20|0.90» |",
        // The squares are 1, 4, 4 and 16 twenty-fifths of their sum.
        "来源\t相对标准不确定度\t贡献率/%\n甲\t0.0100\t4.0\n乙\t0.0200\t16.0\n丙\t0.0200\t«16.0|22.2»\n丁\t0.0400\t64.0",
        "| Sample | Mean | SD | RSD/% |\n|-|-|-|-|\n| a | 25.0 | 0.50 | 2.0 |\n| b | 80.0 | 1.20 | «1.5|1.9» |",
    ]);
}

#[test]
fn readings_that_end_in_a_short_block() {
    // The first three average 10.20, the first four 10.30, and all five 10.40.
    assert_told_apart(&[
        "|i|1|2|3|\n|-|-|-|-|\n|x|10.1|10.2|10.3|\n|i|4|5||\n|x|10.6|10.8||\n\nThe mean is «10.40|10.50».",
        "次数\t1\t2\t3\n示值\t10.1\t10.2\t10.3\n次数\t4\t/\t/\n示值\t10.6\t/\t/\n\n平均值为 «10.30|10.50»。",
        "|i|x|i|x|\n|-|-|-|-|\n|1|10.1|4|10.6|\n|2|10.2|5|10.8|\n|3|10.3|||\n\nThe mean is «10.40|10.50».",
    ]);
}

#[test]
fn totals() {
    assert_told_apart(&[
        &format!("{LIMITS}{FLASK}| Combined | | | | «0.039|0.063» |"),
        &format!("{LIMITS}{FLASK}| Combined | | | | 0.039 |\n| Expanded (k = 2) | | | | «0.078|0.087» |"),
        &format!("{LIMITS}{FLASK}\nThe combined standard uncertainty is «0.039|0.049»."),
        &format!("{CONTRIBUTIONS}\n$$u_c = \\sqrt{{\\sum (c_i u_i)^2}} = «1.3|1.9»$$ mg"),
        &format!("{CONTRIBUTIONS}\n$$u_c = 1.3$$ mg\n\n$$\\nu_{{eff}} = «2000|9000»$$"),
        "| Source | 1 kg | 2 kg | 5 kg |\n|-|-|-|-|\n| $u_1$ | 0.30 | 0.60 | 0.50 |\n| $u_2$ | 0.40 | 0.80 | 1.20 |\n| $u_c$ | 0.50 | «1.00|1.40» | 1.30 |",
        "校准点\tu1\tu2\tuc\tU(k=2)\n10\t0.30\t0.40\t0.50\t1.0\n20\t0.60\t0.80\t1.00\t2.0\n50\t0.50\t1.20\t«1.30\t2.6|1.70\t3.4»",
        "| Source | u | c |\n|-|-|-|\n| a | 0.15 | 2.00 |\n| b | 0.10 | -4.00 |\n\n$u_c = «0.50|0.18»$",
    ]);
}

#[test]
fn a_rule_that_only_the_numbers_show() {
    assert_told_apart(&[
        "| Flask | u(cal) | u(T) | u(V) |\n|-|-|-|-|\n| a | 0.0300 | 0.0400 | 0.0500 |\n| b | 0.0500 | 0.1200 | 0.1300 |\n\
         | c | 0.0800 | 0.1500 | 0.1700 |\n| d | 0.0700 | 0.2400 | «0.2500|0.3100» |",
        "标准值\t仪器读数\t示值误差\n10.002\t10.125\t0.123\n20.004\t20.241\t0.237\n30.001\t29.856\t-0.145\n40.003\t40.315\t«0.312|0.212»",
    ]);
}

#[test]
fn other_ways_of_combining_accuse_nobody() {
    let head = "| Source | Standard uncertainty |\n|-|-|\n";
    assert_no_error(&[
        &format!("{head}| repeatability | 0.40 |\n| resolution | 0.29 |\n| standard | 0.30 |\n| Combined | 0.50 |"),
        &format!("{head}| a | 1.00 |\n| b | 0.25 |\n| Combined | 1.00 |"),
        &format!(
            "{head}| meter | 0.50 |\n| its scale | 0.30 |\n| its drift | 0.40 |\n| b | 1.20 |\n| Combined | 1.30 |"
        ),
        &format!(
            "{head}| $u(x)$ | 0.50 |\n| $u_1(x)$ | 0.30 |\n| $u_2(x)$ | 0.40 |\n| $u(y)$ | 1.20 |\n| Combined | 1.30 |"
        ),
        &format!("The two are fully correlated.\n\n{head}| a | 0.30 |\n| b | 0.40 |\n| Combined | 0.70 |"),
        &format!("$c_1 = 2.5$\n\n{head}| a | 0.30 |\n| b | 0.40 |\n\n$u_c = 0.85$"),
        &format!("{head}| a | 0.30 mg |\n| b | 0.40 mL |\n| Combined | 0.91 |"),
        &format!(
            "{head}| $u_1$ | 0.50 |\n| $u_{{11}}$ | 0.30 |\n| $u_{{12}}$ | 0.35 |\n| $u_2$ | 1.20 |\n| Combined | 1.30 |"
        ),
        &format!(
            "{head}| A | 0.50 |\n| a | 0.30 |\n| b | 0.40 |\n| B | 1.30 |\n| c | 0.50 |\n| d | 1.20 |\n| Combined | 1.39 |"
        ),
        "| Source | Limit | Divisor | u |\n|-|-|-|-|\n| a | 0.52 mm | 1.732 | 0.30 mm |\n| b | 0.50 °C | 1.732 | 0.12 mm |",
        "来源\t标准不确定度\t使用次数\n甲\t0.30\t4\n乙\t0.80\t1\n合成\t1.00\t",
        "| Method | $u(y_1)$ | $u(y_2)$ |\n|-|-|-|\n| a | 1.414 | 1.414 |\n| b | 1.413 | 1.413 |\n| c | 1.415 | 1.415 |\n| d | 1.412 | 1.408 |",
        "| Item | Cost |\n|-|-|\n| a | 0.30 |\n| b | 0.40 |\n| Total | 0.90 |",
        "| x | Value | u(x) | u(x)/x |\n|-|-|-|-|\n| m | 50.0 | 0.050 | 0.0010 |\n| f | 1 | 0.0004 | 0.002 |",
        "| Source | Limit | Distribution | u |\n|-|-|-|-|\n| a | 0.60 | rectangular | 0.35 |\n| resolution | 0.10 | rectangular | 0.029 |",
    ]);
}

#[test]
fn one_wrong_cell_is_one_error() {
    let wrong = format!("{LIMITS}| flask | 0.060 | triangular | √6 | 0.245 |\n");
    for (total, verdict) in [("0.247", "inherited"), ("0.039", "agrees")] {
        let scan = scan(format!("{wrong}| Combined | | | | {total} |"));
        assert_eq!(super::errors(&scan), ["0.245"]);
        assert_eq!(entries(&scan, "figures").last().unwrap()["verdict"], verdict);
    }
}
