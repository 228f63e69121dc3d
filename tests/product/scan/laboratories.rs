//! Evaluations as laboratories word them and lay them out.

use super::{assert_no_error, assert_told_apart, entries, scan};

#[test]
fn a_limit_may_count_in_part_or_several_times() {
    assert_no_error(&[
        "分度值为 0.02 MPa，按 1/5 分度值估读，服从均匀分布，u = 0.0023 MPa。",
        "量块的允许误差为 ±0.3 μm，由三块研合，服从均匀分布，u = 0.30 μm。",
        "The scale interval is 2 kPa and is read to a quarter. With a rectangular distribution, u = 0.29 kPa.",
        "The tolerance is ±0.04 mL, for each of three aliquots. With a rectangular distribution, u = 0.040 mL.",
        "允差为 ±0.10 mL，指南按三角分布，本文保守处理，u = 0.10/√3 = 0.058 mL。",
    ]);
}

#[test]
fn a_component_may_be_more_than_its_limit() {
    assert_no_error(&[
        "分辨力为 0.1 ℃，均匀分布，其影响小于重复性，故取 u = 0.052 ℃。",
        "The tolerance is ±0.10 mL (triangular). Together with filling and temperature, u(V) = 0.066 mL.",
    ]);
    assert_told_apart(&[
        "The tolerance is ±0.10 mL, with a triangular distribution, so u(V) = «0.041|0.066» mL.",
        "允差为 ±0.10 mL，取自容量瓶的检定规程，按三角分布，u = «0.041|0.058» mL。",
    ]);
}

#[test]
fn a_statistic_may_come_from_elsewhere() {
    assert_no_error(&[
        "测得值为 20.12、20.15、20.11、20.14、20.13 mg，扣除空白后平均值为 19.63 mg。",
        "标准值为 20.12、20.15、20.11、20.14、20.13 ℃，被校温度计示值的平均值为 20.4 ℃。",
        "We read 20.1, 20.4, 20.3, 20.2 °C. The standard deviation from the control chart is s = 0.25 °C.",
        "We found 5.1, 5.3, 5.2, 5.4 mg/L, against a certified mean of 5.6 mg/L.",
        "测定结果为 98.2、99.1、98.7、99.5 %，方法要求的相对标准偏差为 2.0 %。",
        "n = 10，s = 0.052 mm。实际测量取 3 次平均，u = s/√n = 0.030 mm。",
    ]);
}

#[test]
fn an_expanded_uncertainty_may_be_raised_or_be_another() {
    assert_no_error(&[
        "u_c = 5.8 g，U = 20 g (k = 2)，按分度值向上修约。",
        "u_c = 0.25 mm。当 k = 2 时 U = 0.50 mm；当 k = 3 时 U = 0.75 mm。",
        "u_c = 0.25 mm. The reference laboratory has U = 0.30 mm (k = 2).",
        "u_c = 0.012 mm。取 k = 2，并计入未修正的系统误差 0.010 mm，U = 0.034 mm。",
        "u_c = 0.012 mm. We may not claim less than our CMC, so we report U = 0.050 mm (k = 2).",
    ]);
}

#[test]
fn a_figure_of_another_point_is_no_copy() {
    assert_no_error(&[
        "10 V 点：u_c = 0.12 mV；100 V 点：U = 2.6 mV，k = 2。",
        "For the 1 kg weight, u(m) = 0.25 mg. For the 10 kg weight, u(m) = 2.5 mg.",
        "在 100 mm 处，u1 = 0.012 mm，u2 = 0.020 mm，u3 = 0.015 mm。\n\n\
         | 点/mm | u1/mm | u2/mm | u3/mm | uc/mm |\n|-|-|-|-|-|\n\
         | 50 | 0.012 | 0.020 | 0.008 | 0.025 |\n| 150 | 0.021 | 0.020 | 0.023 | 0.037 |",
    ]);
    assert_told_apart(&["At 10 V, u_c = 0.12 mV. At 10 V, then, U = «0.24|0.42» mV (k = 2)."]);
}

#[test]
fn a_line_of_a_budget_may_say_what_else_it_takes() {
    let budget = |line: &str| {
        let head = "| Source | Limit | Unit | Divisor | u (mK) |\n|-|-|-|-|-|\n";
        format!("{head}| Bath | 5.0 | mK | √3 | 2.9 |\n| Drift | 3.0 | mK | √3 | 1.7 |\n{line}")
    };
    assert_no_error(&[
        &budget("| Resistor | 1.0 | ppm | 2 | 0.13 |"),
        &budget("| Repeatability | 6.0 | mK | 1 | 3.5 |"),
    ]);
    assert_told_apart(&[
        &budget("| Repeatability (n = 5) | 8.0 | mK | 1 | «3.6|6.3» |"),
        &budget("| Hysteresis (full width) | 10 | mK | √3 | «2.9|9.2» |"),
        &budget("| Bridge, read twice | 1.5 | mK | √3 | «1.2|2.1» |"),
    ]);
}

