//! Curves fitted by least squares.

mod nist;

use gumcheck::Verdict;

use crate::report::written;
use crate::support::{assert_near, budget, load, refusal, result};

const SIX: &str = "x = [1, 2, 3, 4, 5, 6], y = [3.2, 4.3, 7.6, 8.6, 11.7, 12.8]";
const PT100: &str =
    "x = [0, 20, 40, 60, 80, 100, 120] °C, y = [100.01, 107.78, 115.55, 123.23, 130.91, 138.5, 146.08] Ω";

fn fitted(model: &str, call: &str) -> String {
    budget(&format!("model: y = {model}\nfits:\n  f: {call}"))
}

/// With an input `z`.
fn read_off(model: &str, call: &str, value: &str, component: &str) -> String {
    budget(&format!(
        "model: y = {model}\nfits:\n  f: {call}\ninputs:\n  z: {{value: {value}, components: {{c: '{component}'}}}}"
    ))
}

#[track_caller]
fn assert_gives(text: &str, value: f64, u: f64, dof: Option<f64>) {
    let y = result(text);
    assert_near(y.value, value, 1e-6 * u);
    assert_near(y.u, u, 1e-6 * u);
    assert_eq!(y.dof.map(|dof| (dof * 1e6).round() / 1e6), dof);
}

pub fn warnings(text: &str) -> Vec<&'static str> {
    load(text).evaluate().warnings.iter().map(|warning| warning.code).collect()
}

/// Asserts that each statement agrees with the only budget of a file.
#[track_caller]
pub fn assert_published(text: &str, statements: &[&str]) {
    let lines: String = statements.iter().map(|statement| format!("        - {statement}\n")).collect();
    let figures = load(&format!("{text}    published:\n      A:\n{lines}")).audit().figures;
    assert_eq!(figures.len(), statements.len());
    for figure in figures {
        assert_eq!(figure.verdict, Verdict::Agrees, "{figure:?}");
    }
}

/// GTC's `line_fit_wls`.
#[test]
fn known_uncertainties_give_those_of_the_line() {
    let call = format!("line({SIX}, u_y = [0.5, 0.5, 0.5, 1, 1, 1])");
    assert_gives(&fitted("f.intercept", &call), 0.885_232_067_5, 0.529_708_143_5, None);
    assert_gives(
        &fitted("f.slope", &call.replace("u_y", "dof = 20, u_y")),
        2.056_962_025_3,
        0.177_892_016_7,
        Some(20.0),
    );
    let statements = ["r(f.intercept, f.slope) = -0.873159", "chi2(f) = 4.130802", "chi2_critical(f, 95 %) = 9.488"];
    assert_published(&fitted("f(2)", &call), &statements);
    assert!(warnings(&fitted("f(2)", &call)).is_empty());
    assert_eq!(warnings(&fitted("f(2)", &format!("line({SIX}, u_y = 0.1)"))), ["inconsistent_data"]);
}

/// GTC's `line_fit_rwls`, and its `x_from_y`.
#[test]
fn relative_weights_take_their_scale_from_the_residuals() {
    let call = format!("line({SIX}, weights = [4, 4, 4, 1, 1, 1])");
    assert_gives(&fitted("f.slope", &call), 2.056_962_025_3, 0.180_777_191_9, Some(4.0));
    let inverse = read_off("f.inverse(z)", &call, "10.5", "scatter(f, weight = 1 / 0.8^2)");
    assert_gives(&inverse, 4.674_256_410_3, 0.453_554_091_1, Some(4.0));
    assert_eq!(refusal(&read_off("f.inverse(z)", &call, "10.5", "scatter(f)")), "argument");
}

#[test]
fn weights_may_be_a_formula_with_a_unit() {
    let inverse = |unit: &str| {
        let call = format!("line({SIX} {unit}, weights = 1 / y^2)");
        result(&read_off("f.inverse(z)", &call, &format!("10.5 {unit}"), "scatter(f, weight = 1 / value^2)")).u
    };
    assert_near(inverse("mV"), inverse(""), 1e-12);
}

