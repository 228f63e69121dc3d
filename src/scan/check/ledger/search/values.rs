//! The steps to a value: an error of indication, a recovery, a sensitivity or a result, from two or three others.

use super::Steps;
use super::operand::Operand;
use super::trial::Trial;
use crate::scan::Basis;
use crate::scan::check::guess::Guess;

type OfTwo = fn(Guess, Guess) -> Option<Guess>;
type OfThree = fn(Guess, Guess, Guess) -> Guess;

/// Each with its price.
const OF_TWO: [(f64, OfTwo); 10] = [
    (0.3, Guess::distance),
    (0.8, Guess::plus),
    (1.1, |a, b| Some(a.plus(b)? / Guess::exact(2.0))),
    (0.5, |a, b| Some(a * b)),
    (0.5, |a, b| Some(a / b)),
    (0.5, |a, b| Some(b / a)),
    (0.7, |a, b| Some(a.distance(b)? / a)),
    (0.7, |a, b| Some(a.distance(b)? / b)),
    (1.3, |a, b| Some(a / (b * b))),
    (1.3, |a, b| Some(b / (a * a))),
];
const OF_THREE: [(f64, OfThree); 5] = [
    (0.9, |a, b, c| a * b * c),
    (0.9, |a, b, c| a * b / c),
    (0.9, |a, b, c| a * c / b),
    (0.9, |a, b, c| b * c / a),
    (1.1, |a, b, c| c / (a * b)),
];
const RECIPROCAL: f64 = 1.0;
/// The shares of their own prices that a second and a third operand add.
const SECOND: f64 = 0.7;
const THIRD: f64 = 0.5;

/// `others` are the cheaper values, any of which may be a third operand.
fn offer_pair(trial: &mut Trial, [a, b]: [&Operand; 2], others: &[Operand], price: f64) {
    let (is_bare, reach) = (a.is_bare || b.is_bare, trial.reach);
    for (own, step) in OF_TWO {
        trial.offer(price + own, is_bare, |at| Some(step(a.at(at), b.at(at))?.by(Basis::Values)));
    }
    for c in others.iter().take_while(|c| price + THIRD * c.price + OF_THREE[0].0 <= reach) {
        for (own, step) in OF_THREE {
            let of_member = |at: usize| Some(step(a.at(at), b.at(at), c.at(at)).by(Basis::Values));
            trial.offer(price + THIRD * c.price + own, is_bare || c.is_bare, of_member);
        }
    }
}

impl Steps {
    pub(super) fn offer_value(&self, trial: &mut Trial, extra: f64) {
        let reach = trial.reach;
        for (index, a) in self.values.iter().enumerate() {
            let price = extra + a.price;
            if a.is_result {
                trial.offer(price, a.is_bare, |at| Some(a.at(at)));
            }
            trial.offer(price + RECIPROCAL, a.is_bare, |at| Some((Guess::exact(1.0) / a.at(at)).by(Basis::Values)));
            let cheaper = self.values[..index].iter().take_while(|b| price + SECOND * b.price <= reach);
            for (between, b) in cheaper.enumerate() {
                offer_pair(trial, [a, b], &self.values[..between], price + SECOND * b.price);
            }
        }
    }
}
