//! What an assessor looks for on a certificate, and in the files behind it.

use serde_json::json;

use super::certificates::{html, words};
use super::{ALKALINITY, CONDUCTIVITY, Folder, assert_refused, codes, edited, result, run, run_as, sample};
use crate::support::{assert_near, gumcheck, number, read};

const BALANCE: &str = "tests/conformance/run/specs/balance.yaml";

fn certificate(specification: &str, record: &str) -> String {
    words(&html(specification, record, "--certificate", "en"))
}

/// The record of the balance, with these points.
fn weighings(points: &str) -> String {
    read("tests/conformance/run/ties.yaml").split("steps:").next().unwrap().to_owned() + "steps:\n  a: " + points
}

#[test]
fn each_result_has_its_coverage_and_its_rule_and_a_risky_pass_is_marked() {
    let text = certificate(ALKALINITY, &sample(ALKALINITY));
    for said in
        ["(k = 2, p ≈ 95 %)", "Decision rule for ΔV: simple acceptance", "|pass*|", "A result marked * passes although"]
    {
        assert!(text.contains(said), "{said} in {text}");
    }
    assert!(!certificate(BALANCE, &weighings("{L: 10, I: 10.0001}")).contains("pass*"));
}

#[test]
fn the_summary_shows_the_point_that_fails_and_not_the_largest() {
    let text = certificate(BALANCE, &weighings("[{L: 10, I: 10.0006}, {L: 200, I: 200.0012}]"));
    assert!(text.contains("|0.60 mg|U = 0.12 mg, k = 2, p ≈ 95 %|±0.5 mg|fail|"), "{text}");
}

#[test]
fn no_traceability_is_claimed_for_a_standard_without_a_certificate() {
    let record = edited(&sample(CONDUCTIVITY), "EX-25-003", "/");
    let text = certificate(CONDUCTIVITY, &record);
    assert!(
        text.contains("No traceability is claimed for: Thermostatic bath.") && !text.contains("Each standard"),
        "{text}"
    );
    assert_eq!(codes(&run(CONDUCTIVITY, &record).json()["warnings"]), ["not_traceable"]);
}

#[test]
fn an_interval_is_advised_only_if_it_was_agreed() {
    for (entry, advice) in
        [("/", None), ("no", None), ("是", Some("within one year")), ("in 6 months", Some("in 6 months"))]
    {
        let record = edited(&sample(CONDUCTIVITY), "calibration:\n", &format!("calibration:\n  interval: {entry}\n"));
        let text = certificate(CONDUCTIVITY, &record);
        let said = text.split_once("on the next calibration: ").map(|parts| parts.1);
        assert_eq!(said.map(|said| said.starts_with(advice.unwrap())), advice.map(|_| true), "{entry}");
    }
}

#[test]
fn a_missing_date_of_issue_and_a_number_used_twice_are_warned_of() {
    let (folder, record) = (Folder::new(), sample(CONDUCTIVITY));
    folder.write("a.yaml", &record);
    folder.write("b.yaml", edited(&edited(&record, "issued: 2026-03-20", "issued: /"), "R-2026-0001", "R-2"));
    let run = gumcheck(&["run", CONDUCTIVITY, &folder.path(""), "--certificate", &folder.path("{}.html")]);
    assert_eq!(["no_date_of_issue", "same_number"].map(|code| run.err.matches(code).count()), [1, 1], "{}", run.err);
}

/// The budget gives U = 0.12 mg.
#[test]
fn u_is_never_below_the_cmc() {
    let more = "uncertainty: {budget: b, cmc: {L ≤ 10 g: 0.05 mg, L ≤ 100 g: 0.2 mg + 1e-7 * L}, relative_to: L}";
    let folder = Folder::new();
    let specification =
        folder.write("a.yaml", edited(&read(BALANCE), "uncertainty: {budget: b, with: {I: I, L: L}}", more));
    let json = run(&specification, &weighings("[{L: 10, I: 10.0001}, {L: 20, I: 20.0001}]")).json();
    let [below, above] = [0, 1].map(|point| result(&json, "a", point, "E"));
    assert_eq!([&below["reported"]["U"], &above["reported"]["U"]], ["0.12", "0.21"]);
    assert_near(number(&above["U"]), 0.202, 1e-12);
    assert_near(number(&above["U_rel"]), 0.202e-3 / 20.0, 1e-15);
    assert_refused(&run(&specification, &weighings("{L: 200, I: 200}")), &["outside the laboratory's capability"]);
}

#[test]
fn results_before_an_adjustment_are_shown_and_decide_nothing() {
    let record = weighings("{L: 10, I: 10.0001}\nas_found:\n  a: {L: 10, I: 10.0009}");
    let json = run(BALANCE, &record).json();
    assert_eq!(
        (&json["decision"], &json["steps"][0]["as_found"][0]["results"][0]["decision"]),
        (&json!("pass"), &json!("fail"))
    );
    let text = certificate(BALANCE, &record);
    let (before, after) = text.split_once("Before adjustment").unwrap().1.split_once("After adjustment").unwrap();
    assert!(before.contains("|0.90|") && after.contains("|0.10|") && after.contains("read then was: fail"), "{text}");
}

/// At 100 µS/cm, s/√3 = 0.1 µS/cm, and c = 1/(200 µS/cm).
#[test]
fn the_raw_record_has_the_budget_of_each_point_and_the_definitions() {
    let text = words(&html(CONDUCTIVITY, &sample(CONDUCTIVITY), "--record", "en"));
    assert!(text.contains("|type A|0.1 µS/cm|0.5 %FS/(µS/cm)|0.05 %FS|2|"), "{text}");
    let text = words(&html(ALKALINITY, &sample(ALKALINITY), "--record", "en"));
    let definitions = text.split_once("Constants, functions and tables").unwrap().1;
    assert!(
        ["999.842594", "45.5655", "25.9: 1.00419"].iter().all(|figure| definitions.contains(figure)),
        "{definitions}"
    );
}

#[test]
fn a_record_takes_its_laboratory_and_standards_from_one_file() {
    let laboratory = ["--laboratory", "examples/records/laboratory.yaml"];
    let with = |standard: &str| {
        let record = edited(
            &weighings("{L: 10, I: 10}"),
            "{certificate: X, valid_until: 2026-12-31, traceable_to: 院}",
            standard,
        );
        run_as(BALANCE, "a.yaml", edited(&record, "laboratory: {name: 实验室, address: 地址}\n", ""), &laboratory)
    };
    let json = with("M-01").json();
    assert_eq!(
        [&json["laboratory"]["name"], &json["standards"][0]["certificate"]],
        ["Example Laboratory", "EX-25-012"]
    );
    let json = with("{id: M-01, certificate: NEW}").json();
    assert_eq!(
        (&json["standards"][0]["certificate"], codes(&json["warnings"])),
        (&json!("NEW"), vec!["laboratory_differs"])
    );
    assert_refused(&with("M-10"), &["register has no standard `M-10`", "did you mean `M-01`?"]);
    assert_refused(&run_as(BALANCE, "a.yaml", "", &["--laboratory", BALANCE]), &["not a laboratory's file"]);
}
