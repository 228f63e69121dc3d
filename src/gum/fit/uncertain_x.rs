//! A straight line through points whose x are uncertain as well as their y.
//!
//! The line makes χ² = Σ W·e² least, where e = y − a − b·x and W = 1/(u²(y) + b²·u²(x)). The uncertainties of a and b
//! follow from those of all x and y by the law of propagation (JCGM 100 5.1.2), with the sensitivities that keep χ² at
//! its minimum.

use std::f64::consts::PI;

use super::least_squares::{Polynomials, Solution};
use super::weights::{Misfit, Weights, root_sum_of_squares};
use crate::expr::find_root;

/// χ² may have several minima, so this many directions are tried.
pub(in crate::gum) const DIRECTIONS: u32 = 64;

struct Data<'a> {
    x: &'a [f64],
    y: &'a [f64],
    /// u(x), in units of the uncertainty of a y of weight 1.
    u_x: Vec<f64>,
    /// Those of y alone.
    weights: &'a Weights,
    zero: Option<f64>,
}

/// The best line of a given slope.
struct Line {
    slope: f64,
    /// A point that it passes through.
    centre: [f64; 2],
    /// W
    weights: Weights,
    residuals: Vec<f64>,
}

impl Data<'_> {
    fn line(&self, slope: f64) -> Line {
        let weight = |(of_y, u_x): (&f64, &f64)| 1.0 / (1.0 / of_y + (slope * u_x) * (slope * u_x));
        let values = self.weights.values.iter().zip(&self.u_x).map(weight).collect();
        let weights = Weights { values, weighting: self.weights.weighting.clone() };
        let centre = self.zero.map_or_else(|| [weights.mean(self.x), weights.mean(self.y)], |zero| [zero, 0.0]);
        let residuals = self.x.iter().zip(self.y).map(|(x, y)| (y - centre[1]) - slope * (x - centre[0])).collect();
        Line { slope, centre, weights, residuals }
    }

    /// How far from the centre the x of a point is, once it is moved onto the line `times` over.
    fn adjusted(&self, line: &Line, i: usize, times: f64) -> f64 {
        let shift = line.slope * self.u_x[i] * self.u_x[i] * line.weights.values[i] * line.residuals[i];
        self.x[i] - line.centre[0] + times * shift
    }

    /// −½·∂χ²/∂b
    fn descent(&self, slope: f64) -> f64 {
        let line = self.line(slope);
        (0..self.x.len()).map(|i| line.weights.values[i] * line.residuals[i] * self.adjusted(&line, i, 1.0)).sum()
    }

    fn best_line(&self) -> Option<Line> {
        let level = self.line(0.0);
        let rise = self.weights.spread(self.y, level.centre[1]);
        if rise == 0.0 {
            return Some(level);
        }
        let scale = rise / self.weights.spread(self.x, level.centre[0]);
        let slope = |step: u32| scale * libm::tan(PI * ((f64::from(step) + 0.5) / f64::from(DIRECTIONS) - 0.5));
        let slopes: Vec<(f64, f64)> = (0..DIRECTIONS).map(slope).map(|slope| (slope, self.descent(slope))).collect();
        let valleys = slopes.windows(2).filter(|pair| pair[0].1 > 0.0 && pair[1].1 <= 0.0);
        let lines = valleys.map(|pair| self.line(find_root(pair[0].0, pair[1].0, |slope| self.descent(slope))));
        let misfit = |line: &Line| line.weights.norm(&line.residuals);
        lines.filter(|line| line.slope.is_finite()).min_by(|a, b| misfit(a).total_cmp(&misfit(b)))
    }

    /// The x, counted from the line's centre, at which its value is uncorrelated with its slope; and the uncertainties
    /// of that value and of the slope.
    fn uncertainties(&self, line: &Line) -> (f64, [f64; 2]) {
        let (count, weights) = (self.x.len(), &line.weights.values);
        let levers: Vec<f64> = (0..count).map(|i| self.adjusted(line, i, 2.0)).collect();
        let pivot = if self.zero.is_some() { 0.0 } else { line.weights.mean(&levers) };
        let total: f64 = weights.iter().sum();
        // ½·∂²χ²/∂b²
        let curvature = |i: usize| {
            let (lever, pull) = (levers[i] - pivot, weights[i] * line.residuals[i] * self.u_x[i]);
            weights[i] * lever * lever - pull * pull
        };
        let curvature: f64 = (0..count).map(curvature).sum();
        // c·u of the value at the pivot and of the slope, for each y and each x.
        let effects = |i: usize| {
            let (lever, u_y) = (levers[i] - pivot, 1.0 / self.weights.values[i].sqrt());
            let by_y = [u_y / total, u_y * lever / curvature];
            let by_x = [-line.slope / total, (line.residuals[i] - line.slope * lever) / curvature];
            [by_y, by_x.map(|c| c * self.u_x[i])].map(|pair| pair.map(|effect| weights[i] * effect))
        };
        let effects: Vec<[f64; 2]> = (0..count).flat_map(effects).collect();
        let u_slope = root_sum_of_squares(effects.iter().map(|[_, slope]| *slope));
        let shift = -effects.iter().map(|[value, slope]| (value / u_slope) * (slope / u_slope)).sum::<f64>();
        let u_value = root_sum_of_squares(effects.iter().map(|[value, slope]| value + shift * slope));
        (pivot + shift, [u_value, u_slope])
    }
}

/// `weights` come from the known uncertainties of y. With `zero`, the line is zero there.
/// `None` if the points determine no slope.
pub(in crate::gum) fn solve(
    [x, y]: [&[f64]; 2],
    u_x: &[f64],
    weights: &Weights,
    zero: Option<f64>,
) -> Option<Solution> {
    let typical = weights.known_u()?;
    let data = Data { x, y, u_x: u_x.iter().map(|u| u / typical).collect(), weights, zero };
    let line = data.best_line()?;
    let (shift, [u_value, u_slope]) = data.uncertainties(&line);
    let (mut parameters, mut divisors, mut steps) = (vec![line.slope], vec![1.0 / u_slope], Vec::new());
    if zero.is_none() {
        parameters.insert(0, line.centre[1] + line.slope * shift);
        divisors.insert(0, 1.0 / u_value);
        steps.push((line.centre[0] + shift, 0.0));
    }
    let misfit = Misfit { residuals: line.residuals, weights: line.weights, dof: (x.len() - parameters.len()) as f64 };
    let is_determined = divisors.iter().all(|divisor| divisor.is_normal());
    is_determined.then_some(Solution { polynomials: Polynomials { zero, steps }, parameters, divisors, misfit })
}
