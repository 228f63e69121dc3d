//! The digits with which figures are printed.
//!
//! Every printed figure is its exact value, correctly rounded, and every step gives its printed result from its printed
//! operands. Three digits do not always allow both. A figure then gets a fourth wherever it is printed; and if that is
//! not enough, guard digits in the one working that needs them, so that they do not spread to all the steps before.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::figure::{MOST, USUAL};
use super::{Figure, Working};
use crate::quantity::{Decimal, Mode};
use crate::typeset::Math;

/// The most digits that a working asks a figure to have elsewhere.
const SHARED: u32 = 4;
/// A step with more operands gives a digit to all of them at once, and does not look for the one that matters.
const SINGLY: usize = 24;

/// What a step must give.
#[derive(Clone, Copy, Debug)]
enum Goal {
    /// One whose digits are still open.
    Figure(Figure),
    Printed(Decimal),
    /// A number rounded by a rule, as the reported U is.
    Rounded(Decimal, Mode),
}

impl Goal {
    fn figure(self) -> Option<Figure> {
        if let Self::Figure(figure) = self { Some(figure) } else { None }
    }
}

/// A step, and the most digits that it may give to a figure.
type Step = (Working, Goal, u32);

#[derive(Debug)]
pub struct Sheet {
    digits: FxHashMap<u64, u32>,
    /// No figure gets more.
    most: u32,
    /// Those noted so far, in a draft.
    steps: Option<RefCell<Vec<Step>>>,
}

impl Sheet {
    pub fn draft() -> Self {
        Self { digits: FxHashMap::default(), most: MOST, steps: Some(RefCell::default()) }
    }

    pub fn is_draft(&self) -> bool {
        self.steps.is_some()
    }

    /// The working to print. `None` if no digits make it hold, as where its terms cancel altogether.
    pub fn step(&self, working: Working, result: Figure) -> Option<Math> {
        self.note((working.clone(), Goal::Figure(result), SHARED));
        self.guarded(&working, result)
    }

    /// As [`Self::step`], but asking nothing of the figures elsewhere.
    pub fn guarded(&self, working: &Working, result: Figure) -> Option<Math> {
        if self.is_draft() || !result.value.is_finite() {
            return None;
        }
        let goal = Goal::Printed(self.rounded(result));
        self.attempt(working, goal, MOST).map(|own| working.math(&own))
    }

    /// A step that a reader makes from the figures in the row of a table.
    pub fn row(&self, working: Working, result: Figure) {
        self.note((working, Goal::Figure(result), MOST));
    }

    /// Asks that a figure or a row, as printed, should round to a number.
    pub fn rounds_to(&self, working: impl Into<Working>, number: Decimal, mode: Mode) {
        self.note((working.into(), Goal::Rounded(number, mode), MOST));
    }

    fn note(&self, step: Step) {
        if let Some(steps) = &self.steps {
            steps.borrow_mut().push(step);
        }
    }

    /// Adds digits until no step can use more. A result's new digit may ask for more in the steps before it.
    pub fn settle(mut self) -> Self {
        let steps = self.steps.take().unwrap_or_default().into_inner();
        let mut is_settled = false;
        while !std::mem::replace(&mut is_settled, true) {
            for (working, goal, most) in steps.iter().rev() {
                let needed = (!self.holds(working, *goal, true)).then(|| self.attempt(working, *goal, *most));
                for (key, digits) in needed.flatten().into_iter().flat_map(|own| own.digits) {
                    let known = self.digits.entry(key).or_default();
                    is_settled &= digits <= *known;
                    *known = digits.max(*known);
                }
            }
        }
        self
    }

    /// The digits of one step's figures, lengthened until it holds.
    fn attempt(&self, working: &Working, goal: Goal, most: u32) -> Option<Self> {
        let keys = working.figures().into_iter().chain(goal.figure()).map(Figure::key);
        let digits = keys.filter_map(|key| Some((key, *self.digits.get(&key)?))).collect();
        let mut own = Self { digits, most, steps: None };
        let exact = working.value(&|figure| figure.value);
        while !own.holds(working, goal, true) && own.gives(exact, goal, false) && own.sharpen(working, goal) {}
        own.holds(working, goal, false).then_some(own)
    }

    fn holds(&self, working: &Working, goal: Goal, without_tie: bool) -> bool {
        self.gives(working.value(&|figure| self.decimal(figure).value()), goal, without_tie)
    }

    /// `without_tie`: also for a reader who rounds halves up.
    fn gives(&self, value: f64, goal: Goal, without_tie: bool) -> bool {
        let nearest = [Mode::HalfEven, if without_tie { Mode::HalfUp } else { Mode::HalfEven }];
        let (wanted, modes) = match goal {
            Goal::Figure(result) => (self.rounded(result), nearest),
            Goal::Printed(number) => (number, nearest),
            Goal::Rounded(number, mode) => (number, [mode; 2]),
        };
        if wanted.digits == 0 {
            return value == 0.0;
        }
        value.is_finite() && modes.iter().all(|mode| Decimal::to_place(value, wanted.exponent, *mode) == wanted)
    }

