//! A printed number: what it stands for, and which values could have been printed as it.
//!
//! 0.05/√3 = 0.028868 may be printed as 0.029 or 0.03: it is among their [`Printed::origins`]. An author who printed
//! 0.03 goes on with 0.03, 0.029 or 0.028868, so as an operand it stands for 0.0288 to 0.03: [`Printed::carried`].

use crate::expr::{Interval, Role};
use crate::quantity::{Decimal, Unit};

/// The part of a last digit that is put down to binary noise.
const NOISE: f64 = 1e-6;

/// From this many digits on, a figure may have been copied from a calculator's display without rounding.
const CALCULATOR_DIGITS: u32 = 3;

/// The direction of rounding that is allowed besides the one to the nearest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Nearest,
    /// An uncertainty may be rounded up (JCGM 100 7.2.6).
    Up,
    /// Degrees of freedom may be cut down (JCGM 100 G.4.1).
    Down,
    Either,
}

impl Direction {
    pub fn of(role: Option<Role>) -> Self {
        match role {
            Some(Role::Dof) => Self::Down,
            Some(role) if role.is_uncertainty() => Self::Up,
            _ => Self::Nearest,
        }
    }
}

/// The values that a figure takes when it is rounded to `digits` significant digits or more, with its own.
/// A step that a document does not print may have been rounded so, from two digits on.
pub fn rounded_from(digits: u32, calculated: Interval, direction: Direction) -> Interval {
    let roundings = |value: f64| {
        let all = (digits..=digits.max(CALCULATOR_DIGITS) + 1).map(|digits| rounded_at(digits, value, direction));
        all.fold(Interval::point(value), Interval::hull)
    };
    let lower = roundings(calculated.lo);
    if calculated.width() == 0.0 { lower } else { lower.hull(roundings(calculated.hi)) }
}

/// What a value may become at just so many digits.
fn rounded_at(digits: u32, value: f64, direction: Direction) -> Interval {
    let step = libm::exp10(libm::log10(value.abs()).floor() + 1.0 - f64::from(digits));
    let steps = value.abs() / step;
    if !steps.is_normal() || (steps - steps.round()).abs() < NOISE {
        return Interval::point(value);
    }
    let may_go_down = matches!(direction, Direction::Down | Direction::Either) || digits >= CALCULATOR_DIGITS;
    let may_go_up = matches!(direction, Direction::Up | Direction::Either);
    let least = if may_go_down { steps.floor() } else { (steps - NOISE).round() };
    let greatest = if may_go_up { steps.ceil() } else { (steps + NOISE).round() };
    Interval::new(least, greatest).map(|steps| (steps * step).copysign(value))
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
    ///
    /// Rounding up ends at the first significant digit: 0.011 may become 0.02, but 0.00098 may not become 0.1.
    pub fn origins(self, direction: Direction) -> Interval {
        let reach = |allowed| self.step * if allowed { 1.0 - NOISE } else { 0.5 + NOISE };
        let inwards =
            reach(matches!(direction, Direction::Up | Direction::Either) && self.value.abs() > 1.5 * self.step);
        let outwards = reach(matches!(direction, Direction::Down | Direction::Either));
        Interval::new(self.value.abs() - inwards, self.value.abs() + outwards).map(|x| x * self.value.signum())
    }

    /// As [`Self::origins`], with two habits: three digits or more may be cut off a calculator's display (0.2886 for
    /// 0.288675), and the trailing zeros of a whole number may hold a place (1200 for 1234).
    pub fn accepted(self, direction: Direction) -> Interval {
        // Only an uncertainty is taken to have as few as one digit.
        let mut accepted = self.coarse(if direction == Direction::Up { 1 } else { 2 }).origins(direction);
        if self.number.significant_digits() >= CALCULATOR_DIGITS {
            accepted = accepted.hull(self.coarse(CALCULATOR_DIGITS).origins(Direction::Down));
        }
        accepted
    }

    /// What it stands for as an operand, given what its author had `calculated`: the range between the figure as
    /// printed, as calculated, and with some digits more. Where those are equal, as in 0.02/2 = 0.01, it is a point.
    pub fn carried(self, calculated: Interval, direction: Direction) -> Interval {
        let in_steps = calculated.map(|value| value / self.step);
        let digits = |steps: f64| (libm::log10(steps.abs()).floor() + 2.0).clamp(1.0, 20.0) as u32;
        let with_more_digits = |steps: f64| rounded_from(digits(steps), Interval::point(steps), direction);
        let longer = with_more_digits(in_steps.lo).hull(with_more_digits(in_steps.hi));
        longer.map(|steps| steps * self.step).including(self.value)
    }

    /// Whether some value in the range can be printed as this.
    pub fn follows(self, range: Interval, direction: Direction) -> bool {
        self.origins(direction).overlaps(range)
    }

    pub fn is_nearest_to(self, value: f64) -> bool {
        self.origins(Direction::Nearest).contains(value)
    }

    /// Whether this is the value with its further digits cut off, where rounding would have gone up.
    pub fn is_cut_from(self, value: f64) -> bool {
        self.origins(Direction::Down).contains(value) && !self.is_nearest_to(value)
    }

    /// A whole number with its trailing zeros taken as place holders, keeping at least `digits`: 1200 for 1234.
    pub fn coarse(self, digits: u32) -> Self {
        let spare = self.number.significant_digits().saturating_sub(digits) as i32;
        let zeros = if self.number.exponent == 0 { self.number.trimmed().exponent.min(spare) } else { 0 };
        Self { step: self.step * libm::exp10(zeros.into()), ..self }
    }

    /// What it stands for in a formula, if nothing else is known of it.
    pub fn by_digits_alone(self) -> Interval {
        if self.is_exact_in_working() { Interval::point(self.value) } else { self.range() }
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
        let up = |value| printed("0.08").follows(Interval::point(value), Direction::Up);
        assert_eq!([up(0.07), up(0.0701), up(0.085), up(0.086)], [false, true, true, false]);
    }

    #[test]
    fn rounding_up_ends_at_the_first_significant_digit() {
        let up = |text, value| printed(text).follows(Interval::point(value), Direction::Up);
        assert_eq!(
            [up("0.02", 0.011), up("0.1", 0.091), up("0.1", 0.04), up("0.1", 0.00098)],
            [true, true, false, false]
        );
    }

    #[test]
    fn an_operand_lies_between_the_printed_and_the_calculated_figure() {
        let carried = |text, value| printed(text).carried(Interval::point(value), Direction::Up);
        let is = |range: Interval, lo: f64, hi: f64| (range.lo - lo).abs() + (range.hi - hi).abs() < 1e-12;
        assert!(is(carried("0.01", 0.01), 0.01, 0.01));
        assert!(is(carried("0.03", 0.028868), 0.0288, 0.03));
        assert!(is(carried("0.1", 0.1414), 0.1, 0.15));
        assert!(is(rounded_from(2, Interval::point(0.11547), Direction::Nearest), 0.115, 0.12));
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
