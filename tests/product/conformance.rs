//! Cases whose answers were computed independently: those of `eval` by GTC 1.5.2.

use serde_json::Value;

use crate::support::{assert_near, files, gumcheck, number, read};

/// Each specification of a kind, with what must come out.
fn cases(kind: &str) -> impl Iterator<Item = (String, Value)> {
    files(&format!("tests/conformance/{kind}"), ".yaml").into_iter().map(|path| {
        println!("{path}");
        let want = serde_json::from_str(&read(path.replace(".yaml", ".json"))).unwrap();
        (path, want)
    })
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
        for code in items(&want["warnings"]) {
            assert!(items(&got["warnings"]).iter().any(|warning| warning["code"] == *code));
        }
    }
}

fn check_result(got: &Value, want: &Value) {
    assert_near(number(&got["value"]), number(&want["value"]), 1e-6 * number(&want["u"]));
    for key in ["u", "dof", "k", "U"] {
        match want[key].as_f64() {
            Some(figure) => assert_near(number(&got[key]), figure, 1e-7 * figure),
            None => assert!(got[key].is_null()),
        }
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
fn audit() {
    for (path, want) in cases("audit") {
        let run = gumcheck(&["audit", &path, "--format", "json"]);
        let wanted: Vec<&str> = items(&want["figures"]).iter().map(|verdict| verdict.as_str().unwrap()).collect();
        assert_eq!(run.status, i32::from(wanted.iter().any(|verdict| verdict.starts_with("error"))));
        let got = run.json();
        assert_eq!(items(&got["figures"]).len(), wanted.len());
        for (figure, wanted) in items(&got["figures"]).iter().zip(wanted) {
            let (verdict, cause) = wanted.split_once(':').unwrap_or((wanted, ""));
            assert!(figure["verdict"] == verdict && (cause.is_empty() || figure["cause"] == cause), "{figure}");
        }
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
