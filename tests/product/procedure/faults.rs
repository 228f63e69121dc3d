//! Records that are wrong, and calibrations that depart from their procedure.

use serde_json::{Value, json};

use super::{ALKALINITY, CONDUCTIVITY, assert_refused, carried_out, edited, named, result, run, run_as, sample};
use crate::support::{assert_near, number, read};

#[test]
fn a_missing_or_surplus_reading_is_an_error() {
    let faults = [
        ("[5.02, 5.03, 5.02]", "[5.02, 5.03]", "values of `κ` is 2, but should be 3"),
        ("[5.02, 5.03, 5.02]", "[5.02, 5.03, 5.02, 5.04]", "values of `κ` is 4, but should be 3"),
        ("[5.02, 5.03, 5.02]", "[5.02, '', 5.02]", "a value of `κ` is missing"),
        ("[5.02, 5.03, 5.02]", "[5,02, 5.03]", "a comma stands inside a number"),
        ("κ_S: 5.00,", "κ_S: 5,01,", "a comma stands inside a number"),
        ("κ_S: 5.00, ", "", "`κ_S` is missing"),
        ("κ_S: 5.00,", "κ_S: 5.00, κ_X: 1,", "`κ_X` is not part of this procedure's record"),
        ("κ_S: 5.00,", "κ_S: 5.00 mm,", "`mm` cannot be taken for one in `µS/cm`"),
        ("κ_F: 20, κ_S: 5.00", "κ_F: 200, κ_S: 5.00", "κ_F = 20 µS/cm` is 2, but should be at least 3"),
        ("κ_F: 200, κ_S: 147.6", "κ_F: 20, κ_S: 147.6", "has no point at κ_F = 20 µS/cm"),
        ("κ_F: 200\n", "κ_F: 100\n", "has no point at κ_F = 100 µS/cm"),
        ("T_set: 15", "T_set: 16", "has no point at T_set = 16 °C"),
        ("- {T_set: 15", "# {T_set: 15", "lacks the point T_set = 15 °C"),
        ("ambient: 21.0", "ambient:", "`ambient` is missing"),
        ("ambient: 21.0", "ambient: 294.15 K", "`K` cannot be taken for one in `°C`"),
        ("  voltage: 223\n", "", "`voltage` is missing"),
        ("sensor: yes", "sensor: x", "`x` is neither `yes` nor `no`"),
        ("date: 2026-03-18", "date: 03/04/2026", "may be 2026-04-03 or 2026-03-04"),
        ("  repeatability:", "  repeatibility:", "did you mean `steps.repeatability`?"),
        ("  ac_box:", "  ac_bx:", "did you mean `ac_box`?"),
        ("κ_S: 100.4", "κ_S: 0", "division by zero (specs/online-conductivity.yaml:"),
        ("gumcheck_record: 1", "gumcheck_record: 2", "record format `2` is not known"),
        ("steps:", "omitted: {repeatability: no time}\nsteps:", "is listed under `omitted`"),
    ];
    for (old, new, words) in faults {
        assert_refused(&run(CONDUCTIVITY, &edited(&sample(CONDUCTIVITY), old, new)), &[words]);
    }
    assert_refused(&run(CONDUCTIVITY, &read(CONDUCTIVITY)), &["a specification, not a record"]);
}

#[test]
fn a_reading_outside_a_table_is_pointed_at() {
    let specification =
        "gumcheck: 1\ntables: {f: {1: 1, 2: 2}}\nprocedure: {steps: {s: {read: {t: 1}, results: y = f(t)}}}";
    assert_refused(
        &carried_out(specification, "steps: {s: {t: 3}}"),
        &["3 is outside the table `f`", "record.yaml:2:16"],
    );
}

/// By formula (E.2), with the density of water at 26 °C.
#[test]
fn water_beyond_table_b_1_is_allowed() {
    let json = run(ALKALINITY, &edited(&sample(ALKALINITY), "t: 25.4", "t: 26.0")).json();
    assert_near(number(&result(&json, "volume", 0, "K_t")["value"]), 1.00422335, 1e-8);
}

