//! Finds the wrong arithmetic in a document, with no specification.
//!
//! [`crate::import`] turns a file into text, [`notation`] finds the equations and lists in it, and [`check`] judges them.
//! Throughout, what may have been misread can confirm a step but never fault one: the step is skipped instead.

mod check;
mod finding;
mod gaps;
#[cfg(test)]
mod mutations;
mod notation;
pub mod outline;
mod overtyped;
mod places;

pub use crate::import::FILE_BYTES;
pub use finding::{Basis, Caution, Figure, Reason, Skipped};

use crate::audit::Verdict;
use crate::base::{Fallible, Source};
use crate::import::{Document, Progress, guarded};

/// What came of one document.
pub struct Scan {
    pub document: Document,
    /// In the order of the document.
    pub figures: Vec<Figure>,
    /// In the order of the document.
    pub skipped: Vec<Skipped>,
}

impl Scan {
    pub fn new(name: &str, bytes: &[u8], progress: Progress) -> Fallible<Self> {
        guarded(|| Document::read(name, bytes, progress).map(Self::of))
    }

    fn of(document: Document) -> Self {
        let (mut figures, mut skipped) = check::document(&document);
        withdraw_doubtful(&document, &mut figures, &mut skipped);
        figures.sort_by_key(|figure| figure.span);
        overtyped::judge(&document, &mut figures);
        gaps::skip(&document, !figures.is_empty(), &mut skipped);
        skipped.sort_by_key(|skipped| skipped.span);
        Self { document, figures, skipped }
    }

    /// The text as it was read. Of any but a text file, it has one paragraph a line.
    pub fn source(&self) -> &Source {
        &self.document.source
    }

    pub fn errors(&self) -> impl Iterator<Item = &Figure> {
        self.figures.iter().filter(|figure| figure.verdict == Verdict::Error)
    }
}

/// An error whose figure or grounds may have been misread becomes a skipped step.
fn withdraw_doubtful(document: &Document, figures: &mut Vec<Figure>, skipped: &mut Vec<Skipped>) {
    figures.retain(|figure| {
        let doubt = document.doubt(figure.span).or_else(|| document.doubt(figure.grounds));
        let doubt = doubt.filter(|_| figure.verdict == Verdict::Error);
        skipped.extend(doubt.map(|doubt| Skipped { span: figure.span, reason: Reason::Misread(doubt) }));
        doubt.is_none()
    });
}
