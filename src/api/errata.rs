//! The errata of audited specifications or scanned documents.

use super::{Document, Error, Format, Specification};
use crate::audit;
use crate::base::Lang;
use crate::report::errata::{self, Check};

/// What one file adds to the [`errata`]. It owns its words, so the file itself need not be kept.
#[derive(Clone, Debug)]
pub struct Findings {
    words: errata::Findings,
    /// `None` for a file that cannot be used.
    check: Option<Check>,
    lang: Lang,
}

impl Findings {
    pub(super) fn of_audit(audit: &audit::Audit, lang: Lang) -> Self {
        Self { words: errata::Findings::of_audit(audit, lang), check: Some(Check::Audit), lang }
    }

    pub(crate) fn is_usable(&self) -> bool {
        self.words.is_usable()
    }
}

impl Specification {
    /// What the audit finds, for the [`errata`].
    pub fn findings(&self) -> Findings {
        Findings::of_audit(&audit::Audit::new(&self.evaluation), self.lang)
    }
}

impl Document {
    /// What the scan finds, for the [`errata`].
    pub fn findings(&self) -> Findings {
        Findings { words: errata::Findings::of_scan(&self.scan, self.lang), check: Some(Check::Scan), lang: self.lang }
    }
}

impl Error {
    /// Why the file could not be checked, so that the [`errata`] do not pass over it.
    pub fn findings(&self) -> Findings {
        let words = errata::Findings::refused(&self.diagnostics, &self.source, self.lang);
        Findings { words, check: None, lang: self.lang }
    }
}

/// Writes the errata that a reviewer sends. Several files start with an index.
///
/// The files should be all specifications or all documents, in one language: the headings follow the first.
pub fn errata(files: impl IntoIterator<Item = Findings>, format: Format) -> Vec<u8> {
    let files: Vec<Findings> = files.into_iter().collect();
    let check = files.iter().find_map(|file| file.check).unwrap_or(Check::Scan);
    let lang = files.first().map(|file| file.lang).unwrap_or_default();
    format.render(&errata::write(check, files.into_iter().map(|file| file.words).collect(), lang))
}
