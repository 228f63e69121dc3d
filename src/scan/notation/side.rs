//! One side of an equation: its tokens are mended where they must be, and read by the grammar.

use super::mend;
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
    /// A word follows it, which may be its unit.
    pub precedes_word: bool,
    /// The `b` of `a ± b`.
    pub spread: Option<Box<Side>>,
}

impl Side {
    /// `is_last` says that prose may follow its figure.
    pub(super) fn read(mut tokens: &[Token], is_last: bool) -> Self {
        let figure = figure_length(tokens);
        if figure > 0 && is_last && is_remark(&tokens[figure..], &tokens[figure - 1]) {
            tokens = &tokens[..figure];
        }
        let mut side =
            Self { spread: spread(tokens).map(|spread| Box::new(Self::whole(spread))), ..Self::whole(tokens) };
        // Within a working, as in the roots of a quadratic, `±` is either sign.
        if side.spread.is_none() && tokens[1..].iter().any(|token| token.is("~")) {
            side.doubt.get_or_insert(Reason::Notation);
        }
        // Something unknown after a figure may be its unit or a factor; `(3.1)` may be the number of the equation.
        let is_unfinished = side.terms.first().is_none_or(Term::has_symbol);
        let rest: Vec<u8> = tokens[figure..].iter().take(6).map(Token::code).collect();
        let may_be_more =
            is_unfinished && matches!(rest[..], [b'x' | b'?' | b'/' | b'F', ..]) || rest == b"(n)" || rest == b"(n-n)";
        if is_last && figure > 0 && may_be_more {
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
        let is_doubtful = tokens.iter().any(|token| token.is_doubtful)
            || tokens.windows(4).any(is_mixed_number)
            || tokens.windows(2).any(|pair| pair[0].is("u") && pair[1].is("n"));
        Self {
            span,
            terms,
            doubt: doubt.or(is_doubtful.then_some(Reason::Notation)),
            is_approximate: false,
            precedes_word: false,
            spread: None,
            has_operator: tokens[1..].iter().any(|token| token.is("+-*/o"))
                || tokens.iter().any(|token| token.is("FrRf")),
            has_number: tokens.iter().any(|token| token.is("n")),
        }
    }

    /// A side that the text does not spell as one: a name given in words, or a cell with the unit of its column.
    pub fn of(term: Term, span: Span) -> Self {
        let has_number = !term.has_symbol();
        let (is_approximate, has_operator, precedes_word) = Default::default();
        Self {
            span,
            terms: vec![term],
            doubt: None,
            is_approximate,
            has_operator,
            has_number,
            precedes_word,
            spread: None,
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

fn has_decimals(token: &Token) -> bool {
    matches!(token.kind, Kind::Numeral(numeral) if numeral.value.exponent < 0)
}

/// Whether what follows the last figure is no part of it: the number of the equation, the `(3)` of `1.20(3)`, a comment.
fn is_remark(rest: &[Token], last: &Token) -> bool {
    match rest {
        [close] => close.is(")"),
        [open, ..] if !open.is("(") => false,
        [open, digits, close] if digits.is("n") && close.is(")") => {
            open.gap > Gap::None || last.is("u") || has_decimals(last) && !has_decimals(digits)
        }
        [open, inside @ ..] => {
            let is_arithmetic = inside.iter().any(has_decimals) && inside.iter().any(|token| token.is("+-*/"));
            last.is("u") || inside.iter().any(|token| token.is("x?")) || open.gap > Gap::None && !is_arithmetic
        }
        [] => false,
    }
}

/// What follows the one `±` that is not within an operand.
fn spread(tokens: &[Token]) -> Option<&[Token]> {
    let at = tokens.iter().position(|token| token.is("~")).filter(|at| *at > 0)?;
    let mut depth = 0;
    let ends = |token: &Token| {
        depth += i32::from(token.is("({[")) - i32::from(token.is(")}]"));
        depth < 0
    };
    let (opened, rest) = (tokens[..at].iter().filter(|token| token.is("({[")).count(), &tokens[at + 1..]);
    let closed = tokens[..at].iter().filter(|token| token.is(")}]")).count();
    let is_outermost = opened == closed + usize::from(tokens[0].is("(")) || opened == closed;
    let spread = &rest[..rest.iter().position(ends).unwrap_or(rest.len())];
    (is_outermost && !spread.is_empty() && !rest.iter().any(|token| token.is("~"))).then_some(spread)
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
    let named = mend::with_symbols_for_units(tokens);
    let tokens = named.as_deref().unwrap_or(tokens);
    let all: Vec<&Token> = tokens.iter().collect();
    if let Some(term) = term::parse(&all) {
        let others = [
            mend::with_long_root,
            mend::without_concise_uncertainty,
            mend::with_raised_type,
            mend::without_unseen_braces,
            mend::with_lost_root,
            mend::with_e_for_ten,
        ]
        .map(|mend| mend(tokens));
        let others = others.iter().flatten().filter_map(|tokens| term::parse(&tokens.iter().collect::<Vec<_>>()));
        return ([term].into_iter().chain(others).collect(), None);
    }
    let mended = [false, true].map(|drops| mend::balanced(tokens, drops));
    if mended[0].len() == tokens.len() {
        return (Vec::new(), Some(Reason::Syntax));
    }
    let terms = mended.iter().filter_map(|tokens| term::parse(&tokens.iter().collect::<Vec<_>>()));
    (terms.collect(), Some(Reason::Brackets))
}
