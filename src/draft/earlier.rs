//! What stands behind a figure that only a table or a later working calls an uncertainty.
//!
//! A row `Repeatability | 0.059` may repeat the `s = 0.059` of the text, and a row `Display | 0.029` may be all that
//! is said of a resolution of 0.1. The 0.0041 of `√(0.0041² + …)` may be the last cell of a row of glassware, which is
//! then followed back, cell by cell, to its tolerance.

use super::addends::squares;
use super::labels;
use super::leaf::{Clause, Leaf};
use super::part::within;
use super::relative::is_plain;
use super::spelling::{conversion, unit};
use super::tree::{Kind, NODES, Node, Printing, Terms, Tree};
use super::weights::{self, numeric, quadrature, scale};
use crate::scan::Basis;
use crate::scan::outline::{Number, Quantity, Role, Term};

/// Steps that a figure is followed back.
const DEPTH: usize = 6;
/// Nodes, and cells, among which the terms of a combination are looked for.
const TERMS: usize = 6;

/// One of these heads a row or a column that comes of readings.
const SCATTER: [&str; 12] =
    ["重复", "复现", "随机", "精密", "回收", "A类", "A 类", "epeat", "eproduc", "recision", "catter", "ecover"];

/// Whether a number has the digits of another, in the same unit or with that left out.
fn is_same(own: &Number, number: &Number) -> bool {
    let converted = conversion(&unit(own), &unit(number));
    let as_it_is = (own.measure.is_none() || number.measure.is_none()).then_some(1.0);
    let mut factors = converted.into_iter().chain(as_it_is);
    factors.any(|factor| (own.value.value() * factor / number.value.value() - 1.0).abs() < 1e-9)
}

/// A number with the unit of another that has its digits, if it shows none.
fn with_unit_of(number: &Number, other: &Number) -> Number {
    let lent = other.measure.clone().filter(|_| other.value.trimmed() == number.value.trimmed());
    Number { measure: number.measure.clone().or(lent), ..number.clone() }
}

impl<'a> Tree<'a> {
    /// The leaf of a clause. That of a cell may have its data anywhere before it.
    pub(super) fn leaf(&self, clause: &Clause) -> Leaf {
        let (leaf, number) = (clause.leaf(), clause.printing.last());
        let is_bare_cell = leaf.is_printed() && self.part.is_in_table(number.span);
        is_bare_cell.then(|| self.distant_leaf(number)).flatten().unwrap_or(leaf)
    }

    fn distant_leaf(&self, number: &Number) -> Option<Leaf> {
        let is_taken = |leaf: &Leaf, node: &Node| matches!(&node.kind, Kind::Leaf(own) if own.span == leaf.span);
        let printing = Printing::of(number);
        let clause = Clause::new(self.part, self.part.span.start..number.span.start, &printing);
        let words = labels::of_cell(self.part, number.span).concat();
        let may_be_scatter =
            words.is_empty() || SCATTER.iter().any(|word| words.contains(word)) || self.part.is_checked(number);
        clause.distant_leaf(|leaf| {
            (may_be_scatter || leaf.own_dof.is_none()) && !self.nodes.iter().any(|node| is_taken(leaf, node))
        })
    }

    /// A node for a figure that is none of the open nodes.
    pub(super) fn explained(&mut self, number: &Number) -> Node {
        let known = self.source_of(number).map(|source| self.node_from(source, number));
        known.or_else(|| self.used_again(number)).unwrap_or_else(|| {
            let leaf = || Kind::Leaf(self.distant_leaf(number).unwrap_or_else(|| Leaf::printed(number)));
            let kind = self.as_distant_relative(number).map_or_else(leaf, Kind::Sum);
            Node::new(None, String::new(), Printing::of(number), kind)
        })
    }

    /// Whether a number is a figure that the document has worked out before.
    pub(super) fn is_known(&self, number: &Number) -> bool {
        self.source_of(number).is_some() || self.node_like(number).is_some()
    }

