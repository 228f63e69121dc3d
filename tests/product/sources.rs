//! Budgets that are only a table of sources. Expected values are worked by hand beside each case.

use crate::support::{assert_near, budget, gumcheck, load, number, piped, refusal, result};

const EXAMPLE: &str = "examples/table-of-sources.yaml";

fn table(head: &str, rows: &[&str]) -> String {
    budget(&format!("{head}\nsources:\n  {}", rows.join("\n  ")))
}

#[test]
fn rows_combine_with_their_coefficients_and_degrees_of_freedom() {
    let rows = ["a: {u: 3 µm, dof: 4}", "b: {limit: 4 K, divisor: 2, c: -2 µm/K, dof: ∞}", "n: negligible('small')"];
    let y = result(&table("result: L [µm]\nvalue: 1 mm", &rows));
    assert_near(y.value, 1000.0, 1e-9);
    assert_near(y.u, 5.0, 1e-12);
    assert_near(y.dof.unwrap(), 625.0 / (81.0 / 4.0), 1e-9);
}

#[test]
fn relative_rows_are_parts_of_the_value() {
    // 3 % and 2 × 2 % of 200 mg are 6 and 8 mg; with 24 mg, 26 mg.
    let rows = ["a: {u: 3 %}", "b: {u: 0.02, c: 2}", "d: {u: 24 mg, relative: false}"];
    assert_near(result(&table("result: m [mg]\nvalue: -0.2 g\nrelative: true", &rows)).u, 26.0, 1e-12);
    assert_near(result(&table("result: m [%]\nrelative: true", &rows[..2])).u, 5.0, 1e-12);
    assert_near(result(&table("result: m [mg]\nvalue: -0.2 g", &["a: {u: 3 % * value}"])).u, 6.0, 1e-12);
}

#[test]
fn a_divisor_names_its_distribution() {
    let cases = [
        ("√3", "rectangular", 3.0),
        ("1.732", "rectangular", 3.0),
        ("sqrt(6)", "triangular", 6.0),
        ("1.41", "arcsine", 2.0),
        ("2√3", "resolution", 12.0),
        ("2.45", "normal", 2.45 * 2.45),
        ("1.7", "normal", 1.7 * 1.7),
    ];
    for (divisor, distribution, square) in cases {
        let text = table("result: y [mm]", &[&format!("a: {{limit: 1 mm, divisor: {divisor}}}")]);
        assert_near(result(&text).u, 1.0 / f64::sqrt(square), 1e-12);
        assert!(piped(&["eval", "-"], text).out.contains(distribution), "{divisor}");
    }
}

#[test]
fn points_replace_the_value_or_a_row() {
    let head = "result: y [mm]\npoints:\n  - {value: 100 mm}\n  - {value: 400 mm, b: normal(3 mm)}";
    let budgets = load(&table(head, &["a: {u: 1 %, relative: true}", "b: {u: 0 mm}"])).evaluate().budgets;
    assert_near(budgets[0].results[0].u, 1.0, 1e-12);
    assert_near(budgets[1].results[0].u, 5.0, 1e-12);
}

#[test]
fn rows_may_be_correlated() {
    let head = "result: y [mm]\ncorrelations: r(a, b) = 1";
    assert_near(result(&table(head, &["a: {u: 3 mm}", "b: {u: 1 mm, c: -1}"])).u, 2.0, 1e-12);
}

#[test]
fn doubtful_rows_are_refused_or_warned_of() {
    let refused = [
        ("result: y [mm]", "a: {u: 0.5}", "dimension"),
        ("result: y [mm]\nvalue: 1 mm", "a: {u: 0.5 %}", "dimension"),
        ("result: y [mm]", "a: {u: 0.5 K, c: 1.15}", "dimension"),
        ("result: y [mm]\nrelative: true", "a: {u: 0.5 %}", "sources"),
        ("result: y [mm]", "a: {limit: 1 mm}", "sources"),
        ("result: y [mm]", "a: {u: 1 mm, divisor: 2}", "sources"),
        ("result: y", "a: {u: 1 mm}", "sources"),
        ("result: y [mm]\nmodel: z = 1", "a: {u: 1 mm}", "sources"),
        ("result: y [mm]\nvalue: 1 g", "a: {u: 1 mm}", "dimension"),
        ("result: y [mm]", "value: {u: 1 mm}", "repeated_name"),
    ];
    for (head, row, code) in refused {
        assert_eq!(refusal(&table(head, &[row])), code, "{head} {row}");
    }
    for (head, row, code) in [
        ("result: y [µm]", "a: {u: 0.02 mm, c: 1000}", "converted_twice"),
        ("result: y [%]", "a: {u: 0.3}", "percent_or_plain"),
    ] {
        assert_eq!(load(&table(head, &[row])).evaluate().warnings[0].code, code);
    }
}

