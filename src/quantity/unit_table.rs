//! The units of the SI and those used with it, as data. The page `docs/reference.md` is generated from these tables.

use std::f64::consts::PI;

use super::{Dimension, Nature, Origin, Scale};

pub struct UnitDefinition {
    /// The first is the usual spelling.
    pub symbols: &'static [&'static str],
    pub name: &'static str,
    /// The unit is `factor × 10^decade` coherent SI units.
    pub factor: f64,
    pub decade: i32,
    pub dimension: Dimension,
    /// It has a dimension of its own, in place of `dimension`.
    pub is_own: bool,
    pub nature: Nature,
    pub takes_prefixes: bool,
}

/// A unit that takes prefixes; `powers` are those of kg, m, s, A, K, mol, cd.
pub(super) const fn metric(symbols: &'static [&'static str], name: &'static str, powers: &[i32]) -> UnitDefinition {
    let (dimension, nature) = (Dimension::of(powers), Nature::PLAIN);
    UnitDefinition { symbols, name, factor: 1.0, decade: 0, dimension, is_own: false, nature, takes_prefixes: true }
}

pub(super) const fn bare(symbols: &'static [&'static str], name: &'static str, powers: &[i32]) -> UnitDefinition {
    UnitDefinition { takes_prefixes: false, ..metric(symbols, name, powers) }
}

impl UnitDefinition {
    pub(super) const fn sized(self, factor: f64, decade: i32) -> Self {
        Self { factor, decade, ..self }
    }

    pub(super) const fn of(self, nature: Nature) -> Self {
        Self { nature, ..self }
    }
}

pub(super) const PRESSURE: &[i32] = &[1, -1, -2];
const ANGLE: Nature = Nature { angles: 1, ..Nature::PLAIN };
const RATIO: Nature = Nature { is_ratio: true, ..Nature::PLAIN };

pub static UNITS: &[UnitDefinition] = &[
    metric(&["m"], "metre", &[0, 1]),
    metric(&["g"], "gram", &[1]).sized(1.0, -3),
    metric(&["s"], "second", &[0, 0, 1]),
    metric(&["A"], "ampere", &[0, 0, 0, 1]),
    metric(&["K", "\u{212a}"], "kelvin", &[0, 0, 0, 0, 1]).of(Nature { scale: Scale::Kelvins, ..Nature::PLAIN }),
    metric(&["mol"], "mole", &[0, 0, 0, 0, 0, 1]),
    metric(&["cd"], "candela", &[0, 0, 0, 0, 0, 0, 1]),
    metric(&["Hz"], "hertz", &[0, 0, -1]).of(Nature { cycles: 1, ..Nature::PLAIN }),
    metric(&["N"], "newton", &[1, 1, -2]),
    metric(&["Pa"], "pascal", PRESSURE),
    metric(&["J"], "joule", &[1, 2, -2]),
    metric(&["W"], "watt", &[1, 2, -3]),
    metric(&["C"], "coulomb", &[0, 0, 1, 1]),
    metric(&["V"], "volt", &[1, 2, -3, -1]),
    metric(&["F"], "farad", &[-1, -2, 4, 2]),
    metric(&["Ω", "\u{2126}", "ohm", "Ohm"], "ohm", &[1, 2, -3, -2]),
    metric(&["S"], "siemens", &[-1, -2, 3, 2]),
    metric(&["Wb"], "weber", &[1, 2, -2, -1]),
    metric(&["T"], "tesla", &[1, 0, -2, -1]),
    metric(&["H"], "henry", &[1, 2, -2, -2]),
    metric(&["lm"], "lumen", &[0, 0, 0, 0, 0, 0, 1]),
    metric(&["lx"], "lux", &[0, -2, 0, 0, 0, 0, 1]),
    metric(&["Bq"], "becquerel", &[0, 0, -1]),
    metric(&["Gy"], "gray", &[0, 2, -2]),
    metric(&["Sv"], "sievert", &[0, 2, -2]),
    metric(&["kat"], "katal", &[0, 0, -1, 0, 0, 1]),
    metric(&["rad"], "radian", &[]).of(ANGLE),
    metric(&["sr"], "steradian", &[]),
    metric(&["°C", "℃", "degC", "ºC", "˚C"], "degree Celsius, the size of a kelvin", &[0, 0, 0, 0, 1])
        .of(Nature { scale: Scale::From(Origin::Celsius), ..Nature::PLAIN }),
    metric(&["L", "l"], "litre", &[0, 3]).sized(1.0, -3),
    metric(&["bar"], "bar", PRESSURE).sized(1.0, 5),
    metric(&["eV"], "electronvolt", &[1, 2, -2]).sized(1.602_176_634, -19),
    metric(&["Wh"], "watt hour", &[1, 2, -2]).sized(3600.0, 0),
    metric(&["VA"], "volt-ampere", &[1, 2, -3]),
    bare(&["mmHg"], "millimetre of mercury", PRESSURE).sized(133.322_387_415, 0),
    bare(&["min"], "minute", &[0, 0, 1]).sized(60.0, 0),
    bare(&["h"], "hour", &[0, 0, 1]).sized(3600.0, 0),
    bare(&["d"], "day", &[0, 0, 1]).sized(86_400.0, 0),
    bare(&["°", "deg"], "degree of angle", &[]).sized(PI / 180.0, 0).of(ANGLE),
    bare(&["′", "arcmin"], "minute of angle", &[]).sized(PI / 10_800.0, 0).of(ANGLE),
    bare(&["″", "arcsec"], "second of angle", &[]).sized(PI / 648_000.0, 0).of(ANGLE),
    bare(&["%", "％"], "per cent", &[]).sized(1.0, -2).of(RATIO),
    bare(&["%FS", "％FS"], "per cent of full scale", &[]).sized(1.0, -2).of(RATIO),
    bare(&["%RH", "％RH"], "per cent relative humidity", &[]).sized(1.0, -2).of(RATIO),
    bare(&["‰"], "per mille", &[]).sized(1.0, -3).of(RATIO),
    bare(&["ppm"], "parts per million", &[]).sized(1.0, -6).of(RATIO),
    bare(&["ppb"], "parts per 10⁹", &[]).sized(1.0, -9).of(RATIO),
    bare(&["pH"], "pH, a label on a plain number", &[]),
    bare(&["dB"], "decibel", &[]).of(Nature { decibels: 1, ..Nature::PLAIN }),
];

/// Each prefix with its power of ten.
pub static PREFIXES: &[(&str, i32)] = &[
    ("Q", 30),
    ("R", 27),
    ("Y", 24),
    ("Z", 21),
    ("E", 18),
    ("P", 15),
    ("T", 12),
    ("G", 9),
    ("M", 6),
    ("k", 3),
    ("h", 2),
    ("da", 1),
    ("d", -1),
    ("c", -2),
    ("m", -3),
    ("µ", -6),
    ("μ", -6),
    ("u", -6),
    ("n", -9),
    ("p", -12),
    ("f", -15),
    ("a", -18),
    ("z", -21),
    ("y", -24),
    ("r", -27),
    ("q", -30),
];
