//! Which of the usual slips turns a working into the wrong figure that follows it.

use super::scales::Sides;
use super::value::{Units, Working};
use crate::audit::{Cause, Direction, Explanation, Printed};
use crate::base::Message;
use crate::expr::Interval;
use crate::scan::notation::{Join, Operation, Term};

/// The squares of the divisors of the usual distributions.
const DIVISORS: [i32; 7] = [1, 2, 3, 4, 6, 9, 12];

pub struct Step<'a> {
    pub working: Working<'a>,
    pub units: Units,
    /// Divides a value of the working into the printed unit.
    pub size: f64,
    pub printed: Printed,
}

impl Step<'_> {
    /// `right` and `range` are what the working gives, in the printed unit.
    pub fn explain(&self, right: f64, range: Interval, sides: &Sides) -> Explanation {
        let exact = Interval::point(right);
        let shifted = |range| Explanation::shift_or_sign(self.printed, range, Direction::Either);
        // A wide range takes in the digits of almost any figure.
        let is_narrow = range.width() < 0.25 * right.abs();
        self.wrong_unit(sides)
            .or_else(|| Explanation::shift_or_sign(self.printed, exact, Direction::Nearest))
            .or_else(|| self.linear_sum())
            .or_else(|| self.divisor(right))
            .or_else(|| shifted(if is_narrow { range } else { exact }))
            .unwrap_or_else(Explanation::unexplained)
    }

    fn gives(&self, value: f64) -> bool {
        self.printed.is_nearest_to(value)
            || self.printed.follows(Interval::point(value), Direction::Up)
                && self.printed.number.significant_digits() > 1
    }

    fn wrong_unit(&self, sides: &Sides) -> Option<Explanation> {
        let ([own], [printed]) = (&sides.left.measures[..], &sides.right.measures[..]) else { return None };
        let value = self.working.values(Units::Digits).next()?.point;
        let sentence = Message::new("cause-other-unit").with("right", &*own.text).with("unit", &*printed.text);
        (own.text != printed.text && own.unit.dimension == printed.unit.dimension && self.gives(value))
            .then(|| Explanation::new(Cause::Unit, sentence))
    }

    fn linear_sum(&self) -> Option<Explanation> {
        let Term::Apply(Operation::Root, radicand) = without_unit(self.working.terms.first()?) else { return None };
        let Term::Sum(squares) = &**radicand else { return None };
        let root = |square: &Term| Term::Apply(Operation::Root, Box::new(square.clone()));
        let mut sum = Term::Sum(squares.iter().map(root).collect());
        if let Term::In(_, measure) = &self.working.terms[0] {
            sum = Term::In(Box::new(sum), measure.clone());
        }
        let value = Working { terms: &[sum], ..self.working }.values(self.units).next()?;
        self.gives(value.point / self.size)
            .then(|| Explanation::new(Cause::LinearSum, Message::new("cause-linear-sum")))
    }

    /// For a working that divides by the root of a whole number.
    fn divisor(&self, right: f64) -> Option<Explanation> {
        let (above, below) = match without_unit(self.working.terms.first()?) {
            Term::Fraction(pair) => (&pair[0], &pair[1]),
            Term::Product(factors) if let [(_, above), (Join::Slash, below)] = &factors[..] => (above, below),
            _ => return None,
        };
        let Term::Apply(Operation::Root, radicand) = below else { return None };
        let shown = radicand.whole()?;
        let used = DIVISORS.into_iter().find(|&used| self.gives(right * (f64::from(shown) / f64::from(used)).sqrt()));
        let is_deviation = matches!(above, Term::Symbol(name) if name.starts_with(['s', 'S', 'σ']));
        let cause = if is_deviation || !DIVISORS.contains(&shown) { Cause::MissingSqrtN } else { Cause::WrongDivisor };
        let sentence = |used: i32| {
            let root = f64::from(used).sqrt();
            let spelled = if root.fract() == 0.0 { root.to_string() } else { format!("√{used}") };
            let id = if used == 1 { "scan-cause-undivided" } else { "scan-cause-divisor" };
            Message::new(id).with("shown", format!("√{shown}")).with("used", spelled)
        };
        match used {
            Some(used) if used * 4 == shown || shown * 4 == used => {
                Some(Explanation::new(Cause::FullWidth, Message::new("scan-cause-width")))
            }
            Some(used) => Some(Explanation::new(cause, sentence(used))),
            None if self.gives(right / f64::from(shown).sqrt()) => {
                Some(Explanation::new(cause, sentence(shown.checked_pow(2)?)))
            }
            None => {
                self.gives(2.0 * right).then(|| Explanation::new(Cause::FullWidth, Message::new("scan-cause-width")))
            }
        }
    }
}

fn without_unit(term: &Term) -> &Term {
    if let Term::In(inner, _) = term { inner } else { term }
}
