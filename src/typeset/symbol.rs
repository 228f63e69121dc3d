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

fn subscript(part: &str) -> Math {
    match part {
        "i" | "j" => Math::variable(part),
        _ if part.bytes().all(|byte| byte.is_ascii_digit()) => Math::Number(part.to_owned()),
        _ => Math::Upright(greek(part)),
    }
}

/// What stands under the bar of `\bar{h}_1` or `h̄_1`, and what follows.
fn barred(name: &str) -> Option<(&str, &str)> {
    let command = || name.strip_prefix("\\bar{").or(name.strip_prefix("\\overline{"))?.rsplit_once("}_");
    let whole =
        || name.strip_prefix("\\bar{").or(name.strip_prefix("\\overline{"))?.strip_suffix('}').map(|base| (base, ""));
    command().or_else(whole).or_else(|| name.split_once(['\u{304}', '\u{305}'])).filter(|_| name.len() < 200)
}

impl Math {
    /// A quantity's name as its symbol. What follows `_` is an upright subscript, as are digits at the end, and the
    /// name of a Greek letter is that letter: `rho_w`, `κ_F`, `m1`, `ΔV`. `\bar{h}` has a bar.
    pub fn symbol(name: &str) -> Self {
        if let Some((base, rest)) = barred(name) {
            let subscripts = rest.split('_').map(|part| part.trim_matches(['{', '}'])).filter(|part| !part.is_empty());
            return subscripts.fold(Self::Bar(Self::symbol(base).into()), |symbol, part| symbol.sub(subscript(part)));
        }
        let name =
            ["\\mathrm", "\\text", "\\var"].iter().fold(name.to_owned(), |name, command| name.replace(command, ""));
        let name = name.replace("Delta ", "Δ").replace("delta ", "δ").replace(['{', '}', '\\', '$'], "");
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
        change + parts[1..].iter().fold(base, |symbol, part| symbol.sub(subscript(part)))
    }

    /// With every digit it has; very small and very large numbers take a power of ten.
    pub fn number(number: Decimal) -> Self {
        if number.compact().contains('e') { Self::scientific(number) } else { Self::positional(number) }
    }

    /// As [`Self::number`], but never with zeros that are not significant: 930 to two digits is 9.3 × 10².
    pub fn rounded(number: Decimal) -> Self {
        if number.exponent > 0 && number.digits != 0 { Self::scientific(number) } else { Self::number(number) }
    }

    /// Without a power of ten, however long that is.
    pub fn positional(number: Decimal) -> Self {
        let digits = Self::Number(Decimal { digits: number.digits.abs(), ..number }.to_string());
        if number.digits < 0 { Self::Minus + digits } else { digits }
    }

    /// A number in the notation that it is written in: `0.000230` stays so, and `2.30e-4` has its power of ten.
    pub fn spelt(text: &str) -> Option<Self> {
        let plain = |text: &str| {
            Decimal::parse(text).filter(|_| text.chars().all(|c| c.is_ascii_digit() || ".-−+".contains(c)))
        };
        match text.split_once('e') {
            Some((mantissa, power)) => Some(Self::positional(plain(mantissa)?).times_ten_to(power.parse().ok()?)),
            None => plain(text).map(Self::positional),
        }
    }

    fn scientific(number: Decimal) -> Self {
        let (mantissa, power) = number.scientific();
        Self::positional(mantissa).times_ten_to(power)
    }

    pub fn times_ten_to(self, power: i32) -> Self {
        self.then('×', Self::integer(10).pow(Self::positional(Decimal { digits: power.into(), exponent: 0 })))
    }

    /// Upright, with raised powers; empty for a plain number.
    pub fn unit(unit: &Unit) -> Self {
        Self::unit_to(unit, 1)
    }

    /// A power of a unit, symbol by symbol: `mL²/g²`.
    pub fn unit_to(unit: &Unit, power: i128) -> Self {
        let text =
            unit.text().replace(['*', '⋅', '∙'], "·").replace("degC", "°C").replace('℃', "°C").replace("ohm", "Ω");
        // `/K` is K⁻¹.
        let text = match text.strip_prefix('/') {
            Some(symbol) if symbol.chars().all(|c| c.is_alphabetic() || "°%".contains(c)) => format!("{symbol}^-1"),
            Some(_) => format!("1{text}"),
            None => text,
        };
        let mut items: Vec<Self> = Vec::new();
        let chars: Vec<char> = text.chars().collect();
        let is_mark = |c: &char| "/·()".contains(*c);
        for piece in chars.chunk_by(|a, b| !is_mark(a) && !is_mark(b)).map(String::from_iter) {
            let (symbol, raised) =
                piece.split_at(piece.find(|c| c == '^' || superscript_digit(c).is_some()).unwrap_or(piece.len()));
            let raised: String =
                raised.chars().filter(|c| *c != '^').map(|c| superscript_digit(c).unwrap_or(c)).collect();
            let own = Decimal::parse(&raised).unwrap_or(Decimal { digits: 1, exponent: 0 });
            // A power after a bracket is the bracket's, whose symbols have been raised already.
            let is_symbol = !symbol.is_empty() && symbol != "1" && !symbol.chars().all(|c| is_mark(&c));
            let exponent = Decimal { digits: own.digits * if is_symbol { power } else { 1 }, ..own };
            let base =
                if symbol.is_empty() { items.pop().unwrap_or(Self::EMPTY) } else { Self::Upright(micro(symbol)) };
            match (items.last_mut(), base) {
                (_, base) if exponent.value() != 1.0 => items.push(base.pow(Self::number(exponent))),
                (Some(Self::Upright(before)), Self::Upright(text)) => before.push_str(&text),
                (_, base) => items.push(base),
            }
        }
        Self::EMPTY + Self::Row(items)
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
            text if text.contains(['/', '·', '*', '⋅', '∙']) => {
                self + Self::upright("/") + Self::unit(unit).bracketed()
            }
            _ => self + Self::upright("/") + Self::unit(unit),
        }
    }
}

/// `uS` is typed for `µS`. A `u` that stands alone is no prefix.
fn micro(symbol: &str) -> String {
    symbol
        .strip_prefix('u')
        .filter(|rest| !rest.is_empty())
        .map_or_else(|| symbol.to_owned(), |rest| format!("µ{rest}"))
}
