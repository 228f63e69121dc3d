//! What a cell of Excel shows: its number in its format.

use ssfmt::{DateSystem, FormatOptions};

use super::{Cell, Run, Value};
use crate::import::Script;

/// Characters in a format. Excel allows no more.
const LONGEST: usize = 255;

#[derive(Debug, Default)]
pub struct NumberFormat {
    /// `None` for General, and for a code that cannot be read.
    code: Option<ssfmt::NumberFormat>,
    /// Day 0 is in 1904, as on old Macs.
    is_1904: bool,
}

impl NumberFormat {
    /// The format with this number. `code` is its definition, if the file has one.
    pub fn new(id: u32, code: Option<&str>, is_1904: bool) -> Self {
        let built_in = match id {
            // The dates and times of the East Asian versions.
            27..=31 | 36 | 50..=54 | 57 | 58 => Some("yyyy-mm-dd"),
            32..=35 | 55 | 56 => Some("h:mm:ss"),
            // Currency and accounting.
            5 | 6 | 41 | 42 => Some("#,##0"),
            7 | 8 | 43 | 44 => Some("#,##0.00"),
            _ => ssfmt::format_code_from_id(id),
        };
        let code = code.or(built_in).filter(|code| !code.eq_ignore_ascii_case("general") && *code != "@");
        let code = code.filter(|code| code.chars().count() <= LONGEST);
        Self { code: code.and_then(|code| ssfmt::NumberFormat::parse(code).ok()), is_1904 }
    }

    pub fn cell(&self, number: f64) -> Cell {
        let date_system = if self.is_1904 { DateSystem::Date1904 } else { DateSystem::Date1900 };
        let options = FormatOptions { date_system, ..FormatOptions::default() };
        match &self.code {
            _ if !number.is_finite() => Cell::new("#NUM!", Value::Error),
            Some(code) if code.is_date_format() && (0.0..3e6).contains(&number) => {
                let iso = if number.fract() == 0.0 { "yyyy-mm-dd" } else { "yyyy-mm-dd\"T\"hh:mm:ss" };
                let date = ssfmt::format(number, iso, &options).unwrap_or_default();
                Cell::new(code.format(number, &options).trim(), Value::Date(date))
            }
            Some(code) if !code.is_date_format() => {
                Cell::new(code.format(to_excel_digits(number), &options).trim(), Value::Number(number))
            }
            _ => Cell::new(general(number), Value::Number(number)),
        }
    }
}

/// Excel rounds to 15 digits before it rounds to a format, so that 1.005 shows as 1.01 though its double is a little
/// less. The result lies just outside those 15 digits.
fn to_excel_digits(number: f64) -> f64 {
    let rounded: f64 = format!("{number:.14e}").parse().unwrap_or(number);
    if rounded.fract() == 0.0 { rounded } else { rounded * (1.0 + 2.0 * f64::EPSILON) }
}

/// The General format in a column that is wide enough: ten digits, without trailing zeros.
fn general(number: f64) -> String {
    let rounded: f64 = format!("{number:.9e}").parse().unwrap_or(number);
    match rounded.abs() {
        0.0 => "0".to_owned(),
        1e9..1e15 if number.fract() == 0.0 => number.to_string(),
        1e-9..1e15 => rounded.to_string(),
        _ => format!("{rounded:E}"),
    }
}

/// See [`Cell::unrounded`].
pub fn unrounded(number: f64, shown: &str) -> String {
    let to_15_digits = |number: f64| format!("{number:.14e}").parse().unwrap_or(number) + 0.0;
    let (digits, rest) =
        shown.split_at(shown.find(|c: char| !c.is_ascii_digit() && !"-.,".contains(c)).unwrap_or(shown.len()));
    let spellings = [digits.replace(',', ""), digits.replace(',', ".")];
    let spelling = |number: f64| spellings.iter().find(|digits| digits.parse() == Ok(to_15_digits(number)));
    // A per cent sign may also be a mere label, which scales nothing.
    let distance = |number: f64| {
        spellings
            .iter()
            .flat_map(|digits| digits.parse::<f64>())
            .map(|shown| (shown - number).abs())
            .fold(f64::MAX, f64::min)
    };
    let is_percentage = rest.trim_start().starts_with('%') && distance(100.0 * number) <= distance(number).max(0.5);
    let (number, sign) = if is_percentage { (100.0 * number, "%") } else { (number, "") };
    spelling(number).map_or_else(|| to_15_digits(number).to_string(), |digits| digits.trim_end_matches('.').to_owned())
        + sign
}

/// Text without its formatting, in which a raised number stays raised.
pub fn flattened(runs: &[Run]) -> String {
    let raise =
        |c: char| "0123456789+-−".chars().zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻".chars()).find(|pair| pair.0 == c).map(|pair| pair.1);
    let mut text = String::new();
    for (piece, font) in runs {
        text.extend(piece.chars().map(|c| if font.script == Script::Raised { raise(c).unwrap_or(c) } else { c }));
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_show_as_in_a_spreadsheet() {
        for (number, code, shown) in [
            (0.1, "0.000", "0.100"),
            (1.005, "0.00", "1.01"),
            (-0.0245, "0.000_ ", "-0.025"),
            (0.000_123_4, "0.00E+00", "1.23E-04"),
            (0.0123, "0.0%", "1.2%"),
            (12.5, "0.00\" mm\"", "12.50 mm"),
            (0.000_000_001_26, "0.0000000000", "0.0000000013"),
            (0.1 + 0.2, "General", "0.3"),
            (2.5e-12, "General", "2.5E-12"),
        ] {
            assert_eq!(NumberFormat::new(164, Some(code), false).cell(number).shown, shown);
        }
    }

    #[test]
    fn as_data_a_format_adds_zeros_and_per_cent_but_hides_no_digit() {
        for (number, code, text) in [
            (25.0, "0.0", "25.0"),
            (25.125, "0.0", "25.125"),
            (1234.5, "#,##0.00\" g\"", "1234.50"),
            (0.1 + 0.2, "General", "0.3"),
            (0.45, "0%", "45%"),
            (0.0012, "0%", "0.12%"),
            (45.0, "0\"%\"", "45"),
            (123.0, "00000", "00123"),
        ] {
            assert_eq!(NumberFormat::new(164, Some(code), false).cell(number).unrounded(), text);
        }
    }

    #[test]
    fn dates_count_from_the_workbook_s_own_day() {
        let date = |is_1904, number| NumberFormat::new(14, None, is_1904).cell(number).value;
        assert_eq!(date(false, 45352.0), Value::Date("2024-03-01".into()));
        assert_eq!(date(true, 43890.5), Value::Date("2024-03-01T12:00:00".into()));
    }
}
