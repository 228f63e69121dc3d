//! The cells of a record that is a table, set out as text so that a diagnostic can point at one.

use rustc_hash::FxHashMap;

use super::{Builder, paper, table, trim};
use crate::base::{Diagnostic, Fallible, Message, Source, Span};
use crate::syntax::Scalar;

/// Cells in a table, counting the empty ones in the rows that are used.
pub const CELLS: usize = 1_000_000;
/// Between the cells of a row that is set out as a line.
const BAR: char = '│';

#[derive(Default)]
pub struct Sheet {
    pub name: String,
    /// The rows that have something in them, each with its number, counted from 1.
    pub rows: Vec<(usize, Vec<String>)>,
    /// By the number of the row and the place in it.
    pub voids: FxHashMap<(usize, usize), Void>,
    pub is_parted_by_commas: bool,
}

/// Why a cell's contents may not count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Void {
    Struck,
    Hidden,
    /// A formula whose value was not stored.
    Uncalculated,
}

pub fn too_many_cells() -> Diagnostic {
    Diagnostic::error("limit", Message::new("record-cells").with("limit", CELLS.to_string()))
}

/// Whether a record of either layout starts at this row.
pub fn is_header(row: &[String]) -> bool {
    table::is_header(row) || paper::is_header(row)
}

/// The header and the rows below it.
pub struct Table<T> {
    pub rows: Vec<(usize, Vec<T>)>,
    pub is_paper: bool,
    width: usize,
    /// The rest of its sheet.
    sheet: Sheet,
}

impl Table<String> {
    /// Whatever stands above the header, or on a sheet without one, is no part of the record.
    pub fn find(sheets: Vec<Sheet>) -> Fallible<Self> {
        let headed = |sheet: Sheet| Some((sheet.rows.iter().position(|row| is_header(&row.1))?, sheet));
        let mut headed = sheets.into_iter().filter_map(headed);
        let Some((header, mut sheet)) = headed.next() else {
            let error = Diagnostic::error("shape", Message::new("record-no-header"));
            return Err(error.help(Message::new("record-template-help")));
        };
        if let Some((_, other)) = headed.next() {
            let message = Message::new("record-two-sheets").with("first", sheet.name).with("second", other.name);
            return Err(Diagnostic::error("shape", message).help(Message::new("record-two-sheets-help")));
        }
        let rows = sheet.rows.split_off(header);
        let is_paper = paper::is_header(&rows[0].1);
        let width =
            rows.iter().take(if is_paper { rows.len() } else { 1 }).map(|row| row.1.len() + 1).max().unwrap_or(1);
        if width * rows.len() > CELLS { Err(too_many_cells()) } else { Ok(Self { rows, is_paper, width, sheet }) }
    }

    /// Writes each row on the line of its number, so that a span tells the cell.
    pub fn set_out(self, name: &str, builder: &mut Builder) -> (Source, Table<Scalar>) {
        builder.comma_bytes = self.sheet.is_parted_by_commas.then_some(BAR.len_utf8() as u32);
        let (mut text, mut line) = (String::new(), 1);
        let mut rows = Vec::with_capacity(self.rows.len());
        for (number, mut row) in self.rows {
            text.extend(std::iter::repeat_n('\n', number.saturating_sub(line)));
            line = number;
            row.resize(self.width.max(row.len() + 1), String::new());
            let cells = row.iter().map(|cell| trim(cell)).enumerate().map(|(column, cell)| {
                let start = text.len();
                text.extend(cell.chars().take(24).map(|c| if c.is_control() || c == BAR { ' ' } else { c }));
                text.push_str(if cell.is_empty() {
                    " "
                } else if cell.chars().nth(24).is_some() {
                    "…"
                } else {
                    ""
                });
                let span = Span::new(start, text.len());
                text.push(BAR);
                builder.voids.extend(self.sheet.voids.get(&(number, column)).map(|void| (span, *void)));
                Scalar::verbatim(cell, span)
            });
            rows.push((number, cells.collect()));
        }
        (Source::new(name, text), Table { rows, is_paper: self.is_paper, width: self.width, sheet: self.sheet })
    }
}

/// Such as `F12`.
pub fn cell_name(source: &Source, span: Span) -> String {
    let row = source.line(span);
    let mut column = source.slice(Span { end: span.start, ..source.line_span(row) }).matches(BAR).count() + 1;
    let mut letters = Vec::new();
    while column > 0 {
        letters.push(char::from(b'A' + ((column - 1) % 26) as u8));
        column = (column - 1) / 26;
    }
    format!("{}{row}", letters.iter().rev().collect::<String>())
}
