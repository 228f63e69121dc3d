//! The library's entry points.

pub mod csv;
pub mod data;
pub mod sarif;

use std::fmt;
use std::sync::Arc;

use crate::api::data::{Audit, Evaluation, Problem};
use crate::base::{Diagnostic, Lang, Source, decode, limits};
use crate::terminal::{Screen, Style};
use crate::{audit, gum};

/// A specification that has been read and found usable.
#[derive(Clone)]
pub struct Specification {
    evaluation: gum::Evaluation,
    lang: Lang,
}

impl Specification {
    /// Reads the contents of a YAML file, in UTF-8, UTF-16 or GB18030. `name` stands for the file in messages.
    ///
    /// # Errors
    ///
    /// If the specification cannot be used. The error holds all the faults that were found.
    pub fn parse(name: &str, contents: impl AsRef<[u8]>) -> Result<Self, Error> {
        let contents = contents.as_ref();
        let text = limits::require_size(contents.len(), limits::FILE_BYTES).and_then(|()| decode(contents));
        let source = Arc::new(Source::new(name, text.map_err(|error| Error::new(&[error], &Source::new(name, "")))?));
        let evaluation = gum::Evaluation::new(source.clone(), false).map_err(|errors| Error::new(&errors, &source))?;
        crate::procedure::check(&evaluation).map_err(|errors| Error::new(&errors, &source))?;
        Ok(Self { evaluation, lang: Lang::default() })
    }

    /// Sets the language of warnings and findings. The default is English.
    #[must_use]
    pub fn with_lang(self, lang: Lang) -> Self {
        Self { lang, ..self }
    }

    /// Every budget, with its results and their uncertainties.
    pub fn evaluate(&self) -> Evaluation {
        Evaluation::new(&self.evaluation, self.lang)
    }

    /// The verdict on every published figure.
    pub fn audit(&self) -> Audit {
        Audit::new(&audit::Audit::new(&self.evaluation), self.lang)
    }
}

impl fmt::Debug for Specification {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Specification").field("name", &self.evaluation.source.name).finish_non_exhaustive()
    }
}

/// Why a specification cannot be used. It displays as the command line shows it, with the lines at fault.
#[derive(Clone, Debug)]
pub struct Error {
    problems: Vec<Problem>,
    drawn: String,
}

impl Error {
    fn new(diagnostics: &[Diagnostic], source: &Source) -> Self {
        let mut screen = Screen::new(Style { width: 80, colour: false, lang: Lang::En });
        screen.diagnostics(diagnostics, source);
        Self { problems: Problem::all(diagnostics, source, Lang::En), drawn: screen.text }
    }

    /// The faults, in the order of the file. There is at least one.
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.drawn.trim_end())
    }
}

impl std::error::Error for Error {}
