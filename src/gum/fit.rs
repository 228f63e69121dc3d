//! Straight lines by ordinary least squares, as a source of inputs (JCGM 100 H.3).

use std::sync::Arc;

use super::component::Evaluated;
use super::{Basis, Group, type_a};
use crate::base::Span;
use crate::expr::{Graph, Id, Op};
use crate::quantity::Unit;
use crate::spec::Value;

/// y = intercept + slope × (x − origin)
#[derive(Clone, Debug)]
pub struct Fit {
    pub span: Span,
    pub group: Group,
    /// The values of x and of y.
    pub data: [Arc<[Id]>; 2],
    pub intercept: Id,
    pub slope: Id,
    pub origin: Option<Id>,
    pub x_unit: Unit,
    /// The standard deviation of the residuals.
    pub s: Value,
    pub dof: f64,
}

impl Fit {
    /// A reading, or the mean of several, that scatters as the data do.
    pub(super) fn scatter(&self, graph: &mut Graph, mean_of: u32) -> Evaluated {
        Evaluated { group: Some(self.group), ..type_a::of_mean(graph, Basis::Fit, self.s.node, self.dof, mean_of) }
    }
}

pub(super) struct Line {
    pub intercept: Id,
    pub slope: Id,
    pub s: Id,
    /// s divided by these gives the uncertainties of intercept and slope.
    pub divisors: [Id; 2],
    pub r: Id,
}

/// JCGM 100 (H.13), rearranged about the means so that no large sums cancel.
pub(super) fn least_squares(graph: &mut Graph, xs: &[Id], ys: &[Id], origin: Option<Id>) -> Line {
    let (dx, dy) = (graph.deviations(xs), graph.deviations(ys));
    let products: Vec<Id> = dx.iter().zip(&dy).map(|(&x, &y)| graph.mul(x, y)).collect();
    let (cross, spread) = (graph.push(Op::Sum, &products), graph.push(Op::Rss, &dx));
    let squares = graph.powf(spread, 2.0);
    let slope = graph.div(cross, squares);
    let residual = |(&x, &y): (&Id, &Id)| {
        let fitted = graph.mul(slope, x);
        graph.sub(y, fitted)
    };
    let residuals: Vec<Id> = dx.iter().zip(&dy).map(residual).collect();
    let (misfit, root_dof) = (graph.push(Op::Rss, &residuals), graph.root_of(xs.len() as f64 - 2.0));

    let (x_mean, y_mean) = (graph.mean(xs), graph.mean(ys));
    let origin = origin.unwrap_or_else(|| graph.number(0.0));
    let lever = graph.sub(origin, x_mean);
    let rise = graph.mul(slope, lever);
    let (one, root_n) = (graph.number(1.0), graph.root_of(xs.len() as f64));
    let parts = [graph.div(one, root_n), graph.div(lever, spread)];
    let factor = graph.push(Op::Rss, &parts);
    Line {
        intercept: graph.add(y_mean, rise),
        slope,
        s: graph.div(misfit, root_dof),
        divisors: [graph.div(one, factor), spread],
        r: graph.div(parts[1], factor),
    }
}
