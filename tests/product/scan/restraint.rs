//! What must not be called an error, and what is said of a step that is skipped.

use super::{assert_no_error, entries, scan};

#[test]
fn any_rounding_is_allowed() {
    assert_no_error(&[
        "u = 0.015/√3 = 0.008",
        "U = 2 × 0.051 = 0.2",
        "U = 2 × 0.04 = 0.09",
        "N = 2 × 617 = 1200",
        "u = 100/√3 = 57.8",
        "A = π × 10.000² = 314.00",
        "x = 0.0031 ≈ 10^-3",
        "u = 0.0214 ≈ 0.03, and U = 2 × 0.03 = 0.043",
        "u = √(0.0123² + 0.0045²) = √0.0002 = 0.0131",
        "x = 1/3 = 0.333…",
        "u = 0.05510/2 = 0.0280",
        "U = √(3.18² + (57″)²) = 3′19″",
    ]);
}

#[test]
fn labels_and_prose_are_no_arithmetic() {
    assert_no_error(&[
        "Sample 2 = 4.5/3 = 1.5",
        "样品1 = 2×3 = 6",
        "u at 100 g = 0.2 mg",
        "20% of 50 × 2 = 20",
        "the square root of 4 × 4 = 4",
        "Sales 2019-2020 = 15",
        "scale 1 cm = 10 N",
        "2 + 3 = 5 × 2 = 10",
        "x = 2\\frac{1}{2} = 2.5",
        "65,507 bytes = 65,535 − 8 bytes of header − 20 bytes of address",
        "On [1,2] and [3,4], N = 1,250 × 2 = 2500",
        "s = 0.17 and $2s \\times 3 = 1.02$",
        "$\\frac{-3 \\pm \\sqrt{25}}{2} = -4$",
        "Table 3-1 = 0.5",
        "第3组=2.5×2=5.0",
        "1920 × 1080 = 2 MP",
        "θ = (10°5′ − 250°3′)/2 = 60°1′",
        "5! = 120 and 7 mod 3 = 1 and 0x10 = 16",
        "max(1, 2 × 3) = 6, round(7/2) = 4, Φ(1.96) = 0.975",
        "see https://example.org/?a=1+1=3",
        "if (2 + 2 == 5) x = 1 <= 3",
        "~~2 × 0.20 = 0.90~~ <!-- 2 × 0.20 = 0.90 -->",
        "- 3 × 2 = -6",
        "u = 0.05\n√3 = 0.029",
        "$x = 1$ $m = 2$ $2 \\times 3 = 6$ $-2 \\times 3 = -6$",
        "\\begin{align} a &= 1 + 2 & b &= 2 + 3 \\\\ &= 3 & &= 5 \\end{align}",
        "\\begin{align} a &= 2 \\times 3 = 6 \\\\ -2 \\times 3 &= -6 \\end{align}",
        "$E = \\frac{1}{2} m = 3.5$, $\\frac{4}{2} = 0.5 x$",
        "u = 0.46 %FS = 0.092 µS/cm",
        "u = 0.40 %FS/√3 = 0.08/√3",
        "L = 3 ft × 2 = 72 inch, G = 100 = 20 dB",
        "E = (9.75 − 9.80)/9.80 = 0.51 %",
        "θ = 950° ≈ 2.64 turns",
        "$2 \\times 0.125 = 0.25 (3.1)$",
        "2 × 0.30 = 0.50 (1 + 0.20)",
        "t = 1 min 30 s = 90 s",
        "A = 30°15 = 30.25°",
        "E = 0.1 mm/d = 0.002",
        "θ = 1.5/2, θ = 0.3",
    ]);
}

#[test]
fn a_skipped_step_has_its_reason() {
    for (document, code) in [
        (r"$s = \sqrt{\frac{0.02^2 + \cdots + 0.01^2}{9}} = 0.017$", "unknown_notation"),
        (r"$u = a / \sqrt{3} = 0.3$", "unknown_symbol"),
        (r"$u = \sqrt{(0.30^2 + 0.40^2} = 0.9$", "brackets"),
        ("u = 0.46 %FS = 0.092 µS/cm", "units"),
        ("x = 1/0 = 5", "undefined"),
        ("Lengths are in cm. u = 0.050/√3 = 0.29 mm", "prefix"),
        (&format!("x = {}1 + 1{} = 3", "(".repeat(100_000), ")".repeat(100_000)), "too_large"),
    ] {
        let scan = scan(document);
        assert!(entries(&scan, "figures").is_empty(), "{scan}");
        assert_eq!(entries(&scan, "skipped").iter().map(|step| &step["code"]).collect::<Vec<_>>(), [code]);
    }
}

