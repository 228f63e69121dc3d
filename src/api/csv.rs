//! The audit as a table for Excel.

use super::data::Audit;
use crate::quantity::Decimal;
use crate::report::csv::write;

/// The header, after the byte-order mark by which Excel knows UTF-8.
pub fn header() -> String {
    let columns =
        "file,budget,clause,line,target,printed,exact,unit,verdict,cause,explanation,changes_result,consequence";
    format!("\u{feff}{columns},inherits_from_lines,relation,label\r\n")
}

/// One row for each figure.
pub fn rows(audit: &Audit) -> String {
    let rows = audit.figures.iter().map(|figure| {
        let roots: Vec<String> = figure.roots.iter().map(|&root| audit.figures[root].line.to_string()).collect();
        // In another spelling, such as 2.3×10^-4, a negative number would pass for a formula.
        let printed = match Decimal::parse(&figure.printed) {
            Some(number) if figure.printed.parse::<f64>().is_err() || figure.printed.starts_with('+') => {
                number.compact()
            }
            _ => figure.printed.clone(),
        };
        vec![
            audit.file.clone(),
            figure.budget.clone(),
            figure.clause.clone(),
            figure.line.to_string(),
            figure.target.clone(),
            printed,
            figure.exact.map(|exact| exact.to_string()).unwrap_or_default(),
            figure.unit.clone(),
            figure.verdict.code().to_owned(),
            figure.cause.map(|cause| cause.code().to_owned()).unwrap_or_default(),
            figure.explanation.clone().unwrap_or_default(),
            figure.changes_result.map(|changes| changes.to_string()).unwrap_or_default(),
            figure.consequence.clone().unwrap_or_default(),
            roots.join(" "),
            figure.relation.replace('=', ""),
            figure.label.clone().unwrap_or_default(),
        ]
    });
    write(rows)
}
