//! Results `a ± b` in a list, against the expanded uncertainties that stand before them in the same order.
//!
//! After relative ones of 2.1, 2.5 and 5.1 %, the second of 0.546 ± 0.011, 0.359 ± 0.004 and 0.113 ± 0.006 is wrong.

use super::book::Ledger;
use super::copies::in_unit_of;
use super::entry::{Entry, Kind, Place};
use super::expectation::Expectation;
use super::sets::Set;
use crate::scan::Basis;
use crate::scan::check::{Checker, FAR};

/// Earlier sets that are looked at, and those of expanded uncertainties among them that are tried.
const SETS: usize = 12;
const TRIED: usize = 2;
/// The chance that the results which hold do so by coincidence, with which they are confirmed and fault another.
const RISK: f64 = 0.01;

/// How a U may have been carried to its result.
#[derive(Clone, Copy)]
enum Carriage {
    AsItIs,
    /// Times the value, and times this if the U has no sign for per cent.
    TimesValue(f64),
}

impl Checker<'_> {
    fn carried(&self, ledger: &Ledger, spread: &Entry, expanded: &Entry, carriage: Carriage) -> Option<Expectation> {
        let step = self.amount(expanded);
        let Carriage::TimesValue(scale) = carriage else {
            let value = in_unit_of(spread, expanded, expanded.value().abs(), 1.0)?;
            return Some(Expectation { step: step.by(Basis::Copy), value });
        };
        let centre = ledger.within(0..spread.start()).next_back().filter(|own| own.place == Place::Centre)?;
        let value = scale * step.size() * centre.value().abs();
        let is_relative = expanded.is_ratio() && (scale == 1.0 || !expanded.is_percentage());
        is_relative.then_some(Expectation { step: step.by(Basis::Relative), value })
    }

    pub(super) fn judge_results(&mut self, ledger: &Ledger, set: &Set) {
        let members = ledger.members(set);
        if members.iter().any(|own| own.place != Place::Spread) {
            return;
        }
        let is_expanded = |earlier: &Vec<&Entry>| {
            earlier.iter().all(|own| own.kind == Kind::Expanded && own.start() + FAR > set.whole.start)
        };
        for earlier in ledger.sets_before(set.whole.start, members.len()).take(SETS).filter(is_expanded).take(TRIED) {
            for carriage in [Carriage::AsItIs, Carriage::TimesValue(1.0), Carriage::TimesValue(0.01)] {
                let pair = |(&own, source): (&&'_ Entry, &&Entry)| self.carried(ledger, own, source, carriage);
                let expectations: Option<Vec<Expectation>> = members.iter().zip(&earlier).map(pair).collect();
                if expectations.is_some_and(|all| self.settle_results(ledger, &members, &all)) {
                    return;
                }
            }
        }
    }

    /// Says whether the results follow these steps, all but one at most.
    fn settle_results(&mut self, ledger: &Ledger, members: &[&Entry], expectations: &[Expectation]) -> bool {
        let pairs = || members.iter().zip(expectations);
        let widths: Vec<f64> = pairs().filter_map(|(own, step)| step.width(&own.target())).collect();
        let is_miss_explained = pairs().any(|(own, step)| step.is_mistyped_as(own) || is_halved(own, step));
        let chance = widths.iter().product::<f64>() * if is_miss_explained { 0.1 } else { 1.0 };
        if widths.len() + 1 < members.len() || chance > RISK {
            return false;
        }
        for (member, &expectation) in pairs().filter(|own| self.is_unchecked(ledger, own.0)).collect::<Vec<_>>() {
            if expectation.gives(member) {
                self.confirm_as(member, expectation);
            } else if is_miss_explained || widths.len() > 1 && expectation.value > member.value() {
                self.fault_for(member, expectation);
            }
        }
        true
    }
}

/// Whether a result has u_c in the place of U.
fn is_halved(spread: &Entry, expectation: &Expectation) -> bool {
    !expectation.gives(spread) && spread.target().width(expectation.value / 2.0, expectation.step.slack()).is_some()
}
