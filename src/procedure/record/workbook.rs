//! The sheets of an .xlsx file, each cell as the text that it stands for.

use std::io::{self, Cursor, Read};

use calamine::{DataRef, Reader, Xlsx};

use super::sheet::{CELLS, Sheet, too_many_cells};
use crate::base::{Diagnostic, Fallible, Message};
use crate::quantity::{Decimal, Mode};

/// Bytes in a workbook when it is unpacked, and in the text of its cells.
const UNPACKED_BYTES: u64 = 32 << 20;
const PARTS: usize = 1_000;
/// Excel's own limits.
const ROWS: u32 = 1 << 20;
const COLUMNS: u32 = 1 << 14;

/// By the name of its main part, which an archive does not compress.
pub fn is_xlsx(bytes: &[u8]) -> bool {
    is_zip(bytes) && bytes.windows(15).any(|name| name == b"xl/workbook.xml")
}

fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

/// The container of .xls and of encrypted workbooks.
fn is_compound(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

pub fn is_workbook(bytes: &[u8]) -> bool {
    is_zip(bytes) || is_compound(bytes)
}

fn damaged(reason: impl ToString) -> Diagnostic {
    Diagnostic::error("workbook", Message::new("record-damaged").with("reason", reason.to_string()))
        .help(Message::new("record-damaged-help"))
}

fn too_large() -> Diagnostic {
    let message = Message::new("record-unpacked").with("limit", (UNPACKED_BYTES >> 20).to_string());
    Diagnostic::error("limit", message).help(Message::new("record-unpacked-help"))
}

/// Unpacks every part once: that tries its checksum, and the sizes that an archive states may be false.
fn require_sound(bytes: &[u8]) -> Fallible<()> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    if archive.len() > PARTS {
        return Err(too_large());
    }
    let mut room = UNPACKED_BYTES;
    for i in 0..archive.len() {
        let part = archive.by_index(i).map_err(damaged)?;
        if part.size() > room {
            return Err(too_large());
        }
        let size = io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(damaged)?;
        room = room.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

pub fn sheets(bytes: &[u8]) -> Fallible<Vec<Sheet>> {
    if is_compound(bytes) {
        return Err(Diagnostic::error("workbook", Message::new("record-xls")).help(Message::new("record-damaged-help")));
    }
    require_sound(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let listed = workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == calamine::SheetType::WorkSheet);
    let names: Vec<String> = listed.map(|sheet| sheet.name.clone()).collect();
    let (mut sheets, mut cells, mut seen, mut length) = (Vec::new(), 0, 0, 0);
    if names.len() > PARTS {
        return Err(too_large());
    }
    for name in names {
        let mut reader = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
        let mut rows: Vec<(usize, Vec<String>)> = Vec::new();
        while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
            let format = reader.styles().get(style).and_then(|style| style.number_format.as_ref());
            let text = text_of(cell.get_value(), format.map_or("", |format| &format.format_code));
            let (row, column) = cell.get_position();
            (seen, length) = (seen + 1, length + text.len() as u64);
            if length > UNPACKED_BYTES || seen > 4 * CELLS {
                return Err(too_large());
            } else if text.is_empty() {
                continue;
            }
            let (number, column) = (row as usize + 1, column as usize);
            let is_behind = rows.last().is_some_and(|last| (number, column) < (last.0, last.1.len()));
            if row >= ROWS || column >= COLUMNS as usize || is_behind {
                return Err(damaged(format!("{name}: R{number}C{}", column + 1)));
            }
            if rows.last().is_none_or(|last| last.0 != number) {
                rows.push((number, Vec::new()));
            }
            let last = rows.len() - 1;
            cells += column + 1 - rows[last].1.len();
            if cells > CELLS {
                return Err(too_many_cells());
            }
            rows[last].1.resize(column, String::new());
            rows[last].1.push(text);
        }
        sheets.push(Sheet { name, rows, ..Sheet::default() });
    }
    Ok(sheets)
}

fn text_of(value: &DataRef, format: &str) -> String {
    match value {
        DataRef::Int(number) => number_text(*number as f64, format),
        DataRef::Float(number) => number_text(*number, format),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        DataRef::SharedString(text) => (*text).to_owned(),
        DataRef::Bool(answer) => if *answer { "TRUE" } else { "FALSE" }.to_owned(),
        DataRef::DateTime(time) if time.is_datetime() && (1.0..3e6).contains(&time.as_f64()) => {
            let (year, month, day, ..) = time.to_ymd_hms_milli();
            format!("{year:04}-{month:02}-{day:02}")
        }
        DataRef::DateTime(_) => "#TIME!".to_owned(),
        DataRef::Error(error) => error.to_string(),
        DataRef::Empty => String::new(),
    }
}

/// The stored number, never rounded to what is shown, with the zeros and the per cent sign that its format adds.
fn number_text(number: f64, format: &str) -> String {
    let mut bare = format.split(';').next().unwrap_or_default().split('"').step_by(2).collect::<String>();
    bare = bare.replace("\\%", "").replace("_%", "");
    let (number, sign) = if bare.contains('%') { (number * 100.0, "%") } else { (number, "") };
    if !number.is_finite() {
        return "#NUM!".to_owned();
    }
    let stored = Decimal::to_digits(number, 15, Mode::HalfEven).trimmed();
    let (whole, fraction) = bare.split_once('.').unwrap_or((&bare, ""));
    let zeros = if bare.contains('E') { 0 } else { fraction.bytes().take_while(|&byte| byte == b'0').count() };
    let mut text = super::number::padded(stored, -(zeros.min(15) as i32)).to_string();
    if whole.len() < 32 && whole.bytes().all(|byte| byte == b'0') && fraction.is_empty() && number >= 0.0 {
        text = format!("{text:0>width$}", width = whole.len());
    }
    text + sign
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_format_adds_zeros_and_per_cent_but_hides_no_digit() {
        let cases = [
            (25.0, "0.0", "25.0"),
            (25.125, "0.0", "25.125"),
            (0.1 + 0.2, "General", "0.3"),
            (0.45, "0%", "45%"),
            (45.0, "0\"%\"", "45"),
            (123.0, "00000", "00123"),
        ];
        for (number, format, text) in cases {
            assert_eq!(super::number_text(number, format), text);
        }
    }
}
