//! The steps between an uncertainty and the same as a part of its value, where the document gives no working.
//!
//! After `u(m) = 0.29 mg` comes `u_rel(m) = 0.058 %`, and the 500 mg stood three pages earlier. The value is taken
//! only from the numbers of the document, and only if it gives the figure.

use super::part::within;
use super::spelling::{conversion, is_part, loosely, unit};
use super::tree::{Kind, Node, Printing, Terms, Tree};
use super::weights::plain;
use crate::base::Span;
use crate::quantity::{Decimal, Mode};
use crate::scan::outline::{Number, Role};

/// Components that may have been combined on the way to a relative figure.
const COMBINED: usize = 4;

/// Whether a figure is a bare number or a percentage.
pub fn is_plain(number: &Number) -> bool {
    is_part(&unit(number))
}

/// A step from the figure of a node, times a weight, to another figure.
struct Step<'n> {
    from: &'n Number,
    to: &'n Number,
    /// What the second should have been.
    meant: f64,
}

impl Step<'_> {
    /// How far a result is from the second figure, in what the rounding of the two allows.
    fn gap(&self, result: f64) -> f64 {
        let carried = 0.5 * self.from.value.step() / self.from.value.value() * self.meant;
        (result - self.meant).abs() / self.to.value.step().max(carried).min(0.3 * self.meant)
    }

    /// The first of the weights that round to the figure, or else the first that comes within its last digit.
    fn best(&self, size: f64, weights: impl Iterator<Item = f64>) -> Option<f64> {
        let fitting = weights.filter(|weight| self.gap(weight * size) < 1.0);
        fitting.min_by_key(|weight| self.gap(weight * size) > 0.501)
    }
}

