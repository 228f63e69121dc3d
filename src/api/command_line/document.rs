//! A scan as terminal text.

use super::{Style, diagnostics, draw};
use crate::api::Document;
use crate::base::{Diagnostic, Message, Source};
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

    /// What was not read, for the reader of [`Document::markdown`].
    pub(crate) fn warnings_text(&self, style: Style) -> String {
        diagnostics(style, &self.scan.warnings(), self.scan.source())
    }

    /// Why the document must not pass for clean; empty if all of it was read.
    pub(crate) fn unreadable_text(&self, style: Style) -> String {
        let warnings = if self.scan.is_unreadable() { self.scan.warnings() } else { Vec::new() };
        diagnostics(style, &warnings, self.scan.source())
    }
}

/// A row for each file, by its name. One that cannot be used has no tally.
pub fn scan_summary(style: Style, files: &[(String, Option<ScanTally>)]) -> String {
    draw(style, |screen| screen.scan_summary(files))
}

/// Names the files in a folder that are of no kind that is read. Unless `all`, only the first few.
pub fn passed_over(style: Style, folder: &str, files: &[String], all: bool) -> String {
    const NAMED: usize = 20;
    let (named, others) = files.split_at(if all { files.len() } else { files.len().min(NAMED) });
    let more = (!others.is_empty()).then(|| Message::new("scan-more").with("count", others.len()));
    let names = Message::List(named.iter().map(Message::from).chain(more).collect());
    let message = Message::new("scan-passed-over").with("count", files.len()).with("files", names);
    let warning = Diagnostic::warning("passed_over", message).help(Message::new("scan-passed-over-help"));
    diagnostics(style, &[warning], &Source::new(folder, ""))
}

/// A panic while a file is read ends as the refusal of that file. This keeps it from being printed as well.
pub fn silence_panics_of_readers() {
    let print = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if !crate::import::is_guarded() {
            print(panic);
        }
    }));
}
