//! Dimensions: powers of the seven SI base quantities.

use std::fmt;
use std::ops::{Div, Mul};

/// Exponents are kept in sixtieths, so that square, cube, fourth and fifth roots are exact.
const PARTS: i32 = 60;
/// Exponents stop growing here; no quantity comes near it.
const LARGEST: i32 = 1_000_000 * PARTS;

const BASES: [(&str, &str); 7] = [
    ("mass", "kg"),
    ("length", "m"),
    ("time", "s"),
    ("current", "A"),
    ("temperature", "K"),
    ("amount", "mol"),
    ("luminous intensity", "cd"),
];

const NAMED: [(&str, [i32; 4]); 15] = [
    ("area", [0, 2, 0, 0]),
    ("volume", [0, 3, 0, 0]),
    ("density", [1, -3, 0, 0]),
    ("speed", [0, 1, -1, 0]),
    ("acceleration", [0, 1, -2, 0]),
    ("frequency", [0, 0, -1, 0]),
    ("force", [1, 1, -2, 0]),
    ("pressure", [1, -1, -2, 0]),
    ("energy", [1, 2, -2, 0]),
    ("power", [1, 2, -3, 0]),
    ("charge", [0, 0, 1, 1]),
    ("voltage", [1, 2, -3, -1]),
    ("resistance", [1, 2, -3, -2]),
    ("conductance", [-1, -2, 3, 2]),
    ("conductivity", [-1, -3, 3, 2]),
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Dimension([i32; 7]);

impl Dimension {
    pub const NONE: Self = Self([0; 7]);
    pub const TEMPERATURE: Self = Self::of(&[0, 0, 0, 0, 1]);

    /// From the powers of kg, m, s, A, K, mol and cd, in that order; those left out are zero.
    pub const fn of(powers: &[i32]) -> Self {
        let mut parts = [0; 7];
        let mut base = 0;
        while base < powers.len() {
            parts[base] = powers[base] * PARTS;
            base += 1;
        }
        Self(parts)
    }

    pub fn is_none(self) -> bool {
        self == Self::NONE
    }

    /// `None` where an exponent would be no simple fraction.
    pub fn pow(self, power: f64) -> Option<Self> {
        let mut parts = self.0;
        for part in parts.iter_mut().filter(|part| **part != 0) {
            let raised = f64::from(*part) * power;
            let simple = (raised - raised.round()).abs() < 1e-9 && raised.abs() < f64::from(LARGEST);
            *part = simple.then(|| raised.round() as i32)?;
        }
        Some(Self(parts))
    }

    /// In SI base units, such as `kg·m^-3`.
    pub fn base_units(self) -> String {
        self.product(|base| base.1)
    }

    fn product(self, word: fn((&'static str, &'static str)) -> &'static str) -> String {
        let factors = BASES.into_iter().zip(self.0).filter(|(_, part)| *part != 0).map(|(base, part)| match part {
            PARTS => word(base).to_owned(),
            _ => format!("{}^{}", word(base), f64::from(part) / f64::from(PARTS)),
        });
        factors.collect::<Vec<_>>().join("·")
    }
}

impl Mul for Dimension {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self(std::array::from_fn(|i| (self.0[i] + other.0[i]).clamp(-LARGEST, LARGEST)))
    }
}

impl Div for Dimension {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        self.mul(Self(other.0.map(|part| -part)))
    }
}

impl fmt::Display for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match NAMED.iter().find(|(_, powers)| Self::of(powers) == *self) {
            Some((name, _)) => f.write_str(name),
            None if self.is_none() => f.write_str("plain number"),
            None => f.write_str(&self.product(|base| base.0)),
        }
    }
}
