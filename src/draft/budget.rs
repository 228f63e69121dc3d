//! One result of an evaluation: the node of its u_c, and what both ways of writing it share.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::leaves::Leaf;
use super::page::{Key, Page, Refused, quoted};
use super::part::{Part, within};
use super::spelling::{self, calculated, digits, loosely};
use super::tree::{Kind, Node, Terms, Tree};
use super::weights;
use crate::scan::outline::{Equation, Number, Role, Term};

/// Results of one evaluation.
const RESULTS: usize = 24;

pub struct Budget<'a> {
    pub part: &'a Part<'a>,
    pub tree: &'a Tree<'a>,
    pub root: usize,
    /// The name of its result.
    pub result: String,
    /// From its u_c to that of the next result.
    pub conclusion: Range<u32>,
    /// The leaves that enter its u_c, with their weights.
    pub leaves: Terms,
    /// The leaves of its clauses that enter no u_c.
    pub unlinked: Vec<usize>,
    /// It is the first of its evaluation, and so takes the figures that belong to none.
    pub is_first: bool,
}

impl<'a> Budget<'a> {
    pub fn all(part: &'a Part<'a>, tree: &'a Tree<'a>) -> Vec<Self> {
        let is_total = |at: &usize| tree.nodes[*at].is_open && matches!(tree.nodes[*at].kind, Kind::Sum(_));
        let is_conversion = |at: &usize| matches!(&tree.leaves(*at)[..], [(only, _)] if matches!(&tree.nodes[*only].kind, Kind::Leaf(leaf) if leaf.is_printed));
        let totals = || (0..tree.nodes.len()).filter(is_total).filter(|at| !is_conversion(at));
        let mut roots: Vec<usize> = totals().filter(|&at| tree.nodes[at].is_combined).take(RESULTS).collect();
        // A u_c may go by another name, or rest on one component.
        let has_expanded =
            |at: &usize| part.figures(Role::Expanded, tree.nodes[*at].number.span.end..part.span.end).next().is_some();
        let is_worked = |at: &usize| {
            matches!(&tree.nodes[*at].kind, Kind::Leaf(leaf) if !leaf.is_printed) && tree.nodes[*at].is_combined
        };
        let last = || totals().rfind(has_expanded).or_else(|| (0..tree.nodes.len()).rfind(is_worked));
        roots.extend(roots.is_empty().then(last).flatten());
        let linked: Vec<usize> = roots.iter().flat_map(|&root| tree.leaves(root)).map(|term| term.0).collect();
        let listed = tree.cells.iter().flat_map(|cell| tree.leaves(cell.node)).map(|term| term.0);
        let linked: FxHashSet<usize> = linked.into_iter().chain(listed).collect();
        let start = |root: usize| tree.nodes[root].number.span.start;
        let budget = |(index, &root): (usize, &usize)| {
            let (first, next) = (index.checked_sub(1).map_or(0, |before| roots[before] + 1), roots.get(index + 1));
            let is_unlinked = |at: &usize| {
                matches!(tree.nodes[*at].kind, Kind::Leaf(_)) && !linked.contains(at) && !tree.nodes[*at].is_combined
            };
            let unlinked = (first..root).filter(is_unlinked).collect();
            let conclusion = start(root)..next.map_or(part.span.end, |&next| start(next).max(start(root)));
            let mut budget = Self {
                part,
                tree,
                root,
                result: String::new(),
                conclusion,
                leaves: tree.leaves(root),
                unlinked,
                is_first: index == 0,
            };
            budget.result = spelling::name(
                tree.nodes[root].subject().or(budget.model().map(|model| &*model.symbol)).unwrap_or("y"),
            );
            budget
        };
        roots.iter().enumerate().map(budget).collect()
    }

