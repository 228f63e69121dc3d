//! The probability distributions of JCGM 101 6.4, each with the expectation 0 and the standard deviation 1.
//! The exception is t, which may have neither, and has the scale 1.

use std::f64::consts::{PI, SQRT_2};

use crate::expr::{find_root, normal_cdf, student_cdf, student_quantile};

/// Past this shape parameter the cube root of a gamma quantity is taken as normal (Wilson and Hilferty), which is
/// good to 2e-5 in probability.
const NEARLY_NORMAL: f64 = 300.0;
/// A quantile that is found numerically goes no further out than this normal one, with a tail of 1e-9.
const FARTHEST: f64 = 6.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Distribution {
    Normal,
    /// Its degrees of freedom.
    Student(f64),
    Rectangular,
    /// The ratio β of the top's width to the base's (6.4.4).
    Trapezoidal(f64),
    /// Rectangular, with a half-width that is itself rectangular within this fraction of its size (6.4.3).
    Curvilinear(f64),
    /// The part of its width that lies below the peak.
    Triangular(f64),
    Arcsine,
    TwoPoint,
    /// Its shape parameter, which is 1 for the exponential distribution (6.4.10, 6.4.11).
    Gamma(f64),
    /// The standard deviation of its logarithm.
    Lognormal(f64),
}

impl Distribution {
    /// Half of the base of a trapezoid.
    pub fn trapezoid_half_width(beta: f64) -> f64 {
        (6.0 / (1.0 + beta * beta)).sqrt()
    }

    /// The mean half-width of a curvilinear trapezoid (6.4.3.3).
    pub fn curvilinear_half_width(ratio: f64) -> f64 {
        3.0 / (3.0 + ratio * ratio).sqrt()
    }

    /// The base of a triangle.
    pub fn triangle_width(below: f64) -> f64 {
        (18.0 / (1.0 - below * (1.0 - below))).sqrt()
    }

    /// The standard deviation of a lognormal quantity over its expectation.
    pub fn lognormal_ratio(sigma: f64) -> f64 {
        libm::expm1(sigma * sigma).sqrt()
    }

    /// The standard deviation. For t without one, 1.
    pub fn spread(self) -> f64 {
        match self {
            Self::Student(dof) if dof > 2.0 => (dof / (dof - 2.0)).sqrt(),
            _ => 1.0,
        }
    }

    pub fn is_symmetric(self) -> bool {
        !matches!(self, Self::Triangular(_) | Self::Gamma(_) | Self::Lognormal(_))
    }

    /// The probability of a value up to `x`.
    pub fn cdf(self, x: f64) -> f64 {
        match self {
            Self::Normal => normal_cdf(x),
            Self::Student(dof) => student_cdf(x, dof),
            Self::Rectangular => (0.5 + x / 12f64.sqrt()).clamp(0.0, 1.0),
            Self::Trapezoidal(_) | Self::Curvilinear(_) if x > 0.0 => 1.0 - self.cdf(-x),
            Self::Trapezoidal(beta) => trapezoid_tail(-x / Self::trapezoid_half_width(beta), beta),
            Self::Curvilinear(ratio) => curvilinear_tail(-x / Self::curvilinear_half_width(ratio), ratio),
            Self::Triangular(below) => triangle_cdf(x / Self::triangle_width(below) + (1.0 + below) / 3.0, below),
            Self::Arcsine => 0.5 + libm::asin((x / SQRT_2).clamp(-1.0, 1.0)) / PI,
            Self::TwoPoint => 0.5 * f64::from(u8::from(x >= -1.0) + u8::from(x >= 1.0)),
            Self::Gamma(shape) => gamma_cdf(shape + x * shape.sqrt(), shape),
            Self::Lognormal(sigma) => {
                normal_cdf(libm::log1p((x * Self::lognormal_ratio(sigma)).max(-1.0)) / sigma + sigma / 2.0)
            }
        }
    }

    /// The value with as much probability below it as the standard normal distribution has below `z`.
    pub fn quantile(self, z: f64) -> f64 {
        let tail = normal_cdf(-z.abs());
        match self {
            Self::Normal => z,
            Self::Student(dof) => student_quantile(tail, dof).copysign(z),
            Self::Rectangular => ((0.5 - tail) * 12f64.sqrt()).copysign(z),
            Self::Trapezoidal(beta) => {
                let on_top = (0.5 - tail) * (1.0 + beta);
                let x = if on_top <= beta { on_top } else { 1.0 - (2.0 * tail * (1.0 - beta * beta)).sqrt() };
                (x * Self::trapezoid_half_width(beta)).copysign(z)
            }
            Self::Arcsine => (SQRT_2 * libm::cos(PI * tail)).copysign(z),
            Self::TwoPoint => 1f64.copysign(z),
            Self::Lognormal(sigma) => libm::expm1(sigma * (z - sigma / 2.0)) / Self::lognormal_ratio(sigma),
            Self::Gamma(shape) if shape > NEARLY_NORMAL => {
                let spread = 1.0 / (3.0 * shape.sqrt());
                let excess = spread * (z - spread);
                excess * (3.0 + excess * (3.0 + excess)) * shape.sqrt()
            }
            Self::Gamma(_) | Self::Curvilinear(_) | Self::Triangular(_) => {
                let below = normal_cdf(z.clamp(-FARTHEST, FARTHEST));
                find_root(-FARTHEST, 25.0, |x| self.cdf(x) - below)
            }
        }
    }
}

