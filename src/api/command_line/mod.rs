//! What the command line needs beside the library's interface: each job's outcome as terminal text, SARIF and CSV,
//! and a way to word faults of its own.

mod audit;
mod calibration;
mod document;
mod specification;

pub use audit::{SarifResults, Tally, audit_summary, sarif_log};
pub use document::{ScanTally, passed_over, scan_summary, silence_panics_of_readers};

pub use super::csv::header as csv_header;
pub use super::data::json_line;
use super::{Error, Format};
use crate::base::Source;
pub use crate::base::limits::FILE_BYTES;
pub use crate::base::{Diagnostic, Fallible, Message};
pub use crate::scan::FILE_BYTES as DOCUMENT_BYTES;
use crate::terminal::Screen;
pub use crate::terminal::Style;

/// How standard output and standard error are drawn.
#[derive(Clone, Copy, Debug)]
pub struct Styles {
    pub out: Style,
    pub err: Style,
}

/// Text for standard output and for standard error.
#[derive(Debug, Default)]
pub struct Printout {
    pub out: String,
    pub err: String,
}

impl Printout {
    pub fn out(out: String) -> Self {
        Self { out, err: String::new() }
    }
}

impl Error {
    pub(crate) fn text(&self, style: Style) -> String {
        diagnostics(style, &self.diagnostics, &self.source)
    }
}

/// The format that a file's extension asks for.
pub fn format_of(path: &std::path::Path) -> Fallible<Format> {
    Format::of(path)
}

fn draw(style: Style, draw: impl FnOnce(&mut Screen)) -> String {
    let mut screen = Screen::new(style);
    draw(&mut screen);
    screen.text
}

fn diagnostics(style: Style, diagnostics: &[Diagnostic], source: &Source) -> String {
    draw(style, |screen| screen.diagnostics(diagnostics, source))
}
