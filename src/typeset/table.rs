//! Tables: of results, and as forms.

use super::{Caption, Line, Math, TEXT_WIDTH};

#[derive(Clone, Debug)]
pub struct Table {
    /// Above the table, and kept with it.
    pub caption: Option<Caption>,
    pub columns: Vec<Column>,
    /// Rows that are repeated on each page. Their cells are centred and bold.
    pub header: Vec<Vec<Cell>>,
    /// As in HTML, a row leaves out the cells that a span from above covers. A short row is filled with empty cells.
    pub rows: Vec<Vec<Cell>>,
    pub rules: Rules,
    /// The share of the text's width that the table takes, centred: 1 unless set.
    pub width: f64,
    /// The least height of a row in points, for room to write in by hand: 0 unless set.
    pub row_height: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rules {
    /// A line around every cell.
    Grid,
    /// No lines, and text of the body's size: for a cover page or a block of signatures.
    None,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

#[derive(Clone, Copy, Debug)]
pub struct Column {
    align: Align,
    weight: Option<f64>,
}

/// Make one with `into()` from a string, a [`Math`] or a [`Line`].
#[derive(Clone, Debug)]
pub struct Cell {
    pub(super) content: Line,
    pub(super) columns: usize,
    pub(super) rows: usize,
    align: Option<Align>,
    pub(super) is_underlined: bool,
}

/// A cell where it stands in one row of the grid.
pub(super) struct Placed<'a> {
    pub cell: &'a Cell,
    pub column: usize,
    /// The spans, cut to the table's size.
    pub columns: usize,
    pub rows: usize,
    pub align: Align,
    /// Whether the cell starts in a row above.
    pub is_continued: bool,
}

static BLANK: Cell = Cell { content: Line(Vec::new()), columns: 1, rows: 1, align: None, is_underlined: false };

impl Column {
    pub fn left() -> Self {
        Self { align: Align::Left, weight: None }
    }

    pub fn centre() -> Self {
        Self { align: Align::Centre, weight: None }
    }

    pub fn right() -> Self {
        Self { align: Align::Right, weight: None }
    }

    /// Its width, in proportion to the others. Unless every column has one, widths follow from the contents.
    pub fn width(self, weight: f64) -> Self {
        Self { weight: Some(weight).filter(|weight| *weight > 0.0), ..self }
    }
}

impl Cell {
    pub fn new(content: impl Into<Line>) -> Self {
        Self { content: content.into(), ..BLANK.clone() }
    }

    /// Covering that many columns and rows.
    pub fn span(self, columns: usize, rows: usize) -> Self {
        Self { columns: columns.max(1), rows: rows.max(1), ..self }
    }

    /// Aligned otherwise than its column.
    pub fn align(self, align: Align) -> Self {
        Self { align: Some(align), ..self }
    }

    /// With a line to write on, in a table without rules.
    pub fn underlined(self) -> Self {
        Self { is_underlined: true, ..self }
    }
}

macro_rules! cell_from {
    ($($content:ty),*) => {$(
        impl From<$content> for Cell {
            fn from(content: $content) -> Self {
                Self::new(content)
            }
        }
    )*};
}
cell_from!(&str, String, Math, Line);

impl Table {
    /// An empty table with a grid, as wide as the text.
    pub fn new(columns: Vec<Column>) -> Self {
        let (caption, header, rows) = Default::default();
        Self { caption, columns, header, rows, rules: Rules::Grid, width: 1.0, row_height: 0.0 }
    }

    /// The rows of the header and of the body, each covering every column. A row that is too long widens the table.
    pub(super) fn grid(&self) -> [Vec<Vec<Placed<'_>>>; 2] {
        let mut count = self.columns.len().max(1);
        loop {
            let parts = [self.place(&self.header, count, true), self.place(&self.rows, count, false)];
            match parts {
                [Some(header), Some(body)] => return [header, body],
                _ => count += 1,
            }
        }
    }

