//! The examples in the tables of the manual come out as it says.

use serde_json::Value;

use super::{entries, errors, scan};
use crate::support::read;

/// The rows of the tables whose heading ends so, as their cells.
fn rows<'a>(page: &'a str, heading: &str) -> Vec<Vec<&'a str>> {
    let tables = page.split("\n\n").filter(|block| block.lines().next().is_some_and(|line| line.ends_with(heading)));
    let rows = tables.flat_map(|table| table.lines().skip(2));
    rows.map(|row| row.trim_matches(['|', ' ']).split(" | ").collect()).collect()
}

fn scan_example(cell: &str) -> Value {
    scan(cell.replace("<br>", "\n\n").replace('`', ""))
}

#[test]
fn each_example_of_a_step_is_an_error_of_its_basis() {
    let page = read("docs/scan.md");
    let examples = rows(&page, "| Step | Example |");
    let fails = |row: &&Vec<&str>| {
        let scan = scan_example(row[2]);
        let found = entries(&scan, "figures").iter().filter(|figure| figure["verdict"] == "error");
        !found.map(|figure| &figure["basis"]).eq([row[0].trim_matches('`')])
    };
    assert!(examples.len() > 10);
    assert_eq!(examples.iter().filter(fails).collect::<Vec<_>>(), Vec::<&Vec<&str>>::new());
}

#[test]
fn each_rule_of_rounding_tells_its_two_examples_apart() {
    let page = read("docs/scan.md");
    let rules = rows(&page, "| Holds | Is an error |");
    assert!(!rules.is_empty());
    for rule in rules {
        let [holds, fails] = [rule[1], rule[2]].map(scan_example);
        assert_eq!(
            (entries(&holds, "figures").len(), errors(&holds).len(), errors(&fails).len()),
            (1, 0, 1),
            "{rule:?}"
        );
    }
}

#[test]
fn each_warning_has_its_example() {
    let page = read("docs/scan.md");
    let warnings = rows(&page, "| Why | Example |");
    assert!(!warnings.is_empty());
    for row in warnings {
        let scan = scan_example(row[2]);
        assert!(errors(&scan).is_empty() && scan["warnings"][0]["code"] == row[0].trim_matches('`'), "{scan}");
    }
}
