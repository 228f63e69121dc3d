//! The blank record as a workbook of one sheet.

use rust_xlsxwriter::{
    Color, DataValidation, DocProperties, ExcelDateTime, Format, FormatAlign, FormatBorder, IgnoreError, Workbook,
    Worksheet, XlsxError,
};
use unicode_width::UnicodeWidthStr;

use super::paper::{self, Cell, Look, PAGE, Row};
use crate::base::{Diagnostic, Fallible, Lang, Message};
use crate::procedure::Form;

/// In characters: of the column of keys, and of each other.
const KEY_WIDTH: f64 = 16.0;
const WIDTH: f64 = 11.0;
const LINE_HEIGHT: f64 = 15.0;
const A4: u8 = 9;

pub fn workbook(form: &Form, lang: Lang) -> Fallible<Vec<u8>> {
    write(&paper::rows(form, lang), lang)
        .map_err(|error| Diagnostic::error("limit", Message::new("form-too-large").with("reason", error.to_string())))
}

fn format(look: Look) -> Format {
    let plain = Format::new().set_align(FormatAlign::VerticalCenter).set_align(FormatAlign::Left).set_text_wrap();
    let ruled = plain.clone().set_border(FormatBorder::Thin).set_border_color(Color::RGB(0x90_9090));
    // As text, a cell keeps what is typed: the zeros of 25.10 and of a serial number, and the spelling of a date.
    let input = ruled.clone().set_num_format("@").set_background_color(Color::RGB(0xff_fbe6));
    match look {
        Look::Title => plain.set_bold().set_font_size(14).set_align(FormatAlign::Center),
        Look::Heading => plain.set_bold().set_background_color(Color::RGB(0xdd_e6f0)),
        Look::Note => plain,
        Look::Key => plain.unset_text_wrap().set_font_size(8).set_font_color(Color::RGB(0x90_9090)),
        Look::Head => ruled.set_align(FormatAlign::Center).set_background_color(Color::RGB(0xf2_f2f2)),
        Look::Label => ruled,
        Look::Number => input.set_align(FormatAlign::Center),
        Look::Text => input,
    }
}

/// A spreadsheet does not fit a row to the text of a merged cell.
fn height(cells: &[Cell]) -> f64 {
    let lines = |cell: &Cell| -> f64 {
        cell.text.lines().map(|line| (1.1 * line.width() as f64 / (WIDTH * cell.columns as f64)).ceil()).sum()
    };
    let most = cells.iter().filter(|cell| cell.look != Look::Key).map(lines).fold(1.0, f64::max);
    let room = if cells.iter().any(|cell| matches!(cell.look, Look::Title | Look::Heading)) { 10.0 } else { 3.0 };
    (LINE_HEIGHT * most + room).min(400.0)
}

fn write(rows: &[Row], lang: Lang) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    // The same form gives the same bytes.
    workbook.set_properties(&DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?));
    let sheet = workbook.add_worksheet().set_name(lang.say("form-title"))?;
    let mut last = PAGE as u16;
    for (row, (key, cells)) in (0..).zip(rows) {
        sheet.write_with_format(row, 0, key, &format(Look::Key))?.set_row_height(row, height(cells))?;
        let mut column = 1;
        for cell in cells {
            write_cell(sheet, row, column, cell)?;
            column = column.saturating_add(cell.columns as u16);
        }
        last = last.max(column - 1);
    }
    let bottom = rows.len() as u32 - 1;
    sheet.set_column_width(0, KEY_WIDTH)?.set_column_range_width(1, last, WIDTH)?;
    sheet.ignore_error_range(0, 0, bottom, last, IgnoreError::NumberStoredAsText)?;
    // The keys are for the reader, not for the paper.
    sheet.set_print_area(1, 1, bottom, last)?;
    sheet.set_screen_gridlines(false).set_paper_size(A4).set_landscape().set_print_fit_to_pages(1, 0);
    workbook.save_to_buffer()
}

fn write_cell(sheet: &mut Worksheet, row: u32, column: u16, cell: &Cell) -> Result<(), XlsxError> {
    match cell.columns as u16 {
        1 => sheet.write_with_format(row, column, &cell.text, &format(cell.look))?,
        columns => {
            sheet.merge_range(row, column, row, column.saturating_add(columns - 1), &cell.text, &format(cell.look))?
        }
    };
    // A list to pick from, unless it is too long for one. Other spellings may still be typed.
    let can_be_listed = !cell.choices.is_empty() && cell.choices.iter().all(|choice| !choice.contains(','));
    if let Some(list) = can_be_listed.then(|| DataValidation::new().allow_list_strings(&cell.choices).ok()).flatten() {
        sheet.add_data_validation(row, column, row, column, &list.show_error_message(false))?;
    }
    Ok(())
}
