//! The sensitivities of a model that is a product of powers: c·x is the same in every line, but for the power
//! (JCGM 100 5.1.6).

use super::book::Ledger;
use super::entry::{Entry, Seat};
use super::expectation::Expectation;
use super::sets::{Kinship, Set};
use crate::scan::Basis;
use crate::scan::check::Checker;
use crate::scan::check::guess::Guess;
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

/// A sensitivity with the value of its input.
type Line<'l> = (&'l Entry, &'l Entry);

/// The |c·x| that most lines agree on, as the one with the most digits gives it.
fn common_product(lines: &[Line]) -> Option<f64> {
    let support = |product: f64| {
        let gives =
            |(c, x): &&Line| c.digits() >= DIGITS && c.target().width(product / x.value().abs(), SLACK).is_some();
        let mut values: Vec<f64> = lines.iter().filter(gives).map(|(_, x)| x.value()).collect();
        values.dedup();
        values.len()
    };
    let products = lines.iter().map(|(c, x)| ((c.value() * x.value()).abs(), c.digits()));
    let (product, _) = products.max_by_key(|&(product, digits)| (support(product), digits))?;
    (support(product) >= LINES).then_some(product)
}

impl Checker<'_> {
    pub(super) fn judge_powers(&mut self, ledger: &Ledger, set: &Set) {
        let members = ledger.members(set);
        if set.kinship != Kinship::Column || members[0].role != Some(Role::Sensitivity) {
            return;
        }
        let lines: Vec<Line> = members.into_iter().filter_map(|c| Some((c, estimate(ledger, c)?))).collect();
        let Some(product) = common_product(&lines) else { return };
        for (c, x) in lines {
            let step = Guess::datum(&self.given(&x.number)).within(SLACK).by(Basis::Values);
            let ways = POWERS.map(|power| Expectation { step, value: power * product / x.value().abs() });
            match ways.into_iter().find(|own| own.gives(c)) {
                _ if self.verdict_of(c).is_some() => {}
                Some(expectation) => self.confirm_as(c, expectation),
                None if c.digits() >= DIGITS && ways[0].is_mistyped_as(c) => {
                    self.fault_for(c, ways[0].by(Basis::Likewise))
                }
                None => {}
            }
        }
    }
}
