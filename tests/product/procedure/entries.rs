//! What technicians write in a record besides plain numbers.

use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet};
use serde_json::{Value, json};

use super::{
    CONDUCTIVITY, Folder, assert_refused, carried_out, codes, edited, named, result, run, run_as, sample, unzip, zip,
};
use crate::support::{assert_near, gumcheck, number};

const LENGTH: &str = "tests/conformance/run/specs/length.yaml";

fn with(old: &str, new: &str) -> Value {
    run(CONDUCTIVITY, &edited(&sample(CONDUCTIVITY), old, new)).json()
}

#[test]
fn checks_are_answered_in_everyday_words() {
    for (word, answer) in [("符合要求", json!(true)), ("×", json!(false)), ("不适用", json!(null)), ("/", json!(null))]
    {
        let json = with("sensor: yes", &format!("sensor: {word}"));
        assert_eq!(named(&named(&json["steps"], "appearance")["points"][0]["checks"], "sensor")["value"], answer);
    }
}

#[test]
fn both_ends_of_a_span_are_held_to_the_range() {
    for (span, mean, is_in_range) in [
        ("20.5~21.3", 20.9, true),
        ("（38～42）℃", 40.0, false),
        ("-2 °C to 22 °C", 10.0, false),
        ("20-22", 21.0, true),
    ] {
        let json = with("ambient: 21.0", &format!("ambient: {span}"));
        assert_near(number(&json["conditions"][0]["value"]), mean, 1e-12);
        assert_eq!(json["conditions"][0]["in_range"], is_in_range, "{span}");
    }
}

/// The calibration is on 2026-03-18.
#[test]
fn a_standard_is_valid_only_where_its_dates_say_so() {
    for (until, is_valid) in [
        ("2026年12月", json!(true)),
        ("长期", json!(true)),
        ("2026-03", json!(null)),
        ("2026.2", json!(false)),
        ("/", json!(null)),
    ] {
        assert_eq!(with("2026-10-30", until)["standards"][0]["valid"], is_valid, "{until}");
    }
    let record = edited(
        &edited(&sample(CONDUCTIVITY), "date: 2026-03-18", "date: 2026年3月18日至19日"),
        "2026-10-30",
        "2026-03-18",
    );
    let json = run(CONDUCTIVITY, &record).json();
    assert_eq!(
        (&json["calibration"]["date"], &json["standards"][0]["valid"]),
        (&json!("2026-03-18/2026-03-19"), &json!(false))
    );
}

const METER: &str = "gumcheck: 1
procedure:
  steps:
    each:
      set: {range: V, mode: {unit: text, choices: [{zh: 直流, en: DC}, AC]}}
      unit_from: range
      points: at least 1
      read: {a: V, b: {unit: V, optional: yes}}
      results:
        - {is: 'e [V] = a - range / 2', limit: {'mode = \"DC\"': ±1 mV, otherwise: ±5 mV}}
        - 'f [V] = b - a'
    all: {results: 'g [mV] = mean(each.f)'}";

#[test]
fn each_point_has_the_unit_of_its_range_and_may_leave_an_optional_reading_out() {
    let record =
        "steps: {each: [{range: 200 mV, mode: 直流, a: 102, b: /}, {range: 2 V, mode: ac, a: 1.002, b: 1.005}]}";
    let json = carried_out(METER, record).json();
    let figures = |point| ["unit", "decision"].map(|key| result(&json, "each", point, "e")[key].clone());
    assert_eq!([figures(0), figures(1)], [["mV", "fail"], ["V", "pass"]]);
    assert_near(number(&result(&json, "each", 0, "e")["value"]), 2.0, 1e-9);
    assert_eq!(result(&json, "each", 0, "f")["gap"], "blank");
    assert_near(number(&result(&json, "all", 0, "g")["value"]), 3.0, 1e-9);
    assert_refused(
        &carried_out(METER, &edited(record, "mode: ac", "mode: RF")),
        &["`RF` is not among the choices", "DC, AC"],
    );
}

/// 690 kPa is 100.076 psi, with 1 psi = 6.894757 kPa.
#[test]
fn a_record_may_use_the_units_of_the_trade_but_no_other_scale() {
    let specification =
        "gumcheck: 1\nprocedure: {steps: {a: {read: {p: psi, T: °F}, results: 'e [psi] = p - 100 psi'}}}";
    let json = carried_out(specification, "steps: {a: {p: 690 kPa, T: 68 °F}}").json();
    assert_near(number(&result(&json, "a", 0, "e")["value"]), 690.0 / 6.894757 - 100.0, 1e-5);
    assert_refused(&carried_out(specification, "steps: {a: {p: 100 psi, T: 20 °C}}"), &["`°C` cannot be taken"]);
}

