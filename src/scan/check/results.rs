//! The result `x ± U` against the figures before it.

use super::evidence::Slip;
use super::formula::Formula;
use super::given::Given;
use super::guess::{Guess, borne_out};
use super::ledger::spread_of;
use super::memory::barred;
use super::restatements::{Statement, side_of};
use super::words::{has_any, squeezed};
use super::{Checker, FAR, NEAR};
use crate::audit::Cause;
use crate::scan::Basis;
use crate::scan::notation::{Number, Side};
use crate::scan::outline::Role;

/// The chance of a coincidence that is put up with for a U that only the result shows.
const RISK: f64 = 0.08;

fn unit(number: &Number) -> Option<Box<str>> {
    number.measure.as_ref().map(|measure| measure.text.clone())
}

/// Whether a U has been taken up to a step of 5, as 0.33 is to 0.35.
fn is_taken_up(reported: &Number, expanded: f64) -> bool {
    reported.value.digits % 5 == 0 && (0.0..5.0 * reported.value.step()).contains(&(reported.value.value() - expanded))
}

/// What the uncertainty of `d` may be called: `U(d)`, `u_d`, `Δd` and so on.
fn names_of_uncertainty(subject: &str) -> impl Iterator<Item = String> {
    let subject = subject.replace('\u{304}', "");
    let spellings =
        move |stem| [format!("{stem}({subject})"), format!("{stem}{subject}"), format!("{stem}{subject},P")];
    ["U", "uc", "u", "Δ", "σ"].into_iter().flat_map(spellings)
}

