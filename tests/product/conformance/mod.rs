//! Cases whose answers were computed independently: by GTC 1.5.2, NumPy, a standard or a closed form.
//! Their verdicts are model-labelled. Each input lies beside a .json of what must come out.

mod records;
mod verdicts;

use serde_json::Value;

use crate::support::{assert_near, files, gumcheck, number, read, root};

/// Each input of a kind, with what must come out.
fn cases(kind: &str) -> impl Iterator<Item = (String, Value)> {
    let is_input = |path: &String| !path.ends_with(".json") && root().join(path).is_file();
    files(&format!("tests/conformance/{kind}"), "").into_iter().filter(is_input).map(|path| {
        println!("{path}");
        let want = read(std::path::Path::new(&path).with_extension("json"));
        (path, serde_json::from_str(&want).unwrap())
    })
}

#[track_caller]
fn assert_warns(got: &Value, want: &Value) {
    for code in items(&want["warnings"]) {
        assert!(items(&got["warnings"]).iter().any(|warning| warning["code"] == *code), "no warning {code}");
    }
}

/// `null` stands for an infinite figure.
#[track_caller]
fn assert_same(got: &Value, want: &Value, relative: f64) {
    match want.as_f64() {
        Some(figure) => assert_near(number(got), figure, relative * figure.abs()),
        None => assert_eq!(got, want),
    }
}

fn items(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn named<'a>(list: &'a Value, name: &str) -> Option<&'a Value> {
    items(list).iter().find(|item| item["name"] == name)
}

#[test]
fn eval() {
    for (path, want) in cases("eval") {
        let got = gumcheck(&["eval", &path, "--format", "json"]).json();
        assert_eq!(items(&got["budgets"]).len(), items(&want["budgets"]).len());
        for (budget, results) in items(&got["budgets"]).iter().zip(items(&want["budgets"])) {
            for (name, want) in results.as_object().unwrap() {
                check_result(named(&budget["results"], name).unwrap(), want);
            }
        }
        assert_warns(&got, &want);
    }
}

/// The last result is right. Where the file is ambiguous, a warning will do.
fn check_last_result(kind: &str) {
    for (path, want) in cases(kind) {
        let got = gumcheck(&["eval", &path, "--format", "json"]).json();
        let has_warned = !items(&got["warnings"]).is_empty();
        if has_warned && want["or"] == "warning" {
            continue;
        }
        assert!(!(has_warned && want["quiet"] == true), "a warning on a sound file");
        let result = items(&items(&got["budgets"]).last().unwrap()["results"]).last().unwrap();
        for (key, figure) in want["result"].as_object().expect("a warning") {
            assert_same(&result[key], figure, want["within"].as_f64().unwrap_or(1e-3));
        }
    }
}

#[test]
fn guard() {
    check_last_result("guard");
}

#[test]
fn language() {
    check_last_result("language");
}

fn check_result(got: &Value, want: &Value) {
    assert_near(number(&got["value"]), number(&want["value"]), 1e-6 * number(&want["u"]));
    for key in ["u", "dof", "k", "U"] {
        assert_same(&got[key], &want[key], 1e-7);
    }
    for (input, c) in want["sensitivity"].as_object().unwrap() {
        let slope = named(&got["inputs"], input).map_or(0.0, |input| number(&input["sensitivity"]));
        assert_near(slope, number(c), 1e-9 * number(c).abs());
    }
    if !want["reported"].is_null() {
        assert_eq!(got["reported"], want["reported"]);
    }
}

#[test]
fn refuse() {
    for (path, want) in cases("refuse") {
        let run = gumcheck(&["eval", &path]);
        assert_eq!(run.status, 2);
        assert!(run.err.contains(&path));
        let message = run.err.replace(&path, "").to_lowercase();
        assert!(items(&want["names"]).iter().all(|word| message.contains(word.as_str().unwrap())), "{message}");
    }
}

#[test]
fn simulate() {
    for (path, want) in cases("simulate") {
        let run = gumcheck(&["simulate", &path, "--format", "json", "--trials", "1e6", "--seed", "7"]).json();
        let got = &run["budgets"][0]["results"][0]["monte_carlo"];
        for (key, figure) in want["monte_carlo"].as_object().unwrap() {
            let near = |got, figure| assert_near(number(got), number(figure), number(&want["within"]));
            match figure {
                Value::Array(ends) => ends.iter().zip(items(&got[key])).for_each(|(end, got)| near(got, end)),
                Value::Number(_) => near(&got[key], figure),
                _ => assert_eq!(got[key], *figure),
            }
        }
    }
}
