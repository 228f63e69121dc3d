//! The standard uncertainties of an evaluation, each with its data or with the earlier ones that it combines.

use super::addends::squares;
use super::labels;
use super::leaf::Clause;
pub use super::node::{Kind, Node, Printing, Terms};
use super::part::{Part, within};
use super::relative::is_plain;
use super::rows::Fit;
use super::spelling::{loosely, unit};
use crate::base::Span;
use crate::scan::Basis;
use crate::scan::outline::{Number, Quantity, Role, Term};

/// Uncertainties in one evaluation. Later ones are not placed.
pub const NODES: usize = 300;

/// A cell of a budget table that states a figure of a node: its `dof`, or its `c` or `contribution` to a later one.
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
    /// The rows whose figure could not be read, each with its total, its words and the place of its table.
    pub unread: Vec<(usize, String, Span)>,
    /// The figures that are being followed back to their data.
    pub followed: Vec<Span>,
}

impl<'a> Tree<'a> {
    pub fn of(part: &'a Part<'a>) -> Self {
        let (nodes, cells, unread, followed) = Default::default();
        let mut tree = Self { part, nodes, cells, totals: vec![None; part.tables.len()], unread, followed };
        let printings = Printing::all(part.quantities, |role| matches!(role, Some(Role::Standard | Role::Combined)));
        let mut start = part.span.start;
        for (at, (quantity, printing)) in printings.iter().enumerate().take(NODES) {
            tree.close_tables_before(quantity.span.start);
            let end = printing.last().span.end;
            let next = printings.get(at + 1).map_or(part.span.end, |next| next.0.span.start);
            let before_table = part.tables.iter().map(|table| table.span.start).find(|&table| table > end);
            let dof =
                part.figures(Role::Freedom, end..next.min(before_table.unwrap_or(next))).next().map(|figure| figure.1);
            let clause = Clause::new(part, start..quantity.span.start, printing);
            let is_relative = clause.is_relative || is_relative(quantity);
            let clause = Clause { formula: tree.formula(quantity), dof, is_relative, ..clause };
            let node = tree.place(quantity, &clause);
            tree.nodes[node].dof = tree.nodes[node].dof.take().or(dof.cloned());
            // `u = 0.05 mg` among the data of a clause leaves them to the figure after it.
            start = if tree.nodes[node].printings.len() > 1 && clause.has_data() { start } else { end };
        }
        tree.close_remaining_tables();
        if !part.points.has_totals() {
            tree.add_absolute_totals();
        }
        tree
    }

    /// The node that has a figure at a place.
    pub fn printed_at(&self, place: Span) -> Option<usize> {
        let has_it = |own: &Printing| own.figures.iter().any(|number| number.span == place);
        self.nodes.iter().position(|node| node.printings.iter().any(has_it))
    }

    /// That of its chain, or else the last that the text has given for its symbol.
    fn formula(&self, quantity: &'a Quantity) -> Option<&'a Term> {
        let earlier = within(self.part.equations, 0..quantity.span.start, |equation| equation.span).iter();
        let defined = earlier
            .rev()
            .filter(|_| quantity.working.is_none() || self.part.is_in_table(quantity.span))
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
            let says_more = |symbol: &str| symbol.len() > 1 && (symbol.contains('(') || node.subject().is_none());
            node.symbol = quantity.symbol.clone().filter(|symbol| says_more(symbol)).or(node.symbol.take());
            return at;
        }
        let combines = |formula: &Term| formula.symbols().iter().filter(|symbol| symbol.starts_with('u')).count() > 2;
        // `138.8 × 0.0173` says what it comes from, whatever a table may give.
        let is_product = printing.working.as_ref().is_some_and(|working| squares(working).is_none());
        let is_of_total =
            |terms: Terms| matches!(terms[..], [(only, _)] if matches!(self.nodes[only].kind, Kind::Sum(_)));
        let by_table = if is_product && self.by_operands(clause).is_some_and(is_of_total) {
            None
        } else if is_combined
            || clause.formula.is_some_and(combines) && printing.working.is_none()
            || printing.working.is_none() && !clause.has_data()
        {
            self.by_table(quantity, printing.last(), Fit::Close)
        } else {
            None
        };
        let (mut table, mut terms) = by_table.unzip();
        terms = terms.or_else(|| self.terms(quantity, clause));
        if terms.is_none() && is_combined {
            (table, terms) = self.by_table(quantity, printing.last(), Fit::Loose).unzip();
            terms = terms.or_else(|| self.all_open(printing.last()));
        }
        let kind = terms.map_or_else(|| Kind::Leaf(self.leaf(clause)), Kind::Sum);
        let whole = self.whole_of(&kind, printing.last());
        let symbol = quantity.symbol.clone().or_else(|| Some(format!("urel({})", whole?.subject()?).into()));
        let is_relative = is_relative(quantity) || whole.is_some();
        let node = Node::new(symbol, self.label(quantity, clause), printing.clone(), kind);
        self.push(Node { is_combined: is_combined || table.is_some(), is_relative, ..node }, table)
    }