impl Tree<'_> {
    fn step<'n>(&'n self, from: usize, to: &'n Number) -> Step<'n> {
        Step { from: &self.nodes[from].number, to, meant: self.part.meant(to) }
    }

    /// The open nodes that a relative figure of the text comes from: that of its quantity, or the last of its clause.
    pub(super) fn as_relative(&self, number: &Number, subject: Option<&str>) -> Option<Terms> {
        let is_its = |node: &Node| subject.is_some() && node.subject().map(loosely) == subject.map(loosely);
        let is_near = |node: &Node| {
            let between = within(self.part.headings, node.number.span.end..number.span.start, |own| own.span);
            between.is_empty() && (!is_plain(&node.number) || subject.is_none())
        };
        let open = || (0..self.nodes.len()).rev().filter(|&at| self.nodes[at].is_open);
        let is_absolute = |at: &usize| !self.nodes[*at].is_relative;
        let own = open().filter(is_absolute).find(|&at| is_its(&self.nodes[at]));
        let last: Vec<usize> = open().take_while(|at| is_absolute(at) && is_near(&self.nodes[*at])).collect();
        let groups = (1..=last.len().min(COMBINED)).map(|count| last[..count].to_vec());
        own.map(|at| vec![at]).into_iter().chain(groups).find_map(|group| self.over_value(&group, number, false))
    }

    /// The same for a figure of a table, which may come from any of them.
    pub(super) fn as_distant_relative(&self, number: &Number) -> Option<Terms> {
        let is_absolute = |node: &Node| node.is_open && !node.is_relative && !node.is_combined;
        let mut open = (0..self.nodes.len()).filter(|&at| is_absolute(&self.nodes[at]));
        open.find_map(|at| self.over_value(&[at], number, true))
    }

    /// Some nodes over a value of their kind. `is_strict` asks for one that is named for them or stands in their clause.
    fn over_value(&self, group: &[usize], number: &Number, is_strict: bool) -> Option<Terms> {
        (is_plain(number) && number.value.significant_digits() > 1).then_some(())?;
        let node = &self.nodes[group[0]];
        let in_unit = |&at: &usize| Some((at, conversion(&self.nodes[at].unit(), &node.unit())?));
        let terms: Terms = group.iter().rev().map(in_unit).collect::<Option<_>>()?;
        let named = node.subject().and_then(|subject| self.part.value_of(subject, node.number.span.start));
        let clause = self.part.clause_round(node.number.span);
        let is_alike = |value: &&Number| {
            let is_near = clause.contains(&value.span.start);
            let has_unit = value.measure.is_some() && is_plain(value) == is_plain(&node.number);
            let may_lack_unit = value.measure.is_none() && is_near && value.whole().is_none() && !is_strict;
            has_unit && (is_near || !is_strict) || may_lack_unit
        };
        let values = named.into_iter().chain(self.part.values(number.span.start).into_iter().filter(is_alike));
        let weights = values.filter_map(|value| {
            let factor = if value.measure.is_some() { conversion(&node.unit(), &unit(value))? } else { 1.0 };
            Some(unit(number).express(factor / value.value.value().abs()))
        });
        let weight = self.step(group[0], number).best(self.total(&terms, false), weights)?;
        Some(terms.into_iter().map(|(at, factor)| (at, factor * weight)).collect())
    }

    /// The open totals that are parts of a value, the last first.
    fn relative_totals(&self) -> Vec<usize> {
        let is_total = |node: &Node| node.is_open && matches!(node.kind, Kind::Sum(_)) && is_plain(&node.number);
        (0..self.nodes.len()).rev().filter(|&at| is_total(&self.nodes[at])).collect()
    }

    /// What a relative total is multiplied by to be a figure in the unit of a value, or `factor` times less.
    fn times_value(&self, total: usize, number: &Number, factor: f64, first: Option<&Number>) -> Option<f64> {
        let node = &self.nodes[total];
        (number.measure.is_some() && (!is_plain(number) || node.is_relative)).then_some(())?;
        // Some weighing of an earlier clause may well fit by chance.
        let is_result = |value: &&Number| {
            let named = within(self.part.quantities, value.span.start..value.span.end, |own| own.span);
            !named.is_empty() || value.span.start > node.number.span.start || self.part.is_checked(value)
        };
        let values = first.into_iter().chain(self.part.values(number.span.start).into_iter().filter(is_result));
        let alike = values.filter(|value| value.measure.is_some() && is_plain(value) == is_plain(number));
        let weights = alike.filter_map(|value| {
            Some(node.unit().to_si(value.value.value().abs()) * conversion(&unit(value), &unit(number))?)
        });
        self.step(total, number).best(factor * node.number.value.value(), weights)
    }

    /// The relative total of which a u_c is that part of a value.
    pub(super) fn as_absolute(&self, number: &Number, subject: Option<&str>) -> Option<Terms> {
        let named = subject.and_then(|subject| self.part.value_of(subject, number.span.start));
        let mut totals = self.relative_totals().into_iter().filter(|&at| !self.nodes[at].is_restated_by(number));
        totals.find_map(|at| Some(vec![(at, self.times_value(at, number, 1.0, named)?)]))
    }

    /// An article may go from its relative u_c straight to U in the unit of the result. The u_c between them becomes a
    /// node that is printed nowhere.
    pub(super) fn add_absolute_totals(&mut self) {
        let mut taken = Vec::new();
        for (place, total) in self.relative_totals().into_iter().enumerate().rev() {
            let node = &self.nodes[total];
            let after = || node.number.span.end..self.part.span.end;
            let factor = self.part.figures(Role::Coverage, after()).next().map_or(2.0, |own| plain(own.1));
            let intervals = within(&self.part.outline.intervals, after(), |interval| interval.value.span).iter();
            let stated = self.part.figures(Role::Expanded, after()).map(|figure| (figure.1, None));
            let expanded = intervals.map(|interval| (&interval.spread, Some(&interval.value))).chain(stated);
            let is_free = |(own, _): &(&Number, _)| !taken.contains(&own.span) && !self.is_expanded_of_any(own, factor);
            // A result in per cent has a u_c in per cent, which is no part of it.
            let is_absolute = matches!(&node.kind, Kind::Sum(terms) if terms.len() == 1) && !node.is_relative;
            let mut free = expanded.filter(|_| (node.is_combined || place == 0) && !is_absolute).filter(is_free);
            let found = free.find_map(|(own, value)| Some((own, self.times_value(total, own, factor, value)?)));
            let Some((expanded, weight)) = found else { continue };
            taken.push(expanded.span);
            let value = Decimal::to_digits(weight * node.number.value.value(), 3, Mode::HalfEven);
            let number = Number {
                measure: expanded.measure.clone(),
                ..Number::new(value, Span { start: node.number.span.end, ..node.number.span })
            };
            let kind = Kind::Sum(vec![(total, weight)]);
            let own = Node::new(node.symbol.clone(), String::new(), Printing::of(&number), kind);
            self.push(Node { is_combined: true, printings: Vec::new(), ..own }, None);
        }
    }

    /// Whether a figure is that many times an open total of its own kind.
    fn is_expanded_of_any(&self, number: &Number, factor: f64) -> bool {
        let is_its = |(at, node): (usize, &Node)| {
            let size = conversion(&node.unit(), &unit(number)).map(|own| own * factor * node.number.value.value());
            let is_total = node.is_open && matches!(node.kind, Kind::Sum(_));
            is_total && size.is_some_and(|size| self.step(at, number).gap(size) < 1.0)
        };
        self.nodes.iter().enumerate().any(is_its)
    }
}
