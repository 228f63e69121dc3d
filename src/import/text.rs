//! A text file: plain, Markdown or TeX.

use super::refusal::{Damage, damaged, unsupported};
use super::{Builder, Dialect, Document, Format, TEXT_BYTES, tables, unread};
use crate::base::{Fallible, Source, decode, limits};

pub fn read(name: &str, extension: &str, bytes: &[u8]) -> Fallible<Document> {
    // Instruments and web pages export text and HTML under the names of the binary formats, but not of the others.
    let is_binary_name = matches!(extension, "doc" | "wps" | "xls" | "et");
    if matches!(extension, "docx" | "docm" | "xlsx" | "xlsm" | "ods" | "pdf" | "rtf") {
        return Err(damaged(Damage::Name));
    }
    let is_utf16 = bytes.starts_with(b"\xff\xfe") || bytes.starts_with(b"\xfe\xff");
    if is_binary_name && !is_utf16 && bytes.iter().any(|&byte| byte < b'\t') {
        return Err(damaged(Damage::Name));
    }
    limits::require_size(bytes.len(), TEXT_BYTES)?;
    let text = decode(bytes).map_err(|error| if is_binary_name { damaged(Damage::Name) } else { error })?;
    if is_binary_name && (text.starts_with("<?xml") || text.starts_with("MIME-Version")) {
        return Err(unsupported("web"));
    }
    let source = Source::new(name, text);
    let dialect = match extension {
        "tex" | "ltx" | "latex" => Dialect::Tex,
        "md" | "markdown" => Dialect::Markdown,
        _ if looks_like_tex(&source.text) => Dialect::Tex,
        _ => Dialect::Markdown,
    };
    let (tables, unread) = (tables::find(&source.text, dialect), unread::find(&source.text, dialect));
    Ok(Document { source, dialect, tables, unread, ..Builder::default().finish(name, Format::Text) })
}

fn looks_like_tex(text: &str) -> bool {
    let starts_line = |start: &str| text.lines().any(|line| line.starts_with(start));
    starts_line("\\documentclass") || starts_line("\\begin{document}") || starts_line("% ") && text.contains("\\%")
}
