//! The figures of a case as a document might print them: each with how far an honest run of its own could lie from ours.

use std::ops::ControlFlow;

use super::run::Run;
use super::{Errors, Settings, Simulation};
use crate::base::Fallible;
use crate::expr::Graph;
use crate::gum::{Case, SimulatedFigure, Statistic};

/// What a document's author is taken to have run, if the file does not say (JCGM 101 7.2.1, note).
const USUAL_TRIALS: f64 = 1e6;
/// Two runs may differ by this many standard errors of their difference.
const STANDARD_ERRORS: f64 = 4.0;
/// A shortest interval that scatters this many times as much as the symmetric one lies on a flat distribution. It may
/// be anywhere on the flat, however many trials there are.
const FLAT: f64 = 5.0;

pub struct Survey {
    simulation: Simulation,
    batches: f64,
}

/// In coherent SI units.
#[derive(Clone, Copy)]
pub struct Estimate {
    pub value: f64,
    /// By how much another run may differ. Infinite for a figure that does not settle.
    pub margin: f64,
}

impl Survey {
    pub fn new(graph: &Graph, case: &Case, trials: u64) -> Fallible<Self> {
        let settings = Settings { trials: Some(trials), ..Settings::default() };
        let mut run = Run::new(graph, case, &settings, &|_| ControlFlow::Continue(()))?;
        run.follows_scatter = true;
        Ok(Self { simulation: run.finish()?, batches: trials as f64 / run.batch_size as f64 })
    }

    pub fn trials(&self) -> u64 {
        self.simulation.trials
    }

    /// `None` if the run does not give it, as for the correlation of a result that does not vary.
    pub fn estimate(&self, case: &Case, figure: &SimulatedFigure) -> Option<Estimate> {
        let [first, second] = figure.results.map(|place| &self.simulation.results[place]);
        let share = figure.trials.map_or(USUAL_TRIALS, f64::from) / self.simulation.trials as f64;
        let both = |ours: f64, theirs: f64| STANDARD_ERRORS / 2.0 * libm::hypot(ours, theirs);
        let is_moment = !matches!(figure.statistic, Statistic::Symmetric(_) | Statistic::Shortest(_));
        let unsettled = if is_moment && !(first.moments_settle && second.moments_settle) { f64::INFINITY } else { 0.0 };
        let (value, error): (f64, &dyn Fn(Errors) -> f64) = match figure.statistic {
            Statistic::Mean => (first.mean, &|errors| errors.mean),
            Statistic::Uncertainty => (first.u, &|errors| errors.u),
            Statistic::Symmetric(end) => (first.symmetric[end], &move |errors| errors.symmetric[end]),
            Statistic::Shortest(end) => (first.shortest[end], &move |errors| errors.shortest[end]),
            Statistic::Correlation => {
                let (value, error) = self.correlation(figure.results)?;
                return Some(Estimate { value, margin: both(error, error / share.sqrt()).max(unsettled) });
            }
        };
        let ours = first.errors?;
        let mut margin = both(error(ours), error(ours.with_more_trials(share))).max(unsettled);
        if figure.trials.is_none() {
            margin = margin.max(first.tolerance);
        }
        let of_one_batch = ours.with_more_trials(1.0 / self.batches);
        if let Statistic::Shortest(end) = figure.statistic
            && of_one_batch.shortest[end] > FLAT * of_one_batch.symmetric[end]
        {
            margin = margin.max(STANDARD_ERRORS / 2.0 * of_one_batch.shortest[end]);
        }
        let unit = &case.results[figure.results[0]].value.unit;
        Some(Estimate { value: unit.to_si(value), margin: unit.to_si(margin) })
    }

    /// r, and twice its standard error.
    fn correlation(&self, [a, b]: [usize; 2]) -> Option<(f64, f64)> {
        let found = self.simulation.correlations.iter().find(|found| found.results == [a.min(b), a.max(b)])?;
        Some((found.r, found.error?))
    }
}
