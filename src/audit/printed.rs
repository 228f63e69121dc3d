//! A printed number: what it stands for, and which values could have been printed as it.

use crate::expr::{Interval, Role};
use crate::quantity::{Decimal, Unit};

/// The part of a last digit that is put down to binary noise.
const NOISE: f64 = 1e-6;

/// The roundings that are allowed besides the one to the nearest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Latitude {
    Nearest,
    /// An uncertainty may be rounded up (JCGM 100 7.2.6).
    Up,
    /// Degrees of freedom may be cut down (JCGM 100 G.4.1).
    Down,
    Either,
}

impl Latitude {
    pub fn of(role: Option<Role>) -> Self {
        match role {
            Some(Role::Dof) => Self::Down,
            Some(role) if role.is_uncertainty() => Self::Up,
            _ => Self::Nearest,
        }
    }
}

/// In coherent SI units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Printed {
    pub value: f64,
    /// One unit of the last digit.
    pub step: f64,
    pub number: Decimal,
}

impl Printed {
    pub fn new(number: Decimal, unit: &Unit) -> Self {
        Self { value: unit.to_si(number.value()), step: unit.to_si(number.step()), number }
    }

    /// Half its last digit either way.
    pub fn range(self) -> Interval {
        Interval::around(self.value, self.step / 2.0)
    }

    /// The values that can be printed as this. A tie may go either way.
    pub fn origins(self, latitude: Latitude) -> Interval {
        let reach = |allowed| self.step * if allowed { 1.0 - NOISE } else { 0.5 + NOISE };
        let inwards = reach(matches!(latitude, Latitude::Up | Latitude::Either) && self.value != 0.0);
        let outwards = reach(matches!(latitude, Latitude::Down | Latitude::Either));
        Interval::new(self.value.abs() - inwards, self.value.abs() + outwards).map(|x| x * self.value.signum())
    }

    /// Whether some value in the range can be printed as this.
    pub fn follows(self, range: Interval, latitude: Latitude) -> bool {
        self.origins(latitude).overlaps(range)
    }

    pub fn is_nearest_to(self, value: f64) -> bool {
        self.origins(Latitude::Nearest).contains(value)
    }

    /// Whether this is the value with its further digits cut off, where rounding would have gone up.
    pub fn is_cut_from(self, value: f64) -> bool {
        self.origins(Latitude::Down).contains(value) && !self.is_nearest_to(value)
    }

    /// A whole number with its trailing zeros taken as place holders, keeping at least `digits`: 1200 for 1234.
    pub fn coarse(self, digits: u32) -> Self {
        let spare = self.number.significant_digits().saturating_sub(digits) as i32;
        let zeros = if self.number.exponent == 0 { self.number.trimmed().exponent.min(spare) } else { 0 };
        Self { step: self.step * 10f64.powi(zeros), ..self }
    }

    /// In a working, one-digit integers and whole powers of ten are exact.
    pub fn is_exact_in_working(self) -> bool {
        let Decimal { digits, exponent } = self.number;
        exponent == 0 && digits.abs() < 10 || exponent >= 0 && self.number.trimmed().digits == 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn printed(text: &str) -> Printed {
        Printed::new(Decimal::parse(text).unwrap(), &Unit::ONE)
    }

    #[test]
    fn rounding_up_does_not_move_a_whole_digit() {
        let up = |value| printed("0.08").follows(Interval::point(value), Latitude::Up);
        assert_eq!([up(0.07), up(0.0701), up(0.085), up(0.086)], [false, true, true, false]);
    }

    #[test]
    fn cutting_down_is_told_from_rounding() {
        let cut = |value| printed("0.008").is_cut_from(value);
        assert_eq!([cut(0.0084), cut(0.00866), cut(0.009)], [false, true, false]);
        assert!(printed("-0.008").is_cut_from(-0.00866));
    }

    #[test]
    fn trailing_zeros_may_hold_a_place() {
        assert_eq!([printed("1200").coarse(1).step, printed("1000").coarse(2).step], [100.0, 100.0]);
        assert_eq!(printed("1.20").coarse(1).step, 0.01);
    }
}
