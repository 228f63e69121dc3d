//! A file of any supported kind as a [`Document`]: text, with its tables, its places and what in it cannot be read.
//!
//! Each format has its reader, and each reader but that of [`text`] writes with a [`Builder`]. Nothing here knows of
//! uncertainty.

mod binary;
mod builder;
mod clauses;
mod container;
mod document;
mod equation;
mod markdown;
mod package;
mod pdf;
mod places;
mod refusal;
mod symbols;
mod tables;
mod text;
mod unread;
mod word;
mod workbook;
mod xml;

use builder::{Builder, LINE_BREAK, OBJECT, Script};
use container::Container;
pub use document::{Dialect, Document, Doubt, Format, Stored, Table};
pub use places::{Address, Places};
pub use refusal::{guarded, is_guarded};
pub use unread::{Object, Unread};
pub use workbook::{Cell, Overtyped, Sheet, Value, Workbook};

use crate::base::Fallible;

/// Bytes in a file. A Word file is mostly pictures.
pub const FILE_BYTES: usize = 128 << 20;
/// Bytes of text.
const TEXT_BYTES: usize = 32 << 20;

/// Is told how many of how many pages, sheets or bytes have been read. Several threads may call it.
pub type Progress<'a> = &'a (dyn Fn(usize, usize) + Sync);

impl Document {
    /// The kind of the file is told by its content, and then by the ending of its name.
    pub fn read(name: &str, bytes: &[u8], progress: Progress) -> Fallible<Self> {
        let mut document = by_kind(name, bytes, progress)?;
        clauses::mark(&mut document);
        Ok(document)
    }
}

fn by_kind(name: &str, bytes: &[u8], progress: Progress) -> Fallible<Document> {
    let extension = name.rsplit_once('.').map(|(_, extension)| extension.to_lowercase()).unwrap_or_default();
    if pdf::is_one(&extension, bytes) {
        return pdf::read(name, bytes, progress);
    }
    refusal::by_signature(bytes)?;
    if !Container::is_one(bytes) {
        return text::read(name, &extension, bytes);
    }
    match Container::open(bytes)? {
        Container::Docx(package, main) => word::docx::read(name, package, &main, progress),
        Container::Doc(compound) => word::doc::read(name, compound, progress),
        sheets => workbook::document(name, Workbook::of(sheets, progress)?),
    }
}

/// Each line with its place, without its line end.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    text.split('\n').scan(0, |at, line| Some((std::mem::replace(at, *at + line.len() + 1), line)))
}
