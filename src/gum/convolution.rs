//! The coverage factor of a sum of independent quantities, by convolving their distributions (JCGM 100 G.1.4).
//!
//! Two rectangular terms of ±25 µm and ±50 µm add up to a trapezoid, and ±1.83 u holds 95 % of that.
//!
//! All terms but the largest are summed on a grid. The largest enters by its distribution function, so that the
//! factor of a single term is exact. No random number is used.

use super::{Distribution, Draws};
use crate::expr::{coverage_factor, find_root};

/// Steps of the grid in a first guess at U.
const STEPS_IN_GUESS: f64 = 200.0;
/// Steps of the grid to each side of zero. What lies beyond is outside the interval, unless two far tails cancel.
const REACH: usize = 1200;
/// A term whose standard deviation is at most this part of the whole has no say in the shape, and is taken as normal.
const SMALL: f64 = 0.05;
/// A term is followed as far out as the normal distribution is at this many standard deviations.
const FARTHEST: f64 = 6.0;

/// A sum of draws, each of which is one term.
pub(super) struct Sum {
    /// The largest last.
    terms: Vec<Term>,
    offset: f64,
}

#[derive(Clone, Copy)]
struct Term {
    distribution: Distribution,
    /// Negative where the sensitivity coefficient is.
    scale: f64,
}

impl Sum {
    pub fn new(parts: &[Draws]) -> Self {
        let total = parts.iter().fold(0.0, |root, part| libm::hypot(root, f64::from(part.times).sqrt() * part.scale));
        let (mut terms, mut normal) = (Vec::new(), 0.0);
        for &Draws { distribution, times, scale, .. } in parts.iter().filter(|part| part.scale != 0.0) {
            let deviation = scale.abs() * distribution.spread();
            let has_heavy_tails = matches!(distribution, Distribution::Student(dof) if dof <= 4.0);
            if distribution == Distribution::Normal || deviation <= SMALL * total && !has_heavy_tails {
                normal = libm::hypot(normal, f64::from(times).sqrt() * deviation);
            } else {
                terms.extend(std::iter::repeat_n(Term { distribution, scale }, times as usize));
            }
        }
        terms.extend((normal > 0.0).then_some(Term { distribution: Distribution::Normal, scale: normal }));
        terms.sort_by(|a, b| a.scale.abs().total_cmp(&b.scale.abs()));
        Self { terms, offset: parts.iter().map(|part| part.offset).sum() }
    }

    pub fn term_count(&self) -> usize {
        self.terms.len()
    }

    /// The U for which ±U holds the fraction `p` of the sum. NaN if the tails are too long for the grid.
    pub fn half_width(&self, p: f64) -> f64 {
        let Some((largest, others)) = self.terms.split_last() else { return 0.0 };
        let z = coverage_factor(p.max(0.95), f64::INFINITY);
        let guess = self.terms.iter().fold(0.0, |root, term| libm::hypot(root, term.extent(z)));
        let step = guess / STEPS_IN_GUESS;
        let grid = others.iter().fold(vec![1.0], |sum, term| convolve(&sum, &term.on_grid(step)));
        let excess = |half_width: f64| {
            let places = grid.iter().enumerate().filter(|(_, mass)| **mass > 1e-15);
            let within = places.map(|(i, mass)| {
                let rest = self.offset + (i as f64 - (grid.len() / 2) as f64) * step;
                mass * (largest.cdf(half_width - rest) - largest.cdf(-half_width - rest))
            });
            within.sum::<f64>() - p
        };
        let most = self.offset.abs() + REACH as f64 * step;
        let root = find_root(0.0, most, excess);
        if root.is_nan() && excess(most) > 0.0 { first_reached(most, excess) } else { root }
    }
}

impl Term {
    fn cdf(&self, x: f64) -> f64 {
        let below = self.distribution.cdf(x / self.scale);
        if self.scale > 0.0 { below } else { 1.0 - below }
    }

    /// How far from zero it reaches with the probability that the normal distribution has within ±`z`.
    fn extent(&self, z: f64) -> f64 {
        self.scale.abs() * self.distribution.quantile(z).max(-self.distribution.quantile(-z))
    }

    /// The probability of each point of the grid, with zero in the middle.
    fn on_grid(&self, step: f64) -> Vec<f64> {
        let reach = (self.extent(FARTHEST) / step + 1.0).min(REACH as f64) as usize;
        let points = (0..=2 * reach).map(|i| i as f64 - reach as f64);
        if self.distribution == Distribution::TwoPoint {
            // Each value is shared between its two neighbours, since the nearer one alone would shift it.
            return points.map(|point| 0.5 * (1.0 - (point.abs() - self.scale.abs() / step).abs()).max(0.0)).collect();
        }
        let edges = points.map(|point| point - 0.5).chain([reach as f64 + 0.5]);
        let below: Vec<f64> = edges.map(|edge| self.cdf(edge * step)).collect();
        below.windows(2).map(|pair| pair[1] - pair[0]).collect()
    }
}

/// Both have zero in the middle, and so has the result.
fn convolve(first: &[f64], second: &[f64]) -> Vec<f64> {
    let mut sum = vec![0.0; first.len() + second.len() - 1];
    for (i, mass) in first.iter().enumerate() {
        sum[i..].iter_mut().zip(second).for_each(|(sum, other)| *sum += mass * other);
    }
    let beyond = (sum.len() / 2).saturating_sub(REACH);
    sum[beyond..sum.len() - beyond].to_vec()
}

/// Where a rising function jumps past zero, between 0 and `most`.
fn first_reached(most: f64, function: impl Fn(f64) -> f64) -> f64 {
    let (mut low, mut high) = (0.0, most);
    while high - low > 1e-8 * most {
        let middle = (low + high) / 2.0;
        if function(middle) < 0.0 { low = middle } else { high = middle }
    }
    high
}
