//! A correlated component, as a function of a standard normal quantity.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use crate::expr::{normal_cdf, student_quantile};
use crate::gum::Shape;

/// The normal quantity is tabulated from 0 to `REACH` in `STEPS` steps.
const STEPS: usize = 2048;
const REACH: f64 = 8.0;
/// Odd Hermite polynomials in which a function is expanded.
const TERMS: usize = 60;

#[derive(Debug)]
pub(super) struct Marginal {
    map: Map,
    /// The standard deviation of a draw. For t without one, 1.
    pub spread: f64,
    /// Its coefficients by the orthonormal Hermite polynomials of degree 1, 3, 5…, for standard deviation 1.
    series: Vec<f64>,
}

#[derive(Debug)]
enum Map {
    Same,
    Sign,
    Table(Vec<f64>),
}

impl Marginal {
    pub fn new(shape: Shape) -> Self {
        let map = match shape {
            Shape::Normal => return Self { map: Map::Same, spread: 1.0, series: vec![1.0] },
            Shape::TwoPoint => Map::Sign,
            _ => {
                Map::Table((0..=STEPS).map(|i| quantile(shape, normal_cdf(-REACH * i as f64 / STEPS as f64))).collect())
            }
        };
        let mut marginal = Self { map, spread: spread(shape), series: vec![1.0] };
        if !matches!(shape, Shape::Student(dof) if dof <= 2.0) {
            marginal.series = marginal.expand();
        }
        marginal
    }

    /// One of a group with a multivariate t distribution: normal, until the group's common factor multiplies it.
    pub fn in_group(dof: f64) -> Self {
        let spread = spread(Shape::Student(dof));
        let mean_factor = (dof / 2.0).sqrt() * libm::exp(libm::lgamma((dof - 1.0) / 2.0) - libm::lgamma(dof / 2.0));
        Self { map: Map::Same, spread, series: vec![if dof > 2.0 { (mean_factor / spread).min(1.0) } else { 1.0 }] }
    }

    #[inline(always)]
    pub fn at(&self, z: f64) -> f64 {
        match &self.map {
            Map::Same => z,
            Map::Sign => 1f64.copysign(z),
            Map::Table(table) => {
                let position = z.abs().min(REACH) * (STEPS as f64 / REACH);
                let i = (position as usize).min(STEPS - 1);
                (table[i] + (table[i + 1] - table[i]) * (position - i as f64)).copysign(z)
            }
        }
    }

    /// Its correlation with the normal quantity itself.
    pub fn linearity(&self) -> f64 {
        self.series[0]
    }

    /// The correlation of two components whose normal quantities have the correlation `rho` (Mehler's formula).
    pub fn correlation(&self, other: &Self, rho: f64) -> f64 {
        if matches!((&self.map, &other.map), (Map::Sign, Map::Sign)) {
            return libm::asin(rho) / FRAC_PI_2;
        }
        let products = self.series.iter().zip(&other.series).rev();
        let sum = rho * products.fold(0.0, |sum, (a, b)| sum * rho * rho + a * b);
        // What the series of a tabulated function leaves out comes back only for two alike, as rho nears ±1.
        let is_alike = std::ptr::eq(self, other) && matches!(self.map, Map::Table(_));
        let rest = if is_alike { 1.0 - self.series.iter().map(|a| a * a).sum::<f64>() } else { 0.0 };
        sum + rest * rho.powi(2 * TERMS as i32 + 1)
    }

    /// By the midpoint rule, over both signs at once.
    fn expand(&self) -> Vec<f64> {
        let step = REACH / STEPS as f64;
        let mut series = vec![0.0; TERMS];
        for z in (0..STEPS).map(|i| (i as f64 + 0.5) * step) {
            let weight = 2.0 * step * self.at(z) / self.spread * libm::exp(-z * z / 2.0) / TAU.sqrt();
            let (mut before, mut hermite) = (1.0, z);
            for degree in 1..2 * TERMS {
                series[degree / 2] += if degree % 2 == 1 { weight * hermite } else { 0.0 };
                let n = degree as f64;
                (before, hermite) = (hermite, (z * hermite - n.sqrt() * before) / (n + 1.0).sqrt());
            }
        }
        series
    }
}

fn spread(shape: Shape) -> f64 {
    match shape {
        Shape::Student(dof) if dof > 2.0 => (dof / (dof - 2.0)).sqrt(),
        _ => 1.0,
    }
}

/// The value that is exceeded with the probability `tail`, at most ½, on the scale of `sampler::add_draws`.
fn quantile(shape: Shape, tail: f64) -> f64 {
    let beta = match shape {
        Shape::Student(dof) => return student_quantile(tail, dof),
        Shape::Arcsine => return 2f64.sqrt() * libm::cos(PI * tail),
        Shape::Trapezoidal(beta) => beta,
        Shape::Rectangular => 1.0,
        Shape::Triangular | Shape::Normal | Shape::TwoPoint => 0.0,
    };
    let on_top = (0.5 - tail) * (1.0 + beta);
    let x = if on_top <= beta { on_top } else { 1.0 - (2.0 * tail * (1.0 - beta * beta)).sqrt() };
    x * (6.0 / (1.0 + beta * beta)).sqrt()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn correlations_match_their_closed_forms() {
        let (normal, rectangular) = (Marginal::new(Shape::Normal), Marginal::new(Shape::Rectangular));
        assert!((rectangular.correlation(&rectangular, 0.7) - 6.0 / PI * 0.35f64.asin()).abs() < 1e-5);
        assert!((normal.correlation(&rectangular, 1.0) - (3.0 / PI).sqrt()).abs() < 1e-5);
        assert!((Marginal::new(Shape::TwoPoint).correlation(&normal, 0.5) - 0.5 * (2.0 / PI).sqrt()).abs() < 1e-5);
    }

    #[test]
    fn each_series_holds_the_whole_variance() {
        for shape in [Shape::Arcsine, Shape::Triangular, Shape::Trapezoidal(0.5), Shape::Student(4.5)] {
            let variance: f64 = Marginal::new(shape).series.iter().map(|a| a * a).sum();
            assert!((variance - 1.0).abs() < 1e-3, "{shape:?}: {variance}");
        }
    }
}