/// The probability beyond `x` ≥ 0, where the base reaches to 1.
fn trapezoid_tail(x: f64, beta: f64) -> f64 {
    match x {
        1.0.. => 0.0,
        _ if x > beta => (1.0 - x) * (1.0 - x) / (2.0 * (1.0 - beta * beta)),
        _ => 0.5 - x / (1.0 + beta),
    }
}

/// The probability beyond `x` ≥ 0: the mean of (1 − x/w)/2 over the half-widths w from 1 − `ratio` to 1 + `ratio`.
fn curvilinear_tail(x: f64, ratio: f64) -> f64 {
    let range = (1.0 - x + ratio).clamp(0.0, 2.0 * ratio);
    let least = (1.0 + ratio - range).max(f64::MIN_POSITIVE);
    ((range - x * libm::log1p(range / least)) / (4.0 * ratio)).clamp(0.0, 0.5)
}

/// For a base from 0 to 1.
fn triangle_cdf(x: f64, peak: f64) -> f64 {
    match x {
        ..=0.0 => 0.0,
        1.0.. => 1.0,
        _ if x <= peak => x * x / peak,
        _ => 1.0 - (1.0 - x) * (1.0 - x) / (1.0 - peak),
    }
}

/// e⁻ˣxᵃ/Γ(a + 1) × (1 + x/(a + 1) + x²/((a + 1)(a + 2)) + …), for the shape a.
fn gamma_cdf(x: f64, shape: f64) -> f64 {
    if x <= 0.0 {
        return 0.0;
    } else if shape > NEARLY_NORMAL {
        let spread = 1.0 / (3.0 * shape.sqrt());
        return normal_cdf((libm::cbrt(x / shape) - 1.0) / spread + spread);
    } else if x > shape + 10.0 * shape.sqrt() + 30.0 {
        return 1.0;
    }
    let (mut sum, mut term, mut divisor) = (1.0, 1.0, shape);
    while term > f64::EPSILON * sum {
        divisor += 1.0;
        term *= x / divisor;
        sum += term;
    }
    (sum * libm::exp(shape * libm::log(x) - x - libm::lgamma(shape + 1.0))).min(1.0)
}

#[cfg(test)]
mod tests {
    use super::Distribution::*;
    use super::*;

    /// Expected values: `scipy.stats`, standardised; for the curvilinear trapezoid, SciPy's `quad` of its density.
    #[test]
    fn distribution_functions_and_quantiles_match_scipy() {
        let cases = [
            (Rectangular, [0.2690598923, 0.8752776750]),
            (Trapezoidal(0.4), [0.2487446484, 0.8907610217]),
            (Arcsine, [0.3086116556, 0.8711947469]),
            (Triangular(0.2), [0.2534370387, 0.8726648121]),
            (Triangular(1.0), [0.2285842556, 0.9468839180]),
            (Gamma(1.0), [0.1812692469, 0.8997411563]),
            (Gamma(12.5), [0.2196228850, 0.8961408329]),
            (Gamma(9701.0), [0.2122061926, 0.9028055966]),
            (Lognormal(0.7), [0.1369135950, 0.9137331927]),
            (Curvilinear(0.5), [0.2359264708, 0.8954241225]),
            (Curvilinear(1.0), [0.1904325547, 0.8978537386]),
        ];
        for (distribution, probabilities) in cases {
            let within = if distribution == Gamma(9701.0) { 1e-6 } else { 1e-9 };
            for (x, p) in [-0.8, 1.3].into_iter().zip(probabilities) {
                assert!((distribution.cdf(x) - p).abs() < within, "{distribution:?} at {x}");
            }
            for z in [-3.0, -0.4, 0.0, 1.0, 4.5] {
                let below = distribution.cdf(distribution.quantile(z));
                assert!((below - normal_cdf(z)).abs() < 1e-9, "{distribution:?} at {z}");
            }
            assert_eq!([distribution.cdf(-1e9), distribution.cdf(1e9)], [0.0, 1.0], "{distribution:?}");
        }
    }
}
