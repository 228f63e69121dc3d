//! Files of format 1 must give the same in every release. Nothing in `tests/compatibility/` is ever changed.
//!
//! The frozen JSON leaves out sentences for people, whose wording may change.

use serde_json::Value;

use crate::support::{gumcheck, read};

const FOLDER: &str = "tests/compatibility/format-1";

/// Frozen results that were wrong, which no promise keeps.
const CORRECTED: [&str; 8] = [
    // The box is given twice, and the stale cell of the table follows from the first value.
    "audit.figures[0].cause",
    "audit.figures[11].cause",
    "audit.figures[11].roots",
    // An operand stood for half its last digit either way, which no author carries on.
    "audit.figures[11].allowed",
    "audit.figures[16].allowed",
    "audit.figures[30].allowed",
    "audit.figures[35].allowed",
    // The later steps were taken again without the author's rounding.
    "audit.figures[30].U_without",
];

/// Where the present output lacks something of the frozen one, or differs from it. It may have more fields.
fn differences(path: &str, frozen: &Value, present: Option<&Value>) -> Vec<String> {
    let is_same = match (frozen, present) {
        (_, Some(_)) if CORRECTED.contains(&path) => true,
        (Value::Object(fields), Some(Value::Object(present))) => {
            let each = fields.iter().map(|(key, field)| differences(&format!("{path}.{key}"), field, present.get(key)));
            return each.flatten().collect();
        }
        (Value::Array(items), Some(Value::Array(present))) if items.len() == present.len() => {
            let each =
                items.iter().enumerate().map(|(i, item)| differences(&format!("{path}[{i}]"), item, present.get(i)));
            return each.flatten().collect();
        }
        (Value::Number(a), Some(Value::Number(b))) => {
            a.as_f64().zip(b.as_f64()).is_some_and(|(a, b)| (a - b).abs() <= 1e-9 * a.abs())
        }
        _ => Some(frozen) == present,
    };
    if is_same { Vec::new() } else { vec![format!("{path}: {frozen} has become {present:?}")] }
}

#[track_caller]
fn assert_as_frozen(command: &str, record: Option<&str>, frozen: &str) {
    let paths = ["specification.yaml"].into_iter().chain(record).map(|name| format!("{FOLDER}/{name}"));
    let paths: Vec<String> = paths.collect();
    let args: Vec<&str> = [command, "--format", "json"].into_iter().chain(paths.iter().map(String::as_str)).collect();
    let frozen = serde_json::from_str(&read(format!("{FOLDER}/{frozen}"))).unwrap();
    assert_eq!(differences(command, &frozen, Some(&gumcheck(&args).json())), [""; 0]);
}

#[test]
fn a_specification_of_format_1_gives_what_it_gave() {
    assert_as_frozen("eval", None, "eval.json");
    assert_as_frozen("audit", None, "audit.json");
}

#[test]
fn a_record_of_format_1_gives_what_it_gave() {
    for kind in ["yaml", "csv", "xlsx"] {
        assert_as_frozen("run", Some(&format!("record.{kind}")), &format!("run-{kind}.json"));
    }
}

#[test]
fn a_new_field_is_no_difference_but_a_lost_or_changed_one_is() {
    let frozen = serde_json::json!({"a": [1.0, null], "b": null});
    let count = |present: &str| differences("", &frozen, Some(&serde_json::from_str(present).unwrap())).len();
    let presents = [r#"{"a": [1, null], "b": null, "c": 2}"#, r#"{"a": [1.001, null]}"#, r#"{"a": [1], "b": null}"#];
    assert_eq!(presents.map(count), [0, 2, 1]);
}
