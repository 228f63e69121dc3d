//! The cases of `audit` and `scan`.

use std::collections::BTreeSet;

use serde_json::Value;

use super::{assert_warns, cases, items};
use crate::support::gumcheck;

/// One field of each figure that is an error.
fn of_errors(got: &Value, field: &str) -> Vec<Value> {
    let errors = items(&got["figures"]).iter().filter(|figure| figure["verdict"] == "error");
    errors.map(|figure| figure[field].clone()).collect()
}

/// `wanted` is a verdict or a class of verdicts, and may have `:cause` after it.
fn is_judged_as(figure: &Value, wanted: &str) -> bool {
    let (class, cause) = wanted.split_once(':').unwrap_or((wanted, ""));
    let verdict = figure["verdict"].as_str().unwrap();
    let is_in_class = match class {
        "any" => true,
        "no_error" => verdict != "error",
        "sound" => matches!(verdict, "agrees" | "rounding"),
        _ => verdict == class,
    };
    is_in_class && (cause.is_empty() || figure["cause"] == cause)
}

fn assert_enough_figures(got: &Value, want: &Value) {
    assert!(items(&got["figures"]).len() as u64 >= want["at_least"].as_u64().unwrap_or(0), "too few figures");
}

#[test]
fn audit() {
    for (path, want) in cases("audit") {
        let run = gumcheck(&["audit", &path, "--format", "json"]);
        let got = run.json();
        assert_eq!(run.status, i32::from(!of_errors(&got, "printed").is_empty()));
        match want["errors"].as_array() {
            Some(errors) => assert_eq!(&of_errors(&got, "printed"), errors),
            None => assert_eq!(items(&got["figures"]).len(), items(&want["figures"]).len()),
        }
        assert_enough_figures(&got, &want);
        for (figure, wanted) in items(&got["figures"]).iter().zip(items(&want["figures"])) {
            assert!(is_judged_as(figure, wanted.as_str().unwrap()), "not {wanted}: {figure}");
        }
        if let Some(understated) = want.get("understated") {
            assert_eq!(&items(&got["results"]).last().unwrap()["understated"], understated);
        }
        if let Some(changes) = want["changes_result"].as_array() {
            assert_eq!(&of_errors(&got, "changes_result"), changes);
        }
        assert_warns(&got, &want);
    }
}

#[test]
fn scan() {
    let lines = |values: &[Value]| values.iter().map(|line| line.as_u64().unwrap()).collect::<BTreeSet<_>>();
    for (path, want) in cases("scan") {
        let got = gumcheck(&["scan", &path, "--format", "json", "--exit-zero"]).json();
        match want["wrong"].as_array() {
            Some(wrong) => assert_eq!(&of_errors(&got, "printed"), wrong),
            None => assert_eq!(lines(&of_errors(&got, "line")), lines(items(&want["errors"]))),
        }
        assert_enough_figures(&got, &want);
        for line in items(&want["checked"]) {
            assert!(items(&got["figures"]).iter().any(|figure| figure["line"] == *line), "nothing on line {line}");
        }
    }
}
