//! The forms in which documents print their figures.

use gumcheck::Audit;

use crate::support::{budget, load, piped, refusal};

/// At 100, 500 and 1000 mm, u(x) is 0.0300 µm, u(L) is 0.025, 0.125 and 0.25 µm, and U is 0.0781, 0.257 and 0.504 µm.
const GAUGES: &str = "
model: e [µm] = x - L
inputs:
  x: {value: 100.0002 mm, components: {r: 'normal(0.0300 µm, dof = 9)'}}
  L: {value: 100 mm, components: {c: 'expanded(0.5e-6 * value, k = 2)'}}
points:
  - {L: 100 mm}
  - {L: 500 mm, x: 500.0004 mm}
  - {L: 1000 mm, x: 1000.0006 mm}";

fn text(more: &str, statement: &str) -> String {
    budget(&format!("{GAUGES}\n{more}\npublished:\n  Table 1:\n    - {statement}"))
}

fn audit(statement: &str) -> Audit {
    load(&text("", statement)).audit()
}

/// Each figure as `target printed unit`, with `!` after an error.
fn figures(statement: &str) -> String {
    let figure = |figure: &gumcheck::Figure| {
        let mark = if figure.cause.is_some() { "!" } else { "" };
        format!("{} {} {}", figure.target, figure.printed, figure.unit).trim_end().to_owned() + mark
    };
    audit(statement).figures.iter().map(figure).collect::<Vec<_>>().join("; ")
}

#[test]
fn each_form_is_taken_apart_into_its_figures() {
    let forms = [
        ("row(e, L) = 0.025 µm, -1, -0.025 µm, ∞", "u(L) 0.025 µm; c(e, L) -1; contribution(e, L) -0.025 µm; dof(L) ∞"),
        (
            "row(e, x.r) @ 2 = 0.030 µm | - | 1 * 0.030 = 0.30 µm",
            "u(x.r) @ 2 0.030 µm; contribution(e, x.r) @ 2 0.30 µm!",
        ),
        ("u(x), dof(x) = 0.030 µm，> 5", "u(x) 0.030 µm; dof(x) 5"),
        ("U(e) @ all = 0.078, 0.26, 0.40 µm", "U(e) @ 1 0.078 µm; U(e) @ 2 0.26 µm; U(e) @ 3 0.40 µm!"),
        ("U(e) @ 1, 3 = [78, 504] nm", "U(e) @ 1 78 nm; U(e) @ 3 504 nm"),
        ("u(x) @ 2-3 = 30 nm", "u(x) @ 2 30 nm; u(x) @ 3 30 nm"),
        ("e = (0.200 ± 0.078) µm (k = 2)", "k(e) 2; e 0.200 µm; U(e) 0.078 µm"),
        ("e = 0.200 µm ± 39 nm", "e 0.200 µm; U(e) 39 nm!"),
        ("e = 0.200 µm ± 39 %", "e 0.200 µm; Urel(e) 39 %"),
        ("e = (2.00 ± 0.78)×10⁻⁴ mm", "e 2.00e-4 mm; U(e) 0.78e-4 mm"),
        ("x = 100.000 200(30) mm", "x 100.000 200 mm; u(x) 0.000030 mm"),
        ("e = 0.200(0.093) µm", "e 0.200 µm; u(e) 0.093 µm!"),
        ("L @ 3 = 1 000 000 µm", "L @ 3 1 000 000 µm"),
        ("U(e) = ±78 nm", "U(e) 78 nm"),
        ("U(e) @ all ≤ 0.3 µm", "U(e) @ 1 0.3 µm; U(e) @ 2 0.3 µm; U(e) @ 3 0.3 µm!"),
        ("dof(e) > 500", "dof(e) 500!"),
    ];
    assert_eq!(forms.map(|form| figures(form.0)), forms.map(|form| form.1));
}

#[test]
fn a_formula_is_judged_at_each_point() {
    let verdicts =
        |formula| audit(formula).figures.iter().map(|figure| &figure.verdict.code()[..1]).collect::<String>();
    assert_eq!(verdicts("U(e) = sqrt((60 nm)^2 + (0.50e-6 * L)^2)"), "aaa");
    // A straight line over the curve, and one that is too flat.
    assert_eq!(verdicts("U(e) = (0.060 + 0.50 * L / 1 m) µm"), "rrr");
    let flat = audit("U(e) = (0.060 + 0.20 * L / 1 m) µm");
    assert_eq!(flat.results.iter().map(|result| result.understated).collect::<Vec<_>>(), [false, true, true]);
    assert_eq!((flat.figures[2].printed.as_str(), flat.figures[2].verdict.code()), ("0.260", "error"));
}

