//! Type A evaluation (JCGM 100 4.2; JJF 1059.1 4.3.2): a standard deviation s from readings.
//!
//! An estimate that is the mean of m readings has u = s/√m (4.2.3). The s may come from other readings than those.

mod anova;
mod range;

use std::sync::Arc;

pub use anova::Anova;
pub use range::coefficients as range_coefficients;

use super::component::Evaluated;
use super::{Basis, Misfit, Shape, Weights};
use crate::expr::{Graph, Id, Op, Role, Symbol};
use crate::quantity::Unit;

/// The standard deviations of several series of readings, and their degrees of freedom.
#[derive(Clone, Debug)]
pub struct Series {
    pub deviations: Arc<[Id]>,
    /// The unit in which the file gives them.
    pub unit: Unit,
    pub dofs: Vec<f64>,
    /// The readings of each, where the file gives those.
    pub readings: Vec<Arc<[Id]>>,
}

impl Series {
    pub(super) fn of_readings(graph: &mut Graph, readings: Vec<Arc<[Id]>>, unit: Unit) -> Self {
        let deviations = readings.iter().map(|values| graph.standard_deviation(values)).collect();
        Self { deviations, unit, dofs: readings.iter().map(|values| values.len() as f64 - 1.0).collect(), readings }
    }

    pub fn is_balanced(&self) -> bool {
        self.dofs.iter().all(|dof| *dof == self.dofs[0])
    }

    pub fn dof(&self) -> f64 {
        self.dofs.iter().sum()
    }

    fn pooled(&self, graph: &mut Graph) -> Id {
        if !self.is_balanced() {
            return pool(graph, &self.deviations, &self.dofs);
        }
        let (sum, root) = (graph.push(Op::Rss, &self.deviations), graph.root_of(self.dofs.len() as f64));
        graph.div(sum, root)
    }
}

/// s² = Σ νᵢ·sᵢ²/Σ νᵢ (JCGM 100 H.3.6, note).
fn pool(graph: &mut Graph, deviations: &[Id], dofs: &[f64]) -> Id {
    let total: f64 = dofs.iter().sum();
    let terms: Vec<Id> = deviations.iter().zip(dofs).map(|(&s, dof)| graph.scale((dof / total).sqrt(), s)).collect();
    graph.push(Op::Rss, &terms)
}

/// u = s/√m
fn of_mean(graph: &mut Graph, basis: Basis, s: Id, dof: f64, mean_of: u32) -> Evaluated {
    Evaluated { basis, shape: Shape::Normal, size: s, divisor: graph.root_of(mean_of.into()), dof, group: None }
}

/// The mean of an input's readings (4.2.1), as a figure.
pub(super) fn mean(graph: &mut Graph, input: Symbol, readings: &[Id]) -> Id {
    let mean = graph.mean(readings);
    graph.figure(Role::Mean, (input, input), mean)
}

/// Bessel's formula (4.2.2), with ν = n − 1 (4.2.6).
pub(super) fn bessel(graph: &mut Graph, input: Symbol, values: Arc<[Id]>, mean_of: u32) -> Evaluated {
    let (s, dof) = (graph.standard_deviation(&values), values.len() as f64 - 1.0);
    let basis = Basis::Readings { mean: mean(graph, input, &values), values, mean_of, range_factor: None };
    of_mean(graph, basis, s, dof, mean_of)
}

/// s = R/C (JJF 1059.1 4.3.2.3).
pub(super) fn range(graph: &mut Graph, input: Symbol, values: Arc<[Id]>, mean_of: u32) -> Evaluated {
    let (factor, dof) = range::coefficients(values.len());
    let range = graph.range(&values);
    let s = graph.div_by(range, factor);
    let basis = Basis::Readings { mean: mean(graph, input, &values), values, mean_of, range_factor: Some(factor) };
    of_mean(graph, basis, s, dof, mean_of)
}

/// An s found earlier, from one series or pooled from several (4.2.4; JJF 1059.1 4.3.2.4 to 4.3.2.6).
pub(super) fn pooled(graph: &mut Graph, series: Series, mean_of: u32) -> Evaluated {
    let (s, dof) = (series.pooled(graph), series.dof());
    let n = series.dofs.iter().copied().fold(0.0, f64::max) + 1.0;
    of_mean(graph, Basis::Pooled { series, n: n as u32, mean_of }, s, dof, mean_of)
}

/// x̄ = Σ wᵢ·xᵢ/Σ wᵢ, which is the least-squares fit of a constant.
#[derive(Clone, Debug)]
pub struct WeightedMean {
    pub values: Arc<[Id]>,
    pub mean: Id,
    pub misfit: Misfit,
}

impl WeightedMean {
    pub(super) fn new(graph: &mut Graph, input: Symbol, values: Arc<[Id]>, weights: Weights) -> Self {
        let numbers: Vec<f64> = values.iter().map(|&value| graph.value(value)).collect();
        let mean = weights.mean(&numbers);
        let residuals = numbers.iter().map(|number| number - mean).collect();
        let mean = graph.number(mean);
        let misfit = Misfit { residuals, weights, dof: values.len() as f64 - 1.0 };
        Self { values, mean: graph.figure(Role::Mean, (input, input), mean), misfit }
    }

    /// u = 1/√Σ(1/uᵢ²) from known uncertainties; from relative weights, s/√Σwᵢ with ν = n − 1.
    pub(super) fn evaluated(self, graph: &mut Graph) -> Evaluated {
        let Misfit { weights, dof, .. } = &self.misfit;
        let (size, dof) = weights.known_u().map_or((self.misfit.s(), *dof), |u| (u, f64::INFINITY));
        let (size, divisor) = (graph.number(size), graph.root_of(weights.values.iter().sum()));
        Evaluated { basis: Basis::WeightedMean(Arc::new(self)), shape: Shape::Normal, size, divisor, dof, group: None }
    }
}
