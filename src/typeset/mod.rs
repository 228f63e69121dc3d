//! One model of a document, and its renderers to Word, HTML and Markdown. Reports, errata, certificates and records
//! are all built as a [`Document`].
//!
//! ```text
//! let format = Format::of(path)?;                      // by extension; a diagnostic for an unknown one
//! let mut document = Document::new(lang, "Calibration certificate");
//! document.header.left = Slot::Text("No. 0042".into());
//! document.header.right = Slot::PageNumber;            // "Page 1 of 3", "第 1 页 共 3 页"
//! document.push(Block::Space(4));
//! document.paragraph(Style::Cover, "Calibration certificate");
//! document.push(Block::PageBreak);
//! document.heading(1, "Results");
//! let mut table = Table::new(vec![Column::left(), Column::right()]);
//! table.header.push(vec!["Point".into(), Math::variable("U").over_unit(&unit).into()]);
//! table.rows.push(vec!["25 °C".into(), "0.25".into()]);
//! document.push(table);
//! let bytes = format.render(&document);
//! ```
//!
//! Every string is plain text: the renderers escape it. `\n` in text breaks the line. The page is A4.

mod docx;
mod drawing;
mod formula;
mod html;
mod latex;
mod line;
mod markdown;
mod math;
mod mathml;
mod svg;
mod symbol;
mod table;
#[cfg(test)]
mod tests;

use std::borrow::Cow;
use std::path::Path;

pub use docx::layout::{Filling, Layout};
pub use drawing::{Colour, Drawing, Shape};
pub use line::{Inline, Line};
pub use math::{Equation, Math};
pub use table::{Align, Cell, Column, Rules, Table};

use crate::base::{Diagnostic, Fallible, Lang, Message};

/// The width of the text on the page, in points: A4 less margins of 25 mm.
pub const TEXT_WIDTH: f64 = 453.5;

#[derive(Clone, Debug)]
pub struct Document {
    pub lang: Lang,
    /// For the file's properties and the browser's tab. To print it, add a [`Style::Title`] paragraph.
    pub title: String,
    /// At the top of every page, the first included. Markdown has no pages, and leaves it out.
    pub header: Running,
    /// As the header, at the foot.
    pub footer: Running,
    /// Stands before the number of every section, equation, table and figure: `C.` gives `C.1`.
    pub prefix: String,
    /// Of the text in a Word file, in points.
    width: f64,
    /// Whether the paragraph after it, in the Word file that it is put into, must stay on its last page.
    keeps_next: bool,
    blocks: Vec<Block>,
    sections: [usize; 5],
    counts: [usize; 3],
}

/// A running header or footer.
#[derive(Clone, Debug, Default)]
pub struct Running {
    pub left: Slot,
    pub centre: Slot,
    pub right: Slot,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Slot {
    #[default]
    Empty,
    Text(String),
    /// "Page x of y", in the document's language.
    PageNumber,
}

#[derive(Clone, Debug)]
pub enum Block {
    /// Made by [`Document::heading`] and [`Document::section`].
    Heading(Heading),
    Paragraph(Style, Line),
    /// Made by [`Document::equation`].
    Equation(Equation, Label),
    /// Bulleted.
    List(Vec<Line>),
    Table(Table),
    /// Made by [`Document::figure`].
    Figure(Drawing, Caption),
    /// That many empty lines, as on a cover page.
    Space(u8),
    /// What follows starts a page.
    PageBreak,
}

#[derive(Clone, Debug)]
pub struct Heading {
    /// From 1 to 5.
    level: usize,
    number: Option<String>,
    text: Line,
    anchor: Option<usize>,
}

/// The look of a paragraph. Each is a named style in Word and a class in HTML.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// Running text: in Chinese its first line is indented.
    Body,
    /// As `Body`, and kept on the page of what it introduces.
    Lead,
    /// Flush left, and kept with the items that follow it: "where".
    Where,
    /// Flush left.
    Plain,
    /// Indented and set close, as the explanation of a symbol.
    Item,
    /// Small print.
    Note,
    Centred,
    /// Centred and bold, at the head of the first page.
    Title,
    /// Centred, a little larger than the text.
    Subtitle,
    /// Centred and very large, for a cover page.
    Cover,
    /// Centred, and kept on the page of what it ends.
    End,
}

/// What is numbered apart from sections.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Series {
    Equation,
    Table,
    Figure,
}

/// The number of an equation, table or figure. In a [`Line`] it is a cross-reference: "(3)", "Table 2", "图 1".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label {
    series: Series,
    number: usize,
}

#[derive(Clone, Debug)]
pub struct Caption {
    /// From [`Document::label`]; `None` for a caption without a number.
    pub label: Option<Label>,
    pub text: Line,
}

impl Document {
    /// An empty document, with no header or footer.
    pub fn new(lang: Lang, title: impl Into<String>) -> Self {
        let (header, footer, prefix, blocks, sections, counts) = Default::default();
        Self {
            lang,
            title: title.into(),
            header,
            footer,
            prefix,
            width: TEXT_WIDTH,
            keeps_next: false,
            blocks,
            sections,
            counts,
        }
    }

    pub fn push(&mut self, block: impl Into<Block>) {
        self.blocks.push(block.into());
    }

