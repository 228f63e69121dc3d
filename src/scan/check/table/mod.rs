//! A table against itself and against the text before it.
//!
//! Its cells are read once. It is then looked at by rows and by columns, since a table may have its points, its
//! readings or its components either way: for [`readings`], for the [`relations`] within a row, for [`totals`], and as
//! a [`summary`] of figures that the text has worked out.

mod column;
mod defined;
mod departures;
mod distant;
mod divisors;
mod entries;
mod expansions;
mod fits;
mod grid;
mod guesses;
mod heading;
mod layouts;
mod readings;
mod relations;
mod repeated;
mod shares;
mod sheet;
mod summary;
mod totals;

pub use distant::Distant;
pub use guesses::Earlier;
use sheet::Sheet;

use super::words::{has_any, speaks_of_correlation};
use super::{Checker, FAR, NEAR};
use crate::base::Span;
use crate::import::Table;
use crate::scan::Reason;
use crate::scan::notation::{Chain, Label, Number, Passage, Side};
use crate::scan::outline::Role;

/// Cells in a table whose rows are checked against each other. The equations in a larger one are still read.
const CELLS: usize = 200_000;
/// Bytes in a heading or a number.
const CELL_BYTES: usize = 400;

/// Beside a number, these say that it is not counted.
const LEFT_OUT: &str = "舍去|忽略|不计";

#[derive(Default)]
pub struct Cell {
    pub span: Span,
    /// Of a plain number, only its words.
    pub label: Label,
    /// What it holds if that is a number, a working or an equation's result.
    pub value: Option<Side>,
    /// The numbers, if it holds nothing but several of them.
    pub list: Vec<Number>,
    /// The size that its words give, as in `10 mL flask`.
    pub nominal: Option<Number>,
}

impl Cell {
    pub fn number(&self) -> Option<&Number> {
        self.value.as_ref()?.figure()
    }

    /// The cell as a figure to check.
    pub fn figure(&self) -> Option<&Side> {
        self.value.as_ref().filter(|side| side.figure().is_some())
    }

    pub fn is_empty(&self) -> bool {
        self.label.words.is_empty()
    }

    /// It is empty, has a dash or a word in place of a number, or says that its number is left out.
    pub fn is_blank(&self) -> bool {
        let words = &self.label.words;
        self.value.is_none()
            && (words.starts_with(['<', '≤'])
                || has_any(words, LEFT_OUT)
                || !words.contains(|c: char| c.is_ascii_digit()))
    }
}

/// Its rows are equally long.
pub type Grid<'a> = [Vec<&'a Cell>];

/// The columns of a table, each with the heading that is merged over it and its own.
fn with_merged_headings<'a>(columns: &Grid<'a>) -> Vec<Vec<&'a Cell>> {
    let mut labelled = columns.to_vec();
    for at in 1..labelled.len() {
        let has_own = labelled[at].get(1).is_some_and(|cell| !cell.is_empty() && cell.value.is_none());
        if has_own && labelled[at][0].is_empty() {
            labelled[at][0] = labelled[at - 1][0];
        }
    }
    labelled
}

