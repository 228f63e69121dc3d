//! Loads a specification, evaluates it and audits it.

use std::sync::Arc;
use std::{fmt, io};

use super::Error;
use super::data::{Audit, Evaluation};
use crate::base::{Diagnostic, Lang, Message, Refusal, Source, decode, limits};
use crate::spec::{self, Files, SeveralLists};
use crate::{audit, gum, procedure};

/// How a specification is loaded. Start from [`Options::default`].
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The language of errors, warnings, findings and reports.
    pub lang: Lang,
    /// Every budget includes the second-order terms of JCGM 100 5.1.2, as if it said `order: 2`.
    pub second_order: bool,
}

/// A specification that has been read and found usable.
#[derive(Clone)]
pub struct Specification {
    pub(super) evaluation: gum::Evaluation,
    pub(super) lang: Lang,
}

impl Specification {
    /// Reads the contents of a YAML file, in UTF-8, UTF-16 or GB18030. `name` stands for the file in messages.
    ///
    /// # Errors
    ///
    /// If the specification cannot be used. The error holds all the faults that were found.
    pub fn parse(name: &str, contents: impl AsRef<[u8]>) -> Result<Self, Error> {
        Self::parse_with(name, contents, &Options::default())
    }

    /// As [`Self::parse`], with options.
    ///
    /// # Errors
    ///
    /// If the specification cannot be used.
    pub fn parse_with(name: &str, contents: impl AsRef<[u8]>, options: &Options) -> Result<Self, Error> {
        Self::parse_with_files(name, contents, options, |_| Err(io::ErrorKind::Unsupported.into()))
    }

    /// As [`Self::parse_with`], for a specification whose `data` names CSV files or workbooks.
    ///
    /// `files` gives the bytes of each by its path from the specification's folder. A path is relative, has `/` between
    /// its parts, and has no `..`.
    ///
    /// ```
    /// # use gumcheck::{Options, Specification};
    /// let text = "
    /// gumcheck: 1
    /// data: {weighings: {file: run.csv, column: mass, unit: g}}
    /// budgets: {b: {model: m = mean(weighings)}}";
    /// assert_eq!(Specification::data_files(text), ["run.csv"]);
    /// let files = |_: &str| Ok(b"mass\n1\n3\n".to_vec());
    /// let specification = Specification::parse_with_files("m.yaml", text, &Options::default(), files)?;
    /// assert_eq!(specification.evaluate().budgets[0].results[0].value, 2.0);
    /// # Ok::<(), gumcheck::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the specification or one of its files cannot be used.
    pub fn parse_with_files(
        name: &str,
        contents: impl AsRef<[u8]>,
        options: &Options,
        files: impl Fn(&str) -> io::Result<Vec<u8>>,
    ) -> Result<Self, Error> {
        let lang = options.lang;
        let evaluation = load(name, contents.as_ref(), options, &files).map_err(|refusal| Error::new(refusal, lang))?;
        Ok(Self { evaluation, lang })
    }

    /// The paths that [`Self::parse_with_files`] may ask for, so that they can be fetched or watched beforehand.
    pub fn data_files(contents: impl AsRef<[u8]>) -> Vec<String> {
        let bytes = contents.as_ref();
        let text = limits::require_size(bytes.len(), limits::FILE_BYTES).and_then(|()| decode(bytes));
        text.map(|text| spec::data_files(&Source::new("", text))).unwrap_or_default()
    }

    /// Sets the language of warnings, findings and reports. The default is English.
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

    /// The error for a job that cannot be done with this specification.
    pub(super) fn refuse(&self, fault: Diagnostic) -> Error {
        Error::new(Refusal { source: self.evaluation.source.clone(), diagnostics: vec![fault] }, self.lang)
    }
}

fn load(name: &str, bytes: &[u8], options: &Options, files: Files) -> Result<gum::Evaluation, Refusal> {
    let whole = |fault| Refusal::whole(name, fault);
    limits::require_size(bytes.len(), limits::FILE_BYTES).map_err(whole)?;
    let text = decode(bytes);
    if procedure::is_record(bytes, text.as_deref().ok()) {
        let fault = Diagnostic::error("record", Message::new("run-is-record"));
        return Err(whole(fault.help(Message::new("run-is-record-help").with("file", name))));
    }
    let source = Arc::new(Source::new(name, text.map_err(whole)?));
    let load_with = |lists| {
        let evaluation = gum::Evaluation::new(source.clone(), files, options.second_order, lists)?;
        procedure::check(&evaluation).map(|()| evaluation)
    };
    // `m = max(a, b)` is a list. A file that goes on to use m as one value means the greatest of all the items.
    let checked = load_with(SeveralLists::ItemByItem).or_else(|faults: Vec<Diagnostic>| {
        let is_about_lists = faults.iter().any(|fault| fault.code == "list");
        is_about_lists.then(|| load_with(SeveralLists::Pooled).ok()).flatten().ok_or(faults)
    });
    checked.map_err(|diagnostics| Refusal { source, diagnostics })
}

impl fmt::Debug for Specification {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Specification").field("name", &self.evaluation.source.name).finish_non_exhaustive()
    }
}
