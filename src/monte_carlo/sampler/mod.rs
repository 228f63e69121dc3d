//! One draw from 64 random bits, without a branch or a table, so that the compiler can vectorise it.
//!
//! Logarithms and sines are taken in single precision, which fits twice as many in a vector: a draw is a random number
//! anyway, and seven digits of it are plenty. The draw is scaled and added to the estimate in double precision.
//! Only +, −, ×, ÷ and √ are used, and none is fused, so every processor gives the same digits.

use std::f32::consts::{FRAC_1_SQRT_2, LN_2, LOG2_E, PI};
use std::f64::consts::SQRT_2;

use super::elementary::exponential;
use super::random::Streams;
use super::{BLOCK, gamma};
use crate::gum::Distribution;

/// Adds `scale` times a draw to each value. `bits` is room to work in.
#[inline(always)]
pub(super) fn add_draws(
    distribution: Distribution,
    scale: f64,
    streams: &mut Streams,
    bits: &mut [u64; BLOCK],
    values: &mut [f64; BLOCK],
) {
    #[inline(always)]
    fn each<T: Copy>(sources: &[T; BLOCK], values: &mut [f64; BLOCK], scale: f64, draw: impl Fn(T) -> f64) {
        for i in 0..BLOCK {
            values[i] += scale * draw(sources[i]);
        }
    }
    streams.fill(bits);
    match distribution {
        // Below one degree of freedom the draws outgrow single precision.
        Distribution::Student(dof) if dof < 1.0 => each(bits, values, scale, |bits| {
            (dof * libm::expm1(-2.0 / dof * libm::log(radial(bits)))).sqrt() * f64::from(cosine(bits as u32))
        }),
        Distribution::Student(dof) if dof < 1e12 => polar(Some(dof), scale * dof.sqrt(), bits, values),
        Distribution::Normal | Distribution::Student(_) => polar(None, scale * SQRT_2, bits, values),
        Distribution::Rectangular => each(bits, values, scale * 12f64.sqrt(), |bits| centred(bits, 52)),
        Distribution::Arcsine => each(bits, values, scale * SQRT_2, |bits| cosine(bits as u32).clamp(-1.0, 1.0).into()),
        Distribution::TwoPoint => each(bits, values, scale, |bits| f64::from_bits(1f64.to_bits() | bits & 1 << 63)),
        // The sum of two rectangular quantities (JCGM 101 6.4.4).
        Distribution::Trapezoidal(beta) => {
            each(bits, values, scale * Distribution::trapezoid_half_width(beta), |bits| {
                let (first, second) = pair(bits);
                (1.0 + beta) * first + (1.0 - beta) * second
            });
        }
        // A half-width, and then a place within it (6.4.3.4).
        Distribution::Curvilinear(ratio) => {
            each(bits, values, 2.0 * scale * Distribution::curvilinear_half_width(ratio), |bits| {
                let (first, second) = pair(bits);
                (1.0 + 2.0 * ratio * first) * second
            });
        }
        // The lesser of two rectangular quantities has its peak at the lower end, and the greater at the upper one.
        Distribution::Triangular(below) => each(bits, values, scale * Distribution::triangle_width(below), |bits| {
            let (first, second) = pair(bits);
            (1.0 - below) * first.min(second) + below * first.max(second) + (1.0 - 2.0 * below) / 6.0
        }),
        // 6.4.10.4.
        Distribution::Gamma(1.0) => each(bits, values, scale, |bits| -exponential::ln(open_unit(bits)) - 1.0),
        Distribution::Gamma(shape) => {
            each(&gamma::draw(shape, streams, bits), values, scale / shape.sqrt(), |draw| draw - shape);
        }
        Distribution::Lognormal(sigma) => {
            let (normals, scale) = (standard_normals(bits), scale / Distribution::lognormal_ratio(sigma));
            for i in 0..BLOCK {
                values[i] += scale * exponential::exp_m1(sigma * (normals[i] - sigma / 2.0));
            }
        }
    }
}

#[inline(always)]
pub(super) fn standard_normals(bits: &[u64; BLOCK]) -> [f64; BLOCK] {
    let mut values = [0.0; BLOCK];
    polar(None, SQRT_2, bits, &mut values);
    values
}

/// One standard normal draw.
#[inline(always)]
pub(super) fn normal(bits: u64) -> f64 {
    SQRT_2 * f64::from((-ln(radial(bits) as f32)).sqrt() * cosine(bits as u32))
}

