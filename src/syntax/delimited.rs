//! The rows of a CSV file, or of text with another separator.

use crate::base::{Diagnostic, Fallible, Message};

/// Cells in a file, counting the empty ones in the rows that are used.
const CELLS: usize = 1_000_000;

/// The rows that have something in them, each with its number, counted from 1. Lines end in `\n`.
pub fn rows(text: &str, separator: char) -> Fallible<Vec<(usize, Vec<String>)>> {
    let text = without_space_before_quotes(text, separator);
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator as u8)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let (mut rows, mut row, mut number, mut cells) = (Vec::new(), csv::StringRecord::new(), 0, 0);
    loop {
        let start = reader.position().byte() as usize;
        if !reader.read_record(&mut row).map_err(|error| Diagnostic::error("shape", error.to_string()))? {
            return Ok(rows);
        }
        // The reader passes over empty lines; a spreadsheet counts them.
        let written = text.get(start..reader.position().byte() as usize).unwrap_or_default();
        number += 1 + written.len() - written.trim_start_matches('\n').len();
        if written.matches('"').count() % 2 == 1 && row.iter().any(|cell| cell.contains('\n')) {
            let error = Diagnostic::error("shape", Message::new("record-quote").with("row", number.to_string()));
            return Err(error);
        }
        let used = row.len() - row.iter().rev().take_while(|cell| cell.trim().is_empty()).count();
        cells += used;
        if cells > CELLS {
            return Err(Diagnostic::error("limit", Message::new("record-cells").with("limit", CELLS.to_string())));
        } else if used > 0 {
            rows.push((number, row.iter().take(used).map(str::to_owned).collect()));
        }
    }
}

/// In `a, "b, c"` the quotes are meant to hold the cell together, which they do only straight after the separator.
fn without_space_before_quotes(text: &str, separator: char) -> String {
    let (mut out, mut is_quoted, mut cell_start) = (String::with_capacity(text.len()), false, 0);
    let mut was_quoted = false;
    for c in text.chars() {
        if c == '"' && !was_quoted && out[cell_start..].bytes().rev().all(|byte| byte == b' ') {
            out.truncate(cell_start);
            was_quoted = true;
        }
        is_quoted ^= c == '"' && was_quoted;
        out.push(c);
        if !is_quoted && (c == separator || c == '\n') {
            (cell_start, was_quoted) = (out.len(), false);
        }
    }
    out
}
