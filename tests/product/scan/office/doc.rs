//! Word's binary format.

use serde_json::json;

use super::{entries, fixture, read, scan};
use crate::support::{gumcheck, piped};

#[test]
fn a_binary_file_reads_as_it_prints() {
    let expected = [
        "4 测量不确定度",
        "4.1 Repeatability",
        "| 序号 | 测量值 |  |  | 平均值 |",
        "|---|---|---|---|---|",
        "| A | 10.1 | 10.3 | 10.2 | 10.2 |",
        "| B | 20.1 | 20.3 | 20.2 | 20.7 |",
        "4.2 Combination",
        r"$a=\frac{0.60}{\sqrt{3}}=0.35$",
        r"$b_{c}=\sqrt{0.30^{2}+0.40^{2}}=0.70$",
        "d$_{1}$ = 2×1.2×10$^{-3}$ = 0.0024",
        "f = 1.50$^{2}$ = 2.25",
        "See the box.",
        "h = 2 × 0.21 = 0.42",
        "The end.",
        "g = 3 × 0.12 = 0.63",
    ];
    assert_eq!(read(fixture("report.doc")), expected);
}

#[test]
fn findings_name_their_clause_and_quote_their_step() {
    let scan = scan(fixture("report.doc"));
    let errors = entries(&scan, "figures").iter().filter(|figure| figure["verdict"] == "error");
    let errors: Vec<_> = errors.map(|error| json!([error["clause"], error["formula"]])).collect();
    // The last is in a footnote.
    let expected =
        json!([["4.1", "20.7"], ["4.2", r"$b_{c}=\sqrt{0.30^{2}+0.40^{2}}=0.70$"], [null, "3 × 0.12 = 0.63"]]);
    assert_eq!(json!(errors), expected);
    assert!(piped(&["scan", "-"], fixture("report.doc")).out.contains("paragraph 18, clause 4.2"));
}

#[test]
fn errata_name_clauses_and_cells() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("errata.md");
    gumcheck(&["scan", "tests/office/report.doc", "tests/office/budget.xls", "-o", path.to_str().unwrap()]);
    let errata = std::fs::read_to_string(path).unwrap();
    assert!(["clause 4.2", "D5", "0.04, typed"].iter().all(|words| errata.contains(words)), "{errata}");
}
