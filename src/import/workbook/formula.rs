//! The formulas of a spreadsheet as tokens, and how a formula changes when it is copied to another cell.
//!
//! Copied one row down, `B2/$C$1` becomes `B3/$C$1`: a `$` holds a column or a row fixed.

use crate::import::Address;

/// Bytes in a formula. Excel allows 8,192 characters.
const LONGEST: usize = 16_384;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token<'a> {
    Number(&'a str),
    Cell(Reference),
    /// A function, a defined name, or the sheet before a `!`.
    Name(&'a str),
    /// With its quotation marks.
    Quoted(&'a str),
    Sign(char),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reference {
    pub address: Address,
    pub is_row_fixed: bool,
    pub is_column_fixed: bool,
}

/// None for a formula that is longer than a spreadsheet allows.
pub fn tokens(formula: &str) -> Vec<Token<'_>> {
    let (mut rest, mut tokens) = (if formula.len() > LONGEST { "" } else { formula.trim() }, Vec::new());
    while let Some(first) = rest.chars().next() {
        let is_word = |c: char| c.is_alphanumeric() || "$_.".contains(c);
        let length = match first {
            '"' | '\'' => rest[1..].find(first).map_or(rest.len(), |end| end + 2),
            '0'..='9' | '.' => number_length(rest),
            _ if is_word(first) => rest.find(|c| !is_word(c)).unwrap_or(rest.len()),
            _ => first.len_utf8(),
        };
        let (text, after) = rest.split_at(length);
        tokens.push(match first {
            '"' | '\'' => Token::Quoted(text),
            '0'..='9' | '.' => Token::Number(text),
            _ if is_word(first) => word(text, after),
            _ => Token::Sign(first),
        });
        rest = after.trim_start();
    }
    tokens
}

fn number_length(text: &str) -> usize {
    let is_part = |&(at, c): &(usize, char)| {
        c.is_ascii_digit() || ".eE".contains(c) || "+-".contains(c) && text[..at].ends_with(['e', 'E'])
    };
    text.char_indices().take_while(is_part).count()
}

/// `LOG10` is a function before a bracket, and else a cell.
fn word<'a>(text: &'a str, after: &str) -> Token<'a> {
    match Address::parse(text).filter(|_| !after.starts_with(['(', '!'])) {
        Some(address) => {
            let is_row_fixed = text.rfind('$').is_some_and(|at| at > 0);
            Token::Cell(Reference { address, is_row_fixed, is_column_fixed: text.starts_with('$') })
        }
        None => Token::Name(text),
    }
}

/// The formula of one cell, copied to another. `None` if it would refer to a cell off the sheet.
pub fn moved(formula: &str, from: Address, to: Address) -> Option<String> {
    let shift =
        |index: u32, is_fixed, from, to| if is_fixed { Some(index) } else { index.checked_add(to)?.checked_sub(from) };
    let mut text = String::new();
    for token in tokens(formula) {
        match token {
            Token::Cell(Reference { address, is_row_fixed, is_column_fixed }) => {
                let row = shift(address.row, is_row_fixed, from.row, to.row)?;
                let name = Address { row, column: shift(address.column, is_column_fixed, from.column, to.column)? }
                    .to_string();
                let (letters, digits) = name.split_at(name.find(|c: char| c.is_ascii_digit())?);
                let dollar = |is_fixed| if is_fixed { "$" } else { "" };
                text.extend([dollar(is_column_fixed), letters, dollar(is_row_fixed), digits]);
            }
            Token::Number(piece) | Token::Name(piece) | Token::Quoted(piece) => text.push_str(piece),
            Token::Sign(sign) => text.push(sign),
        }
    }
    Some(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_copy_moves_what_is_not_fixed() {
        let [from, to] = ["D2", "E5"].map(|name| Address::parse(name).unwrap());
        let copy = moved("LOG10(B2) * $C2/C$1 + 'A1 data'!$Z$9 + SUM(Y2:Z2)*1E-3&\"B2\"", from, to);
        assert_eq!(copy.unwrap(), "LOG10(C5)*$C5/D$1+'A1 data'!$Z$9+SUM(Z5:AA5)*1E-3&\"B2\"");
        assert_eq!(moved("A1", to, from), None);
    }
}
