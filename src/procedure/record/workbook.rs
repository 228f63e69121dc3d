//! The sheets of a workbook, each cell as the text that it stands for in a record.

use super::date::Period;
use super::sheet::{CELLS, Sheet, Void, too_many_cells};
use crate::base::Fallible;
use crate::import::{self, Cell, Value, Workbook};

/// Excel's own limit. A record is set out as text with a line for each row.
const ROWS: usize = 1 << 20;

/// By the name of its main part, which an archive does not compress.
pub fn is_xlsx(bytes: &[u8]) -> bool {
    Workbook::is_one(bytes) && bytes.windows(15).any(|name| name == b"xl/workbook.xml")
}

pub fn sheets(bytes: &[u8]) -> Fallible<Vec<Sheet>> {
    let mut room = CELLS;
    Workbook::read(bytes)?.sheets.iter().map(|sheet| rows_of(sheet, &mut room)).collect()
}

/// `room` is for the cells of this sheet and those after it.
fn rows_of(read: &import::Sheet, room: &mut usize) -> Fallible<Sheet> {
    let mut sheet = Sheet { name: read.name.clone(), ..Sheet::default() };
    for (&address, cell) in &read.cells {
        let (number, column, text) = (address.row as usize + 1, address.column as usize, text_of(cell));
        if text.trim().is_empty() {
            continue;
        } else if number > ROWS {
            return Err(too_many_cells());
        }
        if sheet.rows.last().is_none_or(|last| last.0 != number) {
            sheet.rows.push((number, Vec::new()));
        }
        let last = sheet.rows.len() - 1;
        let row = &mut sheet.rows[last].1;
        *room = room.checked_sub(column + 1 - row.len()).ok_or_else(too_many_cells)?;
        row.resize(column, String::new());
        row.push(text);
        let voids = [
            (cell.value == Value::Missing, Void::Uncalculated),
            (cell.is_struck, Void::Struck),
            (read.hides(address), Void::Hidden),
        ];
        sheet.voids.extend(voids.into_iter().find(|void| void.0).map(|void| ((number, column), void.1)));
    }
    Ok(sheet)
}

fn text_of(cell: &Cell) -> String {
    match &cell.value {
        Value::Missing => format!("={}", cell.formula.as_deref().unwrap_or_default()),
        // A spreadsheet stores a typed `2026年12月` as the first day of that month.
        Value::Date(day) if day.ends_with("-01") && matches!(Period::parse(&cell.shown), Ok(Period::Month(_))) => {
            cell.shown.clone()
        }
        _ => cell.unrounded(),
    }
}
