//! That results, uncertainties and decisions are those of the point in the record.

use serde_json::json;

use super::{CONDUCTIVITY, carried_out, codes, edited, result, run, sample};
use crate::support::{assert_near, number, read};

const VOLTAGE: &str = "tests/conformance/run/specs/voltage.yaml";

fn one_step(budgets: &str, step: &str) -> String {
    format!("gumcheck: 1\nbudgets: {budgets}\nprocedure:\n  steps:\n    one: {step}")
}

#[test]
fn what_the_record_does_not_replace_is_named() {
    let specification = edited(&read(VOLTAGE), "V_x - V_n\n    inputs:", "g * V_x - V_n\n    inputs:\n      g: 1");
    let json = carried_out(&specification, "steps: {dcv: {V_n: -1000, V_x: -1000.05}}").json();
    let e = result(&json, "dcv", 0, "e");
    assert_near(number(&e["U"]), 2.0 * 0.1 / 3f64.sqrt(), 1e-12);
    assert_eq!((&e["examples"], &e["limit"]["upper"]), (&json!(["g = 1"]), &json!(0.1)));
}

/// s is 0.1 for the record's readings and 0.2 for the budget's.
#[test]
fn a_list_replaces_the_readings_of_its_name_but_not_an_earlier_study() {
    let step = "{read: {x: {unit: mm, times: 3}}, results: {is: 'y [mm] = mean(x)', uncertainty: b}}";
    for (option, s, examples) in [("", 0.1, json!([])), (", mean_of = 3", 0.2, json!(["x.r"]))] {
        let budget = format!(
            "{{b: {{model: 'y [mm] = x', inputs: {{x: {{components: {{r: 'readings([1.0, 1.2, 1.4] mm{option})'}}}}}}}}}}"
        );
        let json = carried_out(&one_step(&budget, step), "steps: {one: {x: [5.0, 5.1, 5.2]}}").json();
        let y = result(&json, "one", 0, "y");
        assert_near(number(&y["u"]), s / 3f64.sqrt(), 1e-12);
        assert_eq!((&y["examples"], &json["warnings"]), (&examples, &json!([])));
    }
}

#[test]
fn a_correction_that_only_shares_its_name_with_a_reading_is_no_fault() {
    let budget = "{b: {model: 'y [mm] = x + d', inputs: {x: 1 mm, d: {value: 0 mm, components: {r: normal(0.1 mm)}}}}}";
    let step = "{read: {x: mm, d: mm}, results: {is: 'y [mm] = x', uncertainty: b}}";
    assert_eq!(carried_out(&one_step(budget, step), "steps: {one: {x: 5, d: 0.5}}").json()["warnings"], json!([]));
}

#[test]
fn a_relative_table_of_sources_takes_the_value_of_the_result() {
    let budget = "{b: {result: 'y [mm]', value: 1 mm, relative: true, sources: {a: {u: 1 %}}}}";
    let step = "{read: {x: mm}, results: {is: 'y [mm] = x', uncertainty: b}}";
    let json = carried_out(&one_step(budget, step), "steps: {one: {x: 50}}").json();
    assert_near(number(&result(&json, "one", 0, "y")["u"]), 0.5, 1e-12);
}

#[test]
fn a_tolerance_is_the_same_at_a_negative_point() {
    let specification = read("tests/conformance/run/specs/bipolar.yaml") + "functions:\n  mpe(V): V / 1000 + 0.02 V\n";
    for limit in ["±(0.1 % * V_n + 0.02 V)", "±mpe(V_n)", "±2 * (0.01 V + V_n * 0.05 %)", "±0.1 % * (V_n + 40 V)"] {
        let specification = edited(&specification, "±(0.1 % * V_n + 0.02 V)", limit);
        let json = carried_out(&specification, "steps: {a: {V_n: -10, V_x: -10.02}}").json();
        assert_near(number(&result(&json, "a", 0, "e")["limit"]["upper"]), 0.03, 1e-12);
    }
}

