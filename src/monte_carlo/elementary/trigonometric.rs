//! The kernels of the circular functions and their inverses.

use std::f64::consts::{FRAC_2_PI, FRAC_PI_2, FRAC_PI_4, PI, SQRT_2};

use super::{ROUNDER, inverse_factorials, inverse_odd_numbers, only_if, series};

/// π/2 as a sum. The first two parts have 33 bits, so their products with a count below 2²⁰ are exact.
const QUARTER_TURN: [f64; 3] = [1.570_796_326_734_125_6, 6.077_100_506_303_966e-11, 2.022_266_248_795_950_6e-21];
/// The largest angle that is reduced with those.
const REACH: f64 = 1e6;

/// An angle as a number of quarter turns, and the sine and cosine of what is left.
struct Reduced {
    /// Only the lowest two bits count.
    quarters: u64,
    sine: f64,
    cosine: f64,
}

impl Reduced {
    #[inline(always)]
    fn of(x: f64) -> Self {
        let rounded = only_if(x.abs() <= REACH, x) * FRAC_2_PI + ROUNDER;
        let k = rounded - ROUNDER;
        let r = ((x - k * QUARTER_TURN[0]) - k * QUARTER_TURN[1]) - k * QUARTER_TURN[2];
        let z = -(r * r);
        Self {
            quarters: rounded.to_bits(),
            sine: r * (1.0 + z * series(z, &const { inverse_factorials::<8>(3, 2) })),
            cosine: 1.0 + z * series(z, &const { inverse_factorials::<8>(2, 2) }),
        }
    }

    /// The sine of the angle after `more` further quarter turns.
    #[inline(always)]
    fn sine_after(&self, more: u64) -> f64 {
        let quarters = self.quarters.wrapping_add(more);
        let size = if quarters & 1 == 0 { self.sine } else { self.cosine };
        f64::from_bits(size.to_bits() ^ (quarters >> 1 << 63))
    }
}

#[inline(always)]
pub(super) fn sin(x: f64) -> f64 {
    Reduced::of(x).sine_after(0)
}

#[inline(always)]
pub(super) fn cos(x: f64) -> f64 {
    Reduced::of(x).sine_after(1)
}

#[inline(always)]
pub(super) fn tan(x: f64) -> f64 {
    let angle = Reduced::of(x);
    angle.sine_after(0) / angle.sine_after(1)
}

/// The point is mirrored into the first eighth of the circle. Past tan(π/8) = √2 − 1 it is also turned back by π/4.
#[inline(always)]
pub(super) fn atan2(y: f64, x: f64) -> f64 {
    let is_steep = y.abs() > x.abs();
    let (rise, run) = if is_steep { (x.abs(), y.abs()) } else { (y.abs(), x.abs()) };
    let (start, above, below) =
        if rise > (SQRT_2 - 1.0) * run { (FRAC_PI_4, rise - run, rise + run) } else { (0.0, rise, run) };
    let t = above / only_if(below <= f64::MAX, below);
    let z = -(t * t);
    let angle = start + (t + t * z * series(z, &const { inverse_odd_numbers::<20>() }));
    let angle = if is_steep { FRAC_PI_2 - angle } else { angle };
    (if x < 0.0 { PI - angle } else { angle }).copysign(y)
}

#[inline(always)]
pub(super) fn atan(x: f64) -> f64 {
    atan2(x, 1.0)
}

#[inline(always)]
pub(super) fn asin(x: f64) -> f64 {
    atan2(x, other_leg(x))
}

#[inline(always)]
pub(super) fn acos(x: f64) -> f64 {
    atan2(other_leg(x), x)
}

/// √(1 − x²), with all its digits also near ±1.
#[inline(always)]
fn other_leg(x: f64) -> f64 {
    ((1.0 - x) * (1.0 + x)).sqrt()
}
