//! The standard uncertainties of an evaluation, each with its data or with the earlier ones that it combines.

use super::leaves::{Clause, Leaf};
use super::part::{Part, within};
use super::spelling::{conversion, loosely, unit};
use crate::quantity::Unit;
use crate::scan::Basis;
use crate::scan::outline::{Number, Quantity, Role, Term, argument};

/// Uncertainties in one evaluation. Later ones are not placed.
const NODES: usize = 300;

/// One statement of a figure: `working = figure ≈ figure`.
#[derive(Clone)]
pub struct Printing {
    pub working: Option<Term>,
    /// At least one.
    pub figures: Vec<Number>,
}

/// Earlier nodes, each with what its number is multiplied by to be a term of a later node's number.
pub type Terms = Vec<(usize, f64)>;

#[derive(Clone)]
pub enum Kind {
    Leaf(Leaf),
    /// The root of the sum of the squares of its terms.
    Sum(Terms),
}

pub struct Node {
    pub symbol: Option<Box<str>>,
    pub label: String,
    /// The figure that gives it its unit.
    pub number: Number,
    pub printings: Vec<Printing>,
    pub kind: Kind,
    pub dof: Option<Number>,
    pub is_combined: bool,
    /// No later node has taken it in.
    pub is_open: bool,
}

/// A cell of a budget table that states a figure of a node: its `c` or its `contribution` to a later one.
pub struct Cell {
    pub function: &'static str,
    pub node: usize,
    /// The further nodes whose rows a merged cell covers.
    pub merged: Vec<usize>,
    pub total: usize,
    pub number: Number,
}

pub struct Tree<'a> {
    pub part: &'a Part<'a>,
    pub nodes: Vec<Node>,
    pub cells: Vec<Cell>,
    /// For each budget table of the evaluation, the node that it comes to.
    pub totals: Vec<Option<usize>>,
}

impl Printing {
    pub fn of(number: &Number) -> Self {
        Self { working: None, figures: vec![number.clone()] }
    }

    pub fn last(&self) -> &Number {
        &self.figures[self.figures.len() - 1]
    }

    /// The figures of a role, by their chains; each with the first of them as a quantity.
    pub fn all(quantities: &[Quantity], is_wanted: impl Fn(Option<Role>) -> bool) -> Vec<(&Quantity, Self)> {
        let mut all: Vec<(&Quantity, Self)> = Vec::new();
        for quantity in quantities.iter().filter(|quantity| is_wanted(quantity.role)) {
            match (all.last_mut().filter(|_| quantity.continues), &quantity.value) {
                (Some((_, chain)), Some(number)) => chain.figures.push(number.clone()),
                (None, Some(number)) => {
                    all.push((quantity, Self { working: quantity.working.clone(), ..Self::of(number) }))
                }
                (_, None) => {}
            }
        }
        all
    }
}

impl Node {
    pub fn new(symbol: Option<Box<str>>, label: String, printing: Printing, kind: Kind) -> Self {
        let number = printing.last().clone();
        Self { symbol, label, number, printings: vec![printing], kind, dof: None, is_combined: false, is_open: true }
    }

    pub fn unit(&self) -> Unit {
        unit(&self.number)
    }

    /// The quantity whose uncertainty it is.
    pub fn subject(&self) -> Option<&str> {
        self.symbol.as_deref().and_then(argument)
    }

    /// Whether a number is its figure again, perhaps rounded or in another unit.
    pub fn is_restated_by(&self, number: &Number) -> bool {
        let factor = if number.measure.is_some() { conversion(&self.unit(), &unit(number)) } else { Some(1.0) };
        factor.is_some_and(|factor| {
            let (own, other) = (self.number.value.value() * factor, number.value.value());
            let step = number.value.step().max(self.number.value.step() * factor);
            (own - other).abs() < 0.999 * step && (own - other).abs() <= 0.7 * own.min(other)
        })
    }
}