    /// Gives another digit to the shortest figure with which the step then holds, or else to the operand whose rounding
    /// does the most harm. `false` if all are exact.
    fn sharpen(&mut self, working: &Working, goal: Goal) -> bool {
        let mut operands = working.figures();
        operands.retain(|figure| self.can_grow(*figure));
        let length = |sheet: &Self, figure: &Figure| sheet.rounded(*figure).significant_digits();
        if (1..=SINGLY).contains(&operands.len()) {
            let mut candidates = operands.clone();
            candidates.extend(goal.figure().filter(|result| self.can_grow(*result)));
            candidates.sort_by_key(|figure| length(self, figure));
            for figure in candidates {
                let before = self.digits.insert(figure.key(), length(self, &figure) + 1);
                if self.holds(working, goal, true) {
                    return true;
                }
                self.digits.insert(figure.key(), before.unwrap_or(0));
            }
            let exact = working.value(&|figure| figure.value);
            let harm = |operand: &Figure| {
                let read = |figure: Figure| {
                    if figure.key() == operand.key() { self.decimal(figure).value() } else { figure.value }
                };
                (working.value(&read) - exact).abs()
            };
            operands.sort_by(|a, b| harm(b).total_cmp(&harm(a)));
            operands.truncate(1);
        }
        let wanted: Vec<_> = operands.iter().map(|figure| (figure.key(), length(self, figure) + 1)).collect();
        self.digits.extend(wanted);
        !operands.is_empty()
    }

    fn can_grow(&self, figure: Figure) -> bool {
        figure.value.is_normal() && !self.is_whole(figure) && self.rounded(figure).significant_digits() < self.most
    }

    /// To its digits, trailing zeros included. Below a million, no digit before the point is dropped.
    fn rounded(&self, figure: Figure) -> Decimal {
        figure.fixed.unwrap_or_else(|| {
            let digits = self.digits.get(&figure.key()).map_or(figure.least, |digits| figure.least.max(*digits));
            match Decimal::to_digits(figure.value, digits, Mode::HalfEven) {
                rounded if rounded.exponent > 0 && figure.value.abs() < 1e6 && figure.least >= USUAL => {
                    Decimal::to_place(figure.value, 0, Mode::HalfEven)
                }
                rounded => rounded,
            }
        })
    }

    /// Whether nothing is lost in printing it.
    fn is_whole(&self, figure: Figure) -> bool {
        figure.fixed.is_some() || (self.rounded(figure).value() - figure.value).abs() <= 1e-14 * figure.value.abs()
    }

    /// As printed: a number that is exact has no trailing zeros of its own.
    pub fn decimal(&self, figure: Figure) -> Decimal {
        let rounded = self.rounded(figure);
        if figure.fixed.is_none() && self.is_whole(figure) { rounded.trimmed() } else { rounded }
    }

    pub fn show(&self, figure: Figure) -> Math {
        match figure.value {
            f64::INFINITY => Math::upright("∞"),
            value if !value.is_finite() => Math::upright("—"),
            _ if self.is_whole(figure) => Math::number(self.decimal(figure)),
            _ => Math::rounded(self.decimal(figure)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_operand_gets_the_digit_that_its_step_needs() {
        // 7 × 0.0636 = 0.4452 and 7 × 0.06364 = 0.445 48 are both 0.445.
        let shown = |factor: usize, u: f64| {
            let (sheet, u) = (Sheet::draft(), Figure::computed(u));
            sheet.step(Working::whole(factor) * u, Figure::computed(factor as f64 * u.value));
            sheet.settle().show(u).plain()
        };
        assert_eq!(shown(7, 0.06364), "0.0636");
        // 7 × 0.0635 = 0.4445 is a tie, and 7 × 0.06354 = 0.444 78.
        assert_eq!(shown(7, 0.063541), "0.06354");
        // 2 × 0.126 = 0.252, but 2 × 0.1256 = 0.251.
        assert_eq!(shown(2, 0.125612), "0.1256");
    }

    #[test]
    fn guard_digits_stay_in_the_working_that_needs_them() {
        // 1.000 23 − 1.000 11 = 0.000 120 takes six digits of each.
        let (high, low) = (Figure::computed(1.000_231_4), Figure::computed(1.000_111_2));
        let write =
            |sheet: &Sheet| sheet.step(Working::from(high).minus(low), Figure::computed(high.value - low.value));
        let draft = Sheet::draft();
        write(&draft);
        let sheet = draft.settle();
        assert_eq!(write(&sheet).unwrap().plain(), "1.00023\u{a0}−\u{a0}1.00011");
        assert_eq!(sheet.show(high).plain(), "1.00");
    }

    #[test]
    fn a_working_that_cannot_hold_is_not_printed() {
        let sheet = Sheet::draft().settle();
        assert_eq!(sheet.step(Working::whole(2) * Figure::given(0.5), Figure::computed(1.1)), None);
    }
}
