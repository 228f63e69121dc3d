//! One side of an equation: its tokens are mended where they must be, and read by the grammar.

use super::term::{self, Number, Term};
use super::token::{Gap, Kind, Token, figure_length};
use crate::base::Span;
use crate::scan::Reason;

/// Tokens in one side.
const LONGEST: usize = 4000;
/// Brackets and functions within each other.
const DEEPEST: usize = 32;

#[derive(Clone, Debug)]
pub struct Side {
    pub span: Span,
    /// The ways to read it, the likeliest first. With none, `doubt` says why.
    pub terms: Vec<Term>,
    /// Why it may have been misread. Such a side can confirm a step, but never fault one.
    pub doubt: Option<Reason>,
    /// It follows `≈`.
    pub is_approximate: bool,
    /// It has an operator, so that it is a working even if it cannot be read.
    pub has_operator: bool,
    pub has_number: bool,
}

impl Side {
    /// `is_last` says that prose may follow its figure.
    pub(super) fn read(mut tokens: &[Token], is_last: bool) -> Self {
        let figure = figure_length(tokens);
        if figure > 0 && is_remark(&tokens[figure..], &tokens[figure - 1], is_last) {
            tokens = &tokens[..figure];
        }
        let mut side = Self::whole(tokens);
        // Something unknown after a figure may be its unit, or a factor.
        let is_unfinished = side.terms.first().is_none_or(Term::has_symbol);
        if is_last && is_unfinished && figure > 0 && tokens.get(figure).is_some_and(|next| next.is("x?/")) {
            side = Self { doubt: side.doubt.or(Some(Reason::Extent)), ..Self::whole(&tokens[..figure]) };
        }
        side
    }

    fn whole(tokens: &[Token]) -> Self {
        let span = tokens[0].span.to(tokens[tokens.len() - 1].span);
        let (terms, doubt) = readings(tokens);
        let is_mixed_number = |four: &[Token]| {
            let is_whole = |token: &Token| matches!(token.kind, Kind::Numeral(numeral) if numeral.value.exponent == 0);
            is_whole(&four[0]) && four[1].is("F") && is_whole(&four[3])
        };
        let is_doubtful = tokens.iter().any(|token| token.is_doubtful) || tokens.windows(4).any(is_mixed_number);
        Self {
            span,
            terms,
            doubt: doubt.or(is_doubtful.then_some(Reason::Notation)),
            is_approximate: false,
            has_operator: tokens[1..].iter().any(|token| token.is("+-*/o"))
                || tokens.iter().any(|token| token.is("FrRf")),
            has_number: tokens.iter().any(|token| token.is("n")),
        }
    }

    /// The number, if the side is nothing else.
    pub fn figure(&self) -> Option<&Number> {
        match self.terms.first()? {
            Term::Number(number) => Some(number),
            _ => None,
        }
    }

    /// The name, if the side is nothing else.
    pub fn name(&self) -> Option<&str> {
        match self.terms.first()? {
            Term::Symbol(name) => Some(name),
            _ => None,
        }
    }

    pub fn is_numeric(&self) -> bool {
        self.terms.first().is_some_and(|term| !term.has_symbol())
    }
}

/// Whether what follows a figure is no part of it: the number of the equation, the `(3)` of `1.20(3)`, a comment.
fn is_remark(rest: &[Token], last: &Token, is_last: bool) -> bool {
    let has_decimals = |token: &Token| matches!(token.kind, Kind::Numeral(numeral) if numeral.value.exponent < 0);
    match rest {
        [close] => close.is(")") && is_last,
        [open, digits, close] if open.is("(") && digits.is("n") && close.is(")") && !has_decimals(digits) => {
            is_last && (has_decimals(last) || open.gap > Gap::None || last.is("u"))
        }
        [open, inside @ ..] if open.is("(") && is_last => {
            open.gap > Gap::None || last.is("u") || inside.iter().any(|token| token.is("x?"))
        }
        _ => false,
    }
}

fn readings(tokens: &[Token]) -> (Vec<Term>, Option<Reason>) {
    if let Some(unknown) = tokens.iter().find(|token| token.is("?")) {
        return (Vec::new(), Some(Reason::Unknown(unknown.span)));
    }
    let mut depth = tokens.iter().filter(|token| token.is("f")).count();
    let is_too_deep = tokens.iter().any(|token| {
        depth = (depth + usize::from(token.is("({["))).saturating_sub(usize::from(token.is(")}]")));
        depth > DEEPEST
    });
    if is_too_deep || tokens.len() > LONGEST {
        return (Vec::new(), Some(Reason::TooLarge));
    }
    let all: Vec<&Token> = tokens.iter().collect();
    if let Some(term) = term::parse(&all) {
        let others = [with_long_root(tokens), without_concise_uncertainty(tokens)];
        let others = others.iter().flatten().filter_map(|tokens| term::parse(&tokens.iter().collect::<Vec<_>>()));
        return ([term].into_iter().chain(others).collect(), None);
    }
    let mended = [false, true].map(|drops| balanced(tokens, drops));
    if mended[0].len() == tokens.len() {
        return (Vec::new(), Some(Reason::Syntax));
    }
    let terms = mended.iter().filter_map(|tokens| term::parse(&tokens.iter().collect::<Vec<_>>()));
    (terms.collect(), Some(Reason::Brackets))
}

fn mark(code: u8, like: &Token) -> Token {
    Token { kind: Kind::Mark(code), ..like.clone() }
}

/// Typed text has no bar over a radicand: `√0.3² + 0.4²` may be the root of the sum.
fn with_long_root(tokens: &[Token]) -> Option<Vec<Token>> {
    let at = tokens.windows(2).position(|pair| pair[0].is("r") && !pair[1].is("{"))? + 1;
    let (before, radicand) = tokens.split_at(at);
    let brackets = [mark(b'{', &radicand[0]), mark(b'}', &radicand[0])];
    let has_sum = radicand.iter().any(|token| token.is("+"));
    has_sum.then(|| [before, &brackets[..1], radicand, &brackets[1..]].concat())
}

/// `1.20(3)` may be 1.20 with its uncertainty.
fn without_concise_uncertainty(tokens: &[Token]) -> Option<Vec<Token>> {
    let is_concise = |at: usize| {
        let codes = tokens.get(at..at + 4).map(|four| [0, 1, 2, 3].map(|i| four[i].code()));
        codes == Some(*b"n(n)") && matches!(tokens[at + 2].kind, Kind::Numeral(numeral) if numeral.value.exponent == 0)
    };
    (0..tokens.len()).find(|&at| is_concise(at))?;
    let is_kept = |at: &usize| !(at.saturating_sub(3)..*at).any(is_concise);
    Some((0..tokens.len()).filter(is_kept).map(|at| tokens[at].clone()).collect())
}

/// With each bracket that lacks its partner dropped, or else given one at the edge of the group it stands in.
fn balanced(tokens: &[Token], drops: bool) -> Vec<Token> {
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
