//! One draw from 64 random bits, without a branch or a table, so that the compiler can vectorise it.
//!
//! Logarithms and sines are taken in single precision, which fits twice as many in a vector: a draw is a random number
//! anyway, and seven digits of it are plenty. The draw is scaled and added to the estimate in double precision.
//! Only +, −, ×, ÷ and √ are used, and none is fused, so every processor gives the same digits.

use std::f32::consts::{FRAC_1_SQRT_2, LN_2, LOG2_E, PI};

use super::BLOCK;
use crate::gum::Shape;

/// Adds `scale` times a draw to each value. A draw has standard deviation 1, or for t, the scale 1.
#[inline(always)]
pub(super) fn add_draws(shape: Shape, scale: f64, bits: &[u64; BLOCK], values: &mut [f64; BLOCK]) {
    #[inline(always)]
    fn each(bits: &[u64; BLOCK], values: &mut [f64; BLOCK], scale: f64, draw: impl Fn(u64) -> f64) {
        for i in 0..BLOCK {
            values[i] += scale * draw(bits[i]);
        }
    }
    match shape {
        // Below one degree of freedom the draws outgrow single precision.
        Shape::Student(dof) if dof < 1.0 => each(bits, values, scale, |bits| {
            (dof * libm::expm1(-2.0 / dof * libm::log(radial(bits)))).sqrt() * f64::from(cosine(bits as u32))
        }),
        Shape::Student(dof) if dof < 1e12 => polar(Some(dof), scale * dof.sqrt(), bits, values),
        Shape::Normal | Shape::Student(_) => polar(None, scale * 2f64.sqrt(), bits, values),
        Shape::Rectangular => each(bits, values, scale * 12f64.sqrt(), |bits| centred(bits, 52)),
        Shape::Arcsine => each(bits, values, scale * 2f64.sqrt(), |bits| cosine(bits as u32).clamp(-1.0, 1.0).into()),
        Shape::TwoPoint => each(bits, values, scale, |bits| f64::from_bits(1f64.to_bits() | bits & 1 << 63)),
        Shape::Triangular | Shape::Trapezoidal(_) => {
            // The sum of two rectangular quantities (JCGM 101 6.4.4).
            let beta = if let Shape::Trapezoidal(beta) = shape { beta } else { 0.0 };
            let half_width = (6.0 / (1.0 + beta * beta)).sqrt();
            let draw = |bits| (1.0 + beta) * centred(bits, 32) + (1.0 - beta) * centred(bits << 32, 32);
            each(bits, values, scale * half_width, draw);
        }
    }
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
mod tests {
    use super::super::random::Streams;
    use super::*;
    use crate::expr::{normal_cdf, student_cdf};

    #[test]
    fn the_series_are_good_to_single_precision() {
        for i in 1..2000u16 {
            let x = f32::from(i) / 2000.0;
            assert!((ln(x.powi(4)) / x.powi(4).ln() - 1.0).abs() < 1e-6);
            assert!((exp_m1(57.0 * x.powi(5)) / (57.0 * x.powi(5)).exp_m1() - 1.0).abs() < 3e-6);
            assert!((sine(PI * (x - 0.5)) - (PI * (x - 0.5)).sin()).abs() < 3e-7);
        }
    }

    /// The distribution functions of JCGM 101 6.4, for standard deviation 1.
    fn cdf(shape: Shape, x: f64) -> f64 {
        match shape {
            Shape::Normal => normal_cdf(x),
            Shape::Student(dof) => student_cdf(x, dof),
            Shape::Rectangular => 0.5 + x / 12f64.sqrt(),
            Shape::Arcsine => 0.5 + (x / 2f64.sqrt()).asin() / std::f64::consts::PI,
            Shape::Triangular => cdf(Shape::Trapezoidal(0.0), x),
            Shape::Trapezoidal(_) if x > 0.0 => 1.0 - cdf(shape, -x),
            Shape::Trapezoidal(beta) => {
                let x = x / (6.0 / (1.0 + beta * beta)).sqrt();
                if x < -beta { (1.0 + x).powi(2) / (2.0 * (1.0 - beta * beta)) } else { 0.5 + x / (1.0 + beta) }
            }
            Shape::TwoPoint => unreachable!("it has a test of its own"),
        }
    }

    fn draws(shape: Shape, count: usize, bend: impl Fn(u64) -> u64) -> Vec<f64> {
        let (mut bits, mut values) = (vec![0; count], vec![0.0; count]);
        Streams::new(11, 0).fill(&mut bits);
        bits.iter_mut().for_each(|bits| *bits = bend(*bits));
        for (bits, values) in bits.as_chunks().0.iter().zip(values.as_chunks_mut().0) {
            add_draws(shape, 1.0, bits, values);
        }
        values
    }

    fn assert_binomial(hits: usize, count: usize, p: f64, shape: Shape) {
        let expected = p * count as f64;
        assert!(
            (hits as f64 - expected).abs() <= 4.5 * (expected * (1.0 - p)).sqrt(),
            "{shape:?}: {hits} for {expected}"
        );
    }

    #[test]
    fn each_sampler_follows_its_distribution_function() {
        let bounded = [Shape::Rectangular, Shape::Arcsine, Shape::Triangular, Shape::Trapezoidal(0.4)];
        let students = [0.5, 1.0, 2.7, 9.0, 300.0, 1e9].map(Shape::Student);
        for shape in bounded.into_iter().chain(students).chain([Shape::Normal]) {
            let mut values = draws(shape, 100_000, |bits| bits);
            values.sort_by(f64::total_cmp);
            for rank in [30, 300, 2500, 10_000, 30_000, 50_000] {
                assert_binomial(rank, values.len(), cdf(shape, values[rank]), shape);
                assert_binomial(rank, values.len(), 1.0 - cdf(shape, values[values.len() - rank]), shape);
            }
        }
    }

    /// Clearing the top 24 bits draws from the outermost 2⁻²⁴ of the radius alone, where all the far tail lies.
    #[test]
    fn the_far_tails_are_right() {
        for (shape, beyond) in [(Shape::Normal, 5.9), (Shape::Student(1.0), 3e7), (Shape::Student(5.0), 70.0)] {
            let values = draws(shape, 100_000, |bits| bits << 24 >> 24);
            let p = cdf(shape, -beyond) * f64::from(1 << 24);
            assert!(p > 0.01 && p < 0.3, "{p}");
            assert_binomial(values.iter().filter(|&&x| x > beyond).count(), values.len(), p, shape);
            assert_binomial(values.iter().filter(|&&x| x < -beyond).count(), values.len(), p, shape);
        }
    }

    #[test]
    fn two_points_are_drawn_equally_often() {
        let values = draws(Shape::TwoPoint, 100_000, |bits| bits);
        assert!(values.iter().all(|x| x.abs() == 1.0));
        assert_binomial(values.iter().filter(|&&x| x > 0.0).count(), values.len(), 0.5, Shape::TwoPoint);
    }
}
