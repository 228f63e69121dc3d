//! When to stop (JCGM 101 7.9), and whether first order holds (clause 8).

use super::moments::Moments;
use crate::expr::{Graph, coverage_factor};
use crate::gum::{Case, Outcome, Shape};
use crate::quantity::{Decimal, Mode};

/// What one result's trials are measured against. In coherent SI units.
pub(super) struct Yardstick {
    /// y ± k·u_c, with k for the probability p.
    pub interval: [f64; 2],
    u: f64,
    unit_size: f64,
    digits: u32,
    /// The rounding error of the model's own arithmetic.
    noise: f64,
    /// The fewest degrees of freedom among the t distributions that go into it, and that component's place.
    pub heaviest: Option<(f64, usize, usize)>,
}

impl Yardstick {
    pub fn new(graph: &Graph, case: &Case, result: &Outcome, p: f64, digits: u32) -> Self {
        let (value, u) = (graph.value(result.value.node), graph.value(result.u));
        let expanded = u * coverage_factor(p, result.dof(graph).unwrap_or(f64::INFINITY));
        let terms = &result.propagation.terms;
        let sizes = terms.iter().map(|term| (graph.value(term.c) * graph.value(case.inputs[term.input].node)).abs());
        let students = terms.iter().flat_map(|term| {
            case.inputs[term.input].kept().filter_map(|(j, component)| match component.shape {
                Shape::Student(dof) if graph.value(component.u) > 0.0 => Some((dof, term.input, j)),
                _ => None,
            })
        });
        Self {
            interval: [value - expanded, value + expanded],
            u,
            unit_size: result.value.unit.to_si(1.0),
            digits,
            noise: 4.0 * f64::EPSILON * sizes.filter(|size| size.is_finite()).fold(value.abs(), |sum, size| sum + size),
            heaviest: students.min_by(|a, b| a.0.total_cmp(&b.0)),
        }
    }

    /// t has a mean only above one degree of freedom, and a variance only above two.
    pub fn has_moment(&self, order: u8) -> bool {
        self.heaviest.is_none_or(|heaviest| heaviest.0 > order.into())
    }

    /// Half a unit of the last digit of u that counts (7.9.2).
    fn tolerance_of(&self, u: f64) -> f64 {
        let last_digit = Decimal::to_digits(u / self.unit_size, self.digits, Mode::HalfEven).step();
        if u > 0.0 { (last_digit * self.unit_size / 2.0).max(self.noise) } else { self.noise }
    }

    /// The tolerance of the comparison (8.2): that of the first-order u, unless that is zero.
    pub fn tolerance(&self, simulated_u: f64) -> f64 {
        self.tolerance_of(if self.u > 0.0 { self.u } else { simulated_u })
    }

    /// How far the ends of the first-order interval lie from those of the simulated one (8.1.3).
    pub fn distances(&self, interval: [f64; 2]) -> [f64; 2] {
        [0, 1].map(|end| (self.interval[end] - interval[end]).abs())
    }
}

/// The mean, u and the ends of the symmetric interval, as they scatter from batch to batch.
#[derive(Default)]
pub(super) struct Scatter([Moments; 4]);

impl Scatter {
    pub fn add(&mut self, batch: &Moments, interval: [f64; 2]) {
        let figures = [batch.means[0], batch.deviation(), interval[0], interval[1]];
        self.0.iter_mut().zip(figures).for_each(|(moments, figure)| moments.add(figure));
    }

    /// Twice the standard deviation of each figure's average is within the tolerance (7.9.4 k).
    /// While the validation could still go either way, the ends must be within a fifth of its tolerance (8.2).
    pub fn is_stable(&self, all: &Moments, yardstick: &Yardstick) -> bool {
        let [mean, u, low, high] = self.0.map(|figure| 2.0 * figure.deviation() / figure.count.sqrt());
        let ends = [self.0[2].means[0], self.0[3].means[0]];
        // Without a variance, or with one that rare trials make up, the interval sets the scale.
        let scale = all.deviation().min(ends[1] - ends[0]);
        let scale = if yardstick.has_moment(2) { scale } else { (ends[1] - ends[0]) / 4.0 };
        let tolerance = yardstick.tolerance_of(scale);
        let moments_hold = !yardstick.has_moment(2) || mean.max(u) <= tolerance;
        let (limit, [d_low, d_high]) = (yardstick.tolerance(scale), yardstick.distances(ends));
        let is_decided = (d_low - 1.5 * low).max(d_high - 1.5 * high) > limit
            || (d_low + 1.5 * low).max(d_high + 1.5 * high) <= limit;
        moments_hold && low.max(high) <= tolerance && (is_decided || low.max(high) <= limit / 5.0)
    }
}