    /// The node with a unit of which a plain figure is a multiple, and so its relative form.
    fn whole_of(&self, kind: &Kind, number: &Number) -> Option<&Node> {
        let Kind::Sum(terms) = kind else { return None };
        let &[(only, _)] = &terms[..] else { return None };
        Some(&self.nodes[only]).filter(|node| is_plain(number) && !is_plain(&node.number))
    }

    /// The first figure under a heading is called after that, and a later one by its own words if they name anything.
    fn label(&self, quantity: &Quantity, clause: &Clause) -> String {
        let is_first = !within(self.part.headings, clause.range.clone(), |heading| heading.span).is_empty();
        let (own, of_place) = (labels::of_phrase(&quantity.label), labels::of_place(self.part, quantity.span));
        let is_placed = is_first && !self.part.is_in_table(quantity.span) && !of_place.is_empty();
        if own.is_empty() || is_placed { of_place } else { own }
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
        let is_printed = matches!(&node.kind, Kind::Leaf(leaf) if leaf.is_printed()) && !node.is_open;
        (is_printed && is_worked && node.number.value == printing.last().value && node.unit() == unit(printing.last()))
            .then_some(at)
    }

    fn restated(&self, quantity: &Quantity, printing: &Printing) -> Option<usize> {
        let is_cell = self.part.is_in_table(quantity.span);
        let is_total_of_table = |at: usize| {
            self.totals.contains(&Some(at))
                && self.nodes[at].printings.iter().all(|own| self.part.is_in_table(own.last().span))
        };
        let follows_table =
            quantity.role == Some(Role::Combined) && self.nodes.len().checked_sub(1).is_some_and(is_total_of_table);
        let is_bare = is_cell || follows_table || quantity.formula.is_none() && printing.working.is_none();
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
        let is_like = |at: &usize| {
            let (node, is_combined) = (&self.nodes[*at], quantity.role == Some(Role::Combined));
            let is_in_text = node.printings.iter().all(|own| !self.part.is_in_table(own.last().span));
            node.is_combined == is_combined
                && (is_combined || is_in_text && (quantity.symbol.is_none() || node.symbol.is_none()))
        };
        let by_value = (0..self.nodes.len()).rev().filter(|_| is_cell).filter(is_like);
        let mut candidates = [by_symbol, by_role, nameless].into_iter().flatten().chain(by_value).filter(|_| is_bare);
        // One that was only mentioned before its clause is worked out now.
        let is_mention = |at: usize| {
            matches!(&self.nodes[at].kind, Kind::Leaf(leaf) if leaf.is_printed()) && self.nodes[at].is_combined
        };
        candidates
            .find(|&at| !is_mention(at) && (self.nodes[at].is_restated_by(number) || is_copy && Some(at) == by_symbol))
    }
}

/// `urel(x)`, `ur`, or a figure that its words call relative.
fn is_relative(quantity: &Quantity) -> bool {
    let stem = quantity.symbol.as_deref().and_then(|symbol| symbol.split('(').next()).unwrap_or_default();
    let stem = stem.replace(|c: char| c.is_ascii_digit() || c == ',', "");
    stem.contains("rel")
        || ["ur", "ucr", "urc"].contains(&&*stem)
        || ["相对", "elative"].iter().any(|word| quantity.label.contains(word))
}
