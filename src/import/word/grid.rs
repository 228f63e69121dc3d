//! The columns of a Word table. Word knows only rows of cells, each with its edges: a merged cell is just a wide one.

use crate::base::Span;

/// Edges this close, in twentieths of a point, were meant to be one: about 2 mm.
const TOLERANCE: i32 = 110;
/// Word's tables have at most 63 columns. Ragged ones have more edges than that.
const EDGES: usize = 256;

#[derive(Clone, Copy)]
pub struct Cell {
    pub span: Span,
    pub left: i32,
}

/// Puts each cell in the column of its left edge, with empty cells where a row has none.
pub fn aligned(rows: &[Vec<Cell>]) -> Vec<Vec<Span>> {
    let mut edges: Vec<i32> = rows.iter().flatten().map(|cell| cell.left).collect();
    edges.sort_unstable();
    edges.dedup_by(|edge, kept| edge.saturating_sub(*kept) <= TOLERANCE);
    let column = |cell: &Cell| edges.partition_point(|&edge| edge <= cell.left) - 1;
    // Rows of as many cells belong under each other, however their edges were dragged.
    let is_regular = rows
        .windows(2)
        .all(|pair| pair[0].len() == pair[1].len() && pair[0].first().map(column) == pair[1].first().map(column));
    let spread = |row: &Vec<Cell>| {
        let mut spans = Vec::new();
        for cell in row {
            let wanted = if is_regular || edges.len() > EDGES { 0 } else { column(cell) };
            spans.resize(wanted.max(spans.len()), Span { end: cell.span.start, ..cell.span });
            spans.push(cell.span);
        }
        spans
    };
    let mut rows: Vec<Vec<Span>> = rows.iter().map(spread).collect();
    let width = rows.iter().map(Vec::len).max().unwrap_or(0).min(EDGES);
    for row in &mut rows {
        if let Some(&last) = row.last() {
            row.resize(width.max(row.len()), Span { start: last.end, ..last });
        }
    }
    rows
}
