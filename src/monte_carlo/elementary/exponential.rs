//! The kernels of exp, ln and what is made of them.

use std::f64::consts::{FRAC_1_SQRT_2, LOG2_E, LOG10_E};

use super::{ROUNDER, inverse_factorials, inverse_odd_numbers, only_if, series};

/// ln 2 as a sum. The first part has 32 bits, so its product with an exponent is exact.
const LN_2: [f64; 2] = [0.693_147_180_369_123_8, 1.908_214_929_270_587_7e-10];
/// Up to here eˣ and e⁻ˣ are normal numbers.
const REACH: f64 = 708.0;

/// 2ᵏ and eʳ − 1, where `high + low` = k ln 2 + r and |r| ≤ ½ ln 2.
#[inline(always)]
fn reduce(high: f64, low: f64) -> (f64, f64) {
    let rounded = high * LOG2_E + ROUNDER;
    let k = rounded - ROUNDER;
    let r = (high - k * LN_2[0]) - (k * LN_2[1] - low);
    let power_of_two = f64::from_bits((rounded.to_bits() << 52).wrapping_add(1f64.to_bits()));
    (power_of_two, r + r * r * series(r, &const { inverse_factorials::<12>(2, 1) }))
}

/// For an argument with more digits than one number holds; `low` is below 0.001.
#[inline(always)]
pub(super) fn exp_of_sum(high: f64, low: f64) -> f64 {
    let (power_of_two, rest) = reduce(high, low);
    only_if(high.abs() <= REACH, power_of_two * (1.0 + rest))
}

#[inline(always)]
pub(in crate::monte_carlo) fn exp(x: f64) -> f64 {
    exp_of_sum(x, 0.0)
}

/// eˣ − 1, with all its digits also near zero.
#[inline(always)]
pub(in crate::monte_carlo) fn exp_m1(x: f64) -> f64 {
    let (power_of_two, rest) = reduce(x, 0.0);
    only_if(x.abs() <= REACH, power_of_two * rest + (power_of_two - 1.0))
}

#[inline(always)]
pub(super) fn sinh(x: f64) -> f64 {
    let excess = exp_m1(x.abs());
    (0.5 * (excess + excess / (excess + 1.0))).copysign(x)
}

#[inline(always)]
pub(super) fn cosh(x: f64) -> f64 {
    let power = exp(x.abs());
    0.5 * power + 0.5 / power
}

#[inline(always)]
pub(super) fn tanh(x: f64) -> f64 {
    let excess = exp_m1(2.0 * x.abs());
    (excess / (excess + 2.0)).copysign(x)
}

/// With x = 2ᵉ(1 + f) and 1 + f between 1/√2 and √2, ln x = e ln 2 + f − `bend`.
struct Logarithm {
    e: f64,
    f: f64,
    bend: f64,
}

impl Logarithm {
    /// ln(1 + f) = 2 artanh s with s = f/(2 + f), and 2s = f − sf.
    #[inline(always)]
    fn of(x: f64) -> Self {
        const BIAS: u64 = 1024;
        let biased = x.to_bits().wrapping_sub(FRAC_1_SQRT_2.to_bits()).wrapping_add(BIAS << 52) >> 52;
        let e = f64::from_bits(ROUNDER.to_bits() | biased) - (ROUNDER + BIAS as f64);
        let f = f64::from_bits(x.to_bits().wrapping_sub(biased.wrapping_sub(BIAS) << 52)) - 1.0;
        let s = f / (2.0 + f);
        let bend = s * (f - 2.0 * s * s * series(s * s, &const { inverse_odd_numbers::<10>() }));
        Self { e, f, bend: only_if((f64::MIN_POSITIVE..=f64::MAX).contains(&x), bend) }
    }
}

#[inline(always)]
pub(in crate::monte_carlo) fn ln(x: f64) -> f64 {
    let Logarithm { e, f, bend } = Logarithm::of(x);
    e * LN_2[0] + (f - (bend - e * LN_2[1]))
}

#[inline(always)]
pub(super) fn log10(x: f64) -> f64 {
    ln(x) * LOG10_E
}

/// `exponent`·ln `base` as a sum of two numbers. One would not do: exp turns its absolute error into a relative one.
#[inline(always)]
pub(super) fn ln_of_power(base: f64, exponent: f64) -> (f64, f64) {
    /// The first 26 bits. The product of two such numbers is exact.
    #[inline(always)]
    fn head(x: f64) -> f64 {
        f64::from_bits(x.to_bits() >> 27 << 27)
    }
    let Logarithm { e, f, bend } = Logarithm::of(base);
    let ln_head = head(e * LN_2[0] + (f - bend));
    let ln_rest = ((e * LN_2[0] - ln_head) + f) - (bend - e * LN_2[1]);
    let low = (exponent - head(exponent)) * ln_head + exponent * ln_rest;
    // Beyond this, the rounding of `bend` would cost more than a unit or two in the last place.
    (only_if((exponent * bend).abs() <= 1.0, head(exponent) * ln_head), low)
}
