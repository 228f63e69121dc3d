//! A table as cells with their words and numbers, read by rows or by columns.

use super::Checker;
use crate::base::Span;
use crate::import::Table;
use crate::scan::Reason;
use crate::scan::notation::{Number, Passage, Side};

/// Cells in a table whose rows are checked against each other. The equations in a larger one are still read.
const CELLS: usize = 200_000;
/// Bytes in a heading or a number.
const CELL_BYTES: usize = 400;

#[derive(Default)]
pub struct Cell {
    pub span: Span,
    /// Without markup and spaces.
    pub words: String,
    /// What it holds if that is a number, a working or an equation's result.
    pub value: Option<Side>,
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
        self.words.is_empty()
    }
}

/// Its rows are equally long.
pub type Grid<'a> = [Vec<&'a Cell>];

impl Checker<'_> {
    pub(super) fn table(&mut self, table: &Table) {
        let width = table.rows.iter().map(Vec::len).max().unwrap_or(0);
        if width * table.rows.len() > CELLS {
            self.skip(Span { end: table.span.start, ..table.span }, Reason::TooLarge);
            let reader = self.reader;
            return table.rows.iter().flatten().for_each(|&span| reader.read(span, |passage| self.passage(passage)));
        }
        let mut passages = Vec::new();
        let cells: Vec<Vec<Cell>> =
            table.rows.iter().map(|row| row.iter().map(|&span| self.cell(span, &mut passages)).collect()).collect();
        let empty = Cell::default();
        let at = |row: usize, column: usize| cells[row].get(column).unwrap_or(&empty);
        let rows: Vec<Vec<&Cell>> =
            (0..cells.len()).map(|row| (0..width).map(|column| at(row, column)).collect()).collect();
        let columns: Vec<Vec<&Cell>> =
            (0..width).map(|column| (0..cells.len()).map(|row| at(row, column)).collect()).collect();
        if cells.iter().flatten().filter(|cell| cell.value.is_some()).count() > 1 {
            self.readings_in(&rows, &columns, table.span);
            self.contributions(&rows);
            self.expansions(&rows);
            self.expansions(&columns);
        }
        passages.into_iter().for_each(|passage| self.passage(passage));
    }

    /// Keeps in `passages` whatever in the cell is more than a number.
    fn cell(&self, span: Span, passages: &mut Vec<Passage>) -> Cell {
        let mut own = Vec::new();
        self.reader.read(span, |passage| own.push(passage));
        let words = if span.range().len() < CELL_BYTES { self.reader.words(span) } else { "…".into() };
        let mut chains = own.iter().flat_map(|passage| &passage.chains);
        let only = chains.next().filter(|_| chains.next().is_none());
        let starts_as_number = words.starts_with(|c: char| c.is_ascii_digit() || "+-±.(√".contains(c));
        let is_number =
            |sides: &[Side]| sides.len() > 1 || starts_as_number && !words.contains(|c: char| c > '\u{3000}');
        let value = only.filter(|chain| is_number(&chain.sides)).and_then(|chain| chain.sides.last());
        let value = value.filter(|side| side.is_numeric() && side.doubt.is_none()).cloned();
        if value.is_none() || only.is_some_and(|chain| chain.sides.len() > 1) {
            passages.extend(own);
        }
        Cell { span, words, value }
    }
}