#[test]
fn a_fault_in_a_table_names_its_cell() {
    let table = read("examples/records/online-conductivity.csv");
    let row = table.lines().position(|line| line.contains("5.02,5.03,5.02")).unwrap() + 1;
    for (new, column, words) in [
        ("5.02,,5.02", 'G', "a value of `κ` is missing"),
        ("5.02,5.03,", 'H', "the number of values of `κ` is 2"),
        ("5,02,5.03,5.02", 'I', "the number of values of `κ` is 4"),
        ("5.02,#DIV/0!,5.02", 'G', "`#DIV/0!` is not a number"),
        ("5.02,\"5,030\",5.02", 'G', "`5,030` may have a decimal sign or a thousands separator"),
    ] {
        let run =
            run_as(CONDUCTIVITY, "record.csv", format!("\n\n{}", edited(&table[3..], "5.02,5.03,5.02", new)), &[]);
        assert_refused(&run, &[&format!("cell {column}{}: {words}", row + 2)]);
    }
    let chinese = run_as(CONDUCTIVITY, "record.csv", edited(&table, "5.02,5.03,5.02", "5.02,,5.02"), &["--lang", "zh"]);
    assert_refused(&chinese, &[&format!("单元格 G{row}：`κ` 缺少一个数值")]);
}

fn deviations(specification: &str, old: &str, new: &str) -> Vec<Value> {
    let run = run(specification, &edited(&sample(specification), old, new));
    assert_eq!(run.status, 0, "{}", run.err);
    run.json()["deviations"].as_array().unwrap().iter().map(|deviation| deviation["message"].clone()).collect()
}

#[test]
fn a_departure_from_the_procedure_is_a_deviation() {
    let humid = "Relative humidity was 86 %RH; the specification requires ≤ 85 %RH.";
    assert_eq!(deviations(CONDUCTIVITY, "humidity: 40", "humidity: 86"), [humid]);
    let expired =
        "AC resistance box was valid until 2026-03-17, and had expired on the day of the calibration, 2026-03-18.";
    assert_eq!(deviations(CONDUCTIVITY, "2026-10-30", "2026-03-17"), [expired]);
    let cold = "6.2.1 Volume error of the acid syringe: Water temperature was 23.1 °C; the specification requires (25.2 ± 2) °C.";
    assert_eq!(deviations(ALKALINITY, "t: 25.4", "t: 23.1"), [cold]);
    let warm = "A.3 Preparation of the alkalinity standards, A_n = 2000 µmol/kg: Temperature of the solution was 41.0 °C; \
                the specification requires (0 to 40) °C.";
    assert_eq!(deviations(ALKALINITY, "t: 25.0", "t: 41.0"), [warm]);
    let shaken = "This condition was not met: Free of vibration and interference.";
    assert_eq!(deviations(ALKALINITY, "undisturbed: yes", "undisturbed: no"), [shaken]);
    assert_eq!(
        deviations(ALKALINITY, "calibration:\n", "calibration:\n  deviations: Done at sea.\n"),
        ["Done at sea."]
    );

    for (old, new) in [
        ("humidity: 40", "humidity: 85"),
        ("voltage: 223", "voltage: 0.242 kV"),
        ("2026-10-30", "2026-03-18"),
        ("calibration:\n", "calibration:\n  deviations: 无\n"),
    ] {
        assert_eq!(deviations(CONDUCTIVITY, old, new), [""; 0], "{new}");
    }
}

#[test]
fn a_step_is_left_out_only_with_a_reason() {
    let record = edited(&sample(CONDUCTIVITY), "  appearance:", "  # appearance:");
    assert_refused(&run(CONDUCTIVITY, &record), &["`6.1 Appearance and operation` has no readings"]);
    let json = run(CONDUCTIVITY, &format!("{record}omitted:\n  appearance: It is built in.\n")).json();
    assert_eq!(named(&json["steps"], "appearance")["status"], "omitted");
    assert_eq!(json["deviations"][0]["message"], "6.1 Appearance and operation was not carried out: It is built in.");
}

#[test]
fn a_standard_without_a_date_is_not_taken_for_valid() {
    let json = run(CONDUCTIVITY, &edited(&sample(CONDUCTIVITY), "2026-10-30", "")).json();
    assert_eq!(
        (&json["standards"][0]["valid"], &json["warnings"][0]["code"]),
        (&json!(null), &json!("unchecked_standard"))
    );
}
