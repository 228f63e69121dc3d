//! The language, against hand calculations.

use crate::support::{assert_near, budget, load, refusal, result};

/// The result of `y = x` for an input of 10 mm with these components.
fn with(components: &[&str]) -> gumcheck::Measurand {
    let lines: String = components.iter().enumerate().map(|(i, call)| format!("      c{i}: {call}\n")).collect();
    result(&budget(&format!("model: y [mm] = x\ninputs:\n  x:\n    value: 10 mm\n    components:\n{lines}")))
}

#[test]
fn every_component() {
    let root = f64::sqrt;
    let cases = [
        ("readings([1, 2, 3, 4] mm)", root(5.0 / 3.0) / 2.0, Some(3.0)),
        ("readings([1, 2, 3, 4] mm, mean_of = 1)", root(5.0 / 3.0), Some(3.0)),
        ("readings([1, 2, 3, 4] mm, method = range)", 3.0 / 2.06 / 2.0, Some(2.7)),
        ("readings([1.1, 1.1, 1.1] mm)", 0.0, None),
        ("pooled([3, 4] mm, n = 10, mean_of = 2)", 2.5, Some(18.0)),
        ("normal(2 µm, u_of_u = 25 %)", 0.002, Some(8.0)),
        ("expanded(0.2 % * value, k = 2)", 0.01, None),
        ("expanded(1 mm, p = 95 %)", 1.0 / 1.959_963_985, None),
        ("expanded(1 mm, p = 95 %, dof = 5)", 1.0 / 2.570_581_836, Some(5.0)),
        ("rectangular(1 mm, times = 2)", root(2.0 / 3.0), None),
        ("normal(1 mm, dof = 4, times = 3)", root(3.0), Some(4.0)),
        ("triangular(1 mm)", 1.0 / root(6.0), None),
        ("arcsine(1 mm)", 1.0 / root(2.0), None),
        ("two_point(1 mm)", 1.0, None),
        ("trapezoidal(1 mm, beta = 0.5)", root(1.25 / 6.0), None),
        ("resolution(1 mm)", 1.0 / root(12.0), None),
        ("negligible(\"why (not)\")", 0.0, None),
    ];
    for (call, u, dof) in cases {
        let y = with(&[call]);
        assert_near(y.u, u, 1e-9 * u);
        assert_eq!(y.dof.map(|dof| (dof * 1e6).round() / 1e6), dof, "{call}");
    }
}

#[test]
fn components_combine_by_welch_satterthwaite() {
    let y = with(&["normal(3 mm, dof = 9)", "normal(4 mm, dof = 4)"]);
    assert_near(y.u, 5.0, 1e-12);
    assert_near(y.dof.unwrap(), 625.0 / (9.0 + 64.0), 1e-9);
}

#[test]
fn expressions() {
    let cases = [
        ("y = -2^2 + 2^3^2", 508.0),
        ("y = 2**3 × 10^-1", 0.8),
        ("y [K] = kelvin(25 °C)", 298.15),
        ("y [°C] = celsius(300 K)", 26.85),
        ("y [deg] = atan2(1 m, 100 cm)", 45.0),
        ("y [mL] = (2 cm)³", 8.0),
        ("y [V] = √（3 V·4 V＋4 V²）", 4.0),
        ("y [ppm] = 11.5e-6 /K * 0.5 ℃", 5.75),
        ("y [kΩ] = 3 V / 2 mA", 1.5),
        ("y [mg] = mean([1, 2, 6] mg - [1, 1, 1] mg) + range([1 g, 1002 mg])", 4.0),
        ("y = max([1, 5], 3) * count([7, 7]) - sum([1, 2]) + stdev([1, 3])^2", 9.0),
        ("y [min] = 1 d / 2 + 1 h", 780.0),
    ];
    for (equation, value) in cases {
        assert_near(result(&budget(&format!("model: {equation}"))).value, value, 1e-9);
    }
}

#[test]
fn a_constant_may_be_a_list() {
    let constants = "constants:\n  plain: [1, 2, 6]\n  masses: \"[1, 3] mg\"\n";
    assert_near(result(&(budget("model: y [mg] = mean(plain) * mean(masses)") + constants)).value, 6.0, 1e-12);
}

#[test]
fn sensitivities_read_as_a_metrologist_writes_them() {
    let cases = [
        ("(A - B) / B", ["1/B", "-A/B^2"]),
        ("A / (A + B)", ["B/(A + B)^2", "-A/(A + B)^2"]),
        ("A * B / (A + B)", ["B^2/(A + B)^2", "A^2/(A + B)^2"]),
        ("sqrt(A^2 + B^2)", ["A/sqrt(A^2 + B^2)", "B/sqrt(A^2 + B^2)"]),
        ("pi * A^2 * B / 4", ["pi*A*B/2", "pi*A^2/4"]),
        ("A * exp(-B)", ["exp(-B)", "-A*exp(-B)"]),
        ("A / (3.14 * B^2)", ["1/(3.14*B^2)", "-2*A/(3.14*B^3)"]),
        ("solve(y^3 + A * y - B, 0, 9)", ["-y/(3*y^2 + A)", "1/(3*y^2 + A)"]),
    ];
    for (model, formulas) in cases {
        let y = result(&budget(&format!("model: y = {model}\ninputs: {{A: 2, B: 3}}")));
        assert_eq!([y.inputs[0].formula.as_str(), y.inputs[1].formula.as_str()], formulas);
    }
}

