//! Says what is wrong with an expression that does not parse, in the writer's terms.

use super::Scalar;
use crate::base::{Diagnostic, Span};
use crate::quantity::{Unit, UnitError};

const OPENING: [char; 4] = ['(', '[', '（', '［'];
const CLOSING: [char; 4] = [')', ']', '）', '］'];

const HALF_WIDTH: &str = "type digits, letters and the decimal point in half-width (ASCII) form";

fn is_full_width(c: char) -> bool {
    matches!(c, '０'..='９' | 'Ａ'..='Ｚ' | 'ａ'..='ｚ' | '．' | '。')
}

/// `at` is the furthest place that the grammar reached.
pub fn syntax_error(scalar: &Scalar, at: usize, wanted: &str) -> Diagnostic {
    let text = scalar.text.as_str();
    let here = |at: usize| scalar.locate(at, at + text[at..].chars().next().map_or(0, char::len_utf8));
    let error = |message: &str, at| Diagnostic::error("syntax", message).at(here(at));
    if text.trim().is_empty() {
        return error("this is empty", 0).help(format!("write {wanted}"));
    }
    if let Some(comma) = decimal_comma(text) {
        return decimal_comma_error(here(comma));
    }
    if let Some((at, open)) = unbalanced(text) {
        return match open {
            true => error("this bracket is never closed", at)
                .help("close it. Inside `{…}` or `[…]` YAML ends a value at a comma: put such a value in quotes"),
            false => error("this bracket closes nothing", at).help("remove it, or add the one that opens it"),
        };
    }
    let at = at + (text[at..].len() - text[at..].trim_start().len());
    let before = text[..at].trim_end().chars().next_back();
    let ends_operand = before.is_some_and(|c| c.is_alphanumeric() || CLOSING.contains(&c) || "%°℃".contains(c));
    match text[at..].chars().next() {
        None if ends_operand => error("this is not complete", at).help(format!("write {wanted}")),
        None => error("an operand is missing at the end", at).help(format!("write {wanted}")),
        Some(c) if is_full_width(c) => error("this is a full-width character", at).help(HALF_WIDTH),
        Some('±') => {
            error("`±` is not an operator", at).help("give a limit by its half-width: `rectangular(0.05 mm)`")
        }
        Some(c) if ends_operand && (c.is_alphanumeric() || OPENING.contains(&c) || c == '√') => {
            error("an operator is missing here", at)
                .help("write a product with `*`, as in `2 * x`. A unit follows a number and has no space inside")
        }
        Some(c) => error(&format!("`{}` is not expected here", c.escape_debug()), at).help(format!("write {wanted}")),
    }
}

pub fn decimal_comma_error(span: Span) -> Diagnostic {
    Diagnostic::error("decimal_comma", "a comma stands inside a number")
        .at(span)
        .help("write the decimal comma as a point, `0.5`, and leave out thousands separators")
}

/// `[1,2, 1,3]` would pass for four readings: some of its commas part items, and the others stand inside numbers.
pub fn decimal_comma_in_list(list: &str) -> Option<usize> {
    let at = decimal_comma(list.get(1..)?)? + 1;
    let inside_number = !list[..at].rsplit([' ', '[', ',']).next()?.contains('.');
    (inside_number && list.contains(", ")).then_some(at)
}

/// A comma between digits, outside every bracket.
fn decimal_comma(text: &str) -> Option<usize> {
    let mut depth = 0;
    text.char_indices().find_map(|(at, c)| {
        depth += i32::from(OPENING.contains(&c)) - i32::from(CLOSING.contains(&c));
        let digit = |c: char| c.is_ascii_digit();
        let inside = c == ',' && text[..at].ends_with(digit) && text[at + 1..].starts_with(digit);
        (depth == 0 && inside).then_some(at)
    })
}

/// A bracket without its partner, and whether it is an opening one.
fn unbalanced(text: &str) -> Option<(usize, bool)> {
    let mut open = Vec::new();
    for (at, c) in text.char_indices() {
        if OPENING.contains(&c) {
            open.push(at);
        } else if CLOSING.contains(&c) && open.pop().is_none() {
            return Some((at, false));
        }
    }
    open.pop().map(|at| (at, true))
}

pub fn unit_error(text: &str, span: Span, error: UnitError) -> Diagnostic {
    match error {
        UnitError::Unknown(word) => {
            let product = match text.strip_suffix(word.as_str()).and_then(|head| head.chars().next_back()) {
                Some(operator) => format!("if `{word}` is a quantity, set it off with spaces: `… {operator} {word}`"),
                None => format!("if `{word}` is a quantity, multiply with `*`: `2 * {word}`"),
            };
            let help = match Unit::nearest_symbol(&word) {
                Some(near) => format!("did you mean `{near}`? Or, {product}"),
                None if word.contains(is_full_width) => HALF_WIDTH.to_owned(),
                None if word.contains(|c| ('\u{2e80}'..='\u{faff}').contains(&c)) => format!(
                    "write a unit by its symbol, such as `mm`; {product}. If `°` or `µ` was typed here, \
                     the file is in another code page than GB18030: save it as UTF-8"
                ),
                None => product,
            };
            Diagnostic::error("unknown_unit", format!("`{word}` is not a unit"))
                .label(span, "read as a unit")
                .help(help)
        }
        UnitError::Ambiguous => Diagnostic::error("ambiguous_unit", format!("`{text}` can be read in two ways"))
            .at(span)
            .help("bracket the divisor, as in `W/(m·K)`; or, to multiply by a quantity, put spaces around `*`"),
        UnitError::Malformed => Diagnostic::error("unknown_unit", format!("`{text}` is not a unit"))
            .at(span)
            .help("write units like `µS/cm`, `kg·m^-3` or `/K`, and `1` for a plain number"),
    }
}
