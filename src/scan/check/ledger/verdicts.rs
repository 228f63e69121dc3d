//! What a search has to show before a figure is confirmed, and before one is faulted.

use super::book::Ledger;
use super::copies::as_copied;
use super::entry::{Entry, Kind, Place};
use super::search::{Findings, Found, Search};
use super::sets::{Kinship, Set};
use super::steps::Steps;
use crate::expr::Interval;
use crate::scan::check::evidence::Slip;
use crate::scan::check::formula::Formula;
use crate::scan::check::given::Given;
use crate::scan::check::guess::{Guess, Target};
use crate::scan::check::restatements::side_of;
use crate::scan::check::{Checker, FAR};
use crate::scan::{Basis, Reason, Verdict};

/// The chance of a coincidence that is put up with in confirming an uncertainty, any other figure, and a set.
pub const RISK: f64 = 0.035;
const SMALL_RISK: f64 = 0.008;
const RISK_OF_SET: f64 = 0.005;
/// A step that gives a figure with no more chance than this may be its own, and keeps it from being faulted.
const DOUBT: f64 = 0.15;
/// The chance with which the rest of a set faults a figure that is just different.
const PROOF: f64 = 3e-4;
/// The chance with which a slip of the pen faults a lone uncertainty.
const PROOF_BY_SLIP: f64 = 0.004;
/// One of the known mistakes gives a figure by chance this many times as often as its last digit is a share of it.
const MISTAKES: f64 = 3.0;
/// What a figure is off by if a divisor is left out, or that of another distribution is taken.
const WRONG_DIVISORS: [f64; 4] = [2.0, 3.0, 4.0, 4.0 / 3.0];

/// Whether a figure is what a step gives, but for a divisor.
fn has_other_divisor(entry: &Entry, value: f64) -> bool {
    let target = Target::new(entry.number.value);
    let factors = WRONG_DIVISORS.into_iter().flat_map(|square| [square.sqrt(), 1.0 / square.sqrt()]);
    entry.digits() > 1 && { factors }.any(|factor| target.width(factor * value, 0.003).is_some())
}

