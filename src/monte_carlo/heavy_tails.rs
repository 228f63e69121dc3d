//! What draws from t with few degrees of freedom do to the simulated u.
//!
//! Much of such a variance lies in draws too rare to be met. With ν = 2.1 the standard deviation is 4.58, but a million
//! trials show about 3.2, and their scatter from batch to batch gives no hint of the rest.

use crate::expr::{Graph, student_quantile};
use crate::gum::{Case, Distribution, Draws, Outcome};

/// Up to here t has no fourth moment, so the simulated variance has no standard error.
const HEAVY: f64 = 4.0;
/// The number of trials for which the missing variance is worked out. For others it follows a power law.
const REFERENCE_TRIALS: f64 = 1e6;

/// The components of a result that are drawn from t with at most four degrees of freedom, the fewest first.
pub(super) struct HeavyTails(Vec<Heavy>);

pub(super) struct Heavy {
    pub dof: f64,
    pub input: usize,
    pub component: usize,
    /// The part of the result's variance that lies beyond the largest of [`REFERENCE_TRIALS`] draws.
    missing: f64,
}

impl HeavyTails {
    pub fn new(graph: &Graph, case: &Case, result: &Outcome) -> Self {
        let mut found = Vec::new();
        for term in &result.propagation.terms {
            for (j, component) in case.inputs[term.input].kept() {
                let Draws { distribution, times, scale, .. } = component.draws(graph);
                if let Distribution::Student(dof) = distribution
                    && dof <= HEAVY
                    && scale > 0.0
                {
                    let size = graph.value(term.c) * scale;
                    let missing = f64::from(times) * size * size * missing_variance(dof);
                    found.push(Heavy { dof, input: term.input, component: j, missing });
                }
            }
        }
        found.sort_by(|a, b| a.dof.total_cmp(&b.dof));
        Self(found)
    }

    pub fn heaviest(&self) -> Option<&Heavy> {
        self.0.first()
    }

    /// The one that takes most from the simulated u.
    pub fn costliest(&self) -> Option<&Heavy> {
        self.0.iter().max_by(|a, b| a.missing.total_cmp(&b.missing))
    }

    /// t has a mean only above one degree of freedom, and a variance only above two (JCGM 101 6.4.9.4).
    pub fn has_moment(&self, order: u8) -> bool {
        self.heaviest().is_none_or(|heaviest| heaviest.dof > order.into())
    }

    /// By about how much `u` falls short of the distribution's standard deviation after so many trials.
    pub fn shortfall(&self, u: f64, trials: f64) -> f64 {
        let missing = |heavy: &Heavy| heavy.missing * libm::pow(trials / REFERENCE_TRIALS, 2.0 / heavy.dof - 1.0);
        libm::hypot(u, self.0.iter().map(missing).sum::<f64>().sqrt()) - u
    }
}

/// Far out, the chance that |t| exceeds T falls as T^−ν. The variance beyond T is then that chance times T²ν/(ν − 2).
fn missing_variance(dof: f64) -> f64 {
    if dof <= 2.0 {
        return 0.0;
    }
    let largest = student_quantile(0.5 / REFERENCE_TRIALS, dof);
    largest * largest * dof / (dof - 2.0) / REFERENCE_TRIALS
}
