//! Says what is wrong with an expression that does not parse, in the writer's terms.

use super::Scalar;
use crate::base::{Diagnostic, Message, Span};
use crate::quantity::{UnitError, Vocabulary};

const OPENING: [char; 4] = ['(', '[', '（', '［'];
const CLOSING: [char; 4] = [')', ']', '）', '］'];

fn is_full_width(c: char) -> bool {
    matches!(c, '０'..='９' | 'Ａ'..='Ｚ' | 'ａ'..='ｚ' | '．' | '。')
}

/// `at` is the furthest place that the grammar reached, and `wanted` the catalogue's entry for what should be there.
pub fn syntax_error(scalar: &Scalar, at: usize, wanted: &'static str) -> Diagnostic {
    let text = scalar.text.as_str();
    let here = |at: usize| scalar.locate(at, at + text[at..].chars().next().map_or(0, char::len_utf8));
    let error = |id, at| Diagnostic::error("syntax", Message::new(id)).at(here(at));
    let write_wanted = Message::new("write-wanted").with("wanted", Message::new(wanted));
    if text.trim().is_empty() {
        return error("expression-empty", 0).help(write_wanted);
    }
    if let Some(comma) = decimal_comma(text) {
        return decimal_comma_error(here(comma));
    }
    match unbalanced(text) {
        Some((at, true)) => return error("bracket-open", at).help(Message::new("bracket-open-help")),
        Some((at, false)) => return error("bracket-stray", at).help(Message::new("bracket-stray-help")),
        None => {}
    }
    let at = at + (text[at..].len() - text[at..].trim_start().len());
    if let Some((id, help)) = other_notation(&text[..at], &text[at..]) {
        return error(id, at).help(Message::new(help));
    }
    let before = text[..at].trim_end().chars().next_back();
    let ends_operand = before.is_some_and(|c| c.is_alphanumeric() || CLOSING.contains(&c) || "%°℃".contains(c));
    match text[at..].chars().next() {
        None if ends_operand => error("expression-incomplete", at).help(write_wanted),
        None => error("operand-missing", at).help(write_wanted),
        Some(c) if is_full_width(c) => error("full-width-character", at).help(Message::new("half-width-help")),
        Some(c) if ends_operand && (c.is_alphanumeric() || OPENING.contains(&c) || c == '√') => {
            error("operator-missing", at).help(Message::new("operator-missing-help"))
        }
        Some(c) => {
            let message = Message::new("character-unexpected").with("character", c.escape_debug().to_string());
            Diagnostic::error("syntax", message).at(here(at)).help(write_wanted)
        }
    }
}

/// The message and the help for a notation of documents that stands where the grammar stopped: `0.20 ± 0.01`,
/// `0.20(1)`, `20~25`.
fn other_notation(before: &str, rest: &str) -> Option<(&'static str, &'static str)> {
    let (before, is_digit) = (before.trim_end(), |c: char| c.is_ascii_digit());
    let in_brackets = rest.strip_prefix('(').and_then(|rest| rest.split_once(')')).map(|(digits, _)| digits);
    if rest.starts_with(['±', '∓'])
        || before.ends_with(['+', '-']) && (rest.starts_with("/-") || rest.starts_with("/+"))
    {
        Some(("plus-minus", "lookalike-plus-minus-help"))
    } else if before.ends_with(is_digit) && in_brackets.is_some_and(|digits| digits.chars().all(is_digit)) {
        Some(("concise-uncertainty", "lookalike-plus-minus-help"))
    } else if rest.starts_with(['~', '～', '〜', '…', '—']) || before.ends_with('.') && rest.starts_with('.') {
        Some(("range-for-value", "lookalike-range-help"))
    } else {
        None
    }
}

pub fn decimal_comma_error(span: Span) -> Diagnostic {
    Diagnostic::error("decimal_comma", Message::new("comma-in-number"))
        .at(span)
        .help(Message::new("comma-in-number-help"))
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

pub fn unit_error(text: &str, span: Span, error: UnitError, vocabulary: &Vocabulary) -> Diagnostic {
    let refusal = |code, id, unit: &str| Diagnostic::error(code, Message::new(id).with("unit", unit));
    match error {
        UnitError::Unknown(word) => refusal("unknown_unit", "unit-unknown", &word)
            .label(span, Message::new("unit-unknown-label"))
            .help(unknown_symbol_help(text, &word, vocabulary)),
        UnitError::Refused(word, reason) => {
            refusal("unknown_unit", "unit-refused", &word).at(span).help(Message::new(reason).with("unit", word))
        }
        UnitError::Level(level) => refusal("unknown_unit", "unit-level", level)
            .at(span)
            .help(Message::new("unit-level-help").with("unit", level)),
        UnitError::Ambiguous => {
            refusal("ambiguous_unit", "unit-ambiguous", text).at(span).help(Message::new("unit-ambiguous-help"))
        }
        UnitError::Malformed => {
            refusal("unknown_unit", "unit-unknown", text).at(span).help(Message::new("unit-malformed-help"))
        }
    }
}

/// `word` is the symbol of the unit `text` that is not known.
fn unknown_symbol_help(text: &str, word: &str, vocabulary: &Vocabulary) -> Message {
    let product = match text.strip_suffix(word).and_then(|head| head.chars().next_back()) {
        Some(operator) => Message::new("unit-set-off").with("operator", operator.to_string()),
        None => Message::new("unit-multiply"),
    };
    let help = match vocabulary.nearest_symbol(word) {
        Some(near) => Message::new("unit-near-help").with("near", near),
        None if word == "to" => return Message::new("lookalike-range-help"),
        None if word.contains(is_full_width) => return Message::new("half-width-help"),
        None if word.contains(|c| ('\u{2e80}'..='\u{faff}').contains(&c)) => Message::new("unit-ideograph-help"),
        None => Message::new("unit-unknown-help"),
    };
    help.with("product", product.with("name", word)).with("name", word)
}
