//! Units as people write them: `µS/cm`, `kg·m^-3`, `/K`, `W/(m·K)`, `cm³`.

use std::fmt;
use std::sync::{Arc, LazyLock};

use rustc_hash::FxHashMap;

use super::decimal::shift;
use super::{Dimension, PREFIXES, UNITS};
use crate::base::nearest;

/// A unit is `factor × 10^decade` coherent SI units. The decade is kept apart so that prefixes convert exactly.
#[derive(Clone, Debug)]
pub struct Unit {
    text: Option<Arc<str>>,
    factor: f64,
    decade: i32,
    pub dimension: Dimension,
}

#[derive(Clone, Debug, PartialEq)]
pub enum UnitError {
    /// The symbol that is no unit.
    Unknown(String),
    /// Such as `W/m·K`, which some read as `W/(m·K)` and others as `W·K/m`.
    Ambiguous,
    Malformed,
}

/// Every symbol, with and without prefixes. A whole symbol wins over a prefixed one: `min`, `cd`, `pH`.
static SYMBOLS: LazyLock<FxHashMap<&str, usize>> = LazyLock::new(|| {
    let symbols = UNITS.iter().enumerate().flat_map(|(i, unit)| unit.symbols.iter().map(move |s| (*s, i)));
    symbols.collect()
});

impl Unit {
    /// The unit of a plain number.
    pub const ONE: Self = Self { text: None, factor: 1.0, decade: 0, dimension: Dimension::NONE };

    pub fn parse(text: &str) -> Result<Self, UnitError> {
        if text == "1" {
            return Ok(Self::ONE);
        }
        let text = text.strip_prefix('1').filter(|rest| rest.starts_with('/')).unwrap_or(text);
        let mut rest = text;
        let unit = product(&mut rest, true)?;
        let size = unit.to_si(1.0);
        if !rest.is_empty() || !size.is_normal() {
            return Err(UnitError::Malformed);
        }
        let text = if text.contains('％') { text.replace('％', "%").into() } else { text.into() };
        Ok(Self { text: Some(text), ..unit })
    }

    /// The coherent SI unit of a dimension, by its own name where it has one.
    pub fn coherent(dimension: Dimension) -> Self {
        if dimension.is_none() {
            return Self::ONE;
        }
        let named = UNITS.iter().find(|unit| {
            let special = ["Hz", "Gy", "Bq", "Sv"].contains(&unit.symbols[0]);
            unit.dimension == dimension && unit.factor == 1.0 && unit.decade == 0 && !special
        });
        let text = named.map_or_else(|| dimension.base_units(), |unit| unit.symbols[0].to_owned());
        Self { text: Some(text.into()), dimension, ..Self::ONE }
    }

    /// As written; empty for a plain number.
    pub fn text(&self) -> &str {
        self.text.as_deref().unwrap_or("")
    }

    /// Whether nothing is written: `pH` and `%` are plain numbers too, but keep their label.
    pub fn is_one(&self) -> bool {
        self.text.is_none()
    }

    pub fn is_celsius(&self) -> bool {
        SYMBOLS.get(self.text()).is_some_and(|&unit| UNITS[unit].symbols[0] == "°C")
    }

    pub fn to_si(&self, number: f64) -> f64 {
        shift(number * self.factor, self.decade)
    }

    /// The number that expresses a value, given in coherent SI units, in this unit.
    pub fn express(&self, value: f64) -> f64 {
        shift(value, -self.decade) / self.factor
    }

    /// This unit divided by another, as for a sensitivity coefficient.
    pub fn per(&self, other: &Self) -> Self {
        let bracketed = |text: &str, marks: &[char]| match text.strip_prefix('/') {
            Some(_) => format!("(1{text})"),
            None if text.contains(marks) => format!("({text})"),
            None => text.to_owned(),
        };
        let text = match (self.text(), other.text()) {
            (above, below) if above == below => None,
            (_, "") => self.text.clone(),
            (above, below) => Some(match below.strip_prefix('/').filter(|rest| !rest.contains('/')) {
                Some(inverse) if above.is_empty() => inverse.into(),
                Some(inverse) => format!("{}·{inverse}", bracketed(above, &['/'])).into(),
                None => format!("{}/{}", bracketed(above, &['/']), bracketed(below, &['/', '·', '*'])).into(),
            }),
        };
        let (factor, decade) = (self.factor / other.factor, self.decade - other.decade);
        Self { text, factor, decade, dimension: self.dimension / other.dimension }
    }

    /// The number, a space and the unit; the number alone where there is no unit.
    pub fn after(&self, number: impl fmt::Display) -> String {
        match self.text() {
            "" => number.to_string(),
            text @ ("°" | "′" | "″") => format!("{number}{text}"),
            text => format!("{number} {text}"),
        }
    }

    /// The known symbol nearest to a mistyped one.
    pub fn nearest_symbol(word: &str) -> Option<String> {
        let mut symbols: Vec<String> = UNITS.iter().map(|unit| unit.symbols[0].to_owned()).collect();
        for unit in UNITS.iter().filter(|unit| unit.takes_prefixes) {
            symbols.extend(["k", "m", "µ", "M", "c", "n"].map(|prefix| format!("{prefix}{}", unit.symbols[0])));
        }
        nearest(word, symbols.iter().map(String::as_str)).map(str::to_owned)
    }

    fn times(&self, other: &Self, power: f64) -> Result<Self, UnitError> {
        let dimension = other.dimension.pow(power).filter(|_| power.abs() <= 99.0).ok_or(UnitError::Malformed)?;
        let decades = f64::from(other.decade) * power + f64::from(self.decade);
        let mut factor = self.factor;
        if other.factor != 1.0 || decades.fract() != 0.0 {
            factor *= libm::pow(other.factor, power) * libm::pow(10.0, decades.fract());
        }
        let decade = decades.clamp(-9999.0, 9999.0) as i32;
        Ok(Self { text: None, factor, decade, dimension: self.dimension * dimension })
    }
}