#[test]
fn an_overload_has_no_result_and_cannot_pass() {
    let json =
        carried_out(METER, "steps: {each: [{range: 2, mode: DC, a: 1, b: 1}, {range: 2, mode: AC, a: OL, b: 1}]}")
            .json();
    assert_eq!((&json["decision"], codes(&json["deviations"])), (&json!("undecided"), vec!["overload"]));
    assert_eq!(
        (&result(&json, "each", 1, "e")["value"], &result(&json, "all", 0, "g")["gap"]),
        (&json!(null), &json!("overload"))
    );
}

/// A workbook with the readings 10.1 and 10.3, and what `third` puts beside them.
fn workbook(third: impl Fn(&mut Worksheet)) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    let rows = [
        ["section", "item", "value 1", "value 2"],
        ["gumcheck_record", "format", "1", ""],
        ["steps.s", "x", "10.1", "10.3"],
    ];
    sheet.write_row_matrix(0, 0, rows).unwrap();
    third(sheet);
    workbook.save_to_buffer().unwrap()
}

#[test]
fn a_struck_hidden_or_uncalculated_reading_is_left_out_with_a_warning() {
    let struck =
        workbook(|sheet| assert!(sheet.write_with_format(2, 4, 19.9, &Format::new().set_font_strikethrough()).is_ok()));
    let hidden = workbook(|sheet| assert!(sheet.write(2, 4, 19.9).unwrap().set_column_hidden(4).is_ok()));
    let uncalculated = workbook(|sheet| assert!(sheet.write(2, 4, Formula::new("=9+1")).is_ok()));
    let mut parts = unzip(&uncalculated);
    let sheet = &mut parts.iter_mut().find(|part| part.0.ends_with("sheet1.xml")).unwrap().1;
    *sheet = edited(std::str::from_utf8(sheet).unwrap(), "</f><v>0</v>", "</f>").into();
    for bytes in [struck, hidden, zip(&parts, zip::CompressionMethod::Stored)] {
        let json = run_as(LENGTH, "a.xlsx", bytes, &[]).json();
        assert_near(number(&result(&json, "s", 0, "e")["value"]), 0.2, 1e-9);
        assert_eq!(codes(&json["warnings"]), ["left_out"]);
    }
}

#[test]
fn too_few_readings_after_striking_out_are_a_deviation_and_leave_the_result_undecided() {
    let one_hidden = workbook(|sheet| assert!(sheet.set_column_hidden(3).is_ok()));
    let all_hidden = workbook(|sheet| assert!(sheet.set_row_hidden(2).is_ok()));
    for bytes in [one_hidden, all_hidden] {
        let json = run_as(LENGTH, "a.xlsx", bytes, &[]).json();
        assert_eq!(codes(&json["deviations"]), ["left_out"]);
        let e = result(&json, "s", 0, "e");
        assert_eq!(
            [&e["value"], &e["gap"], &json["decision"]],
            [&json!(null), &json!("left_out"), &json!("undecided")]
        );
    }
}

/// Runs a workbook with a value of every kind, after `change` has had its way with the sheet.
fn with_every_kind(change: impl Fn(&mut Worksheet, &[[&str; 5]])) -> serde_json::Value {
    let procedure = "gumcheck: 1\nprocedure:\n  parameters: {d: mm, ranges: {unit: mm, times: at least 1}}
  conditions: {t: °C}\n  steps:\n    s:\n      set: {R: {unit: mm, each_of: ranges}, L: mm}\n      points: 1
      checks: {clean: Clean}\n      read: {x: mm, mode: text}\n      results: ['e = x - L + d']";
    let mut rows = vec![
        ["section", "point", "item", "value 1", "value 2"],
        ["gumcheck_record", "", "format", "1", ""],
        ["parameters", "", "d", "0.5", ""],
        ["parameters", "", "ranges", "20", "50"],
        ["conditions", "", "t", "21", ""],
    ];
    for (point, range) in [("1", "20"), ("2", "50")] {
        let items = [("R", range), ("L", "10"), ("clean", "yes"), ("mode", "DC"), ("x", "11")];
        rows.extend(items.map(|(item, value)| ["steps.s", point, item, value, ""]));
    }
    let mut workbook = Workbook::new();
    change(workbook.add_worksheet().write_row_matrix(0, 0, rows.clone()).unwrap(), &rows);
    let folder = super::Folder::new();
    run_as(&folder.write("procedure.yaml", procedure), "a.xlsx", workbook.save_to_buffer().unwrap(), &[]).json()
}

