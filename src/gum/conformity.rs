//! Whether an uncertainty is small enough to be left out of a decision: the rule of one third, known from JJF 1094.
//!
//! With a limit of ±0.3 mm, u = 0.09 mm is too large whatever k is reported, since U95 = 0.18 mm.

use super::Outcome;
use crate::expr::{Graph, coverage_factor};

impl Outcome {
    /// The coverage factor for 95 %: from the t-distribution where the budget gives a probability, otherwise 2.
    pub fn k_95(&self, graph: &Graph) -> f64 {
        match self.p {
            Some(p) if (p - 0.95).abs() < 1e-9 => graph.value(self.k),
            Some(_) => coverage_factor(0.95, self.dof(graph).unwrap_or(f64::INFINITY)),
            None => 2.0,
        }
    }

    /// U95, unrounded and in coherent SI units.
    pub fn expanded_95(&self, graph: &Graph) -> f64 {
        self.k_95(graph) * graph.value(self.u)
    }
}

/// Both are unrounded. A U95 that differs from a third only by the errors of binary arithmetic is on it.
pub fn is_within_a_third(expanded_95: f64, permissible_error: f64) -> bool {
    3.0 * expanded_95 <= permissible_error * (1.0 + 1e-9)
}
