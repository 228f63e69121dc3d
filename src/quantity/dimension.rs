//! Dimensions: powers of the seven SI base quantities, and of any that a unit has of its own.

use std::fmt;
use std::ops::{Div, Mul};

use super::own::Own;
use crate::base::{Lang, Message};

/// Exponents are kept in sixtieths, so that square, cube, fourth and fifth roots are exact.
const PARTS: i32 = 60;
/// Exponents stop growing here; no quantity comes near it.
const LARGEST: i32 = 1_000_000 * PARTS;

const BASE_UNITS: [&str; 7] = ["kg", "m", "s", "A", "K", "mol", "cd"];
const KELVIN: usize = 4;

const NAMED: [(&str, &[i32]); 23] = [
    ("dimension-none", &[]),
    ("dimension-mass", &[1]),
    ("dimension-length", &[0, 1]),
    ("dimension-time", &[0, 0, 1]),
    ("dimension-current", &[0, 0, 0, 1]),
    ("dimension-temperature", &[0, 0, 0, 0, 1]),
    ("dimension-amount", &[0, 0, 0, 0, 0, 1]),
    ("dimension-luminous-intensity", &[0, 0, 0, 0, 0, 0, 1]),
    ("dimension-area", &[0, 2]),
    ("dimension-volume", &[0, 3]),
    ("dimension-density", &[1, -3]),
    ("dimension-speed", &[0, 1, -1]),
    ("dimension-acceleration", &[0, 1, -2]),
    ("dimension-frequency", &[0, 0, -1]),
    ("dimension-force", &[1, 1, -2]),
    ("dimension-pressure", &[1, -1, -2]),
    ("dimension-energy", &[1, 2, -2]),
    ("dimension-power", &[1, 2, -3]),
    ("dimension-charge", &[0, 0, 1, 1]),
    ("dimension-voltage", &[1, 2, -3, -1]),
    ("dimension-resistance", &[1, 2, -3, -2]),
    ("dimension-conductance", &[-1, -2, 3, 2]),
    ("dimension-conductivity", &[-1, -3, 3, 2]),
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Dimension {
    parts: [i32; 7],
    own: Own,
}

impl Dimension {
    pub const NONE: Self = Self::of(&[]);
    pub const TEMPERATURE: Self = Self::of(&[0, 0, 0, 0, 1]);

    /// From the powers of kg, m, s, A, K, mol and cd, in that order; those left out are zero.
    pub const fn of(powers: &[i32]) -> Self {
        let mut parts = [0; 7];
        let mut base = 0;
        while base < powers.len() {
            parts[base] = powers[base] * PARTS;
            base += 1;
        }
        Self { parts, own: Own::NONE }
    }

    /// The dimension that only the unit with this symbol has.
    pub fn own(symbol: &str) -> Self {
        Self { own: Own::of([(symbol.into(), PARTS)]), ..Self::NONE }
    }

    pub fn is_none(self) -> bool {
        self == Self::NONE
    }

    /// Whether it is more than a product of the SI's base quantities.
    pub fn has_own(self) -> bool {
        self.own != Own::NONE
    }

    /// One number for it, which a product adds up and a quotient subtracts. Unlike ones of small powers differ.
    pub fn signature(self) -> i64 {
        let mut signature = i64::from(self.own.number());
        for part in self.parts {
            signature = signature.wrapping_mul(0x9e37_79b9).wrapping_add(i64::from(part));
        }
        signature
    }

    /// The power of the kelvin in it.
    pub fn kelvins(self) -> f64 {
        f64::from(self.parts[KELVIN]) / f64::from(PARTS)
    }

    /// `None` where an exponent would be no simple fraction.
    pub fn pow(self, power: f64) -> Option<Self> {
        let raise = |part: i32| {
            let raised = f64::from(part) * power;
            let simple = (raised - raised.round()).abs() < 1e-9 && raised.abs() < f64::from(LARGEST);
            simple.then(|| raised.round() as i32)
        };
        let mut raised = self;
        for part in raised.parts.iter_mut().filter(|part| **part != 0) {
            *part = raise(*part)?;
        }
        if self.has_own() {
            let factors = self.own.factors().into_iter().map(|(name, part)| Some((name, raise(part)?)));
            raised.own = Own::of(factors.collect::<Option<Vec<_>>>()?);
        }
        Some(raised)
    }

    /// In base units, such as `kg·m^-3`.
    pub fn base_units(self) -> String {
        let own = self.own.factors();
        let factors = own.iter().map(|(name, part)| (&**name, *part)).chain(BASE_UNITS.into_iter().zip(self.parts));
        let factors = factors.filter(|(_, part)| *part != 0).map(|(symbol, part)| match part {
            PARTS => symbol.to_owned(),
            _ => format!("{symbol}^{}", f64::from(part) / f64::from(PARTS)),
        });
        factors.collect::<Vec<_>>().join("·")
    }

    /// In a word, where there is one, and otherwise in base units.
    pub fn name(self) -> Message {
        let named = NAMED.iter().find(|(_, powers)| Self::of(powers) == self);
        named.map_or_else(|| self.base_units().into(), |(id, _)| Message::new(id))
    }

    /// This times the other to the power `sign`, which is 1 or −1.
    fn join(self, other: Self, sign: i32) -> Self {
        let parts = std::array::from_fn(|i| (self.parts[i] + sign * other.parts[i]).clamp(-LARGEST, LARGEST));
        if !other.has_own() {
            return Self { parts, ..self };
        }
        let own = self.own.factors().into_iter().map(|(name, part)| (name, part.clamp(-LARGEST, LARGEST)));
        let others = other.own.factors().into_iter().map(|(name, part)| (name, sign * part.clamp(-LARGEST, LARGEST)));
        Self { parts, own: Own::of(own.chain(others)) }
    }
}

impl Mul for Dimension {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        self.join(other, 1)
    }
}

impl Div for Dimension {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        self.join(other, -1)
    }
}

/// Its name in English.
impl fmt::Display for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name().render(Lang::En))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dimensions_of_their_own_multiply_like_any_other() {
        let (a, b) = (Dimension::own("NTU"), Dimension::own("CFU"));
        assert_ne!(a, b);
        assert_eq!(a * b / a, b);
        assert_eq!((a * a).pow(0.5), Some(a));
        assert_eq!((a / b / Dimension::TEMPERATURE).base_units(), "CFU^-1·NTU·K^-1");
    }
}
