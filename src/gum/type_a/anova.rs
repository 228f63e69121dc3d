//! One-way analysis of variance (JCGM 100 H.5): readings in J groups, such as days, of K each.
//!
//! The scatter of the groups' means is set against the scatter within the groups. If a difference between the groups
//! is accepted, the J means are the observations (H.5.2.6). If it is rejected, all JK readings are (H.5.2.5).
//! Groups may differ in size; each formula is then that of H.5 with the size of each group for its weight.

use std::sync::Arc;

use super::{Series, pool};
use crate::expr::{Function, Graph, Id, Label, Op, Role, Symbol};
use crate::gum::component::Evaluated;
use crate::gum::{Basis, Shape};

#[derive(Clone, Debug)]
pub struct Anova {
    pub means: Arc<[Id]>,
    pub series: Series,
    /// Whether a difference between the groups is accepted.
    pub has_effect: bool,
    /// The estimate: the mean of the means if there is an effect, and otherwise that of all readings.
    pub mean: Id,
    /// The standard deviation of the means (equation H.25d).
    pub s_means: Id,
    /// s_a, which the scatter of the means gives for one reading (H.26a).
    pub s_among: Id,
    /// s_b = s_w, pooled within the groups (H.26b, H.31b).
    pub s_within: Id,
    /// s_B, of the effect alone (H.31a); zero if s_a is below s_b.
    pub s_between: Id,
    /// s_a²/s_b² (H.27).
    pub f: Id,
}

impl Anova {
    pub(in crate::gum) fn new(
        graph: &mut Graph,
        input: Symbol,
        means: Arc<[Id]>,
        series: Series,
        has_effect: bool,
    ) -> Self {
        let figure = |graph: &mut Graph, name: &str, inner: Id| {
            let part = graph.symbol(Label::Component(input, name.to_owned()));
            graph.figure(Role::Size, (input, part), inner)
        };
        let sizes: Vec<f64> = series.dofs.iter().map(|dof| dof + 1.0).collect();
        let (groups, total) = (sizes.len() as f64, sizes.iter().sum::<f64>());
        let s_means = graph.standard_deviation(&means);
        let s_means = figure(graph, "s_means", s_means);
        let overall = weighted_mean(graph, &means, &sizes);
        let s_among = if series.is_balanced() {
            let root = graph.root_of(sizes[0]);
            graph.mul(root, s_means)
        } else {
            let term = |(&mean, size): (&Id, &f64)| {
                let deviation = graph.sub(mean, overall);
                graph.scale((size / (groups - 1.0)).sqrt(), deviation)
            };
            let terms: Vec<Id> = means.iter().zip(&sizes).map(term).collect();
            graph.push(Op::Rss, &terms)
        };
        let s_among = figure(graph, "s_among", s_among);
        let s_within = series.pooled(graph);
        let s_within = figure(graph, "s_within", s_within);
        // K; for unequal groups, the factor by which the variance of the effect enters the expectation of s_a².
        let size = (total - sizes.iter().map(|size| size * size).sum::<f64>() / total) / (groups - 1.0);
        let squares = [s_among, s_within].map(|s| graph.powf(s, 2.0));
        let excess = [graph.sub(squares[0], squares[1]), graph.number(0.0)];
        let excess = graph.push(Op::Max, &excess);
        let variance = graph.div_by(excess, size);
        let s_between = graph.call(Function::Sqrt, variance);
        let s_between = figure(graph, "s_between", s_between);
        let mean = if has_effect { graph.mean(&means) } else { overall };
        let (mean, f) = (graph.figure(Role::Mean, (input, input), mean), graph.div(squares[0], squares[1]));
        Self { means, series, has_effect, mean, s_means, s_among, s_within, s_between, f }
    }

    /// ν_a = J − 1 and ν_b = J(K − 1).
    pub fn dofs(&self) -> [f64; 2] {
        [self.means.len() as f64 - 1.0, self.series.dof()]
    }

    /// The uncertainty of the mean: by equation H.32 if there is an effect, and otherwise by H.28a.
    pub(in crate::gum) fn evaluated(self, graph: &mut Graph) -> Evaluated {
        let dofs = self.dofs();
        let (size, dof) = match self.has_effect {
            true => (self.s_means, dofs[0]),
            false => (pool(graph, &[self.s_among, self.s_within], &dofs), dofs[0] + dofs[1]),
        };
        let divisor = graph.root_of(dof + 1.0);
        Evaluated { basis: Basis::Anova(Arc::new(self)), shape: Shape::Normal, size, divisor, dof, group: None }
    }
}

/// Taken from the first item, so that no digits are lost to what all have in common.
fn weighted_mean(graph: &mut Graph, items: &[Id], weights: &[f64]) -> Id {
    let total: f64 = weights.iter().sum();
    let term = |(&item, weight): (&Id, &f64)| {
        let excess = graph.sub(item, items[0]);
        graph.scale(weight / total, excess)
    };
    let terms: Vec<Id> = items.iter().zip(weights).map(term).collect();
    let excess = graph.fold(Op::Sum, &terms);
    graph.add(items[0], excess)
}
