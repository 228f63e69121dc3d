//! The names of quantities, such as `u_c(\Delta x)`, spelled so that the same name compares equal.

use super::plain::{FRACTION, Plain, enclosed, head, is_ideograph, is_letter, run};

pub struct Name {
    /// Without the marks of subscripts, and with a bar after the first letter: `uc(Δx)`, `x̄1`.
    pub text: String,
    pub end: usize,
    /// Several letters and nothing else, as a word of a sentence has.
    pub is_word: bool,
    /// The 2 of `u^2(x)`.
    pub power: Option<u8>,
}

pub fn starts(c: char) -> bool {
    is_letter(c) || is_ideograph(c) || c == '¯' || c == 'ˆ'
}

/// The name at a place where one [`starts`].
pub fn read(plain: &Plain, start: usize) -> Name {
    let text = &plain.text;
    if text[start..].starts_with(is_ideograph) {
        let end = start + run(&text[start..], is_ideograph);
        return Name { text: text[start..end].to_owned(), end, is_word: true, power: None };
    }
    let mut end = stem(plain, start);
    let is_letters = text[start..end].chars().all(|c| is_letter(c) && c != 'Δ');
    let is_word = is_letters && text[start..end].chars().nth(1).is_some() && !plain.style(start).is_italic();
    let (bare, mut spelled, mut power) = (end, text[start..end].to_owned(), None);
    loop {
        let rest = &text[end..];
        let length = match rest.chars().next() {
            Some(mark @ ('\u{300}'..='\u{36f}' | '′')) => mark.len_utf8(),
            Some('_') => 1 + script(plain, end + 1),
            Some('0'..='9') if !plain.style(end).math => run(rest, |c| c.is_ascii_digit()),
            Some('^') if power.is_none() => {
                let (digits, after) = rest[1..].split_at(script(plain, end + 1));
                power = digits.trim_matches(['{', '}']).parse().ok();
                power = power.filter(|_| after.starts_with('_') || argument(after).is_some());
                if power.is_none() {
                    break;
                }
                end += 1 + digits.len();
                continue;
            }
            Some('(') if let Some(length) = argument(rest) => length,
            _ => break,
        };
        spelled.push_str(&rest[..length]);
        end += length;
    }
    Name { text: usual(&spelled), end, is_word: is_word && end == bare, power }
}

/// A partial derivative, stacked or with a slash, as the one name `∂A/∂d`; and where it ends.
pub fn derivative(plain: &Plain, start: usize) -> Option<(String, usize)> {
    let text = &plain.text[start..];
    if let Some(stacked) = text.strip_prefix(FRACTION) {
        let above = enclosed(head(stacked, 120), '{', '}').filter(|above| above.trim_start().starts_with('∂'))?;
        let below = enclosed(head(&stacked[above.len() + 2..], 120), '{', '}')?;
        let end = start + FRACTION.len_utf8() + above.len() + below.len() + 4;
        return Some((usual(&format!("{above}/{below}")), end));
    }
    let (_, below) = head(text.strip_prefix('∂')?, 80)
        .split_once('∂')
        .filter(|(above, _)| above.trim_end().ends_with('/') && !above.contains(['=', '\n']))?;
    let at = start + head(&text['∂'.len_utf8()..], 80).len() + '∂'.len_utf8() - below.trim_start_matches(' ').len();
    let end = match enclosed(&plain.text[at..], '(', ')') {
        Some(inside) => at + inside.len() + 2,
        None => plain.text[at..].starts_with(starts).then(|| read(plain, at).end)?,
    };
    Some((usual(&plain.text[start..end]), end))
}

/// The end of the letters, with their accent and a `Δ` before them.
fn stem(plain: &Plain, start: usize) -> usize {
    let mut at = start;
    while let Some(first) = plain.text[at..].chars().next() {
        let after = at + first.len_utf8();
        let rest = &plain.text[after..];
        at = match first {
            '¯' | 'ˆ' if let Some(inside) = enclosed(rest, '{', '}') => return after + inside.len() + 2,
            '¯' | 'ˆ' | 'Δ' | 'δ' if rest.starts_with(|c| starts(c) && !is_ideograph(c)) => after,
            // The k of `ku_c` is a factor.
            'k' if rest.starts_with("u_") || rest.starts_with("uc") || rest.starts_with("u(") => return after,
            'p' if rest.starts_with('H') => return after + 1,
            _ if plain.style(at).is_name && is_letter(first) => {
                let is_its = |(offset, c): &(usize, char)| is_letter(*c) && plain.style(after + offset).is_name;
                return after + rest.char_indices().find(|own| !is_its(own)).map_or(rest.len(), |own| own.0);
            }
            _ if plain.style(at).is_italic() || !is_letter(first) => return after,
            _ => return after + run(rest, is_letter),
        };
    }
    at
}

/// The length of a subscript or superscript.
pub fn script(plain: &Plain, at: usize) -> usize {
    let rest = &plain.text[at..];
    match enclosed(rest, '{', '}') {
        Some(inside) => inside.len() + 2,
        None if plain.style(at).math => rest.chars().next().filter(|c| c.is_alphanumeric()).map_or(0, char::len_utf8),
        None => run(head(rest, 40), |c| is_letter(c) || c.is_ascii_digit()),
    }
}

/// The length of brackets that hold a name or a label, and no arithmetic.
fn argument(text: &str) -> Option<usize> {
    let inside = enclosed(head(text, 80), '(', ')')?;
    (!inside.contains(['+', '-', '×', '/', '\n']) && inside.matches('=').count() < 2).then_some(inside.len() + 2)
}

fn usual(written: &str) -> String {
    let (mut name, mut is_barred) = (String::new(), false);
    for c in written.chars().filter(|c| !"_{} ".contains(*c) && !c.is_control()) {
        if c != '¯' {
            name.push(c);
            name.extend(is_barred.then_some('\u{304}'));
        }
        is_barred = c == '¯';
    }
    name
}
