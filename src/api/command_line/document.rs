//! A scan as terminal text.

use super::{Style, diagnostics, draw};
use crate::api::Document;
pub use crate::terminal::ScanTally;

impl Document {
    pub(crate) fn has_errors(&self) -> bool {
        self.scan.errors().next().is_some()
    }

    pub(crate) fn tally(&self) -> ScanTally {
        ScanTally::of(&self.scan)
    }

    /// With `all`, every checked and every skipped step is listed, not only the errors.
    pub(crate) fn scan_text(&self, style: Style, all: bool) -> String {
        draw(style, |screen| screen.scan(&self.scan, all))
    }

    /// Why the document must not pass for clean; empty if all of it was read.
    pub(crate) fn unreadable_text(&self, style: Style) -> String {
        let warnings = if self.scan.is_unreadable() { self.scan.warnings() } else { Vec::new() };
        diagnostics(style, &warnings, &self.scan.source)
    }
}

/// A row for each file, by its name. One that cannot be used has no tally.
pub fn scan_summary(style: Style, files: &[(String, Option<ScanTally>)]) -> String {
    draw(style, |screen| screen.scan_summary(files))
}