    fn node_from(&mut self, source: &'a Quantity, number: &Number) -> Node {
        let own = source.value.as_ref().unwrap_or(number);
        let (own, number) = (with_unit_of(own, number), with_unit_of(number, own));
        let earlier = Printing { working: source.working.clone(), figures: vec![own.clone()] };
        let both = Printing { figures: vec![own, number.clone()], ..earlier.clone() };
        let ends = self.nodes.iter().map(|node| node.number.span.end).filter(|end| *end <= source.span.start);
        let start = match source.working.is_some() && self.part.is_in_table(source.span) {
            true => source.span.start,
            false => ends.max().unwrap_or(self.part.span.start),
        };
        let clause = Clause::new(self.part, start..source.span.end, &both);
        let is_relative = is_plain(&number);
        let clause = Clause { formula: source.formula.as_ref(), is_relative, ..clause };
        self.followed.push(source.span);
        let terms =
            self.by_addends(&both, true).or_else(|| self.by_operands(&clause)).or_else(|| self.by_factor(&both));
        self.followed.pop();
        let kind = terms.map_or_else(|| Kind::Leaf(clause.leaf()), Kind::Sum);
        let mut node = Node::new(None, labels::of_place(self.part, source.span), Printing::of(&number), kind);
        node.printings.retain(|printing| printing.last().span != source.span);
        node.printings.insert(0, earlier);
        node
    }

    /// The last node with the digits of a number, where there are enough of them to tell.
    fn node_like(&self, number: &Number) -> Option<usize> {
        let is_like = |node: &Node| {
            !node.is_open && !node.is_combined && node.printings.iter().any(|own| is_same(own.last(), number))
        };
        let is_telling = number.value.significant_digits() > 1 && self.nodes.len() < 2 * NODES;
        self.nodes.iter().rposition(is_like).filter(|_| is_telling)
    }

    /// A burette that is used twice gives two components, which have the same data.
    fn used_again(&mut self, number: &Number) -> Option<Node> {
        let first = self.node_like(number)?;
        let (own, original) = (with_unit_of(number, &self.nodes[first].number), &self.nodes[first]);
        let is_alike = own.measure.is_some() == original.number.measure.is_some();
        let factor = conversion(&original.unit(), &unit(&own)).filter(|_| is_alike || is_plain(&own))?;
        let (label, dof) = (original.label.clone(), original.dof.clone());
        let kind = match original.kind.clone() {
            Kind::Leaf(leaf) if leaf.is_printed() => return None,
            Kind::Leaf(leaf) => Kind::Leaf(Leaf { value: factor * leaf.value, figures: Vec::new(), ..leaf }),
            Kind::Sum(_) => Kind::Sum(
                self.leaves(first).into_iter().map(|(leaf, weight)| (self.copy_of(leaf), factor * weight)).collect(),
            ),
        };
        Some(Node { dof, ..Node::new(None, label, Printing::of(&own), kind) })
    }

    /// A new leaf like another, with none of its printed figures.
    fn copy_of(&mut self, at: usize) -> usize {
        let mut kind = self.nodes[at].kind.clone();
        if let Kind::Leaf(leaf) = &mut kind {
            leaf.figures.clear();
        }
        let original = &self.nodes[at];
        let copy = Node::new(None, original.label.clone(), Printing::of(&original.number), kind);
        self.push(Node { printings: Vec::new(), dof: self.nodes[at].dof.clone(), ..copy }, None)
    }

    /// A working such as `0.0762/100`, which starts from a figure that has been worked out and is no open node.
    pub(super) fn by_factor(&mut self, printing: &Printing) -> Option<Terms> {
        let working = printing.working.as_ref().filter(|working| squares(working).is_none())?;
        let operand = working.numbers().into_iter().find(|number| number.whole().is_none())?;
        let is_worked = self.source_of(operand).is_some_and(|own| own.working.as_ref().is_some_and(Term::has_root));
        (is_worked || self.node_like(operand).is_some() && !working.has_root()).then_some(())?;
        let doubled = |term: &Term| {
            matches!(term, Term::Number(own) if std::ptr::eq(own, operand)).then(|| 2.0 * weights::plain(operand))
        };
        let (value, figure) = (numeric(working)?, &printing.figures[0]);
        ((weights::value(working, &doubled)? / value - 2.0).abs() < 1e-9).then_some(())?;
        let factor = scale(value, self.part.meant(figure), figure.value.step())?;
        let factor = factor * conversion(&unit(figure), &unit(printing.last()))?;
        Some(vec![(self.operand_node(operand), factor * value / operand.value.value())])
    }

