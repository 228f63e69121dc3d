//! An input quantity, and how its components combine.

use std::sync::Arc;

use super::Component;
use super::freedom::welch_satterthwaite;
use crate::base::{Span, Text};
use crate::expr::{Graph, Id, Label, Op, Role, Symbol};
use crate::quantity::Unit;
use crate::spec::Combine;

#[derive(Clone, Debug)]
pub struct Input {
    /// `budget.name` for one that comes from an earlier budget.
    pub name: String,
    pub span: Span,
    pub label: Option<Text>,
    pub key: Symbol,
    pub node: Id,
    pub unit: Unit,
    /// The readings, where the value is written as `mean(…)` of them.
    pub averaged: Option<(Arc<[Id]>, Span)>,
    pub components: Vec<Component>,
    pub combine: Combine,
    pub u: Id,
    pub dof: Id,
    pub imported: bool,
}

impl Input {
    /// The components that count, each with its place.
    pub fn kept(&self) -> impl Iterator<Item = (usize, &Component)> {
        self.components.iter().enumerate().filter(|(_, component)| !component.dropped)
    }

    /// An input without components yet; `value` builds its estimate.
    pub(super) fn exact(
        graph: &mut Graph,
        budget: &Arc<str>,
        name: String,
        span: Span,
        value: impl FnOnce(&mut Graph, Symbol) -> Id,
        unit: Unit,
    ) -> Self {
        let key = graph.symbol(Label::Quantity { budget: Some(budget.clone()), name: name.clone() });
        let value = value(graph, key);
        let (node, u, dof) = (graph.push(Op::Input(key), &[value]), graph.number(0.0), graph.number(f64::INFINITY));
        let (components, combine) = (Vec::new(), Combine::Rss);
        Self { name, span, label: None, key, node, unit, averaged: None, components, combine, u, dof, imported: false }
    }

    pub(super) fn set_components(&mut self, graph: &mut Graph, mut components: Vec<Component>) {
        let of = (self.key, self.key);
        let us: Vec<Id> = components.iter().map(|component| component.u).collect();
        (self.u, self.dof) = match &components[..] {
            [] => (graph.figure(Role::Uncertainty, of, self.u), self.dof),
            [only] => (only.u, only.dof),
            _ if self.combine == Combine::Larger => {
                let largest = graph.extreme(Op::Max, &us);
                let kept = largest_of(graph, &components, graph.value(largest));
                components.iter_mut().enumerate().for_each(|(i, component)| component.dropped = i != kept);
                (graph.figure(Role::Uncertainty, of, largest), components[kept].dof)
            }
            _ => {
                let sum = graph.push(Op::Rss, &us);
                let u = graph.figure(Role::Uncertainty, of, sum);
                let parts: Vec<(Id, Id)> = components.iter().map(|component| (component.u, component.dof)).collect();
                let dof = welch_satterthwaite(graph, u, &parts);
                (u, graph.figure(Role::Dof, of, dof))
            }
        };
        self.components = components;
    }
}

/// The place of the component whose u is `largest`. Of several, the one that is least well known, whatever their order.
fn largest_of(graph: &Graph, components: &[Component], largest: f64) -> usize {
    let tied = (0..components.len()).filter(|&i| graph.value(components[i].u) >= (1.0 - 1e-12) * largest);
    let by_dof =
        |a: &Component, b: &Component| graph.value(a.dof).total_cmp(&graph.value(b.dof)).then(a.name.cmp(&b.name));
    tied.min_by(|&a, &b| by_dof(&components[a], &components[b])).unwrap_or(0)
}
