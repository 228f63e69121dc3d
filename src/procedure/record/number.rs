//! The numbers in the cells of a record.

use super::narrow;
use crate::quantity::typed::split;
pub use crate::quantity::typed::{Fault, Style, padded};
use crate::quantity::{Decimal, Mode, Unit};

/// To the digits that a cell keeps, so that a value written into a blank record matches itself when it is read.
pub fn as_in_cell(number: f64) -> Decimal {
    padded(Decimal::to_digits(number, 14, Mode::HalfEven).trimmed(), 0)
}

/// The power of ten that takes a number from one unit to another, if there is one: 3 from grams to milligrams.
pub fn decades(from: &Unit, to: &Unit) -> Option<i32> {
    let decades = libm::log10(from.to_si(1.0) / to.to_si(1.0));
    (from.dimension == to.dimension && (decades - decades.round()).abs() < 1e-12).then(|| decades.round() as i32)
}

/// The two ends of `20.5~21.3`, `(20.5～21.3) °C` or `20.5 °C to 21.3 °C`, each with the unit if there is one.
pub fn ends_of_span(text: &str) -> Option<[String; 2]> {
    let text: String = text.chars().map(narrow).collect();
    let bracketed = text.strip_prefix('(').and_then(|rest| rest.split_once(')'));
    let (inner, unit) = bracketed.unwrap_or((&text, ""));
    let starts_number =
        |part: &str| part.trim().trim_start_matches(['-', '−', '+']).starts_with(|c: char| c.is_ascii_digit());
    // A hyphen joins two numbers unless it is the sign of the first, of an exponent or of a unit's power.
    let is_join = |&(at, _): &(usize, &str)| starts_number(&inner[..at]) && !inner[..at].ends_with(['e', 'E', '^']);
    let joins = ["~", "〜", "∼", " to ", "至", "…", "—", "–", "-"].iter().flat_map(|join| inner.match_indices(*join));
    let (at, join) = joins.filter(is_join).find(|(at, join)| starts_number(&inner[at + join.len()..]))?;
    let (low, high) = (inner[..at].trim(), inner[at + join.len()..].trim());
    let shared = if split(low).1.is_empty() { split(high).1 } else { "" };
    Some([format!("{low}{shared}{unit}"), format!("{high}{unit}")])
}
