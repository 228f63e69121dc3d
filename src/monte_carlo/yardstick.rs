//! What one result's trials are measured against: the numerical tolerance δ (JCGM 101 7.9.2), and the GUM interval that
//! they validate or not (8.1.3). All in coherent SI units.

use super::heavy_tails::HeavyTails;
use crate::expr::{Graph, coverage_factor};
use crate::gum::{Case, Outcome};
use crate::quantity::{Decimal, Mode};

/// A run that validates is good to this part of δ (8.2).
pub(super) const FIFTH: f64 = 0.2;
/// A u this many times what the interval's width suggests is made by a few extreme trials.
const OUT_OF_PROPORTION: f64 = 4.0;

pub(super) struct Yardstick {
    /// y ± U for the probability p.
    pub interval: [f64; 2],
    pub tails: HeavyTails,
    /// The width of a normal distribution's interval, in standard deviations.
    normal_width: f64,
    unit_size: f64,
    digits: u32,
    /// The rounding error of the model's own arithmetic.
    noise: f64,
}

/// The comparison of 8.1.3.
pub(super) struct Validation {
    /// From the ends of the GUM interval to those of the simulated one.
    pub distances: [f64; 2],
    pub is_favourable: bool,
    /// If not, another seed might well give the other answer.
    pub is_conclusive: bool,
}

impl Yardstick {
    pub fn new(graph: &Graph, case: &Case, result: &Outcome, p: f64, digits: u32) -> Self {
        let value = graph.value(result.value.node);
        let k = match result.p == Some(p) {
            true => graph.value(result.k),
            false => coverage_factor(p, result.dof(graph).unwrap_or(f64::INFINITY)),
        };
        let expanded = k * graph.value(result.u);
        let terms = result.propagation.terms.iter();
        let sizes = terms.map(|term| (graph.value(term.c) * graph.value(case.inputs[term.input].node)).abs());
        Self {
            interval: [value - expanded, value + expanded],
            tails: HeavyTails::new(graph, case, result),
            normal_width: 2.0 * coverage_factor(p, f64::INFINITY),
            unit_size: result.value.unit.to_si(1.0),
            digits,
            noise: 4.0 * f64::EPSILON * (value.abs() + sizes.filter(|size| size.is_finite()).sum::<f64>()),
        }
    }

    /// Whether the simulated u describes the bulk of the trials, and not a few extreme ones.
    pub fn is_representative(&self, u: f64, [low, high]: [f64; 2]) -> bool {
        self.tails.has_moment(2) && (high == low || u <= OUT_OF_PROPORTION * (high - low) / self.normal_width)
    }

    /// δ: half a unit of the last digit that counts in the simulated u. Where that u means nothing, the u of a normal
    /// distribution with the same interval takes its place.
    pub fn tolerance(&self, u: f64, interval: [f64; 2]) -> f64 {
        let u = if self.is_representative(u, interval) { u } else { (interval[1] - interval[0]) / self.normal_width };
        let last_digit = Decimal::to_digits(u / self.unit_size, self.digits, Mode::HalfEven).step();
        if u > 0.0 { (last_digit * self.unit_size / 2.0).max(self.noise) } else { self.noise }
    }

    /// `errors` are twice the standard errors of the simulated ends. A run that is not good to δ/5 is conclusive all
    /// the same if the answer would hold with each end off by three standard errors.
    pub fn validate(&self, interval: [f64; 2], errors: [f64; 2], tolerance: f64) -> Validation {
        let distances = [0, 1].map(|end| (self.interval[end] - interval[end]).abs());
        let holds_if = |sign: f64| (0..2).all(|end| distances[end] + sign * 1.5 * errors[end] <= tolerance);
        let is_precise = errors.iter().all(|&error| error <= FIFTH * tolerance);
        Validation {
            distances,
            is_favourable: distances.iter().all(|&distance| distance <= tolerance),
            is_conclusive: is_precise || holds_if(1.0) == holds_if(-1.0),
        }
    }
}
