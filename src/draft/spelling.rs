//! A document's symbols, numbers and workings in the language of specifications.

use rustc_hash::FxHashSet;

use crate::quantity::{Decimal, Mode, Unit};
use crate::scan::outline::{Join, Measure, MeasureKind, Number, Operation, Term};

/// The names that are taken.
#[derive(Clone, Default)]
pub struct Names(FxHashSet<String>);

impl Names {
    pub fn unique(&mut self, wanted: &str) -> String {
        let numbered =
            (2..).map(|number| format!("{wanted}_{}", number.max(if number > 99 { self.0.len() + number } else { 0 })));
        let name =
            std::iter::once(wanted.to_owned()).chain(numbered).find(|name| !self.0.contains(name)).unwrap_or_default();
        self.0.insert(name.clone());
        name
    }
}

/// Its letters and digits, with plain letters for those that are typed as subscripts.
fn letters(symbol: &str) -> impl Iterator<Item = char> {
    let plain = |c: char| {
        "ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ".chars().zip("aehijklmnoprstuvx".chars()).find(|pair| pair.0 == c).map_or(c, |pair| pair.1)
    };
    symbol.chars().filter(|c| c.is_alphanumeric()).map(plain)
}

/// `κ_B` for `κB`, `ΔA_T` for `ΔAT`: whatever follows the first letter is an index, unless it makes a word.
pub fn name(symbol: &str) -> String {
    let own: String = letters(symbol).collect();
    let letters = own.strip_prefix(['Δ', 'δ']).filter(|rest| !rest.is_empty()).unwrap_or(&own);
    let first = if letters.starts_with("pH") { 2 } else { letters.chars().next().map_or(0, char::len_utf8) };
    let (stem, index) = own.split_at(own.len() - letters.len() + first);
    let is_chinese = |c: char| c > '\u{3000}';
    let shortest = if stem.ends_with(char::is_uppercase) { 4 } else { 2 };
    let is_word = index.len() >= shortest && index.bytes().all(|byte| byte.is_ascii_lowercase()) && letters.is_ascii()
        || letters.starts_with(is_chinese);
    match () {
        () if !own.starts_with(char::is_alphabetic) || own == "value" || own == "pi" => format!("x_{own}"),
        () if index.is_empty() || is_word => own.clone(),
        () => format!("{stem}_{index}"),
    }
}

/// A symbol without what authors are careless of: bars, brackets and the case of its index.
pub fn loosely(symbol: &str) -> String {
    let mut letters = letters(symbol);
    letters.next().into_iter().chain(letters.flat_map(char::to_lowercase)).collect()
}

pub fn unit_of(measure: Option<&Measure>) -> Unit {
    measure.filter(|measure| measure.kind != MeasureKind::Foreign).map_or(Unit::ONE, |measure| measure.unit.clone())
}

pub fn unit(number: &Number) -> Unit {
    unit_of(number.measure.as_deref())
}

/// What a number in one unit is multiplied by to be in another, if they are of one dimension.
pub fn conversion(from: &Unit, to: &Unit) -> Option<f64> {
    (from.dimension == to.dimension).then(|| to.express(from.to_si(1.0)))
}

/// Whether a unit only says what part of something a number is, as per cent does and mg/kg does not.
pub fn is_part(unit: &Unit) -> bool {
    unit.is_one() || ["%", "‰", "ppm", "ppb"].contains(&unit.text())
}

/// Whether a number is a figure again, perhaps rounded or in another unit.
pub fn is_restated(figure: &Number, number: &Number) -> bool {
    let converted =
        conversion(&unit(figure), &unit(number)).filter(|_| number.measure.is_some() || is_part(&unit(figure)));
    let as_it_is = (figure.measure.is_none() || number.measure.is_none()).then_some(1.0);
    converted.into_iter().chain(as_it_is).any(|factor| {
        let (own, other) = (figure.value.value() * factor, number.value.value());
        let step = number.value.step().max(figure.value.step() * factor);
        (own - other).abs() < 0.999 * step && (own - other).abs() <= 0.7 * own.abs().min(other.abs())
    })
}

/// With the digits that are printed.
pub fn digits(number: &Number) -> String {
    match number.decades {
        0 if number.value.exponent <= 0 => number.value.to_string(),
        0 => format!("{}e{}", number.value.digits, number.value.exponent),
        decades => format!("{}e{decades}", Decimal { exponent: number.value.exponent - decades, ..number.value }),
    }
}

