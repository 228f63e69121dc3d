//! Small procedures, each for one thing that the language promises.

use serde_json::{Value, json};

use super::{Folder, assert_refused, carried_out, edited, result, run_as};
use crate::support::{assert_near, gumcheck, number};

const GAUGE: &str = "
gumcheck: 1
tables:
  f: {10: 1, 20: 2}
budgets:
  gauge:
    model: e = x
    inputs:
      x: {value: 0, components: {all: normal(0.5)}}
procedure:
  parameters:
    fine: yes/no
  steps:
    one:
      read:
        a: 1
      results:
        - is: y = a
          limit: ≥ 7
          uncertainty:
            budget: gauge
            with: {x: y}
";

fn gauge(specification: &str, reading: &str, more: &str) -> Value {
    carried_out(specification, &format!("parameters: {{fine: yes}}\nsteps: {{one: {{a: {reading}}}}}\n{more}")).json()
}

#[test]
fn a_lower_limit_two_u_away_conforms_with_0_97725() {
    let json = gauge(GAUGE, "8", "");
    assert_near(number(&result(&json, "one", 0, "y")["probability"]), 0.97725, 5e-6);
    assert_eq!(json["decision"], "pass");
}

#[test]
fn a_record_may_name_the_rule_that_was_agreed() {
    for (rule, decision) in [
        ("simple", json!("pass")),
        ("guard_band", json!("fail")),
        ("guard_band(r = 0.5)", json!("pass")),
        ("conditional", json!("conditional_pass")),
        ("jjf_1094", json!("undecided")),
        ("probability(p = 80 %)", json!("pass")),
        ("probability(p = 95 %)", json!("fail")),
        ("none", json!(null)),
    ] {
        assert_eq!(gauge(GAUGE, "7.5", &format!("calibration:\n  decision: {rule}"))["decision"], decision, "{rule}");
    }
}

#[test]
fn every_way_to_write_a_limit_gives_its_bounds() {
    for (limit, lower, upper) in [
        ("±2", json!(-2.0), json!(2.0)),
        ("(8 ± 2)", json!(6.0), json!(10.0)),
        ("-1 to 2 * a", json!(-1.0), json!(16.0)),
        ("(5～40)", json!(5.0), json!(40.0)),
        ("±(1 + 25 % * a)", json!(-3.0), json!(3.0)),
        ("<= 3", json!(null), json!(3.0)),
        ("{0 < a < 8 or not fine: ±1, fine and a = 8: ±2, otherwise: ±3}", json!(-2.0), json!(2.0)),
    ] {
        let json = gauge(&edited(GAUGE, "≥ 7", limit), "8", "");
        let got = &result(&json, "one", 0, "y")["limit"];
        assert_eq!((&got["lower"], &got["upper"]), (&lower, &upper), "{limit}");
    }
}

#[test]
fn binary_noise_decides_nothing_and_rounding_hides_no_failure() {
    let specification = "gumcheck: 1\nprocedure:\n  steps:\n    one:\n      read: {a: g}\n      results:
        - {is: 'y [mg] = a - 1000 g', limit: ±0.1 mg, decimals: 1}";
    for (limit, reading, decision, shown) in
        [("±", "1000.0001", "pass", "0.1"), ("< ", "1000.0001", "fail", "0.1"), ("±", "1000.000104", "fail", "0.104")]
    {
        let json = carried_out(&edited(specification, "±", limit), &format!("steps: {{one: {{a: {reading}}}}}")).json();
        let y = result(&json, "one", 0, "y");
        assert_eq!((&y["decision"], &y["reported"]["value"]), (&json!(decision), &json!(shown)));
    }
}

#[test]
fn a_later_step_takes_a_list_of_all_the_points_before_it() {
    let specification = "gumcheck: 1\nprocedure:\n  steps:
    each: {set: {x: mm}, points: at least 2, read: {a: mm}, results: 'e [µm] = a - x'}
    span: {results: 'b [µm] = range(each.e)'}";
    let json =
        carried_out(specification, "steps: {each: [{x: 1, a: 1.002}, {x: 2, a: 1999 µm}, {x: 3, a: 3.004}]}").json();
    assert_near(number(&result(&json, "span", 0, "b")["value"]), 5.0, 1e-9);
}

