//! The procedures of the five documents, on their sample records. Each expected value is worked out here from the
//! document's formula, or names its source.

use serde_json::Value;

use super::{ALKALINITY, CONDUCTIVITY, assert_refused, edited, named, result, run, sample};
use crate::support::{assert_near, number};

fn outcome(specification: &str) -> Value {
    run(specification, &sample(specification)).json()
}

/// U with k = 2, from the contributions.
fn expanded(contributions: &[f64]) -> f64 {
    2.0 * contributions.iter().map(|u| u * u).sum::<f64>().sqrt()
}

fn rectangular(half_width: f64) -> f64 {
    half_width / 3f64.sqrt()
}

/// From the sum of the squared deviations of three readings.
fn mean_of_three(squares: f64) -> f64 {
    (squares / 2.0 / 3.0).sqrt()
}

#[track_caller]
fn assert_result(result: &Value, value: f64, expanded: Option<f64>) {
    assert_near(number(&result["value"]), value, 2e-6 * value.abs());
    match expanded {
        Some(expanded) => assert_near(number(&result["U"]), expanded, 1e-5 * expanded),
        None => assert!(result["U"].is_null()),
    }
}

#[test]
fn conductivity_follows_equations_1_to_7() {
    let json = outcome(CONDUCTIVITY);
    let at = |step, point, name| result(&json, step, point, name);
    assert_result(at("electronic_repeatability", 0, "δ_s"), (0.65f64 / 6.0 / 5.0).sqrt() / 2.0, None);
    let parts = [mean_of_three(0.06), rectangular(0.05), 0.1];
    assert_result(at("electronic_error", 4, "Δκ"), (100.4 - 100.0) / 2.0, Some(expanded(&parts) / 2.0));
    // Equal readings leave the resolution.
    assert_result(at("electronic_error", 3, "Δκ"), 0.1, Some(expanded(&[rectangular(0.05), 0.05]) / 2.0));
    let parts = [mean_of_three(2.0), rectangular(0.5), 1.5];
    assert_result(at("electronic_error", 8, "Δκ"), -8.0 / 20.0, Some(expanded(&parts) / 20.0));
    assert_result(at("cell_constant", 0, "ΔK_cell"), 80.5 / 100.4 - 0.8, None);
    assert_result(at("cell_constant", 1, "ΔK_cell"), 120.2 / 100.4 - 1.2, None);
    let parts = [mean_of_three(0.18), 147.6 * 0.00125, rectangular(147.6 * 0.2 * 0.023)];
    assert_result(at("solution_error", 0, "Δκ"), (148.9 - 147.6) / 2.0, Some(expanded(&parts) / 2.0));
    let parts = [0.16, 0.08, 0.0005, 9.516 * 0.2 * 0.023].map(rectangular);
    let parts = [&parts[..], &[mean_of_three(0.0078)]].concat();
    assert_result(at("comparison_error", 0, "Δκ"), (9.32 - 9.516) * 5.0, Some(expanded(&parts) * 5.0));
    assert_result(at("repeatability", 0, "δ_s"), (0.375f64 / 5.0).sqrt() / 2.0, None);
    let parts = [mean_of_three(0.02), rectangular(0.05), rectangular(0.2)];
    assert_result(at("temperature_error", 0, "ΔT"), 25.1 - 25.01, Some(expanded(&parts)));
    assert_result(at("temperature_error", 1, "ΔT"), 15.2 - 15.02, Some(expanded(&[0.05, 0.05, 0.2].map(rectangular))));
}

#[test]
fn table_1_depends_on_the_range_and_judges_nothing() {
    let record = edited(&sample(CONDUCTIVITY), "[148.9, 149.2, 148.6]}", "[178.9, 179.2, 178.6]}");
    let json = run(CONDUCTIVITY, &record).json();
    let limits = [("solution_error", "Δκ"), ("comparison_error", "Δκ"), ("repeatability", "δ_s")];
    assert_eq!(limits.map(|(step, name)| number(&result(&json, step, 0, name)["limit"]["upper"])), [3.0, 5.0, 2.0]);
    assert!(result(&json, "solution_error", 0, "Δκ")["decision"].is_null() && json["decision"].is_null());
    let asked = edited(&record, "calibration:\n", "calibration:\n  decision: simple\n");
    assert_refused(&run(CONDUCTIVITY, &asked), &["for reference only"]);
}

#[test]
fn the_ranges_choose_the_method_and_a_fixed_cell_is_passed_over() {
    let without = |record: &str, marks: &[&str]| {
        let kept = record.lines().filter(|line| !marks.iter().any(|mark| line.contains(mark)));
        kept.map(|line| format!("{line}\n")).collect::<String>()
    };
    let record = edited(&edited(&sample(CONDUCTIVITY), "[20, 200, 2000]", "[20]"), "adjustable: yes", "adjustable: no");
    assert_refused(
        &run(CONDUCTIVITY, &record),
        &["applies only when `adjustable`", "applies only when `κ_F > 20 µS/cm`"],
    );
    let record = without(&record, &["{κ_F: 200", "factor"]).replace("κ_F: 200", "κ_F: 20");
    let json = run(CONDUCTIVITY, &record).json();
    let statuses =
        ["cell_constant", "solution_error", "comparison_error"].map(|step| &named(&json["steps"], step)["status"]);
    assert_eq!(statuses, ["not_applicable", "not_applicable", "done"]);
    assert_eq!(result(&json, "repeatability", 0, "δ_s")["limit"]["upper"], 3.0);
}

