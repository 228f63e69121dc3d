//! Verdicts, causes, consequences, method checks and the audit's formats.

mod standards;
mod statements;
mod verdicts;

use gumcheck::{Audit, Cause};

use crate::support::{assert_near, budget, gumcheck, load, piped};

/// s(a) = 0.1871, u(a) = 0.1080, u(b.limit) = 0.2309, u(b.certificate) = 0.17, u(b) = 0.2868, u(y) = 0.3065.
const INPUTS: &str = "
model: y [mm] = a - b
inputs:
  a:
    components:
      r: readings([10.2, 10.5, 10.1, 10.4, 10.3, 10.6] mm, mean_of = 3)
  b:
    value: 10 mm
    components:
      limit: rectangular(0.4 mm)
      certificate: expanded(0.34 mm, k = 2)";

fn text(keys: &str, statements: &[&str]) -> String {
    let statements: String = statements.iter().map(|statement| format!("\n    - {statement}")).collect();
    budget(&format!("{keys}\npublished:\n  \"1\":{statements}"))
}

fn audit(statements: &[&str]) -> Audit {
    load(&text(INPUTS, statements)).audit()
}

/// The verdicts by their first letters.
fn verdicts(audit: &Audit) -> String {
    audit.figures.iter().map(|figure| &figure.verdict.code()[..1]).collect()
}

#[test]
fn each_slip_gets_its_cause() {
    let slips = [
        ("u(a) = 1.08 mm", Cause::DecimalShift),
        ("u(a) = 0.108 µm", Cause::DecimalShift),
        ("u(a) = 0.187 mm", Cause::MissingSqrtN),
        ("u(a) = 0.076 mm", Cause::MissingSqrtN),
        ("u(a) = 0.062 mm", Cause::MissingSqrtN),
        ("s(a.r) = 0.171 mm", Cause::PopulationSd),
        ("u(a) = 0.0986 mm", Cause::PopulationSd),
        ("u(b.limit) = 0.46 mm", Cause::FullWidth),
        ("u(b.limit) = 0.16 mm", Cause::WrongDivisor),
        ("u(b.certificate) = 0.34 mm", Cause::WrongDivisor),
        ("u(b.certificate) = 0.196 mm", Cause::WrongDivisor),
        ("u(b) = 0.40 mm", Cause::LinearSum),
        ("u(y) = 0.395 mm", Cause::LinearSum),
        ("u(y) = 0.504 mm", Cause::FullWidth),
        ("c(y, b) = 1", Cause::Sign),
        ("y = -0.35 mm", Cause::Sign),
        ("u(b) = 0.28 mm", Cause::Truncated),
        ("u(b) = 0.29 g", Cause::Unit),
        ("u(b) = 2 * 0.145 g = 0.29 mm", Cause::Unit),
        ("U(y) = 0.306 mm", Cause::CoverageFactor),
        ("u(y) = 0.287 mm", Cause::OmittedTerm),
        ("y = 10.35 mm", Cause::WrongOperand),
        ("u(y) = 0.777 mm", Cause::Unexplained),
    ];
    for (statement, cause) in slips {
        assert_eq!(audit(&[statement]).figures[0].cause, Some(cause), "{statement}");
    }
    let angle = text(
        "model: y [rad] = x\ninputs:\n  x: {value: 1 rad, components: {c: normal(0.3 deg)}}",
        &["u(y) = 0.30 rad"],
    );
    assert_eq!(load(&angle).audit().figures[0].cause, Some(Cause::Unit));
}

#[test]
fn verdicts_follow_the_chain() {
    let chains: [(&[&str], &str); 10] = [
        // Two faults, one downstream of the other.
        (&["u(a) = 1.08 mm", "u(b) = 0.29 mm", "u(y) = 1.37 mm", "U(y) = 2.7 mm"], "eaei"),
        // A misprint that the author did not go on with.
        (&["u(a) = 1.08 mm", "u(b) = 0.3 mm", "u(y) = 0.32 mm"], "ear"),
        // Printed twice: either may be used.
        (&["u(a) = 1.08 mm", "u(a) = 0.11 mm", "u(y) = 1.12 mm"], "eai"),
        (&["u(y) = 0.4 mm", "U(y) = 2 * 0.4 = 0.8 mm"], "rr"),
        (&["U(y) = 0.7 mm", "U(y) = 0.74 mm"], "re"),
        // A relative figure, a variance and a component's contribution all speak for the figure behind them.
        (&["urel(b) = 5.8 %", "u(y) = 0.59 mm"], "ei"),
        (&["u(b)^2 = 0.82 mm^2", "u(y) = 0.91 mm"], "ei"),
        (&["contribution(y, b.limit) = 0.46 mm", "u(y) = 0.50 mm"], "ei"),
        // c = 1 and a half-width from the data are not rounded numbers.
        (&["c(y, a) = 1", "contribution(y, a) = 0.14 mm"], "ae"),
        (&["u(b.limit) = 0.4 / sqrt(3) = 0.25 mm"], "e"),
    ];
    for (statements, expected) in chains {
        assert_eq!(verdicts(&audit(statements)), expected, "{statements:?}");
    }
}