/// Pearson's data with York's weights; the figures are those of GTC's `line_fit_wtls`.
#[test]
fn both_coordinates_may_be_uncertain() {
    let call = "line(x = [0.0, 0.9, 1.8, 2.6, 3.3, 4.4, 5.2, 6.1, 6.5, 7.4], y = [5.9, 5.4, 4.4, 4.6, 3.5, 3.7, 2.8, 2.8, 2.4, 1.5], \
        u_x = 1 / sqrt([1000, 1000, 500, 800, 200, 80, 60, 20, 1.8, 1]), u_y = 1 / sqrt([1, 1.8, 4, 8, 20, 20, 70, 70, 100, 500]))";
    assert_gives(&fitted("f.intercept", call), 5.479_910_2, 0.291_933_5, None);
    assert_gives(&fitted("f.slope", call), -0.480_533_4, 0.057_616_74, None);
    assert_gives(&fitted("f(4)", call), 3.557_776_6, 0.094_077_74, None);
    assert_published(&fitted("f(4)", call), &["chi2(f) = 11.86635"]);
    // By SciPy's root of ∂χ²/∂b, and its differences.
    let call = "line(x = [1, 2, 3, 4], y = [2.1, 3.9, 6.2, 7.9], u_x = 0.2, u_y = 0.1, intercept = 0)";
    assert_gives(&fitted("f.slope", call), 2.004_424_573_7, 0.075_456_963_9, None);
}

/// NumPy's `polyfit` and `lstsq`.
#[test]
fn polynomials_are_read_both_ways() {
    let call = format!("polynomial({PT100}, degree = 2)");
    let inverse = result(&read_off("f.inverse(z)", &call, "120 Ω", "normal(0.01 Ω)"));
    assert_near(inverse.value, 51.572_747_344, 1e-8);
    assert_near(inverse.u, 0.032_589_031_5, 1e-9);
    let weighted = call.replace("degree", "u_y = [10, 10, 10, 20, 20, 20, 20] mΩ, degree");
    assert_gives(&fitted("f(50 °C)", &weighted), 119.395_724_113, 0.007_877_162_7, None);
    let fixed = call.replace("degree", "intercept = 100 Ω, degree");
    assert_gives(&fitted("f.a2", &fixed), -5.594_308_035_7e-5, 2.584_103_062_6e-6, Some(5.0));
    let statements = [
        "f.a1 = 0.3905536 Ω/K",
        "u(f.a1) = 0.00045375 Ω/K",
        "r(f.a1, f.a2) = -0.96077",
        "c(y, f.a2) = 2500.00 K^2",
        "c(y, f.a0) = 1.0000",
        "residual(f, 1) = 0.00548 Ω",
        "dof(f) = 4",
        "x_mean(f) = 60.00 °C",
        "Sxx(f) = 11200.0 K^2",
    ];
    assert_published(&fitted("f(50 °C)", &call), &statements);
}

#[test]
fn a_line_far_from_zero_keeps_its_intercept_and_slope() {
    let call = "line(x = [1, 2, 3] + 1e6, y = [1, 3, 2])";
    // s² = 1.5, and the line is 2 + (x − x̄)/2.
    assert_gives(&fitted("f.intercept + f.slope * 1000002", call), 2.0, 0.5f64.sqrt(), Some(1.0));
    assert_gives(&fitted("f.inverse(2)", call), 1_000_002.0, 2f64.sqrt(), Some(1.0));
    assert_published(
        &fitted("f(1000002)", call),
        &["f.intercept = -499999.0", "c(y, f.slope) = 1000002.0", "u(f.slope) = 0.8660"],
    );
}

