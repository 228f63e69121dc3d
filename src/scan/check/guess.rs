//! A step that a document may have taken without showing it, and whether a figure bears it out.
//!
//! Among enough guesses, one gives any figure. So a guess counts only if the figure has the digits to tell it from the
//! others: 0.2 bears out none of ten guesses that lie round it, and 0.213 bears out the one that gives it.

use std::ops::{Div, Mul};

use super::given::Given;
use crate::audit::{Direction, Printed};
use crate::base::Span;
use crate::expr::Interval;
use crate::quantity::{Decimal, Dimension, Unit};
use crate::scan::Basis;
use crate::scan::notation::{MeasureKind, Number};

/// The most that the hidden digits of its operands may move a guess.
const SLACK: f64 = 0.03;
/// Guesses within this factor of a figure might have given it by chance.
pub const RIVALS: f64 = 3.0;

/// What an author may do in place of a step.
#[derive(Clone, Copy, PartialEq)]
pub enum Mistake {
    /// s is divided by n, by the root of another count, or by nothing.
    Count,
    /// A coverage factor is left out.
    Factor,
    /// Components are added as they are.
    LinearSum,
}

#[derive(Clone, Copy)]
pub struct Guess {
    /// In coherent SI units.
    size: f64,
    /// With the units left out.
    face: f64,
    /// The [signature](Dimension::signature) of its dimension, since thousands of guesses are multiplied out.
    pub dimension: i64,
    /// An operand has a unit other than per cent and its like.
    pub has_unit: bool,
    /// What the hidden digits of its operands may change, as a share of it.
    slack: f64,
    /// From its first operand to its last.
    pub grounds: Option<Span>,
    pub is_wrong: bool,
    pub basis: Basis,
    /// If it is mistaken: how, and the factor by which it is off.
    pub mistake: Option<(Mistake, f64)>,
}

impl Guess {
    pub fn exact(value: f64) -> Self {
        let (has_unit, slack, grounds, is_wrong) = Default::default();
        let (dimension, basis) = (0, Basis::Copy);
        Self { size: value, face: value, dimension, has_unit, slack, grounds, is_wrong, basis, mistake: None }
    }

    /// A limit or a nominal value, which is exact.
    pub fn datum(given: &Given) -> Self {
        let (value, measure) = (given.value.abs(), given.measure.as_ref());
        Self {
            size: value * measure.map_or(1.0, |measure| measure.unit.to_si(1.0)),
            dimension: measure.map_or(0, |measure| measure.unit.dimension.signature()),
            has_unit: measure.is_some_and(|measure| measure.kind != MeasureKind::Ratio),
            grounds: Some(given.span),
            is_wrong: given.is_wrong,
            ..Self::exact(value)
        }
    }

    /// An earlier result, which may have been carried on with more digits.
    pub fn result(given: &Given) -> Self {
        let width = given.known.unwrap_or(given.range).width().min(0.5 * given.range.width());
        Self { slack: (width / given.value.abs()).min(SLACK), ..Self::datum(given) }
    }

    /// The one or the other, as its origin shows.
    pub fn of(given: &Given) -> Self {
        if given.known.is_some_and(|known| known.width() > 0.0) { Self::result(given) } else { Self::datum(given) }
    }

    /// What a working gives whose operands have been rounded.
    pub fn of_rounded(given: &Given) -> Self {
        Self { slack: 0.1 * SLACK, ..Self::datum(given) }
    }

    pub fn mistaken(self, mistake: Mistake, factor: f64) -> Self {
        Self { mistake: Some((mistake, factor)), ..self * Self::exact(factor) }
    }

    pub fn put_right(self) -> Self {
        Self { mistake: None, ..self / Self::exact(self.mistake.map_or(1.0, |mistake| mistake.1)) }
    }

    /// The sum of the terms over the root of the sum of their squares.
    pub fn linear_excess(terms: &[Self]) -> Option<f64> {
        Some(terms.iter().map(|term| term.size).sum::<f64>() / Self::in_quadrature(terms)?.size)
    }

    pub fn size(&self) -> f64 {
        self.size
    }

    /// With the units left out.
    pub fn face(&self) -> f64 {
        self.face
    }

    pub fn within(self, slack: f64) -> Self {
        Self { slack, ..self }
    }

    pub fn slack(&self) -> f64 {
        self.slack
    }

    /// The two must be alike, unless one has no unit.
    fn added(self, other: Self, sign: f64) -> Option<Self> {
        let (size, face) = ((self.size + sign * other.size).abs(), (self.face + sign * other.face).abs());
        let slack = (self.slack * self.face + other.slack * other.face) / face;
        let sum = Self { size, face, slack: slack.min(SLACK), ..self.with(other) };
        match [self, other].map(|term| term.size == term.face && !term.has_unit) {
            _ if self.dimension == other.dimension && self.has_unit == other.has_unit => Some(sum),
            [true, false] => Some(Self { size: face * other.size / other.face, dimension: other.dimension, ..sum }),
            [false, true] => Some(Self { size: face * self.size / self.face, ..sum }),
            _ => None,
        }
    }

    pub fn plus(self, other: Self) -> Option<Self> {
        self.added(other, 1.0)
    }

    /// The size of their difference.
    pub fn distance(self, other: Self) -> Option<Self> {
        self.added(other, -1.0)
    }

    pub fn by(self, basis: Basis) -> Self {
        Self { basis, ..self }
    }

    /// Whether it is a pure number or a percentage.
    pub fn is_relative(&self) -> bool {
        !self.has_unit
    }

    /// Whether it may be a coefficient of thermal expansion, which is often given without its unit.
    pub fn is_expansion(&self) -> bool {
        (self.dimension == Dimension::TEMPERATURE.signature().wrapping_neg() || !self.has_unit) && self.size < 2e-3
    }

