//! A record with one row an item: `section`, `point`, `item`, `description`, `unit`, and the values.

use super::sheet::Table;
use super::{Builder, Entry, fold, trim};
use crate::base::{Diagnostic, Fallible, Message};
use crate::syntax::Scalar;

/// The headings in English and in Chinese. Values are numbered: `value 1`, `value 2`.
pub const COLUMNS: [[&str; 2]; 7] = [
    ["section", "部分"],
    ["point", "校准点"],
    ["item", "项目"],
    ["description", "说明"],
    ["unit", "单位"],
    ["value", "数值"],
    ["note", "备注"],
];
const SECTION: usize = 0;
const POINT: usize = 1;
const ITEM: usize = 2;
const UNIT: usize = 4;
const VALUE: usize = 5;

/// The column that a heading names; for a value, with its number.
fn heading(text: &str) -> Option<(usize, usize)> {
    let text = fold(trim(text));
    let word = text.trim_end_matches(|c: char| c.is_ascii_digit());
    let number = text[word.len()..].parse().ok();
    let column = COLUMNS.iter().position(|names| names.contains(&word.trim_end_matches('_')));
    match (column, number) {
        (Some(VALUE), _) => Some((VALUE, number.unwrap_or(1))),
        (None, Some(number)) if word.is_empty() => Some((VALUE, number)),
        (column, None) => Some((column?, 0)),
        _ => None,
    }
}

pub fn is_header(row: &[String]) -> bool {
    let has = |column| row.iter().any(|cell| cell.len() < 64 && heading(cell) == Some((column, 0)));
    row.len() > 2 && has(SECTION) && has(ITEM)
}

pub fn point_number(cell: &Scalar) -> Fallible<usize> {
    let whole = fold(&cell.text).replace(',', ".").parse::<f64>().ok().filter(|n| *n >= 1.0 && n.fract() == 0.0);
    let error = || Diagnostic::error("shape", Message::new("record-point").with("name", &cell.text)).at(cell.span);
    whole.map(|number| number as usize).ok_or_else(error)
}

impl Table<Scalar> {
    pub(super) fn read(&self, builder: &mut Builder) -> Fallible<()> {
        let error =
            |id, cell: &Scalar| Diagnostic::error("shape", Message::new(id).with("name", &*cell.text)).at(cell.span);
        let header = &self.rows[0].1;
        let headings: Vec<_> = header.iter().map(|cell| heading(&cell.text)).collect();
        let mut seen = rustc_hash::FxHashSet::default();
        if let Some(again) = headings.iter().position(|heading| heading.is_some_and(|heading| !seen.insert(heading))) {
            return Err(error("record-repeated", &header[again]));
        }
        let column = |wanted| headings.iter().position(|heading| *heading == Some((wanted, 0)));
        let mut values: Vec<usize> = (0..header.len()).filter(|&i| matches!(headings[i], Some((VALUE, _)))).collect();
        values.sort_by_key(|&i| headings[i]);
        let Some(&last) = values.last() else {
            return Err(error("record-no-values", &header[0]).help(Message::new("record-template-help")));
        };
        // Readings may run on past the last heading.
        let open_from =
            header.iter().rposition(|cell| !cell.text.is_empty()).filter(|&end| end == last).map(|end| end + 1);
        // A column under a heading of the user's own is passed over, but not in silence.
        for (i, cell) in header.iter().enumerate().filter(|(i, cell)| headings[*i].is_none() && !cell.text.is_empty()) {
            if self.rows[1..].iter().any(|row| !row.1[i].text.is_empty()) {
                let warning =
                    Diagnostic::warning("unread_column", Message::new("record-unread").with("name", &*cell.text));
                builder.faults.push(warning.at(cell.span).help(Message::new("record-stray-help")));
            }
        }
        let [section_at, point_at, item_at, unit_at] = [SECTION, POINT, ITEM, UNIT].map(column);

        let (mut section, mut point, mut version) = (None, 1, None);
        // A row of nothing but dashes is a rule.
        for (_, row) in
            self.rows[1..].iter().filter(|row| row.1.iter().any(|cell| cell.text.contains(char::is_alphanumeric)))
        {
            let filled = |at: Option<usize>| row.get(at?).filter(|cell| !cell.text.is_empty());
            let known = open_from.unwrap_or(row.len());
            if let Some(i) =
                (0..known).find(|&i| header.get(i).is_none_or(|cell| cell.text.is_empty()) && filled(Some(i)).is_some())
            {
                return Err(error("record-stray", &row[i]).help(Message::new("record-stray-help")));
            }
            // A blank section or point is that of the row above, as under a merged cell.
            if let Some(named) = filled(section_at) {
                point = if section.is_some_and(|old: &Scalar| old.text == named.text) { point } else { 1 };
                section = Some(named);
            }
            if let Some(number) = filled(point_at) {
                point = point_number(number)?;
            }
            let cells: Vec<Scalar> = values.iter().map(|&i| &row[i]).chain(&row[known..]).cloned().collect();
            let first = cells.iter().find(|cell| !cell.text.is_empty());
            match (section, filled(item_at), first) {
                (Some(section), _, _) if fold(&section.text) == builder.key && version.is_none() => {
                    builder.require_version(first, Some(cells[0].span))?;
                    version = Some(());
                }
                (Some(section), Some(item), _) => {
                    let entry = Entry::new(item.clone(), filled(unit_at).cloned(), cells, row[row.len() - 1].span);
                    builder.group(section, point, filled(point_at).unwrap_or(item).span).entries.push(entry);
                }
                (_, _, Some(value)) => builder.faults.push(error("record-no-item", value)),
                _ => {}
            }
        }
        version.map_or_else(|| builder.require_version(None, Some(header[0].span)), Ok)
    }
}
