//! A record laid out like the paper form, with one row a point. The first column says what each row is.
//!
//! ```text
//! gumcheck_form      │ 1       │       │      │ unit │ value
//! [conditions]       │ Conditions
//! ambient            │ Ambient temperature    │ °C   │ 21.5
//! [steps.indication] │ Error of indication
//! #                  │ Point   │ Set   │ Indication
//! #items             │         │ T_set │ T    │      │
//! #units             │         │ °C    │ °C   │      │
//!                    │ 1       │ 80    │ 80.2 │ 80.3 │ 80.2
//! ```
//!
//! A column without a name belongs to the item on its left. A row without a number belongs to the point above, so a
//! long list can run down the page.

use super::sheet::Table;
use super::table::point_number;
use super::{Builder, Entry, FORMAT_KEY, fold, trim};
use crate::base::{Diagnostic, Fallible, Message};
use crate::syntax::Scalar;

/// Marks the first row, which has the version and tells the columns of an item's unit and value.
pub const KEY: &str = "gumcheck_form";
pub const UNIT: &str = "unit";
pub const VALUE: &str = "value";
/// Starts a row that is not read; among the items, it names such a column.
pub const REMARK: &str = "#";
pub const ITEMS: &str = "#items";
pub const UNITS: &str = "#units";
/// The section whose table has a row for each standard, with its key in the first column.
pub const STANDARDS: &str = "standards";

pub(super) fn is_header(row: &[String]) -> bool {
    row.len() > 2 && row.iter().map(|cell| trim(cell)).find(|cell| !cell.is_empty()) == Some(KEY)
}

/// The rows of a table of points, each from its column of point numbers on.
#[derive(Default)]
struct Grid<'a> {
    items: &'a [Scalar],
    units: &'a [Scalar],
    points: Vec<Vec<&'a [Scalar]>>,
}

pub(super) fn read(table: &Table<Scalar>, builder: &mut Builder) -> Fallible<()> {
    let header = &table.rows[0].1;
    let column = |word: &str| header.iter().position(|cell| fold(&cell.text) == word);
    let (Some(key), Some(unit), Some(value)) = (column(KEY), column(UNIT), column(VALUE)) else {
        return Err(fault("record-form-header", &header[0]).help(Message::new("record-template-help")));
    };
    builder.require_version(header.get(key + 1).filter(|_| builder.key == FORMAT_KEY), Some(header[key].span))?;
    let (mut section, mut grid): (Option<Scalar>, Option<Grid>) = (None, None);
    for (_, row) in &table.rows[1..] {
        let (mark, rest) = (&row[key], &row[key + 1..]);
        if let Some(name) = mark.text.strip_prefix('[').and_then(|name| name.strip_suffix(']')) {
            close(grid.take(), section.as_ref(), builder)?;
            section = Some(Scalar::verbatim(name, mark.span));
            continue;
        }
        let filled = rest.iter().find(|cell| !cell.text.is_empty());
        match (mark.text.as_str(), &section, &mut grid) {
            (ITEMS, Some(_), _) => {
                close(grid.replace(Grid { items: rest, ..Grid::default() }), section.as_ref(), builder)?
            }
            (UNITS, _, Some(grid)) => grid.units = rest,
            (REMARK, ..) => {}
            ("", Some(_), Some(grid)) => grid.add(rest),
            ("", ..) | (_, None, _) => {
                filled.into_iter().for_each(|cell| builder.faults.push(fault("record-no-item", cell)))
            }
            (_, Some(section), Some(grid)) if fold(&section.text) == STANDARDS => {
                let own = Scalar::verbatim(format!("{STANDARDS}.{}", mark.text), mark.span);
                builder.group(&own, 1, mark.span).entries.extend(grid.entries(&[rest]));
            }
            (_, Some(section), _) => {
                let unit = Some(&row[unit]).filter(|cell| !cell.text.is_empty()).cloned();
                let entry = Entry::new(mark.clone(), unit, row[value..].to_vec(), row[value].span);
                builder.group(section, 1, mark.span).entries.push(entry);
            }
        }
    }
    close(grid, section.as_ref(), builder)
}

fn fault(id: &'static str, cell: &Scalar) -> Diagnostic {
    Diagnostic::error("shape", Message::new(id)).at(cell.span)
}

impl<'a> Grid<'a> {
    fn add(&mut self, row: &'a [Scalar]) {
        match self.points.last_mut().filter(|_| row[0].text.is_empty()) {
            Some(rows) => rows.push(row),
            None => self.points.push(vec![row]),
        }
    }

    /// The first column of each item.
    fn starts(&self) -> impl Iterator<Item = usize> {
        (1..self.items.len()).filter(|&i| !self.items[i].text.is_empty())
    }

    fn entries(&self, rows: &[&[Scalar]]) -> Vec<Entry> {
        let columns = self.starts().zip(self.starts().skip(1).chain([self.items.len()]));
        let read = columns.filter(|(start, _)| self.items[*start].text != REMARK);
        read.map(|(start, end)| self.entry(rows, start..end)).collect()
    }

    /// The entry of one point for the item that has these columns.
    fn entry(&self, rows: &[&[Scalar]], columns: std::ops::Range<usize>) -> Entry {
        // The blank cells at the end of a row are no gap in the list, but a blank row between two others is.
        let values = rows.iter().flat_map(|row| {
            let cells = &row[columns.clone()];
            &cells[..=cells.iter().rposition(|cell| !cell.text.is_empty()).unwrap_or(0)]
        });
        let unit = self.units.get(columns.start).filter(|cell| !cell.text.is_empty()).cloned();
        let last = &rows[rows.len() - 1][columns.clone()];
        let next = last.iter().find(|cell| cell.text.is_empty()).unwrap_or(&last[0]).span;
        Entry::new(self.items[columns.start].clone(), unit, values.cloned().collect(), next)
    }
}

/// Hands the points of a finished table to the builder.
fn close(grid: Option<Grid>, section: Option<&Scalar>, builder: &mut Builder) -> Fallible<()> {
    let (Some(grid), Some(section)) = (grid, section) else { return Ok(()) };
    let first = grid.starts().next().unwrap_or(grid.items.len());
    for (place, rows) in (1..).zip(&grid.points) {
        if let Some(stray) = rows.iter().flat_map(|row| &row[1..first]).find(|cell| !cell.text.is_empty()) {
            return Err(fault("record-stray", stray));
        }
        if section.text == STANDARDS {
            return Err(fault("record-no-item", &rows[0][0]));
        }
        // A copied row may keep its number, so points are told apart by their rows.
        if !rows[0][0].text.is_empty() {
            point_number(&rows[0][0])?;
        }
        builder.group(section, place, rows[0][0].span).entries.extend(grid.entries(rows));
    }
    Ok(())
}
