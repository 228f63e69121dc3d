//! The incomplete beta and gamma functions, and the critical values of F and χ² that follow from them.
//!
//! They rest on `libm` alone, and so give the same digits on every platform.

use super::find_root;

/// A series or a continued fraction takes about the root of its larger parameter in steps.
const STEPS: u32 = 20_000;

/// 1/(b₁ + a₂/(b₂ + a₃/(b₃ + …))) by Lentz's method. `terms(n)` is (aₙ, bₙ).
fn continued_fraction(first: f64, terms: impl Fn(u32) -> (f64, f64)) -> f64 {
    let nonzero = |x: f64| if x.abs() < 1e-300 { 1e-300 } else { x };
    let mut value = nonzero(first);
    let (mut upper, mut lower) = (value, 0.0);
    for n in 2..STEPS {
        let (a, b) = terms(n);
        upper = nonzero(b + a / upper);
        lower = 1.0 / nonzero(b + a * lower);
        value *= upper * lower;
        if (upper * lower - 1.0).abs() <= f64::EPSILON {
            break;
        }
    }
    1.0 / value
}

/// The regularised incomplete beta function Iₓ(a, b), for x = 1/(1 + `odds`). So given, 1 − x loses no digits.
pub(super) fn incomplete_beta(a: f64, b: f64, odds: f64) -> f64 {
    if odds.is_nan() {
        f64::NAN
    } else if odds >= (b + 1.0) / (a + 1.0) {
        lesser_beta(a, b, odds)
    } else {
        1.0 - lesser_beta(b, a, 1.0 / odds)
    }
}

/// The same, on the side of the mean where its continued fraction converges fast.
fn lesser_beta(a: f64, b: f64, odds: f64) -> f64 {
    let x = 1.0 / (1.0 + odds);
    let ln_beta = libm::lgamma(a) + libm::lgamma(b) - libm::lgamma(a + b);
    let front = libm::exp(-a * libm::log1p(odds) - b * libm::log1p(1.0 / odds) - ln_beta) / a;
    let term = |n: u32| {
        let m = f64::from((n - 1) / 2);
        let numerator = match n % 2 {
            0 => -(a + m) * (a + b + m) / ((a + 2.0 * m) * (a + 2.0 * m + 1.0)),
            _ => m * (b - m) / ((a + 2.0 * m - 1.0) * (a + 2.0 * m)),
        };
        (numerator * x, 1.0)
    };
    front * continued_fraction(1.0, term)
}

/// The regularised upper incomplete gamma function Q(a, x).
fn gamma_tail(a: f64, x: f64) -> f64 {
    if x <= 0.0 {
        return 1.0;
    }
    let front = libm::exp(a * libm::log(x) - x - libm::lgamma(a));
    if x >= a + 1.0 {
        let term = |n: u32| {
            let m = f64::from(n - 1);
            (-m * (m - a), x + 2.0 * m + 1.0 - a)
        };
        return front * continued_fraction(x + 1.0 - a, term);
    }
    let (mut sum, mut term) = (1.0 / a, 1.0 / a);
    for n in 1..STEPS {
        term *= x / (a + f64::from(n));
        sum += term;
        if term <= f64::EPSILON * sum {
            break;
        }
    }
    1.0 - front * sum
}

/// The positive value at which a falling `tail` is 1 − `p`.
fn critical(p: f64, tail: impl Fn(f64) -> f64) -> f64 {
    libm::exp(find_root(-200.0, 200.0, |ln_x| tail(libm::exp(ln_x)) - (1.0 - p)))
}

/// The χ² that is not exceeded with the probability `p`.
pub fn chi_squared_quantile(p: f64, dof: f64) -> f64 {
    critical(p, |x| gamma_tail(dof / 2.0, x / 2.0))
}

/// The F that is not exceeded with the probability `p`, for the degrees of freedom above and below the line.
pub fn fisher_quantile(p: f64, [above, below]: [f64; 2]) -> f64 {
    critical(p, |f| incomplete_beta(below / 2.0, above / 2.0, above * f / below))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_gamma_function_matches_mpmath() {
        let cases = [
            (0.5, 0.1, 0.654720846018577),
            (2.0, 5.5, 0.026564014350016436),
            (50.0, 40.0, 0.9296649333406051),
            (500.0, 540.0, 0.03936764240641231),
        ];
        for (a, x, tail) in cases {
            assert!((gamma_tail(a, x) / tail - 1.0).abs() < 1e-11, "{a} {x}: {}", gamma_tail(a, x));
        }
    }

    #[test]
    fn critical_values_match_scipy() {
        let cases = [
            (fisher_quantile(0.95, [9.0, 40.0]), 2.12402926),
            (fisher_quantile(0.975, [9.0, 40.0]), 2.45193922),
            (fisher_quantile(0.95, [1.0, 1.0]), 161.4476388),
            (chi_squared_quantile(0.95, 1.0), 3.84145882),
            (chi_squared_quantile(0.95, 4.0), 9.48772904),
            (chi_squared_quantile(0.95, 1000.0), 1074.6794488),
        ];
        for (got, want) in cases {
            assert!((got / want - 1.0).abs() < 1e-8, "{got} for {want}");
        }
    }
}
