//! A file of any supported kind as a [`Document`]: text, with its tables, its places and what in it cannot be read.

#![allow(dead_code, unused_imports)]

mod builder;
mod document;
mod docx;
mod omml;
mod pdf;
mod places;
mod refusal;
mod symbols;
mod tables;
mod unread;
mod xml;

use builder::{Builder, LINE_BREAK, OBJECT, Script};
pub use document::{Dialect, Document, Doubt, Format, Stored, Table};
pub use places::{Address, Places};
pub use unread::{Object, Unread};

use crate::base::{Fallible, Source, decode, limits};

/// Bytes in a file. A Word file is mostly pictures.
pub const FILE_BYTES: usize = 128 << 20;
/// Bytes of text.
const TEXT_BYTES: usize = 32 << 20;

/// Is told how many of how many pages, sheets or bytes have been read. Several threads may call it.
pub type Progress<'a> = &'a (dyn Fn(usize, usize) + Sync);

impl Document {
    /// The kind of the file is told by its content, and then by the ending of its name.
    pub fn read(name: &str, bytes: &[u8], progress: Progress) -> Fallible<Self> {
        let extension = name.rsplit_once('.').map(|(_, extension)| extension.to_lowercase()).unwrap_or_default();
        if pdf::is_one(&extension, bytes) {
            return pdf::read(name, bytes, progress);
        }
        refusal::by_signature(bytes)?;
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
        Ok(Self { source, dialect, tables, unread, ..Builder::default().finish(name, Format::Text) })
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
