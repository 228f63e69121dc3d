//! Monte Carlo.

use std::fmt;
use std::ops::RangeInclusive;

use super::data::{Evaluation, Problem};
use super::{Error, Specification};
use crate::base::{Diagnostic, Message, limits};
use crate::monte_carlo::{self, Settings, Simulation};

/// How Monte Carlo is run. Start from [`Sampling::default`]: adaptive, seed 1, two digits.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Sampling<'a> {
    /// From 10 to 10⁹, or `None` for the adaptive procedure of JCGM 101 7.9.
    pub trials: Option<u64>,
    /// The same seed gives the same digits, on any number of threads.
    pub seed: u64,
    /// The significant digits of u that count, from 1 to 4. They set the numerical tolerance.
    pub digits: u32,
    /// Called from any thread after each batch, with the number of trials in that batch.
    pub progress: Option<&'a (dyn Fn(u64) + Sync)>,
}

impl Sampling<'_> {
    pub(crate) const TRIALS: RangeInclusive<u64> = 10..=limits::TRIALS;
    const DIGITS: RangeInclusive<u32> = 1..=4;

    fn settings(&self) -> Result<Settings, Diagnostic> {
        let is_possible = self.trials.is_none_or(|trials| Self::TRIALS.contains(&trials));
        if !is_possible || !Self::DIGITS.contains(&self.digits) {
            let message = Message::new("option-sampling").with("limit", format!("{:e}", limits::TRIALS as f64));
            return Err(Diagnostic::error("limit", message));
        }
        Ok(Settings { trials: self.trials, seed: self.seed, digits: self.digits })
    }
}

impl Default for Sampling<'_> {
    fn default() -> Self {
        let Settings { trials, seed, digits } = Settings::default();
        Self { trials, seed, digits, progress: None }
    }
}

impl fmt::Debug for Sampling<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Sampling");
        fields.field("trials", &self.trials).field("seed", &self.seed).field("digits", &self.digits);
        fields.finish_non_exhaustive()
    }
}

impl Specification {
    /// As [`Self::evaluate`], and each result also has its figures by Monte Carlo (JCGM 101).
    ///
    /// # Errors
    ///
    /// If a budget cannot be simulated, or the sampling is outside its limits.
    pub fn simulate(&self, sampling: &Sampling) -> Result<Evaluation, Error> {
        let simulations = self.simulations(sampling)?;
        let mut data = self.evaluate();
        for (budget, simulation) in data.budgets.iter_mut().zip(&simulations) {
            budget.add_simulation(simulation);
            data.warnings.extend(Problem::all(&simulation.warnings, &self.evaluation.source, self.lang));
        }
        Ok(data)
    }

    /// One for each budget, or for each of its points.
    pub(super) fn simulations(&self, sampling: &Sampling) -> Result<Vec<Simulation>, Error> {
        let settings = sampling.settings().map_err(|fault| self.refuse(fault))?;
        let progress = sampling.progress.unwrap_or(&|_| ());
        let simulate = |case| monte_carlo::simulate(self.evaluation.graph(), case, &settings, progress);
        self.evaluation.cases().map(simulate).collect::<Result<_, _>>().map_err(|fault| self.refuse(fault))
    }
}
