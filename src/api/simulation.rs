//! Monte Carlo.

use std::fmt;
use std::ops::{ControlFlow, RangeInclusive};
use std::sync::atomic::{AtomicBool, Ordering};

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
    /// Looked at after each batch. Once it is set, the run ends with the error `stopped`.
    pub stop: Option<&'a AtomicBool>,
}

impl Sampling<'_> {
    pub(crate) const TRIALS: RangeInclusive<u64> = 10..=limits::TRIALS;
    const DIGITS: RangeInclusive<u32> = 1..=4;

    fn after_batch(&self, trials: u64) -> ControlFlow<()> {
        self.progress.inspect(|progress| progress(trials));
        match self.stop.is_some_and(|stop| stop.load(Ordering::Relaxed)) {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        }
    }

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
        Self { trials, seed, digits, progress: None, stop: None }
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
    /// If a budget cannot be simulated, the sampling is outside its limits, or the run is stopped.
    pub fn simulate(&self, sampling: &Sampling) -> Result<Evaluation, Error> {
        let simulations = self.simulations(sampling)?;
        let mut data = self.evaluate();
        for ((budget, simulation), case) in data.budgets.iter_mut().zip(&simulations).zip(self.evaluation.cases()) {
            budget.add_simulation(case, simulation, self.lang);
            data.warnings.extend(Problem::all(&simulation.warnings, &self.evaluation.source, self.lang));
        }
        Ok(data)
    }

    /// One for each budget, or for each of its points.
    pub(super) fn simulations(&self, sampling: &Sampling) -> Result<Vec<Simulation>, Error> {
        let settings = sampling.settings().map_err(|fault| self.refuse(fault))?;
        let progress = &|trials| sampling.after_batch(trials);
        let simulate = |case| monte_carlo::simulate(self.evaluation.graph(), case, &settings, progress);
        self.evaluation.cases().map(simulate).collect::<Result<_, _>>().map_err(|fault| self.refuse(fault))
    }
}
