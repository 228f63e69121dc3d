//! An .xls. calamine reads its values and formulas; [`looks`] adds how they are shown.

mod looks;
mod records;

use std::io::Cursor;

use calamine::{Data, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions};
use looks::Looks;

use super::{CELLS, Cell, Floating, Sheet, Tally, Value};
use crate::base::{Diagnostic, Fallible};
use crate::import::Address;
use crate::import::binary::Compound;
use crate::import::equation::mtef;
use crate::import::refusal::{Damage, damaged, encrypted, too_large};

pub const STREAM: &str = "Workbook";

pub fn read(mut compound: Compound, bytes: &[u8]) -> Fallible<Vec<Sheet>> {
    let looks = Looks::read(&compound.stream(STREAM).ok_or_else(|| damaged(Damage::Cut))?)?;
    let mut options = XlsOptions::default();
    // calamine counts the empty cells between the others too.
    options.max_cells = 4 * CELLS;
    let mut workbook = Xls::new_with_options(Cursor::new(bytes), options).map_err(refusal)?;
    let (mut sheets, mut tally) = (Vec::new(), Tally::default());
    for (index, listed) in workbook.sheets_metadata().to_vec().into_iter().enumerate() {
        if listed.typ != SheetType::WorkSheet {
            continue;
        }
        let values = workbook.worksheet_range(&listed.name).map_err(refusal)?;
        let formulas = workbook.worksheet_formula(&listed.name).map_err(refusal)?;
        let is_hidden = listed.visible != SheetVisible::Visible;
        let mut sheet = Sheet { name: listed.name, is_hidden, hidden: looks.hidden(index), ..Sheet::default() };
        let (top, left) = values.start().unwrap_or_default();
        for (row, column, data) in values.used_cells() {
            let address = Address { row: top + row as u32, column: left + column as u32 };
            let formula = formulas.get_value((address.row, address.column)).filter(|formula| !formula.is_empty());
            let formula = formula.map(|formula| formula.as_str().into());
            tally.insert(&mut sheet, address, Cell { formula, ..cell(data, &looks, index, address) })?;
        }
        for &(corner, storage) in looks.objects(index) {
            let stream = storage.and_then(|id| compound.stream(&format!("MBD{id:08X}/{}", mtef::STREAM)));
            let floating = stream.map_or(Floating::Picture, |stream| Floating::Equation(mtef::of_stream(&stream)));
            sheet.floating.push((corner, floating));
        }
        sheets.push(sheet);
    }
    Ok(sheets)
}

fn cell(data: &Data, looks: &Looks, sheet: usize, address: Address) -> Cell {
    let number = |number: f64| looks.style(sheet, address).number(number);
    match data {
        Data::Int(whole) => number(*whole as f64),
        Data::Float(value) => number(*value),
        Data::DateTime(date) => number(date.as_f64()),
        Data::String(text) => Cell::of_text(looks.runs(sheet, address, text)),
        Data::Bool(is_true) => Cell::new(if *is_true { "TRUE" } else { "FALSE" }, Value::Bool),
        Data::Error(error) => Cell::new(error.to_string(), Value::Error),
        other => Cell::new(other.to_string(), Value::Text),
    }
}

fn refusal(error: XlsError) -> Diagnostic {
    match error {
        XlsError::Password => encrypted(),
        XlsError::CellLimitExceeded { .. } => too_large("cells", CELLS),
        _ => damaged(Damage::Records),
    }
}