    pub fn is_temperature(&self) -> bool {
        self.dimension == Dimension::TEMPERATURE.signature()
    }

    pub fn as_ratio(self) -> Self {
        Self { face: self.size, dimension: 0, has_unit: false, ..self }
    }

    fn with(self, other: Self) -> Self {
        let grounds = match (self.grounds, other.grounds) {
            (Some(own), Some(other)) => Some(own.to(other)),
            (None, grounds) | (grounds, None) => grounds,
        };
        Self {
            has_unit: self.has_unit || other.has_unit,
            slack: (self.slack + other.slack).min(SLACK),
            grounds,
            is_wrong: self.is_wrong || other.is_wrong,
            ..self
        }
    }

    /// The root of the sum of squares (JCGM 100 5.1.2) of two terms or more, which must be alike.
    pub fn in_quadrature(terms: &[Self]) -> Option<Self> {
        let [first, _, ..] = terms else { return None };
        let add = |sum: Self, term: &Self| {
            let (size, face) = (libm::hypot(sum.size, term.size), libm::hypot(sum.face, term.face));
            (sum.dimension == term.dimension).then(|| Self {
                size,
                face,
                slack: sum.slack.max(term.slack),
                ..sum.with(*term)
            })
        };
        Some(terms[1..].iter().try_fold(*first, add)?.by(Basis::Combination))
    }

    /// In the unit of a figure. Where only one of the two has a unit, the other is taken to have it too.
    pub fn as_for(&self, number: &Number) -> Option<f64> {
        let value = match &number.measure {
            Some(measure) if measure.kind != MeasureKind::Ratio && !self.has_unit => self.face,
            Some(measure) if measure.unit.dimension.signature() == self.dimension => {
                self.size / measure.unit.to_si(1.0)
            }
            Some(_) => return None,
            None if self.dimension == 0 => self.size,
            None => self.face,
        };
        value.is_normal().then_some(value)
    }

    /// As an operand in the unit of a figure.
    pub fn given_for(&self, number: &Number) -> Option<Given> {
        let (value, span) = (self.as_for(number)?, self.grounds?);
        let range = Interval::around(value, self.slack * value);
        Some(Given {
            range,
            known: Some(range),
            is_wrong: self.is_wrong,
            ..Given::exact(value, number.measure.clone(), span)
        })
    }

    /// How wide a target the figure is for this guess, as a share of it; `None` if the guess misses it.
    fn target(&self, number: &Number) -> Option<f64> {
        Target::new(number.value).width(self.as_for(number)?, self.slack)
    }

    pub fn gives(&self, number: &Number) -> bool {
        self.target(number).is_some()
    }
}

/// The size of a printed figure, as something for a guess to give.
pub struct Target {
    printed: Printed,
    nearest: Interval,
    accepted: Interval,
    is_round: bool,
}

impl Target {
    pub fn new(number: Decimal) -> Self {
        let printed = Printed::new(Decimal { digits: number.digits.abs(), ..number }, &Unit::ONE);
        let (nearest, accepted) = (printed.origins(Direction::Nearest), printed.accepted(Direction::Up));
        Self { printed, nearest, accepted, is_round: number.trimmed().significant_digits() == 1 }
    }

    pub fn value(&self) -> f64 {
        self.printed.value
    }

    pub fn is_nearest_to(&self, value: f64) -> bool {
        self.nearest.contains(value)
    }

    /// Its last digit, as a share of it.
    pub fn width_of_digit(&self) -> f64 {
        self.printed.step / self.printed.value
    }

    /// How wide it is for a value with that slack, as a share of it; `None` if the value misses it.
    pub fn width(&self, value: f64, slack: f64) -> Option<f64> {
        let step = self.width_of_digit();
        // Round data give round values.
        let roundness = 0.05 * f64::from(self.is_round);
        match () {
            () if (value / self.printed.value - 1.0).abs() < 1e-9 => Some(step.min(0.1).max(roundness)),
            () if self.is_nearest_to(value) => Some(step),
            () => self.accepted.overlaps(Interval::around(value, slack * value)).then_some(1.5 * step + 2.0 * slack),
        }
    }
}

impl Mul for Guess {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let dimension = self.dimension.wrapping_add(other.dimension);
        Self { size: self.size * other.size, face: self.face * other.face, dimension, ..self.with(other) }
    }
}

impl Div for Guess {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        let dimension = self.dimension.wrapping_sub(other.dimension);
        Self { size: self.size / other.size, face: self.face / other.face, dimension, ..self.with(other) }
    }
}

/// The guess that gives a figure most closely, unless the chance that one of them would do so is over `risk`.
pub fn borne_out(guesses: &[Guess], number: &Number, risk: f64) -> Option<Guess> {
    let printed = Some(number.value.value()).filter(|printed| *printed > 0.0)?;
    let hits = guesses.iter().filter_map(|guess| Some((guess.target(number)?, guess)));
    let (target, guess) = hits.min_by(|one, other| one.0.total_cmp(&other.0))?;
    let is_rival = |value: &f64| (1.0 / RIVALS..RIVALS).contains(&(value / printed));
    let missing = guesses.iter().filter(|guess| !guess.gives(number));
    let mut rivals: Vec<f64> = missing.filter_map(|guess| guess.as_for(number)).filter(is_rival).collect();
    rivals.sort_by(f64::total_cmp);
    rivals.dedup_by(|next, last| *next < *last * (1.0 + target));
    let chance = (rivals.len() + 1) as f64 * target / (2.0 * libm::log(RIVALS));
    (chance <= risk).then_some(*guess)
}
