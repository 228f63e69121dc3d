//! A number that the report prints. The [`super::Sheet`] settles its digits.

use crate::quantity::{Decimal, Mode};

/// The significant digits of a figure, unless a step needs more.
pub const USUAL: u32 = 3;
/// Digits past these are the noise of binary arithmetic.
pub const MOST: u32 = 12;

/// A number in the unit in which it is printed.
#[derive(Clone, Copy, Debug)]
pub struct Figure {
    pub value: f64,
    /// Significant digits.
    pub least: u32,
    /// A datum, which is printed as it is.
    pub fixed: Option<Decimal>,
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

    /// As the file writes it, if that is the same number.
    pub fn written(self, number: Decimal) -> Self {
        if (number.value() - self.value).abs() <= 1e-14 * self.value.abs() { Self::exact(number) } else { self }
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
    pub fn key(self) -> u64 {
        (self.value.abs().to_bits() + (1 << 15)) >> 16
    }
}
