//! Tables with rules between their columns.

use hayro_font::kurbo::{Point, Rect};

use super::figures::is_figure;
use super::rows;
use super::strokes::{Strokes, TOUCH};
use super::{Line, Table, lines};
use crate::import::pdf::formula::Piece;

/// The narrowest column and the lowest row, in points. Rules that are closer are one double rule.
const SMALLEST_CELL: f64 = 4.0;
/// Cells in one table. Graph paper has more.
const MOST_CELLS: usize = 10_000;
/// The usual white at either side of a cell's text, in points.
const PADDING: f64 = 5.0;

/// Rules that touch each other.
#[derive(Default)]
pub struct Grid {
    level: Vec<Rect>,
    upright: Vec<Rect>,
    /// The edges of its columns, from the left.
    columns: Vec<f64>,
    /// The edges of its rows, from the top.
    rows: Vec<f64>,
}

impl Grid {
    /// The smallest comes first, as it may stand in a cell of another. Frames are taken too, and dropped.
    pub fn take_all(strokes: &mut Strokes) -> Vec<Self> {
        let mut grids = Vec::new();
        let mut free = Vec::new();
        while let Some(first) = strokes.upright.pop() {
            let grid = Self::connected(first, strokes);
            if grid.level.len() + grid.upright.len() < 3 {
                strokes.level.extend(grid.level);
                free.extend(grid.upright);
            } else if grid.columns.len() > 2 && grid.rows.len() > 1 && grid.columns.len() * grid.rows.len() < MOST_CELLS
            {
                grids.push(grid);
            }
        }
        strokes.upright = free;
        grids.sort_by(|a, b| a.frame().area().total_cmp(&b.frame().area()));
        grids
    }

    fn connected(first: Rect, strokes: &mut Strokes) -> Self {
        let (mut level, mut upright) = (Vec::new(), vec![first]);
        let mut followed = (0, 0);
        let touching = |rule: Rect| move |other: &mut Rect| other.inflate(TOUCH, TOUCH).overlaps(rule);
        // The bar of an absolute value comes near a fraction bar, but does not reach it.
        let reaching = |rule: Rect| move |other: &mut Rect| other.inflate(0.8, TOUCH).overlaps(rule);
        while followed != (level.len(), upright.len()) {
            for &rule in &upright[followed.1..] {
                level.extend(strokes.level.extract_if(.., reaching(rule)));
            }
            followed.1 = upright.len();
            for &rule in &level[followed.0..] {
                upright.extend(strokes.upright.extract_if(.., touching(rule)));
            }
            followed.0 = level.len();
        }
        let frame = level.iter().chain(&upright).fold(first, |frame, rule| frame.union(*rule));
        let columns = edges(upright.iter().map(|rule| rule.x0).chain([frame.x0, frame.x1]));
        let rows = edges(level.iter().map(|rule| rule.y0).chain([frame.y0, frame.y1]));
        Self { level, upright, columns, rows }
    }

    fn frame(&self) -> Rect {
        Rect::new(self.columns[0], self.rows[0], self.columns[self.columns.len() - 1], self.rows[self.rows.len() - 1])
    }

    /// Takes the pieces that stand in it. `None` if there are too few for a table: it is then a chart.
    pub fn fill(&self, pieces: &mut Vec<Piece>) -> Option<Table> {
        let (frame, width) = (self.frame(), self.columns.len() - 1);
        let owners = self.owners();
        let mut cells: Vec<Vec<Piece>> = vec![Vec::new(); owners.len()];
        for piece in pieces.extract_if(.., |piece| frame.contains(piece.ink.center())) {
            let Point { x, y } = piece.ink.center();
            let [column, row] =
                [(&self.columns, x), (&self.rows, y)].map(|(edges, at)| edges.partition_point(|&e| e <= at) - 1);
            cells[owners[row * width + column]].push(piece);
        }
        if cells.iter().filter(|cell| !cell.is_empty()).count() < 2 {
            pieces.extend(cells.into_iter().flatten());
            return None;
        }
        let mut rows = vec![Vec::new(); self.rows.len() - 1];
        for (cell, pieces) in cells.into_iter().enumerate() {
            let spanned = owners[cell..].iter().take(width - cell % width).take_while(|&&owner| owner == cell).count();
            let edge = self.columns[cell % width + spanned] - PADDING;
            let mut lines = lines::lines(lines::runs(pieces));
            lines.iter_mut().for_each(|line| line.room = edge - line.frame.x1);
            lines.retain_mut(|line| line.phrases.len() == 1 || line.drop_equation_number());
            rows[cell / width].push(lines);
        }
        let is_filled = |row: &Vec<Vec<Line>>| row.iter().any(|cell| !cell.is_empty());
        Some(Table {
            frame,
            rows: rows.into_iter().filter(is_filled).flat_map(unruled_rows).collect(),
            is_doubtful: false,
        })
    }

    /// For each place in the grid, row by row, the place at which its cell starts.
    fn owners(&self) -> Vec<usize> {
        let width = self.columns.len() - 1;
        let mut owners: Vec<usize> = Vec::new();
        for (row, &[top, bottom]) in self.rows.array_windows().enumerate() {
            for (column, &[left, right]) in self.columns.array_windows().enumerate() {
                let is_ruled = |rules: &[Rect], at: (f64, f64)| {
                    rules.iter().any(|rule| {
                        rule.overlaps(Rect::from_center_size(at, (SMALLEST_CELL * 1.9, SMALLEST_CELL * 1.9)))
                    })
                };
                let place = owners.len();
                owners.push(match () {
                    () if column > 0 && !is_ruled(&self.upright, (left, (top + bottom) / 2.0)) => owners[place - 1],
                    () if row > 0 && !is_ruled(&self.level, ((left + right) / 2.0, top)) => owners[place - width],
                    () => place,
                });
            }
        }
        owners
    }
}

fn edges(places: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut edges: Vec<f64> = places.collect();
    edges.sort_by(f64::total_cmp);
    edges.dedup_by(|next, kept| *next - *kept < SMALLEST_CELL);
    edges
}

/// Parts a row whose cells hold figures under each other: a table may have rules between its columns only.
fn unruled_rows(cells: Vec<Vec<Line>>) -> Vec<Vec<Vec<Line>>> {
    let figures = |cell: &&Vec<Line>| cell.iter().filter(|line| line.phrases.iter().all(is_figure)).count();
    if cells.iter().filter(|cell| figures(cell) >= 2).count() < 2 {
        return vec![cells];
    }
    let width = cells.len();
    let entries =
        cells.into_iter().enumerate().flat_map(|(column, cell)| cell.into_iter().map(move |line| (column, line)));
    rows::gather(entries.collect(), width, &[])
}
