//! A correlated component, as a function of a standard normal quantity.

use std::f64::consts::{FRAC_PI_2, TAU};

use crate::gum::Distribution;

/// The normal quantity is tabulated from −`REACH` to `REACH` in `STEPS` steps.
const STEPS: usize = 4096;
const REACH: f64 = 8.0;
const STEP: f64 = 2.0 * REACH / STEPS as f64;
/// The highest degree of the Hermite polynomials in which a function is expanded. It is odd.
const DEGREE: usize = 119;

#[derive(Debug)]
pub(super) struct Marginal {
    map: Map,
    /// The standard deviation of a draw. For t without one, 1.
    pub spread: f64,
    /// Its coefficients by the orthonormal Hermite polynomials of degree 1, 2, 3…, for standard deviation 1.
    series: Vec<f64>,
}

#[derive(Debug)]
enum Map {
    Same,
    Sign,
    Table(Vec<f64>),
}

impl Marginal {
    pub fn new(distribution: Distribution) -> Self {
        let map = match distribution {
            Distribution::Normal => return Self { map: Map::Same, spread: 1.0, series: vec![1.0] },
            Distribution::TwoPoint => Map::Sign,
            _ => Map::Table(quantiles(distribution)),
        };
        let mut marginal = Self { map, spread: distribution.spread(), series: vec![1.0] };
        if !matches!(distribution, Distribution::Student(dof) if dof <= 2.0) {
            marginal.series = marginal.expand();
        }
        marginal
    }

    /// One of a group with a multivariate t distribution: normal, until the group's common factor multiplies it.
    pub fn in_group(dof: f64) -> Self {
        let spread = Distribution::Student(dof).spread();
        let mean_factor = (dof / 2.0).sqrt() * libm::exp(libm::lgamma((dof - 1.0) / 2.0) - libm::lgamma(dof / 2.0));
        Self { map: Map::Same, spread, series: vec![if dof > 2.0 { (mean_factor / spread).min(1.0) } else { 1.0 }] }
    }

    #[inline(always)]
    pub fn at(&self, z: f64) -> f64 {
        match &self.map {
            Map::Same => z,
            Map::Sign => 1f64.copysign(z),
            Map::Table(table) => {
                let position = (z.clamp(-REACH, REACH) + REACH) / STEP;
                let i = (position as usize).min(STEPS - 1);
                table[i] + (table[i + 1] - table[i]) * (position - i as f64)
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
        let sum = rho * products.fold(0.0, |sum, (a, b)| sum * rho + a * b);
        // What the series of a tabulated function leaves out comes back only for two alike, as rho nears ±1.
        let is_alike = std::ptr::eq(self, other) && matches!(self.map, Map::Table(_));
        let rest = if is_alike { 1.0 - self.series.iter().map(|a| a * a).sum::<f64>() } else { 0.0 };
        sum + rest * libm::pow(rho, DEGREE as f64 + 2.0)
    }

    /// By the midpoint rule.
    fn expand(&self) -> Vec<f64> {
        let mut series = vec![0.0; DEGREE];
        for z in (0..STEPS).map(|i| (i as f64 + 0.5) * STEP - REACH) {
            let weight = STEP * self.at(z) / self.spread * libm::exp(-z * z / 2.0) / TAU.sqrt();
            let (mut before, mut hermite) = (1.0, z);
            for (i, coefficient) in series.iter_mut().enumerate() {
                *coefficient += weight * hermite;
                let degree = (i + 1) as f64;
                (before, hermite) = (hermite, (z * hermite - degree.sqrt() * before) / (degree + 1.0).sqrt());
            }
        }
        series
    }
}

fn quantiles(distribution: Distribution) -> Vec<f64> {
    let at = |i: usize| distribution.quantile(i as f64 * STEP - REACH);
    let mut table: Vec<f64> = (0..=STEPS / 2).map(at).collect();
    for i in STEPS / 2 + 1..=STEPS {
        table.push(if distribution.is_symmetric() { -table[STEPS - i] } else { at(i) });
    }
    table
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;
    use crate::gum::Distribution::*;

    #[test]
    fn correlations_match_their_closed_forms() {
        let (normal, rectangular) = (Marginal::new(Normal), Marginal::new(Rectangular));
        assert!((rectangular.correlation(&rectangular, 0.7) - 6.0 / PI * 0.35f64.asin()).abs() < 1e-5);
        assert!((normal.correlation(&rectangular, 1.0) - (3.0 / PI).sqrt()).abs() < 1e-5);
        assert!((Marginal::new(TwoPoint).correlation(&normal, 0.5) - 0.5 * (2.0 / PI).sqrt()).abs() < 1e-5);
        let (lognormal, exponential) = (Marginal::new(Lognormal(1.0)), Marginal::new(Gamma(1.0)));
        assert!((lognormal.correlation(&lognormal, -0.5) - (-0.5f64).exp_m1() / 1f64.exp_m1()).abs() < 1e-5);
        assert!((exponential.correlation(&exponential, -1.0) - (1.0 - PI * PI / 6.0)).abs() < 1e-5);
    }

    #[test]
    fn each_series_holds_the_whole_variance() {
        for distribution in [Arcsine, Triangular(0.1), Trapezoidal(0.5), Student(4.5), Curvilinear(0.5), Gamma(4.0)] {
            let variance: f64 = Marginal::new(distribution).series.iter().map(|a| a * a).sum();
            assert!((variance - 1.0).abs() < 1e-3, "{distribution:?}: {variance}");
        }
    }
}
