//! The sensitivities of a model that is a product of powers: c·x is the same in every line, but for the power
//! (JCGM 100 5.1.6).

use super::book::Ledger;
use super::entry::{Entry, Seat};
use super::sets::{Kinship, Set};
use crate::scan::Basis;
use crate::scan::check::Checker;
use crate::scan::check::evidence::Slip;
use crate::scan::check::guess::{Guess, Target};
use crate::scan::outline::Role;

const POWERS: [f64; 5] = [1.0, 2.0, 3.0, 0.5, 4.0];
/// Lines with different values that must agree on the result, each to this many digits.
const LINES: usize = 3;
const DIGITS: u32 = 3;
/// What the rounding of the values may move the result by.
const SLACK: f64 = 2e-4;

/// The value of the input in the line of a sensitivity.
fn estimate<'l>(ledger: &'l Ledger, sensitivity: &Entry) -> Option<&'l Entry> {
    let seat = sensitivity.seat()?;
    let mut cells = (0..seat.column).filter_map(|column| ledger.cell(Seat { column, ..seat }));
    cells.find(|cell| cell.role == Some(Role::Estimate) && cell.value() != 0.0)
}

impl Checker<'_> {
    pub(super) fn judge_powers(&mut self, ledger: &Ledger, set: &Set) {
        let members = ledger.members(set);
        if set.kinship != Kinship::Column || members[0].role != Some(Role::Sensitivity) {
            return;
        }
        let lines: Vec<(&Entry, &Entry)> =
            members.into_iter().filter_map(|c| Some((c, estimate(ledger, c)?))).collect();
        let gives = |c: &Entry, value: f64| Target::new(c.number.value).width(value, SLACK).is_some();
        let support = |result: f64| {
            let agreeing = lines.iter().filter(|(c, x)| c.digits() >= DIGITS && gives(c, result / x.value().abs()));
            let mut values: Vec<f64> = agreeing.map(|(_, x)| x.value()).collect();
            values.dedup();
            values.len()
        };
        let results = lines.iter().map(|(c, x)| ((c.value() * x.value()).abs(), c.digits()));
        let Some((result, _)) = results.max_by_key(|own| (support(own.0), own.1)).filter(|own| support(own.0) >= LINES)
        else {
            return;
        };
        for (c, x) in lines.iter().filter(|line| self.verdict_of(line.0).is_none()).collect::<Vec<_>>() {
            let (step, plain) = (Guess::datum(&self.given(&x.number)).within(SLACK), result / x.value().abs());
            match POWERS.into_iter().find(|power| gives(c, power * plain)) {
                Some(power) => self.enter_step(c, step.by(Basis::Values), power * plain),
                None if Slip::between(plain, c.number.value) == Slip::Plain => {
                    self.fault_step(c, step.by(Basis::Likewise), plain)
                }
                None => {}
            }
        }
    }
}
