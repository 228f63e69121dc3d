//! One result of an evaluation: the node of its u_c, and what the document says around it.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::leaf::Leaf;
use super::page::{Key, Refused};
use super::part::{Part, within};
use super::points::{Link, Run};
use super::relative::is_plain;
use super::spelling::{self, Names, calculated, conversion, loosely, unit};
use super::tree::{Kind, Node, Terms, Tree};
use super::weights::plain;
use crate::scan::outline::{Equation, Heading, Number, Role, Term};

/// Results of one evaluation.
const RESULTS: usize = 24;
/// Equations that are tried as the model of one result.
const MODELS: usize = 4;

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
        models.extend(models.is_empty().then(|| self.unnamed_model(&is_model)).flatten());
        models
    }

    /// Of the equations under the last heading of a model, the first that no other uses. With several results under one
    /// heading, each has its own if there are enough.
    fn unnamed_model(&self, is_model: &dyn Fn(&&Equation) -> bool) -> Option<&'a Equation> {
        let (part, place) = (self.part, |root: usize| self.tree.nodes[root].number.span.start);
        let is_of_model = |own: &&Heading| ["模型", "odel"].iter().any(|word| own.title.contains(word));
        let previous = self.roots.iter().map(|&root| place(root)).rfind(|own| *own < place(self.root));
        let headings = || part.headings.iter().filter(is_of_model);
        let own = headings().find(|own| previous.is_some_and(|at| (at..place(self.root)).contains(&own.span.start)));
        let heading = own.or_else(|| headings().next());
        let start = heading.map(|own| own.span.start).or(self.node().subject().is_none().then_some(0))?;
        let is_possible = |own: &&Equation| {
            let is_coefficient =
                own.symbol.strip_prefix('c').is_some_and(|index| index.parse::<u8>().is_ok_and(|index| index > 0));
            own.span.start >= start && !is_coefficient && own.formula.symbols().len() > 1
        };
        let all: Vec<&Equation> = part.equations.iter().filter(is_model).filter(is_possible).take(2 * MODELS).collect();
        let clause = part.clause_round(all.first()?.span);
        let beside = || all.iter().copied().filter(|own| clause.contains(&own.span.start));
        let is_used = |own: &Equation| beside().any(|other| other.formula.symbols().contains(&&*own.symbol));
        let results: Vec<&Equation> = beside().filter(|own| !is_used(own)).collect();
        let served: Vec<usize> = self.roots.iter().copied().filter(|&root| place(root) > start).collect();
        let rank = served.iter().position(|root| *root == self.root).filter(|_| served.len() == results.len());
        results.get(rank.unwrap_or(0)).or(all.first()).copied()
    }

    pub fn leaf(&self, at: usize, refused: &Refused) -> Option<Leaf> {
        let node = &self.tree.nodes[at];
        let Kind::Leaf(leaf) = &node.kind else { return None };
        Some(if refused.contains(&Key::Component(at)) { Leaf::printed(&node.number) } else { leaf.clone() })
    }

    /// The k after its u_c: as stated, or as the working of U has it.
    pub fn coverage_factor(&self) -> Option<(f64, &'a Number)> {
        let in_table = self.tree.cells.iter().find(|cell| cell.function == "k" && self.is_total(cell.total));
        let quantities = within(self.part.quantities, self.conclusion.clone(), |quantity| quantity.span);
        // Several results may have one k, after the last of them.
        let later = self.part.figures(Role::Coverage, self.conclusion.end..self.part.span.end).next_back();
        let is_factor = |symbol: &str| Role::of_name(symbol) == Some(Role::Coverage) || symbol.starts_with("K9");
        let stated = quantities.iter().filter(|quantity| quantity.symbol.as_deref().is_some_and(is_factor));
        let expanded = quantities.iter().filter(|quantity| quantity.role == Some(Role::Expanded));
        let workings = expanded.flat_map(|quantity| quantity.working.iter().chain(&quantity.formula));
        let of_text = stated.filter_map(|quantity| quantity.value.as_ref()).chain(workings.flat_map(Term::numbers));
        let mut numbers =
            in_table.map(|cell| &cell.number).into_iter().chain(of_text).chain(later.map(|figure| figure.1));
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