#[test]
fn every_kind_of_fit_is_reported_with_its_residuals() {
    let weightings = ["", "u_y = 1, ", "weights = 1 / x, "];
    let curves = ["line(", "polynomial(degree = 1, ", "polynomial(degree = 3, origin = 2, "];
    let starts = curves.iter().flat_map(|curve| weightings.map(|weighting| format!("{curve}{weighting}")));
    let starts = starts.chain(["line(u_x = 0.1, u_y = 1, ".to_owned()]);
    let calls: Vec<String> =
        starts.flat_map(|start| ["", "intercept = 0, "].map(|fixed| format!("{start}{fixed}{SIX})"))).collect();
    let budgets =
        calls.iter().enumerate().map(|(i, call)| format!("  b{i}:\n    model: y = f(3)\n    fits:\n      f: {call}\n"));
    let text = format!("gumcheck: 1\nbudgets:\n{}", budgets.collect::<String>());
    for (lang, caption) in [("en", "Data, fitted values and residuals"), ("zh", "拟合数据、拟合值与残差")] {
        let (_, report) = written(&["report", "-", "--lang", lang], &text, "md");
        assert_eq!(report.matches(caption).count(), calls.len());
    }
}

#[test]
fn what_cannot_be_fitted_is_refused() {
    let hill = "polynomial(x = [0, 1, 2, 3, 4], y = [0, 3.1, 4, 2.9, 0.1], degree = 2)";
    let cases = [
        ("f.inverse(2)", hill, "domain"),
        ("f.inverse(9)", hill, "domain"),
        ("f(1)", "polynomial(x = [1, 1, 2, 2, 2], y = [1, 2, 3, 4, 5], degree = 2)", "fit"),
        ("f(1)", "polynomial(x = [1, 2, 3], y = [1, 2, 4], degree = 2)", "fit"),
        ("f(1)", "polynomial(x = [1, 2, 3], y = [1, 2, 4])", "fit"),
        ("f(1)", "line(x = [0, 0], y = [1, 2], intercept = 0)", "fit"),
        ("f(1)", "line(x = [1, 2, 3], y = [1, 2, 4], u_x = 0.1)", "fit"),
        ("f(1)", "line(x = [1, 2, 3], y = [1, 2, 4], u_y = [1, 0, 1])", "range"),
        ("f(1)", "line(x = [1, 2, 3], y = [1, 2, 4], u_y = [1, 1])", "list"),
        ("f(1)", "line(x = [1, 2, 3], y = [1, 2, 4] V, u_y = 1)", "dimension"),
        ("f(1)", "line(x = [1, 2, 3], y = [1, 2, 4], u_y = 1, weights = 1 / x)", "argument"),
        ("f(1)", "line(x = [1, 2, 3], y = [1, 2, 4], dof = 5)", "argument"),
    ];
    for (model, call, code) in cases {
        assert_eq!(refusal(&fitted(model, call)), code, "{model} of {call}");
    }
}

#[test]
fn a_files_own_function_wins_over_a_statistic() {
    let text = budget("model: y = F(x)\ninputs:\n  x: 2").replace("budgets:", "functions:\n  F(x): 3 * x\nbudgets:");
    assert_published(&text, &["F(x) = 6"]);
}

/// The slope is 2 with u = 0.1/√5, so u²(y) = 0.01 + 0.002 + 2 × 0.5 × 0.1 × 0.1/√5.
#[test]
fn the_coefficients_of_a_line_far_from_its_origin_can_be_correlated_with_an_input() {
    let call = "line(x = [10001, 10002, 10003, 10004], y = [2, 4, 6, 8], u_y = 0.1)";
    let text = read_off("z + f.slope", call, "1", "normal(0.1)")
        + "    correlations: ['r(z, f.slope) = 0.5', 'r(z, f.intercept) = -0.5']\n";
    assert_gives(&text, 3.0, (0.012 + 0.01 / 5.0_f64.sqrt()).sqrt(), None);
    assert!(!warnings(&text).contains(&"lost_precision"));
    assert!(warnings(&text.replace("1000", "10000000")).contains(&"lost_precision"));
}
