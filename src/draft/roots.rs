//! Which nodes of a tree are the u_c of a result.

use super::tree::{Kind, Tree};
use crate::scan::outline::Role;

/// Results of one evaluation.
const RESULTS: usize = 24;

impl Tree<'_> {
    /// In the order of the document.
    pub(super) fn roots(&self) -> Vec<usize> {
        let (nodes, part) = (&self.nodes, self.part);
        let is_printed = |at: usize| matches!(&nodes[at].kind, Kind::Leaf(leaf) if leaf.is_printed());
        // One figure in another unit is no evaluation, unless a table or a law of propagation makes it one.
        let is_conversion = |at: usize| {
            let is_propagated =
                self.totals.contains(&Some(at)) || nodes[at].is_combined && nodes[at].subject().is_some();
            matches!(self.leaves(at)[..], [(only, _)] if is_printed(only) && (nodes[only].is_combined || !is_propagated))
        };
        let is_total = |&at: &usize| nodes[at].is_open && matches!(nodes[at].kind, Kind::Sum(_)) && !is_conversion(at);
        let totals = || (0..nodes.len()).filter(is_total);
        let mut roots: Vec<usize> = totals().filter(|&at| nodes[at].is_combined).take(RESULTS).collect();
        // A u_c may go by another name, or rest on one component.
        let has_expanded =
            |at: &usize| part.figures(Role::Expanded, nodes[*at].number.span.end..part.span.end).next().is_some();
        let is_worked =
            |&at: &usize| matches!(nodes[at].kind, Kind::Leaf(_)) && !is_printed(at) && nodes[at].is_combined;
        let last = || totals().rfind(has_expanded).or_else(|| (0..nodes.len()).rfind(is_worked));
        if roots.is_empty() {
            // A laboratory report gives each quantity a u of its own, and calls none of them "combined".
            let is_named = |&at: &usize| nodes[at].symbol.is_some() && self.leaves(at).len() > 1;
            let last = last();
            roots.extend(totals().filter(|at| is_named(at) && Some(*at) != last).take(RESULTS - 1).chain(last));
        }
        roots.sort_by_key(|&at| nodes[at].number.span.start);
        roots
    }
}