#[test]
fn unbalanced_brackets_can_confirm() {
    for document in [r"$u = \sqrt{(0.30^2 + 0.40^2} = 0.50$", "u = √(0.30² + 0.40² = 0.50", "u = 0.30 + 0.50)/2 = 0.40"]
    {
        assert_eq!(scan(document)["figures"][0]["verdict"], "agrees", "{document}");
    }
}

#[test]
fn a_relative_uncertainty_may_have_the_power_of_its_input_in_it() {
    // 0.0061/12.02 is 0.00051.
    let table = "| Input | Value | Standard uncertainty | Relative standard uncertainty |\n|-|-|-|-|\n\
        | m | 25.40 g | 0.012 g | 0.00047 |\n| d | 12.02 mm | 0.0061 mm | 0.0010 |\n| h | 28.66 mm | 0.023 mm | 0.00080 |";
    let errors = |model: &str| {
        let figures = gumcheck::Document::read("a.md", format!("${model}$\n\n{table}")).unwrap().scan().figures;
        figures.iter().filter(|figure| figure.verdict == gumcheck::Verdict::Error).count()
    };
    assert_eq!([r"\rho = 4m/(\pi d^{2} h)", r"\rho = m/(d h)"].map(errors), [0, 1]);
}

#[test]
fn a_root_that_has_lost_its_raised_type_faults_nothing() {
    assert_no_error(&["u(a) = 2 mm/31/2 = 1.15 mm", "u = (0.09 + 0.16)1/2 = 0.50 mm"]);
}

#[test]
fn a_line_with_a_sensitivity_is_no_total() {
    // √(0.30² + 0.40² + 0.20² + 0.10²) = 0.548
    let table = "| Quantity | Standard uncertainty | Sensitivity coefficient | Contribution |\n|-|-|-|-|\n\
        | $u_A$ | 0.30 g | 1 | 0.30 g |\n| $u_B$ | 0.40 g | 1 | 0.40 g |\n| $u_C$ | 0.20 g | 1 | 0.20 g |\n\
        | $u_D$ | 0.10 g | 1 | 0.10 g |\n| Combined uncertainty | | | 0.548 g |";
    let scan = gumcheck::Document::read("a.md", table).unwrap().scan();
    assert!(scan.skipped.is_empty(), "{scan:?}");
    let total = scan.figures.last().unwrap();
    assert_eq!((total.printed.as_str(), total.verdict), ("0.548", gumcheck::Verdict::Agrees));
}

#[test]
fn the_contributions_at_one_point_do_not_follow_from_those_at_another() {
    assert_no_error(&[
        "The standard uncertainty is u(L) = 0.25 g/√3 = 0.1443 g.\n\n| Point | u(L)/g |\n|---|---|\n| 1 | 0.1443 |\n| 2 | 0.02887 |\n| 3 | 0.4330 |\n",
        "| Point | divider | meter | heat | scatter | u_c |\n|---|---|---|---|---|---|\n\
         | 1 | 0.15 | 0.0231 | 0.0424 | 0.0645 | 0.1703 |\n| 2 | 0.03 | 0.0231 | 0.00849 | 0.0645 | 0.0753 |\n\
         | 3 | 0.15 | 0.0231 | 0.106 | 0.0645 | 0.196 |\n",
    ]);
}

#[test]
fn a_total_is_not_held_against_a_table_before_the_last() {
    // The second table gives 0.0073.
    assert_no_error(&["| 名称 | $u_r$ |\n|---|---|\n| 量瓶 | 0.00054 |\n| 吸管 | 0.00180 |\n| 移液管 | 0.00125 |\n\n\
        | 编号 | 来源 | 大小 |\n|---|---|---|\n| ① | 浓度 | 0.0027 |\n| ② | 体积差 | 0.0057 |\n| ③ | 重复性 | 0.0036 |\n\n\
        合成相对标准不确定度为 0.0073。"]);
}
