//! The figures after a u_c: its U, as it is or as a part of the value, its ν_eff and its k.

use super::budget::Budget;
use super::page::{Key, Refused};
use super::part::within;
use super::relative::is_plain;
use super::spelling::{conversion, figure, loosely, unit};
use super::statements::Statement;
use super::tree::{Node, Printing};
use super::weights::gives;
use super::writing::Form;
use crate::scan::outline::{Number, Quantity, Role, argument};
use crate::scan::{Basis, Figure};

impl Budget<'_> {
    /// k times the figure of a node, in the unit of a number of its kind.
    fn expanded(&self, node: &Node, number: &Number) -> Option<f64> {
        let is_alike = is_plain(number) == is_plain(&node.number);
        let factor = number.measure.as_ref().map_or(Some(1.0), |_| conversion(&node.unit(), &unit(number)));
        let coverage = self.coverage_factor().map_or(2.0, |factor| factor.0);
        factor.filter(|_| is_alike || number.measure.is_none()).map(|own| own * coverage * node.number.value.value())
    }

    /// How far a figure is from the U of a node, if it may be that.
    fn gap_to_expanded(&self, node: usize, number: &Number) -> Option<f64> {
        let (own, meant) = (self.expanded(&self.tree.nodes[node], number)?, self.part.meant(number));
        gives(own, meant, number.value.step()).then(|| (own - meant).abs())
    }

    /// Whether a figure may be its U.
    pub fn may_be_expanded(&self, number: &Number) -> bool {
        self.gap_to_expanded(self.root, number).is_some()
    }

    /// Whether a U is its own. Those of several results may stand together after the last u_c.
    fn claims(&self, symbol: Option<&str>, number: &Number) -> bool {
        let before =
            || self.roots.iter().copied().filter(|&at| self.tree.nodes[at].number.span.start <= number.span.start);
        let subject = symbol.and_then(argument).map(loosely);
        let named = before().rfind(|&at| subject.is_some() && self.tree.nodes[at].subject().map(loosely) == subject);
        let gaps = before().rev().filter_map(|at| Some((at, self.gap_to_expanded(at, number)?)));
        let nearest = gaps.min_by(|first, second| first.1.total_cmp(&second.1)).map(|own| own.0);
        let last = before().next_back().filter(|&at| self.gap_to_expanded(at, number).is_some());
        let is_certificate = self.part.limits.iter().any(|limit| limit.value.span == number.span);
        match named.or(last).or(nearest.filter(|_| number.measure.is_some() && !is_certificate)) {
            Some(root) => root == self.root,
            None => self.conclusion.contains(&number.span.start),
        }
    }

    /// The target for a relative U of a result in a unit: U over the value of the document that gives it.
    fn as_part_of_value(&self, form: &dyn Form, number: &Number) -> Option<String> {
        (number.measure.is_some() && is_plain(number) && !is_plain(&self.node().number)).then_some(())?;
        let is_its = |value: &&Number| {
            let expanded = self.expanded(self.node(), value).filter(|_| value.measure.is_some());
            let part = expanded.map(|own| unit(number).express(own / value.value.value()));
            part.is_some_and(|part| (part - self.part.meant(number)).abs() < number.value.step().min(0.1 * part))
        };
        let value =
            self.part.values(number.span.start).into_iter().filter(|own| self.part.is_checked(own)).find(is_its)?;
        Some(format!("{} / {}", form.target("U", self.root)?, figure(value)))
    }

    fn of_expanded(&self, form: &dyn Form, printing: Printing) -> Statement {
        let (number, is_wrong) = (printing.last(), self.part.is_wrong(&printing.figures[0]));
        let relative = self.relative.as_ref().map(|own| own.node).filter(|_| is_plain(number));
        let is_relative = |&at: &usize| {
            let as_part =
                self.tree.nodes[at].unit().to_si(1.0) * self.expanded(&self.tree.nodes[at], number).unwrap_or(0.0);
            self.gap_to_expanded(at, number).is_some()
                || number.measure.is_none() && gives(as_part, number.value.value(), number.value.step())
                || is_wrong && number.measure.is_some() && !is_plain(&self.node().number)
        };
        match relative.filter(|_| !self.may_be_expanded(number)).filter(is_relative) {
            Some(at) => Statement::new(form.target("U", at), printing, None),
            None if let Some(target) = self.as_part_of_value(form, number) => {
                Statement::new(Some(target), printing, None)
            }
            None => {
                let is_its = self.may_be_expanded(number) || is_wrong && self.expanded(self.node(), number).is_some();
                Statement::new(form.target("U", self.root).filter(|_| is_its), printing, Some(self.node().unit()))
            }
        }
    }

    /// The U of each `(12.4 ± 0.3) mg` that states its result.
    fn of_intervals(&self, form: &dyn Form) -> impl Iterator<Item = Statement> {
        let intervals =
            within(&self.part.outline.intervals, self.conclusion.start..self.part.span.end, |own| own.value.span);
        let spreads = intervals.iter().map(|interval| &interval.spread);
        let own = spreads.filter(|own| own.measure.is_some() && self.may_be_expanded(own) && self.claims(None, own));
        own.map(|spread| self.of_expanded(form, Printing::of(spread)))
    }

    pub(super) fn of_conclusion(&self, form: &dyn Form, refused: &Refused) -> Vec<Statement> {
        let later = within(self.part.quantities, self.conclusion.start..self.part.span.end, |quantity| quantity.span);
        let expanded = Printing::all(later, |role| role == Some(Role::Expanded)).into_iter();
        let expanded = expanded.filter(|(quantity, printing)| self.claims(quantity.symbol.as_deref(), printing.last()));
        let expanded = expanded.map(|(_, printing)| self.of_expanded(form, printing));
        let is_effective =
            |(own, _): &(&Quantity, _)| own.symbol.as_ref().is_some_and(|symbol| symbol.ends_with("eff"));
        let freedom = self.part.figures(Role::Freedom, self.conclusion.clone()).filter(is_effective);
        let freedom =
            freedom.map(|(_, number)| Statement::new(form.target("dof", self.root), Printing::of(number), None));
        let factor = self.coverage_probability(refused).and(self.coverage_factor()).map(|(_, number)| Statement {
            key: Some(Key::Coverage),
            ..Statement::new(form.target("k", self.root), Printing::of(number), None)
        });
        expanded.chain(self.of_intervals(form)).chain(freedom).chain(factor).collect()
    }

    /// The figures that scan has found to repeat a stated one, as in an abstract. Each gets the same target.
    pub(super) fn of_copies(&self, stated: &[Statement]) -> Vec<Statement> {
        let checks = within(&self.part.outline.figures, self.part.span.start..self.part.span.end, |own| own.span);
        let copy = |check: &Figure| {
            let is_source = |own: &&Statement| {
                let has_it = own.printing.figures.iter().any(|number| number.span == check.grounds);
                has_it && own.target.is_some() && own.further.is_empty() && !own.is_datum
            };
            let (source, number) = (stated.iter().find(is_source)?, self.part.number_at(check.span)?);
            let number = Number { measure: number.measure.clone().or_else(|| check.unit.clone()), ..number.clone() };
            let is_part = number.measure.is_none() && is_plain(source.printing.last());
            let is_converted =
                is_part && !gives(source.printing.last().value.value(), check.recomputed, number.value.step());
            let own = source.unit.clone().or_else(|| Some(unit(source.printing.last()))).filter(|_| !is_converted);
            Some(Statement::new(source.target.clone(), Printing::of(&number), own))
        };
        checks.iter().filter(|check| check.basis == Basis::Copy).filter_map(copy).collect()
    }
}
