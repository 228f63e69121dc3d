//! A value as an operand: what is printed, and what that may stand for.

use crate::audit::{Direction, Printed, rounded_from};
use crate::base::Span;
use crate::expr::Interval;
use crate::quantity::{Decimal, Unit};
use crate::scan::notation::{Measure, Number};

/// A value that the text gives or implies, in its own unit.
#[derive(Clone, Debug)]
pub struct Given {
    pub value: f64,
    /// All that it may stand for.
    pub range: Interval,
    /// What it does stand for, where its origin is known: a limit is exact, and a result lies between what was
    /// calculated and what is printed.
    pub known: Option<Interval>,
    /// Its digits, if it is a printed number.
    pub digits: Option<Decimal>,
    pub measure: Option<Box<Measure>>,
    pub span: Span,
    /// It is an error, or rests on one.
    pub is_wrong: bool,
    /// For an error: what it should have been.
    pub right: Option<f64>,
}

impl Given {
    pub fn exact(value: f64, measure: Option<Box<Measure>>, span: Span) -> Self {
        Self {
            value,
            range: Interval::point(value),
            known: None,
            digits: None,
            measure,
            span,
            is_wrong: false,
            right: None,
        }
    }

    /// A number that was not computed, and so may be exact.
    pub fn printed(number: &Number) -> Self {
        let printed = Printed::new(number.value, &Unit::ONE);
        let exact =
            Self { digits: Some(number.value), ..Self::exact(printed.value, number.measure.clone(), number.span) };
        if printed.is_exact_in_working() { exact } else { Self { range: printed.range(), ..exact } }
    }

    pub fn put_right(&self) -> Self {
        let Some(value) = self.right else { return self.clone() };
        // The author's own value may have come from operands with more digits.
        let range = rounded_from(2, Interval::around(value, 0.01 * value.abs()), Direction::Up);
        Self { range, known: Some(range), ..Self::exact(value, self.measure.clone(), self.span) }
    }

    /// Whether it has so few digits that its range says little.
    pub fn is_coarse(&self) -> bool {
        self.range.width() > 0.105 * self.value.abs()
    }
}
