//! The five documents. Expected budgets were computed with GTC 1.5.2; the errors are model-labelled.

use gumcheck::{Cause, Figure, Verdict};

use crate::support::{assert_near, budget, files, gumcheck, load, read, result};

fn figures(name: &str) -> Vec<Figure> {
    load(&read(format!("specs/{name}.yaml"))).audit().figures
}

#[test]
fn snapshots() {
    for path in files("specs", ".yaml") {
        let name = path.trim_start_matches("specs/").trim_end_matches(".yaml");
        insta::assert_snapshot!(format!("{name}-eval"), gumcheck(&["eval", &path]).out);
        insta::assert_snapshot!(format!("{name}-audit"), gumcheck(&["audit", &path]).out);
    }
    insta::assert_snapshot!(
        "online-conductivity-audit-zh",
        gumcheck(&["audit", "--lang", "zh", "specs/online-conductivity.yaml"]).out
    );
}

#[test]
fn the_eleven_budgets() {
    let budgets: [(&str, &[(&str, f64)]); 5] = [
        ("seawater-conductivity", &[("conductivity", 0.02855), ("rectangular_bath", 0.0324)]),
        ("online-conductivity", &[("electronic_unit", 0.07422), ("comparison", 0.5921), ("temperature", 0.1235)]),
        ("total-alkalinity", &[("syringe", 1.87e-4), ("alkalinity", 0.0675)]),
        ("precipitation", &[("rain_250", 0.05187), ("rain_500", 0.6384), ("ph", 0.00749), ("conductivity", 0.2947)]),
        ("ph-meter", &[("ph", 0.003416)]),
    ];
    for (file, expected) in budgets {
        let mut got = load(&read(format!("specs/{file}.yaml"))).evaluate().budgets;
        got.retain(|budget| budget.point.is_none_or(|point| point == 1));
        assert_eq!(got.len(), expected.len());
        for (got, (name, u)) in got.iter().zip(expected) {
            assert_eq!(got.name, *name);
            assert_near(got.results[0].u, *u, 0.004 * u);
        }
    }
    assert_near(result(&read("specs/ph-meter.yaml")).dof.unwrap(), 78.9, 0.2);
}

