//! Figures that are held against what the text has said before, and the causes of errors.

use super::{assert_no_error, assert_told_apart, entries, scan};
use crate::support::{assert_near, number};

// 20.3, 20.1, 20.6, 20.4, 20.2, 20.5: the mean is 20.35 and the squared residuals sum to 0.175,
// so s = 0.1871, the population's is 0.1708, and s/√6 = 0.0764.
const READINGS: &str = "Readings in mg: 20.3, 20.1, 20.6, 20.4, 20.2, 20.5.\n\n";

#[test]
fn readings() {
    assert_told_apart(&[
        &format!("{READINGS}The mean is «20.35|20.53» mg."),
        &format!("{READINGS}$\\bar{{m}} = «20.35|20.45»$ mg"),
        &format!("{READINGS}They have a standard deviation of «0.19|0.29» mg."),
        &format!("{READINGS}$s = \\sqrt{{\\frac{{\\sum (m_i - \\bar m)^2}}{{n - 1}}}} = «0.187|0.287»$ mg"),
        &format!("{READINGS}RSD = «0.92|0.72» %"),
        "测量 6 次（mg）：20.3、20.1、20.6、20.4、20.2、20.5，实验标准偏差为«0.187|0.137» mg。",
        "Messwerte: 20,3; 20,1; 20,6; 20,4; 20,2; 20,5 mg. Der Mittelwert beträgt «20,35|20,25» mg.",
        "20.3 mg, 20.1 mg, 20.6 mg, 20.4 mg, 20.2 mg and 20.5 mg give s = «187|287» µg",
        "- 20.3\n- 20.1\n- 20.6\n- 20.4\n- 20.2\n- 20.5\n\nMean: «20.35|20.55»",
    ]);
}

#[test]
fn other_statistics_are_left_alone() {
    assert_no_error(&[
        &format!("{READINGS}$s(\\bar m) = 0.076$ mg"),
        &format!("{READINGS}$\\sigma = 0.171$ mg"),
        &format!("{READINGS}$s = \\sqrt{{\\frac{{\\sum v^2}}{{n(n-1)}}}} = 0.076$"),
        &format!("{READINGS}Without the outlier the mean is 20.30 mg."),
        &format!("{READINGS}The reference has a mean of 20.10 mg, and these a mean of 20.35 mg."),
        &format!("{READINGS}The mean is 20.35 mg and s = 0.187 mg. At the next point s = 0.31 mg."),
        &format!("{READINGS}$\\bar T = 296.4$ K over a path of $s = 120$ m"),
        "测量 10 次，前几个为 20.3、20.1、20.6，s = 0.19",
        "The points are 10.0, 20.0, 50.0, 100.0 and s = 12.1",
    ]);
}

#[test]
fn symbols() {
    assert_told_apart(&[
        "s = 0.0892, then s/√3 = «0.0515|0.515»",
        "$s = 0.0892$ mm and $n = 4$\n\n$$u = \\frac{s}{\\sqrt{n}} = «44.6|22.3»\\,\\mu m$$",
        "$u_1 = 0.30$, $u_2 = 0.40$, so $u_c = \\sqrt{u_1^2 + u_2^2} = «0.50|0.70»$",
        "$u(x) = 0.30$, $u(y) = 0.40$, so $u_c = \\sqrt{u^2(x) + u(y)^2} = «0.50|0.70»$",
        "u₁ = 0.30, u₂ = 0.40, u = √(u₁² + u₂²) = «0.50|0.70»",
        "$u_c(y) = 0.70$ g\n\nWith $k = 2$, $U = ku_c = «1.4|0.9»$ g",
        "$a = 0.60$ mm, $k = \\sqrt{3}$, so $u = a/k = «0.35|0.30»$ mm",
        "$L = 0.800$ m, $T = 1.795$ s, $g = \\frac{4\\pi^2 L}{T^2} = «9.80|8.90»$ m/s²",
        "uc = 0.70 g, U = 2 uc = «1.4|0.9» g",
        "$u_c = 0.70$ g\n\n$U = «1.4|0.9»$ g, $k = 2$",
        "合成标准不确定度为 0.70 g。取 k = 2，扩展不确定度为 «1.4|0.9» g。",
    ]);
}

#[test]
fn a_doubtful_binding_accuses_nobody() {
    assert_no_error(&[
        &format!("s = 0.0892\n\n{}\n\nu = s/√3 = 0.20", "Other things are said here. ".repeat(40)),
        "s = 0.0892, u = s/√3 = 0.0515. At the second point u = s/√3 = 0.20",
        "First s = 0.30, then s = 0.60. For the first, u = s/√3 = 0.17",
        &format!("s = 0.0892\n\n{READINGS}u = s/√3 = 0.108"),
        "u_c = 0.70 g. The certificate of the next weight has U = 0.10 g, k = 2.",
        "u_c = 0.70 g, U = 0.14 %, k = 2",
    ]);
}

#[test]
fn causes() {
    for (document, cause, recomputed) in [
        ("U = 2 × 0.036 = 0.72 g", "decimal_shift", 0.072),
        ("e = 9.80 − 10.00 = 0.20", "sign", -0.2),
        ("u = √(0.30² + 0.40²) = 0.70", "linear_sum", 0.5),
        ("u = 0.600/√3 = 0.245", "wrong_divisor", 0.34641),
        ("u = 0.600/√3 = 0.173", "full_width", 0.34641),
        ("s = 0.600, u = s/√10 = 0.600", "missing_sqrt_n", 0.18974),
        ("u = 0.60 mm/2 = 0.30 µm", "unit", 300.0),
        (&format!("{READINGS}s = 0.171 mg"), "population_sd", 0.18708),
        ("U = 2 × 0.236 = 0.742", "unexplained", 0.472),
    ] {
        let scan = scan(document);
        let error = entries(&scan, "figures").last().unwrap();
        assert_eq!(error["cause"], cause, "{document}");
        assert_near(number(&error["recomputed"]), recomputed, 1e-5);
    }
}

#[test]
fn a_fault_is_reported_once() {
    let verdicts = |document| {
        entries(&scan(document), "figures").iter().map(|figure| figure["verdict"].to_string()).collect::<String>()
    };
    assert_eq!(verdicts("u = 0.60/2 = 0.40, U = 2u = 0.80"), r#""error""inherited""#);
    assert_eq!(verdicts("U = 2 × 0.70 = 0.9 ≈ 1.4"), r#""error""agrees""#);
}
