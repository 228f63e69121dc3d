//! A file of any supported kind as text, with its tables and with what in it cannot be read.

mod docx;
mod omml;
mod refusal;
mod tables;
mod unread;
mod xml;

pub use unread::{Object, Unread};

use crate::base::{Fallible, Source, Span, decode, limits};

/// Bytes in a file. A Word file is mostly pictures.
pub const FILE_BYTES: usize = 128 << 20;
/// Bytes of text.
const TEXT_BYTES: usize = 32 << 20;

/// The markup that the text has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// Plain text is read as this too.
    Markdown,
    Tex,
    /// One paragraph a line, with equations and raised type in LaTeX.
    Word,
}

#[derive(Clone, Debug, Default)]
pub struct Table {
    pub span: Span,
    /// A merged cell is followed by empty ones.
    pub rows: Vec<Vec<Span>>,
}

pub struct Document {
    pub source: Source,
    pub dialect: Dialect,
    /// In order, and not within each other.
    pub tables: Vec<Table>,
    /// In order.
    pub unread: Vec<Unread>,
}

impl Document {
    /// The kind of the file is told by its content, and then by the ending of its name.
    pub fn read(name: &str, bytes: &[u8]) -> Fallible<Self> {
        refusal::by_signature(bytes)?;
        let extension = name.rsplit_once('.').map(|(_, extension)| extension.to_lowercase()).unwrap_or_default();
        if bytes.starts_with(b"PK\x03\x04") || extension == "docx" {
            return docx::read(name, bytes);
        }
        refusal::by_extension(&extension)?;
        limits::require_size(bytes.len(), TEXT_BYTES)?;
        let source = Source::new(name, decode(bytes)?);
        let dialect = match &*extension {
            "tex" | "ltx" | "latex" => Dialect::Tex,
            "md" | "markdown" => Dialect::Markdown,
            _ if looks_like_tex(&source.text) => Dialect::Tex,
            _ => Dialect::Markdown,
        };
        let (tables, unread) = (tables::find(&source.text, dialect), unread::find(&source.text, dialect));
        Ok(Self { source, dialect, tables, unread })
    }
}

fn looks_like_tex(text: &str) -> bool {
    let starts_line = |start: &str| text.lines().any(|line| line.starts_with(start));
    starts_line("\\documentclass") || starts_line("\\begin{document}") || starts_line("% ") && text.contains("\\%")
}

/// Each line with its place, without its line end.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    text.split('\n').scan(0, |at, line| Some((std::mem::replace(at, *at + line.len() + 1), line)))
}
