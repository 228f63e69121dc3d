//! CSV files that are safe to open in a spreadsheet.

use std::borrow::Cow;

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
