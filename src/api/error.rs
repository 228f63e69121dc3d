//! Why a job cannot be done.

use std::fmt;
use std::sync::Arc;

use super::data::Problem;
use crate::base::{Diagnostic, Lang, Refusal, Source};
use crate::terminal::{Screen, Style};

/// Why a file cannot be used. It displays as the command line shows it, with the lines at fault.
#[derive(Clone)]
pub struct Error {
    pub(super) source: Arc<Source>,
    pub(super) diagnostics: Vec<Diagnostic>,
    pub(super) lang: Lang,
    problems: Vec<Problem>,
}

impl Error {
    pub(super) fn new(refusal: Refusal, lang: Lang) -> Self {
        let Refusal { source, diagnostics } = refusal;
        Self { problems: Problem::all(&diagnostics, &source, lang), source, diagnostics, lang }
    }

    /// For a fault of the named file as a whole.
    pub(crate) fn whole(name: impl Into<String>, fault: Diagnostic, lang: Lang) -> Self {
        Self::new(Refusal::whole(name, fault), lang)
    }

    /// The name of the file that is at fault.
    pub fn file(&self) -> &str {
        &self.source.name
    }

    /// The faults, in the order of the file. There is at least one.
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }

    /// The same faults in another language.
    #[must_use]
    pub fn with_lang(self, lang: Lang) -> Self {
        Self::new(Refusal { source: self.source, diagnostics: self.diagnostics }, lang)
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Error").field("file", &self.file()).field("problems", &self.problems).finish()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut screen = Screen::new(Style { width: 80, colour: false, lang: self.lang });
        screen.diagnostics(&self.diagnostics, &self.source);
        f.write_str(screen.text.trim_end())
    }
}

impl std::error::Error for Error {}
