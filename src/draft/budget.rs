//! One result of an evaluation: the node of its u_c, and what the document says around it.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::leaf::Leaf;
use super::page::{Key, Refused};
use super::part::Part;
use super::points::{Link, Run};
use super::relative::is_plain;
use super::spelling::{self, Names, conversion, unit};
use super::tree::{Kind, Node, Terms, Tree};
use crate::scan::outline::{Number, Term};

/// A u_c that is a relative total times the value of the result.
pub struct Relative {
    pub node: usize,
    /// That of the total in the u_c.
    pub weight: f64,
    pub value: Number,
}

pub struct Budget<'a> {
    pub part: &'a Part<'a>,
    pub tree: &'a Tree<'a>,
    pub root: usize,
    /// Those of all results of the evaluation.
    pub roots: Vec<usize>,
    pub relative: Option<Relative>,
    pub name: String,
    /// The name of its result.
    pub result: String,
    /// From its u_c to that of the next result.
    pub conclusion: Range<u32>,
    /// The leaves that enter its u_c, with their weights.
    pub leaves: Terms,
    /// The leaves of its clauses that enter no u_c.
    pub unlinked: Vec<usize>,
    /// For each node up to its root, whether it has all that the node rests on.
    owned: Vec<bool>,
    /// Its figures at the calibration points.
    pub links: Vec<(&'a Run, Link)>,
    /// Where the figures start that earlier budgets of its evaluation have stated.
    pub stated: FxHashSet<u32>,
}

/// The d of `u_d` or `σ_d`, where that names a quantity.
fn index_of(symbol: &str) -> Option<&str> {
    let index = symbol.strip_prefix(['u', 'σ', 'Δ', 'δ'])?;
    Some(index).filter(|own| own.starts_with(char::is_alphabetic) && !["r", "rel", "A", "B"].contains(own))
}

impl<'a> Budget<'a> {
    pub fn all(part: &'a Part<'a>, tree: &'a Tree<'a>, names: &mut Names) -> Vec<Self> {
        let roots = tree.roots();
        let tops = roots.iter().copied().chain(tree.cells.iter().map(|cell| cell.node));
        let linked: FxHashSet<usize> = tops.flat_map(|top| tree.leaves(top)).map(|term| term.0).collect();
        let is_unlinked = |at: &usize| {
            let node = &tree.nodes[*at];
            // A figure with neither data nor a symbol has nothing to be judged by, and may be no component at all.
            let is_component = matches!(&node.kind, Kind::Leaf(leaf) if !leaf.is_printed() || node.symbol.is_some() || !node.is_open || part.is_in_table(node.number.span));
            is_component && !linked.contains(at) && !node.is_combined
        };
        let start = |root: usize| tree.nodes[root].number.span.start;
        let budget = |(place, &root): (usize, &usize)| {
            let (first, next) =
                (roots.iter().filter(|own| **own < root).max().map_or(0, |own| own + 1), roots.get(place + 1));
            let mut budget = Self {
                part,
                tree,
                root,
                roots: roots.clone(),
                relative: None,
                name: String::new(),
                result: String::new(),
                conclusion: start(root)..next.map_or(part.span.end, |&next| start(next).max(start(root))),
                leaves: tree.leaves(root),
                unlinked: (first..root).filter(is_unlinked).collect(),
                owned: Vec::new(),
                links: Vec::new(),
                stated: FxHashSet::default(),
            };
            let modelled = budget.models().first().map(|model| &*model.symbol);
            let node = &tree.nodes[root];
            let index = node.symbol.as_deref().filter(|_| !node.is_combined && roots.len() > 1).and_then(index_of);
            budget.result = spelling::name(node.subject().or(index).or(modelled).unwrap_or("y"));
            budget.name = names.unique(&budget.result);
            budget.owned = budget.find_owned();
            budget.links = budget.find_links();
            budget.relative = budget.find_relative();
            budget.links.retain(|_| budget.relative.is_none());
            budget
        };
        roots.iter().enumerate().map(budget).collect()
    }

