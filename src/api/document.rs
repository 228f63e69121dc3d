//! A document that has no specification.

use std::fmt;

use super::Error;
use super::data::scan::Scan;
use crate::base::{Lang, limits};
use crate::scan;

/// A document that has been read, and whose worked steps have been checked.
pub struct Document {
    pub(super) scan: scan::Scan,
    pub(super) lang: Lang,
}

impl Document {
    /// Reads a document. Its contents tell its format; only where they do not, `name` does.
    ///
    /// # Errors
    ///
    /// If the file cannot be read. The error is in English until [`Error::with_lang`] changes it.
    pub fn read(name: &str, contents: impl AsRef<[u8]>) -> Result<Self, Error> {
        Self::read_with_progress(name, contents.as_ref(), &|_, _| {})
    }

    /// As [`Self::read`]. During long work, `progress` is told how many parts of how many are done, such as pages.
    ///
    /// # Errors
    ///
    /// If the file cannot be read.
    pub fn read_with_progress(
        name: &str,
        bytes: &[u8],
        progress: &(dyn Fn(usize, usize) + Sync),
    ) -> Result<Self, Error> {
        let lang = Lang::default();
        let scan =
            limits::require_size(bytes.len(), scan::FILE_BYTES).and_then(|()| scan::Scan::new(name, bytes, progress));
        Ok(Self { scan: scan.map_err(|fault| Error::whole(name, fault, lang))?, lang })
    }

    /// Sets the language of findings. The default is English.
    #[must_use]
    pub fn with_lang(self, lang: Lang) -> Self {
        Self { lang, ..self }
    }

    /// The verdict on every step that could be checked, and the steps that could not.
    pub fn scan(&self) -> Scan {
        Scan::new(&self.scan, self.lang)
    }

    /// The whole document as it was read, in Markdown with LaTeX. A text file is given back as it is.
    pub fn markdown(&self) -> String {
        self.scan.document.markdown(self.lang)
    }
}

impl fmt::Debug for Document {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Document").field("name", &self.scan.source().name).finish_non_exhaustive()
    }
}