impl Checker<'_> {
    pub(super) fn table(&mut self, table: &Table) {
        self.reach(table.span.start);
        let width = table.rows.iter().map(Vec::len).max().unwrap_or(0);
        if width * table.rows.len() > CELLS {
            self.skip(Span { end: table.span.start, ..table.span }, Reason::TooLarge);
            let reader = self.reader;
            return table.rows.iter().flatten().for_each(|&span| reader.read(span, |passage| self.passage(passage)));
        }
        let mut passages = Vec::new();
        let cells: Vec<Vec<Cell>> =
            table.rows.iter().map(|row| row.iter().map(|&span| self.cell(span, &mut passages)).collect()).collect();
        if cells.iter().flatten().all(|cell| cell.value.is_none()) {
            return passages.into_iter().for_each(|passage| self.passage(passage));
        }
        let empty = Cell::default();
        let at = |row: usize, column: usize| cells[row].get(column).unwrap_or(&empty);
        let rows: Vec<Vec<&Cell>> =
            (0..cells.len()).map(|row| (0..width).map(|column| at(row, column)).collect()).collect();
        let columns: Vec<Vec<&Cell>> =
            (0..width).map(|column| (0..cells.len()).map(|row| at(row, column)).collect()).collect();
        let labelled = with_merged_headings(&columns);
        let words = self.before(table.span.end, NEAR + (table.span.end - table.span.start).min(FAR));
        let is_correlated = speaks_of_correlation(words);
        let [mut upright, turned] = [(&rows, false), (&labelled, true)].map(|(grid, is_turned)| Sheet {
            is_correlated,
            is_turned,
            ..Sheet::new(grid, table.span)
        });
        self.keep_for_curves(&rows, table.span);
        self.find_products(&mut upright);
        self.means_of_points(&upright);
        if upright.has(Role::is_statistic) || !upright.has(Role::is_uncertainty) || upright.has_readings() {
            self.readings_in([&rows, &columns], [&upright, &turned]);
        }
        // Rows of words below the last number speak of the budget above them.
        let end = cells.iter().rfind(|row| row.iter().any(|cell| cell.value.is_some())).and_then(|row| row.last());
        let is_within = |passage: &Passage| {
            passage.chains.iter().all(|own| end.is_none_or(|end| own.sides[0].span.start < end.span.end))
        };
        let (within, below): (Vec<_>, Vec<_>) = passages.into_iter().partition(is_within);
        within.into_iter().for_each(|passage| self.passage(passage));
        self.budget(&upright, &turned);
        below.into_iter().for_each(|passage| self.passage(passage));
        self.sketch_grid(&rows, &upright);
        self.enter_table(&rows, &upright);
        self.evaluation.tabulated.extend(cells.iter().flatten().filter_map(Cell::number).map(|number| number.value));
        cells.iter().flatten().filter_map(Cell::number).for_each(|number| self.evaluation.note_number(number));
    }

    fn budget(&mut self, upright: &Sheet, turned: &Sheet) {
        // Where the quantities are rows, each column is a point.
        let has_points = upright.has_points_in_columns();
        let has_named_points = has_points && upright.columns.iter().filter(|column| column.has_point).count() > 1;
        self.relations(upright, !has_named_points);
        if has_points {
            self.relations(turned, false);
        }
        let has_components_in_columns = upright.has(|role| matches!(role, Role::Combined | Role::Expanded))
            && !upright.lines.iter().any(|line| line.role() == Some(Role::Combined))
            && !upright.has(|role| matches!(role, Role::Distribution | Role::Divisor | Role::Sensitivity))
            && !upright.has_certificates();
        let sheet = if has_components_in_columns { turned } else { upright };
        self.summary(sheet);
        self.totals(sheet, has_components_in_columns);
        self.shares(sheet);
        self.remaining_columns(upright, !has_named_points);
        self.remaining_columns(turned, has_points || upright.lines.iter().any(|line| line.role().is_some()));
        self.repeated_figures(upright);
        self.note_cells(upright);
        self.keep_columns(upright);
        self.keep_columns(turned);
        // A symbol that heads a column has many values.
        upright
            .columns
            .iter()
            .filter_map(|column| column.caption.symbol.as_ref())
            .for_each(|name| self.memory.unsettle(name));
        self.remember_table(sheet);
        self.list_unchecked(upright);
        self.sketch_budget(sheet);
        self.sketch_correlations(upright);
    }

    /// The notes and sentences just after a table.
    fn after_table(&self, end: u32) -> &str {
        let text = &self.source.text;
        &text[end as usize..text.floor_char_boundary((end + NEAR / 2) as usize)]
    }

    /// Keeps in `passages` whatever in the cell is more than a number.
    fn cell(&self, span: Span, passages: &mut Vec<Passage>) -> Cell {
        let mut own = Vec::new();
        self.reader.read(span, |passage| own.push(passage));
        let is_short = span.range().len() < CELL_BYTES;
        let words = if is_short { self.reader.words(span) } else { "…".into() };
        // `0.05 (k = 2)` is a number.
        let is_factor = |chain: &&Chain| chain.sides[0].name() == Some("k");
        let all = || own.iter().flat_map(|passage| &passage.chains);
        let mut chains = all().take(1).chain(all().skip(1).filter(|chain| !is_factor(chain)));
        let only = chains.next().filter(|_| chains.next().is_none());
        let starts_as_number = words.starts_with(|c: char| c.is_ascii_digit() || "+-±.(√≈".contains(c));
        let is_bound = self.source.slice(span).trim_start().starts_with('>');
        let is_plain = starts_as_number && !is_bound && !words.contains(|c: char| c > '\u{3000}' && c != '℃');
        let is_equation = |sides: &[Side]| {
            sides.len() > 1 && words.split('=').next().is_some_and(|name| name.len() < 24 || starts_as_number)
        };
        let is_label = |chain: &Chain| is_factor(&chain) && !words.starts_with('k');
        let is_counted = |side: &Side| {
            side.precedes_word
                && side.figure().is_some_and(|number| number.measure.is_some() || number.value.exponent == 0)
        };
        let value = only
            .filter(|chain| (is_plain || is_equation(&chain.sides)) && !is_label(chain))
            .and_then(|chain| chain.sides.last());
        // Alone in a cell, `1,73` and `2.3×10-4` can each be read in only one way.
        let is_clear =
            |side: &Side| side.doubt.is_none() || side.doubt == Some(Reason::Notation) && side.figure().is_some();
        let value = value.filter(|side| side.is_numeric() && is_clear(side) && !is_counted(side));
        let value = value.map(|side| Side { doubt: None, ..side.clone() });
        let list = match &own[..] {
            [Passage { lists, chains }]
                if lists.len() == 1 && chains.len() <= lists[0].numbers.len() && !lists[0].is_open =>
            {
                lists[0].numbers.clone()
            }
            _ => Vec::new(),
        };
        let is_number = value.is_some() && only.is_some_and(|chain| chain.sides.len() == 1);
        let label = if is_number || !is_short || words.is_empty() {
            Label { text: words.clone(), words, ..Label::default() }
        } else {
            self.reader.label(span)
        };
        let sizes = all().filter_map(|chain| chain.sides[0].figure()).filter(|number| number.measure.is_some());
        let nominal = { sizes }.next().filter(|_| value.is_none()).cloned();
        if !is_number {
            passages.extend(own);
        }
        Cell { span, label, value, list, nominal }
    }
}