#[test]
fn a_table_has_the_mean_slope_on_a_row() {
    let slope = |t| {
        let tables = "tables:\n  f: {0 °C: 0 V, 10 °C: 1 V, 20 °C: 4 V}\n";
        result(&(budget(&format!("model: y [V] = f(t)\ninputs: {{t: {t} °C}}")) + tables)).inputs[0]
            .sensitivity
            .unwrap()
    };
    for (t, want) in [(0, 0.1), (5, 0.1), (10, 0.2), (20, 0.3)] {
        assert_near(slope(t), want, 1e-12);
    }
}

#[test]
fn an_exact_input_without_a_derivative_spoils_nothing() {
    let y = result(&budget(
        "
        model: y = a + sqrt(z) + sqrt(z * a) + (-a)^n
        inputs:
          a: {value: 2, components: {c: normal(0.1)}}
          z: 0
          n: 2",
    ));
    assert_eq!((y.inputs[1].sensitivity, y.inputs[2].sensitivity), (None, None));
    assert_near(y.u, 0.5, 1e-8);
}

fn warnings(keys: &str) -> Vec<&'static str> {
    load(&budget(keys)).evaluate().warnings.iter().map(|warning| warning.code).collect()
}

#[test]
fn zero_sensitivity_is_reported_only_where_it_misleads() {
    let of = |model: &str| {
        let inputs =
            "inputs:\n  a: {value: 0, components: {c: normal(1)}}\n  b: {value: 0, components: {c: normal(1)}}";
        warnings(&format!("model: y = {model}\n{inputs}")).contains(&"zero_sensitivity")
    };
    assert!(
        ["a^3 + b", "a * b", "abs(a) + b", "cos(a) + b", "sqrt(a^2 + b^2)", "sin(a + pi / 2) + b"]
            .map(of)
            .iter()
            .all(|w| *w)
    );
    assert!(["a - a + b", "0 * a + b", "max(a, 100) + b", "a^2 + 1000 * b"].map(of).iter().all(|w| !*w));
}

#[test]
fn doubtful_input_gets_a_warning() {
    assert_eq!(warnings("model: y [K] = T - t\ninputs: {T: 293.15 K, t: 20 °C}"), ["celsius_and_kelvin"]);
    assert_eq!(
        warnings("model: y = x\ninputs:\n  x: {value: 5 %, components: {c: normal(0.1)}}"),
        ["percent_or_plain"]
    );
    assert_eq!(warnings("model: y = x\ninputs:\n  x: {value: 1e16, components: {c: normal(1)}}"), ["lost_precision"]);
    assert_eq!(warnings("model: y [°C] = T\ninputs: {T: 293.15 K}"), ["celsius_and_kelvin"]);
    assert!(warnings("model: y [°C] = celsius(T)\ninputs: {T: 500 K}").is_empty());
    assert_eq!(warnings("model: y = 2 m\ninputs: {m: 3 kg}"), ["unused_input"]);
    assert!(warnings("model: y = 2 m\ninputs: {m: 3 kg}\nallow: {unused_input: kept for later}").is_empty());
}

#[test]
fn points_replace_values_and_components() {
    let budgets = load(&budget(
        "
        model: y [mA] = 1 A^2 / x
        inputs:
          x:
            components: {noise: normal(1 mA)}
        points:
          - {x: 1 A}
          - {x: 2 A, x.noise: normal(8 mA)}",
    ))
    .evaluate()
    .budgets;
    assert_eq!(budgets.iter().map(|budget| budget.point).collect::<Vec<_>>(), [Some(1), Some(2)]);
    assert_near(budgets[0].results[0].u, 1.0, 1e-12);
    assert_near(budgets[1].results[0].u, 2.0, 1e-12);
}

#[test]
fn what_would_lose_uncertainty_or_meaning_is_refused() {
    assert_eq!(refusal(&budget("model: y = a\ninputs: {a: 1, b: 2 * a}")), "name");
    assert_eq!(refusal(&budget("model: y = a\ninputs: {a: 1 m}\npoints: [{a: 1 s}]")), "dimension");
    assert_eq!(refusal(&budget("model: y = a\ninputs: {a: 1 m}\npoints: [{b: 1 m}]")), "unknown_name");
    assert_eq!(refusal(&budget("model: a = 2\ninputs: {a: 1}")), "repeated_name");
    assert_eq!(refusal(&budget("model: y = a^b\ninputs: {a: 1 m, b: 2}")), "dimension");
    assert_eq!(refusal(&budget("model: y = 1e200 * 1e200")), "domain");
}