    /// A new node for a number of a working. That number is no figure to be judged.
    pub(super) fn operand_node(&mut self, operand: &Number) -> usize {
        let is_source = self.source_of(operand).is_some_and(|source| source.span == operand.span);
        let mut node = self.explained(operand);
        node.printings.retain(|printing| is_source || printing.last().span != operand.span);
        self.push(node, None)
    }

    /// The open nodes and the worked cells that give just what scan has recomputed for a combination.
    pub(super) fn by_check(&mut self, number: &Number) -> Option<Terms> {
        let check = self.part.outline.check_of(number).filter(|check| check.basis == Basis::Combination)?;
        let factor = |own: &Number| conversion(&unit(own), &unit(number));
        let open = (0..self.nodes.len()).rev().filter(|&at| self.nodes[at].is_open && !self.nodes[at].is_combined);
        let open =
            open.filter_map(|at| Some((Some(at), self.nodes[at].number.clone(), factor(&self.nodes[at].number)?)));
        let before = within(self.part.quantities, check.grounds.start..number.span.start, |own| own.span).iter();
        let cells = before.filter(|own| self.is_source(own)).filter_map(|own| own.value.as_ref());
        let cells = cells.filter_map(|own| Some((None, own.clone(), factor(own)?)));
        let all: Vec<_> = open.take(TERMS).chain(cells.take(TERMS)).collect();
        let chosen = |set: u32| all.iter().enumerate().filter(move |own| set >> own.0 & 1 == 1).map(|own| own.1);
        let size = |set: u32| quadrature(chosen(set).map(|(_, own, factor)| factor * own.value.value()));
        let mut sets = (1..1u32 << all.len()).filter(|set| set.count_ones() > 1);
        let set = sets.find(|&set| (size(set) / check.recomputed - 1.0).abs() < 1e-9)?;
        Some(chosen(set).map(|(at, own, factor)| (at.unwrap_or_else(|| self.operand_node(own)), *factor)).collect())
    }

    /// Whether a figure is an s of the text or the result of a working, and belongs to no node.
    fn is_source(&self, quantity: &Quantity) -> bool {
        let is_worked = quantity.role.is_none() && quantity.working.is_some();
        let is_deviation = matches!(quantity.role, Some(Role::Deviation | Role::RelativeDeviation));
        let mut printings = self.nodes.iter().flat_map(|node| &node.printings);
        (is_worked || is_deviation && !self.part.is_in_table(quantity.span))
            && !self.followed.contains(&quantity.span)
            && printings.all(|printing| printing.last().span != quantity.span)
    }

    /// The last such figure with the digits of a number. It may be that number itself.
    fn source_of(&self, number: &Number) -> Option<&'a Quantity> {
        (self.followed.len() < DEPTH && self.nodes.len() < 2 * NODES).then_some(())?;
        let is_its = |quantity: &&Quantity| {
            let is_telling = number.value.significant_digits() > 1 || !self.part.is_in_table(quantity.span);
            let is_itself = quantity.span == number.span;
            // A row of a budget has its limit in its own columns, and its contribution is no component.
            let is_of_row = is_itself && self.followed.is_empty() && !is_plain(number);
            quantity.value.as_ref().is_some_and(|own| is_same(own, number))
                && (is_telling || is_itself)
                && !is_of_row
                && self.is_source(quantity)
        };
        within(self.part.quantities, 0..number.span.end, |quantity| quantity.span).iter().rfind(is_its)
    }
}
