//! Numerals, with decimal points or commas and with digits in groups.

use super::plain::{head, run};
use crate::quantity::{Decimal, is_grouped};

/// No numeral has more bytes.
const LONGEST: usize = 64;

/// How a document writes its decimals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Convention {
    has_comma: bool,
    /// There is enough of one kind, and next to none of the other.
    is_firm: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Numeral {
    pub value: Decimal,
    /// What it is if its mark is read the other way: `1,234` is 1234 or 1.234.
    pub other: Option<Decimal>,
    /// It may be two numbers with a comma between them.
    pub is_doubtful: bool,
}

/// The length of the digits at the start, with the points and commas between them.
fn extent(text: &str) -> usize {
    let bytes = head(text, LONGEST).as_bytes();
    let goes_on = |at: usize| b".,".contains(&bytes[at]) && bytes.get(at + 1).is_some_and(u8::is_ascii_digit);
    (0..bytes.len()).find(|&at| !bytes[at].is_ascii_digit() && !goes_on(at)).unwrap_or(bytes.len())
}

impl Convention {
    /// By the numerals that can be read in only one way.
    pub fn of(text: &str) -> Self {
        let text = text.replace("{,}", ",");
        let (mut at, mut points, mut commas) = (0, 0, 0);
        while let Some(found) = text[at..].find(|c: char| c.is_ascii_digit()) {
            let (before, rest) = text.split_at(at + found);
            let numeral = &rest[..extent(rest)];
            at += found + numeral.len();
            let is_label = before.ends_with(|c: char| c.is_ascii_alphabetic() || "\n.".contains(c))
                || ["# ", "_{"].iter().any(|lead| before.ends_with(lead));
            let is_pair =
                before.ends_with(['(', '[']) && rest[numeral.len()..].starts_with([')', ']']) && numeral.len() == 3;
            if !is_label && !is_pair && numeral.matches(['.', ',']).count() == 1 {
                points += usize::from(numeral.contains('.') && !is_grouped(numeral, &['.']));
                commas += usize::from(numeral.contains(',') && !is_grouped(numeral, &[',']));
            }
        }
        Self { has_comma: commas > points, is_firm: points.max(commas) > 1 + 10 * points.min(commas) }
    }

    /// The numeral at the start and its length. `None` for such as `3.1.2`, and for one that is out of range.
    /// `in_list` says that it follows a digit and a comma.
    pub fn read(self, text: &str, in_list: bool, in_formula: bool) -> (Option<Numeral>, usize) {
        let mut written = &text[..extent(text)];
        let commas = written.matches(',').count();
        let (whole, _) = written.split_once('.').unwrap_or((written, ""));
        let as_english =
            is_grouped(whole, &[',']) && written.matches('.').count() <= 1 && !written[whole.len()..].contains(',');
        let as_german = commas <= 1 && is_grouped(written.split(',').next().unwrap_or_default(), &['.']);
        let is_lone_comma = commas == 1 && !written.contains('.');
        if commas > 0 && (in_list || !(as_english || is_lone_comma || as_german && self.has_comma)) {
            written = written.split(',').next().unwrap_or_default();
        }
        let english = || written.replace(',', "");
        let german = || written.replace('.', "").replace(',', ".");
        let (digits, other) = match (written.contains(','), written.matches('.').count()) {
            (false, 1) if self.has_comma && as_german => (english(), Some(german())),
            (false, 0 | 1) => (written.to_owned(), None),
            (false, _) if as_german && self.has_comma => (german(), None),
            (false, _) => return (None, written.len()),
            (true, _) if as_english && is_lone_comma => {
                let (usual, other) = if self.has_comma { (german(), english()) } else { (english(), german()) };
                (usual, (!self.is_firm).then_some(other))
            }
            (true, _) => (if as_english { english() } else { german() }, None),
        };
        let is_doubtful = written.contains(',') && !as_english && !self.has_comma && !written.starts_with("0,");
        let (digits, length) = with_groups(digits, text, written.len(), in_formula);
        let exponent = exponent(&text[length..]);
        let parse = |digits: String| Decimal::parse(&(digits + exponent));
        let numeral = parse(digits).map(|value| Numeral { value, other: other.and_then(parse), is_doubtful });
        (numeral, length + exponent.len())
    }
}

