//! The sheets of a workbook, or the one sheet of delimited text, as cells of text.

use std::collections::BTreeMap;

use crate::base::{Diagnostic, Fallible, Message, Source, decode};
use crate::import::{self, Address, Value, Workbook};
use crate::syntax::delimited;

#[derive(Default)]
pub struct Grid {
    pub name: String,
    pub is_hidden: bool,
    /// Those with content, row by row.
    pub cells: BTreeMap<Address, Cell>,
    /// A decimal comma would have been taken for a separator.
    pub is_parted_by_commas: bool,
}

#[derive(Default)]
pub struct Cell {
    pub text: String,
    /// Its decimal sign is a point for certain.
    pub is_stored_number: bool,
    /// The catalogue's entry for why it may not count.
    pub flaw: Option<&'static str>,
    /// Its formula sums up other cells.
    pub is_statistic: bool,
}

pub fn read(bytes: &[u8]) -> Fallible<Vec<Grid>> {
    if Workbook::is_one(bytes) {
        return Ok(Workbook::read(bytes)?.sheets.iter().map(of_sheet).collect());
    }
    of_text(&Source::new("", decode(bytes)?).text).map(|grid| vec![grid])
}

fn of_sheet(sheet: &import::Sheet) -> Grid {
    const STATISTICS: [&str; 9] = ["AVERAGE", "STDEV", "VAR", "SUM", "MEDIAN", "MAX", "MIN", "COUNT", "SUBTOTAL"];
    let cell = |(&address, cell): (&Address, &import::Cell)| {
        let flaw = match () {
            () if cell.value == Value::Missing => Some("data-uncalculated"),
            () if cell.is_struck => Some("data-struck"),
            () if sheet.hides(address) => Some("data-hidden"),
            () => None,
        };
        let is_statistic =
            cell.formula.as_ref().is_some_and(|formula| STATISTICS.iter().any(|name| formula.contains(name)));
        (
            address,
            Cell {
                text: cell.unrounded().trim().to_owned(),
                is_stored_number: cell.number().is_some(),
                flaw,
                is_statistic,
            },
        )
    };
    Grid {
        name: sheet.name.clone(),
        is_hidden: sheet.is_hidden,
        cells: sheet.cells.iter().map(cell).collect(),
        is_parted_by_commas: false,
    }
}

fn of_text(text: &str) -> Fallible<Grid> {
    let separator = separator(text);
    let mut grid = Grid { is_parted_by_commas: separator == ',', ..Grid::default() };
    for (number, row) in delimited::rows(text, separator)? {
        let cells = row.iter().map(|cell| cell.trim_matches(|c: char| c.is_whitespace() || c == '\u{1a}')).zip(0..);
        for (text, column) in cells.filter(|(text, _)| !text.is_empty()) {
            grid.cells
                .insert(Address { row: number as u32 - 1, column }, Cell { text: text.to_owned(), ..Cell::default() });
        }
    }
    if grid.is_parted_by_commas && is_cut_at_decimal_commas(text) {
        return Err(
            Diagnostic::error("decimal_comma", Message::new("data-commas")).help(Message::new("data-commas-help"))
        );
    }
    Ok(grid)
}

/// A tab, a semicolon or a bar that most lines have; otherwise the comma, which may also stand in numbers.
fn separator(text: &str) -> char {
    let lines = || text.lines().filter(|line| !line.trim().is_empty()).take(200);
    let is_usual = |separator: &char| 2 * lines().filter(|line| line.contains(*separator)).count() > lines().count();
    ['\t', ';', '|'].into_iter().find(is_usual).unwrap_or(',')
}

/// Whether it is one column of numbers like `10,1`, with no heading for a second column.
fn is_cut_at_decimal_commas(text: &str) -> bool {
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let is_number = |(whole, fraction): (&str, &str)| is_digits(whole.trim_start_matches('-')) && is_digits(fraction);
    let mut with_commas = text.lines().filter_map(|line| line.trim().split_once(',')).peekable();
    with_commas.peek().is_some() && with_commas.all(is_number)
}
