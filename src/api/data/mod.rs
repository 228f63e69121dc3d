//! Results as plain data. The library returns these types, and `--format json` writes them.

mod audit;
mod budget;
mod run;
pub mod scan;
mod simulation;

pub use audit::{Audit, Conclusion, Figure};
pub use budget::{Budget, Component, Correlation, Evaluation, Input, Measurand, Reported, VarianceTerm};
pub(crate) use run::run;
use serde::Serialize;

use crate::base::{Diagnostic, Lang, Source};

/// The version of the JSON output.
pub const FORMAT: u32 = 1;

/// A warning, or a reason why a file cannot be used.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Problem {
    /// Stable, such as `zero_sensitivity`.
    pub code: &'static str,
    /// For people; the wording may change.
    pub message: String,
    /// Counted from 1; `None` if it concerns the whole file.
    pub line: Option<usize>,
    /// What to do about it.
    pub help: Option<String>,
}

impl Problem {
    pub(crate) fn all(diagnostics: &[Diagnostic], source: &Source, lang: Lang) -> Vec<Self> {
        let problem = |diagnostic: &Diagnostic| Self {
            code: diagnostic.code,
            message: diagnostic.message.render(lang),
            line: diagnostic.span().map(|span| source.line(span)),
            help: diagnostic.help.as_ref().map(|help| help.render(lang)),
        };
        diagnostics.iter().map(problem).collect()
    }
}

/// JSON has no infinity, and needs no negative zero.
pub fn finite(number: f64) -> Option<f64> {
    number.is_finite().then_some(number + 0.0)
}

/// One line of JSON.
pub fn json_line(data: &impl Serialize) -> String {
    serde_json::to_string(data).expect("plain data has no map with keys other than text") + "\n"
}
