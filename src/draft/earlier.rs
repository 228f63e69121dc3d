//! The data behind a figure that only a table or a later working calls an uncertainty.
//!
//! A row `Repeatability | 0.059` may repeat the `s = 0.059` of the text, and a row `Display | 0.029` may be all that
//! is said of a resolution of 0.1.

use super::labels::label;
use super::leaf::{Clause, Leaf};
use super::part::within;
use super::spelling::{conversion, unit};
use super::tree::{Kind, Node, Printing, Tree};
use super::weights::rounds_to;
use crate::scan::outline::{Number, Quantity, Role};

impl Tree<'_> {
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
        clause.distant_leaf(|leaf| !self.nodes.iter().any(|node| is_taken(leaf, node)))
    }

    /// A node for a figure that is none of the nodes so far.
    pub(super) fn explained(&self, number: &Number) -> Node {
        let Some(quantity) = self.source_of(number) else {
            let leaf = || Kind::Leaf(self.distant_leaf(number).unwrap_or_else(|| Leaf::printed(number)));
            let kind = self.as_part_of_value(number).map_or_else(leaf, |term| Kind::Sum(vec![term]));
            return Node::new(None, String::new(), Printing::of(number), kind);
        };
        let own = quantity
            .value
            .iter()
            .map(|own| Number { measure: own.measure.clone().or(number.measure.clone()), ..own.clone() });
        let earlier = Printing { working: quantity.working.clone(), figures: own.collect() };
        let both =
            Printing { figures: [&earlier.figures[..], std::slice::from_ref(number)].concat(), ..earlier.clone() };
        let ends = self.nodes.iter().map(|node| node.number.span.end).filter(|end| *end <= quantity.span.start);
        let range = ends.max().unwrap_or(self.part.span.start)..quantity.span.end;
        let heading = within(self.part.headings, range.clone(), |heading| heading.span).last();
        let clause = Clause { formula: quantity.formula.as_ref(), ..Clause::new(self.part, range, &both) };
        let kind = self.by_operands(&clause).map_or_else(|| Kind::Leaf(clause.leaf()), Kind::Sum);
        let label = heading.map(|heading| label(&heading.title)).unwrap_or_default();
        let mut node = Node::new(None, label, Printing::of(number), kind);
        node.printings.insert(0, earlier);
        node
    }

    /// The open u(x) of which a plain number is u(x)/x, with that weight.
    fn as_part_of_value(&self, number: &Number) -> Option<(usize, f64)> {
        let own = Some(unit(number)).filter(|own| own.dimension.is_none() && number.value.significant_digits() > 1)?;
        self.nodes.iter().enumerate().filter(|(_, node)| node.is_open && !node.is_combined).find_map(|(at, node)| {
            let value = self.part.value_of(node.subject()?, node.number.span.start)?;
            let factor = if value.measure.is_some() { conversion(&node.unit(), &unit(value))? } else { 1.0 };
            let weight = own.express(factor / value.value.value());
            rounds_to(weight * node.number.value.value(), number).then_some((at, weight))
        })
    }

    /// The last s of the text with the same digits, or the last such result of a working.
    fn source_of(&self, number: &Number) -> Option<&Quantity> {
        let is_same = |own: &Number| {
            let factor = if own.measure.is_some() { conversion(&unit(own), &unit(number)) } else { Some(1.0) };
            factor.is_some_and(|factor| (own.value.value() * factor / number.value.value() - 1.0).abs() < 1e-9)
        };
        let is_free = |own: &Number| {
            let mut printings = self.nodes.iter().flat_map(|node| &node.printings);
            printings.all(|printing| printing.last().span != own.span)
        };
        let is_source = |quantity: &&Quantity| {
            let is_worked = quantity.role.is_none() && quantity.working.is_some();
            (is_worked || matches!(quantity.role, Some(Role::Deviation | Role::RelativeDeviation)))
                && !self.part.is_in_table(quantity.span)
                && quantity.value.as_ref().is_some_and(|own| is_same(own) && is_free(own))
        };
        within(self.part.quantities, 0..number.span.start, |quantity| quantity.span).iter().rfind(is_source)
    }
}