/// U is 0.124, so the guard band ends at 0.376.
#[test]
fn the_printed_figures_bear_out_the_decision() {
    let budget = "{b: {model: y = x, inputs: {x: {value: 1, components: {r: normal(0.062)}}}}}";
    for (rule, reading, decision, value, expanded) in [
        ("simple", "0.504", "fail", "0.504", "0.12"),
        ("simple", "0.496", "pass", "0.50", "0.12"),
        ("guard_band", "0.378", "fail", "0.378", "0.124"),
        ("guard_band", "0.384", "fail", "0.384", "0.12"),
    ] {
        let step = format!("{{decision: {rule}, read: {{x: 1}}, results: {{is: y = x, limit: ±0.5, uncertainty: b}}}}");
        let json = carried_out(&one_step(budget, &step), &format!("steps: {{one: {{x: {reading}}}}}")).json();
        let y = result(&json, "one", 0, "y");
        assert_eq!((&y["decision"], &y["reported"]), (&json!(decision), &json!({"value": value, "U": expanded})));
    }
}

#[test]
fn a_result_without_uncertainty_has_the_digits_that_its_readings_warrant() {
    for (formula, shown) in [
        ("y [mg] = stdev(a)", "0.058"),
        ("y [mg] = b - 200 g", "0.20"),
        ("y [mg] = b - c", "0.2"),
        ("y [g] = c / 1e8", "0.0000020"),
        ("y [%] = c / 300 g", "66.6667"),
    ] {
        let step = format!("{{read: {{a: {{unit: g, times: 3}}, b: g, c: g}}, results: '{formula}'}}");
        let record = "steps: {one: {a: [200.0001, 200.0002, 200.0002], b: 200.0002, c: 200.0000}}";
        let json = carried_out(&one_step("{}", &step), record).json();
        assert_eq!(result(&json, "one", 0, "y")["reported"]["value"], shown);
    }
}

#[test]
fn a_calibration_that_strays_from_its_procedure_has_deviations() {
    let twice = "κ_S: 5.00, d: 0.01, κ: [5.02, 5.03, 5.02]";
    for (old, new, code) in [
        ("κ_F: 200, κ_S: 147.6", "κ_F: 200, κ_S: 1410", "out_of_range"),
        ("κ_S: 10.00, d: 0.01, κ: [10.04, 10.03, 10.05]", twice, "repeated_point"),
        ("T_S: [15.02, 15.01, 15.03]", "T_S: [25.02, 25.01, 25.03]", "out_of_range"),
        ("accuracy: ±0.05 °C", "accuracy: ±0.5 ℃", "inadequate_standard"),
        ("accuracy: ±0.8 %FS", "accuracy: 2.0级", "inadequate_standard"),
        ("κ_F: 200\n    κ: [148.9", "κ_F: 20\n    κ: [148.9", "unmet_requirement"),
    ] {
        let json = run(CONDUCTIVITY, &edited(&sample(CONDUCTIVITY), old, new)).json();
        assert_eq!(codes(&json["deviations"]), [code], "{new}");
    }
    let json = run(CONDUCTIVITY, &edited(&sample(CONDUCTIVITY), "accuracy: ±0.05 °C", "accuracy: 二等")).json();
    assert_eq!((codes(&json["deviations"]), codes(&json["warnings"])), (vec![], vec!["unchecked_accuracy"]));
}

/// The readings are equal, so u² is d²/12 and what the reference gives.
#[test]
fn the_resolution_of_a_temperature_is_that_of_the_record() {
    let variance = |readings: &str| {
        let json = run(CONDUCTIVITY, &edited(&sample(CONDUCTIVITY), "T: [15.2, 15.2, 15.2]", readings)).json();
        number(&result(&json, "temperature_error", 1, "ΔT")["u"]).powi(2)
    };
    let usual = variance("T: [15.2, 15.2, 15.2]");
    assert_near(variance("T: [15, 15, 15]") - usual, (1.0 - 0.01) / 12.0, 1e-12);
    assert_near(variance("T: [15.5, 15.5, 15.5], d_T: 0.5") - usual, (0.25 - 0.01) / 12.0, 1e-12);
}
