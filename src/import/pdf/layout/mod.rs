//! A page as lines and tables, in the order of reading.
//!
//! Ruled tables are found first ([`grid`]), as their rules are no fraction bars. Then formulas are built, the page is
//! cut into columns, and each column into lines. Lines whose gaps lie under each other are a table ([`aligned`]).

mod aligned;
mod columns;
mod figures;
mod grid;
mod lines;
mod rows;
mod strokes;

pub use lines::{Line, Phrase};

use hayro_font::kurbo::Rect;

use super::formula::{self, Piece};
use super::ink::Ink;
use crate::import::OBJECT;
use columns::Item;
use grid::Grid;
use strokes::Strokes;

/// Runs of text on one page. A page with more is a map or a drawing.
const MOST_RUNS: usize = 5000;
/// Pictures on one page that are looked at.
const MOST_PICTURES: usize = 200;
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

impl Table {
    pub fn width(&self) -> usize {
        self.rows.first().map_or(0, Vec::len)
    }
}

impl Block {
    pub fn frame(&self) -> Rect {
        match self {
            Self::Line(line) => line.frame,
            Self::Table(table) => table.frame,
        }
    }
}

/// A page whose running heads are still on it, and whose tables without rules are still lines.
#[derive(Default)]
pub struct Sheet {
    pub height: f64,
    /// In the order of reading.
    pub columns: Vec<Vec<Block>>,
    /// The horizontal rules that are part of no formula and no grid.
    pub rules: Vec<Rect>,
}

impl Sheet {
    pub fn into_blocks(self) -> Vec<Block> {
        self.columns.into_iter().flat_map(|column| finish_column(column, &self.rules)).collect()
    }
}

/// `None` if there is too much on the page.
pub fn sheet(ink: &Ink) -> Option<Sheet> {
    let mut strokes = Strokes::sort(&ink.lines);
    let mut pieces = formula::from_glyphs(&ink.glyphs);
    pieces.extend(strokes.take_root_signs());
    let grids = Grid::take_all(&mut strokes);
    pieces.extend(strokes.take_tall_signs());
    let (inline, large): (Vec<Rect>, Vec<Rect>) = pictures(ink).partition(|picture| picture.height() < TALLEST_INLINE);
    pieces.extend(inline.into_iter().map(|picture| Piece::drawn(OBJECT, picture)));

    let (mut pieces, rules) = formula::build(pieces, std::mem::take(&mut strokes.level));
    formula::settle(&mut pieces);
    strokes::suspect_near(&mut pieces, strokes.slanted.iter().map(strokes::bounds).chain(ink.curves.iter().copied()));

    if pieces.len() > MOST_RUNS && lines::runs(pieces.clone()).len() > MOST_RUNS {
        return None;
    }
    let mut items: Vec<Item> = large.into_iter().map(|frame| Item::Block(Block::Line(Line::picture(frame)))).collect();
    for grid in grids {
        items.extend(grid.fill(&mut pieces).map(|table| Item::Block(Block::Table(table))));
    }
    items.extend(lines::runs(pieces).into_iter().map(Item::Run));

    Some(Sheet { height: ink.page.height(), columns: columns::split(items).into_iter().map(column).collect(), rules })
}

/// The pictures that may show a formula: not specks, and not what lies behind the text.
fn pictures(ink: &Ink) -> impl Iterator<Item = Rect> {
    let is_behind_text = |picture: &Rect| ink.glyphs.iter().any(|glyph| picture.contains(glyph.ink.center()));
    let pictures = ink.pictures.iter().copied().filter(|picture| picture.size().min_side() > 3.0);
    pictures.take(MOST_PICTURES).filter(move |picture| !is_behind_text(picture))
}

fn column(items: Vec<Item>) -> Vec<Block> {
    let (mut runs, mut blocks) = (Vec::new(), Vec::new());
    for item in items {
        match item {
            Item::Run(run) => runs.push(run),
            Item::Block(block) => blocks.push(block),
        }
    }
    blocks.extend(lines::lines(runs).into_iter().map(Block::Line));
    blocks
}

fn finish_column(column: Vec<Block>, rules: &[Rect]) -> Vec<Block> {
    let (mut lines, mut blocks) = (Vec::new(), Vec::new());
    for block in column {
        match block {
            Block::Line(line) if !line.is_picture() => lines.push(line),
            block => blocks.push(block),
        }
    }
    let edge = lines.iter().map(|line| line.frame.x1).fold(f64::MIN, f64::max);
    lines.iter_mut().for_each(|line| line.room = edge - line.frame.x1);
    lines.retain_mut(Line::drop_equation_number);
    blocks.extend(aligned::blocks(lines, rules));
    let height = |block: &Block| if let Block::Line(line) = block { line.baseline } else { block.frame().center().y };
    blocks.sort_by(|a, b| height(a).total_cmp(&height(b)));
    blocks
}
