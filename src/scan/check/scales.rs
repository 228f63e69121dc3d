//! The units in which two sides may be compared, when they do not say it all.

use std::f64::consts::PI;

use super::value::{Traits, Units};
use crate::quantity::Dimension;
use crate::scan::notation::{MeasureKind, Side};

/// Bytes before a step in which the units of its bare numbers are looked for.
pub const CONTEXT: u32 = 2500;

/// The left side, so read and multiplied by one of the factors, is to give the right side, so read.
pub struct Scale {
    pub left: Units,
    pub right: Units,
    pub factors: Vec<f64>,
    /// The factors are as likely to be slips as changes of unit.
    pub is_doubtful: bool,
}

impl Scale {
    fn new(left: Units, right: Units, factors: Vec<f64>) -> Self {
        Self { left, right, factors, is_doubtful: false }
    }
}

/// The text round a step.
#[derive(Clone, Copy)]
pub struct Surroundings<'a> {
    pub before: &'a str,
    /// The document has centimetres somewhere.
    pub has_centimetres: bool,
    /// A per cent sign stands close by.
    pub has_percent: bool,
    /// Its numbers are cells, whose units are in the headings.
    pub in_table: bool,
}

pub struct Sides<'a> {
    pub left: &'a Traits,
    pub right: &'a Traits,
}

