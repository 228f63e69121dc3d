//! Word files and workbooks.
//!
//! The binary files in `tests/office` were saved by LibreOffice from the flat XML beside them, as in
//! `soffice --headless --convert-to doc report.fodt`.

mod doc;
mod docx;
mod files;
mod mathtype;
mod workbook;

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::{entries, errors, scan};
use crate::support::{piped, root};

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(root().join("tests/office").join(name)).unwrap()
}

/// The lines of `scan --text` that are not empty.
fn read(file: impl AsRef<[u8]>) -> Vec<String> {
    piped(&["scan", "--text", "-"], file).out.lines().filter(|line| !line.is_empty()).map(String::from).collect()
}

fn zipped(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(content).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn compound(streams: &[(&str, &[u8])]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    for (name, content) in streams {
        file.create_stream(name).unwrap().write_all(content).unwrap();
    }
    file.into_inner().into_inner()
}

fn docx(body: &str) -> Vec<u8> {
    zipped(&[("word/document.xml", format!("<w:document><w:body>{body}</w:body></w:document>").as_bytes())])
}

fn tag(name: &str, inner: &[&str]) -> String {
    format!("<{name}>{}</{name}>", inner.concat())
}

fn text(text: &str) -> String {
    format!("<w:r><w:t>{text}</w:t></w:r>")
}

fn styled(setting: &str, text: &str) -> String {
    format!("<w:r><w:rPr>{setting}</w:rPr><w:t>{text}</w:t></w:r>")
}

fn math(text: &str) -> String {
    format!("<m:r><m:t>{text}</m:t></m:r>")
}
