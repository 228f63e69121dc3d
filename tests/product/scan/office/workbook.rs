//! Workbooks.

use rust_xlsxwriter::{Format, Workbook};
use serde_json::{Value, json};

use super::{entries, errors, fixture, read, scan};

const KINDS: [&str; 3] = ["budget.xlsx", "budget.xls", "budget.ods"];

#[test]
fn every_format_gives_what_its_cells_show() {
    let expected = [
        "## Budget",
        "Gauge block",
        "| Source | Limit | Divisor | Part |",
        "|---|---|---|---|",
        "| Standard | 0.075 | 3 | 0.025 |",
        "| Scale | 0.050 | 1.732050808 | 0.029 |",
        "| Drift | 0.120 | 2 | 0.040 |",
        "| Heat | 0.040 | 1.414213562 | 0.028 |",
        "| Total |  |  | 0.062 |",
        "## 数据",
        "a = 2 × 1.2×10$^{-3}$ = 0.0024",
        "| 次数 | 1 | 2 | 3 | 平均值 |",
        "|---|---|---|---|---|",
        "| 示值 | 10.100 | 10.300 | 10.200 | 10.400 |",
    ];
    for kind in KINDS {
        // An .ods keeps a number in the General format with the digits that fitted its column.
        let differing = read(fixture(kind)).into_iter().zip(expected).filter(|(got, want)| got != want);
        let differing: Vec<_> = differing.filter(|(_, want)| kind != "budget.ods" || !want.contains("| 1.")).collect();
        assert!(differing.is_empty() && read(fixture(kind)).len() == expected.len(), "{kind}: {differing:?}");
    }
}

#[test]
fn findings_name_their_cell() {
    for kind in KINDS {
        let scan = scan(fixture(kind));
        let errors = entries(&scan, "figures").iter().filter(|figure| figure["verdict"] == "error");
        let errors: Vec<_> = errors.map(|error| json!([error["sheet"], error["cell"], error["basis"]])).collect();
        assert_eq!(json!(errors), json!([["Budget", "D5", "formula"], ["数据", "E5", "mean"]]), "{kind}");
    }
}

/// Four rows of 0.6 and 3, and beside them `formula` with `#` for the row, but for a number in the row `typed`.
/// The writer stores no results.
fn column(formula: &str, typed: (u32, f64)) -> Value {
    let mut workbook = Workbook::new();
    let (sheet, format) = (workbook.add_worksheet(), Format::new().set_num_format("0.000"));
    for row in 0..4 {
        sheet.write_row(row, 0, [0.6, 3.0]).unwrap();
        let formula = formula.replace('#', &(row + 1).to_string());
        sheet.write_formula_with_format(row, 2, &*formula, &format).unwrap();
    }
    sheet.write_number_with_format(typed.0 - 1, 2, typed.1, &format).unwrap();
    scan(workbook.save_to_buffer().unwrap())
}

fn warnings(scan: &Value) -> Vec<&str> {
    entries(scan, "warnings").iter().map(|warning| warning["code"].as_str().unwrap()).collect()
}

#[test]
fn a_number_typed_over_a_formula_is_an_error_only_if_it_must_be_wrong() {
    let outcome = |formula, typed| {
        let scan = column(formula, typed);
        format!("{:?} {:?}", errors(&scan), warnings(&scan))
    };
    for row in 1..=4 {
        assert_eq!(outcome("=A#/B#", (row, 0.3)), r#"["0.300"] []"#);
    }
    assert_eq!(outcome("=A#/B#", (2, 0.0)), r#"["0.000"] []"#);
    // It is right, or rightly rounded, for as long as its inputs stay.
    assert_eq!(outcome("=A#/B#", (2, 0.2)), r#"[] ["typed_over"]"#);
    assert_eq!(outcome("=A#/SQRT(B#)", (2, 0.35)), r#"[] ["typed_over"]"#);
    // This row may have another distribution.
    assert_eq!(outcome("=A#/SQRT(3)", (2, 0.3)), r#"[] ["typed_over"]"#);
    // A total below the column has no operands beside it.
    assert_eq!(outcome("=A#/B#", (5, 0.4)), "[] []");
}

#[test]
fn a_formula_with_no_result_that_cannot_be_calculated_is_named() {
    let scan = column("=TINV(A#,B#)", (5, 1.0));
    assert!(scan["unreadable"] == true && warnings(&scan) == ["uncalculated"], "{scan}");
}
