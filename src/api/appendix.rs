//! The uncertainty appendix.

use super::data::Problem;
use super::{Error, Sampling, Specification};
use crate::base::{Diagnostic, Fallible, Message};
use crate::report::appendix;
pub use crate::typeset::Format;

/// What goes into an appendix. Start from [`AppendixOptions::default`]: every budget, and no Monte Carlo.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct AppendixOptions<'a> {
    /// Only the budgets of these names; all of them if there is none.
    pub budgets: Vec<String>,
    /// The appendix's letter in its standard, up to three Latin letters or digits. With `C`, clauses are C.1, C.2, …
    pub letter: Option<String>,
    /// Adds the check by Monte Carlo.
    pub simulation: Option<Sampling<'a>>,
}

impl AppendixOptions<'_> {
    pub(crate) fn is_letter(text: &str) -> bool {
        (1..=3).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_alphanumeric())
    }
}

/// An uncertainty appendix, and what its author should know before signing it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Appendix {
    /// The whole file. The same specification always gives the same bytes.
    pub bytes: Vec<u8>,
    /// Those of the budgets and of Monte Carlo.
    pub warnings: Vec<Problem>,
}

impl Specification {
    /// Writes the uncertainty appendix.
    ///
    /// # Errors
    ///
    /// If there is no budget, if the options name one that does not exist, or if Monte Carlo fails.
    pub fn report(&self, format: Format, options: &AppendixOptions) -> Result<Appendix, Error> {
        let (bytes, warnings) = self.appendix(format, options)?;
        Ok(Appendix { bytes, warnings: Problem::all(&warnings, &self.evaluation.source, self.lang) })
    }

    pub(super) fn appendix(
        &self,
        format: Format,
        options: &AppendixOptions,
    ) -> Result<(Vec<u8>, Vec<Diagnostic>), Error> {
        self.require_reportable(options).map_err(|fault| self.refuse(fault))?;
        let simulations = match &options.simulation {
            Some(sampling) => self.simulations(sampling)?,
            None => Vec::new(),
        };
        let mut warnings = self.evaluation.warnings.clone();
        warnings.extend(simulations.iter().flat_map(|simulation| &simulation.warnings).cloned());
        let options = appendix::Options {
            lang: self.lang,
            letter: options.letter.as_deref(),
            budgets: &options.budgets,
            simulations: &simulations,
        };
        Ok((format.render(&appendix::write(&self.evaluation, options)), warnings))
    }

    fn require_reportable(&self, options: &AppendixOptions) -> Fallible<()> {
        let budgets = &self.evaluation.file.budgets;
        if budgets.is_empty() {
            let fault = Diagnostic::error("missing_key", Message::new("option-no-budget"));
            return Err(fault.help(Message::new("option-no-budget-help")));
        }
        if let Some(name) = options.budgets.iter().find(|name| budgets.get(name).is_none()) {
            let message = Message::new("option-unknown-budget").with("name", name.as_str());
            return Err(Diagnostic::error("unknown_name", message).suggest(name, budgets.names()));
        }
        match options.letter.as_deref().is_none_or(AppendixOptions::is_letter) {
            true => Ok(()),
            false => Err(Diagnostic::error("format", Message::new("option-letter"))),
        }
    }
}
