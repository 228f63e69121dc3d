//! The results of a budget, with their expanded uncertainty (JCGM 100 6, G.4).

use std::sync::Arc;

use super::{Case, Propagation, Term};
use crate::base::Span;
use crate::expr::{Graph, Id, Op, Role, Symbol};
use crate::quantity::{Decimal, Rounding};
use crate::spec::Value;

#[derive(Clone, Debug)]
pub struct Outcome {
    pub name: String,
    pub span: Span,
    pub value: Value,
    /// False for a table of sources that states none; `value` is then 0, or 1 if the sources are relative.
    pub has_value: bool,
    pub propagation: Arc<Propagation>,
    /// With `order: 2`: two inputs by their place, which may be the same, and their term of the variance.
    pub second_order: Option<Vec<([usize; 2], Id)>>,
    /// u_c. It is the propagation's u unless there are second-order terms.
    pub u: Id,
    /// The coverage probability, if that is what the budget gives.
    pub p: Option<f64>,
    pub k: Id,
    pub expanded: Id,
    pub rounding: Rounding,
}

impl Outcome {
    /// The number that expresses one of its figures in its unit.
    pub fn number(&self, graph: &Graph, figure: Id) -> f64 {
        self.value.unit.express(graph.value(figure))
    }

    /// The value and U, rounded for the report.
    pub fn reported(&self, graph: &Graph) -> (Decimal, Decimal) {
        self.rounding.report(self.value.number(graph), self.number(graph, self.expanded))
    }

    /// ν_eff; `None` where undefined.
    pub fn dof(&self, graph: &Graph) -> Option<f64> {
        self.propagation.dof.map(|dof| graph.value(dof))
    }

    /// The formula of a sensitivity coefficient, or `∂y/∂x` where that would be longer than `longest` bytes.
    pub fn formula(&self, graph: &Graph, case: &Case, term: &Term, longest: usize) -> String {
        let formula = graph.formula(term.c, &case.name).map(|expr| expr.to_string());
        let formula = formula.filter(|text| !term.at_corner && text.len() <= longest);
        formula.unwrap_or_else(|| format!("∂{}/∂{}", self.name, case.inputs[term.input].name))
    }

    /// The part of u_c² that a term of the variance makes up; `None` if u_c is zero.
    pub fn share(&self, graph: &Graph, variance: f64) -> Option<f64> {
        let u = graph.value(self.u);
        Some(variance / (u * u)).filter(|share| share.is_finite())
    }
}

/// k = t_p(ν_eff) (G.4.1, G.6.4).
pub(super) fn student_factor(graph: &mut Graph, p: Id, dof: Id) -> Id {
    graph.push(Op::Coverage, &[p, dof])
}

/// k and U = k·u_c (6.2.1), as figures of the result with that key.
pub(super) fn expand(graph: &mut Graph, key: Symbol, k: Id, u: Id) -> (Id, Id) {
    let k = graph.figure(Role::CoverageFactor, (key, key), k);
    let expanded = graph.mul(k, u);
    (k, graph.figure(Role::Expanded, (key, key), expanded))
}