impl Sides<'_> {
    pub fn dimensions_agree(&self) -> bool {
        self.left.dimension.is_some() && self.left.dimension == self.right.dimension
    }

    /// Every operand has its unit, so that there is one way to compare them.
    pub fn is_strict(&self) -> bool {
        let is_whole = |side: &Traits| side.bare == 0 && !side.has_factor && !side.has(MeasureKind::Foreign);
        let shows_units = self.left.has_unit() && !self.right.measures.is_empty() && !self.left.gives_angle;
        shows_units && self.dimensions_agree() && is_whole(self.left) && is_whole(self.right)
    }

    /// Whether a ratio may have been turned into decibels.
    pub fn may_become_level(&self) -> bool {
        let is_level = self.right.measures.iter().any(|m| m.text.starts_with("dB"));
        is_level && self.left.operands < 2 && !self.left.has_unit()
    }

    /// Whether the sides may be unequal as numbers, though the author is right, because of their units.
    pub fn may_differ_in_unit(&self, result: &Side) -> bool {
        let (left, right) = (self.left, self.right);
        let is_whole = left.bare == 0 && !left.measures.is_empty();
        // `0.46 %FS = 0.092 µS/cm`
        let changes_kind = !right.measures.is_empty() && !self.dimensions_agree()
            || !left.has_unit() && !left.has_factor && !right.has(MeasureKind::Ratio);
        // `950° = 2.64 turns`
        let has_unknown_unit = left.has_unit() && right.measures.is_empty() && result.precedes_word;
        // `√(3.2² + (57″)²)`, with 3.2 in minutes
        let is_mixed = left.is_mixed
            && (left.has(MeasureKind::Angle) || right.measures.iter().any(|m| !left.measures.contains(m)));
        let is_foreign = |one: &Traits, other: &Traits| {
            other.has_unit()
                && one.measures.iter().any(|m| m.kind == MeasureKind::Foreign && !other.measures.contains(m))
        };
        let may_be_symbol = |side: &Traits| side.measures.iter().any(|measure| measure.may_be_symbol);
        let has_symbol = may_be_symbol(left) || may_be_symbol(right) && result.figure().is_none();
        // `℃` for `℃⁻¹` is a slip of the pen, and converts nothing.
        let differs_in_power = matches!((&left.measures[..], &right.measures[..]), ([own], [other])
            if own.text.split('^').next() == other.text.split('^').next() && !left.multiplies);
        is_whole && changes_kind && !differs_in_power
            || has_unknown_unit
            || is_mixed
            || is_foreign(left, right)
            || is_foreign(right, left)
            || has_symbol && !(self.dimensions_agree() && right.has_unit())
    }

    /// The ways that take the numbers at their face value, the likeliest first.
    pub fn plain(&self) -> Vec<Scale> {
        let same = |units| Scale::new(units, units, vec![1.0]);
        let has_ratio = self.left.has(MeasureKind::Ratio) || self.right.has(MeasureKind::Ratio);
        let is_angle = self.left.gives_angle && self.right.has(MeasureKind::Angle);
        let converts = self.left.has_unit() && !self.right.measures.is_empty() && self.dimensions_agree() || is_angle;
        let mut scales: Vec<Scale> = converts.then(|| same(Units::Converted)).into_iter().collect();
        if !self.is_strict() {
            scales.push(same(Units::Dropped));
            scales.extend(has_ratio.then(|| same(Units::Digits)));
        }
        scales
    }

    /// The ways in which a unit is changed without a word. `is_known` says that the text has given every unit.
    pub fn silent(&self, around: Surroundings, is_known: bool) -> Vec<Scale> {
        if self.is_strict() {
            return Vec::new();
        }
        let (left, right) = (self.left, self.right);
        let recalled = Scale::new(Units::Recalled, Units::Converted, vec![1.0]);
        let mut scales: Vec<Scale> = left.recalls.then_some(recalled).into_iter().collect();
        if is_known {
            return scales;
        }
        // Bare numbers may be in SI units, but not where that only moves the point by one place, as with mS/cm.
        let is_tenfold = right.measures.first().is_some_and(|measure| [0.1, 10.0].contains(&measure.unit.to_si(1.0)));
        let mut sizes = if is_tenfold && !left.has_unit() { Vec::new() } else { vec![1.0] };
        let measures = || left.measures.iter().chain(&right.measures);
        if right.measures.is_empty() {
            sizes.extend(left.measures.iter().map(|measure| measure.unit.express(1.0)));
            sizes.extend(left.has(MeasureKind::Angle).then_some(180.0 / PI));
        }
        if right.has(MeasureKind::Angle) {
            sizes.extend([PI / 180.0, PI / 10_800.0, PI / 648_000.0]);
        }
        scales.push(Scale::new(Units::Converted, Units::Converted, sizes));
        let mut factors = Vec::new();
        let mentions_prefix = || {
            ["mm", "mg", "mV", "mA", "mL", "nm", "µ", "μ", "\\mu", "kΩ", "kHz"]
                .iter()
                .any(|unit| around.before.contains(unit))
        };
        if left.has_unit() || right.has_unit() || around.in_table || left.multiplies && mentions_prefix() {
            factors.extend([1e3, 1e-3, 1e6, 1e-6, 1e9, 1e-9, 1e12, 1e-12]);
        }
        if (around.has_percent || around.in_table) && !right.has(MeasureKind::Ratio) && !right.has_unit() {
            factors.push(100.0);
        }
        if measures().any(|measure| measure.text.contains("min") || measure.text.ends_with('h')) {
            factors.extend([60.0, 1.0 / 60.0, 3600.0, 1.0 / 3600.0]);
        }
        // Were per cent taken both ways here, a thousand and a hundred would excuse a slip by ten.
        let units = if left.has_hundred && right.has(MeasureKind::Ratio) { Units::Digits } else { Units::Dropped };
        scales.push(Scale::new(units, units, factors));
        let tens = self.by_centimetres(around).into_iter().map(|decades| libm::exp10(decades.into())).collect();
        scales.push(Scale { is_doubtful: true, ..Scale::new(units, units, tens) });
        scales
    }

    /// Centimetres among other lengths move the point by one or two places, as a slip does. So these powers of ten
    /// are allowed only where the text does mix them.
    fn by_centimetres(&self, around: Surroundings) -> Vec<i32> {
        let has_cm = around.has_centimetres && mentions_centimetres(around.before);
        let has_mm = || ["mm", "毫米", "\\milli"].iter().any(|unit| around.before.contains(unit));
        let figure = self.right.measures.first().filter(|measure| measure.kind == MeasureKind::Physical);
        let is_in_cm = figure.is_some_and(|measure| measure.text.starts_with("cm"));
        let power = (1..=3).find(|&power| Dimension::of(&[0, 1]).pow(power.into()) == self.right.dimension);
        if !self.left.multiplies {
            let Some((power, figure)) = power.zip(figure) else { return Vec::new() };
            let own = libm::log10(figure.unit.to_si(1.0)).round() as i32;
            return [(has_cm, -2), (has_mm(), -3)]
                .into_iter()
                .filter(|unit| unit.0)
                .map(|unit| unit.1 * power - own)
                .collect();
        }
        let mixes = match figure {
            Some(_) if is_in_cm => has_mm(),
            // A modulus or a moment of inertia may rest on lengths that were given pages before.
            Some(_) if power.is_none() && self.left.operands > 2 => around.has_centimetres,
            Some(_) => has_cm,
            None => has_cm && has_mm(),
        };
        if mixes { (-12..=12).collect() } else { Vec::new() }
    }
}

/// As a length, not as in µS/cm.
pub fn mentions_centimetres(text: &str) -> bool {
    let is_length = |(at, _): (usize, &str)| {
        let (lead, rest) = (text[..at].trim_end_matches("\\text{"), &text[at + 2..]);
        let is_word =
            lead.ends_with(|c: char| c.is_ascii_alphabetic()) || rest.starts_with(|c: char| c.is_ascii_alphabetic());
        let rest = rest.strip_prefix('}').unwrap_or(rest);
        !is_word && !lead.ends_with("S/") && !["^{-1", "⁻¹", " ⁻¹", "-1"].iter().any(|power| rest.starts_with(power))
    };
    text.match_indices("cm").any(is_length) || text.contains("厘米") || text.contains("\\centi")
}
