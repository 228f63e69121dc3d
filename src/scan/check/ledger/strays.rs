//! The one figure of a summary that repeats nothing, against the one result that nothing repeats.
//!
//! The clauses give 0.30, 0.60 and 0.46, and the table has 0.30, 0.75 and 0.46.

use super::book::Ledger;
use super::copies::{Copies, as_copied};
use super::entry::{Entry, Kind, Place};
use super::sets::{Kinship, Set};
use super::verdicts::RISK;
use crate::base::Span;
use crate::quantity::{Decimal, Mode};
use crate::scan::check::evidence::Slip;
use crate::scan::check::guess::Guess;
use crate::scan::check::{Checker, FAR};
use crate::scan::notation::Number;
use crate::scan::outline::Role;
use crate::scan::{Basis, Reason, Verdict};

/// Bytes within which a figure is only rounded again, as in `0.289 ≈ 0.29`.
const SAME_CHAIN: u32 = 24;
/// Sets that one may be the copy of.
const SETS: usize = 24;

impl Checker<'_> {
    /// Whether a working, a sentence or a table of uncertainties has the value of a result, up to a page past the set.
    fn is_carried_on(&self, ledger: &Ledger, result: &Entry, set: &Set, scale: f64) -> bool {
        let is_use = |other: &&Entry| match other.seat() {
            Some(_) => other.kind.is_uncertainty() || (set.whole.start..set.whole.end).contains(&other.start()),
            None => other.start() < set.whole.end,
        };
        let is_same = |other: &Entry| {
            let has_digits = other.number.value.significant_digits() + 1 >= result.digits().max(3);
            has_digits && [1.0, scale].iter().any(|&own| self.repeats(other, result, own).is_some())
        };
        ledger.within(result.span().end + SAME_CHAIN..set.whole.end + FAR).filter(is_use).any(is_same)
    }

    /// The last result of the clause that the label of a cell names, if the other cells have theirs in their clauses.
    fn by_label<'l>(&self, ledger: &Ledger, copies: &Copies, stray: &Entry, like: &[&'l Entry]) -> Option<&'l Entry> {
        let is_within = |clause: Span, entry: &Entry| (clause.start..clause.end).contains(&entry.start());
        let is_placed = |(member, source): &(&&Entry, &Option<&Entry>)| {
            self.clause_of(ledger, member).zip(**source).is_some_and(|(clause, source)| is_within(clause, source))
        };
        let placed = copies.members.iter().zip(&copies.sources).filter(is_placed).count();
        let clause = self.clause_of(ledger, stray).filter(|_| 2 * placed >= copies.sources.iter().flatten().count())?;
        let is_taken = |result: &Entry| copies.sources.iter().flatten().any(|own| own.start() == result.start());
        let is_own =
            |result: &&&Entry| is_within(clause, result) && result.is_in_text() && result.role != Some(Role::Combined);
        like.iter().rfind(is_own).copied().filter(|result| !is_taken(result))
    }

    /// The one figure of an earlier set of the same size that the others do not repeat.
    fn by_earlier_set<'l>(&self, ledger: &'l Ledger, set: &Set, copies: &Copies, stray: usize) -> Option<&'l Entry> {
        let rest = |mut earlier: Vec<&'l Entry>| {
            for (_, member) in copies.members.iter().enumerate().filter(|own| own.0 != stray) {
                earlier.remove(earlier.iter().position(|source| self.repeats(member, source, copies.scale).is_some())?);
            }
            earlier.pop()
        };
        let rests: Vec<&Entry> =
            ledger.sets_before(set.whole.start, copies.members.len()).take(SETS).filter_map(rest).collect();
        // With a column for each point, several may be meant.
        rests.first().copied().filter(|first| rests.iter().all(|other| other.value() == first.value()))
    }

    pub(super) fn judge_miscopied(&mut self, ledger: &Ledger, set: &Set, copies: &Copies) {
        let matched: Vec<&Entry> = copies.sources.iter().flatten().copied().collect();
        let is_open = |at: &usize| {
            let member = copies.members[*at];
            member.value() != 0.0
                && self.verdict_of(member).is_none_or(|own| own.basis == Basis::Copy && own.verdict != Verdict::Error)
        };
        let strays: Vec<usize> =
            (0..copies.members.len()).filter(|&at| copies.sources[at].is_none()).filter(is_open).collect();
        // Two cells cannot both be the one result that has their digits.
        let start = |at: usize| copies.sources[at].map(Entry::start);
        let is_shared = |at: &usize| (0..copies.members.len()).any(|other| other != *at && start(other) == start(*at));
        let shared = (0..copies.members.len()).filter(|&at| start(at).is_some()).filter(is_shared).filter(is_open);
        for stray in strays.iter().copied().chain(shared.collect::<Vec<_>>()) {
            let member = copies.members[stray];
            // A cell without a unit is of the kind of the others, unless those are of several kinds.
            let is_mixed = matched.iter().any(|other| !other.is_like(matched[0]));
            let is_like = |result: &&Entry| match member.number.measure {
                Some(_) if !member.is_ratio() => result.is_like(member),
                _ => is_mixed || result.is_like(matched[0]),
            };
            let has_values = matched.iter().any(|other| other.kind == Kind::Value);
            let like: Vec<&Entry> = copies
                .results
                .iter()
                .copied()
                .filter(|own| has_values || own.kind != Kind::Value)
                .filter(is_like)
                .collect();
            let value = |source: &Entry| as_copied(source, source.value().abs(), member, copies.scale);
            let slip = |source: &Entry| value(source).map_or(Slip::None, |own| Slip::between(own, member.number.value));
            let is_needed = |right: f64| !self.acquitted_by(member.span(), member.value().abs(), right).is_empty();
            let is_left = |source: &&Entry| {
                !self.is_carried_on(ledger, source, set, copies.scale) || value(source).is_some_and(is_needed)
            };
            let is_meant = |source: &&Entry| {
                let in_clause =
                    || self.clause_of(ledger, member).is_some_and(|own| (own.start..own.end).contains(&source.start()));
                slip(source) > Slip::None && (start(stray).is_none() || in_clause())
            };
            let by_slip = like.iter().rev().copied().filter(is_meant).find(is_left);
            if std::env::var_os("DBG").is_some() {
                eprintln!(
                    "STRAY {} scale {} like {} slip {:?}",
                    member.value(),
                    copies.scale,
                    like.len(),
                    like.iter().copied().filter(is_meant).map(|s| (s.value(), is_left(&s))).collect::<Vec<_>>()
                );
            }
            let by_set =
                (set.kinship == Kinship::Operands).then(|| self.by_earlier_set(ledger, set, copies, stray)).flatten();
            let by_place = || {
                let by_label = || self.by_label(ledger, copies, member, &like).filter(is_left);
                let source = by_set.or_else(by_label).filter(|_| strays == [stray])?;
                let is_new = ledger
                    .within(self.start_of_evaluation(member.start())..set.whole.start)
                    .all(|other| self.repeats(member, other, copies.scale).is_none() || ledger.is_reading(other));
                (is_new && (0.2..5.0).contains(&(value(source)? / member.value().abs()))).then_some(source)
            };
            let is_plain = by_slip.or(by_set).is_some();
            if let Some((source, value)) = by_slip.or_else(by_place).and_then(|source| Some((source, value(source)?))) {
                self.settle_conflict(ledger, [member, source], value, is_plain, start(stray).is_some());
                self.pass_on(member, set);
            }
        }
    }

    /// Of a copy and its source, which differ, faults the one that no step gives. `value` is the source in the unit
    /// of the copy. `is_taken` says that the copy has been taken for that of something else which has its digits.
    fn settle_conflict(
        &mut self,
        ledger: &Ledger,
        [copy, source]: [&Entry; 2],
        value: f64,
        is_plain: bool,
        is_taken: bool,
    ) {
        if self.verdict_of(copy).is_some() {
            self.take_back(copy.span(), Reason::Copy);
        }
        let step = Guess::result(&self.given(&source.number));
        // What the source would be if the copy were right.
        let scale = source.value().abs() / value;
        let right =
            Decimal::to_digits(copy.value().abs() * scale, copy.number.value.significant_digits(), Mode::HalfEven);
        let mended = Entry { number: Number { value: right, ..source.number.clone() }, ..source.clone() };
        let own = self.verdict_of(source).is_none().then(|| self.search(ledger, &[&mended], None).best).flatten();
        match own.filter(|own| own.chance < RISK && own.price < 1.0 && own.steps[0].0.basis != Basis::Copy) {
            Some(own) => {
                self.fault_step(source, own.steps[0].0, own.steps[0].1);
                self.skip(copy.span(), Reason::Copy);
            }
            None if is_taken => self.fault_step(copy, step, value),
            None => self.judge_stray(ledger, copy, (step, value), true, is_plain),
        }
    }

    /// What a working gives rests on its wrong operand.
    fn pass_on(&mut self, member: &Entry, set: &Set) {
        let is_faulted = self.verdict_of(member).is_some_and(|own| own.verdict == Verdict::Error);
        if is_faulted && member.place == Place::Operand {
            self.inherit_from_working(set.whole);
        }
    }
}