#[test]
fn alkalinity_follows_6_2_and_appendix_a() {
    let json = outcome(ALKALINITY);
    let at = |step, point, name| result(&json, step, point, name);
    // K(25.4 °C) is 1.00405 mL/g in Table B.1. Its u, 8.8069e-5 mL/g, is that of E.8 to E.12 with half-widths.
    let parts = [1.00405 * 0.23e-3 / 2f64.sqrt(), 1.00405 * rectangular(0.05e-3) * 2f64.sqrt(), 0.99591 * 8.8069e-5];
    let syringe = expanded(&parts);
    assert_result(at("volume", 0, "ΔV"), 1.0 - 0.99591 * 1.00405, Some(syringe));

    let mass = 0.215445 * (1.0 - 0.0012 / 8.0) / (1.0 - 0.0012 / 2.532);
    assert_result(at("preparation", 0, "m"), mass, None);
    // (A.3) with −1.8527, at 25 °C; with the plus that the draft prints it would be 1.023655.
    assert_result(at("preparation", 0, "ρ"), 1.021839, None);
    let standard = 12.4 + 2.0 * mass / 105.988 / (2.0 * 1.021_838_602_6) * 1e6;
    assert_result(at("preparation", 0, "A_Ts"), standard, None);

    let mean = (2003.41 + 2002.15 + 2003.88) / 3.0;
    let squares: f64 = [2003.41, 2002.15, 2003.88].iter().map(|x| (x - mean) * (x - mean)).sum();
    let titration = [mean_of_three(squares) / mean, 0.0005, syringe / 2.0 / 0.5, 0.0044 / 25.0];
    let solution = [rectangular(0.0075e-3) * 2f64.sqrt() / mass, 0.00004 / 0.99984, rectangular(0.06) / 2000.0];
    let molar_mass = [0.0004, 0.0008, 0.0009].map(|a| rectangular(a) / 105.9885);
    let relative = expanded(&[&titration[..], &solution, &molar_mass].concat());
    let error = at("indication", 0, "ΔA_T");
    assert_result(error, 100.0 * (mean / standard - 1.0), Some(100.0 * mean / standard * relative));
    // scipy.stats.norm, between the limits ±0.1 %.
    assert_near(number(&error["probability"]), 0.777645, 1e-6);
    assert_result(at("repeatability", 0, "S"), 0.0269248, None);
    assert_eq!(at("repeatability", 0, "A_Ts")["value"], at("preparation", 2, "A_Ts")["value"]);
    assert_eq!((&json["decision"], &json["warnings"][1]["code"]), (&"pass".into(), &"large_against_limit".into()));
}

#[test]
fn each_limit_of_clause_4_can_fail_the_analyzer() {
    for (old, new, step) in [
        ("3.50905, 3.49472", "3.50805, 3.49372", "volume"),
        ("2250.02, 2251.63, 2250.47", "2247.02, 2248.63, 2247.47", "indication"),
        ("2503.12, 2501.85", "2508.12, 2497.85", "repeatability"),
        ("power: yes", "power: no", "appearance"),
    ] {
        let run = run(ALKALINITY, &edited(&sample(ALKALINITY), old, new));
        let json = run.json();
        let failed = json["steps"].as_array().unwrap().iter().filter(|step| step["decision"] == "fail");
        assert_eq!(failed.map(|step| &step["name"]).collect::<Vec<_>>(), [step]);
        assert_eq!((run.status, &json["decision"]), (0, &"fail".into()));
    }
}

#[test]
fn the_ph_meter_takes_k_from_its_own_degrees_of_freedom() {
    // Welch–Satterthwaite gives 6.197, and t is 2.446912 for 6.
    let u = expanded(&[0.01 / 3.0, rectangular(0.005), rectangular(0.001)]) / 2.0;
    assert_result(result(&outcome("specs/ph-meter.yaml"), "indication", 0, "ΔpH"), 0.01 / 3.0, Some(2.446912 * u));
}

/// Expected values: `C_from_SP` of the TEOS-10 toolbox, and its derivatives by differences.
#[test]
fn seawater_conductivity_agrees_with_teos_10() {
    let json = outcome("specs/seawater-conductivity.yaml");
    for (point, reference) in [58.376845, 47.930243, 38.099438].into_iter().enumerate() {
        assert_result(result(&json, "indication", point, "C_S"), reference, None);
    }
    assert_result(result(&json, "indication", 1, "ΔC"), 47.962 - 47.930243476, Some(0.0531683));
}

#[test]
fn precipitation_follows_its_four_models() {
    let json = outcome("specs/precipitation.yaml");
    let depth = 250e3 / (314.0 / 100.0 * 100.05 * 100.05);
    let funnel = 2.0 * rectangular(0.05) / 200.1;
    let parts = [mean_of_three(0.02), depth * rectangular(2.0) / 250.0, depth * funnel];
    assert_result(result(&json, "light_rain", 0, "Δh"), 8.1 - depth, Some(expanded(&parts)));
    let (ratio, parts) = (16.1 / (2.0 * depth), [rectangular(0.05) / 16.1, rectangular(5.0) / 500.0, funnel]);
    assert_result(
        result(&json, "heavy_rain", 0, "Δh_r"),
        100.0 * (ratio - 1.0),
        Some(100.0 * ratio * expanded(&parts)),
    );
    let parts = [mean_of_three(0.0002), 0.01 / 3.0, rectangular(0.0008)];
    assert_result(result(&json, "acidity", 0, "ΔpH"), 0.02, Some(expanded(&parts)));
    let (ratio, parts) = (147.1 / 147.6, [mean_of_three(0.18) / 147.1, 0.00125, rectangular(0.004)]);
    let error = result(&json, "conductivity_error", 0, "Δκ");
    assert_result(error, 100.0 * (ratio - 1.0), Some(100.0 * ratio * expanded(&parts)));
}