    fn place<'a>(&self, rows: &'a [Vec<Cell>], count: usize, is_header: bool) -> Option<Vec<Vec<Placed<'a>>>> {
        let mut grid: Vec<Vec<Placed>> = Vec::with_capacity(rows.len());
        for (r, row) in rows.iter().enumerate() {
            let mut above = grid.last().into_iter().flatten().filter(|placed| placed.rows > 1).peekable();
            let (mut cells, mut placed, mut column) = (row.iter(), Vec::new(), 0);
            while column < count {
                let next = above.next_if(|above| above.column == column);
                let next = next.map(|above| Placed { rows: above.rows - 1, is_continued: true, ..*above });
                let next = next.unwrap_or_else(|| {
                    let cell = cells.next().unwrap_or(&BLANK);
                    let room = above.peek().map_or(count, |above| above.column) - column;
                    let usual = self.columns.get(column).filter(|_| !is_header).map_or(Align::Centre, |c| c.align);
                    let (columns, rows) = (cell.columns.min(room), cell.rows.min(rows.len() - r));
                    Placed { cell, column, columns, rows, align: cell.align.unwrap_or(usual), is_continued: false }
                });
                column += next.columns;
                placed.push(next);
            }
            if cells.next().is_some() {
                return None;
            }
            grid.push(placed);
        }
        Some(grid)
    }

    /// The share of the table's width for each column of its grid.
    pub(super) fn shares(&self, grid: &[Vec<Vec<Placed>>; 2]) -> Vec<f64> {
        let given: Option<Vec<f64>> = (0..column_count(grid)).map(|column| self.columns.get(column)?.weight).collect();
        let widths = given.unwrap_or_else(|| {
            let (least, most) = needs(grid);
            // Each column gets what it needs, and the room left over goes where text would wrap.
            let (needed, wanted) = (least.iter().sum::<f64>(), most.iter().sum::<f64>());
            let spare = ((self.width * TEXT_WIDTH / HALF_EM - needed) / (wanted - needed).max(1.0)).clamp(0.0, 1.0);
            least.iter().zip(most).map(|(least, most)| least + spare * (most - least)).collect()
        });
        let total: f64 = widths.iter().sum();
        widths.iter().map(|width| width / total).collect()
    }

    /// Whether the page is wide enough for it, with no word or number broken.
    pub fn fits(&self) -> bool {
        needs(&self.grid()).0.iter().sum::<f64>() <= self.width * TEXT_WIDTH / HALF_EM
    }

    pub(super) fn has_widths(&self) -> bool {
        self.columns.iter().all(|column| column.weight.is_some())
    }
}

fn column_count(grid: &[Vec<Vec<Placed>>; 2]) -> usize {
    grid.iter().flatten().flatten().map(|placed| placed.column + placed.columns).max().unwrap_or(1)
}

/// For each column, the width below which its text breaks badly, and that at which it does not wrap.
fn needs(grid: &[Vec<Vec<Placed>>; 2]) -> (Vec<f64>, Vec<f64>) {
    let count = column_count(grid);
    let (mut least, mut most) = (vec![4f64; count], vec![4f64; count]);
    for placed in grid.iter().flatten().flatten().filter(|placed| placed.columns == 1) {
        let (word, line) = placed.cell.content.widths();
        least[placed.column] = least[placed.column].max(word + PADDING);
        most[placed.column] = most[placed.column].max(line.min(60.0).max(word) + PADDING);
    }
    (least, most)
}

/// Of a table's text, in points.
const HALF_EM: f64 = 4.5;
/// Both margins of a cell, in half ems.
const PADDING: f64 = 2.6;
/// A table with no more rows than this is not split between pages.
pub(super) const KEPT_TOGETHER: usize = 10;
/// Of a longer table, this many rows stay together at its start and at its end.
pub(super) const KEPT_AT_ENDS: usize = 3;
