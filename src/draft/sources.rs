//! A budget as a table of sources: a row for each component, with the weight that the document gives it.

use super::budget::Budget;
use super::factors::weighting;
use super::labels;
use super::page::{Key, Page, Refused, quoted};
use super::spelling::{self, Names, Style, loosely};
use super::tree::{Kind, Node};
use super::writing::Form;
use crate::base::{Message, Span};

struct Table<'a> {
    budget: &'a Budget<'a>,
    /// For each row: its node, its weight and its name.
    rows: Vec<(usize, f64, String)>,
}

/// `κ_B_2` for `u2(κB)`, and `u_1` for `u1`.
fn row_name(node: &Node) -> String {
    let Some(symbol) = node.symbol.as_deref().filter(|symbol| *symbol != "u") else {
        let kind = if let Kind::Leaf(leaf) = &node.kind { leaf.kind() } else { None };
        return kind.map(String::from).or_else(|| labels::as_name(&node.label)).unwrap_or_else(|| "source".into());
    };
    let index = symbol.split('(').next().unwrap_or_default().trim_start_matches('u').replace("rel", "");
    match node.subject() {
        Some(subject) if index.contains(char::is_alphanumeric) && index != "r" => {
            format!("{}_{}", spelling::name(subject), loosely(&index))
        }
        Some(subject) => spelling::name(subject),
        None => spelling::name(symbol),
    }
}

pub fn write(budget: &Budget, refused: &Refused) -> Page {
    let (tree, part, total) = (budget.tree, budget.part, budget.node().unit());
    let mut names = Names::default();
    names.unique(&budget.result);
    let mut terms: Vec<(usize, f64)> =
        budget.leaves.iter().copied().chain(budget.unlinked.iter().map(|&at| (at, 0.0))).collect();
    terms.extend(budget.listed().map(|at| (at, 0.0)));
    terms.sort_by_key(|term| term.0);
    terms.dedup_by_key(|term| term.0);
    terms.retain(|term| term.1 != 0.0 || !refused.contains(&Key::Row(term.0)));
    let table = Table {
        budget,
        rows: terms.into_iter().map(|(at, weight)| (at, weight, names.unique(&row_name(&tree.nodes[at])))).collect(),
    };

    let mut page = budget.head(&table, refused);
    let unit = if total.is_one() { "1" } else { total.text() };
    page.placed(2, format!("result: {} [{unit}]", budget.result), part.place(budget.node().number.span));
    if let Some(relative) = &budget.relative {
        page.placed(2, format!("value: {}", spelling::figure(&relative.value)), part.place(relative.value.span));
        page.put(2, "relative: true".into());
    }
    let style = Style { has_units: true, symbol: &|symbol| Some(spelling::name(symbol)) };
    if let Some((model, formula)) =
        budget.models().first().and_then(|&model| Some((model, style.expression(&model.formula)?)))
    {
        let equation = format!("{} = {formula}", spelling::name(&model.symbol));
        page.mark(2, &Message::new("draft-model-left").with("model", equation).with("place", part.place(model.span)));
    }
    page.put(2, "sources:".into());
    let mut printed = Vec::new();
    for (at, size, name) in &table.rows {
        let (node, Some(leaf)) = (&tree.nodes[*at], budget.leaf(*at, refused)) else { continue };
        if budget.unlinked.contains(at) {
            page.mark(3, &Message::new("draft-unlinked"));
        }
        page.keyed(Key::Row(*at), 3, format!("{name}:"), String::new());
        page.put_if(!node.label.is_empty(), 4, &format!("label: {}", quoted(&node.label)));
        page.keyed(Key::Component(*at), 4, format!("is: {}", budget.call(*at, &leaf)), part.place(leaf.span));
        let factor = match &budget.relative {
            Some(relative) => weighting(size / relative.weight, &tree.nodes[relative.node].unit(), &node.unit()),
            None => weighting(*size, &total, &node.unit()),
        };
        if !factor.is_empty() {
            let factor = factor.strip_prefix(" * ").map_or_else(|| format!("1{factor}"), String::from);
            page.keyed(Key::Row(*at), 4, format!("c: {factor}"), part.place(table.weighted_at(*at)));
        }
        printed.extend(leaf.is_printed().then(|| format!("u({name})")));
    }
    budget.tail(&mut page, &table, refused, printed);
    page
}

impl Table<'_> {
    fn name(&self, node: usize) -> Option<&str> {
        self.rows.iter().find(|row| row.0 == node).map(|row| &*row.2)
    }

    /// Where the document weights a component: in a table, or else in the first figure that takes it in.
    fn weighted_at(&self, leaf: usize) -> Span {
        let tree = self.budget.tree;
        let cell = tree
            .cells
            .iter()
            .find(|cell| self.budget.is_total(cell.total) && tree.leaves(cell.node).iter().any(|term| term.0 == leaf));
        let takes_it = |node: &&Node| matches!(&node.kind, Kind::Sum(terms) if terms.iter().any(|term| term.0 == leaf));
        cell.map_or(&tree.nodes.iter().find(takes_it).unwrap_or(&tree.nodes[leaf]).number, |cell| &cell.number).span
    }
}

/// The root of the sum of the squares, or the one term.
pub fn in_quadrature(terms: Vec<String>) -> Option<String> {
    let squared = |term: &String| {
        if term.contains(" * ") || term.contains(" / ") { format!("({term})^2") } else { format!("{term}^2") }
    };
    match &terms[..] {
        [] => None,
        [only] => Some(only.clone()),
        _ => Some(format!("sqrt({})", terms.iter().map(squared).collect::<Vec<_>>().join(" + "))),
    }
}

/// The u of a node, from those of its leaves.
pub fn combination(budget: &Budget, node: usize, name: impl Fn(usize) -> Option<String>) -> Option<String> {
    let nodes = &budget.tree.nodes;
    let term = |(leaf, size): (usize, f64)| {
        name(leaf).map(|name| format!("u({name}){}", weighting(size.abs(), &nodes[node].unit(), &nodes[leaf].unit())))
    };
    in_quadrature(budget.tree.leaves(node).into_iter().map(term).collect::<Option<_>>()?)
}

impl Form for Table<'_> {
    fn component(&self, leaf: usize) -> Option<String> {
        self.name(leaf).map(String::from)
    }

    fn input(&self, symbol: &str) -> Option<String> {
        let is_its =
            |node: usize| self.budget.tree.nodes[node].subject().is_some_and(|own| loosely(own) == loosely(symbol));
        let mut rows = self.rows.iter().filter(|row| is_its(row.0));
        rows.next().filter(|_| rows.next().is_none()).map(|row| row.2.clone())
    }

    fn has_fixed_weights(&self) -> bool {
        true
    }

    fn target(&self, function: &str, node: usize) -> Option<String> {
        let (budget, result) = (self.budget, &self.budget.result);
        match function {
            "u" | "U" | "dof" | "k" if node == budget.root => Some(format!("{function}({result})")),
            "u" | "U" if budget.is_total(node) => Some(format!("{function}rel({result})")),
            "u" => combination(budget, node, |leaf| self.name(leaf).map(String::from)),
            // The table has it from the document.
            "c" => None,
            "contribution" => {
                let term = |(leaf, _): (usize, f64)| Some(format!("contribution({result}, {})", self.name(leaf)?));
                in_quadrature(budget.tree.leaves(node).into_iter().map(term).collect::<Option<_>>()?)
            }
            _ => Some(format!("{function}({})", self.name(node)?)),
        }
    }
}