impl Checker<'_> {
    pub(super) fn search(&self, ledger: &Ledger, members: &[&Entry], set: Option<&Set>) -> Findings {
        let (pool, clause) = (self.pool(ledger, members, set), self.clause(ledger, members));
        let (steps, mut search) = (Steps::new(&pool, &clause), Search::new(members));
        match members.iter().map(|entry| entry.kind).find(|kind| *kind != Kind::Unknown) {
            Some(Kind::Standard) => steps.offer_standard(&mut search, 0.0),
            Some(Kind::Expanded) => steps.offer_expanded(&mut search, 0.0),
            Some(Kind::Limit) => steps.offer_limit(&mut search, 0.0),
            Some(Kind::Share) => steps.offer_share(&mut search, 0.0),
            Some(Kind::Value) => steps.offer_value(&mut search, 0.0),
            _ => {
                let said = if members[0].place == Place::Spread { Kind::Expanded } else { members[0].said };
                steps.offer_standard(&mut search, if said == Kind::Standard { 0.0 } else { 0.2 });
                steps.offer_expanded(&mut search, if said == Kind::Expanded { 0.0 } else { 0.9 });
                steps.offer_value(&mut search, if said == Kind::Unknown { 0.2 } else { 0.7 });
                steps.offer_limit(&mut search, 0.9);
                if members[0].is_percentage() {
                    steps.offer_share(&mut search, 0.8);
                }
            }
        }
        search.finish()
    }

    pub(super) fn judge_set(&mut self, ledger: &Ledger, set: &Set) {
        let members = ledger.members(set);
        let is_open = |entry: &&Entry| self.is_unchecked(ledger, entry) && self.may_be_step(ledger, entry);
        let is_divided = |entry: &&Entry| self.verdict_of(entry).is_some_and(|own| own.basis == Basis::Limit);
        let has_free_divisors =
            members.len() > 2 && members.iter().all(is_divided) && self.has_one_distribution(ledger, set, &members);
        if set.kinship == Kinship::Operands
            || !members.iter().any(is_open) && !has_free_divisors
            || members.iter().any(|own| ledger.is_reading(own))
        {
            return;
        }
        let Some(found) = self.search(ledger, &members, Some(set)).best else { return };
        let lone_miss = found.misses().next().filter(|_| found.misses().count() == 1);
        let is_slip = |at: usize| Slip::between(found.steps[at].1, members[at].number.value) > Slip::None;
        let is_mistaken = |at: usize| {
            is_slip(at) || (set.is_uniform || has_free_divisors) && has_other_divisor(members[at], found.steps[at].1)
        };
        let weight = lone_miss
            .filter(|&at| is_mistaken(at))
            .map_or(1.0, |at| (MISTAKES * Target::new(members[at].number.value).width_of_digit()).min(0.1));
        if found.chance * weight > RISK_OF_SET && found.chance_of_pattern * weight > PROOF {
            return;
        }
        self.debug("SET", &members, &found);
        for (member, step) in members.iter().zip(&found.steps).filter(|own| own.1.2) {
            if self.is_unchecked(ledger, member) {
                self.enter_step(member, step.0, step.1);
            }
        }
        if let Some(at) =
            lone_miss.filter(|&at| has_free_divisors && is_mistaken(at) && found.chance_of_pattern * weight < PROOF)
        {
            self.fault_step(members[at], found.steps[at].0.by(Basis::Likewise), found.steps[at].1);
        } else if let Some(at) = lone_miss.filter(|&at| self.is_unchecked(ledger, members[at])) {
            let (step, value, _) = found.steps[at];
            let is_near = (0.25..4.0).contains(&(value / members[at].value().abs()));
            let is_proved = found.chance_of_pattern * weight < PROOF && (is_slip(at) || set.is_uniform && is_near);
            self.judge_stray(ledger, members[at], (step.by(Basis::Likewise), value), is_proved, is_mistaken(at));
        }
    }

    /// Judges a figure that is not what was expected of it. It may have a step of its own, which counts for less
    /// if a known mistake gives its digits.
    pub(super) fn judge_stray(
        &mut self,
        ledger: &Ledger,
        entry: &Entry,
        expected: (Guess, f64),
        is_proved: bool,
        is_mistaken: bool,
    ) {
        let own = self.search(ledger, &[entry], None).best;
        own.iter().for_each(|own| self.debug("  OWN", &[entry], own));
        let doubt = if is_mistaken { SMALL_RISK } else { DOUBT };
        match own {
            Some(own) if own.chance < SMALL_RISK && (own.price < 1.0 || !is_mistaken || !is_proved) => {
                self.enter_step(entry, own.steps[0].0, own.steps[0].1);
            }
            Some(own) if own.chance < doubt && !is_mistaken => self.skip(entry.span(), Reason::Row),
            _ if is_proved => self.fault_step(entry, expected.0, expected.1),
            _ => self.skip(entry.span(), Reason::Row),
        }
    }

    pub(super) fn judge_single(&mut self, ledger: &Ledger, entry: &Entry) {
        if !self.is_unchecked(ledger, entry) || !self.may_be_step(ledger, entry) {
            return;
        }
        let dictated = self.dictated(ledger, entry);
        let target = Target::new(entry.number.value);
        if let Some((step, value, _)) = dictated.filter(|own| target.width(own.1, own.0.slack()).is_some()) {
            return self.enter_step(entry, step, value);
        }
        let Findings { best, slip, expected } = self.search(ledger, &[entry], None);
        let is_named = entry.kind.is_uncertainty() || entry.said.is_uncertainty();
        let is_alone = best.as_ref().is_none_or(|best| best.chance > DOUBT);
        // With 10 mL and 100 mL at hand, a slipped point has a step too.
        let is_likelier = |slip: &Found| is_alone || best.as_ref().is_some_and(|best| best.price > slip.price + 0.4);
        let slip = slip.filter(|slip| slip.chance < DOUBT).filter(is_likelier);
        slip.iter().for_each(|slip| self.debug(&format!("SLIP {is_named} {is_alone}"), &[entry], slip));
        best.iter().for_each(|own| self.debug("BEST", &[entry], own));
        let risk = if is_named && !self.has_failed(entry) { RISK } else { SMALL_RISK };
        let is_copy_of_failure = |found: &Found| self.has_failed(entry) && found.steps[0].0.basis == Basis::Copy;
        let is_unrivalled = slip.as_ref().is_none_or(|slip| slip.chance > RISK);
        if let Some(found) = best.filter(|found| found.chance < risk && is_unrivalled && !is_copy_of_failure(found)) {
            return self.enter_step(entry, found.steps[0].0, found.steps[0].1);
        }
        let dictated = dictated.filter(|own| own.2).map(|own| (own.0, own.1));
        let slipped = slip.as_ref().map(|slip| (slip.steps[0].0, slip.steps[0].1));
        let is_plain_slip = |_: &_| slip.as_ref().is_some_and(|own| own.chance < PROOF_BY_SLIP && own.price < 1.0);
        let by_itself = slipped.filter(is_plain_slip).filter(|_| !ledger.has_like_neighbour(entry));
        let by_words = expected.filter(|own| self.is_sole_step(ledger, entry, own.0, own.1));
        let by_later = || {
            slipped.into_iter().chain(expected).find(|own| is_named && self.is_borne_out_later(ledger, entry, own.1))
        };
        let by_passage = dictated.or(by_itself.or(by_words).filter(|_| is_named));
        if let Some((step, value)) =
            by_passage.or_else(by_later).filter(|_| is_alone || slipped.is_some() && by_later().is_some())
        {
            self.fault_step(entry, step, value);
        }
    }

    /// Whether the document goes on with another value in place of a figure, and never with the figure.
    fn is_borne_out_later(&self, ledger: &Ledger, entry: &Entry, right: f64) -> bool {
        let (at, printed) = (entry.span().end, entry.value().abs());
        let later = || {
            ledger
                .within(at..at + 2 * FAR)
                .filter(|other| other.place == Place::Operand || other.kind == Kind::Standard)
        };
        let has = |other: &Entry, value: f64| {
            let value = as_copied(entry, value, other, 1.0);
            other.digits() >= entry.digits().clamp(2, 3)
                && value.is_some_and(|own| Target::new(other.number.value).is_nearest_to(own))
        };
        let is_new = || !ledger.within(at.saturating_sub(2 * FAR)..at).any(|other| has(other, right));
        let is_used = !self.acquitted_by(entry.span(), printed, right).is_empty()
            || later().any(|other| has(other, right)) && is_new();
        is_used && entry.digits() > 1 && !later().any(|other| has(other, printed))
    }

    /// `value` is the size of what the step gives, in the unit of the figure.
    fn against_step(&mut self, entry: &Entry, step: Guess, value: f64, is_to_hold: bool) {
        let value = value.copysign(entry.value());
        let range = Interval::around(value, step.slack() * value.abs());
        let span = step.grounds.unwrap_or(entry.span());
        let given = Given::exact(value, entry.number.measure.clone(), span);
        let given = Given { range, known: Some(range), is_wrong: step.is_wrong, ..given };
        let figure = side_of(&entry.number);
        let outcome = self.test(&Formula::of(&given), &figure, false);
        let is_far =
            !outcome.is_within(1.05, &figure) || Slip::of(&outcome, &figure) > Slip::None && step.basis == Basis::Copy;
        if if is_to_hold { outcome.holds() } else { outcome.cause().is_some() && is_far && !entry.is_doubtful } {
            self.record(outcome, &figure, step.basis, span);
        }
    }

    pub(super) fn enter_step(&mut self, entry: &Entry, step: Guess, value: f64) {
        self.against_step(entry, step, value, true);
    }

    pub(super) fn fault_step(&mut self, entry: &Entry, step: Guess, value: f64) {
        self.against_step(entry, step, value, false);
        if self.verdict_of(entry).is_some_and(|own| own.verdict == Verdict::Error) {
            self.acquit_after(entry.span(), entry.value().abs(), value);
        }
    }

    pub(super) fn debug(&self, what: &str, members: &[&Entry], found: &Found) {
        if std::env::var_os("DBG").is_some() {
            let line = self.source.text[..members[0].start() as usize].matches('\n').count() + 1;
            let own: Vec<String> = members
                .iter()
                .zip(&found.steps)
                .map(|(m, s)| format!("{}{}", m.number.value, if s.2 { String::new() } else { format!("≠{:.4}", s.1) }))
                .collect();
            let g = found.steps[0].0.grounds.map(|g| self.source.slice(g)).unwrap_or_default();
            let g: Vec<char> = g.chars().filter(|c| *c != '\n').collect();
            eprintln!(
                "{what} L{line} {:?} {} {:?} p={:.1} c={:.0e} {}…{}",
                members[0].kind,
                own.join(" "),
                found.steps[0].0.basis,
                found.price,
                found.chance,
                String::from_iter(g.iter().take(9)),
                String::from_iter(&g[g.len().saturating_sub(9)..])
            );
        }
    }
}