#[test]
fn degrees_of_freedom_are_not_expanded() {
    let head = "| Source | ui (µm) | vi or veff |\n|-|-|-|\n| Gauge | 0.30 | ∞ |\n| Scatter | 0.40 | 90 |\n";
    let foot = |dof: &str| {
        format!("{head}| Combined uncertainty | 0.50 | {dof} |\n| Expanded uncertainty (k = 2) | «1.0|1.4» | {dof} |")
    };
    assert_told_apart(&[&foot(">200"), &foot("219")]);
}

#[test]
fn a_fault_of_formula_recognition_is_not_the_authors() {
    assert_no_error(&[
        r"$u = \sqrt {\left(0 . 3 0\right) ^ {2} + \left(0 . 4 0\right)} = 0. 5 0$",
        r"$u = \sqrt {\left(0 . 1 5 - 2\right) ^ {2} + \left(0 . 1 0 - 4\right) ^ {2}} = 0. 5 0$",
    ]);
    assert_told_apart(&[
        r"$u = \sqrt {\left(0 . 3 0\right) ^ {2} + \left(0 . 4 0\right) ^ {2}} = «0. 5 0|0. 7 0»$",
        r"$u = \sqrt{0.30^2 + «0.40^2|0.40»} = 0.50$",
    ]);
}

#[test]
fn a_certificate_is_divided_by_its_own_factor() {
    assert_told_apart(&[
        "证书给出 U = 0.060 mm (k = 2)，u = «0.060/2 = 0.030|0.060/√3 = 0.035» mm",
        "The certificate gives U = 0.060 g (k = 3), so u = «0.060/3 = 0.020|0.060/2 = 0.030» g.",
    ]);
    assert_no_error(&[
        "证书给出 U = 0.060 mm (k = 2)。年漂移不超过此值，按均匀分布，u = 0.060/√3 = 0.035 mm",
        "The certificate gives U = 0.060 g (k = 2), so u = 0.060/2 = 0.030 g. The drift gives u = 0.060/√3 = 0.035 g.",
    ]);
}

#[test]
fn the_range_method() {
    // R = 0.08 and C = 2.06. Bessel's formula gives 0.035.
    assert_told_apart(&["读数为 50.12、50.15、50.10、50.18 ℃。用极差法，s = «0.039|0.093» ℃。"]);
}

#[test]
fn relative_deviations_in_a_validation() {
    assert_told_apart(&[
        "| Level | Mean found (µg/L) | SD (µg/L) | RSD (%) |\n|-|-|-|-|\n\
         | 5 | 4.82 | 0.21 | 4.4 |\n| 20 | 20.6 | 0.52 | «2.5|5.2» |\n| 50 | 49.1 | 0.93 | 1.9 |",
        "| Water | Found (µg/L) | RSD (%) |\n|-|-|-|\n\
         | Tap | 12.4 ± 0.31 | 2.5 |\n| River | 18.9 ± 0.72 | «3.8|1.8» |\n| Well | 7.55 ± 0.40 | 5.3 |",
    ]);
}

#[test]
fn remarks_round_a_figure() {
    let budget = "| Source | Standard uncertainty (g) |\n|-|-|\n| Weights | 0.30 |\n| Drift | 0.40 |\n\n";
    assert_told_apart(&[
        &format!("{budget}Combined uncertainty (RSS): «0.50|0.70» g"),
        &format!("{budget}The combined standard uncertainty is therefore «0.50|0.70» g."),
        "u_c = 0.50 g. The expanded uncertainty (k = 2) is «1.0|1.4» g.",
        "We read 20.3, 20.1, 20.6, 20.4 mg. Standard deviation of the mean: «0.10|0.31» mg",
        "| 来源 | 标准不确定度/mg |\n|-|-|\n| 重复性 | 0.30 |\n| 分辨力 | 0.29（舍去） |\n| 砝码 | 0.40 |\n\nu_c = «0.50|0.70» mg",
        "| 点/MPa | u1/kPa | u2/kPa | uc/kPa | U/kPa（k=2） |\n|-|-|-|-|-|\n\
         | 1 | 0.30 | 0.40 | 0.50 | 1.0 |\n| 2 | 0.50 | 1.2 | 1.3 | «2.6|3.6» |\n| 4 | 0.80 | 1.5 | 1.7 | 3.4 |",
    ]);
}

#[test]
fn digits_alone_do_not_confirm_against_known_units() {
    for document in [
        "u = 0.012 mg and m = 2.5 mg, so u_rel = 0.012/2.5 = 0.0048 %",
        "u_c = 0.35 mg, so U = 2 × 0.35 = 0.70 g",
        "d = 60 − 60.44 = 0.44 mm",
    ] {
        let scan = scan(document);
        assert!(entries(&scan, "figures").iter().all(|figure| figure["verdict"] == "error"), "{document}\n{scan}");
    }
}