fn strike(sheet: &mut Worksheet, row: usize, column: usize, text: &str) {
    sheet.write_with_format(row as u32, column as u16, text, &Format::new().set_font_strikethrough()).unwrap();
}

#[test]
fn a_struck_value_that_the_record_needs_is_used_with_a_deviation() {
    for (row, column, cell) in
        [(2, 3, "D3"), (3, 4, "E4"), (4, 3, "D5"), (5, 3, "D6"), (6, 3, "D7"), (7, 3, "D8"), (8, 3, "D9")]
    {
        let json = with_every_kind(|sheet, rows| strike(sheet, row, column, rows[row][column]));
        assert_near(number(&result(&json, "s", 0, "e")["value"]), 1.5, 1e-9);
        assert_eq!((codes(&json["deviations"]), codes(&json["warnings"])), (vec!["struck_value"], vec![]), "{cell}");
        assert!(json["deviations"][0].to_string().contains(cell), "{}", json["deviations"]);
    }
}

#[test]
fn a_struck_value_gives_way_to_its_correction() {
    let json = with_every_kind(|sheet, _| {
        strike(sheet, 2, 3, "0.5");
        sheet.write(2, 4, "0.25").unwrap();
    });
    assert_near(number(&result(&json, "s", 0, "e")["value"]), 1.25, 1e-9);
    assert_eq!((codes(&json["deviations"]), codes(&json["warnings"])), (vec![], vec!["left_out"]));
}

#[test]
fn a_hidden_point_that_the_step_needs_keeps_its_set_values_and_has_no_result() {
    let json = with_every_kind(|sheet, _| (10..15).for_each(|row| assert!(sheet.set_row_hidden(row).is_ok())));
    assert_eq!(result(&json, "s", 1, "e")["gap"], "left_out");
    assert_eq!(codes(&json["warnings"]).iter().filter(|code| **code == "hidden_value").count(), 4);
    assert_eq!(codes(&json["deviations"]), ["left_out"]);
}

#[test]
fn lists_whose_gaps_differ_are_not_paired_in_silence() {
    let procedure = "gumcheck: 1\nprocedure:\n  steps:\n    one:
      read: {s: {unit: mm, times: 2 to 3}, x: {unit: mm, times: 2 to 3}}\n      results: ['e = max(x - s)']";
    for (lists, warnings) in [
        ("s: [10, /, 30], x: [10, 20, /]", &["unpaired_readings"][..]),
        ("s: [10, /, 30], x: [10, /, 30]", &[]),
        ("s: [10, 20], x: [10, 20, /]", &[]),
    ] {
        let json = super::carried_out(procedure, &format!("steps: {{one: {{{lists}}}}}")).json();
        assert_eq!(codes(&json["warnings"]), warnings, "{lists}");
    }
}

#[test]
fn decimal_commas_that_pass_for_separators_are_warned_of() {
    let table = "section,item,value 1\ngumcheck_record,format,1\nsteps.s,x,10,1,10,2\n";
    for (name, record) in [("a.csv", table), ("a.yaml", "gumcheck_record: 1\nsteps: {s: {x: [10,1,10,2]}}")] {
        assert_eq!(codes(&run_as(LENGTH, name, record, &[]).json()["warnings"]), ["decimal_comma"]);
    }
    assert_eq!(run_as(LENGTH, "a.csv", table.replace(',', ";"), &[]).json()["warnings"], json!([]));
}

#[test]
fn a_folder_passes_over_no_kind_of_workbook() {
    let folder = Folder::new();
    for name in ["a.xls", "b.et", "c.ods"] {
        folder.write(name, workbook(|_| ()));
    }
    assert_eq!(gumcheck(&["run", LENGTH, &folder.path(""), "--format", "json"]).out.lines().count(), 3);
}

/// The form as a spreadsheet saves it as CSV: a list runs across the page or down it.
#[test]
fn a_list_in_the_paper_form_may_run_across_or_down() {
    let head = "gumcheck_form,1,unit,value\n[steps.s],Length\n";
    for table in [
        "#items,,x\n#units,,µm\n,1,10100,/,10300,\n",
        "#items,,#,x\n,1,1,10.1\n,,2,10.3\n,,3\n,2\n",
        "x,Length,mm,10.1,10.3\n",
    ] {
        let json = run_as(LENGTH, "a.csv", format!("{head}{table}"), &[]).json();
        assert_near(number(&result(&json, "s", 0, "e")["value"]), 0.2, 1e-9);
    }
    let gap = format!("{head}#items,,#,x\n,1,1,10.1\n,,2,\n,,3,10.3\n");
    assert_refused(&run_as(LENGTH, "a.csv", gap, &[]), &["cell D5: a value of `x` is missing"]);
}
