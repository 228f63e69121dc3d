//! The digits with which figures are printed.
//!
//! Every printed figure is its exact value, correctly rounded, and every step gives its printed result from its printed
//! operands. Three digits do not always allow both, so an operand gets more where a step needs them.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::Working;
use crate::quantity::{Decimal, Mode};
use crate::report::document::Math;

const USUAL: u32 = 3;
/// Digits past these are the noise of binary arithmetic.
const MOST: u32 = 12;
/// A step with more operands gives a digit to all of them at once, and does not look for the one that matters.
const SINGLY: usize = 24;

/// A number in the unit in which it is printed.
#[derive(Clone, Copy, Debug)]
pub struct Figure {
    pub value: f64,
    least: u32,
    /// A datum, which is printed as it is.
    fixed: Option<Decimal>,
}

impl Figure {
    pub fn computed(value: f64) -> Self {
        Self { value, least: USUAL, fixed: None }
    }

    /// Whole if it is as short as a datum is; otherwise rounded like any other.
    pub fn given(value: f64) -> Self {
        let whole = Decimal::to_digits(value, MOST, Mode::HalfEven).trimmed();
        Self { fixed: (value.is_finite() && whole.significant_digits() <= 6).then_some(whole), ..Self::computed(value) }
    }

    pub fn exact(number: Decimal) -> Self {
        Self { fixed: Some(number), ..Self::computed(number.value()) }
    }

    /// Without its sign.
    pub fn size(self) -> Self {
        let fixed = self.fixed.map(|number| Decimal { digits: number.digits.abs(), ..number });
        Self { value: self.value.abs(), fixed, ..self }
    }

    pub fn digits(self, least: u32) -> Self {
        Self { least, ..self }
    }

    /// An estimate, down to the third digit of its uncertainty.
    pub fn estimate(value: f64, u: f64) -> Self {
        let whole = Decimal::to_digits(value, 15, Mode::HalfEven).trimmed();
        if whole.significant_digits() <= 10 {
            return Self::exact(whole);
        }
        let place = Decimal::to_digits(u, USUAL, Mode::HalfEven).exponent;
        let digits = Decimal::to_place(value, place, Mode::HalfEven).significant_digits();
        match digits {
            _ if u == 0.0 => Self::computed(value).digits(8),
            0 => Self::exact(Decimal::ZERO),
            _ => Self::computed(value).digits(digits.min(15)),
        }
    }

    /// Data, all ending at one place: that of the finest of them, or `written` if the file gives more zeros.
    pub fn column(values: impl Iterator<Item = f64> + Clone, written: Option<i32>) -> Vec<Self> {
        let whole = |value| Decimal::to_digits(value, 14, Mode::HalfEven).trimmed();
        let coarsest = |value| Decimal::to_digits(value, 14, Mode::HalfEven).exponent;
        let finest = values.clone().map(|value| whole(value).exponent).chain(written).min().unwrap_or(0);
        let place = values.clone().filter(|value| *value != 0.0).map(coarsest).fold(finest.min(0), i32::max);
        let datum = |value| {
            if whole(value).exponent < place { whole(value) } else { Decimal::to_place(value, place, Mode::HalfEven) }
        };
        values.map(|value| Self::exact(datum(value))).collect()
    }

    /// Equal numbers are printed alike, whatever their sign and their last bits.
    fn key(self) -> u64 {
        (self.value.abs().to_bits() + (1 << 15)) >> 16
    }
}

/// What a step must give.
#[derive(Clone, Copy, Debug)]
enum Goal {
    Figure(Figure),
    /// A number rounded by a rule, as the reported U is.
    Rounded(Decimal, Mode),
}

#[derive(Debug, Default)]
pub struct Sheet {
    digits: FxHashMap<u64, u32>,
    /// Those noted so far, in a draft.
    steps: Option<RefCell<Vec<(Working, Goal)>>>,
}

impl Sheet {
    pub fn draft() -> Self {
        Self { steps: Some(RefCell::default()), ..Self::default() }
    }

    pub fn is_draft(&self) -> bool {
        self.steps.is_some()
    }

    /// The working to print. `None` if no digits make it hold, as where its terms cancel altogether.
    pub fn step(&self, working: Working, result: Figure) -> Option<Math> {
        self.note(working, Goal::Figure(result))
    }

    /// Asks that a figure or a working, as printed, should round to a number.
    pub fn rounds_to(&self, working: impl Into<Working>, number: Decimal, mode: Mode) {
        self.note(working.into(), Goal::Rounded(number, mode));
    }

    fn note(&self, working: Working, goal: Goal) -> Option<Math> {
        if matches!(goal, Goal::Figure(result) if !result.value.is_finite()) {
            return None;
        }
        let Some(steps) = &self.steps else { return self.holds(&working, goal, false).then(|| working.math(self)) };
        steps.borrow_mut().push((working, goal));
        None
    }

    /// Adds digits until every step holds. A result's new digit may ask for more in the steps before it.
    pub fn settle(mut self) -> Self {
        let steps = self.steps.take().unwrap_or_default().into_inner();
        let mut is_settled = false;
        while !std::mem::replace(&mut is_settled, true) {
            for (working, goal) in steps.iter().rev() {
                let can_hold = |sheet: &Self| sheet.gives(working.value(&|figure| figure.value), *goal, false);
                while !self.holds(working, *goal, true) && can_hold(&self) && self.sharpen(working) {
                    is_settled = false;
                }
            }
        }
        self
    }

    fn holds(&self, working: &Working, goal: Goal, without_tie: bool) -> bool {
        self.gives(working.value(&|figure| self.decimal(figure).value()), goal, without_tie)
    }

    /// `without_tie`: also for a reader who rounds halves up.
    fn gives(&self, value: f64, goal: Goal, without_tie: bool) -> bool {
        let (wanted, modes) = match goal {
            Goal::Figure(result) if result.value == 0.0 => return value == 0.0,
            Goal::Figure(result) => {
                (self.rounded(result), [Mode::HalfEven, if without_tie { Mode::HalfUp } else { Mode::HalfEven }])
            }
            Goal::Rounded(number, mode) => (number, [mode; 2]),
        };
        value.is_finite() && modes.iter().all(|mode| Decimal::to_place(value, wanted.exponent, *mode) == wanted)
    }

    /// Gives another digit to the operand whose rounding does the most harm. `false` if all are exact.
    fn sharpen(&mut self, working: &Working) -> bool {
        let mut operands = working.figures();
        operands.retain(|figure| !self.is_whole(*figure) && self.rounded(*figure).significant_digits() < MOST);
        if operands.len() <= SINGLY {
            let exact = working.value(&|figure| figure.value);
            let harm = |operand: &Figure| {
                let shown = |figure: Figure| {
                    if figure.key() == operand.key() { self.decimal(figure).value() } else { figure.value }
                };
                (working.value(&shown) - exact).abs()
            };
            operands = operands
                .iter()
                .map(|operand| (harm(operand), *operand))
                .max_by(|a, b| a.0.total_cmp(&b.0))
                .map(|worst| worst.1)
                .into_iter()
                .collect();
        }
        let wanted: Vec<_> =
            operands.iter().map(|figure| (figure.key(), self.rounded(*figure).significant_digits() + 1)).collect();
        self.digits.extend(wanted);
        !operands.is_empty()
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
    fn a_working_that_cannot_hold_is_not_printed() {
        let sheet = Sheet::draft().settle();
        assert_eq!(sheet.step(Working::whole(2) * Figure::given(0.5), Figure::computed(1.1)), None);
    }
}