impl<'a> Tree<'a> {
    pub fn of(part: &'a Part<'a>) -> Self {
        let mut tree = Self { part, nodes: Vec::new(), cells: Vec::new(), totals: vec![None; part.tables.len()] };
        let printings = Printing::all(part.quantities, |role| matches!(role, Some(Role::Standard | Role::Combined)));
        let mut start = part.span.start;
        for (at, (quantity, printing)) in printings.iter().enumerate().take(NODES) {
            tree.close_tables_before(quantity.span.start);
            let end = printing.last().span.end;
            let clause = Clause { part, range: start..quantity.span.start, printing, formula: tree.formula(quantity) };
            let node = tree.place(quantity, &clause);
            let next = printings.get(at + 1).map_or(part.span.end, |next| next.0.span.start);
            let before_table =
                part.tables.iter().map(|table| table.span.start).find(|&table| table > end).unwrap_or(next);
            let dof = part.figures(Role::Freedom, end..next.min(before_table)).next().map(|figure| figure.1.clone());
            tree.nodes[node].dof = tree.nodes[node].dof.take().or(dof);
            // `u = 0.05 mg` among the data of a clause leaves them to the figure after it.
            start = if tree.nodes[node].printings.len() > 1 && clause.has_data() { start } else { end };
        }
        tree.close_remaining_tables();
        tree.add_copies();
        tree
    }

    /// The cells of other tables that scan has found to repeat a node.
    fn add_copies(&mut self) {
        for number in self
            .part
            .quantities
            .iter()
            .filter(|quantity| quantity.role.is_none())
            .filter_map(|quantity| quantity.value.as_ref())
        {
            let Some(check) = self.part.outline.check_of(number).filter(|check| check.basis == Basis::Copy) else {
                continue;
            };
            let is_source =
                |node: &&mut Node| node.printings.iter().any(|printing| printing.last().span == check.grounds);
            self.nodes
                .iter_mut()
                .find(is_source)
                .into_iter()
                .for_each(|node| node.printings.push(Printing::of(number)));
        }
    }