    pub fn node(&self) -> &'a Node {
        &self.tree.nodes[self.root]
    }

    /// The equation for the result, or else the first one under the heading of the model.
    pub fn model(&self) -> Option<&'a Equation> {
        let is_model = |equation: &&Equation| {
            let is_uncertainty = |symbol: &str| {
                Role::of_name(symbol)
                    .is_some_and(|role| !matches!(role, Role::Mean | Role::Sensitivity | Role::Deviation))
            };
            let symbols = equation.formula.symbols();
            !symbols.is_empty()
                && !is_uncertainty(&equation.symbol)
                && !symbols.iter().any(|symbol| is_uncertainty(symbol) && *symbol != "k" || symbol.starts_with('∂'))
        };
        let mut equations = self.part.equations.iter().filter(is_model);
        match self.node().subject() {
            Some(subject) => equations.find(|equation| loosely(&equation.symbol) == loosely(subject)),
            None => {
                let heading = self
                    .part
                    .headings
                    .iter()
                    .find(|heading| ["模型", "odel"].iter().any(|word| heading.title.contains(word)));
                equations.find(|equation| {
                    equation.span.start >= heading.map_or(0, |heading| heading.span.start)
                        && equation.formula.symbols().len() > 1
                })
            }
        }
    }

    pub fn leaf(&self, at: usize, refused: &Refused) -> Option<Leaf> {
        let node = &self.tree.nodes[at];
        let Kind::Leaf(leaf) = &node.kind else { return None };
        Some(if refused.contains(&Key::Component(at)) { Leaf::printed(&node.number) } else { leaf.clone() })
    }

    /// The call for a component, with the degrees of freedom that the document gives it.
    pub fn call(&self, at: usize, leaf: &Leaf) -> String {
        let dof = self.tree.nodes[at].dof.as_ref().filter(|dof| leaf.own_dof.is_none() && dof.value.value() >= 1.0);
        format!(
            "{}({}{})",
            leaf.function,
            leaf.arguments,
            dof.map(|dof| format!(", dof = {}", digits(dof))).unwrap_or_default()
        )
    }

    /// The k after its u_c: as stated, or as the working of U has it.
    pub fn coverage_factor(&self) -> Option<(f64, &'a Number)> {
        let in_table = self
            .tree
            .cells
            .iter()
            .find(|cell| cell.function == "k" && cell.total == self.root)
            .map(|cell| &cell.number);
        let quantities = within(self.part.quantities, self.conclusion.clone(), |quantity| quantity.span);
        let is_factor = |symbol: &str| Role::of_name(symbol) == Some(Role::Coverage) || symbol.starts_with("K9");
        let stated = quantities
            .iter()
            .filter(|quantity| quantity.symbol.as_deref().is_some_and(is_factor))
            .filter_map(|quantity| quantity.value.as_ref());
        let workings = quantities
            .iter()
            .filter(|quantity| quantity.role == Some(Role::Expanded))
            .flat_map(|quantity| quantity.working.iter().chain(&quantity.formula));
        let mut numbers = in_table.into_iter().chain(stated).chain(workings.flat_map(Term::numbers));
        numbers
            .find(|number| number.measure.is_none() && (1.0..13.0).contains(&weights::plain(number)))
            .map(|number| (weights::plain(number), number))
    }

    pub fn head(&self, name: &str) -> Page {
        let mut page = Page::new(self.part.lang);
        page.tally.budgets = 1;
        page.put(1, format!("{name}:"));
        let is_title = |title: &&str| {
            !title.is_empty()
                && !title.contains('=')
                && !["附录", "Appendix", "Annex"].iter().any(|word| title.starts_with(word))
        };
        let of_result = self.model().and_then(|model| self.part.legend(&model.symbol)).map(|entry| &*entry.label);
        if let Some(title) = of_result.or(self.part.headings.first().map(|heading| &*heading.title)).filter(is_title) {
            page.put(2, format!("title: {}", quoted(title)));
        }
        page
    }

    /// The correlations and the coverage. `input` names the input that a symbol stands for.
    pub fn tail(&self, page: &mut Page, refused: &Refused, input: &dyn Fn(&str) -> Option<String>) {
        let correlations =
            within(&self.part.outline.correlations, self.part.span.start..self.part.span.end, |correlation| {
                correlation.value.span
            });
        let mut pairs = Vec::new();
        for correlation in
            correlations.iter().filter(|correlation| !refused.contains(&Key::Statement(correlation.value.span.start)))
        {
            let [Some(first), Some(second)] = correlation.symbols.each_ref().map(|symbol| input(symbol)) else {
                continue;
            };
            if !pairs.contains(&(first.clone(), second.clone())) {
                page.put_if(pairs.is_empty(), 2, "correlations:");
                let span = correlation.value.span;
                page.keyed(
                    Key::Statement(span.start),
                    3,
                    format!("- r({first}, {second}) = {}", digits(&correlation.value)),
                    self.part.place(span),
                );
                pairs.push((first, second));
            }
        }
        if let Some((factor, number)) = self.coverage_factor() {
            page.placed(2, format!("coverage: k = {}", calculated(factor)), self.part.place(number.span));
        }
    }
}
