//! Other ways in which the tokens of a side may have been meant.

use super::numeral::Numeral;
use super::token::{Gap, Kind, Token};
use crate::quantity::Decimal;

fn mark(code: u8, like: &Token) -> Token {
    Token { kind: Kind::Mark(code), ..like.clone() }
}

/// Typed text has no bar over a radicand: `√0.3² + 0.4²` may be the root of the sum.
pub fn with_long_root(tokens: &[Token]) -> Option<Vec<Token>> {
    let at = tokens.windows(2).position(|pair| pair[0].is("r") && !pair[1].is("{"))? + 1;
    let (before, radicand) = tokens.split_at(at);
    let brackets = [mark(b'{', &radicand[0]), mark(b'}', &radicand[0])];
    let has_sum = radicand.iter().any(|token| token.is("+"));
    has_sum.then(|| [before, &brackets[..1], radicand, &brackets[1..]].concat())
}

/// `1.20(3)` may be 1.20 with its uncertainty.
pub fn without_concise_uncertainty(tokens: &[Token]) -> Option<Vec<Token>> {
    let is_concise = |at: usize| {
        let codes = tokens.get(at..at + 4).map(|four| [0, 1, 2, 3].map(|i| four[i].code()));
        codes == Some(*b"n(n)") && matches!(tokens[at + 2].kind, Kind::Numeral(numeral) if numeral.value.exponent == 0)
    };
    (0..tokens.len()).find(|&at| is_concise(at))?;
    let is_kept = |at: &usize| !(at.saturating_sub(3)..*at).any(is_concise);
    Some((0..tokens.len()).filter(is_kept).map(|at| tokens[at].clone()).collect())
}

/// With each bracket that lacks its partner dropped, or else given one at the edge of the group it stands in.
pub fn balanced(tokens: &[Token], drops: bool) -> Vec<Token> {
    let closer = |open: u8| if open == b'(' { b')' } else { open + 2 };
    let mut mended: Vec<Token> = Vec::new();
    let mut open: Vec<usize> = Vec::new();
    let give_up = |mended: &mut Vec<Token>, at: usize| match drops && !mended[at].is("{") {
        true => _ = mended.remove(at),
        false => mended.push(mark(closer(mended[at].code()), &mended[at])),
    };
    let mut added = 0;
    for token in tokens {
        if token.is("}") {
            while let Some(at) = open.pop_if(|at| !mended[*at].is("{")) {
                give_up(&mut mended, at);
            }
        }
        if token.is(")}]") && open.pop_if(|at| closer(mended[*at].code()) == token.code()).is_none() {
            added += 1;
            if drops || !token.is(")") || added > 4 {
                continue;
            }
            mended.insert(open.last().map_or(0, |at| at + 1), mark(b'(', token));
        }
        open.extend(token.is("({[").then_some(mended.len()));
        mended.push(token.clone());
    }
    open.into_iter().rev().for_each(|at| give_up(&mut mended, at));
    mended
}

/// Text that was copied from a page loses its raised type: `√(0.32 + 0.42)` was `√(0.3² + 0.4²)`, `× 103` was `× 10³`.
pub fn with_raised_type(tokens: &[Token]) -> Option<Vec<Token>> {
    if tokens.iter().any(|token| token.in_formula || token.is("^")) {
        return None;
    }
    let number = |digits, exponent, like: &Token| {
        let numeral = Numeral { value: Decimal { digits, exponent }, other: None, is_doubtful: false };
        Token { kind: Kind::Numeral(numeral), ..like.clone() }
    };
    let has_root = tokens.iter().any(|token| token.is("r"));
    let mut mended: Vec<Token> = Vec::new();
    for token in tokens {
        let follows = |codes| mended.last().is_some_and(|last| last.is(codes));
        let value = if let Kind::Numeral(numeral) = token.kind { numeral.value } else { Decimal::ZERO };
        match (value.digits, value.exponent) {
            (2, 0) if follows(")") && token.gap == Gap::None => mended.extend([mark(b'^', token), token.clone()]),
            (digits @ 102..=109, 0) if follows("*") => {
                mended.extend([number(10, 0, token), mark(b'^', token), number(digits - 100, 0, token)]);
            }
            (digits, ..=-2) if has_root && digits % 10 == 2 => {
                mended.extend([number(digits / 10, value.exponent + 1, token), mark(b'^', token), number(2, 0, token)]);
            }
            _ => mended.push(token.clone()),
        }
    }
    (mended.len() > tokens.len()).then_some(mended)
}

