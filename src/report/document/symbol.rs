//! Names, numbers and units, set as ISO 80000 asks.

use super::Math;
use crate::quantity::{Decimal, Unit, superscript_digit};

/// The Greek letters by the names that both specifications and LaTeX give them.
#[rustfmt::skip]
pub(super) const GREEK: [(&str, char); 34] = [
    ("alpha", 'α'), ("beta", 'β'), ("gamma", 'γ'), ("delta", 'δ'), ("epsilon", 'ε'), ("zeta", 'ζ'), ("eta", 'η'),
    ("theta", 'θ'), ("iota", 'ι'), ("kappa", 'κ'), ("lambda", 'λ'), ("mu", 'μ'), ("nu", 'ν'), ("xi", 'ξ'), ("pi", 'π'),
    ("rho", 'ρ'), ("sigma", 'σ'), ("tau", 'τ'), ("upsilon", 'υ'), ("phi", 'φ'), ("chi", 'χ'), ("psi", 'ψ'),
    ("omega", 'ω'), ("Gamma", 'Γ'), ("Delta", 'Δ'), ("Theta", 'Θ'), ("Lambda", 'Λ'), ("Xi", 'Ξ'), ("Pi", 'Π'),
    ("Sigma", 'Σ'), ("Upsilon", 'Υ'), ("Phi", 'Φ'), ("Psi", 'Ψ'), ("Omega", 'Ω'),
];

fn greek(word: &str) -> String {
    GREEK.iter().find(|(name, _)| *name == word).map_or_else(|| word.to_owned(), |(_, letter)| letter.to_string())
}

impl Math {
    /// A quantity's name as its symbol. What follows `_` is an upright subscript, as are digits at the end, and the
    /// name of a Greek letter is that letter: `rho_w`, `κ_F`, `m1`, `ΔV`.
    pub fn symbol(name: &str) -> Self {
        let name = name.replace(['{', '}', '\\', '$'], "");
        let mut parts: Vec<&str> = name.split('_').filter(|part| !part.is_empty()).collect();
        let Some(first) = parts.first().copied() else { return Self::upright(name) };
        let letters = first.trim_end_matches(|c: char| c.is_ascii_digit());
        if !letters.is_empty() && letters.len() < first.len() {
            parts.splice(..1, [letters, &first[letters.len()..]]);
        }
        let base = greek(parts[0]);
        let (change, base) = match base.strip_prefix('Δ').filter(|rest| !rest.is_empty()) {
            Some(rest) => (Self::upright("Δ"), greek(rest)),
            None => (Self::EMPTY, base),
        };
        let is_upright = base == "pH" || base == "Δ" || base.contains(|c: char| c >= '\u{2e80}');
        let base = if is_upright { Self::Upright(base) } else { Self::Variable(base) };
        let script = |part: &str| match part {
            "i" | "j" => Self::variable(part),
            _ if part.bytes().all(|byte| byte.is_ascii_digit()) => Self::Number(part.to_owned()),
            _ => Self::Upright(greek(part)),
        };
        change + parts[1..].iter().fold(base, |symbol, part| symbol.sub(script(part)))
    }

    /// With every digit it has; very small and very large numbers take a power of ten.
    pub fn number(number: Decimal) -> Self {
        let signed = |text: &str| match text.strip_prefix('-') {
            Some(digits) => Self::Minus + Self::Number(digits.to_owned()),
            None => Self::Number(text.to_owned()),
        };
        let text = number.compact();
        match text.split_once('e') {
            Some((mantissa, power)) => signed(mantissa).then('×', Self::integer(10).pow(signed(power))),
            None => signed(&text),
        }
    }

    /// Upright, with raised powers; empty for a plain number.
    pub fn unit(unit: &Unit) -> Self {
        let text =
            unit.text().replace(['*', '⋅', '∙'], "·").replace("degC", "°C").replace('℃', "°C").replace("ohm", "Ω");
        let mut rest = text.as_str();
        let mut math = Self::EMPTY;
        while !rest.is_empty() {
            let is_raised = |c: char| c == '^' || superscript_digit(c).is_some();
            let (base, after) = rest.split_at(rest.find(is_raised).unwrap_or(rest.len()));
            let is_power = |c: char| is_raised(c) || c.is_ascii_digit() || "-−.".contains(c);
            let (power, after) = after.split_at(after.find(|c| !is_power(c)).unwrap_or(after.len()));
            let power: String =
                power.chars().filter(|c| *c != '^').map(|c| superscript_digit(c).unwrap_or(c)).collect();
            let base = Self::Upright(micro(base));
            math = math + if let Some(power) = Decimal::parse(&power) { base.pow(Self::number(power)) } else { base };
            rest = after;
        }
        math
    }

    /// A number and its unit.
    pub fn quantity(number: Decimal, unit: &Unit) -> Self {
        Self::number(number).with_unit(unit)
    }

    /// Followed by a unit, with the space that the unit takes.
    pub fn with_unit(self, unit: &Unit) -> Self {
        match unit.text() {
            "" | "°" | "′" | "″" => self + Self::unit(unit),
            _ => self + Self::Space + Self::unit(unit),
        }
    }

    /// The head of a column of numbers, or the name of an axis: `U/mg`, `κ/(µS/cm)`.
    pub fn over_unit(self, unit: &Unit) -> Self {
        match unit.text() {
            "" => self,
            text if text.starts_with('/') => self + Self::upright("/(1") + Self::unit(unit) + Self::upright(")"),
            text if text.contains(['/', '·', '*', '⋅', '∙']) => {
                self + Self::upright("/") + Self::unit(unit).bracketed()
            }
            _ => self + Self::upright("/") + Self::unit(unit),
        }
    }
}

/// `uS` is typed for `µS`. A `u` that stands alone is no prefix.
fn micro(symbols: &str) -> String {
    let spelt = |symbol: &str| match symbol.strip_prefix('u') {
        Some(rest) if rest.starts_with(char::is_alphabetic) => format!("µ{rest}"),
        _ => symbol.to_owned(),
    };
    symbols.split_inclusive(['/', '·', '(']).map(spelt).collect()
}
