//! The one figure of a summary that repeats nothing, against the one result that nothing repeats.
//!
//! The clauses give 0.30, 0.60 and 0.46, and the table has 0.30, 0.95 and 0.46.

use super::book::Ledger;
use super::copies::{Copies, in_unit_of};
use super::entry::{Entry, Kind, Place};
use super::expectation::{Case, Expectation, LIKELY, RISK};
use super::sets::{Kinship, Set};
use crate::quantity::{Decimal, Mode};
use crate::scan::check::guess::Guess;
use crate::scan::check::{Checker, FAR};
use crate::scan::notation::Number;
use crate::scan::outline::Role;
use crate::scan::{Basis, Reason};

/// Bytes within which a figure is only rounded again, as in `0.289 ≈ 0.29`.
pub const SAME_CHAIN: u32 = 24;
/// Sets that one may be the copy of.
const SETS: usize = 24;
/// The squares of what a result may have been multiplied by on its way: a power in the model, a number of uses or of
/// readings, or a larger point.
const WEIGHTS: [f64; 9] = [2.0, 3.0, 4.0, 5.0, 9.0, 16.0, 1.0 / 2.0, 1.0 / 3.0, 1.0 / 4.0];

/// A figure of a set that may be the wrong copy of a result.
struct Stray<'s, 'l> {
    ledger: &'l Ledger,
    set: &'s Set,
    copies: &'s Copies<'l>,
    /// Its place in the set.
    at: usize,
}

impl<'l> Stray<'_, 'l> {
    fn entry(&self) -> &'l Entry {
        self.copies.members[self.at]
    }

    /// Whether it has the digits of a result, which another figure of its set has too.
    fn is_shared(&self) -> bool {
        let start = |at: usize| self.copies.sources[at].map(Entry::start);
        let mut others = (0..self.copies.members.len()).filter(|&other| other != self.at);
        start(self.at).is_some() && others.any(|other| start(other) == start(self.at))
    }

    /// The results of its kind. Without a unit it is of the kind of the others, unless those are of several.
    fn like_results(&self) -> Vec<&'l Entry> {
        let matched: Vec<&Entry> = self.copies.sources.iter().flatten().copied().collect();
        let is_mixed = matched.iter().any(|other| !other.is_like(matched[0]));
        let has_values = matched.iter().any(|other| other.kind == Kind::Value);
        let is_like = |result: &&Entry| match self.entry().is_ratio() {
            true => is_mixed || result.is_like(matched[0]),
            false => result.is_like(self.entry()),
        };
        self.copies
            .results
            .iter()
            .copied()
            .filter(|own| has_values || own.kind != Kind::Value)
            .filter(is_like)
            .collect()
    }
}

