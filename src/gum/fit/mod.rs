//! Curves fitted by least squares, as a source of inputs (JCGM 100 H.3).
//!
//! A curve is y = Σ aₖ·(x − origin)ᵏ. Its coefficients aₖ are correlated, and far from the origin so strongly that no
//! sum of their covariances keeps a digit. So the inputs of a budget are the uncorrelated parameters bⱼ of
//! [`least_squares`], and the aₖ are quantities that follow from them. Only a line near its origin has the intercept
//! and the slope themselves for inputs, as in H.3.4; and one for which the file states a correlation with either.

pub(super) mod least_squares;
mod prediction;
pub(super) mod uncertain_x;
mod weights;

use std::sync::Arc;

use least_squares::Solution;
pub(super) use prediction::NoInverse;
pub use weights::{CONSISTENT, Misfit, Weighting, Weights};

use super::component::Evaluated;
use super::{Basis, Group, Shape};
use crate::base::Span;
use crate::expr::{Graph, Id, Symbol};
use crate::quantity::Unit;
use crate::spec::Value;

/// With the origin more standard deviations of x than this from the data, r(a₀, a₁) is within 5×10⁻⁷ of ±1.
const FAR: f64 = 1000.0;
/// From this far, the rounding of r(a₀, a₁) reaches the sixth digit of a variance, and soon those that are shown.
const TOO_FAR: f64 = 1e5;

#[derive(Clone, Debug)]
pub struct Fit {
    pub name: String,
    pub span: Span,
    pub key: Symbol,
    /// Declared as a `line`, so that its coefficients are called intercept and slope.
    pub is_line: bool,
    /// Whether a line under `correlations` names its intercept or its slope, which must then be inputs.
    pub is_correlated: bool,
    /// The values of x and of y.
    pub data: [Arc<[Id]>; 2],
    pub u_x: Option<Arc<[Id]>>,
    pub origin: Option<Id>,
    /// The value at the origin, where that is given and not fitted.
    pub fixed: Option<Id>,
    pub x_unit: Unit,
    /// The standard deviation of the residuals.
    pub s: Value,
    /// Those of the parameters' uncertainties.
    pub dof: f64,
    /// For y less the fixed value.
    pub solution: Solution,
    /// The nodes of its inputs, from the lowest degree on.
    pub inputs: Vec<Id>,
    /// The aₖ, from a₀ on.
    pub coefficients: Vec<Coefficient>,
}

#[derive(Clone, Debug)]
pub struct Coefficient {
    /// `curve.slope`, `curve.a2`
    pub name: String,
    pub value: Value,
    pub u: f64,
}

impl Fit {
    pub fn group(&self) -> Group {
        Group(self.key)
    }

    pub fn degree(&self) -> usize {
        self.lowest() + self.solution.parameters.len() - 1
    }

    /// The lowest power that is fitted.
    pub fn lowest(&self) -> usize {
        self.solution.polynomials.lowest()
    }

    pub fn misfit(&self) -> &Misfit {
        &self.solution.misfit
    }

    pub fn values(&self, graph: &Graph) -> [Vec<f64>; 2] {
        self.data.each_ref().map(|list| list.iter().map(|&item| graph.value(item)).collect())
    }

    /// The curve's value, as a number.
    pub fn value_at(&self, graph: &Graph, x: f64) -> f64 {
        self.fixed.map_or(0.0, |fixed| graph.value(fixed)) + self.solution.at(x)
    }

    fn origin_value(&self, graph: &Graph) -> f64 {
        self.origin.map_or(0.0, |origin| graph.value(origin))
    }

    /// Whether its inputs are the intercept and the slope, rather than the bⱼ.
    pub fn has_plain_inputs(&self, graph: &Graph) -> bool {
        self.is_line && (self.is_correlated || self.has_origin_within(graph, FAR))
    }

    /// Whether its inputs are an intercept and a slope whose contributions cancel beyond the digits that are kept.
    pub(super) fn loses_digits(&self, graph: &Graph) -> bool {
        self.has_plain_inputs(graph) && !self.has_origin_within(graph, TOO_FAR)
    }

    /// `deviations` are standard deviations of x, from the data of a line.
    fn has_origin_within(&self, graph: &Graph, deviations: f64) -> bool {
        self.parts_of(graph, 0).windows(2).all(|parts| parts[1].abs() < deviations * parts[0])
    }

    /// What each parameter adds to the uncertainty of a coefficient, counted from the lowest that is fitted, if a datum
    /// of weight 1 has the uncertainty 1.
    fn parts_of(&self, graph: &Graph, coefficient: usize) -> Vec<f64> {
        let rows = self.solution.polynomials.by_powers(self.origin_value(graph));
        rows.iter().zip(&self.solution.divisors).map(|(row, divisor)| row[coefficient] / divisor).collect()
    }

    /// The value of a coefficient, counted in the same way, and the divisor that gives its uncertainty (equations H.13a
    /// to H.13d).
    pub(super) fn coefficient(&self, graph: &Graph, coefficient: usize) -> (f64, f64) {
        let rows = self.solution.polynomials.by_powers(self.origin_value(graph));
        let value = rows.iter().zip(&self.solution.parameters).map(|(row, b)| row[coefficient] * b).sum();
        (value, 1.0 / weights::root_sum_of_squares(self.parts_of(graph, coefficient)))
    }

    /// The correlation of a line's intercept and slope (equation H.13e).
    pub(super) fn correlation(&self, graph: &Graph) -> f64 {
        let parts = self.parts_of(graph, 0);
        parts[1] / libm::hypot(parts[0], parts[1])
    }

    /// The uncertainty of a datum of weight 1: known, or else s.
    pub(super) fn unit_uncertainty(&self, graph: &mut Graph) -> Id {
        self.misfit().weights.known_u().map_or(self.s.node, |u| graph.number(u))
    }

    /// The component of a parameter, or of a reading that scatters as the data do.
    pub(super) fn component(&self, graph: &mut Graph, divisor: Id) -> Evaluated {
        let (size, group) = (self.unit_uncertainty(graph), self.dof.is_finite().then(|| self.group()));
        Evaluated { basis: Basis::Fit, shape: Shape::Normal, size, divisor, dof: self.dof, group }
    }

    /// R², the part of the variation of y that the curve explains. About the fixed value, if there is one.
    pub fn determination(&self, graph: &Graph) -> f64 {
        let ([_, y], weights) = (self.values(graph), &self.misfit().weights);
        let centre = self.fixed.map_or_else(|| weights.mean(&y), |fixed| graph.value(fixed));
        let unexplained = self.misfit().norm() / weights.spread(&y, centre);
        1.0 - unexplained * unexplained
    }
}
