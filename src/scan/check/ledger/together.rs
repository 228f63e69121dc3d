//! The figures of a set against one step for them all.
//!
//! After certificates of 1.2, 2.0 and 1.6 % with k = 2, the figures 0.60, 2.0 and 0.80 % are each a half but one.

use super::book::Ledger;
use super::entry::{Entry, Kind};
use super::expectation::{Case, Expectation};
use super::search::Found;
use super::sets::{Kinship, Set};
use crate::scan::check::asides::ADDITIONS;
use crate::scan::check::words::{has_any, squeezed};
use crate::scan::check::{Checker, NEAR};
use crate::scan::outline::Distribution;
use crate::scan::{Basis, Reason};

/// The chance of a coincidence with which a step confirms a set, and with which it faults the one figure that it misses.
const RISK: f64 = 0.005;
const PROOF: f64 = 3e-4;
/// One of the known mistakes gives a figure by chance this many times as often as its last digit is a share of it.
const MISTAKES: f64 = 3.0;
/// The squares of what a figure is off by if a divisor is left out, or that of another distribution is taken.
const WRONG_DIVISORS: [f64; 4] = [2.0, 3.0, 4.0, 4.0 / 3.0];
/// A table with these says in each line what it divides by.
const DIVISORS: &str = "k=|√|sqrt|均匀|三角|除数|因子|divisor";

/// Whether a figure is what a step gives, but for a divisor.
fn has_other_divisor(entry: &Entry, value: f64) -> bool {
    let mut factors = WRONG_DIVISORS.into_iter().flat_map(|square| [square.sqrt(), 1.0 / square.sqrt()]);
    entry.digits() > 1 && factors.any(|factor| entry.target().width(factor * value, 0.003).is_some())
}

/// The one figure of a set that a step misses.
struct Miss<'l> {
    entry: &'l Entry,
    expectation: Expectation,
    is_explained: bool,
}

impl<'l> Miss<'l> {
    fn of(found: &Found, members: &[&'l Entry], has_one_divisor: bool) -> Option<Self> {
        let [at] = found.misses[..] else { return None };
        let (entry, expectation) = (members[at], found.expectations[at].by(Basis::Likewise));
        let is_explained =
            expectation.is_mistyped_as(entry) || has_one_divisor && has_other_divisor(entry, expectation.value);
        Some(Self { entry, expectation, is_explained })
    }

    /// A figure that a known mistake gives bears the step out too.
    fn chance(&self) -> f64 {
        if self.is_explained { (MISTAKES * self.entry.target().width_of_digit()).min(0.1) } else { 1.0 }
    }
}

impl Checker<'_> {
    /// Whether cells that have each been confirmed by some divisor are to have the same one: they are one source at
    /// several points, or the table names no distribution and the paragraph before it names just one.
    fn share_a_divisor(&self, ledger: &Ledger, set: &Set, members: &[&Entry]) -> bool {
        let is_divided = |entry: &&Entry| self.verdict_of(entry).is_some_and(|own| own.basis == Basis::Limit);
        if members.len() < 3 || members[0].seat().is_none() || !members.iter().all(is_divided) {
            return false;
        }
        let (own, lead) = (squeezed(self.source.slice(set.whole)), squeezed(self.before(set.whole.start, NEAR)));
        let is_silent = Distribution::all_named(&own).is_empty() && !has_any(&own, DIVISORS);
        let limits = ledger.within(set.whole.start..set.whole.end).filter(|own| own.kind == Kind::Limit).count();
        set.is_uniform && set.kinship == Kinship::Row
            || is_silent && Distribution::named(&lead).is_some() && limits >= members.len()
    }

    pub(super) fn judge_together(&mut self, ledger: &Ledger, set: &Set) {
        let members = ledger.members(set);
        if set.kinship == Kinship::Operands || members.iter().any(|own| ledger.is_reading(own)) {
            return;
        }
        let share_a_divisor = self.share_a_divisor(ledger, set, &members);
        let is_wanted = share_a_divisor || members.iter().any(|entry| self.is_open_step(ledger, entry));
        let Some(found) = is_wanted.then(|| self.search(ledger, &members, Some(set)).best).flatten() else { return };
        let miss = Miss::of(&found, &members, set.is_uniform || share_a_divisor);
        let of_miss = miss.as_ref().map_or(1.0, Miss::chance);
        let has_pattern = found.chance_of_pattern * of_miss < PROOF;
        if found.chance * of_miss > RISK && !has_pattern {
            return;
        }
        for (member, &expectation) in members.iter().zip(&found.expectations) {
            if self.is_unchecked(ledger, member) && expectation.gives(member) {
                self.confirm_as(member, expectation);
            }
        }
        let Some(Miss { entry, expectation, is_explained }) = miss else { return };
        let around = self.before(set.whole.end + self.line_after(set.whole.end, NEAR).len() as u32, 2 * NEAR);
        if entry.kind == Kind::Expanded && has_any(&squeezed(around), ADDITIONS) {
            self.skip(entry.span(), Reason::Row);
        } else if share_a_divisor && is_explained && has_pattern {
            self.fault_for(entry, expectation);
        } else if self.is_unchecked(ledger, entry) {
            // The first or the last point may have a floor, a k or a count of its own.
            let is_at_end = [members[0], members[members.len() - 1]].iter().any(|end| end.span() == entry.span());
            let is_like_the_rest = set.is_uniform
                && expectation.is_within(4.0, entry)
                && (is_explained && members.len() > 3 || !is_at_end);
            let is_meant = members.len() > 2 && expectation.is_mistyped_as(entry) || is_like_the_rest;
            self.judge_stray(ledger, entry, expectation, Case { is_proved: has_pattern && is_meant, is_explained });
        }
    }
}
