//! The kernels against `libm`. `GUMCHECK_BLOCKS` sets the number of blocks of each kind of argument.

use std::f64::consts::{FRAC_PI_2, PI};

use fastrand::Rng;

use super::*;

/// The most by which a result may differ from that of `libm`, in units of the last place.
const ALLOWED: u64 = 5;

const SPECIAL: [f64; 20] = [
    0.0,
    5e-324,
    f64::MIN_POSITIVE,
    1e-160,
    0.5,
    1.0 - f64::EPSILON / 2.0,
    1.0,
    1.0 + f64::EPSILON,
    FRAC_PI_2,
    2.0,
    3.0,
    PI,
    708.0,
    709.7,
    745.0,
    1e6,
    1e22,
    f64::MAX,
    f64::INFINITY,
    f64::NAN,
];

/// Any bits at all; ordinary sizes; and the places where digits are easily lost.
const ARGUMENTS: [fn(&mut Rng) -> f64; 7] = [
    |rng| f64::from_bits(rng.u64(..)),
    |rng| 2.0 * rng.f64() - 1.0,
    |rng| 20.0 * rng.f64() - 10.0,
    |rng| 1500.0 * rng.f64() - 750.0,
    |rng| libm::exp(60.0 * rng.f64() - 40.0),
    |rng| 1.0 + (rng.f64() - 0.5) * libm::exp(-36.0 * rng.f64()),
    |rng| f64::from(rng.i32(-700_000..700_000) >> rng.u8(..20)) * FRAC_PI_2,
];

fn signed_special() -> impl Iterator<Item = f64> + Clone {
    SPECIAL.into_iter().flat_map(|x| [x, -x])
}

fn blocks(kind: fn(&mut Rng) -> f64, seed: u64) -> impl Iterator<Item = [f64; BLOCK]> {
    let count = std::env::var("GUMCHECK_BLOCKS").map_or(4, |count| count.parse().unwrap());
    let mut rng = Rng::with_seed(seed);
    (0..count).map(move |_| std::array::from_fn(|_| kind(&mut rng)))
}

fn special_block() -> [f64; BLOCK] {
    let mut values = signed_special().cycle();
    std::array::from_fn(|_| values.next().unwrap())
}

/// Zeros of different sign count as far apart.
fn is_close(got: f64, want: f64) -> bool {
    match want.is_finite() && got.is_finite() {
        true => got.to_bits().abs_diff(want.to_bits()) <= ALLOWED,
        false => got == want || got.is_nan() && want.is_nan(),
    }
}

#[test]
fn functions_of_one_argument_agree_with_libm() {
    for (name, function) in Function::ALL {
        for x in ARGUMENTS.into_iter().flat_map(|kind| blocks(kind, 1)).chain([special_block()]) {
            let mut out = [0.0; BLOCK];
            call(function, &x, &mut out);
            for (x, got) in x.into_iter().zip(out) {
                assert!(is_close(got, function.apply(x)), "{name}({x:e}) = {got:e}, not {:e}", function.apply(x));
            }
        }
    }
}

#[test]
fn functions_of_two_arguments_agree_with_libm() {
    let kinds = ARGUMENTS.into_iter().flat_map(|first| ARGUMENTS.map(|second| (first, second)));
    let random = kinds.flat_map(|(first, second)| blocks(first, 2).zip(blocks(second, 3)));
    for (a, b) in random.chain(signed_special().map(|a| ([a; BLOCK], special_block()))) {
        let (mut powers, mut angles) = ([0.0; BLOCK], [0.0; BLOCK]);
        pow(&a, &b, &mut powers);
        atan2(&a, &b, &mut angles);
        for i in 0..BLOCK {
            for (op, got) in [(Op::Pow, powers[i]), (Op::Atan2, angles[i])] {
                let want = op.apply(&[a[i], b[i]], &[]);
                // Past this exponent `libm` itself is off by a hundred units; the next test has such a case.
                if op == Op::Pow && b[i].abs() > 2e9 && (got / want - 1.0).abs() < 1e-13 {
                    continue;
                }
                assert!(is_close(got, want), "{op:?}({:e}, {:e}) = {got:e}, not {want:e}", a[i], b[i]);
            }
        }
    }
}

/// Expected value: mpmath.
#[test]
fn a_huge_exponent_keeps_its_digits() {
    let mut powers = [0.0; BLOCK];
    pow(&[0.9999997771495538; BLOCK], &[-2814047719.155751; BLOCK], &mut powers);
    assert!(is_close(powers[0], 2.245020034267234e272));
}

/// A kernel that left everything to `libm` would pass the tests above.
#[test]
fn the_kernels_take_ordinary_arguments_themselves() {
    use exponential::*;
    use trigonometric::*;
    let kernels: [fn(f64) -> f64; 12] = [exp, ln, log10, sinh, cosh, tanh, sin, cos, tan, asin, acos, atan];
    for x in [1e-300, 1e-9, 0.3, 1.0] {
        assert!(kernels.iter().all(|kernel| kernel(x).is_finite()), "{x}");
        assert!(ln_of_power(x, 0.8).0.is_finite());
    }
}
