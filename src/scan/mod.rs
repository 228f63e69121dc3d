//! Finds the wrong arithmetic in a document, with no specification.
//!
//! [`crate::import`] turns a file into text, [`notation`] finds the equations and lists in it, and [`check`] judges them.
//! Throughout, what may have been misread can confirm a step but never fault one: the step is skipped instead.

mod check;
mod finding;
#[cfg(test)]
mod mutations;
mod notation;
mod places;

pub use crate::import::{FILE_BYTES, Object};
pub use finding::{Basis, Figure, Reason, Skipped};

use crate::audit::Verdict;
use crate::base::{Fallible, Source};
use crate::import::{Dialect, Document, Progress, Table, Unread};

/// What came of one document.
pub struct Scan {
    /// Of a Word file, one paragraph a line.
    pub source: Source,
    /// Its lines are paragraphs.
    pub is_word: bool,
    /// In the order of the document.
    pub figures: Vec<Figure>,
    /// In the order of the document.
    pub skipped: Vec<Skipped>,
    pub unread: Vec<Unread>,
    tables: Vec<Table>,
}

impl Scan {
    pub fn new(name: &str, bytes: &[u8]) -> Fallible<Self> {
        Self::with_progress(name, bytes, &|_, _| {})
    }

    pub fn with_progress(name: &str, bytes: &[u8], progress: Progress) -> Fallible<Self> {
        let document = Document::read(name, bytes, progress)?;
        let (mut figures, mut skipped) = check::document(&document);
        withdraw_doubtful(&document, &mut figures, &mut skipped);
        // Each equation object is a skipped step. So is a picture in an equation, or where there is nothing else.
        let is_object =
            |reason: &Reason| matches!(reason, Reason::Unknown(span) if document.source.slice(*span) == "\u{fffc}");
        skipped.iter_mut().filter(|step| is_object(&step.reason)).for_each(|step| step.reason = Reason::Picture);
        let counts = |unread: &&Unread| unread.object != Object::Picture || figures.is_empty();
        let reason = |unread: &Unread| if unread.object == Object::Picture { Reason::Picture } else { Reason::Object };
        if document.unread.iter().any(|unread| counts(&unread)) {
            skipped.retain(|step| step.reason != Reason::Picture);
        }
        skipped.extend(
            document.unread.iter().filter(counts).map(|unread| Skipped { span: unread.span, reason: reason(unread) }),
        );
        figures.sort_by_key(|figure| figure.span);
        skipped.sort_by_key(|skipped| skipped.span);
        let Document { source, dialect, unread, tables, .. } = document;
        Ok(Self { source, is_word: dialect == Dialect::Word, figures, skipped, unread, tables })
    }

    pub fn errors(&self) -> impl Iterator<Item = &Figure> {
        self.figures.iter().filter(|figure| figure.verdict == Verdict::Error)
    }

    /// Whether its equations, or what may be its equations, are out of reach. It is then never called clean.
    pub fn is_unreadable(&self) -> bool {
        self.unread.iter().any(|unread| unread.object != Object::Picture || self.figures.is_empty())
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
