//! Finds the cells of a list. Where it is not certain which cells are readings, it refuses.

use super::Data;
use super::grid::{Cell, Grid};
use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::import::Address;
use crate::syntax::Scalar;

/// What a row that sums up a column is called, in lower case.
const SUMMARIES: [&str; 22] = [
    "mean", "average", "avg", "s", "sd", "stdev", "std", "standard", "rsd", "u", "sum", "total", "max", "min", "range",
    "median", "x̄", "平均", "均值", "标准", "合计", "极差",
];

pub struct Selection<'a> {
    pub file: &'a str,
    /// Where the specification asks for it.
    pub span: Span,
    pub heading: Option<&'a str>,
    pub cells: Vec<(Address, &'a Cell)>,
}

impl Selection<'_> {
    /// An error about one cell.
    pub fn error(&self, message: Message, address: Address) -> Diagnostic {
        Diagnostic::error("data", message.with("file", self.file).with("cell", address.to_string())).at(self.span)
    }
}

pub fn select<'a>(name: &Scalar, data: &'a Data, sheets: &'a [Grid]) -> Fallible<Selection<'a>> {
    let sheets = candidates(data.sheet.as_ref(), sheets)?;
    let file = &data.file.0.text;
    match (&data.column, &data.cells, &sheets[..]) {
        (Some(heading), None, _) => column(file, heading, &sheets),
        (None, Some(range), [sheet]) => block(file, range, sheet),
        (None, Some(range), _) => {
            let help = Message::new("data-which-sheet-help")
                .with("sheets", Message::list(sheets.iter().map(|sheet| &sheet.name)));
            Err(error(Message::new("data-which-sheet"), range.span).help(help))
        }
        _ => Err(error(Message::new("data-where"), name.span).help(Message::new("data-where-help"))),
    }
}

fn error(message: Message, span: Span) -> Diagnostic {
    Diagnostic::error("data", message).at(span)
}

/// The sheet of that name; without a name, those that are shown and not empty.
fn candidates<'a>(name: Option<&Scalar>, sheets: &'a [Grid]) -> Fallible<Vec<&'a Grid>> {
    let Some(name) = name else {
        return Ok(sheets
            .iter()
            .filter(|sheet| sheets.len() == 1 || !sheet.is_hidden && !sheet.cells.is_empty())
            .collect());
    };
    let missing = || error(Message::new("data-no-sheet").with("sheet", &name.text), name.span);
    let names = sheets.iter().map(|sheet| sheet.name.as_str()).filter(|name| !name.is_empty());
    let sheet = sheets.iter().find(|sheet| sheet.name == name.text);
    sheet.map(|sheet| vec![sheet]).ok_or_else(|| missing().suggest(&name.text, names))
}

/// `mass (g)`, `mass [g]` or `mass/g` as its name and what may be its unit.
pub fn heading_parts(heading: &str) -> Option<(&str, &str)> {
    let (at, opening) = heading.match_indices(['(', '（', '[', '/']).next()?;
    let rest = heading[at + opening.len()..].trim();
    let unit = match opening {
        "/" => rest.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).unwrap_or(rest),
        _ => rest.strip_suffix([')', '）', ']'])?,
    };
    Some((heading[..at].trim(), unit.trim()))
}

