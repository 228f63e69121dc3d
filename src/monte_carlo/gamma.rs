//! Draws from the gamma distribution, by the method of Marsaglia and Tsang.
//!
//! For the shape a ≥ 1, let d = a − ⅓. A normal z proposes d·v with v = (1 + z/√(9d))³, which is accepted if
//! ln U < z²/2 + d(1 − v + ln v). At least 95 % are, so a block is proposed at once, and the rest is drawn singly.

use rand_xoshiro::rand_core::Rng;

use super::BLOCK;
use super::elementary::exponential::{exp, ln};
use super::random::Streams;
use super::sampler::{normal, open_unit, standard_normals};

/// Past this shape fewer than one proposal in 10⁸ would be rejected, and the test itself would lose its digits.
const ALWAYS_ACCEPTED: f64 = 1e7;

vectorised! {
    /// With the scale 1, so that the expectation and the variance are both `shape`.
    pub(super) fn draw(shape: f64, streams: &mut Streams, bits: &mut [u64; BLOCK]) -> [f64; BLOCK] {
        // Below 1, a draw for a + 1 is multiplied by U^(1/a).
        let d = if shape < 1.0 { shape + 2.0 / 3.0 } else { shape - 1.0 / 3.0 };
        streams.fill(bits);
        let mut values = standard_normals(bits);
        streams.fill(bits);
        for i in 0..BLOCK {
            values[i] = propose(d, values[i], bits[i]);
        }
        for value in &mut values {
            while value.is_nan() {
                *value = propose(d, normal(streams.single.next_u64()), streams.single.next_u64());
            }
        }
        if shape < 1.0 {
            streams.fill(bits);
            for i in 0..BLOCK {
                values[i] *= exp(ln(open_unit(bits[i])) / shape);
            }
        }
        values
    }
}

/// NaN if it is rejected.
#[inline(always)]
fn propose(d: f64, z: f64, bits: u64) -> f64 {
    let root = 1.0 + z * (1.0 / (9.0 * d).sqrt());
    let v = root * root * root;
    let is_accepted = ln(open_unit(bits)) < 0.5 * z * z + d * ((1.0 - v) + ln(v));
    if is_accepted | (d > ALWAYS_ACCEPTED) { d * v } else { f64::NAN }
}
