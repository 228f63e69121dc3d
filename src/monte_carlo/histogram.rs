//! The histogram of a result.

use super::interval::nth;
use crate::quantity::Unit;

const BINS: usize = 60;

/// The shape of a result's distribution, from the first trials, in the result's unit.
#[derive(Clone, Debug, Default)]
pub struct Histogram {
    /// The left edge of the first bin and the right edge of the last.
    pub range: [f64; 2],
    /// The fraction of the trials in each bin. Empty if the result does not vary.
    pub fractions: Vec<f64>,
}

impl Histogram {
    /// The outermost 0.1 % on each side are left off, and more where they would squeeze the rest into a few bins.
    pub(super) fn new(values: &mut [f64], unit: &Unit) -> Self {
        let Some(last) = values.len().checked_sub(1) else { return Self::default() };
        let [low, lower, upper, high] =
            [last / 1000, last / 20, last - last / 20, last - last / 1000].map(|rank| nth(values, rank));
        let reach = if upper > lower { upper - lower } else { f64::INFINITY };
        let (low, high) = (low.max(lower - reach), high.min(upper + reach));
        let mut fractions = vec![0.0; if (high - low).is_normal() { BINS } else { 0 }];
        let (share, per_unit) = (1.0 / values.len() as f64, BINS as f64 / (high - low));
        for value in values.iter().filter(|value| (low..=high).contains(value) && (high - low).is_normal()) {
            fractions[(((value - low) * per_unit) as usize).min(BINS - 1)] += share;
        }
        Self { range: [low, high].map(|edge| unit.express(edge)), fractions }
    }
}
