//! Numbers as people type them and as spreadsheets save them.

use super::{Decimal, is_grouped};

/// Which decimal signs the numbers of a file have, where they leave no doubt.
#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    has_point: bool,
    has_comma: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    NotANumber,
    /// Its point or comma may part thousands.
    Ambiguous,
}

/// Spaces that only a program puts between digits.
const GROUP_SPACES: [char; 3] = ['\u{a0}', '\u{202f}', '\u{2009}'];

/// The sign, digits and separators that a text starts with, in ASCII; and the rest.
pub fn split(text: &str) -> (String, &str) {
    let mut digits = String::new();
    for (at, written) in text.char_indices() {
        let before_digit = text[at + written.len_utf8()..].starts_with(|c| narrow(c).is_ascii_digit());
        match narrow(written) {
            '-' | '−' | '–' if at == 0 => digits.push('-'),
            '+' if at == 0 => {}
            // The full-width comma parts items, never digits.
            c @ ('0'..='9' | '.' | ',') if written != '，' => digits.push(c),
            ' ' if before_digit => digits.push(' '),
            c if GROUP_SPACES.contains(&c) && before_digit => digits.push('_'),
            _ => return (digits, &text[at..]),
        }
    }
    (digits, "")
}

/// The decimal sign, if there is one and it can be nothing else.
fn sure_sign(digits: &str) -> Option<char> {
    let sign = digits.chars().rfind(|c| matches!(c, '.' | ','))?;
    (digits.matches(sign).count() == 1 && !is_grouped(digits, &[sign])).then_some(sign)
}

impl Style {
    pub fn of<'a>(texts: impl Iterator<Item = &'a str>) -> Self {
        texts.filter_map(|text| sure_sign(&split(text).0)).fold(Self::default(), |style, sign| Self {
            has_point: style.has_point || sign == '.',
            has_comma: style.has_comma || sign == ',',
        })
    }

    /// The number that a text starts with, and what follows it, which may be a unit.
    pub fn parse(self, text: &str) -> Result<(Decimal, &str), Fault> {
        let (digits, rest) = split(text);
        let (exponent, rest) = exponent(rest);
        let sign = match sure_sign(&digits) {
            Some(sign) => sign,
            None if digits.matches('.').count() > 1 => ',',
            None if digits.matches(',').count() > 1 || !digits.contains(['.', ',']) => '.',
            None if digits.contains('.') && (!self.has_comma || self.has_point) => '.',
            None if digits.contains(',') && self.has_comma && !self.has_point => ',',
            None => return Err(Fault::Ambiguous),
        };
        let (whole, fraction) = digits.split_once(sign).unwrap_or((&digits, ""));
        // `20 200` may be two readings, and `1,234,567` three.
        let is_one_number = !fraction.is_empty() || !whole.contains([' ', ',']);
        let whole_fits =
            !whole.contains([' ', '_', '.', ',']) || is_one_number && is_grouped(whole, &[' ', '_', '.', ',']);
        let in_threes = fraction.rsplit([' ', '_']).skip(1).all(|group| group.len() == 3);
        let short_end =
            !fraction.contains([' ', '_']) || fraction.rsplit([' ', '_']).next().is_some_and(|end| end.len() < 3);
        let plain =
            format!("{}.{}{exponent}", whole.replace([' ', '_', '.', ','], ""), fraction.replace([' ', '_'], ""));
        let number = Decimal::parse(&plain).filter(|_| whole_fits && in_threes && short_end);
        // A program that prints all the digits of 9.516 gives 9.5159999999999999.
        let shortest = |number: Decimal| Decimal::parse(&format!("{:e}", number.value())).map(|short| padded(short, 0));
        let number =
            number.and_then(|number| if number.significant_digits() > 15 { shortest(number) } else { Some(number) });
        Ok((number.ok_or(Fault::NotANumber)?, rest.trim()))
    }
}

/// `e-3` at the start of a text, and the rest.
fn exponent(text: &str) -> (String, &str) {
    let Some(after) = text.strip_prefix(['e', 'E']) else { return (String::new(), text) };
    let digits = after.strip_prefix(['-', '+', '−']).unwrap_or(after);
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    match rest.len() < digits.len() {
        true => (format!("e{}", &after[..after.len() - rest.len()]), rest),
        false => (String::new(), text),
    }
}

/// Full-width letters, digits and signs as ASCII.
pub fn narrow(c: char) -> char {
    match c {
        '！'..='～' => char::from_u32(c as u32 - 0xfee0).unwrap_or(c),
        other => other,
    }
}

/// The same number with zeros added down to the place `10^exponent`.
pub fn padded(number: Decimal, exponent: i32) -> Decimal {
    let zeros = u32::try_from(number.exponent - exponent).ok();
    let digits = zeros.and_then(|zeros| number.digits.checked_mul(10i128.checked_pow(zeros)?));
    digits.map_or(number, |digits| Decimal { digits, exponent })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(others: &str, text: &str) -> Result<String, Fault> {
        Style::of(others.split(';')).parse(text).map(|(number, rest)| format!("{number}|{rest}"))
    }

    #[test]
    fn spellings_keep_their_digits() {
        let cases = [
            ("25.10", "25.10|"),
            ("25,10", "25.10|"),
            ("0,998", "0.998|"),
            ("２５．１", "25.1|"),
            ("−0.5 mm", "-0.5|mm"),
            ("+1.5E-3g", "0.0015|g"),
            ("2eV", "2|eV"),
            ("2,464.06", "2464.06|"),
            ("2.464,06", "2464.06|"),
            ("2 464.06", "2464.06|"),
            ("2\u{a0}464", "2464|"),
            ("1.003 97", "1.00397|"),
            ("45%", "45|%"),
            ("9.5159999999999999", "9.516|"),
        ];
        for (text, number) in cases {
            assert_eq!(read("", text).as_deref(), Ok(number), "{text}");
        }
    }

    #[test]
    fn the_other_numbers_settle_a_doubtful_separator_or_it_is_refused() {
        assert_eq!(read("25,1", "1,234").as_deref(), Ok("1.234|"));
        assert_eq!(read("25.1", "1.234").as_deref(), Ok("1.234|"));
        for (others, text) in [("", "1,234"), ("25.1", "1,234"), ("25,1", "1.234"), ("25,1;25.1", "1,234")] {
            assert_eq!(read(others, text), Err(Fault::Ambiguous), "{text} beside {others}");
        }
    }

    #[test]
    fn several_readings_in_one_cell_are_no_number() {
        for text in ["20 200", "100,101,102", "25.1 25.2", "25.1,25.2", "1.234 567", "1.2.3", "NaN", "-", "1e999", ""] {
            assert_eq!(read("", text), Err(Fault::NotANumber), "{text}");
        }
    }
}