impl Checker<'_> {
    /// Holds both halves of `m = (11.54 ± 0.21) mg` against what stands before them.
    pub(super) fn result(&mut self, sides: &[Side]) {
        let Some(side) = sides.last() else { return };
        let Some((value, spread)) = side.figure().zip(side.spread.as_ref().and_then(|spread| spread.figure())) else {
            return;
        };
        let spread = spread_of(value, spread);
        let figure = side_of(&spread);
        let name = sides[0].name();
        if self.judged(side).is_none() && value.other.is_none() {
            self.estimate(name, value);
        }
        if self.judged(&figure).is_none() {
            self.against_expanded(side, value, &figure);
        }
        if self.judged(&figure).is_none() {
            self.against_last(name, value, &figure);
        }
        if self.follows(&figure) && self.judged(side).is_none() {
            self.slipped_estimate(name, value);
        }
        if self.follows(&figure) {
            self.restatements.note_worked(&spread, true);
            self.restatements.note_result(value, &spread);
        }
        let value = Number { measure: spread.measure.clone(), ..value.clone() };
        self.restatements
            .open
            .extend([(value, false), (spread, true)].map(|(number, is_expanded)| Statement { number, is_expanded }));
    }

    fn against_expanded(&mut self, side: &Side, value: &Number, figure: &Side) {
        let Some(expanded) = self.evaluation.expanded.clone() else { return };
        let distance = side.span.start.saturating_sub(expanded.span.end);
        if distance > FAR {
            return;
        }
        let (copy, estimate) = (Formula::of(&expanded), Formula::of(&Given::printed(value)));
        // A U that has been worked out is not rounded afresh to as many digits.
        let known = expanded.known.filter(|_| {
            figure.figure().zip(expanded.digits).is_some_and(|(own, other)| own.value.exponent == other.exponent)
        });
        let narrow = Given { range: known.unwrap_or(expanded.range), ..expanded.clone() };
        let outcome = self.test(&Formula::of(&narrow), figure, false);
        let is_first = std::mem::take(&mut self.evaluation.awaits_result);
        if !outcome.holds() && self.confirm([copy.times(estimate)], figure, Basis::Copy) {
            return;
        }
        let line = squeezed(&[self.line_before(side.span.start, 200), self.line_after(side.span.end, 60)].concat());
        let has_own_value = self.follows(side) && value.value.significant_digits() > 2;
        let is_result = is_first
            && distance < NEAR
            && !self.is_at_another_point(expanded.span, side.span)
            && !self.has_other_owner(side.span)
            && (has_own_value || has_any(&line, "结果|result|ergebnis|k="))
            && !has_any(&line, "pm|±|99%|99\\%|68%|68\\%")
            && self.factor_after(side.span, 40).is_none_or(|factor| factor.value == 2.0)
            && !figure.figure().is_some_and(|own| is_taken_up(own, expanded.value));
        let is_alike =
            expanded.measure.is_some() && figure.figure().and_then(unit) == expanded.measure.map(|own| own.text);
        let is_slip = outcome.is_within(3.0, figure) || outcome.cause() == Some(Cause::DecimalShift);
        let is_direct = || {
            let slip = Slip::of(&outcome, figure).max(if has_own_value { Slip::Plain } else { Slip::None });
            self.is_said_directly(expanded.span, side.span, slip)
        };
        if outcome.holds() || is_result && is_alike && is_slip && is_direct() {
            self.record(outcome, figure, Basis::Copy, expanded.span);
        }
    }

    /// Many reports give a standard uncertainty or a Δ after the sign, and some expand it only there.
    fn against_last(&mut self, name: Option<&str>, value: &Number, figure: &Side) {
        let Some(number) = figure.figure() else { return };
        let at = number.span.start;
        let own =
            name.and_then(|name| names_of_uncertainty(name).find_map(|own| self.memory.value(&own, at, 0))).cloned();
        let last = self.evaluation.components.last().map(|last| last.given.clone());
        let is_near = |given: &&Given| at.saturating_sub(given.span.end) < NEAR;
        let computed = self.memory.recent(at).filter(|given| self.has_steps(given.span.start..given.span.end));
        let computed: Vec<Given> = computed.take(2).cloned().collect();
        for source in own.iter().chain(last.iter().chain(&computed).filter(is_near)) {
            let outcome = self.test(&Formula::of(source), figure, false);
            let is_cut = number.value.significant_digits() < 2
                && !outcome.convinces(figure)
                && source.value > number.value.value();
            if outcome.holds() && outcome.is_within(2.0, figure) && !outcome.changes_prefix() && !is_cut {
                self.record(outcome, figure, Basis::Copy, source.span);
                return;
            }
        }
        let factors = [1.0, self.factors(Role::Expanded, figure)[0]];
        let steps = self.clues(number).of_components(number, &factors, Guess::datum(&Given::printed(value)));
        if borne_out(&steps, number, RISK).is_some_and(|guess| self.enter_guess(&guess, figure)) {
            return;
        }
        let Some(own) = own.filter(|own| is_near(&own) && own.measure.is_some() && number.measure.is_some()) else {
            return;
        };
        let outcome = self.test(&Formula::of(&own), figure, false);
        if Slip::of(&outcome, figure) > Slip::None && outcome.is_tenfold(figure) {
            self.record(outcome, figure, Basis::Copy, own.span);
        }
    }

    /// Confirms the value of a result as its symbol's, the mean, or a figure that has just been worked out.
    fn estimate(&mut self, name: Option<&str>, value: &Number) {
        let (at, figure) = (value.span.start, side_of(value));
        let known = self.evaluation.values.iter().rev().chain(self.memory.recent(at)).chain(&self.evaluation.mean);
        let is_close = |given: &&Given| (given.value - value.value.value()).abs() <= value.value.step();
        let sources = self.worked_value(name, at).into_iter().chain(known.filter(is_close));
        let worked = sources.filter(|given| self.has_steps(given.span.start..given.span.end));
        let is_longer = |given: &&Given| {
            given.digits.is_some_and(|own| own.significant_digits() > value.value.significant_digits())
        };
        let longer = name.and_then(|name| self.memory.value(name, at, 0)).filter(is_longer);
        let guesses: Vec<Formula> = worked.take(4).chain(longer).map(Formula::of).collect();
        if value.value.significant_digits() > 1 {
            self.confirm(guesses, &figure, Basis::Copy);
        }
    }

    /// Faults the value of a result, whose U holds, if it is a slip of the pen for a value that has been worked out.
    fn slipped_estimate(&mut self, name: Option<&str>, value: &Number) {
        let known = self.worked_value(name, value.span.start).into_iter().chain(self.evaluation.values.iter().rev());
        let alike: Vec<&Given> =
            known.filter(|given| given.measure.is_some() && given.measure == value.measure).collect();
        let is_rounded = |given: &&Given| (given.value - value.value.value()).abs() <= value.value.step();
        let is_meant = |given: &&&Given| {
            self.has_steps(given.span.start..given.span.end) && Slip::between(given.value, value.value) == Slip::Plain
        };
        let source =
            alike.iter().find(is_meant).filter(|_| !alike.iter().any(is_rounded)).map(|given| (*given).clone());
        source.into_iter().for_each(|source| _ = self.fault_copy(value, &source));
    }

    /// The last value that has been worked out for a symbol, with its bar or without.
    pub(super) fn worked_value(&self, name: Option<&str>, at: u32) -> Option<&Given> {
        let bare = name?.replace('\u{304}', "");
        let spellings = [barred(&bare), bare];
        let values = spellings.iter().filter_map(|name| self.memory.value(name, at, 0));
        values.filter(|given| self.has_steps(given.span.start..given.span.end)).max_by_key(|given| given.span)
    }
}
