//! Monte Carlo results, added to those of the evaluation.

use serde::Serialize;

use super::Budget;
use crate::monte_carlo::Simulation;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub(crate) struct MonteCarlo {
    trials: u64,
    seed: u64,
    adaptive: bool,
    mean: f64,
    u: f64,
    has_variance: bool,
    p: f64,
    symmetric: [f64; 2],
    shortest: [f64; 2],
    outside_domain: u64,
    gum_interval: [f64; 2],
    d_low: f64,
    d_high: f64,
    tolerance: f64,
    gum_validated: bool,
}

impl Budget {
    pub(crate) fn add_simulation(&mut self, simulation: &Simulation) {
        for (result, simulated) in self.results.iter_mut().zip(&simulation.results) {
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
            });
        }
        for correlation in &mut self.correlations {
            let is_same = |pair: &[usize; 2]| pair.iter().map(|&i| &self.results[i].name).eq(&correlation.between);
            correlation.monte_carlo_r =
                simulation.correlations.iter().find(|found| is_same(&found.0)).map(|found| found.1);
        }
    }
}