#[test]
fn a_budget_that_is_not_given_the_point_is_pointed_out() {
    let stale = edited(&edited(GAUGE, "{x: y}", "{x.all: normal(0.1)}"), "value: 0", "value: 3");
    assert_eq!(gauge(&stale, "8", "")["warnings"][0]["code"], "budget_differs");
    assert_eq!(gauge(GAUGE, "8", "")["warnings"], json!([]));
    let curved = edited(&edited(&edited(GAUGE, "e = x", "e = x^2"), "value: 0", "value: 99"), "y = a", "y = a^2");
    assert_eq!(gauge(&edited(&curved, "{x: y}", "{x: a}"), "0.1", "")["warnings"][0]["code"], "second_order");
    let none = carried_out(&edited(GAUGE, "normal(0.5)", "normal(0)"), "parameters: {fine: no}\nsteps: {one: {a: 8}}");
    assert_refused(&none, &["no uncertainty at all"]);
}

#[test]
fn faults_of_a_procedure_are_found_without_a_record() {
    let faults = [
        ("y = a", "y = b", "`b` is not defined"),
        ("y = a", "y = f(a) + 1 mm", "different dimensions"),
        ("y = a", "y = a + two.y", "`two.y` is not defined"),
        ("y = a", "y = fine", "is yes or no"),
        ("y = a", "y = solve(y - a * 1 mm, 0, 9)", "different dimensions"),
        ("y = a", "y = a * 1 mm", "differs from that of its budget"),
        ("y = a", "y [%] = a", "has no unit, but is compared with one in %"),
        ("y = a", "a = 2", "`a` is defined already"),
        ("a: 1", "a: {unit: 1, times: 3}", "is for one value"),
        ("a: 1", "a: {unit: 1, times: many}", "expected a count"),
        ("a: 1", "a: {unit: 1, usually: often}", "is not a number"),
        ("a: 1", "a: {unit: 1, range: 9 to 1}", "no value lies in this range"),
        ("a: 1", "a: yes/no", "goes under `checks`"),
        ("budget: gauge", "budget: gage", "did you mean `gauge`?"),
        ("{x: y}", "{z: y}", "`z` is not an input"),
        ("{x: y}", "{x: z}", "`z` is not defined"),
        ("{x: y}", "{x: f(y), x.all: normal(1 mm)}", "a component differs from its input"),
        ("≥ 7", "7", "on which side"),
        ("≥ 7", "≥ 7 mm", "cannot be compared"),
        ("≥ 7", "{coarse: ±1}", "`coarse` is not a yes/no parameter"),
        ("      read:", "      when: a > 1\n      read:", "`a` is not defined"),
        ("      read:", "      standards: ruler\n      read:", "`ruler` is not a standard"),
        ("      read:", "      points: [{a: 1}]\n      read:", "`a` is not a value under `set`"),
        ("      read:", "      certificate: [z]\n      read:", "`z` is not a quantity of this step"),
        ("      read:", "      decision: guardband\n      read:", "did you mean `guard_band`?"),
    ];
    let folder = Folder::new();
    for (old, new, words) in faults {
        let run = gumcheck(&["eval", &folder.write("faulty.yaml", edited(GAUGE, old, new))]);
        assert!(run.status == 2 && run.err.contains(words), "{new}: {}", run.err);
    }
    // A formula is not refused for values that no record need have.
    let narrow = edited(&edited(GAUGE, "y = a", "y = f(a) / (a - 1)"), "{x: y}", "{x: f(a) / (a - 1)}");
    assert_eq!(gumcheck(&["eval", &folder.write("sound.yaml", narrow)]).status, 0);
    assert_refused(&run_as("examples/starter.yaml", "record.yaml", "", &[]), &["has no procedure"]);
}
