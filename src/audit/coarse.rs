//! Two habits round up further than the first significant digit. They are `rounding`, with a warning.
//!
//! A small component is taken up to the decimal place of its neighbours: 0.00046 as 0.001, beside 0.004 and 0.007.
//! A reported U is taken up to the place of the display, or to a step of 2 or 5: 0.134 as 0.15.

use super::data::{last_place, stated_size};
use super::judge::{Judge, Justification};
use super::recalculation::SELECTIONS;
use super::subject::Subject;
use super::working::is_same;
use super::{Printed, subject};
use crate::base::{Diagnostic, Message};
use crate::expr::{Interval, Role};
use crate::gum::{Basis, Claim, Component, Outcome, Printing};

impl Judge<'_> {
    pub(super) fn as_coarsely_rounded(&self, subject: &Subject) -> Option<Justification> {
        let found = self.following(subject, self.coarse_origins(subject)?, SELECTIONS)?;
        let calculated = found.calculation.as_ref()?.as_printed(&self.operands);
        let message = Message::new("coarse-up").with("printed", subject.unit.after(&subject.printing.text));
        let message = message.with("calculated", subject.show(calculated));
        let warning = Diagnostic::warning("coarse_rounding", message).at(subject.printing.span);
        Some(Justification { warning: Some(warning.help(Message::new("coarse-up-help"))), ..found })
    }

    /// The values that either habit takes up to the printed figure.
    pub(super) fn coarse_origins(&self, subject: &Subject) -> Option<Interval> {
        let printed = subject.printed;
        if !(subject.is_number() && subject.is_uncertainty() && printed.value > 0.0) {
            return None;
        }
        let results = &self.evaluation.all_cases()[subject.claim.case].results;
        let step = match results.iter().find(|result| [result.expanded, result.u].contains(&subject.node)) {
            Some(result) if result.expanded == subject.node => self.coarsest_step(subject, result),
            None if printed.number.digits == 1 && self.has_neighbours_at_its_place(subject) => Some(printed.step),
            _ => None,
        }?;
        Some(Interval::new(printed.value - step * (1.0 - 1e-6), printed.value))
    }

    fn coarsest_step(&self, subject: &Subject, result: &Outcome) -> Option<f64> {
        // The zeros of 750 may hold a place.
        let Printed { value, step, .. } = subject.printed.coarse(2);
        let is_multiple = |of: &f64| *of <= value * (1.0 + 1e-9) && is_same((value / of).round() * of, value);
        let in_steps = match (value / step).round() as i64 {
            // In the series 1, 2, 5, 10, a 2 follows the 1, and a 5 the 2.
            2 => None,
            5 => Some(3.0 * step),
            _ => [5.0 * step, 2.0 * step].into_iter().find(is_multiple),
        };
        let is_absolute = subject.claim.target.node == result.expanded;
        let displays = if is_absolute { self.displays(subject, result) } else { Vec::new() };
        displays.into_iter().filter(is_multiple).chain(in_steps).reduce(f64::max)
    }

    /// The last places of what is read, and of the result as it is printed.
    fn displays(&self, subject: &Subject, result: &Outcome) -> Vec<f64> {
        let place = |component: &Component| match component.basis {
            Basis::Resolution => Some(2.0 * self.graph().value(component.size)),
            Basis::Readings { .. } => last_place(stated_size(self.evaluation, component)?),
            _ => None,
        };
        let inputs = self.evaluation.all_cases()[subject.claim.case].inputs.iter();
        let alike = inputs.filter(|input| input.unit.dimension == result.value.unit.dimension);
        let values =
            self.neighbours(subject, true).into_iter().filter(|(claim, _)| claim.target.node == result.value.node);
        let values = values.map(|(_, printing)| Printed::new(printing.printed.number, &printing.printed.unit).step);
        alike.flat_map(|input| &input.components).filter_map(place).chain(values).collect()
    }

    /// Whether it is a small component, and at least half of the others need its place and end there: those of its own
    /// input, or those of the whole budget.
    fn has_neighbours_at_its_place(&self, subject: &Subject) -> bool {
        let graph = self.graph();
        let is_component = |claim: &Claim| {
            let results = &self.evaluation.all_cases()[claim.case].results;
            matches!(claim.role, Some(Role::Uncertainty | Role::Contribution))
                && results.iter().all(|y| y.u != claim.node())
        };
        let is_beside = |claim: &Claim| {
            let rests_on = |node, part| graph.cone(&[node], |id| id > part).contains(&part);
            let is_apart = || !rests_on(claim.node(), subject.node) && !rests_on(subject.node, claim.node());
            is_component(claim) && claim.target.unit.dimension == subject.unit.dimension && is_apart()
        };
        let ends_there = |(claim, printing): &&(&Claim, &Printing)| {
            let exact = graph.value(claim.target.node);
            let step = subject::unit_taken(claim, printing, exact).to_si(printing.printed.number.step());
            is_same(step, subject.printed.step) && exact >= step / 2.0
        };
        let mostly = |others: &[_]| !others.is_empty() && 2 * others.iter().filter(ends_there).count() >= others.len();
        let input = |node| self.unprinted.data.component_at(node).map(|(input, _)| input.node);
        let mut others = self.neighbours(subject, true);
        others.retain(|(claim, _)| is_component(subject.claim) && is_beside(claim));
        let mut siblings = others.clone();
        siblings.retain(|(claim, _)| input(subject.node).is_some() && input(claim.node()) == input(subject.node));
        let is_small = others.iter().filter(ends_there).any(|(_, printing)| printing.printed.number.digits.abs() > 1);
        is_small && (mostly(&siblings) || mostly(&others))
    }
}
