//! Monte Carlo results, added to those of the evaluation.

use serde::Serialize;

use super::Budget;
use crate::base::Lang;
use crate::gum::Case;
use crate::monte_carlo::Simulation;

/// A result by Monte Carlo (JCGM 101). Numbers are unrounded and in the result's unit.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct MonteCarlo {
    /// How many were made.
    pub trials: u64,
    /// The seed that gives these digits.
    pub seed: u64,
    /// Whether the adaptive procedure chose the number of trials.
    pub adaptive: bool,
    /// The estimate.
    pub mean: f64,
    /// The standard uncertainty.
    pub u: f64,
    /// If not, `u` is only that of the trials made, and does not settle with more of them.
    pub has_variance: bool,
    /// The coverage probability: the budget's, or else 0.95.
    pub p: f64,
    /// The probabilistically symmetric coverage interval.
    pub symmetric: [f64; 2],
    /// The shortest coverage interval.
    pub shortest: [f64; 2],
    /// Trials in which the model had no value. The figures are those of the others.
    pub outside_domain: u64,
    /// y ± k·u_c for the same probability.
    pub gum_interval: [f64; 2],
    /// From the lower end of that interval to the lower end of the symmetric one.
    pub d_low: f64,
    /// The same for the upper ends.
    pub d_high: f64,
    /// The numerical tolerance δ that those distances are held against.
    pub tolerance: f64,
    /// Whether both distances are within δ, which validates the GUM's interval (JCGM 101 8.1.3).
    pub gum_validated: bool,
    /// False if there were too few trials to tell: another seed might then give the other `gum_validated`.
    pub validation_conclusive: bool,
    /// Twice the standard error of the less certain end of the symmetric interval; `None` after very few trials.
    pub interval_error: Option<f64>,
    /// The validation in a sentence.
    pub verdict: String,
    /// The shape of the distribution.
    pub histogram: Histogram,
}

/// The distribution of the first trials, without its far tails.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Histogram {
    /// The left edge of the first bin and the right edge of the last.
    pub range: [f64; 2],
    /// The fraction of the trials in each bin. Empty if the result does not vary.
    pub fractions: Vec<f64>,
}

impl Budget {
    pub(crate) fn add_simulation(&mut self, case: &Case, simulation: &Simulation, lang: Lang) {
        for ((result, simulated), outcome) in self.results.iter_mut().zip(&simulation.results).zip(&case.results) {
            result.monte_carlo = Some(MonteCarlo {
                trials: simulation.trials,
                seed: simulation.seed,
                adaptive: simulation.adaptive,
                mean: simulated.mean,
                u: simulated.u,
                has_variance: simulated.has_variance,
                p: simulation.p,
                symmetric: simulated.symmetric,
                shortest: simulated.shortest,
                outside_domain: simulated.outside_domain,
                gum_interval: simulated.gum_interval,
                d_low: simulated.distances[0],
                d_high: simulated.distances[1],
                tolerance: simulated.tolerance,
                gum_validated: simulated.gum_validated,
                validation_conclusive: simulated.is_conclusive,
                interval_error: Some(simulated.interval_error).filter(|error| error.is_finite()),
                verdict: simulated.verdict(&outcome.value.unit).render(lang),
                histogram: Histogram {
                    range: simulated.histogram.range,
                    fractions: simulated.histogram.fractions.clone(),
                },
            });
        }
        for correlation in &mut self.correlations {
            let is_same = |pair: &[usize; 2]| pair.iter().map(|&i| &self.results[i].name).eq(&correlation.between);
            correlation.monte_carlo_r =
                simulation.correlations.iter().find(|found| is_same(&found.results)).map(|found| found.r);
        }
    }
}
