//! The four instruments of `examples/`. Expected values were worked with GTC 1.5, NumPy and exact fractions.

use rust_xlsxwriter::Workbook;
use serde_json::Value;

use super::{Folder, named, result};
use crate::support::{assert_near, gumcheck, number};

const LABORATORY: &str = "examples/records/laboratory.yaml";

fn calibrated(name: &str) -> Value {
    let (folder, specification, record) =
        (Folder::new(), format!("examples/{name}.yaml"), format!("examples/records/{name}.yaml"));
    let (certificate, raw) = (folder.path("a.docx"), folder.path("a.html"));
    let options = ["--laboratory", LABORATORY, "--certificate", &certificate, "--record", &raw, "--format", "json"];
    let run = gumcheck(&[&["run", &specification, &record], &options[..]].concat());
    assert!(run.status == 0 && !run.err.contains("warning"), "{}", run.err);
    assert!(["warnings", "deviations"].iter().all(|list| run.json()[list] == Value::Array(Vec::new())), "{}", run.out);
    run.json()
}

#[track_caller]
fn assert_result(result: &Value, value: f64, expanded: Option<f64>) {
    assert_near(number(&result["value"]), value, 1e-7 * value.abs().max(0.1));
    expanded.into_iter().for_each(|expanded| assert_near(number(&result["U"]), expanded, 1e-4 * expanded));
}

#[test]
fn a_pressure_gauge_fails_as_found_and_passes_once_adjusted() {
    let json = calibrated("pressure-gauge");
    for (point, error) in [0.0, 0.01, 0.02, 0.01, -0.01].into_iter().enumerate() {
        assert_result(result(&json, "indication", point, "e"), error, Some(0.0071705));
    }
    assert_result(result(&json, "line", 0, "b"), 0.995, None);
    let as_found = &named(&json["steps"], "indication")["as_found"][2]["results"][0];
    assert_result(as_found, 0.04, None);
    assert_eq!([&as_found["decision"], &json["decision"]], ["fail", "pass"]);
}

#[test]
fn a_balance_has_its_cmc_from_100_g_on() {
    let json = calibrated("balance");
    assert_result(result(&json, "repeatability", 0, "s"), 0.07378648, None);
    assert_result(result(&json, "eccentricity", 0, "E_ecc"), 0.3, None);
    let points = [(-0.012, 0.169837), (0.079, 0.170498), (0.07, 0.171302), (0.135, 0.18), (0.205, 0.21), (0.125, 0.24)];
    for (point, (error, expanded)) in points.into_iter().enumerate() {
        assert_result(result(&json, "indication", point, "E"), error, Some(expanded));
    }
    assert_eq!(result(&json, "indication", 5, "E")["reported"]["value"], "0.12");
}

#[test]
fn a_multimeter_fails_within_its_guard_band() {
    let json = calibrated("multimeter");
    let points = [
        (0.02, 0.012910, "mV", "pass"),
        (-0.03, 0.012910, "mV", "pass"),
        (0.0004, 0.00012910, "V", "pass"),
        (0.003, 0.00082059, "V", "pass"),
        (-0.006, 0.00082059, "V", "pass"),
        (0.12, 0.012401, "V", "fail"),
    ];
    for (point, (error, expanded, unit, decision)) in points.into_iter().enumerate() {
        let e = result(&json, "dcv", point, "e");
        assert_result(e, error, Some(expanded));
        assert_eq!([&e["unit"], &e["decision"]], [unit, decision]);
    }
}

#[test]
fn a_climate_chamber_is_mapped_from_a_grid() {
    let json = calibrated("climate-chamber");
    let results = [
        ("Δt_max", 0.5, Some(0.151372)),
        ("Δt_min", -0.42, Some(0.151372)),
        ("Δt_u", 0.770625, None),
        ("Δt_f", 0.105, None),
        ("t_c", 40.065, None),
    ];
    for (name, value, expanded) in results {
        assert_result(result(&json, "mapping", 0, name), value, expanded);
    }
}

/// The blank workbook of an example, with `fill` applied to its rows, and what comes of it.
fn through_workbook(name: &str, fill: impl Fn(&mut Vec<Vec<String>>)) -> Value {
    use calamine::Reader;
    let (folder, specification) = (Folder::new(), format!("examples/{name}.yaml"));
    gumcheck(&["run", &specification, "--template", &folder.path("blank.xlsx")]);
    let mut blank: calamine::Xlsx<_> = calamine::open_workbook(folder.path("blank.xlsx")).unwrap();
    let sheet = blank.worksheet_range_at(0).unwrap().unwrap();
    let mut rows: Vec<Vec<String>> = sheet.rows().map(|row| row.iter().map(ToString::to_string).collect()).collect();
    for row in rows.iter_mut().filter(|row| matches!(&*row[0], "ambient" | "humidity" | "load")) {
        row[6] = if row[0] == "load" { "空载" } else { "23" }.to_owned();
    }
    fill(&mut rows);
    let mut workbook = Workbook::new();
    workbook.add_worksheet().write_row_matrix(0, 0, rows).unwrap();
    gumcheck(&["run", &specification, &folder.write("a.xlsx", workbook.save_to_buffer().unwrap()), "--format", "json"])
        .json()
}

fn first_point(rows: &[Vec<String>]) -> usize {
    rows.iter().position(|row| row[0] == "#units").unwrap() + 1
}

#[test]
fn the_blank_workbook_has_a_row_for_each_point_and_a_grid_for_long_lists() {
    let meter = through_workbook("multimeter", |rows| {
        let first = first_point(rows);
        assert_eq!(rows[first][1..4], ["1", "200 mV", "100"]);
        rows[first..first + 6].iter_mut().for_each(|row| row[4] = format!("{}.01", row[3].split('.').next().unwrap()));
    });
    assert_result(result(&meter, "dcv", 1, "e"), -0.01, Some(0.012910));
    let chamber = through_workbook("climate-chamber", |rows| {
        let first = first_point(rows);
        rows[first][3] = "40".to_owned();
        for (time, sensor) in (0..16).flat_map(|time| (0..9).map(move |sensor| (time, sensor))) {
            rows[first + time][4 + sensor] = format!("40.{sensor}{}", time % 3);
        }
    });
    assert_result(result(&chamber, "mapping", 0, "Δt_u"), 0.8, None);
    assert_result(result(&chamber, "mapping", 0, "Δt_f"), 0.01, None);
}
