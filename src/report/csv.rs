//! The audit as a table for Excel.

use std::borrow::Cow;

use super::data::Audit;
use crate::quantity::Decimal;

/// The header, after the byte-order mark by which Excel knows UTF-8.
pub fn header() -> String {
    let columns =
        "file,budget,clause,line,target,printed,exact,unit,verdict,cause,explanation,changes_result,consequence";
    format!("\u{feff}{columns},inherits_from_lines\r\n")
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
        ]
    });
    write(rows)
}

/// Rows of cells, none of which a spreadsheet takes for a formula.
pub fn write(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut writer = csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).flexible(true).from_writer(Vec::new());
    for row in rows {
        let cells: Vec<Cow<str>> = row.iter().map(|cell| inert(cell)).collect();
        writer.write_record(cells.iter().map(|cell| cell.as_bytes())).expect("writing to memory cannot fail");
    }
    String::from_utf8_lossy(&writer.into_inner().expect("writing to memory cannot fail")).into_owned()
}

/// An apostrophe makes text of what starts like a formula. A negative number stays a number.
fn inert(cell: &str) -> Cow<'_, str> {
    let starts_formula =
        cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) || cell.starts_with(['\t', '\r']);
    let is_number = cell.starts_with('-') && cell.parse::<f64>().is_ok_and(f64::is_finite);
    if starts_formula && !is_number { format!("'{cell}").into() } else { cell.into() }
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_cell_is_a_formula() {
        let row = ["=1+1", "-0.5", "-u(x)", " @a", "温度, \"a\""].map(String::from).to_vec();
        assert_eq!(super::write([row]), "'=1+1,-0.5,'-u(x),' @a,\"温度, \"\"a\"\"\"\r\n");
    }
}