/// The braces of `{2 × 0.3}^2` are not shown, and the author may have gone by what is.
pub fn without_unseen_braces(tokens: &[Token]) -> Option<Vec<Token>> {
    let (mut open, mut unseen) = (Vec::new(), Vec::new());
    for (at, token) in tokens.iter().enumerate() {
        open.extend(token.is("{").then_some(at));
        let start =
            open.pop_if(|_| token.is("}")).filter(|start| !tokens[..*start].last().is_some_and(|t| t.is("^FrRf}")));
        unseen.extend(
            start
                .filter(|_| tokens.get(at + 1).is_some_and(|next| next.is("^")))
                .into_iter()
                .flat_map(|start| [start, at]),
        );
    }
    unseen.sort_unstable();
    let kept =
        || (0..tokens.len()).filter(|at| unseen.binary_search(at).is_err()).map(|at| tokens[at].clone()).collect();
    (!unseen.is_empty()).then(kept)
}

/// Text that was copied from a page loses its root signs, and keeps a space for each: `0.60/ 3` was `0.60/√3`.
pub fn with_lost_root(tokens: &[Token]) -> Option<Vec<Token>> {
    let is_lost = |at: usize| {
        let [slash, divisor] = [&tokens[at - 1], &tokens[at]];
        let is_whole = matches!(divisor.kind, Kind::Numeral(numeral) if numeral.value.exponent == 0);
        slash.is("/") && slash.gap == Gap::None && is_whole && divisor.gap == Gap::Space && !divisor.in_formula
    };
    let at = (1..tokens.len()).find(|&at| is_lost(at))?;
    Some([&tokens[..at], &[mark(b'r', &tokens[at])], &tokens[at..]].concat())
}

/// `6.25 e^{-6}` may be a calculator's 6.25e-6.
pub fn with_e_for_ten(tokens: &[Token]) -> Option<Vec<Token>> {
    let is_e = |at: usize| {
        let follows_number = tokens[..at].iter().rev().find(|token| !token.is("*")).is_some_and(|token| token.is("n"));
        matches!(&tokens[at].kind, Kind::Symbol(name) if ["e", "E"].contains(&&**name))
            && tokens.get(at + 1).is_some_and(|next| next.is("^"))
            && follows_number
    };
    (0..tokens.len()).find(|&at| is_e(at))?;
    let ten = Numeral { value: Decimal { digits: 10, exponent: 0 }, other: None, is_doubtful: false };
    let mended = |at: usize| Token {
        kind: if is_e(at) { Kind::Numeral(ten) } else { tokens[at].kind.clone() },
        ..tokens[at].clone()
    };
    Some((0..tokens.len()).map(mended).collect())
}

/// In `V × 4/(√3 V)` the second V is the first, and no volt.
pub fn with_symbols_for_units(tokens: &[Token]) -> Option<Vec<Token>> {
    let letters: Vec<&str> = tokens
        .iter()
        .filter_map(|token| match &token.kind {
            Kind::Symbol(name) if name.len() == 1 => Some(&**name),
            _ => None,
        })
        .take(16)
        .collect();
    let symbol = |token: &Token| match &token.kind {
        Kind::Unit(measure) if measure.may_be_symbol && letters.contains(&&*measure.text) => {
            Some(Kind::Symbol(measure.text.clone()))
        }
        _ => None,
    };
    tokens.iter().find_map(symbol)?;
    Some(
        tokens
            .iter()
            .map(|token| Token { kind: symbol(token).unwrap_or_else(|| token.kind.clone()), ..token.clone() })
            .collect(),
    )
}
