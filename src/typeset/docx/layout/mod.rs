//! A user's Word file with placeholders, such as `{{customer.name}}`. All but the placeholders is kept as it is.

mod borrowed;
mod edits;
mod paragraphs;

use std::io::{Cursor, Read, Write};

use borrowed::Styles;
use paragraphs::Contents;
use zip::write::SimpleFileOptions;

use crate::base::{Diagnostic, Fallible, Message};
use crate::typeset::Document;

/// Bytes in a layout when it is unpacked.
const UNPACKED_BYTES: u64 = 64 << 20;
const STYLES: &str = "word/styles.xml";
const CONTENT_TYPES: &str = "[Content_Types].xml";

/// What a placeholder stands for.
pub enum Filling {
    /// It takes the look of the placeholder.
    Text(String),
    /// The row of a table that has the placeholder is repeated for each.
    Rows(Vec<String>),
    /// They take the place of the placeholder's paragraph.
    Blocks(Box<Document>),
}

#[derive(Debug)]
pub struct Layout {
    parts: Vec<Part>,
}

#[derive(Debug)]
struct Part {
    name: String,
    bytes: Vec<u8>,
    contents: Contents,
}

impl Part {
    /// Empty for a part that is no text.
    fn xml(&self) -> &str {
        std::str::from_utf8(&self.bytes).unwrap_or_default().trim_start_matches('\u{feff}')
    }
}

fn damaged(reason: impl ToString) -> Diagnostic {
    Diagnostic::error("layout", Message::new("layout-damaged").with("reason", reason.to_string()))
        .help(Message::new("layout-damaged-help"))
}

impl Layout {
    pub fn read(bytes: &[u8]) -> Fallible<Self> {
        let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let (mut parts, mut room) = (Vec::new(), UNPACKED_BYTES);
        for i in 0..archive.len() {
            let file = archive.by_index(i).map_err(damaged)?;
            let name = file.name().map_err(damaged)?.to_string();
            let mut part = Part { name, bytes: Vec::new(), contents: Contents::default() };
            let size = file.take(room + 1).read_to_end(&mut part.bytes).map_err(damaged)?;
            room = room.checked_sub(size as u64).ok_or_else(|| {
                Diagnostic::error(
                    "limit",
                    Message::new("layout-large").with("limit", (UNPACKED_BYTES >> 20).to_string()),
                )
            })?;
            let has_text = ["document", "header", "footer", "footnotes", "endnotes"].iter().any(|kind| {
                part.name.strip_prefix("word/").is_some_and(|name| name.starts_with(kind) && name.ends_with(".xml"))
            });
            if has_text {
                part.contents = paragraphs::read(part.xml())?;
            }
            parts.push(part);
        }
        if !parts.iter().any(|part| part.name.starts_with("word/document") && part.xml().contains("<w:body")) {
            return Err(damaged("word/document.xml"));
        }
        Ok(Self { parts })
    }

    /// Their names, each once.
    pub fn placeholders(&self) -> Vec<&str> {
        let paragraphs = self.parts.iter().flat_map(|part| &part.contents.paragraphs);
        let mut names: Vec<&str> = paragraphs.flat_map(|own| &own.placeholders).map(|own| own.name.as_str()).collect();
        names.sort_unstable();
        names.dedup();
        names
    }

    /// The whole file. The same layout and fillings always give the same bytes.
    pub fn fill(&self, lang: crate::base::Lang, filling: &dyn Fn(&str) -> Filling) -> Fallible<Vec<u8>> {
        let own_styles = self.parts.iter().find(|part| part.name == STYLES).map_or("", Part::xml);
        let styles = Styles::new(own_styles, &Document::new(lang, ""));
        let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
        let options = SimpleFileOptions::default().last_modified_time(zip::DateTime::default());
        for part in self.parts.iter().filter(|part| !part.name.ends_with('/')) {
            let changed = match part.name.as_str() {
                STYLES => Some(styles.added_to(part.xml())),
                // What is made from a .dotx is a document.
                CONTENT_TYPES => Some(part.xml().replace(".template.main+xml", ".document.main+xml")),
                _ if part.contents.paragraphs.is_empty() => None,
                _ => Some(edits::filled(part.xml(), &part.contents, &styles, filling)?),
            };
            archive.start_file(part.name.as_str(), options).map_err(damaged)?;
            archive.write_all(changed.as_ref().map_or(&part.bytes[..], String::as_bytes)).map_err(damaged)?;
        }
        Ok(archive.finish().map_err(damaged)?.into_inner())
    }
}
