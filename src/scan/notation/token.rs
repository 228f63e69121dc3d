//! The pieces of a sentence.

use super::measure::Measure;
use super::numeral::Numeral;
use super::term::Operation;
use crate::base::Span;

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Numeral(Numeral),
    Unit(Box<Measure>),
    Symbol(Box<str>),
    /// A word of a sentence, or a name of several letters.
    Word(Box<str>),
    Function(Operation),
    /// By its character in the grammar, or one of `=` and `a` (≈), `i` (∞), `,` (a separator), and `?` (unknown).
    Mark(u8),
}

/// What stands between a token and the one before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    #[default]
    None,
    Space,
    /// A line end in the source of a formula.
    Wrap,
    /// The edge of a formula, or a wide space.
    Edge,
    Line,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
    pub gap: Gap,
    pub in_formula: bool,
    /// It may have been meant otherwise.
    pub is_doubtful: bool,
}

impl Token {
    /// Its character in the grammar. Both relations are `=`, and both constants `p`.
    pub fn code(&self) -> u8 {
        match self.kind {
            Kind::Numeral(_) => b'n',
            Kind::Unit(_) => b'u',
            Kind::Symbol(_) | Kind::Word(_) => b'x',
            Kind::Function(_) => b'f',
            Kind::Mark(b'a') => b'=',
            Kind::Mark(b'i') => b'p',
            Kind::Mark(code) => code,
        }
    }

    pub fn is(&self, codes: &str) -> bool {
        codes.as_bytes().contains(&self.code())
    }

    pub fn is_word(&self) -> bool {
        matches!(self.kind, Kind::Word(_))
    }

    pub fn ends_operand(&self) -> bool {
        self.is("nuxp)}]?")
    }

    pub fn starts_operand(&self) -> bool {
        self.is("nxp({[FrRf?")
    }
}

/// How many tokens at the start are one number with its sign, power of ten and unit.
pub fn figure_length(tokens: &[Token]) -> usize {
    let is = |at: usize, codes: &str| tokens.get(at).is_some_and(|token| token.is(codes));
    let mut at = usize::from(is(0, "+-~"));
    if !is(at, "n") {
        return 0;
    }
    at += 1;
    let caret = if is(at, "*") && is(at + 1, "n") { at + 2 } else { at };
    if is(caret, "^") {
        let braced = usize::from(is(caret + 1, "{("));
        let digits = caret + 1 + braced + usize::from(is(caret + 1 + braced, "+-"));
        if is(digits, "n") && (braced == 0 || is(digits + 1, "})")) {
            at = digits + 1 + braced;
        }
    }
    at + usize::from(is(at, "u"))
}