#[test]
fn a_relative_u_of_an_error_is_taken_against_the_reference_value() {
    // 0.0781 µm over 100 mm.
    let audit = audit("Urel(e) = 7.8e-7");
    assert_eq!((audit.figures[0].verdict.code(), audit.results[0].standing), ("agrees", "holds"));
    assert_eq!(audit.warnings[0].help.as_deref(), Some("write `U(e) / L`"));
    assert!(self::audit("U(e) / L = 7.8e-7").warnings.is_empty() && self::audit("Urel(e) = 39 %").warnings.is_empty());
}

#[test]
fn what_is_taken_from_the_document_is_listed_and_not_judged() {
    let text = text("from_printed: [u(x.r), L @ 2]", "u(x), contribution(e, x), u(x) = 0.030 µm, 0.030 µm, 0.30 µm");
    let audit = load(&text).audit();
    let unchecked: Vec<_> =
        audit.unchecked.iter().map(|figure| (figure.target.as_str(), figure.clause.as_deref())).collect();
    assert_eq!(unchecked, [("u(x)", Some("Table 1")), ("L @ 2", None)]);
    assert_eq!(audit.figures.iter().map(|figure| figure.verdict.code()).collect::<Vec<_>>(), ["agrees", "error"]);
    assert!(piped(&["audit", "-", "--lang", "zh"], text).out.contains("表 1：u(x) = 0.030 µm"));
}

#[test]
fn a_statement_that_does_not_add_up_is_refused() {
    let refused = [
        ("U(e) @ all = 0.078, 0.26 µm", "statement"),
        ("u(x), u(L) @ all = 0.03 µm, 0.025 µm", "statement"),
        ("row(e, x) = 0.03 µm, 1", "statement"),
        ("u(x) = 0.03 µm (k = 2)", "statement"),
        ("u(x) = 0,03 µm", "decimal_comma"),
        ("u(x) @ 2-4 = 0.03 µm", "point"),
        ("U(e) = 2 * u(e)", "syntax"),
        ("U(e) = 2 * 0.039", "syntax"),
        ("U(e) = 0.06 + 0.5 * L / 1 m", "dimension"),
    ];
    assert_eq!(refused.map(|case| refusal(&text("", case.0))), refused.map(|case| case.1));
    assert_eq!(refusal(&text("from_printed: U(e)", "k(e) = 2")), "target");
}

/// U is 0.1224 mm, so 0.1 mm is 18 % low.
#[test]
fn a_low_expanded_uncertainty_is_not_hidden_by_a_relative_one_after_it() {
    let keys = "model: y [mm] = x\ninputs: {x: {value: 10 mm, components: {a: normal(0.0612 mm)}}}";
    let is_understated = |first: &str| {
        let text = budget(&format!("{keys}\npublished: {{'1': ['U(y) = {first} mm', 'Urel(y) = 1.2 %']}}"));
        load(&text).audit().results[0].understated
    };
    assert!(is_understated("0.1") && !is_understated("0.12"));
}

#[test]
fn one_expanded_uncertainty_for_all_points_is_that_of_the_worst() {
    let errors = |statement| figures(statement).matches('!').count();
    assert_eq!(errors("U(e) @ all = 0.51 µm"), 0);
    assert_eq!(errors("U(e) @ all = 0.26 µm"), 1);
    assert_eq!(errors("U(e) @ all = 5.0 µm"), 1);
    assert_eq!(errors("u(L) @ all = 0.25 µm"), 2);
}

/// The verdict on the last figure, for y = x.
fn verdict_on(unit: &str, value: &str, component: &str, statement: &str) -> &'static str {
    let keys = format!("model: y [{unit}] = x\ninputs: {{x: {{value: {value}, components: {{a: {component}}}}}}}");
    let text = budget(&format!("{keys}\ncoverage: k = 3\npublished: {{'1': ['{statement}']}}"));
    load(&text).audit().figures.last().unwrap().verdict.code()
}

/// 1.75/√3 is 1.01, which an author may take up to 1.1 without printing it.
#[test]
fn an_unprinted_step_is_rounded_in_the_form_in_which_its_author_works() {
    assert_eq!(verdict_on("″", "100″", "rectangular(1.75″)", "U(y) = 3.3″"), "rounding");
    assert_eq!(verdict_on("″", "100″", "rectangular(1.75″)", "U(y) = 3.6″"), "error");
    assert_eq!(verdict_on("g", "9.7 g", "rectangular(1.75 % * value)", "Urel(y) = 3.3 %"), "rounding");
    assert_eq!(verdict_on("g", "9.7 g", "rectangular(1.75 % * value)", "Urel(y) = 3.7 %"), "error");
}

#[test]
fn a_temperature_may_be_worked_out_on_another_scale_and_a_difference_may_not() {
    assert_eq!(verdict_on("°C", "25 °C", "normal(0.1 K)", "y = 25 + 273.15 = 298.15 K"), "agrees");
    assert_eq!(verdict_on("°C", "25 °C", "normal(0.1 K)", "y = 26 + 273.15 = 298.15 K"), "error");
    assert_eq!(verdict_on("°C", "difference(5 °C)", "normal(0.1 K)", "y = 278.15 K"), "error");
}