/// A radius times the cosine of a uniform angle. The radius is √(−2 ln U) for the normal distribution (Box and Muller),
/// and √(ν(U^(−2/ν) − 1)) for t (R. W. Bailey, Math. Comp. 62 (1994) 779); their constant factors are in `scale`.
///
/// Each step is a loop of its own: with one long chain of operations, the processor could overlap few draws.
#[inline(always)]
fn polar(dof: Option<f64>, scale: f64, bits: &[u64; BLOCK], values: &mut [f64; BLOCK]) {
    let (mut radii, mut angles) = ([0f32; BLOCK], [0u32; BLOCK]);
    for i in 0..BLOCK {
        (radii[i], angles[i]) = (radial(bits[i]) as f32, bits[i] as u32);
    }
    let power = dof.map_or(-1.0, |dof| -2.0 / dof) as f32;
    for radius in &mut radii {
        *radius = power * ln(*radius);
    }
    if dof.is_some() {
        for radius in &mut radii {
            *radius = exp_m1(*radius);
        }
    }
    for i in 0..BLOCK {
        radii[i] = radii[i].sqrt() * cosine(angles[i]);
    }
    for i in 0..BLOCK {
        values[i] += scale * f64::from(radii[i]);
    }
}

const ONE: u32 = 1f32.to_bits();
/// Adding this leaves a number's nearest whole number in its low bits.
const ROUNDER: f32 = (3 << 22) as f32;

/// Uniform on (−½, ½), from the top `count` bits.
#[inline(always)]
fn centred(bits: u64, count: u32) -> f64 {
    let half_step = 0.5 / (1u64 << count) as f64;
    (f64::from_bits(1f64.to_bits() | bits >> (64 - count) << (52 - count)) - 1.5) + half_step
}

/// Two quantities that are uniform on (−½, ½).
#[inline(always)]
fn pair(bits: u64) -> (f64, f64) {
    (centred(bits, 32), centred(bits << 32, 32))
}

/// Uniform on (0, 1).
#[inline(always)]
pub(super) fn open_unit(bits: u64) -> f64 {
    centred(bits, 52) + 0.5
}

/// Uniform on (0, 1) from the top 40 bits, which reach tail probabilities of 1e-12.
#[inline(always)]
fn radial(bits: u64) -> f64 {
    centred(bits, 40) + 0.5
}

/// Distributed as the cosine of a uniform angle, from the low 23 bits.
#[inline(always)]
fn cosine(bits: u32) -> f32 {
    sine(PI * ((f32::from_bits(ONE | bits & 0x7f_ffff) - 1.5) + f32::EPSILON / 2.0))
}

#[inline(always)]
fn polynomial<const N: usize>(x: f32, coefficients: [f32; N]) -> f32 {
    let mut sum = coefficients[N - 1];
    for i in (0..N - 1).rev() {
        sum = sum * x + coefficients[i];
    }
    sum
}

/// For |x| ≤ π/2.
#[inline(always)]
fn sine(x: f32) -> f32 {
    x * polynomial(x * x, [1.0, -1.0 / 6.0, 1.0 / 120.0, -1.0 / 5040.0, 1.0 / 362_880.0, -1.0 / 39_916_800.0])
}

/// For a normal positive x: with x = m·2ᵉ and m near 1, ln x = e ln 2 + 2 artanh((m − 1)/(m + 1)).
#[inline(always)]
fn ln(x: f32) -> f32 {
    let exponent = x.to_bits().wrapping_sub(FRAC_1_SQRT_2.to_bits()) as i32 >> 23;
    let m = f32::from_bits(x.to_bits().wrapping_sub((exponent << 23) as u32));
    let s = (m - 1.0) / (m + 1.0);
    exponent as f32 * LN_2 + s * polynomial(s * s, [2.0, 2.0 / 3.0, 2.0 / 5.0, 2.0 / 7.0])
}

/// eˣ − 1 for 0 ≤ x < 88, as 2ᵏ(eʳ − 1) + 2ᵏ − 1 with a small r.
#[inline(always)]
fn exp_m1(x: f32) -> f32 {
    let rounded = x * LOG2_E + ROUNDER;
    let r = x - (rounded - ROUNDER) * LN_2;
    let power = f32::from_bits((rounded.to_bits() << 23).wrapping_add(ONE));
    power * (r * polynomial(r, [1.0, 0.5, 1.0 / 6.0, 1.0 / 24.0, 1.0 / 120.0, 1.0 / 720.0])) + (power - 1.0)
}

#[cfg(test)]
mod tests;
