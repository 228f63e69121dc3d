//! The one model that every reader gives: text, with its tables, its places and what in it is doubtful.
//!
//! The text has one paragraph a line and its formulas in LaTeX, as in `so $u=\frac{0.5}{\sqrt{3}}=0.29$ mm`.
//! Everything else is a span of that text.

use super::{Overtyped, Places, Unread};
use crate::base::{Source, Span};

/// The kind of file that a document came from. It decides what a place is called.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// Places are lines.
    Text,
    /// Places are paragraphs.
    Word,
    /// Places are pages.
    Pdf,
    /// Places are cells.
    Workbook,
}

/// The markup that the text has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// Plain text is read as this too.
    Markdown,
    Tex,
    /// One paragraph a line, with equations and raised type in LaTeX: what a [`Builder`](super::Builder) writes.
    Word,
}

#[derive(Clone, Debug, Default)]
pub struct Table {
    pub span: Span,
    /// A merged cell is followed by empty ones.
    pub rows: Vec<Vec<Span>>,
}

/// Why a stretch of text may differ from what the page shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// A glyph whose character is unknown or guessed.
    Glyph,
    /// The order or the nesting of its parts is guessed.
    Layout,
    /// It is the text layer of a scan.
    Ocr,
    /// A cell shows a whole number, and stores decimals.
    Rounded,
}

/// What a cell of a workbook stores. The text has what it shows.
#[derive(Clone, Debug, PartialEq)]
pub struct Stored {
    /// The cell's number with all its digits, if it holds one.
    pub value: Option<f64>,
    /// Without its `=`. `None` for a typed cell.
    pub formula: Option<Box<str>>,
}

pub struct Document {
    pub source: Source,
    pub format: Format,
    pub dialect: Dialect,
    /// In order, and not within each other.
    pub tables: Vec<Table>,
    /// In order.
    pub unread: Vec<Unread>,
    pub places: Places,
    /// In order of their starts. Each comes with the furthest end of any so far.
    pub(super) doubts: Vec<(Span, Doubt, u32)>,
    /// The cells of a workbook that hold a number or a formula, in order.
    pub stored: Vec<(Span, Stored)>,
    /// The numbers that were typed among a workbook's formulas, in order.
    pub overtyped: Vec<(Span, Overtyped)>,
}

impl Document {
    /// Why some part of a span may have been misread. Such text can confirm a step, and never fault one.
    pub fn doubt(&self, span: Span) -> Option<Doubt> {
        let first = self.doubts.partition_point(|&(_, _, reach)| reach <= span.start);
        self.doubts.get(first).filter(|(doubtful, ..)| doubtful.start < span.end).map(|&(_, doubt, _)| doubt)
    }

    /// What the workbook stores for the cell in which a span starts.
    pub fn stored_at(&self, span: Span) -> Option<&Stored> {
        let index = self.stored.partition_point(|(cell, _)| cell.end <= span.start);
        self.stored.get(index).filter(|(cell, _)| cell.start <= span.start).map(|(_, stored)| stored)
    }
}