    /// That of its chain, or else the last that the text has given for its symbol.
    fn formula(&self, quantity: &'a Quantity) -> Option<&'a Term> {
        let earlier = within(self.part.equations, 0..quantity.span.start, |equation| equation.span).iter();
        let defined = earlier
            .rev()
            .filter(|_| quantity.working.is_none())
            .find(|equation| Some(&equation.symbol) == quantity.symbol.as_ref() && equation.symbol.len() > 1);
        quantity.formula.as_ref().or(defined.map(|equation| &equation.formula))
    }

    pub fn named(&self, symbol: &str) -> Option<usize> {
        let has = |is_same: &dyn Fn(&str) -> bool| {
            self.nodes.iter().rposition(|node| node.symbol.as_deref().is_some_and(is_same))
        };
        has(&|own| own == symbol).or_else(|| has(&|own| loosely(own) == loosely(symbol)))
    }

    /// Adds a printing to the node that it restates, or makes a new node of it.
    fn place(&mut self, quantity: &Quantity, clause: &Clause) -> usize {
        let (printing, is_combined) = (clause.printing, quantity.role == Some(Role::Combined));
        if let Some(at) = self.worked_later(quantity, printing) {
            self.nodes[at].kind = Kind::Leaf(clause.leaf());
            self.nodes[at].printings.push(printing.clone());
            return at;
        }
        if let Some(at) = self.restated(quantity, printing) {
            let node = &mut self.nodes[at];
            node.printings.push(printing.clone());
            node.symbol = quantity.symbol.clone().filter(|symbol| symbol.len() > 1).or(node.symbol.take());
            return at;
        }
        let combines = |formula: &Term| formula.symbols().iter().filter(|symbol| symbol.starts_with('u')).count() > 2;
        let by_table = if is_combined
            || clause.formula.is_some_and(combines) && printing.working.is_none()
            || printing.working.is_none() && !clause.has_data()
        {
            self.by_table(quantity, printing.last())
        } else {
            None
        };
        let (table, terms) = by_table.unzip();
        let terms = terms.or_else(|| self.terms(quantity, clause));
        let kind = terms.map_or_else(|| Kind::Leaf(clause.leaf()), Kind::Sum);
        let heading = within(self.part.headings, clause.range.clone(), |heading| heading.span).last();
        let label = label(heading.map_or(&quantity.label, |heading| &heading.title));
        self.push(
            Node {
                is_combined: is_combined || table.is_some(),
                ..Node::new(quantity.symbol.clone(), label, printing.clone(), kind)
            },
            table,
        )
    }

    pub fn push(&mut self, node: Node, table: Option<usize>) -> usize {
        if let Kind::Sum(terms) = &node.kind {
            terms.iter().for_each(|term| self.nodes[term.0].is_open = false);
        }
        table.into_iter().for_each(|table| self.totals[table] = Some(self.nodes.len()));
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    /// The component that a table has listed before the clause which works it out.
    fn worked_later(&self, quantity: &Quantity, printing: &Printing) -> Option<usize> {
        let at = self.named(quantity.symbol.as_deref().filter(|symbol| symbol.contains('('))?)?;
        let (node, is_worked) = (&self.nodes[at], quantity.formula.is_some() || printing.working.is_some());
        let is_printed = matches!(&node.kind, Kind::Leaf(leaf) if leaf.is_printed) && !node.is_open;
        (is_printed && is_worked && node.number.value == printing.last().value && node.unit() == unit(printing.last()))
            .then_some(at)
    }

    fn restated(&self, quantity: &Quantity, printing: &Printing) -> Option<usize> {
        let is_bare = quantity.formula.is_none() && printing.working.is_none();
        let number = &printing.figures[0];
        let is_copy = self.part.outline.check_of(number).is_some_and(|figure| figure.basis == Basis::Copy);
        let by_symbol =
            quantity.symbol.as_deref().filter(|symbol| symbol.len() > 1).and_then(|symbol| self.named(symbol));
        let by_role =
            self.nodes.iter().rposition(|node| node.is_combined).filter(|_| quantity.role == Some(Role::Combined));
        let nameless = self
            .nodes
            .len()
            .checked_sub(1)
            .filter(|&last| self.nodes[last].symbol.as_ref().is_none_or(|symbol| symbol.len() == 1));
        let mut candidates = [by_symbol, by_role, nameless].into_iter().flatten().filter(|_| is_bare);
        // One that was only mentioned before its clause is worked out now.
        let is_mention = |at: usize| {
            matches!(&self.nodes[at].kind, Kind::Leaf(leaf) if leaf.is_printed) && self.nodes[at].is_combined
        };
        candidates
            .find(|&at| !is_mention(at) && (self.nodes[at].is_restated_by(number) || is_copy && Some(at) == by_symbol))
    }
}

/// `测量重复性` from `由测量重复性引入的标准不确定度 u1(x)`, and `Repeatability` from `Repeatability, u1(x)`.
pub fn label(words: &str) -> String {
    let ends = ["引入", "导致", "产生", "引起", "的标准不确定度", "、 u", ", u", "、u", ",u"]
        .into_iter()
        .filter_map(|end| words.find(end));
    let own = words[..ends.min().unwrap_or(words.len())]
        .trim_start_matches(|c: char| c.is_ascii_digit() || "()、. ".contains(c));
    let own = own.trim_start_matches("由于").trim_start_matches(['由', '则']).trim();
    // A numbered paragraph passes for a heading, but its sentences are no name.
    if own.contains('=') || own.chars().count() < 3 && !own.contains(|c| c > '\u{3000}') {
        String::new()
    } else {
        own.chars().take(60).collect()
    }
}
