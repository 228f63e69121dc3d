//! Figures that the file takes from the document, and that would agree only with themselves.
//!
//! With `from_printed: m` and `m: 0.99516 g`, the printed c = −0.99516 g is listed here and gets no verdict.

use super::Printed;
use super::subject::unit_taken;
use super::working::is_same;
use crate::expr::{Graph, Id, Interval, Role};
use crate::gum::{Claim, Evaluation, Printing};
use crate::syntax::Relation;

#[derive(Clone, Debug)]
pub struct Unchecked<'a> {
    pub claim: &'a Claim,
    /// `None` for an entry of `from_printed` that no statement prints.
    pub printing: Option<&'a Printing>,
}

impl<'a> Unchecked<'a> {
    pub(super) fn all(evaluation: &'a Evaluation) -> Vec<Self> {
        let graph = evaluation.graph();
        let mut is_printed = vec![false; evaluation.from_printed.len()];
        let mut all = Vec::new();
        for claim in &evaluation.claims {
            let Some(taken) = evaluation.from_printed.iter().position(|taken| repeats(graph, claim, taken.node()))
            else {
                continue;
            };
            for printing in claim.printings.iter().filter(|printing| is_copy(graph, claim, printing)) {
                all.push(Self { claim, printing: Some(printing) });
                is_printed[taken] = true;
            }
        }
        let unprinted = evaluation.from_printed.iter().zip(is_printed).filter(|(_, is_printed)| !is_printed);
        all.extend(unprinted.map(|(claim, _)| Self { claim, printing: None }));
        all
    }

    /// Its node, which stands for half the figure's last digit either way.
    pub(super) fn range(&self, graph: &Graph) -> Option<(Id, Interval)> {
        let (claim, node) = (self.claim, self.claim.node());
        let exact = graph.value(claim.target.node);
        let printed = Printed::new(self.printing?.printed.number, &unit_taken(claim, self.printing?, exact));
        let range = printed.range().map(|value| value / exact * graph.value(node));
        (claim.principal.is_none_or(|principal| principal.1 == 1.0) && range.is_finite()).then_some((node, range))
    }
}

/// Whether a target is the taken node, or a value or a coefficient that is nothing but that node.
fn repeats(graph: &Graph, claim: &Claim, taken: Id) -> bool {
    let is_equal = is_same(graph.value(claim.target.node).abs(), graph.value(taken).abs());
    let rests_on_it = || graph.cone(&[claim.target.node], |id| id > taken).contains(&taken);
    claim.node() == taken || matches!(claim.role, None | Some(Role::Sensitivity)) && is_equal && rests_on_it()
}

/// A working, or another number than the file's, can still be checked.
fn is_copy(graph: &Graph, claim: &Claim, printing: &Printing) -> bool {
    let exact = graph.value(claim.target.node);
    let unit = unit_taken(claim, printing, exact);
    let is_plain = printing.workings.is_empty() && printing.formula.is_none() && printing.relation == Relation::Equal;
    let has_right_unit = printing.printed.unit.is_one() || printing.printed.unit == unit;
    is_plain && has_right_unit && Printed::new(printing.printed.number, &unit).is_nearest_to(exact)
}
