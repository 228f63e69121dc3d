//! The readings in a table, and the means and standard deviations beside them.

use std::ops::Range;

use super::Checker;
use super::grid::{Cell, Grid};
use super::link::Outcome;
use super::readings::CANDIDATES;
use super::series::Series;
use super::statistic::Statement;
use super::words::{Topic, has_any, squeezed};
use crate::base::Span;
use crate::scan::Reason;
use crate::scan::notation::{Number, Side};

const READINGS: &str = "测量值|测得值|测量结果|测量数据|读数|示值|reading|measurement|trial|messwert|messung";

/// The readings of one row, with the cells that state their statistics.
struct Row<'a> {
    numbers: Vec<&'a Number>,
    /// Its place below its heading, by which it is found again if the table goes on in a second block.
    offset: usize,
    /// Some of its cells cannot be read, or are not known to be readings.
    is_open: bool,
    name: Option<String>,
    stated: Vec<(Topic, &'a Cell, Title)>,
}

impl Checker<'_> {
    pub(super) fn readings_in(&mut self, rows: &Grid, columns: &Grid, span: Span) {
        let mut found: Vec<Row> = [rows, columns].into_iter().flat_map(numbered).collect();
        if found.is_empty() {
            found.extend(rows.iter().filter_map(|row| labelled(row)));
        }
        let all: Vec<&Number> = found.iter().flat_map(|row| row.numbers.iter().copied()).collect();
        let joined = Series::new(&all).filter(|_| found.len() > 1).map(|series| series.unsure());
        let own = |row: &Row| {
            let series = Series { name: row.name.clone(), ..Series::new(&row.numbers)? };
            Some(if row.is_open { series.unsure() } else { series })
        };
        let (found, mut series): (Vec<&Row>, Vec<Series>) =
            found.iter().filter_map(|row| Some((row, own(row)?))).unzip();
        let mut checked = self.stated_in_rows(&found, &series, joined.as_ref());
        series.truncate(CANDIDATES);
        if series.is_empty() {
            self.memory.new_data = span.start;
        } else {
            series.extend(joined);
            self.new_readings(series, span);
        }
        if found.is_empty() {
            return;
        }
        // A statistic may also follow its name in a row of its own.
        checked.sort_unstable();
        for row in rows {
            let cells: Vec<&&Cell> = row.iter().filter(|cell| !cell.is_empty()).collect();
            for (at, pair) in cells.windows(2).enumerate() {
                let is_alone = cells.get(at + 2).is_none_or(|next| next.value.is_none());
                if let (Some(topic), Some(figure), true) = (statistic(pair[0]), pair[1].figure(), is_alone)
                    && checked.binary_search(&figure.span).is_err()
                {
                    self.about_latest(&Title::new(pair[0]).of(topic, figure), true);
                }
            }
        }
    }

    /// Checks the statistics beside the readings, each perhaps of `joined`, which is all of them. Gives their places.
    fn stated_in_rows(&mut self, rows: &[&Row], series: &[Series], joined: Option<&Series>) -> Vec<Span> {
        let cells = rows.iter().zip(series).flat_map(|(row, own)| row.stated.iter().map(move |cell| (own, cell)));
        let statements: Vec<(&Series, Statement)> =
            cells.filter_map(|(own, (topic, cell, title))| Some((own, title.of(*topic, cell.figure()?)))).collect();
        // By topic: how many are stated, and whether one of them holds.
        let mut tally = [(0, false); 3];
        for (own, statement) in &statements {
            let (count, holds) = &mut tally[statement.topic as usize];
            (*count, *holds) = (*count + 1, *holds || self.statistic(own, statement).holds());
        }
        for (own, statement) in &statements {
            let (count, is_sound) = tally[statement.topic as usize];
            let outcome =
                self.in_row(own, statement, is_sound).unless((count > 1 && !is_sound).then_some(Reason::Readings));
            let of_all = joined.filter(|_| !outcome.holds()).map(|all| self.statistic(all, statement));
            self.record(
                of_all.filter(Outcome::holds).unwrap_or(outcome),
                statement.figure,
                statement.basis(),
                own.span,
            );
        }
        statements.iter().map(|statement| statement.1.figure.span).collect()
    }
}

/// The heading of a statistic.
struct Title {
    name: String,
    words: String,
}

impl Title {
    fn new(cell: &Cell) -> Self {
        let name =
            if cell.words.starts_with(['s', 'S', 'σ']) { cell.words.replace('¯', "\u{304}") } else { String::new() };
        Self { name, words: squeezed(&cell.words) }
    }

    fn of<'a>(&'a self, topic: Topic, figure: &'a Side) -> Statement<'a> {
        Statement { topic, figure, name: &self.name, words: &self.words, in_table: true }
    }
}