/// Takes in digits that follow after a space, as in `2 000` and `0.022 77`. In a formula, where a space parts no
/// two numbers, the groups may be counted from the wrong end: `150 00`, `0.00 485`.
fn with_groups(mut digits: String, text: &str, mut length: usize, in_formula: bool) -> (String, usize) {
    while let Some(rest) = text[length..].strip_prefix(' ').filter(|_| length < LONGEST) {
        let group = &rest[..extent(rest)];
        let whole = run(group, |c| c.is_ascii_digit());
        let belongs = match digits.split_once('.') {
            Some((_, decimals)) => decimals.len() % 3 == 0 && (1..=4).contains(&whole) && whole == group.len(),
            None => whole == 3 && (digits.len() <= 3 || text[..length].contains(' ')) && !digits.starts_with('0'),
        };
        let is_last = whole > 0 && whole == group.len() && !rest[whole..].starts_with([' ', '^']);
        let is_miscounted = in_formula && is_last && whole <= 3 && (digits.len() == 3 || digits.starts_with("0.0"));
        if !(belongs || is_miscounted) || group.matches(['.', ',']).count() > 1 {
            break;
        }
        digits.push_str(&group.replace(',', "."));
        length += 1 + group.len();
    }
    (digits, length)
}

/// The `× 10-4` at the start, which has lost its raised type: its power and its length.
pub fn lost_power(text: &str) -> Option<(i32, usize)> {
    let ten = head(text, 16).trim_start_matches(' ').strip_prefix('×')?.trim_start_matches(' ');
    let power = ten.strip_prefix("10-")?;
    let (digits, rest) = power.split_at(run(power, |c| c.is_ascii_digit()));
    let has_decimals = rest.starts_with(['.', ',']) && rest[1..].starts_with(char::is_numeric);
    let decades: i32 = digits.parse().ok().filter(|_| digits.len() <= 2 && !has_decimals)?;
    Some((-decades, head(text, 16).len() - rest.len()))
}

/// The `e-3` at the start, or nothing.
fn exponent(text: &str) -> &str {
    let Some(signed) = text.strip_prefix(['e', 'E']) else { return "" };
    let unsigned = signed.strip_prefix(['-', '+']).unwrap_or(signed);
    match run(unsigned, |c| c.is_ascii_digit()) {
        digits @ 1..=3 => &text[..text.len() - unsigned.len() + digits],
        _ => "",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(document: &str, text: &str) -> Option<String> {
        Convention::of(document).read(text, false, false).0.map(|numeral| numeral.value.to_string())
    }

    #[test]
    fn a_comma_is_read_as_the_document_uses_it() {
        assert_eq!(read("a 0.5 b 2.25", "1,250").unwrap(), "1250");
        assert_eq!(read("a 0,5 b 2{,}25", "1,250").unwrap(), "1.250");
        assert_eq!(read("a 0,5 b 2,25", "1.250,5").unwrap(), "1250.5");
        assert_eq!(read("a 0.5", "1,250.5").unwrap(), "1250.5");
        assert_eq!(read("a 0.5", "6.003,6.005").unwrap(), "6.003");
    }

    #[test]
    fn groups_are_joined_and_clause_numbers_are_no_numerals() {
        assert_eq!(read("", "12 000 000 g").unwrap(), "12000000");
        assert_eq!(read("", "0.022 77").unwrap(), "0.02277");
        assert_eq!(read("", "0.022 0.023").unwrap(), "0.022");
        assert_eq!(read("", "3.1.2"), None);
    }
}