/// Units are the same when they are written the same.
impl PartialEq for Unit {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl Eq for Unit {}

impl std::hash::Hash for Unit {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.text.hash(state);
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.text())
    }
}

/// The digit or sign that a raised character stands for.
pub fn superscript_digit(raised: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺".chars().zip("0123456789-+".chars()).find(|pair| pair.0 == raised).map(|pair| pair.1)
}

const TIMES: [char; 4] = ['·', '*', '⋅', '∙'];

/// Reads factors from the front of `rest`, up to its end or a closing bracket.
fn product(rest: &mut &str, may_bracket: bool) -> Result<Unit, UnitError> {
    let mut unit = Unit::ONE;
    let mut dividing = false;
    if rest.starts_with("1/") {
        *rest = &rest[1..];
    } else if !rest.starts_with('/') {
        let (first, power) = factor(rest, may_bracket)?;
        unit = unit.times(&first, power)?;
    }
    loop {
        if let Some(after) = rest.strip_prefix('/') {
            (*rest, dividing) = (after, true);
        } else if let Some(after) = rest.strip_prefix(TIMES) {
            if dividing {
                return Err(UnitError::Ambiguous);
            }
            *rest = after;
        } else {
            return Ok(unit);
        }
        let (next, power) = factor(rest, may_bracket)?;
        unit = unit.times(&next, if dividing { -power } else { power })?;
    }
}

fn factor(rest: &mut &str, may_bracket: bool) -> Result<(Unit, f64), UnitError> {
    let unit = if let Some(inside) = rest.strip_prefix('(').filter(|_| may_bracket) {
        *rest = inside;
        let unit = product(rest, false)?;
        *rest = rest.strip_prefix(')').ok_or(UnitError::Malformed)?;
        unit
    } else {
        let ends = |c: char| "/^()".contains(c) || TIMES.contains(&c) || superscript_digit(c).is_some();
        let (word, after) = rest.split_at(rest.find(ends).unwrap_or(rest.len()));
        *rest = after;
        symbol(word)?
    };
    let digits: String = if let Some(after) = rest.strip_prefix('^') {
        let end = after.find(|c: char| !c.is_ascii_digit() && !"-−–－.".contains(c)).unwrap_or(after.len());
        *rest = &after[end..];
        after[..end].replace(['−', '–', '－'], "-")
    } else {
        let (raised, after) = rest.split_at(rest.find(|c| superscript_digit(c).is_none()).unwrap_or(rest.len()));
        if raised.is_empty() {
            return Ok((unit, 1.0));
        }
        *rest = after;
        raised.chars().filter_map(superscript_digit).collect()
    };
    Ok((unit, digits.parse().map_err(|_| UnitError::Malformed)?))
}

fn symbol(word: &str) -> Result<Unit, UnitError> {
    let prefixed = || {
        PREFIXES.iter().find_map(|(prefix, decade)| {
            let unit = &UNITS[*SYMBOLS.get(word.strip_prefix(prefix)?)?];
            unit.takes_prefixes.then_some((unit, *decade))
        })
    };
    match SYMBOLS.get(word).map(|&unit| (&UNITS[unit], 0)).or_else(prefixed) {
        Some((unit, decade)) => {
            Ok(Unit { text: None, factor: unit.factor, decade: unit.decade + decade, dimension: unit.dimension })
        }
        None if word.is_empty() => Err(UnitError::Malformed),
        None => Err(UnitError::Unknown(word.to_owned())),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn unit(text: &str) -> Unit {
        Unit::parse(text).unwrap()
    }

    #[test]
    fn sizes_follow_the_si_brochure() {
        let sizes = [
            ("µS/cm", 1e-4),
            ("uS·cm⁻¹", 1e-4),
            ("g/cm^3", 1e3),
            ("kg*m^-3", 1.0),
            ("mL", 1e-6),
            ("min", 60.0),
            ("hPa", 100.0),
            ("mbar", 100.0),
            ("dam", 10.0),
            ("%FS", 0.01),
            ("pH", 1.0),
            ("mm³", 1e-9),
            ("mW/(cm·K)", 0.1),
            ("1/mK", 1e3),
        ];
        for (text, size) in sizes {
            assert_eq!(unit(text).to_si(1.0), size, "{text}");
        }
    }

    #[test]
    fn derived_units_have_their_dimensions() {
        for (left, right) in [("V/A", "Ω"), ("N·m", "J"), ("C/V", "F"), ("Wb/A", "H"), ("℃", "K"), ("Wb/m^2", "T")]
        {
            assert_eq!(unit(left).dimension, unit(right).dimension);
        }
    }

    #[test]
    fn doubtful_units_are_refused() {
        assert_eq!(Unit::parse("W/m·K"), Err(UnitError::Ambiguous));
        assert_eq!(Unit::parse("g/x"), Err(UnitError::Unknown("x".into())));
        for text in ["m^", "m/", "(m", "km^999", "Qm^99"] {
            assert_eq!(Unit::parse(text), Err(UnitError::Malformed), "{text}");
        }
    }

    #[test]
    fn a_quotient_reads_back_as_itself() {
        for (above, below, text) in [("%", "µS/cm", "%/(µS/cm)"), ("nm", "/K", "nm·K"), ("/K", "g", "(1/K)/g")] {
            let quotient = unit(above).per(&unit(below));
            assert_eq!((quotient.text(), quotient.to_si(1.0)), (text, unit(text).to_si(1.0)));
        }
    }
}
