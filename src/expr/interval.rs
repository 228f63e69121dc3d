//! Ranges of numbers. An operation gives a range that holds every value it takes on its arguments' ranges.
//!
//! Ends are not rounded outwards: comparisons allow for binary noise instead, which is far below any printed digit.

use std::f64::consts::{FRAC_PI_2, PI, TAU};
use std::sync::Arc;

use super::{Function, Op, Table};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    pub lo: f64,
    pub hi: f64,
}

impl Interval {
    pub const ALL: Self = Self { lo: f64::NEG_INFINITY, hi: f64::INFINITY };

    /// Between two numbers in either order; everything, if one is not a number.
    pub fn new(a: f64, b: f64) -> Self {
        if a.is_nan() || b.is_nan() { Self::ALL } else { Self { lo: a.min(b), hi: a.max(b) } }
    }

    pub fn point(x: f64) -> Self {
        Self::new(x, x)
    }

    pub fn around(centre: f64, radius: f64) -> Self {
        Self::new(centre - radius, centre + radius)
    }

    pub fn hull(self, other: Self) -> Self {
        Self { lo: self.lo.min(other.lo), hi: self.hi.max(other.hi) }
    }

    /// Widened to take in a number.
    pub fn including(self, x: f64) -> Self {
        Self { lo: self.lo.min(x), hi: self.hi.max(x) }
    }

    pub fn width(self) -> f64 {
        if self.lo == self.hi { 0.0 } else { self.hi - self.lo }
    }

    pub fn middle(self) -> f64 {
        self.lo + self.width() / 2.0
    }

    pub fn is_finite(self) -> bool {
        self.lo.is_finite() && self.hi.is_finite()
    }

    pub fn contains(self, x: f64) -> bool {
        self.overlaps(Self { lo: x, hi: x })
    }

    /// Whether the two have a number in common, to within binary noise.
    pub fn overlaps(self, other: Self) -> bool {
        let below = |a: f64, b: f64| a <= b || (a - b).is_finite() && a - b <= 1e-14 * a.abs();
        below(self.lo, other.hi) && below(other.lo, self.hi)
    }

    /// The image under a function that only rises or only falls.
    pub fn map(self, monotone: impl Fn(f64) -> f64) -> Self {
        Self::new(monotone(self.lo), monotone(self.hi))
    }

    pub fn abs(self) -> Self {
        let ends = self.map(f64::abs);
        if self.lo < 0.0 && self.hi > 0.0 { ends.including(0.0) } else { ends }
    }

    fn within(self, least: f64, greatest: f64) -> Self {
        if self.hi < least || self.lo > greatest { self } else { self.map(|x| x.clamp(least, greatest)) }
    }

    fn corners(self, other: Self, f: impl Fn(f64, f64) -> f64) -> Self {
        other.map(|y| f(self.lo, y)).hull(other.map(|y| f(self.hi, y)))
    }

    fn times(self, other: Self) -> Self {
        self.corners(other, |a, b| if a == 0.0 || b == 0.0 { 0.0 } else { a * b })
    }

    fn reciprocal(self) -> Self {
        match (self.lo, self.hi) {
            (lo, hi) if lo < 0.0 && hi > 0.0 => Self::ALL,
            (lo, hi) if lo < 0.0 => Self::new(1.0 / lo, -1.0 / hi.abs()),
            (lo, hi) => Self::new(1.0 / hi.abs(), 1.0 / lo.abs()),
        }
    }

    fn pow(self, exponent: Self) -> Self {
        let n = exponent.lo;
        if exponent.width() > 0.0 || n.fract() != 0.0 {
            return self.within(0.0, f64::INFINITY).corners(exponent, libm::pow);
        }
        let raised = if n % 2.0 == 0.0 { self.abs() } else { self }.map(|x| libm::pow(x, n.abs()));
        if n < 0.0 { raised.reciprocal() } else { raised }
    }

    /// Whether it holds `phase` plus a whole number of periods.
    fn meets(self, phase: f64, period: f64) -> bool {
        !self.is_finite() || ((self.lo - phase) / period).ceil() * period + phase <= self.hi
    }

