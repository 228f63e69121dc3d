//! Elementary functions of a block of trials, written so that the compiler can vectorise them.
//!
//! Each has a *kernel*: a Taylor series after a reduction of the argument, without a branch or a table. Only +, −, ×, ÷
//! and √ are used, and none is fused, so every processor and WebAssembly give the same digits. A kernel gives NaN for
//! the rare arguments that it leaves to `libm`:
//!
//! ```text
//! exp(1.5)  the kernel gives 4.4816…
//! exp(-730) the kernel gives NaN, and `libm` then gives the subnormal 9.2e-318
//! ```

pub(super) mod exponential;
#[cfg(test)]
mod tests;
mod trigonometric;

use super::BLOCK;
use crate::expr::{Function, Op};

/// Adding this to a number below 2⁵¹ leaves its nearest whole number in the low bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

vectorised! {
    /// `function` of each value.
    pub(super) fn call(function: Function, x: &[f64; BLOCK], out: &mut [f64; BLOCK]) {
        macro_rules! by {
            ($kernel:expr) => {
                each!(out, |i| $kernel(x[i]), function.apply(x[i]))
            };
        }
        match function {
            Function::Exp => by!(exponential::exp),
            Function::Ln => by!(exponential::ln),
            Function::Log10 => by!(exponential::log10),
            Function::Sinh => by!(exponential::sinh),
            Function::Cosh => by!(exponential::cosh),
            Function::Tanh => by!(exponential::tanh),
            Function::Sin => by!(trigonometric::sin),
            Function::Cos => by!(trigonometric::cos),
            Function::Tan => by!(trigonometric::tan),
            Function::Asin => by!(trigonometric::asin),
            Function::Acos => by!(trigonometric::acos),
            Function::Atan => by!(trigonometric::atan),
            Function::Sqrt => each!(out, |i| x[i].sqrt(), f64::NAN),
            Function::Abs => each!(out, |i| x[i].abs(), f64::NAN),
            _ => (0..BLOCK).for_each(|i| out[i] = function.apply(x[i])),
        }
    }
}

vectorised! {
    /// Each base to the power of its exponent.
    pub(super) fn pow(bases: &[f64; BLOCK], exponents: &[f64; BLOCK], out: &mut [f64; BLOCK]) {
        // Two loops: with one long chain of operations, the processor could overlap few trials.
        let (mut high, mut low) = ([0.0; BLOCK], [0.0; BLOCK]);
        for i in 0..BLOCK {
            (high[i], low[i]) = exponential::ln_of_power(bases[i], exponents[i]);
        }
        each!(out, |i| exponential::exp_of_sum(high[i], low[i]), Op::Pow.apply(&[bases[i], exponents[i]], &[]));
    }
}

vectorised! {
    /// The angle of each point, from −π to π.
    pub(super) fn atan2(y: &[f64; BLOCK], x: &[f64; BLOCK], out: &mut [f64; BLOCK]) {
        each!(out, |i| trigonometric::atan2(y[i], x[i]), libm::atan2(y[i], x[i]));
    }
}

vectorised! {
    /// Adds whole turns to each angle, so that it lies within half a turn of `centre`.
    pub(super) fn turn_towards(centre: f64, angles: &[f64; BLOCK], out: &mut [f64; BLOCK]) {
        use std::f64::consts::TAU;
        for i in 0..BLOCK {
            let turns = ((centre - angles[i]) * (1.0 / TAU) + ROUNDER) - ROUNDER;
            out[i] = angles[i] + turns * TAU;
        }
    }
}

/// Fills a block by a kernel, and then by the slow way wherever the kernel gave NaN.
macro_rules! each {
    ($out:ident, |$i:ident| $kernel:expr, $slow:expr) => {{
        let mut has_gaps = false;
        for $i in 0..BLOCK {
            $out[$i] = $kernel;
            has_gaps |= $out[$i].is_nan();
        }
        if has_gaps {
            for $i in 0..BLOCK {
                if $out[$i].is_nan() {
                    $out[$i] = $slow;
                }
            }
        }
    }};
}
use each;

#[inline(always)]
fn only_if(is_in_range: bool, value: f64) -> f64 {
    if is_in_range { value } else { f64::NAN }
}

/// c₀ + c₁x + c₂x² + …, with the even and the odd terms summed side by side. Their number must be even.
#[inline(always)]
fn series<const N: usize>(x: f64, coefficients: &[f64; N]) -> f64 {
    let square = x * x;
    let (mut even, mut odd) = (coefficients[N - 2], coefficients[N - 1]);
    for i in (0..N / 2 - 1).rev() {
        even = even * square + coefficients[2 * i];
        odd = odd * square + coefficients[2 * i + 1];
    }
    even + x * odd
}

/// 1/first!, 1/(first + step)!, 1/(first + 2·step)!, …
const fn inverse_factorials<const N: usize>(first: usize, step: usize) -> [f64; N] {
    let (mut terms, mut factorial, mut n) = ([0.0; N], 1.0, 1);
    while n <= first + (N - 1) * step {
        factorial *= n as f64;
        if n >= first && (n - first).is_multiple_of(step) {
            terms[(n - first) / step] = 1.0 / factorial;
        }
        n += 1;
    }
    terms
}

/// 1/3, 1/5, 1/7, …
const fn inverse_odd_numbers<const N: usize>() -> [f64; N] {
    let (mut terms, mut i) = ([0.0; N], 0);
    while i < N {
        terms[i] = 1.0 / (2 * i + 3) as f64;
        i += 1;
    }
    terms
}
