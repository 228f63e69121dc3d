//! Correlations between inputs (JCGM 100 5.2): stated ones, and those of readings taken in pairs.

use super::{Case, Group};
use crate::base::Span;
use crate::expr::{Graph, Id, Op};

#[derive(Clone, Debug)]
pub struct Correlation {
    pub ends: [End; 2],
    pub r: Id,
    pub span: Span,
    /// The paired readings or the fit that it comes from; `None` for a stated one.
    pub group: Option<Group>,
}

/// An input as a whole, or one of its components.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct End {
    pub input: usize,
    pub component: Option<usize>,
}

impl Case {
    /// u and the degrees of freedom; `None` for a dropped component.
    pub fn at(&self, end: End) -> Option<(Id, Id)> {
        let input = &self.inputs[end.input];
        let Some(component) = end.component.map(|j| &input.components[j]) else { return Some((input.u, input.dof)) };
        (!component.dropped).then_some((component.u, component.dof))
    }

    /// As the file would name it; an input's only component goes by the input's name.
    pub fn name_of(&self, end: End) -> String {
        let input = &self.inputs[end.input];
        match end.component.filter(|_| input.components.len() > 1) {
            Some(j) => format!("{}.{}", input.name, input.components[j].name),
            None => input.name.clone(),
        }
    }
}

/// r of the means of readings that were taken in pairs (5.2.3, with equation 14), from their deviations from those
/// means. `None` if one set has no scatter.
pub(super) fn of_pairs(graph: &mut Graph, first: &[Id], second: &[Id]) -> Option<Id> {
    let products: Vec<Id> = first.iter().zip(second).map(|(&a, &b)| graph.mul(a, b)).collect();
    let spreads = [first, second].map(|deviations| graph.push(Op::Rss, deviations));
    let (cross, scale) = (graph.push(Op::Sum, &products), graph.push(Op::Mul, &spreads));
    (graph.value(scale) > 0.0).then(|| graph.div(cross, scale))
}
