//! Sums that cancel, degrees of freedom of correlated inputs, and the warnings where first order misleads.

use crate::fits::warnings;
use crate::support::{assert_near, budget, load, result};

fn two(model: &str, [a, b]: [&str; 2], more: &str) -> String {
    let input = |written: &str| match written.split_once(" ± ") {
        Some((value, call)) => format!("{{value: {value}, components: {{c: '{call}'}}}}"),
        None => format!("{{components: {{c: '{written}'}}}}"),
    };
    budget(&format!("model: {model}\ninputs:\n  a: {}\n  b: {}\n{more}", input(a), input(b)))
}

#[test]
fn what_is_left_of_fully_correlated_inputs_is_kept() {
    let inputs = ["0 ± normal(1)", "0 ± normal(1.000000001)"];
    assert_near(result(&two("y = a - b", inputs, "correlations: r(a, b) = 1")).u, 1e-9, 1e-15);
    let both = two("['y [1] = a - b', z = a]", inputs, "correlations: r(a, b) = 1");
    assert_near(load(&both).evaluate().budgets[0].correlations[0].r, -1.0, 1e-6);
}

#[test]
fn paired_readings_may_drift_together_by_far_more_than_they_differ() {
    let readings =
        ["readings([1e7, 2e7, 3e7, 4e7, 5e7] + [1, 2, 1, 3, 3] / 1000)", "readings([1e7, 2e7, 3e7, 4e7, 5e7])"];
    let y = result(&two("y = a - b", readings, "correlations: paired(a, b)"));
    assert_near(y.u, 0.001 / 5f64.sqrt(), 1e-8);
    assert_near(y.dof.unwrap(), 4.0, 1e-6);
}

#[test]
fn an_uncertainty_of_zero_is_explained() {
    let cases = [
        two("y = a - b", ["1 ± normal(0.3)", "1 ± normal(3 * 0.1)"], "correlations: r(a, b) = 1"),
        two("y = a - b", ["readings([1.1, 1.2, 1.4])", "readings([2.1, 2.2, 2.4])"], "correlations: paired(a, b)"),
        two("y = a + b - a - b", ["1 ± normal(1)", "1 ± normal(1)"], ""),
        two("y = a + b", ["readings([1.1, 1.1, 1.1])", "readings([2, 2])"], ""),
        budget("model: y = f(2)\nfits:\n  f: line(x = [1, 2, 3], y = [0.1, 0.2, 0.3])"),
    ];
    for text in cases {
        assert_eq!((result(&text).u, warnings(&text)), (0.0, vec!["zero_uncertainty"]), "{text}");
    }
    assert!(warnings(&budget("model: y = a\ninputs:\n  a: 1")).is_empty());
}

#[test]
fn one_correlated_input_may_have_finite_degrees_of_freedom() {
    let text = |u: f64, r: f64| {
        let more = format!("correlations: r(a, b) = {r}\ncoverage: p = 95 %");
        two("y = a - b", ["1 ± normal(1, dof = 9)", &format!("1 ± normal({u})")], &more)
    };
    // u_c² = 0.4, of which 1 − 0.8 rests on the 9 degrees of freedom.
    assert_near(result(&text(1.0, 0.8)).dof.unwrap(), 36.0, 1e-9);
    assert_eq!(warnings(&text(1.0, 0.8)), ["correlated_dof"]);
    assert_near(result(&text(0.9, 1.0)).dof.unwrap(), 9.0, 1e-9);
    assert_near(result(&text(1.0, 1e-9)).dof.unwrap(), 36.0, 1e-6);
    assert!(warnings(&text(1.0, 0.0)).is_empty());
}

#[test]
fn a_corner_is_warned_of_only_within_reach() {
    let cases = [
        ("max(a, b)", "1.01 ± normal(0.001)", "1 ± normal(0.1)", true),
        ("min(a, b)", "0.99 ± normal(0.001)", "1 ± normal(0.1)", true),
        ("abs(a) + b", "0.05 ± normal(0.1)", "1 ± normal(0.01)", true),
        ("a + 30 * max(b, 2.5)", "1 ± normal(1)", "0 ± normal(1)", true),
        ("a + if(b > 0, 1, 0)", "1 ± normal(0.1)", "0.1 ± normal(0.1)", true),
        ("a + 0.001 / b", "1 ± normal(1)", "1 ± normal(0.4)", true),
        ("a + 30 * max(b, 1.8)", "1 ± normal(1)", "0 ± rectangular(1.7)", false),
        ("max(a, b)", "2 ± normal(0.001)", "1 ± normal(0.1)", false),
        ("abs(a) + b", "0.05 ± normal(0.1)", "1 ± normal(10)", false),
        ("a / b", "1 ± normal(0.05, dof = 3)", "2 ± normal(0.1, dof = 3)", false),
    ];
    for (model, a, b, is_warned) in cases {
        assert_eq!(
            !warnings(&two(&format!("y = {model}"), [a, b], "")).is_empty(),
            is_warned,
            "{model} of {a} and {b}"
        );
    }
}

#[test]
fn a_budget_made_of_aliases_has_its_own_allowances() {
    let text = |first: &str, second: &str| {
        let inputs = "{x: {value: 0, components: {c: normal(1)}}}";
        format!(
            "gumcheck: 1\nbudgets:\n  p: {{model: &m y = exp(x), inputs: &i {inputs}{first}}}\n  q: {{model: *m, inputs: *i{second}}}"
        )
    };
    let allow = ", allow: {second_order: checked}";
    assert_eq!(warnings(&text(allow, "")), ["second_order"]);
    assert_eq!(warnings(&text("", allow)), ["second_order"]);
    assert!(warnings(&text(allow, allow)).is_empty());
}
