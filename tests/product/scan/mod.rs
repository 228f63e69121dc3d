//! `gumcheck scan`. Every expected figure was worked out by hand from the step that it stands in.

mod budgets;
mod columns;
mod command;
mod context;
mod curves;
mod draft;
mod laboratories;
mod manual;
mod notations;
mod office;
mod pdf;
mod prose;
mod restraint;
mod second_reading;
mod tables;

use serde_json::Value;

use crate::support::piped;

fn scan(document: impl AsRef<[u8]>) -> Value {
    piped(&["scan", "-", "--format", "json"], document).json()
}

fn entries<'a>(scan: &'a Value, key: &str) -> &'a [Value] {
    scan[key].as_array().unwrap()
}

/// The printed numbers of the errors.
fn errors(scan: &Value) -> Vec<&str> {
    let errors = entries(scan, "figures").iter().filter(|figure| figure["verdict"] == "error");
    errors.map(|figure| figure["printed"].as_str().unwrap()).collect()
}

/// Each document has one place written `«right|wrong»`. With the first it must be checked there and have no error;
/// with the second it must have one error, on that line.
fn assert_told_apart(documents: &[&str]) {
    let fails = |document: &&str| {
        let (before, rest) = document.split_once('«').unwrap();
        let (figures, after) = rest.split_once('»').unwrap();
        let (right, wrong) = figures.split_once('|').unwrap();
        let line = 1 + before.matches('\n').count();
        let [right, wrong] = [right, wrong].map(|figure| scan(format!("{before}{figure}{after}")));
        let on_line = |scan: &Value| {
            entries(scan, "figures").iter().filter(|figure| figure["line"] == line).cloned().collect::<Vec<_>>()
        };
        let is_flagged = errors(&wrong).len() == 1 && on_line(&wrong).iter().any(|figure| figure["verdict"] == "error");
        match errors(&right).is_empty() && !on_line(&right).is_empty() {
            true => (!is_flagged).then(|| format!("{document}\n  wrong: {wrong}")),
            false => Some(format!("{document}\n  right: {right}")),
        }
    };
    let failures: Vec<String> = documents.iter().filter_map(fails).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

fn assert_no_error(documents: &[&str]) {
    let accused =
        documents.iter().map(|document| (document, scan(document))).filter(|(_, scan)| !errors(scan).is_empty());
    let failures: Vec<String> = accused.map(|(document, scan)| format!("{document}\n  {scan}")).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