impl Checker<'_> {
    /// What a stray would be as the copy of a result.
    fn as_copy_of(&self, stray: &Stray, source: &Entry) -> Option<Expectation> {
        let value = in_unit_of(stray.entry(), source, source.value().abs(), stray.copies.scale)?;
        Some(Expectation { step: Guess::result(&self.given(&source.number)), value })
    }

    /// Whether a working, a sentence or a table of uncertainties has the value of a result, up to a page past the set.
    fn is_carried_on(&self, Stray { ledger, set, copies, .. }: &Stray, result: &Entry) -> bool {
        let is_use = |other: &&Entry| match other.seat() {
            Some(_) => other.kind.is_uncertainty() || other.is_within(set.whole),
            None => other.start() < set.whole.end,
        };
        let is_same = |other: &Entry| {
            let has_digits = other.number.value.significant_digits() + 1 >= result.digits().max(3);
            has_digits && [1.0, copies.scale].iter().any(|&scale| self.repeats(other, result, scale).is_some())
        };
        ledger.within(result.span().end + SAME_CHAIN..set.whole.end + FAR).filter(is_use).any(is_same)
    }

    /// Whether a result has no copy, or a later step holds only with it in the place of the stray.
    fn is_missing(&self, stray: &Stray, result: &Entry) -> bool {
        let entry = stray.entry();
        let is_needed = |own: Expectation| !self.acquitted_by(entry.span(), entry.value().abs(), own.value).is_empty();
        !self.is_carried_on(stray, result) || self.as_copy_of(stray, result).is_some_and(is_needed)
    }

    /// The result that the stray is with its point moved or two digits exchanged.
    fn source_by_slip<'l>(&self, stray: &Stray<'_, 'l>) -> Option<&'l Entry> {
        let is_slip =
            |source: &&Entry| self.as_copy_of(stray, source).is_some_and(|own| own.is_mistyped_as(stray.entry()));
        let is_placed = |source: &&Entry| {
            !stray.is_shared() || self.clause_of(stray.ledger, stray.entry()).is_some_and(|own| source.is_within(own))
        };
        stray.like_results().into_iter().rev().filter(is_slip).filter(is_placed).find(|own| self.is_missing(stray, own))
    }

    /// The last result of the clause that the label of a cell names, if the other cells have theirs in their clauses.
    fn source_by_label<'l>(&self, stray: &Stray<'_, 'l>) -> Option<&'l Entry> {
        let Stray { ledger, copies, .. } = stray;
        let pairs =
            || copies.members.iter().zip(&copies.sources).filter_map(|(copy, source)| Some((*copy, (*source)?)));
        let is_placed =
            |(copy, source): &(&Entry, &Entry)| self.clause_of(ledger, copy).is_some_and(|own| source.is_within(own));
        let clause = self
            .clause_of(ledger, stray.entry())
            .filter(|_| 2 * pairs().filter(is_placed).count() >= pairs().count())?;
        let is_own =
            |result: &&Entry| result.is_within(clause) && result.is_in_text() && result.role != Some(Role::Combined);
        let last = stray.like_results().into_iter().rfind(is_own)?;
        (pairs().all(|pair| pair.1.start() != last.start()) && self.is_missing(stray, last)).then_some(last)
    }

    /// For the terms of a sum: the one figure of an earlier set of the same size that the other terms do not repeat.
    fn source_by_set<'l>(&self, &Stray { ledger, set, copies, at }: &Stray<'_, 'l>) -> Option<&'l Entry> {
        let rest = |mut earlier: Vec<&'l Entry>| {
            for (_, member) in copies.members.iter().enumerate().filter(|own| own.0 != at) {
                earlier.remove(earlier.iter().position(|source| self.repeats(member, source, copies.scale).is_some())?);
            }
            earlier.pop()
        };
        let earlier = ledger.sets_before(set.whole.start, copies.members.len()).take(SETS);
        let mut rests = earlier.filter(|_| set.kinship == Kinship::Operands).filter_map(rest);
        // With a column or a sum for each point, several may be meant.
        let is_result = |own: &Entry| own.place != Place::Operand;
        rests.next().filter(|first| is_result(first) && rests.all(|own| own.value() == first.value() && is_result(own)))
    }

    /// Whether a stray stands nowhere before its set, and is of the size of a result but no multiple of it.
    fn may_replace(&self, stray: &Stray, source: &Entry) -> bool {
        let (entry, ledger) = (stray.entry(), stray.ledger);
        let mut before = ledger.within(self.start_of_evaluation(entry.start())..stray.set.whole.start);
        let is_weighted = |own: &Expectation| {
            WEIGHTS.iter().any(|square| entry.target().width(square.sqrt() * own.value, own.step.slack()).is_some())
        };
        let is_near = self.as_copy_of(stray, source).is_some_and(|own| own.is_within(5.0, entry) && !is_weighted(&own));
        is_near
            && before.all(|other| ledger.is_reading(other) || self.repeats(entry, other, stray.copies.scale).is_none())
    }

    pub(super) fn judge_miscopied(&mut self, ledger: &Ledger, set: &Set, copies: &Copies) {
        let is_open = |stray: &Stray| {
            let is_copy = self.verdict_of(stray.entry()).is_none_or(|own| own.basis == Basis::Copy);
            stray.entry().value() != 0.0 && is_copy && !self.is_faulted(stray.entry())
        };
        let all = (0..copies.members.len()).map(|at| Stray { ledger, set, copies, at }).filter(is_open);
        let strays: Vec<Stray> = all.filter(|own| copies.sources[own.at].is_none() || own.is_shared()).collect();
        let is_one = strays.iter().filter(|own| !own.is_shared()).count() == 1;
        for stray in &strays {
            let is_placed = |source: &&Entry| is_one && !stray.is_shared() && self.may_replace(stray, source);
            let plain = self.source_by_slip(stray).or_else(|| self.source_by_set(stray).filter(is_placed));
            if let Some(source) = plain.or_else(|| self.source_by_label(stray).filter(is_placed)) {
                self.settle_conflict(stray, source, Case { is_proved: true, is_explained: plain.is_some() });
            }
            if self.is_faulted(stray.entry()) {
                self.inherit_from_working(set.whole);
            }
        }
    }

    /// The step that an unchecked result would follow from, if it were what its copy is.
    fn step_to_copy(&self, stray: &Stray, source: &Entry, as_copy: Expectation) -> Option<Expectation> {
        let copy = stray.entry().number.value;
        let size = copy.value().abs() * source.value().abs() / as_copy.value;
        let value = Decimal::to_digits(size, copy.significant_digits(), Mode::HalfEven);
        let mended = Entry { number: Number { value, ..source.number.clone() }, ..source.clone() };
        let found = self.verdict_of(source).is_none().then(|| self.search(stray.ledger, &[&mended], None).best)??;
        let is_likely = found.chance < RISK && found.price < LIKELY;
        Some(found.expectations[0]).filter(|own| is_likely && own.step.basis != Basis::Copy)
    }

    /// Of a copy and its source, which differ, faults the one that no step gives.
    fn settle_conflict(&mut self, stray: &Stray, source: &Entry, case: Case) {
        let (copy, Some(expectation)) = (stray.entry(), self.as_copy_of(stray, source)) else { return };
        // It may have been taken for the copy of something else that has its digits.
        self.take_back(copy.span(), Reason::Copy);
        match self.step_to_copy(stray, source, expectation) {
            Some(step) => self.fault_for(source, step),
            None if stray.is_shared() => self.fault_for(copy, expectation),
            None => self.judge_stray(stray.ledger, copy, expectation, case),
        }
    }
}