/// Every error, and no other: the printed number, the right one, and the cause.
#[test]
fn the_errors() {
    use Cause::*;
    type Error = (&'static str, f64, Cause);
    let errors: [(&str, &[Error]); 5] = [
        (
            "seawater-conductivity",
            &[("49.629", 49.6316, Unexplained), ("0.008", 0.00866, Truncated), ("0.025", 0.02887, WrongDivisor)],
        ),
        (
            "online-conductivity",
            &[
                ("0.05", 0.2, Conflict),
                ("0.17", 0.190, Unexplained),
                ("0.0125", 0.050, WrongOperand),
                ("0.515", 0.0515, DecimalShift),
                ("0.09", 0.0515, MissingSqrtN),
                ("0.9", 1.18, WrongOperand),
            ],
        ),
        (
            "total-alkalinity",
            &[
                ("2.3e-4", 1.59e-4, MissingSqrtN),
                ("6.9e-5", 3.46e-5, FullWidth),
                ("2.9e-5", 1.70e-5, FullWidth),
                ("9.8e-5", 5.10e-5, FullWidth),
                ("1.2e-4", 5.80e-5, FullWidth),
                ("0.80", 0.464, MissingSqrtN),
                ("2464.06", 2464.14, WrongOperand),
                ("0.0007", 0.00069, WrongOperand),
                ("-0.00032", -0.000406, WrongOperand),
                ("0.0008", 0.000675, Unit),
                ("0.0016", 0.00135, Unit),
            ],
        ),
        (
            "precipitation",
            &[("0.014", 0.0289, OmittedSensitivity), ("0.11", 0.104, WrongOperand), ("0.57", 0.577, Truncated)],
        ),
        ("ph-meter", &[]),
    ];
    for (file, expected) in errors {
        let got: Vec<Figure> = figures(file).into_iter().filter(|figure| figure.verdict == Verdict::Error).collect();
        assert_eq!(got.len(), expected.len(), "{file}");
        for (got, (printed, exact, cause)) in got.iter().zip(expected) {
            assert_eq!((got.printed.as_str(), got.cause), (*printed, Some(*cause)));
            assert_near(got.exact.unwrap(), *exact, 0.005 * exact.abs());
        }
    }
}

#[test]
fn figures_that_only_look_wrong() {
    let expected: [(&str, Verdict, &[&str]); 4] = [
        ("ph-meter", Verdict::Rounding, &["77", "81", "0.0035"]),
        ("precipitation", Verdict::Rounding, &["0.35", "0.19", "0.001"]),
        ("seawater-conductivity", Verdict::Inherited, &["0.056"]),
        ("online-conductivity", Verdict::Inherited, &["0.70", "1.4"]),
    ];
    for (file, verdict, numbers) in expected {
        let figures = figures(file);
        for number in numbers {
            assert_eq!(figures.iter().find(|figure| figure.printed == *number).unwrap().verdict, verdict, "{number}");
        }
    }
}

#[test]
fn only_one_slip_of_the_comparison_reaches_its_result() {
    let figures = figures("online-conductivity");
    let printed = |number: &str| figures.iter().find(|figure| figure.printed == number).unwrap();
    assert_eq!((printed("0.515").changes_result, printed("0.09").changes_result), (Some(false), Some(true)));
    assert_near(printed("0.09").expanded_without.unwrap(), 1.18, 0.005);
}

#[test]
fn what_is_typed_from_a_document_is_not_checked_against_it() {
    let unchecked = load(&read("specs/total-alkalinity.yaml")).audit().unchecked;
    let printed: Vec<&str> = unchecked.iter().map(|figure| figure.printed.as_str()).collect();
    assert_eq!(printed, ["-0.99516 g", "2243.62 µmol/kg", "1959.51 µmol/kg", "1.08 µmol/kg", "0.92 µmol/kg"]);
}

#[test]
fn chinese_findings_have_no_english_words() {
    let out = gumcheck(&["audit", "specs", "--all", "--lang", "zh"]).out;
    let prose = out.lines().filter(|line| !line.contains("specs/"));
    // The code of a warning, which `allow` needs, stands in full-width brackets.
    let text = prose.collect::<String>().split(['［', '］']).step_by(2).collect::<String>();
    let words: Vec<&str> = text.split(|c: char| !c.is_ascii_lowercase()).filter(|word| word.len() > 4).collect();
    let allowed = ["coverage", "series", "water", "elch", "atterthwaite"];
    assert_eq!(words.into_iter().filter(|word| !allowed.contains(word)).collect::<Vec<_>>(), [""; 0]);
}

/// Evaluates a formula with the definitions of a document.
fn with_definitions_of(name: &str, equation: &str) -> f64 {
    let text = read(format!("specs/{name}.yaml"));
    let (definitions, _) = text.split_once("\nbudgets:").unwrap();
    result(&budget(&format!("model: {equation}")).replace("gumcheck: 1", definitions)).value
}

#[test]
fn the_empirical_formulas() {
    // PSS-78 is defined so that standard seawater at 15 °C has a ratio of 1 and a salinity of 35.
    assert_near(with_definitions_of("seawater-conductivity", "S = salinity(1, 15)"), 35.0, 1e-9);
    assert_near(with_definitions_of("seawater-conductivity", "r = ratio(15)"), 1.0, 1e-6);
    let alkalinity = |equation| with_definitions_of("total-alkalinity", equation);
    assert_near(alkalinity("ρ [g/cm^3] = ρ_NaCl(molality(0.6 mol/kg), 25)"), 1.021839, 2e-6);
    assert_near(alkalinity("K [mL/g] = K(25.75 °C)"), 1.004145, 1e-9);
    // 0.27 × 0.99985 / (1 − 0.0012/2.532), and 2 × 0.27 / 105.988 / 2 kg.
    assert_near(alkalinity("m [g] = true_mass(0.27 g)"), 0.270_087_5, 1e-7);
    assert_near(alkalinity("A [µmol/kg] = standard_alkalinity(0 mol/kg, 0.27 g, 2 kg)"), 2547.458, 1e-3);
}
