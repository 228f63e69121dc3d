//! Budgets and simulations as terminal text.

use super::{Printout, Style, Styles, diagnostics, draw};
use crate::api::{AppendixOptions, Error, Format, Sampling, Specification};

impl Specification {
    pub(crate) fn warnings_text(&self, style: Style) -> String {
        diagnostics(style, &self.evaluation.warnings, &self.evaluation.source)
    }

    pub(crate) fn evaluation_text(&self, styles: Styles) -> Printout {
        let out = draw(styles.out, |screen| screen.evaluation(&self.evaluation));
        Printout { out, err: self.warnings_text(styles.err) }
    }

    /// How many simulations a run makes: one for each budget, or for each of its points.
    pub(crate) fn simulation_count(&self) -> usize {
        self.evaluation.cases().count()
    }

    pub(crate) fn simulation_text(&self, sampling: &Sampling, styles: Styles) -> Result<Printout, Error> {
        let (evaluation, simulations) = (&self.evaluation, self.simulations(sampling)?);
        let mut warnings = evaluation.warnings.clone();
        // What these warn of is what the simulation shows.
        warnings.retain(|warning| !matches!(warning.code, "zero_sensitivity" | "second_order"));
        warnings.extend(simulations.iter().flat_map(|simulation| &simulation.warnings).cloned());
        let out = draw(styles.out, |screen| {
            screen.title(evaluation);
            for (case, simulation) in evaluation.cases().zip(&simulations) {
                screen.simulation(evaluation, case, simulation);
            }
        });
        Ok(Printout { out, err: diagnostics(styles.err, &warnings, &evaluation.source) })
    }

    /// The appendix, and its warnings as text.
    pub(crate) fn report_with_text(
        &self,
        format: Format,
        options: &AppendixOptions,
        style: Style,
    ) -> Result<(Vec<u8>, String), Error> {
        let (bytes, warnings) = self.appendix(format, options)?;
        Ok((bytes, diagnostics(style, &warnings, &self.evaluation.source)))
    }
}