#[test]
fn every_command_takes_a_table() {
    let evaluated = gumcheck(&["eval", EXAMPLE]);
    assert!(evaluated.out.contains("U(w) = 2.7 %, k = 2"), "{evaluated:?}");
    assert_eq!(gumcheck(&["audit", EXAMPLE]).status, 0);
    let simulated = gumcheck(&["simulate", EXAMPLE, "--trials", "100000", "--format", "json"]).json();
    // The t distribution at 9 degrees of freedom has 9/7 of the variance.
    let u = f64::sqrt(0.15 * 0.15 + 0.08 * 0.08 * 9.0 / 7.0 + 0.01 / 12.0 + 0.115 * 0.115 / 3.0);
    assert_near(number(&simulated["budgets"][0]["results"][0]["monte_carlo"]["u"]), u, 0.002);
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("report.md");
    assert_eq!(gumcheck(&["report", EXAMPLE, "-o", path.to_str().unwrap()]).status, 0);
    let report = std::fs::read_to_string(path).unwrap();
    assert!(report.contains("Reference ring") && !report.contains("Measurement model"), "{report}");
}

#[test]
fn a_procedure_fills_in_a_table() {
    let budget = table("result: m [mg]\nvalue: 1 g", &["a: {u: 0.3 %, relative: true}", "b: {u: 1 mg}"]);
    let procedure = "
procedure:
  steps:
    weigh:
      read: {x: {unit: mg, times: 2}}
      results:
        - is: m [mg] = mean(x)
          uncertainty: {budget: main, with: {value: m, b: readings(x)}}
";
    let folder = tempfile::tempdir().unwrap();
    let [specification, record] = ["s.yaml", "r.yaml"].map(|name| folder.path().join(name).display().to_string());
    std::fs::write(&specification, budget + procedure).unwrap();
    std::fs::write(&record, "gumcheck_record: 1\nsteps:\n  weigh:\n    x: [996, 1004]\n").unwrap();
    // 0.3 % of 1000 mg is 3 mg, and s/√2 is 4 mg.
    let run = gumcheck(&["run", &specification, &record, "--format", "json"]).json();
    assert_near(number(&run["steps"][0]["points"][0]["results"][0]["u"]), 5.0, 1e-9);
    assert_eq!(run["warnings"], serde_json::json!([]));
}

#[test]
fn a_row_in_degrees_is_a_difference() {
    let text = table("result: t [°C]\nvalue: 20 °C", &["a: {u: 5.4 °F}", "b: {u: 4 K}"]);
    assert_near(result(&text).u, 5.0, 1e-12);
    assert_eq!(load(&text).evaluate().warnings, []);
}

/// Of 200 mg, the row's 2 × 1.5 % is 6 mg.
#[test]
fn a_relative_row_may_be_printed_as_a_part_of_the_value_or_in_its_unit() {
    for (unit, statement, errors) in [
        ("mg", "row(m, a) = 1.5 %, 2, 3.0 %", 0),
        ("mg", "row(m, a) = 0.015, 2, 0.030", 0),
        ("mg", "row(m, a) = 1.5 %, 400 mg, 6.0 mg", 0),
        ("mg/kg", "row(m, a) = 1.5 %, 2, 3.0 %", 0),
        ("mg/kg", "row(m, a) = 1.5 %, 400 mg/kg, 6.0 mg/kg", 0),
        ("mg", "urel(a) = 1.5 %", 0),
        ("mg", "row(m, a) = 1.5 %, 2, 1.5 %", 1),
        ("mg", "c(m, a) = 1", 1),
    ] {
        let head =
            format!("result: m [{unit}]\nvalue: 200 {unit}\nrelative: true\npublished: {{'1': ['{statement}']}}");
        let audit = load(&table(&head, &["a: {u: 1.5 %, c: 2}", "b: {u: 4 %}"])).audit();
        assert_eq!(audit.figures.iter().filter(|figure| figure.cause.is_some()).count(), errors, "{statement}");
    }
}