    /// The last of an evaluation takes the figures that belong to none.
    pub fn is_last(&self) -> bool {
        self.roots.last() == Some(&self.root)
    }

    pub fn node(&self) -> &'a Node {
        &self.tree.nodes[self.root]
    }

    /// A budget with points keeps its weights, as each point has a value of its own.
    fn find_relative(&self) -> Option<Relative> {
        let (root, nodes) = (self.node(), &self.tree.nodes);
        let Kind::Sum(terms) = &root.kind else { return None };
        let &[(node, weight)] = &terms[..] else { return None };
        let has_points = self.links.iter().any(|link| {
            [Link::Uncertainty(self.root), Link::Uncertainty(node), Link::Conclusion("U")].contains(&link.1)
        });
        let is_total = matches!(nodes[node].kind, Kind::Sum(_)) && is_plain(&nodes[node].number) && !has_points;
        let size = weight * nodes[node].unit().express(1.0);
        (is_total && root.number.measure.is_some() && (size - root.unit().express(1.0)).abs() > 1e-9).then_some(())?;
        let with_unit = |number: &Number| Number {
            measure: number.measure.clone().or_else(|| root.number.measure.clone()),
            ..number.clone()
        };
        let is_its = |value: &Number| {
            let factor = conversion(&unit(value), &root.unit());
            factor.is_some_and(|factor| (factor * value.value.value() / size - 1.0).abs() < 1e-9)
        };
        let worked = root.printings.iter().flat_map(|own| &own.working).flat_map(Term::numbers);
        let value = worked.chain(self.part.values(root.number.span.start)).map(with_unit).find(is_its)?;
        Some(Relative { node, weight, value })
    }

    /// Whether each of its sums is what its terms give as they are printed, or what scan says that it should have been.
    pub fn follows_document(&self) -> bool {
        let follows = |(_, node): (usize, &Node)| {
            let Kind::Sum(terms) = &node.kind else { return true };
            let is_given = |total: f64| {
                let mut targets = [node.number.value.value(), self.part.meant(&node.number)].into_iter();
                targets.any(|target| (total - target).abs() <= node.number.value.step().max(0.03 * target))
            };
            let mut operands = node.printings.iter().flat_map(|own| &own.working).flat_map(Term::numbers);
            [false, true].into_iter().any(|is_mended| is_given(self.tree.total(terms, is_mended)))
                || operands.any(|operand| self.part.is_wrong(operand))
        };
        self.tree.nodes.iter().enumerate().filter(|own| self.owns(own.0)).all(follows)
    }

    /// Whether a node is its u_c, as it is or as a part of the value.
    pub fn is_total(&self, node: usize) -> bool {
        node == self.root || self.relative.as_ref().is_some_and(|relative| relative.node == node)
    }

    /// The leaves of the rows of its table, which may have a weight of zero.
    pub fn listed(&self) -> impl Iterator<Item = usize> {
        let cells = self.tree.cells.iter().filter(|cell| cell.total == self.root);
        cells.flat_map(|cell| self.tree.leaves(cell.node)).map(|term| term.0)
    }

    fn find_owned(&self) -> Vec<bool> {
        let counted = self.leaves.iter().map(|term| term.0).chain(self.listed());
        let leaves: FxHashSet<usize> = counted.chain(self.unlinked.iter().copied()).collect();
        let is_owned = |(at, node): (usize, &Node)| {
            let is_other_result = node.is_combined && node.is_open && at != self.root;
            !is_other_result && self.tree.leaves(at).iter().all(|term| leaves.contains(&term.0))
        };
        self.tree.nodes.iter().enumerate().take(self.root + 1).map(is_owned).collect()
    }

    pub fn owns(&self, node: usize) -> bool {
        self.owned.get(node).is_some_and(|is_owned| *is_owned)
    }

    pub fn leaf(&self, at: usize, refused: &Refused) -> Option<Leaf> {
        let node = &self.tree.nodes[at];
        let Kind::Leaf(leaf) = &node.kind else { return None };
        Some(if refused.contains(&Key::Component(at)) { Leaf::printed(&node.number) } else { leaf.clone() })
    }
}
