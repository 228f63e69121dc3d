//! Least squares by polynomials that are orthogonal over the data.
//!
//! JCGM 100 H.3.5 writes a line about the mean of x, so that its two parameters are uncorrelated. The same can be done
//! for any degree: y = Σ bⱼ·Pⱼ(x), with P₀ = 1, P₁ = x − x̄ and Pⱼ₊₁ = (x − αⱼ)·Pⱼ − βⱼ·Pⱼ₋₁, where α and β make
//! Σ w·Pⱼ·Pₖ zero. Then bⱼ = Σ w·y·Pⱼ/Σ w·Pⱼ² and u(bⱼ) = s/√Σ w·Pⱼ². No large sums cancel, however far x is from zero.

use super::weights::{Misfit, Weights};

/// The polynomials P₀, P₁…
#[derive(Clone, Debug)]
pub struct Polynomials {
    /// Where the curve's value is fixed, if it is. All are zero there: the first is x less that, and not 1.
    pub zero: Option<f64>,
    /// (αⱼ, βⱼ) for each step of the recurrence.
    pub steps: Vec<(f64, f64)>,
}

/// A fit in terms of uncorrelated parameters.
#[derive(Clone, Debug)]
pub struct Solution {
    pub polynomials: Polynomials,
    /// bⱼ
    pub parameters: Vec<f64>,
    /// u(bⱼ) is the uncertainty of a datum of weight 1, divided by this.
    pub divisors: Vec<f64>,
    pub misfit: Misfit,
}

impl Polynomials {
    /// The degree of the first.
    pub fn lowest(&self) -> usize {
        usize::from(self.zero.is_some())
    }

    pub fn at(&self, x: f64) -> Vec<f64> {
        let (mut before, mut values) = (0.0, vec![self.zero.map_or(1.0, |zero| x - zero)]);
        for (j, (alpha, beta)) in self.steps.iter().enumerate() {
            values.push((x - alpha) * values[j] - beta * before);
            before = values[j];
        }
        values
    }

    /// For each polynomial, its coefficients by the powers of x − `origin`, from the lowest power on.
    pub fn by_powers(&self, origin: f64) -> Vec<Vec<f64>> {
        let count = self.steps.len() + 1;
        let mut rows = vec![vec![0.0; count]; count];
        rows[0][0] = 1.0;
        for (j, (alpha, beta)) in self.steps.iter().enumerate() {
            for k in 0..count {
                let raised = if k > 0 { rows[j][k - 1] } else { 0.0 };
                let before = if j > 0 { rows[j - 1][k] } else { 0.0 };
                rows[j + 1][k] = raised + (origin - alpha) * rows[j][k] - beta * before;
            }
        }
        rows
    }

    /// The reverse: the coefficients by the polynomials of the power of x − `origin` that is `above` the lowest.
    pub fn of_power(&self, origin: f64, above: usize) -> Vec<f64> {
        let mut row = vec![0.0; self.steps.len() + 1];
        row[0] = 1.0;
        for _ in 0..above {
            let before = std::mem::replace(&mut row, vec![0.0; self.steps.len() + 1]);
            for (j, (alpha, beta)) in self.steps.iter().enumerate() {
                row[j + 1] += before[j];
                row[j] += (alpha - origin) * before[j];
                row[j.saturating_sub(1)] += beta * before[j];
            }
        }
        row
    }
}

impl Solution {
    pub fn at(&self, x: f64) -> f64 {
        self.polynomials.at(x).iter().zip(&self.parameters).map(|(polynomial, b)| polynomial * b).sum()
    }
}

/// One polynomial at the data, scaled to the norm 1.
struct Column {
    values: Vec<f64>,
    norm: f64,
}

impl Column {
    fn new(values: Vec<f64>, weights: &Weights) -> Self {
        let norm = weights.norm(&values);
        Self { values: values.into_iter().map(|value| value / norm).collect(), norm }
    }

    fn dot(&self, other: &[f64], weights: &Weights) -> f64 {
        self.values.iter().zip(other).zip(&weights.values).map(|((mine, theirs), weight)| weight * mine * theirs).sum()
    }
}

/// Fits `count` parameters; with `zero`, to a curve that is zero there.
/// `None` if the values of x are too close together to tell that many apart.
pub(in crate::gum) fn solve(
    [x, y]: [&[f64]; 2],
    weights: Weights,
    count: usize,
    zero: Option<f64>,
) -> Option<Solution> {
    let (polynomials, columns) = orthogonal(x, &weights, count, zero)?;
    let (mut parameters, mut residuals) = (vec![0.0; count], y.to_vec());
    // The second round takes up what rounding left in the first.
    for _ in 0..2 {
        for (parameter, column) in parameters.iter_mut().zip(&columns) {
            let amount = column.dot(&residuals, &weights);
            residuals.iter_mut().zip(&column.values).for_each(|(residual, value)| *residual -= amount * value);
            *parameter += amount / column.norm;
        }
    }
    if weights.norm(&residuals) <= 2.0 * f64::EPSILON * weights.norm(y) {
        residuals.fill(0.0);
    }
    let divisors = columns.iter().map(|column| column.norm).collect();
    let misfit = Misfit { residuals, weights, dof: (x.len() - count) as f64 };
    parameters.iter().all(|b| b.is_finite()).then_some(Solution { polynomials, parameters, divisors, misfit })
}

fn orthogonal(x: &[f64], weights: &Weights, count: usize, zero: Option<f64>) -> Option<(Polynomials, Vec<Column>)> {
    let mut polynomials = Polynomials { zero, steps: Vec::new() };
    let last = |polynomials: &Polynomials| {
        Column::new(x.iter().map(|&x| polynomials.at(x)[polynomials.steps.len()]).collect(), weights)
    };
    let mut columns = vec![last(&polynomials)];
    for j in 0..count - 1 {
        let shifted: Vec<f64> = x.iter().zip(&columns[j].values).map(|(item, value)| (item - x[0]) * value).collect();
        let alpha = x[0] + columns[j].dot(&shifted, weights);
        let ratio = if j > 0 { columns[j].norm / columns[j - 1].norm } else { 0.0 };
        polynomials.steps.push((alpha, ratio * ratio));
        let next = last(&polynomials);
        if j > 0 && !columns.iter().all(|earlier| earlier.dot(&next.values, weights).abs() < 1e-5) {
            return None;
        }
        columns.push(next);
    }
    columns.iter().all(|column| column.norm.is_normal()).then_some((polynomials, columns))
}
