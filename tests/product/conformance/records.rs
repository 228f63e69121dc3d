//! The cases of `run`. Each is a record, and its specification is in `specs/` beside it.

use serde_json::Value;

use super::{assert_same, cases, items};
use crate::support::gumcheck;

#[test]
fn run() {
    for (path, want) in cases("run") {
        let specification = format!("tests/conformance/run/specs/{}", want["specification"].as_str().unwrap());
        let run = gumcheck(&["run", &specification, &path, "--format", "json"]);
        let will_do = |outcome: &str| items(&want["or"]).iter().any(|other| other == outcome);
        if run.status == 2 && will_do("refusal") {
            continue;
        }
        let got = run.json();
        let has_warned = !items(&got["warnings"]).is_empty() || !items(&got["deviations"]).is_empty();
        if !(will_do("warning") && (has_warned || run.err.contains("warning"))) {
            check(&got, &want);
        }
    }
}

fn check(got: &Value, want: &Value) {
    assert!(want.get("results").or(want.get("customer")).is_some(), "no warning");
    if let Some(customer) = want.get("customer") {
        assert_eq!(&got["customer"]["name"], customer);
    }
    let points = items(&got["steps"]).iter().flat_map(|step| items(&step["points"]));
    let results: Vec<&Value> = points.flat_map(|point| items(&point["results"])).collect();
    for (place, figures) in want["results"].as_object().into_iter().flatten() {
        // A negative place counts from the end.
        let result = results[place.parse::<isize>().unwrap().rem_euclid(results.len() as isize) as usize];
        for (key, figure) in figures.as_object().unwrap() {
            let own = if key == "reported" { &result[key]["value"] } else { &result[key] };
            assert_same(own, figure, 1e-3);
        }
    }
}
