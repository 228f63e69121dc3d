//! The range method (JJF 1059.1 4.3.2.3): s = R/C, where C is the mean range of n standard normal readings.

use crate::expr::normal_cdf;

/// C and the degrees of freedom for 2 to 9 readings, as in table 1 of that clause.
const TABLE: [(f64, f64); 8] =
    [(1.13, 0.9), (1.69, 1.8), (2.06, 2.7), (2.33, 3.6), (2.53, 4.5), (2.70, 5.3), (2.85, 6.0), (2.97, 6.8)];
/// The integrals run from −8 to 8 in steps of this size.
const STEP: f64 = 0.1;
const STEPS: usize = 160;

/// C and ν. Past the table they are calculated, and rounded as the table is.
pub fn coefficients(count: usize) -> (f64, f64) {
    TABLE.get(count - 2).copied().unwrap_or_else(|| calculated(count as f64))
}

/// ν = ½·(E R)²/var R (JCGM 100 G.4.2), from E(R − w)₊ = ∫ P(least reading < x, greatest > x + w) dx.
fn calculated(count: f64) -> (f64, f64) {
    let below: Vec<f64> = (0..=STEPS).map(|i| normal_cdf(STEP * i as f64 - 8.0)).collect();
    let all = |probability: f64| libm::pow(probability, count);
    let spanned = |(low, high): (&f64, &f64)| 1.0 - all(*high) - all(1.0 - low) + all(high - low);
    let excess = |steps: usize| STEP * below.iter().zip(&below[steps..]).map(spanned).sum::<f64>();
    let mean = excess(0);
    // E R² = 2∫E(R − w)₊ dw by the trapezoid rule, corrected for the slope of −1 at w = 0.
    let square = 2.0 * (STEP * (mean / 2.0 + (1..=STEPS).map(excess).sum::<f64>()) - STEP * STEP / 12.0);
    let dof = 0.5 * mean * mean / (square - mean * mean);
    ((100.0 * mean).round() / 100.0, (10.0 * dof).round() / 10.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_calculation_gives_the_table_of_the_standard() {
        for (row, count) in TABLE.iter().zip(2..) {
            assert_eq!(calculated(f64::from(count)), *row, "{count} readings");
        }
    }
}