#[test]
fn a_quantity_used_twice_does_not_excuse_everything() {
    // ν is 324. From u(a) and u(b) as printed or as calculated, it is between 298 and 385.
    let with = |dof: &str| verdicts(&audit(&["u(a) = 0.11 mm", "u(b) = 0.29 mm", &format!("dof(y) = {dof}")]));
    assert_eq!([with("311"), with("371"), with("221"), with("481")], ["aar", "aar", "aae", "aae"]);
}

#[test]
fn each_error_is_weighed_alone() {
    let audit = audit(&["u(a) = 0.011 mm", "u(b) = 0.14 mm", "u(y) = 0.14 mm", "U(y) = 0.28 mm"]);
    assert_eq!((verdicts(&audit).as_str(), &audit.figures[3].roots[..]), ("eeii", &[0, 1][..]));
    // With two digits at each step: √(0.11² + 0.14²) = 0.18 and √(0.011² + 0.29²) = 0.29.
    assert_near(audit.figures[0].expanded_without.unwrap(), 0.36, 1e-9);
    assert_near(audit.figures[1].expanded_without.unwrap(), 0.58, 1e-9);
    assert!(audit.results[0].understated);
}

#[test]
fn an_error_is_inherited_through_an_intermediate_quantity() {
    let keys = INPUTS.replace("model: y [mm] = a - b", "model:\n  - m = 2 * b\n  - y [mm] = a - m");
    assert_eq!(verdicts(&load(&text(&keys, &["u(m) = 5.7 mm", "u(y) = 5.7 mm"])).audit()), "ei");
}

#[test]
fn method_checks_fire_and_can_be_silenced() {
    let one = |components: &str| {
        format!("model: y [mm] = x\ninputs:\n  x:\n    value: 1 mm\n    components:\n      {components}")
    };
    let normal = one("c: normal(0.0617 mm)");
    let cases: [(String, &[&str], &str); 7] = [
        (format!("{normal}\nlimit: 0.3 mm"), &["u(y) = 0.062 mm"], "large_against_limit"),
        (
            one("r: readings([1.01, 1.02] mm)\n      d: resolution(0.1 mm)\n      c: normal(1 mm)"),
            &["y = 1 mm"],
            "finer_than_resolution",
        ),
        (one("c: normal(0.1 mm, dof = 4)"), &["y = 1 mm"], "few_dof"),
        (one("c: rectangular(1 mm)\n      d: normal(0.1 mm)"), &["y = 1 mm"], "dominant_rectangular"),
        (normal.clone(), &["U(y) = 0.123 mm"], "too_many_digits"),
        (normal.clone(), &["y = 1.000 mm", "U(y) = 0.12 mm"], "unmatched_digits"),
        (normal.clone(), &["u(y) = 0.062"], "assumed_unit"),
    ];
    let codes = |keys: &str, statements| {
        load(&text(keys, statements)).audit().warnings.iter().map(|w| w.code).collect::<Vec<_>>()
    };
    for (keys, statements, code) in cases {
        assert_eq!(codes(&keys, statements), [code]);
        assert!(codes(&format!("{keys}\nallow: {{{code}: as agreed}}"), statements).is_empty());
    }
    assert!(codes(&format!("{normal}\nlimit: 0.4 mm"), &["y = 1.00 mm", "U(y) = 0.12 mm"]).is_empty());
}

#[test]
fn a_temperature_may_be_printed_on_another_scale() {
    let keys = "model: t [°C] = x\ninputs:\n  x: {value: 20 °C, components: {c: normal(0.5 °C)}}";
    let statements = ["t = 293.15 K", "t = 68.0 °F", "u(t) = 0.5 K", "t = 294.15 K"];
    assert_eq!(verdicts(&load(&text(keys, &statements)).audit()), "aaae");
}

#[test]
fn a_folder_keeps_its_order_and_a_bad_file_stops_nothing() {
    let run = gumcheck(&["audit", "tests/bad/keys.yaml", "specs", "--format", "json", "--exit-zero"]);
    let files: Vec<String> = run.out.lines().map(|line| line.split('"').nth(5).unwrap().to_owned()).collect();
    assert_eq!((run.status, files), (2, crate::support::files("specs", ".yaml")));
    assert_eq!([&["audit", "specs"][..], &["audit", "specs", "--exit-zero"]].map(|args| gumcheck(args).status), [1, 0]);
}

#[test]
fn sarif_and_csv() {
    let text = text(INPUTS, &["u(a) = 1.08 mm", "-c(y, a) = -1", "U(y) = 2.2 mm"]).replace("\"1\"", "\"=表1\"");
    let sarif = piped(&["audit", "-", "--format", "sarif"], &text).out;
    insta::assert_snapshot!("sarif", sarif.replace(env!("CARGO_PKG_VERSION"), "VERSION"));
    let csv = piped(&["audit", "-", "--format", "csv", "--lang", "zh"], &text).out;
    assert!(
        csv.starts_with('\u{feff}')
            && csv.contains(",'=表1,")
            && csv.contains("\"'-c(y, a)\",-1,-1,")
            && csv.contains("小数点错位"),
        "{csv}"
    );
}