    fn call(self, function: Function) -> Self {
        let ends = |range: Self| range.map(|x| function.apply(x));
        match function {
            Function::Sqrt | Function::Ln | Function::Log10 => ends(self.within(0.0, f64::INFINITY)),
            Function::Asin | Function::Acos => ends(self.within(-1.0, 1.0)),
            Function::Abs | Function::Cosh => ends(self.abs()),
            Function::Tan if self.meets(FRAC_PI_2, PI) => Self::ALL,
            Function::Sin | Function::Cos => {
                let crest = if function == Function::Sin { FRAC_PI_2 } else { 0.0 };
                let Self { lo, hi } = ends(self);
                Self::new(
                    if self.meets(crest + PI, TAU) { -1.0 } else { lo },
                    if self.meets(crest, TAU) { 1.0 } else { hi },
                )
            }
            _ => ends(self),
        }
    }

    fn look_up(self, table: &Table, slope: bool) -> Self {
        let (first, last) = table.domain();
        let Self { lo, hi } = self.within(first, last);
        let inside = table.rows.iter().enumerate().filter(|(_, row)| lo <= row.0 && row.0 <= hi);
        if !slope {
            return inside.fold(Self::new(table.value(lo), table.value(hi)), |range, (_, row)| range.including(row.1));
        }
        let segments = inside.flat_map(|(i, _)| [i.saturating_sub(1), i.min(table.rows.len() - 2)]);
        segments.fold(Self::new(table.slope(lo), table.slope(hi)), |range, i| range.including(table.segment_slope(i)))
    }

    pub(super) fn of(op: Op, x: &[Self], tables: &[Arc<Table>]) -> Self {
        let ends = |x: &mut dyn Iterator<Item = Self>| {
            let (lo, hi): (Vec<f64>, Vec<f64>) = x.map(|range| (range.lo, range.hi)).unzip();
            Self::new(op.apply(&lo, tables), op.apply(&hi, tables))
        };
        match op {
            Op::Number(_) | Op::Unknown(_) | Op::Root(_) => Self::point(op.apply(&[], tables)),
            Op::Input(_) | Op::Named(_) => x[0],
            Op::Sum | Op::Total | Op::Min | Op::Max => ends(&mut x.iter().copied()),
            Op::Rss => ends(&mut x.iter().map(|range| range.abs())),
            Op::Neg => x[0].map(|x| -x),
            Op::Mul => x[0].times(x[1]),
            Op::Div => x[0].times(x[1].reciprocal()),
            Op::Pow => x[0].pow(x[1]),
            Op::Atan2 if x[1].lo <= 0.0 && x[0].contains(0.0) => Self::new(-PI, PI),
            Op::Atan2 => x[0].corners(x[1], libm::atan2),
            Op::Call(function) => x[0].call(function),
            Op::Table(table) => x[0].look_up(&tables[table as usize], false),
            Op::Slope(table) => x[0].look_up(&tables[table as usize], true),
            Op::Coverage => x[0].corners(x[1].within(1.0, f64::INFINITY), |p, dof| op.apply(&[p, dof], tables)),
        }
    }

    /// The part of this range in which the residual can be zero, found by shaving pieces off both ends.
    pub(super) fn roots(self, mut residual: impl FnMut(Self) -> Self) -> Self {
        let mut outermost = |lowest: bool| {
            let mut pieces = vec![self];
            let mut effort = 2000;
            while let Some(piece) = pieces.pop() {
                if !residual(piece).contains(0.0) {
                    continue;
                }
                effort -= 1;
                if effort == 0 || piece.width() <= 1e-12 * piece.abs().hi || pieces.len() > 100 {
                    return if lowest { piece.lo } else { piece.hi };
                }
                let (below, above) = (Self::new(piece.lo, piece.middle()), Self::new(piece.middle(), piece.hi));
                pieces.extend(if lowest { [above, below] } else { [below, above] });
            }
            f64::NAN
        };
        Self::new(outermost(true), outermost(false))
    }
}