    pub fn paragraph(&mut self, style: Style, text: impl Into<Line>) {
        self.push(Block::Paragraph(style, text.into()));
    }

    /// A heading of level 1 to 5 that has no number, or has its own in its text.
    pub fn heading(&mut self, level: usize, text: impl Into<Line>) {
        self.push(Block::Heading(Heading { level: level.clamp(1, 5), number: None, text: text.into(), anchor: None }));
    }

    /// A heading of level 1 to 5 with the next number of its level: 1, 1.1, 1.1.1.
    pub fn section(&mut self, level: usize, text: impl Into<Line>) {
        let level = level.clamp(1, 5);
        self.sections[level - 1] += 1;
        self.sections[level..].fill(0);
        let numbers: Vec<String> = self.sections[..level].iter().map(usize::to_string).collect();
        let number = Some(format!("{}{}", self.prefix, numbers.join(".")));
        self.push(Block::Heading(Heading { level, number, text: text.into(), anchor: None }));
    }

    /// Makes the heading just added the target of every [`Inline::Link`] with this number.
    pub fn anchor(&mut self, anchor: usize) {
        if let Some(Block::Heading(heading)) = self.blocks.last_mut() {
            heading.anchor = Some(anchor);
        }
    }

    /// Takes the next number of a series. Use labels in the order in which they were taken.
    pub fn label(&mut self, series: Series) -> Label {
        self.counts[series as usize] += 1;
        Label { series, number: self.counts[series as usize] }
    }

    /// A displayed equation, with the next number.
    pub fn equation(&mut self, equation: Equation) -> Label {
        let label = self.label(Series::Equation);
        self.push(Block::Equation(equation, label));
        label
    }

    /// A figure with the next number, and its caption below it.
    pub fn figure(&mut self, drawing: Drawing, caption: impl Into<Line>) {
        let label = Some(self.label(Series::Figure));
        self.push(Block::Figure(drawing, Caption { label, text: caption.into() }));
    }

    /// What stands before and after the count in a label: `Table C.` and nothing, or `(` and `)`.
    fn around(&self, label: Label) -> (String, &'static str) {
        match label.series {
            Series::Equation => (format!("({}", self.prefix), ")"),
            Series::Table => (format!("{}\u{a0}{}", self.lang.say("document-table"), self.prefix), ""),
            Series::Figure => (format!("{}\u{a0}{}", self.lang.say("document-figure"), self.prefix), ""),
        }
    }

    fn cite(&self, label: Label) -> String {
        let (before, after) = self.around(label);
        format!("{before}{}{after}", label.number)
    }

    /// The words before, between and after the two numbers of "Page x of y".
    fn page_words(&self) -> [String; 3] {
        let text = Message::new("document-page").with("page", "\0").with("pages", "\0").render(self.lang);
        let mut words = text.split('\0').map(str::to_owned);
        std::array::from_fn(|_| words.next().unwrap_or_default())
    }

    fn language_tag(&self) -> &'static str {
        if self.lang == Lang::Zh { "zh-CN" } else { "en-GB" }
    }
}

impl Running {
    fn slots(&self) -> [&Slot; 3] {
        [&self.left, &self.centre, &self.right]
    }
}

impl From<Table> for Block {
    fn from(table: Table) -> Self {
        Self::Table(table)
    }
}

/// A kind of file that a document can be written as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// `.docx`, with equations that Word can edit.
    Word,
    /// One page that needs no other file.
    Html,
    /// With formulas in LaTeX.
    Markdown,
}

impl Format {
    /// The format that a file's extension asks for.
    pub(crate) fn of(path: &Path) -> Fallible<Self> {
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let (message, help) = match extension.as_str() {
            "docx" => return Ok(Self::Word),
            "html" | "htm" => return Ok(Self::Html),
            "md" | "markdown" => return Ok(Self::Markdown),
            "" => ("this name has no extension to choose the format by".to_owned(), ""),
            "pdf" => ("a document cannot be written as .pdf".to_owned(), "; Word or a browser prints it to PDF"),
            other => (format!("a document cannot be written as .{other}"), ""),
        };
        Err(Diagnostic::error("format", message).help(format!("end the name in .docx, .html or .md{help}")))
    }

    /// The whole file. The same document always gives the same bytes.
    pub(crate) fn render(self, document: &Document) -> Vec<u8> {
        match self {
            Self::Word => docx::render(document),
            Self::Html => html::render(document).into_bytes(),
            Self::Markdown => markdown::render(document).into_bytes(),
        }
    }
}

/// Without the characters that XML forbids, or that would control a terminal or the direction of writing.
fn printable(text: &str) -> Cow<'_, str> {
    let is_barred = |c: char| {
        c.is_control() && c != '\n'
            || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
    };
    if !text.contains(is_barred) {
        return text.into();
    }
    text.replace("\r\n", "\n").replace(['\t', '\r'], " ").replace(is_barred, "\u{fffd}").into()
}

/// Text for an element or attribute of XML or HTML.
fn escape(text: &str) -> Cow<'_, str> {
    quick_xml::escape::escape(printable(text))
}

/// Appends formatted text to a `String`.
macro_rules! put {
    ($out:expr, $($format:tt)*) => {{
        // Writing to a `String` cannot fail.
        let _ = std::fmt::Write::write_fmt(&mut $out, format_args!($($format)*));
    }};
}
use put;
