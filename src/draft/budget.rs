//! One result of an evaluation: the node of its u_c, and what the document says around it.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::leaf::Leaf;
use super::page::{Key, Refused};
use super::part::{Part, within};
use super::points::{Link, Run};
use super::spelling::{self, Names, calculated, loosely};
use super::tree::{Kind, Node, Terms, Tree};
use super::weights::plain;
use crate::scan::outline::{Equation, Number, Role, Term};

/// Results of one evaluation.
const RESULTS: usize = 24;
/// Equations that are tried as the model of one result.
const MODELS: usize = 4;

pub struct Budget<'a> {
    pub part: &'a Part<'a>,
    pub tree: &'a Tree<'a>,
    pub root: usize,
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
    /// It is the first of its evaluation, and so takes the figures that belong to none.
    pub is_first: bool,
}

impl Tree<'_> {
    /// The nodes that are the u_c of a result.
    fn roots(&self) -> Vec<usize> {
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
        roots.extend(roots.is_empty().then(last).flatten());
        roots
    }
}

impl<'a> Budget<'a> {
    pub fn all(part: &'a Part<'a>, tree: &'a Tree<'a>, names: &mut Names) -> Vec<Self> {
        let roots = tree.roots();
        let tops = roots.iter().copied().chain(tree.cells.iter().map(|cell| cell.node));
        let linked: FxHashSet<usize> = tops.flat_map(|top| tree.leaves(top)).map(|term| term.0).collect();
        let is_unlinked = |at: &usize| {
            matches!(tree.nodes[*at].kind, Kind::Leaf(_)) && !linked.contains(at) && !tree.nodes[*at].is_combined
        };
        let start = |root: usize| tree.nodes[root].number.span.start;
        let budget = |(index, &root): (usize, &usize)| {
            let (first, next) = (index.checked_sub(1).map_or(0, |before| roots[before] + 1), roots.get(index + 1));
            let mut budget = Self {
                part,
                tree,
                root,
                name: String::new(),
                result: String::new(),
                conclusion: start(root)..next.map_or(part.span.end, |&next| start(next).max(start(root))),
                leaves: tree.leaves(root),
                unlinked: (first..root).filter(is_unlinked).collect(),
                owned: Vec::new(),
                links: Vec::new(),
                is_first: index == 0,
            };
            let modelled = budget.models().first().map(|model| &*model.symbol);
            budget.result = spelling::name(tree.nodes[root].subject().or(modelled).unwrap_or("y"));
            budget.name = names.unique(&budget.result);
            budget.owned = budget.find_owned();
            budget.links = budget.find_links();
            budget
        };
        roots.iter().enumerate().map(budget).collect()
    }

    pub fn node(&self) -> &'a Node {
        &self.tree.nodes[self.root]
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

    /// The equations for the result, also those of earlier evaluations; or else the first under the heading of the model.
    pub fn models(&self) -> Vec<&'a Equation> {
        let is_uncertainty = |symbol: &str| {
            Role::of_name(symbol).is_some_and(|role| !matches!(role, Role::Mean | Role::Sensitivity | Role::Deviation))
        };
        let is_model = |equation: &&Equation| {
            let symbols = equation.formula.symbols();
            let is_other = |symbol: &&str| is_uncertainty(symbol) && *symbol != "k" || symbol.starts_with('∂');
            !symbols.is_empty() && !is_uncertainty(&equation.symbol) && !symbols.iter().any(is_other)
        };
        let (part, subject) = (self.part, self.node().subject().map(loosely));
        let earlier = part.outline.equations.partition_point(|equation| equation.span.start < part.span.start);
        let equations = part.equations.iter().chain(part.outline.equations[..earlier].iter().rev().take(400));
        let named = equations.filter(|equation| Some(loosely(&equation.symbol)) == subject);
        let mut models: Vec<&Equation> = named.filter(is_model).take(MODELS).collect();
        let heading = part.headings.iter().find(|own| ["模型", "odel"].iter().any(|word| own.title.contains(word)));
        let start = heading.map(|heading| heading.span.start).or(subject.is_none().then_some(0));
        let is_first = |own: &&Equation| {
            start.is_some_and(|start| own.span.start >= start)
                && !own.symbol.strip_prefix('c').is_some_and(|index| index.parse::<u8>().is_ok_and(|index| index > 0))
                && own.formula.symbols().len() > 1
        };
        models.extend(models.is_empty().then(|| part.equations.iter().filter(is_model).find(is_first)).flatten());
        models
    }

    pub fn leaf(&self, at: usize, refused: &Refused) -> Option<Leaf> {
        let node = &self.tree.nodes[at];
        let Kind::Leaf(leaf) = &node.kind else { return None };
        Some(if refused.contains(&Key::Component(at)) { Leaf::printed(&node.number) } else { leaf.clone() })
    }

    /// The k after its u_c: as stated, or as the working of U has it.
    pub fn coverage_factor(&self) -> Option<(f64, &'a Number)> {
        let in_table = self.tree.cells.iter().find(|cell| cell.function == "k" && cell.total == self.root);
        let quantities = within(self.part.quantities, self.conclusion.clone(), |quantity| quantity.span);
        let is_factor = |symbol: &str| Role::of_name(symbol) == Some(Role::Coverage) || symbol.starts_with("K9");
        let stated = quantities.iter().filter(|quantity| quantity.symbol.as_deref().is_some_and(is_factor));
        let expanded = quantities.iter().filter(|quantity| quantity.role == Some(Role::Expanded));
        let workings = expanded.flat_map(|quantity| quantity.working.iter().chain(&quantity.formula));
        let of_text = stated.filter_map(|quantity| quantity.value.as_ref()).chain(workings.flat_map(Term::numbers));
        let mut numbers = in_table.map(|cell| &cell.number).into_iter().chain(of_text);
        let is_factor = |number: &&Number| number.measure.is_none() && (1.0..64.0).contains(&plain(number));
        numbers.find(is_factor).map(|number| (plain(number), number))
    }

    /// In per cent, where its k is taken from a table of the t distribution.
    pub fn coverage_probability(&self, refused: &Refused) -> Option<String> {
        self.coverage_factor().filter(|factor| factor.1.value.exponent < -1 && !refused.contains(&Key::Coverage))?;
        within(self.part.quantities, self.conclusion.clone(), |quantity| quantity.span).iter().find_map(|quantity| {
            match quantity.symbol.as_deref()? {
                "p" | "P" => Some(plain(quantity.value.as_ref()?))
                    .filter(|p| (0.5..1.0).contains(p))
                    .map(|p| calculated(100.0 * p)),
                symbol => ["95", "99"]
                    .into_iter()
                    .find(|p| symbol.strip_prefix(['U', 'k', 'K']).is_some_and(|own| own.starts_with(p)))
                    .map(String::from),
            }
        })
    }
}
