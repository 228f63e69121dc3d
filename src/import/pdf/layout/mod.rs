//! A page as lines and tables, in the order of reading.
//!
//! Ruled tables are found first ([`grid`]), as their rules are no fraction bars. Then formulas are built, the page is
//! cut into columns, and each column into lines. Lines whose gaps lie under each other are a table ([`aligned`]).

mod aligned;
mod columns;
mod grid;
mod lines;
mod rows;
mod strokes;

pub use lines::{Line, Phrase};

use hayro_font::kurbo::Rect;

use super::formula::{self, Piece};
use super::ink::Ink;
use crate::import::{Doubt, OBJECT};
use columns::Item;
use grid::Grid;
use strokes::Strokes;

/// Runs of text on one page. A page with more is a map or a drawing.
const MOST_RUNS: usize = 5000;
/// The tallest picture that may stand for a formula within a line, in points.
const TALLEST_INLINE: f64 = 45.0;

pub enum Block {
    Line(Line),
    Table(Table),
}

pub struct Table {
    pub frame: Rect,
    /// Each cell is its lines. A merged cell is followed by empty ones.
    pub rows: Vec<Vec<Vec<Line>>>,
    /// Which cell some figure belongs to is guessed.
    pub is_doubtful: bool,
}

impl Block {
    pub fn frame(&self) -> Rect {
        match self {
            Self::Line(line) => line.frame,
            Self::Table(table) => table.frame,
        }
    }
}

/// `None` if there is too much on the page.
pub fn blocks(ink: &Ink) -> Option<Vec<Block>> {
    let mut strokes = Strokes::sort(&ink.lines);
    let mut pieces = formula::from_glyphs(&ink.glyphs);
    pieces.extend(strokes.take_root_signs());
    let grids = Grid::take_all(&mut strokes);
    pieces.extend(strokes.take_tall_signs());
    let inline_pictures = ink.pictures.iter().filter(|picture| (4.0..TALLEST_INLINE).contains(&picture.height()));
    let is_behind_text = |picture: &&Rect| ink.glyphs.iter().any(|glyph| picture.contains(glyph.ink.center()));
    let pictures = inline_pictures.take(200).filter(|picture| !is_behind_text(picture));
    pieces.extend(pictures.map(|&picture| Piece { doubt: Some(Doubt::Glyph), ..Piece::drawn(OBJECT, picture) }));

    let (mut pieces, rules) = formula::build(pieces, std::mem::take(&mut strokes.level));
    formula::settle(&mut pieces);
    strokes::suspect_near(&mut pieces, strokes.slanted.iter().map(strokes::bounds).chain(ink.curves.iter().copied()));

    let mut items = Vec::new();
    for grid in grids {
        items.extend(grid.fill(&mut pieces).map(Item::Table));
    }
    items.extend(lines::runs(pieces).into_iter().map(Item::Run));
    if items.len() > MOST_RUNS {
        return None;
    }
    Some(columns::split(items).into_iter().flat_map(|column| column_blocks(column, &rules)).collect())
}

fn column_blocks(items: Vec<Item>, rules: &[Rect]) -> Vec<Block> {
    let (mut runs, mut blocks) = (Vec::new(), Vec::new());
    for item in items {
        match item {
            Item::Run(run) => runs.push(run),
            Item::Table(table) => blocks.push(Block::Table(table)),
        }
    }
    let mut lines = lines::lines(runs, None);
    lines.retain_mut(Line::drop_equation_number);
    blocks.extend(aligned::blocks(lines, rules));
    let height = |block: &Block| if let Block::Line(line) = block { line.baseline } else { block.frame().center().y };
    blocks.sort_by(|a, b| height(a).total_cmp(&height(b)));
    blocks
}
