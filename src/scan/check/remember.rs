//! What is kept of a chain for the steps after it.

use super::chain::NAMES;
use super::evaluation::Component;
use super::given::Given;
use super::memory::COMBINED;
use super::naming::role_in_sentence;
use super::restatements::Statement;
use super::series::Series;
use super::words::last_sentence;
use super::{Checker, NEAR};
use crate::expr::Interval;
use crate::scan::notation::{Number, Side, Term};
use crate::scan::outline::Role;

/// The name under which a figure is kept besides its own.
fn implied_name(role: Option<Role>, sides: &[Side]) -> Option<&'static str> {
    match role? {
        Role::Combined => Some(COMBINED),
        Role::RelativeDeviation => Some("RSD"),
        Role::Deviation if sides[0].name().is_none() => Some("s"),
        _ => None,
    }
}

impl Checker<'_> {
    /// Keeps what a chain says for the steps after it.
    pub(super) fn remember(&mut self, sides: &[Side], role: Option<Role>) {
        let limit = self.limit(sides, role);
        self.enter_chain(sides, role, limit);
        let is_datum = limit.is_some() && sides.iter().all(|side| side.figure().is_some() || side.name().is_some());
        let mut last = None;
        for (at, side) in sides.iter().enumerate() {
            let Some(number) = side.figure() else { continue };
            let mut given = if role.is_some_and(Role::is_uncertainty) && !is_datum {
                self.given_uncertainty(number)
            } else {
                self.given(number)
            };
            given.known = given.known.or((is_datum && side.spread.is_none()).then(|| Interval::point(given.value)));
            if given.is_wrong && given.right.is_none() {
                given.right = self.memory.recall(number).and_then(|source| source.right);
            }
            if number.measure.is_some() || at > 0 || is_datum || role.is_some() {
                self.memory.note(number, given.clone());
            }
            if self.judged(side).is_some() {
                self.memory.note_roundings(&given);
            }
            match self.judged(side) {
                Some(_) => self.restatements.note_worked(number, role == Some(Role::Expanded)),
                None if role.is_none() && side.spread.is_none() && self.is_in_summary(number) => {
                    let lead = last_sentence(self.line_before(sides[0].span.start, NEAR / 4));
                    let is_expanded = role_in_sentence(lead) == Some(Role::Expanded);
                    self.restatements.open.push(Statement { number: number.clone(), is_expanded });
                }
                None => {}
            }
            self.evaluation.note_number(number);
            if side.doubt.is_some() {
                last = None;
                continue;
            }
            for name in sides.iter().take(NAMES).filter_map(Side::name).chain(implied_name(role, sides)) {
                self.memory.bind(name, given.clone());
            }
            last = Some(given);
        }
        let end = &sides[sides.len() - 1];
        self.remember_variance(sides);
        // The 5 of `(20 ± 5) °C`.
        if let Some((value, spread)) = end.figure().zip(end.spread.as_ref().and_then(|spread| spread.figure())) {
            let measure = spread.measure.clone().or_else(|| value.measure.clone());
            self.memory.mention(Given { measure, ..Given::printed(spread) });
        }
        match (last, sides[0].name()) {
            (Some(given), _) if end.figure().is_some() => self.remember_figure(sides, role, given, is_datum),
            (_, Some(name)) if sides.len() > 1 => self.remember_formula(name, role, end),
            _ => {}
        }
        self.memory.awaits_expanded &= role != Some(Role::Expanded) || is_datum || end.figure().is_none();
    }

    /// For a component that has been judged only after it was remembered.
    pub(super) fn remember_again(&mut self, figure: &Side) {
        let Some((number, given)) = figure.figure().map(|number| (number, self.given_uncertainty(number))) else {
            return;
        };
        if let Some(component) =
            self.evaluation.components.iter_mut().rfind(|component| component.given.span == given.span)
        {
            component.given = given.clone();
            component.name.iter().for_each(|name| self.memory.bind(name, given.clone()));
            self.memory.note(number, given);
        }
    }

    fn remember_formula(&mut self, name: &str, role: Option<Role>, working: &Side) {
        match self.value_of(working).filter(|_| working.doubt.is_none()) {
            Some(given) => self.memory.bind(name, given),
            None => self.memory.unsettle(name),
        }
        self.evaluation.has_weights |= role == Some(Role::Sensitivity) && working.has_operator;
        let Some(term) = working.terms.first().filter(|_| working.figure().is_none() && working.name().is_none())
        else {
            return;
        };
        let is_percentage = |term: &Term| matches!(term, Term::Number(number) if number.value.value() == 100.0 && number.measure.as_ref().is_some_and(|measure| &*measure.text == "%"));
        if matches!(term, Term::Product(factors) if factors.iter().any(|factor| is_percentage(&factor.1)))
            && self.evaluation.ratios.len() < NAMES
        {
            self.evaluation.ratios.push(name.into());
        }
        if role == Some(Role::Sensitivity)
            && let Some(given) = self.value_in_symbols(working)
        {
            self.memory.bind(name, given);
            self.memory.unsettle(name);
        }
        if role != Some(Role::Coverage) {
            self.evaluation.definitions.insert(name.into(), working.clone());
        }
    }

    fn remember_figure(&mut self, sides: &[Side], role: Option<Role>, given: Given, is_datum: bool) {
        if given.measure.is_some() && !is_datum && role.is_none_or(|role| role == Role::Mean) {
            self.evaluation.note_value(&given);
        }
        match role {
            Some(Role::Freedom) => {
                self.evaluation.components.last_mut().into_iter().for_each(|last| last.freedom = Some(given.value));
                self.evaluation.freedom = Some(given);
            }
            Some(role @ (Role::Standard | Role::Combined)) => self.remember_component(sides, role, given),
            Some(Role::Expanded) if is_datum && self.awaiting_expansion(given.span.start).is_none() => {}
            Some(Role::Expanded) => {
                let is_first =
                    self.evaluation.expanded.as_ref().is_none_or(|earlier| earlier.range.overlaps(given.range));
                (self.evaluation.awaits_result, self.memory.awaits_expanded) = (is_first, false);
                self.evaluation.expanded = Some(given);
            }
            Some(Role::Sensitivity) => self.evaluation.has_weights |= given.value.abs() != 1.0,
            Some(Role::Mean) => {
                self.evaluation.mean = Some(given.clone());
                self.memory.mention(given);
            }
            _ => self.memory.mention(given),
        }
    }

    fn remember_component(&mut self, sides: &[Side], role: Role, given: Given) {
        let terms = || sides.iter().take(2 * NAMES).filter_map(|side| side.terms.first());
        let names: Vec<&str> = terms().flat_map(Term::symbols).collect();
        let numbers: Vec<f64> = terms().flat_map(Term::numbers).map(|number| number.value.value()).collect();
        for earlier in &mut self.evaluation.components {
            let is_named = earlier.name.as_deref().is_some_and(|name| name.len() > 1 && names.contains(&name));
            earlier.is_open &= !is_named && !numbers.contains(&earlier.given.value);
        }
        let is_relative = self.is_relative(&sides[0]);
        self.memory.note_roundings(&given);
        self.memory.awaits_expanded |= role == Role::Combined;
        if role == Role::Combined {
            (self.evaluation.awaits_total, self.evaluation.is_combined_relative) = (false, is_relative);
        } else {
            // The u_c so far was that of a part, or is being made absolute.
            self.memory.unsettle(COMBINED);
        }
        self.evaluation.add(Component {
            name: sides[0].name().map(Box::from),
            given,
            is_relative,
            is_open: true,
            freedom: None,
        });
    }

    /// Whether a number stands before the first step or after a U, and is no reading.
    fn is_in_summary(&self, number: &Number) -> bool {
        let is_outside = !self.has_steps(0..number.span.start) || self.evaluation.expanded.is_some();
        is_outside && (number.measure.is_some() || number.value.exponent < 0) && !self.is_reading(number)
    }

    pub(super) fn is_reading(&self, number: &Number) -> bool {
        let covers = |series: &Series| (series.span.start..series.span.end).contains(&number.span.start);
        self.readings.latest.iter().any(|series| covers(series) && series.is_close() && series.count > 3)
    }
}
