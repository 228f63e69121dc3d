//! One draw from 64 random bits, without a branch or a table, so that the compiler can vectorise it.
//!
//! Only +, −, ×, ÷ and √ are used, and none is fused, so every processor gives the same digits.

use std::f64::consts::{FRAC_1_SQRT_2, LN_2, LOG2_E, PI};

use crate::gum::Shape;

/// Adds `scale` times a draw to each value. A draw has standard deviation 1, or for t, the scale 1.
#[inline(always)]
pub(super) fn add_draws(shape: Shape, scale: f64, bits: &[u64], values: &mut [f64]) {
    #[inline(always)]
    fn each(bits: &[u64], values: &mut [f64], scale: f64, draw: impl Fn(u64) -> f64) {
        for (value, &bits) in values.iter_mut().zip(bits) {
            *value += scale * draw(bits);
        }
    }
    match shape {
        // Box and Muller; and for t, R. W. Bailey, Math. Comp. 62 (1994) 779. Both are a radius times a cosine.
        Shape::Normal => each(bits, values, scale, |bits| (-2.0 * ln(radial(bits))).sqrt() * cosine(bits)),
        Shape::Student(dof) => {
            let power = -2.0 / dof;
            each(bits, values, scale * dof.sqrt(), |bits| exp_m1(power * ln(radial(bits))).sqrt() * cosine(bits));
        }
        Shape::Rectangular => each(bits, values, scale * 12f64.sqrt(), |bits| centred(bits, 52)),
        Shape::Arcsine => each(bits, values, scale * 2f64.sqrt(), |bits| sine(PI * centred(bits, 52))),
        Shape::TwoPoint => each(bits, values, scale, |bits| f64::from_bits(ONE | bits & 1 << 63)),
        Shape::Triangular | Shape::Trapezoidal(_) => {
            // The sum of two rectangular quantities (JCGM 101 6.4.4).
            let beta = if let Shape::Trapezoidal(beta) = shape { beta } else { 0.0 };
            let half_width = (6.0 / (1.0 + beta * beta)).sqrt();
            let draw = |bits| (1.0 + beta) * centred(bits, 32) + (1.0 - beta) * centred(bits << 32, 32);
            each(bits, values, scale * half_width, draw);
        }
    }
}

const ONE: u64 = 0x3ff << 52;
/// Adding this leaves a number's nearest whole number in its low bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// Uniform on (−½, ½), from the top `count` bits.
#[inline(always)]
fn centred(bits: u64, count: u32) -> f64 {
    let half_step = 0.5 / (1u64 << count) as f64;
    (f64::from_bits(ONE | bits >> (64 - count) << (52 - count)) - 1.5) + half_step
}

/// Uniform on (0, 1) from the top 40 bits, which reach tail probabilities of 1e-12.
#[inline(always)]
fn radial(bits: u64) -> f64 {
    centred(bits, 40) + 0.5
}

/// Distributed as the cosine of a uniform angle, from the low 24 bits.
#[inline(always)]
fn cosine(bits: u64) -> f64 {
    sine(PI * centred(bits << 40, 24))
}

#[inline(always)]
fn polynomial<const N: usize>(x: f64, coefficients: [f64; N]) -> f64 {
    let mut sum = coefficients[N - 1];
    for i in (0..N - 1).rev() {
        sum = sum * x + coefficients[i];
    }
    sum
}

/// For |x| ≤ π/2. The series ends on a negative term, so that it never passes 1.
#[inline(always)]
fn sine(x: f64) -> f64 {
    const SERIES: [f64; 8] = [
        1.0,
        -1.0 / 6.0,
        1.0 / 120.0,
        -1.0 / 5040.0,
        1.0 / 362_880.0,
        -1.0 / 39_916_800.0,
        1.0 / 6_227_020_800.0,
        -1.0 / 1_307_674_368_000.0,
    ];
    x * polynomial(x * x, SERIES)
}

/// For a normal positive x: with x = m·2ᵉ and m near 1, ln x = e ln 2 + 2 artanh((m − 1)/(m + 1)).
#[inline(always)]
fn ln(x: f64) -> f64 {
    let biased = x.to_bits().wrapping_add(ONE - FRAC_1_SQRT_2.to_bits()) >> 52;
    let m = f64::from_bits(x.to_bits().wrapping_add(ONE).wrapping_sub(biased << 52));
    let exponent = f64::from_bits(ROUNDER.to_bits() | biased) - (ROUNDER + 1023.0);
    let s = (m - 1.0) / (m + 1.0);
    exponent * LN_2 + s * polynomial(s * s, [2.0, 2.0 / 3.0, 2.0 / 5.0, 2.0 / 7.0, 2.0 / 9.0, 2.0 / 11.0])
}

/// eˣ − 1 for 0 ≤ x < 700, as 2ᵏ(eʳ − 1) + 2ᵏ − 1 with a small r.
#[inline(always)]
fn exp_m1(x: f64) -> f64 {
    const SERIES: [f64; 8] = [1.0, 0.5, 1.0 / 6.0, 1.0 / 24.0, 1.0 / 120.0, 1.0 / 720.0, 1.0 / 5040.0, 1.0 / 40_320.0];
    let rounded = x * LOG2_E + ROUNDER;
    let r = x - (rounded - ROUNDER) * LN_2;
    let power = f64::from_bits((rounded.to_bits() << 52).wrapping_add(ONE));
    power * (r * polynomial(r, SERIES)) + (power - 1.0)
}

#[cfg(test)]
mod tests {
    use super::super::random::Streams;
    use super::*;
    use crate::expr::{normal_cdf, student_cdf};

    #[test]
    fn the_series_are_good_to_nine_digits() {
        for i in 1..2000 {
            let x = f64::from(i) / 2000.0;
            assert!((ln(x.powi(4)) / x.powi(4).ln() - 1.0).abs() < 1e-9);
            assert!((exp_m1(600.0 * x.powi(9)) / (600.0 * x.powi(9)).exp_m1() - 1.0).abs() < 1e-9);
            assert!((sine(PI * (x - 0.5)) - (PI * (x - 0.5)).sin()).abs() < 1e-9);
        }
    }

    /// The distribution functions of JCGM 101 6.4, for standard deviation 1.
    fn cdf(shape: Shape, x: f64) -> f64 {
        match shape {
            Shape::Normal => normal_cdf(x),
            Shape::Student(dof) => student_cdf(x, dof),
            Shape::Rectangular => 0.5 + x / 12f64.sqrt(),
            Shape::Arcsine => 0.5 + (x / 2f64.sqrt()).asin() / PI,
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
        add_draws(shape, 1.0, &bits, &mut values);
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