/// The one cell that has this text, with or without a unit after it.
fn heading<'a>(file: &str, wanted: &Scalar, sheets: &[&'a Grid]) -> Fallible<(&'a Grid, Address, &'a str)> {
    let cells = || {
        sheets.iter().flat_map(|sheet| sheet.cells.iter().map(|(address, cell)| (*sheet, *address, cell.text.as_str())))
    };
    let names = |text: &str, is_same: fn(&str, &str) -> bool| {
        is_same(text, &wanted.text) || heading_parts(text).is_some_and(|parts| is_same(parts.0, &wanted.text))
    };
    // Capitals count where they tell two columns apart, as in `T` and `t`.
    let is_exact = cells().any(|(.., text)| names(text, str::eq));
    let mut found =
        cells().filter(|(.., text)| names(text, if is_exact { str::eq } else { str::eq_ignore_ascii_case }));
    let say = |id| Message::new(id).with("file", file).with("heading", &wanted.text);
    match (found.next(), found.next()) {
        (Some(only), None) => Ok(only),
        (Some(_), Some(_)) => {
            Err(error(say("data-two-headings"), wanted.span).help(Message::new("data-two-headings-help")))
        }
        (None, _) => {
            let words =
                cells().map(|(.., text)| text).filter(|text| text.starts_with(char::is_alphabetic) && text.len() <= 60);
            Err(error(say("data-no-heading"), wanted.span).suggest(&wanted.text, words.take(1000)))
        }
    }
}

/// All that stands below a heading.
fn column<'a>(file: &'a str, wanted: &Scalar, sheets: &[&'a Grid]) -> Fallible<Selection<'a>> {
    let (sheet, top, text) = heading(file, wanted, sheets)?;
    let below = sheet.cells.range(top..).skip(1).filter(|(address, _)| address.column == top.column);
    let selection = Selection {
        file,
        span: wanted.span,
        heading: Some(text),
        cells: below.map(|(address, cell)| (*address, cell)).collect(),
    };
    let Some(&(_, first)) = selection.cells.first() else {
        return Err(selection.error(Message::new("data-empty-column"), top));
    };
    let width = |row| sheet.row(row).next_back().map_or(0, |(address, _)| address.column);
    let is_labelled =
        |row| sheet.row(row).any(|(other, label)| other.column < top.column && names_a_summary(&label.text));
    // A column may be one of means throughout.
    let (is_all_labelled, last_column) = (is_labelled(top.row + 1), width(top.row));
    for (&(address, cell), row) in selection.cells.iter().zip(top.row + 1..) {
        let is_summary = is_labelled(row) && !is_all_labelled || cell.is_statistic && !first.is_statistic;
        let (id, help) = match () {
            () if address.row != row => ("data-gap", "data-cells-help"),
            () if is_summary => ("data-summary", "data-cells-help"),
            () if sheet.is_parted_by_commas && width(row) > last_column => ("data-wide-row", "data-commas-help"),
            () => continue,
        };
        return Err(selection.error(Message::new(id), Address { row, ..address }).help(Message::new(help)));
    }
    Ok(selection)
}

fn names_a_summary(label: &str) -> bool {
    let label = label.to_lowercase();
    let first_word = label.split([' ', ':', '：', '(', '/', '.', '_']).next().unwrap_or_default();
    SUMMARIES.iter().any(|word| first_word == *word || !word.is_ascii() && label.contains(word))
}

/// Every cell of a range, row by row.
fn block<'a>(file: &'a str, range: &Scalar, sheet: &'a Grid) -> Fallible<Selection<'a>> {
    let corners =
        range.text.split_once(':').and_then(|(from, to)| Address::parse(from.trim()).zip(Address::parse(to.trim())));
    let Some((from, to)) = corners.filter(|(from, to)| from.row <= to.row && from.column <= to.column) else {
        return Err(error(Message::new("data-range"), range.span).help(Message::new("data-range-help")));
    };
    let mut selection = Selection { file, span: range.span, heading: None, cells: Vec::new() };
    for address in
        (from.row..=to.row).flat_map(|row| (from.column..=to.column).map(move |column| Address { row, column }))
    {
        let cell =
            sheet.cells.get(&address).ok_or_else(|| selection.error(Message::new("data-empty-cell"), address))?;
        selection.cells.push((address, cell));
    }
    Ok(selection)
}

impl Grid {
    fn row(&self, row: u32) -> impl DoubleEndedIterator<Item = (&Address, &Cell)> {
        self.cells.range(Address { row, column: 0 }..=Address { row, column: u32::MAX })
    }
}