pub fn figure(number: &Number) -> String {
    unit(number).after(digits(number))
}

/// A number that has been calculated from printed ones.
pub fn calculated(value: f64) -> String {
    let rounded = Decimal::to_digits(value, 6, Mode::HalfEven).trimmed();
    match rounded.scientific() {
        (mantissa, power) if !(-4..6).contains(&power) && value != 0.0 => format!("{mantissa}e{power}"),
        _ => rounded.value().to_string(),
    }
}

/// How the numbers and symbols of a term are written.
#[derive(Clone, Copy)]
pub struct Style<'a> {
    /// Otherwise only per cent and its like are kept.
    pub has_units: bool,
    pub symbol: &'a dyn Fn(&str) -> Option<String>,
}

impl Style<'static> {
    pub const BARE: Self = Self { has_units: false, symbol: &|_| None };
}

impl Style<'_> {
    pub fn expression(self, term: &Term) -> Option<String> {
        let kept = |measure: &&Measure| measure.kind == MeasureKind::Ratio || self.has_units;
        Some(match term {
            Term::Number(number) => unit_of(number.measure.as_deref().filter(kept)).after(digits(number)),
            Term::Symbol(symbol) => (self.symbol)(symbol)?,
            Term::Pi => "pi".into(),
            Term::Infinity => return None,
            Term::Negative(inner) => format!("-{}", self.operand(inner, is_sum)?),
            Term::Sum(terms) => {
                let terms: Vec<String> = terms.iter().map(|term| self.operand(term, is_sum)).collect::<Option<_>>()?;
                terms.join(" + ").replace("+ -", "- ")
            }
            Term::Product(factors) => {
                let mut text = String::new();
                for (divides, factor) in divisions(factors) {
                    text += if text.is_empty() {
                        ""
                    } else if divides {
                        " / "
                    } else {
                        " * "
                    };
                    text += &self.operand(factor, if divides { is_compound } else { is_sum })?;
                }
                text
            }
            Term::Fraction(pair) => {
                format!("{} / {}", self.operand(&pair[0], is_sum)?, self.operand(&pair[1], is_compound)?)
            }
            Term::Power(pair) => {
                format!("{}^{}", self.operand(&pair[0], is_no_atom)?, self.operand(&pair[1], is_no_atom)?)
            }
            Term::Apply(operation, inner) => format!("{}({})", function(*operation)?, self.expression(inner)?),
            Term::In(inner, measure) if kept(&&**measure) => {
                format!("{} * {}", self.operand(inner, is_sum)?, measure.unit.after(1))
            }
            Term::In(inner, _) => self.expression(inner)?,
        })
    }

    pub fn operand(self, term: &Term, needs_brackets: fn(&Term) -> bool) -> Option<String> {
        self.expression(term).map(|text| if needs_brackets(term) { format!("({text})") } else { text })
    }
}

/// Each factor, with whether it divides. In `a/2π` the slash takes both factors.
pub fn divisions(factors: &[(Join, Term)]) -> impl Iterator<Item = (bool, &Term)> {
    factors.iter().scan(false, |divides, (join, factor)| {
        *divides = *join == Join::Slash || *join == Join::Beside && *divides;
        Some((*divides, factor))
    })
}

pub fn is_sum(term: &Term) -> bool {
    matches!(term, Term::Sum(_)) || matches!(term, Term::In(inner, _) if is_sum(inner))
}

pub fn is_compound(term: &Term) -> bool {
    matches!(term, Term::Sum(_) | Term::Product(_) | Term::Fraction(_) | Term::In(..) | Term::Negative(_))
}

fn is_no_atom(term: &Term) -> bool {
    match term {
        Term::Number(number) => number.measure.is_some() || number.value.digits < 0 || number.decades != 0,
        _ => is_compound(term) || matches!(term, Term::Power(_)),
    }
}

fn function(operation: Operation) -> Option<&'static str> {
    match operation {
        Operation::Root => Some("sqrt"),
        Operation::Call(function) => Some(function.name()),
        Operation::Log(Some(10)) => Some("log10"),
        Operation::Log(_) | Operation::Cot => None,
    }
}