/// The `d` of `直径 d/mm` and `d_i (mm)`.
fn symbol(label: &Cell) -> Option<String> {
    let name = label.words.split(['/', '(']).next()?.trim_start_matches(|c| c > '\u{3000}');
    let name = name.strip_suffix('i').filter(|stem| !stem.is_empty()).unwrap_or(name);
    (name.starts_with(char::is_alphabetic) && name.chars().count() <= 3).then(|| name.to_owned())
}

fn statistic(heading: &Cell) -> Option<Topic> {
    let topic = Topic::of_heading(&heading.words).filter(|_| heading.value.is_none());
    topic.filter(|topic| matches!(topic, Topic::Mean | Topic::Deviation | Topic::Relative))
}

/// The number in such as `3`, `x3` and `第3次`, with the words round it.
fn ordinal(cell: &Cell) -> Option<(usize, [&str; 2])> {
    let chinese = |(at, c)| Some((at, 1 + "一二三四五六七八九十".chars().position(|numeral| numeral == c)?));
    if let Some((at, number)) = cell.words.char_indices().find_map(chinese) {
        return Some((number, [&cell.words[..at], &cell.words[at + '一'.len_utf8()..]]));
    }
    let start = cell.words.find(|c: char| c.is_ascii_digit())?;
    let rest = &cell.words[start..];
    let (digits, after) = rest.split_at(rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len()));
    let is_ordinal = !after.starts_with(['.', ',']) || after.len() == 1;
    is_ordinal.then_some((digits.parse().ok()?, [&cell.words[..start], after]))
}

/// The runs of columns that a row numbers, or that one heading of readings spans; each with its first number.
fn runs(row: &[&Cell]) -> Vec<(Range<usize>, usize)> {
    let mut runs = Vec::new();
    let mut start = 0;
    while start < row.len() {
        let first = ordinal(row[start]);
        let is_merged = first.is_none() && has_any(&row[start].words.to_lowercase(), READINGS);
        let goes_on = |(step, cell): &(usize, &&Cell)| match first {
            Some((number, words)) => ordinal(cell) == Some((number.saturating_add(*step), words)),
            None => is_merged && cell.is_empty(),
        };
        let length = 1 + row[start..].iter().enumerate().skip(1).take_while(goes_on).count();
        runs.extend((length > 2).then(|| (start..start + length, first.map_or(1, |first| first.0))));
        start += length;
    }
    runs
}

/// The rows below headings that number the readings.
fn numbered<'a>(grid: &Grid<'a>) -> Vec<Row<'a>> {
    let mut found: Vec<Row> = Vec::new();
    let headings: Vec<_> =
        grid.iter().map(|row| runs(row)).enumerate().filter(|heading| !heading.1.is_empty()).collect();
    let mut block = 0;
    for (index, (top, runs)) in headings.iter().enumerate() {
        let bottom = headings.get(index + 1).map_or(grid.len(), |next| next.0);
        for (which, (columns, first)) in runs.iter().enumerate().filter(|_| bottom > top + 1) {
            let end = runs.get(which + 1).map_or(grid[*top].len(), |next| next.0.start);
            // A heading may be merged with the cell above it.
            let title = |column: usize| {
                if grid[*top][column].is_empty() { grid[top.saturating_sub(1)][column] } else { grid[*top][column] }
            };
            let stated: Vec<_> =
                (columns.end..end).filter_map(|column| Some((statistic(title(column))?, column))).collect();
            block = if *first > 1 { block } else { found.len() };
            let earlier = block..found.len();
            for (offset, cells) in grid[top + 1..bottom].iter().enumerate() {
                let own = &cells[columns.clone()];
                let row = Row {
                    numbers: own.iter().filter_map(|cell| cell.number()).collect(),
                    offset,
                    name: columns.start.checked_sub(1).and_then(|label| symbol(cells[label])),
                    is_open: own.iter().any(|cell| cell.number().is_none() && !cell.is_empty()),
                    stated: stated
                        .iter()
                        .map(|&(topic, column)| (topic, cells[column], Title::new(title(column))))
                        .collect(),
                };
                let is_start = |start: &Row| start.offset == offset && start.numbers.len() + 1 == *first;
                match found[earlier.clone()].iter_mut().take(CANDIDATES).find(|start| is_start(start)) {
                    Some(start) => {
                        start.numbers.extend(row.numbers);
                        start.stated.extend(row.stated);
                    }
                    None if row.numbers.len() > 2 => found.push(Row { is_open: row.is_open || *first > 1, ..row }),
                    None => {}
                }
            }
        }
    }
    found
}

/// A row of numbers in a table that does not number them.
fn labelled<'a>(row: &[&'a Cell]) -> Option<Row<'a>> {
    let numbers: Vec<&Number> = row.iter().filter_map(|cell| cell.number()).collect();
    let is_named = has_any(&row.first()?.words.to_lowercase(), READINGS);
    (numbers.len() > 2).then(|| Row {
        numbers,
        offset: 0,
        name: symbol(row[0]),
        is_open: !is_named,
        stated: Vec::new(),
    })
}
