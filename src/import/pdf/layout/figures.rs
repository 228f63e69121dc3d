//! The numbers in the cells of a table.

use super::Phrase;

/// Whether a phrase is a number, with or without a unit.
pub fn is_figure(phrase: &Phrase) -> bool {
    let text = phrase.text.trim_start_matches(['$', '-', '−', '–', '+', '±', '(', '<', '≤', ' ']);
    text.starts_with(|c: char| c.is_ascii_digit()) && text.chars().filter(|c| c.is_alphabetic()).count() <= 8
}

/// Whether a phrase may be the numbers of two cells, as in `147.4 147.7`.
pub fn has_two_figures(phrase: &Phrase) -> bool {
    let is_decimal = |word: &str| word.contains(['.', ',']) && word.chars().all(is_in_number);
    let words: Vec<&str> = phrase.text.split(' ').collect();
    words.array_windows().any(|[first, second]| is_decimal(first) && is_decimal(second))
}

/// Cuts a phrase that has run over that many columns into their cells, if all but the first are plain numbers.
pub fn cut(phrase: &Phrase, columns: usize) -> Option<Vec<Phrase>> {
    let mut rest = &*phrase.text;
    let mut texts = Vec::new();
    for _ in 1..columns {
        let (before, number) = rest.split_at(rest.trim_end_matches(is_in_number).len());
        let is_number = number.ends_with(|c: char| c.is_ascii_digit()) && number.matches('.').count() <= 1;
        if !is_number || !before.ends_with([' ', ')', '}']) {
            return None;
        }
        texts.push(number);
        rest = before.trim_end();
    }
    texts.push(rest);
    Some(texts.into_iter().rev().map(|text| Phrase { text: text.into(), ..*phrase }).collect())
}

fn is_in_number(c: char) -> bool {
    c.is_ascii_digit() || ".,-−–+".contains(c)
}
