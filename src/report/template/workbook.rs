//! The blank record as a workbook of one sheet.

use rust_xlsxwriter::{
    Color, DocProperties, ExcelDateTime, Format, FormatAlign, FormatBorder, IgnoreError, Workbook, XlsxError,
};
use unicode_width::UnicodeWidthStr;

use super::{Kind, LEADING, rows};
use crate::base::{Diagnostic, Fallible, Lang};
use crate::procedure::Form;

/// In characters: section, point, item, description, unit, and each value.
const WIDTHS: [f64; 6] = [26.0, 7.0, 17.0, 48.0, 11.0, 11.0];
const DESCRIPTION: usize = 3;
const LINE_HEIGHT: f64 = 15.0;

pub fn workbook(form: &Form, lang: Lang) -> Fallible<Vec<u8>> {
    write(form, lang)
        .map_err(|error| Diagnostic::error("limit", format!("this record does not fit a workbook: {error}")))
}

fn write(form: &Form, lang: Lang) -> Result<Vec<u8>, XlsxError> {
    let plain = Format::new().set_align(FormatAlign::VerticalCenter).set_align(FormatAlign::Left);
    let wrapped = plain.clone().set_text_wrap();
    let grey = plain.clone().set_font_color(Color::RGB(0x70_7070));
    let heading = plain.clone().set_bold().set_background_color(Color::RGB(0xdd_e6f0));
    let header = plain.clone().set_bold().set_font_color(Color::White).set_background_color(Color::RGB(0x2f_4a68));
    // As text, a cell keeps what is typed: the zeros of 25.10 and of a serial number, and the spelling of a date.
    let input = plain.clone().set_num_format("@").set_background_color(Color::RGB(0xff_fbe6));
    let input = input.set_border(FormatBorder::Thin).set_border_color(Color::RGB(0xb0_b0b0));

    let mut workbook = Workbook::new();
    // The same form gives the same bytes.
    workbook.set_properties(&DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?));
    let sheet = workbook.add_worksheet().set_name(lang.say("form-title"))?;
    let rows = rows(form, lang);
    let last = rows[0].1.len() - 1;
    let width = |column: usize| WIDTHS[column.min(LEADING)];
    for column in 0..=last {
        sheet.set_column_width(column as u16, width(column))?;
    }
    for (row, (kind, cells)) in (0..).zip(&rows) {
        let (merged_from, merged_format) = match kind {
            Kind::Title => (0, plain.clone().set_bold().set_font_size(14)),
            Kind::Guide => (0, wrapped.clone()),
            Kind::Heading => (DESCRIPTION, heading.clone()),
            Kind::Note => (DESCRIPTION, wrapped.clone()),
            Kind::Text => (LEADING, input.clone()),
            Kind::Header | Kind::Numbers(..) => (last + 1, plain.clone()),
        };
        for (column, text) in cells.iter().enumerate().take(merged_from) {
            let format = match kind {
                Kind::Header => &header,
                Kind::Heading => &heading,
                Kind::Numbers(count, _) if (LEADING..LEADING + count).contains(&column) => &input,
                Kind::Text if column == 2 && text.is_empty() => &input,
                _ if column == DESCRIPTION => &wrapped,
                _ if column == 0 => &grey,
                _ => &plain,
            };
            let starts_point = matches!(kind, Kind::Numbers(_, true));
            let format = if starts_point { format.clone().set_border_top(FormatBorder::Thin) } else { format.clone() };
            sheet.write_with_format(row, column as u16, text, &format)?;
        }
        if merged_from < last {
            sheet.merge_range(row, merged_from as u16, row, last as u16, &cells[merged_from], &merged_format)?;
        }
        // A spreadsheet does not fit a row to the text of a merged cell.
        let (text, room) = match kind {
            Kind::Guide | Kind::Note => (&cells[merged_from], (merged_from..=last).map(width).sum()),
            _ => (&cells[DESCRIPTION], width(DESCRIPTION)),
        };
        let lines = if *kind == Kind::Heading { 1.0 } else { (1.1 * text.width() as f64 / room).ceil().max(1.0) };
        sheet.set_row_height(row, (LINE_HEIGHT * lines + if *kind == Kind::Title { 12.0 } else { 3.0 }).min(400.0))?;
        if *kind == Kind::Header {
            sheet.set_freeze_panes(row + 1, 0)?.set_repeat_rows(row, row)?;
        }
    }
    sheet.ignore_error_range(0, 0, rows.len() as u32, last as u16, IgnoreError::NumberStoredAsText)?;
    sheet.set_screen_gridlines(false).set_paper_size(9).set_landscape().set_print_fit_to_pages(1, 0);
    workbook.save_to_buffer()
}
