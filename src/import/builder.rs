//! How a reader writes a [`Document`]: from start to end, a paragraph at a time.
//!
//! Whatever is said of a stretch of text takes its span: note [`Builder::at`], write, and ask [`Builder::since`].

use super::refusal::too_large;
use super::symbols::UNMAPPED;
use super::{Address, Dialect, Document, Doubt, Format, Object, Places, Stored, TEXT_BYTES, Table, Unread};
use crate::base::{Fallible, Source, Span};

/// Stands in the text for an object, or for a part of a formula, that cannot be read.
pub const OBJECT: char = '\u{fffc}';
/// A new line within a paragraph.
pub const LINE_BREAK: char = '\u{2028}';

/// Where type stands against its line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Script {
    #[default]
    Baseline,
    Raised,
    Lowered,
}

impl Script {
    /// As the XML formats name it.
    pub fn named(name: &str) -> Self {
        match name {
            "superscript" => Self::Raised,
            "subscript" => Self::Lowered,
            _ => Self::Baseline,
        }
    }

    /// As the binary formats number it.
    pub fn numbered(number: u8) -> Self {
        match number {
            1 => Self::Raised,
            2 => Self::Lowered,
            _ => Self::Baseline,
        }
    }
}

#[derive(Default)]
pub struct Builder {
    text: String,
    tables: Vec<Table>,
    unread: Vec<Unread>,
    places: Places,
    doubts: Vec<(Span, Doubt)>,
    stored: Vec<(Span, Stored)>,
    /// The last raised or lowered text, and where its closing brace ends.
    last_script: (Script, usize),
}

impl Builder {
    /// The place at which the next text will stand.
    pub fn at(&self) -> usize {
        self.text.len()
    }

    pub fn since(&self, start: usize) -> Span {
        Span::new(start, self.at())
    }

    /// What has been written from a place on.
    pub fn written(&self, start: usize) -> &str {
        &self.text[start..]
    }

    /// Running text. A line end in it becomes a space.
    pub fn text(&mut self, text: &str) {
        self.text.extend(text.chars().map(|c| if c == '\n' || c == '\r' { ' ' } else { c }));
    }

    /// Running text that may be raised or lowered. Neighbouring pieces are joined: `-` and `3` give `^{-3}`.
    pub fn script(&mut self, text: &str, script: Script) {
        if script == Script::Baseline || text.trim().is_empty() {
            return self.text(text);
        }
        if self.last_script == (script, self.at()) {
            self.text.pop();
        } else {
            self.text.push_str(if script == Script::Raised { "^{" } else { "_{" });
        }
        self.text(text);
        self.text.push('}');
        self.last_script = (script, self.at());
    }

    /// A formula in LaTeX, without its dollar signs.
    pub fn formula(&mut self, latex: &str) {
        if latex.trim().is_empty() {
            return;
        }
        self.text.push_str(if self.text.ends_with('$') { " $" } else { "$" });
        self.text(latex);
        self.text.push_str(if latex.ends_with('\\') { " $" } else { "$" });
    }

    /// A formula of an office file, which is exact but for unknown glyphs.
    pub fn equation(&mut self, latex: &str) {
        let start = self.at();
        // A typed 2 and the equation √3 are one product, which is not read as one.
        let is_factor = self.text.ends_with(|c: char| c.is_ascii_digit())
            && ["\\sqrt", "\\frac", "("].iter().any(|start| latex.starts_with(start));
        self.formula(latex);
        if is_factor {
            self.doubt(self.since(start), Doubt::Layout);
        }
        self.doubt_unmapped(start);
    }

    /// Marks what has been written from `start` on as doubtful, if it has an unknown glyph.
    pub fn doubt_unmapped(&mut self, start: usize) {
        if self.written(start).contains(UNMAPPED) {
            self.doubt(self.since(start), Doubt::Glyph);
        }
    }

    pub fn end_paragraph(&mut self) {
        self.text.push('\n');
    }

    /// Something that cannot be read stands here. For [`Object::Page`], call [`Builder::page`] first.
    pub fn object(&mut self, object: Object) {
        self.unread.push(Unread { object, span: self.since(self.at()) });
        self.text.push(OBJECT);
    }

    /// The span may have been misread. Spans may come in any order, and overlap.
    pub fn doubt(&mut self, span: Span, doubt: Doubt) {
        self.doubts.push((span, doubt));
    }

    /// What has been written from `start` on is a table. Each cell is the span of its paragraphs, with their ends.
    /// One that holds other tables only lays out the page, and is dropped.
    pub fn table(&mut self, start: usize, rows: Vec<Vec<Span>>) {
        if self.tables.last().is_none_or(|inner| inner.span.end as usize <= start) {
            self.tables.push(Table { span: self.since(start), rows });
        }
    }

    /// What follows is on this page, counted from 1. A page may begin within a paragraph.
    pub fn page(&mut self, number: usize) {
        self.places.pages.set(self.at(), number);
    }

    /// The paragraph that follows has an automatic number, such as `4.2` or `a)`, which is not in the text.
    pub fn label(&mut self, label: &str) {
        self.places.labels.set(self.at(), label.into());
    }

    /// What follows, such as the footnotes, belongs to no clause.
    pub fn end_clauses(&mut self) {
        self.places.body_end.get_or_insert(self.text.len());
    }

    /// What follows is on this sheet, and in no cell yet.
    pub fn sheet(&mut self, name: &str) {
        self.places.sheets.set(self.at(), name.into());
        self.places.cells.set(self.at(), None);
    }

    /// What follows is in this cell.
    pub fn cell(&mut self, address: Address) {
        self.places.cells.set(self.at(), Some(address));
    }

    /// What the cell that has been written from `start` on stores.
    pub fn stored(&mut self, start: usize, stored: Stored) {
        self.stored.push((self.since(start), stored));
    }

    /// Refuses a text that has outgrown its limit. Ask after each page or block.
    pub fn require_room(&self) -> Fallible<()> {
        if self.at() > TEXT_BYTES { Err(too_large("text", TEXT_BYTES >> 20)) } else { Ok(()) }
    }

    pub fn finish(self, name: &str, format: Format) -> Document {
        let Self { text, tables, unread, places, mut doubts, stored, .. } = self;
        doubts.sort_by_key(|doubt| doubt.0);
        let mut reach = 0;
        let with_reach = |(span, doubt): (Span, Doubt)| {
            reach = span.end.max(reach);
            (span, doubt, reach)
        };
        let doubts = doubts.into_iter().map(with_reach).collect();
        let source = Source::new(name, text);
        Document {
            source,
            format,
            dialect: Dialect::Word,
            tables,
            unread,
            places,
            doubts,
            stored,
            overtyped: Vec::new(),
        }
    }
}
