//! Type A evaluation (JCGM 100 4.2; JJF 1059.1 4.3.2): a standard deviation s from readings.
//!
//! An estimate that is the mean of m readings has u = s/√m (4.2.3). The s may come from other readings than those.

use std::sync::Arc;

use super::component::Evaluated;
use super::{Basis, Shape};
use crate::expr::{Graph, Id, Op, Role, Symbol};

/// The range method for 2 to 9 readings: the factor Cₙ and the degrees of freedom (JJF 1059.1, table 1).
pub(super) const RANGE_METHOD: [(f64, f64); 8] =
    [(1.13, 0.9), (1.69, 1.8), (2.06, 2.7), (2.33, 3.6), (2.53, 4.5), (2.70, 5.3), (2.85, 6.0), (2.97, 6.8)];

/// u = s/√m
pub(super) fn of_mean(graph: &mut Graph, basis: Basis, s: Id, dof: f64, mean_of: u32) -> Evaluated {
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
    let (factor, dof) = RANGE_METHOD[values.len() - 2];
    let range = graph.range(&values);
    let s = graph.div_by(range, factor);
    let basis = Basis::Readings { mean: mean(graph, input, &values), values, mean_of, range_factor: Some(factor) };
    of_mean(graph, basis, s, dof, mean_of)
}

/// s pooled from groups of `n` readings each (4.2.4).
pub(super) fn pooled(graph: &mut Graph, deviations: Arc<[Id]>, n: u32, mean_of: u32) -> Evaluated {
    let groups = deviations.len() as f64;
    let (sum, root) = (graph.push(Op::Rss, &deviations), graph.root_of(groups));
    let s = graph.div(sum, root);
    of_mean(graph, Basis::Pooled { deviations, n, mean_of }, s, groups * f64::from(n - 1), mean_of)
}
