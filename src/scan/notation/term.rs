//! The syntax tree of a side, built by the pest grammar.

use pest::Parser;
use pest::iterators::Pair;

use super::token::{Kind, Token};
use super::{Measure, MeasureKind};
use crate::base::Span;
use crate::expr::Function;
use crate::quantity::Decimal;

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/working.pest"]
struct Grammar;

#[derive(Clone, Debug, PartialEq)]
pub struct Number {
    pub value: Decimal,
    /// Its value if its comma or point is read the other way.
    pub other: Option<Decimal>,
    /// The power of ten that is written after it, and is part of `value`.
    pub decades: i32,
    /// It is a power of ten with no digits before it.
    pub is_power: bool,
    pub measure: Option<Box<Measure>>,
    /// Without the unit.
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Root,
    Call(Function),
    Cot,
    /// With its base, if that is written.
    Log(Option<u8>),
}

/// How a factor follows the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Join {
    Times,
    /// With no sign between them.
    Beside,
    Slash,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Term {
    Number(Number),
    Symbol(Box<str>),
    Pi,
    Infinity,
    Negative(Box<Term>),
    Sum(Vec<Term>),
    Product(Vec<(Join, Term)>),
    Fraction(Box<[Term; 2]>),
    Power(Box<[Term; 2]>),
    Apply(Operation, Box<Term>),
    /// A unit after something other than a number.
    In(Box<Term>, Box<Measure>),
}

impl Number {
    pub fn new(value: Decimal, span: Span) -> Self {
        Self { value, other: None, decades: 0, is_power: false, measure: None, span }
    }

    pub fn whole(&self) -> Option<i32> {
        self.value.digits.try_into().ok().filter(|_| self.value.exponent == 0 && self.measure.is_none())
    }
}

impl Operation {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "sqrt" | "SQRT" | "Sqrt" | "根号" => Self::Root,
            "log" => Self::Log(None),
            "lg" => Self::Log(Some(10)),
            "cot" => Self::Cot,
            "arcsin" => Self::Call(Function::Asin),
            "arccos" => Self::Call(Function::Acos),
            "arctan" => Self::Call(Function::Atan),
            _ => Self::Call(Function::named(name).filter(|function| *function != Function::Sign)?),
        })
    }
}

impl Term {
    /// Calls `visit` on this term and on all within it.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        visit(self);
        match self {
            Self::Number(_) | Self::Symbol(_) | Self::Pi | Self::Infinity => {}
            Self::Negative(inner) | Self::Apply(_, inner) | Self::In(inner, _) => inner.walk(visit),
            Self::Sum(terms) => terms.iter().for_each(|term| term.walk(visit)),
            Self::Product(factors) => factors.iter().for_each(|factor| factor.1.walk(visit)),
            Self::Fraction(pair) | Self::Power(pair) => pair.iter().for_each(|term| term.walk(visit)),
        }
    }

    pub fn numbers(&self) -> Vec<&Number> {
        let mut numbers = Vec::new();
        self.walk(&mut |term| numbers.extend(if let Self::Number(number) = term { Some(number) } else { None }));
        numbers
    }

    /// With another term in the place of each symbol.
    pub fn with_symbols(&self, value: &dyn Fn(&str) -> Option<Self>) -> Option<Self> {
        self.with_leaves(&|leaf| if let Self::Symbol(name) = leaf { value(name) } else { Some(leaf.clone()) })
    }

    /// With another number in the place of each.
    pub(in crate::scan) fn with_numbers(&self, other: &dyn Fn(&Number) -> Number) -> Self {
        let change =
            |leaf: &Self| Some(if let Self::Number(own) = leaf { Self::Number(other(own)) } else { leaf.clone() });
        self.with_leaves(&change).unwrap_or_else(|| self.clone())
    }

    fn with_leaves(&self, change: &dyn Fn(&Self) -> Option<Self>) -> Option<Self> {
        let boxed = |term: &Self| term.with_leaves(change).map(Box::new);
        let pair =
            |[first, second]: &[Self; 2]| Some(Box::new([first.with_leaves(change)?, second.with_leaves(change)?]));
        Some(match self {
            Self::Symbol(_) | Self::Number(_) | Self::Pi | Self::Infinity => change(self)?,
            Self::Negative(inner) => Self::Negative(boxed(inner)?),
            Self::Apply(operation, inner) => Self::Apply(*operation, boxed(inner)?),
            Self::In(inner, measure) => Self::In(boxed(inner)?, measure.clone()),
            Self::Sum(terms) => Self::Sum(terms.iter().map(|term| term.with_leaves(change)).collect::<Option<_>>()?),
            Self::Product(factors) => Self::Product(
                factors
                    .iter()
                    .map(|(join, factor)| Some((*join, factor.with_leaves(change)?)))
                    .collect::<Option<_>>()?,
            ),
            Self::Fraction(terms) => Self::Fraction(pair(terms)?),
            Self::Power(terms) => Self::Power(pair(terms)?),
        })
    }

    /// Each once, sorted.
    pub fn symbols(&self) -> Vec<&str> {
        let mut names = Vec::new();
        self.walk(&mut |term| names.extend(if let Self::Symbol(name) = term { Some(&**name) } else { None }));
        names.sort_unstable();
        names.dedup();
        names
    }

    pub fn has_symbol(&self) -> bool {
        self.has(|term| matches!(term, Self::Symbol(_)))
    }

    pub fn has_root(&self) -> bool {
        self.has(|term| matches!(term, Self::Apply(Operation::Root, _)))
    }

    /// Whether it, or any term within it, is such a one.
    pub fn has(&self, is_wanted: impl Fn(&Self) -> bool) -> bool {
        let mut found = false;
        self.walk(&mut |term| found |= is_wanted(term));
        found
    }

    pub fn whole(&self) -> Option<i32> {
        if let Self::Number(number) = self { number.whole() } else { None }
    }

    fn negated(self, sign: Span) -> Self {
        match self {
            Self::Number(number) => {
                let negate = |value: Decimal| Decimal { digits: -value.digits, ..value };
                let (value, other) = (negate(number.value), number.other.map(negate));
                Self::Number(Number { value, other, span: number.span.to(sign), ..number })
            }
            other => Self::Negative(Box::new(other)),
        }
    }

    fn measured(self, measure: Box<Measure>) -> Self {
        match self {
            Self::Number(number) if number.measure.is_none() => {
                Self::Number(Number { measure: Some(measure), ..number })
            }
            other => Self::In(Box::new(other), measure),
        }
    }
}

pub(super) fn parse(tokens: &[&Token]) -> Option<Term> {
    let builder = Builder(tokens);
    match tokens {
        [only] if only.is("nx") => return builder.leaf(0),
        [number, unit] if number.is("n") && unit.is("u") => {
            return Some(builder.leaf(0)?.measured(builder.measure(1)?));
        }
        _ => {}
    }
    // The one unit of `0.2 × 100 / 2 mm` is that of the whole.
    let is_physical = |token: &&Token| matches!(&token.kind, Kind::Unit(unit) if unit.kind == MeasureKind::Physical);
    let is_shared = tokens.iter().position(is_physical).is_some_and(|at| at + 1 == tokens.len());
    let end = tokens.len() - usize::from(is_shared);
    let codes: String = tokens[..end].iter().map(|token| char::from(token.code())).collect();
    let term = builder.term(Grammar::parse(Rule::side, &codes).ok()?.next()?)?;
    Some(if is_shared { term.measured(builder.measure(end)?) } else { term })
}

struct Builder<'a>(&'a [&'a Token]);

impl Builder<'_> {
    fn leaf(&self, at: usize) -> Option<Term> {
        Some(match &self.0[at].kind {
            Kind::Numeral(numeral) => {
                Term::Number(Number { other: numeral.other, ..Number::new(numeral.value, self.0[at].span) })
            }
            Kind::Symbol(name) | Kind::Word(name) => Term::Symbol(name.clone()),
            Kind::Mark(b'p') => Term::Pi,
            Kind::Mark(b'i') => Term::Infinity,
            _ => return None,
        })
    }

    fn measure(&self, at: usize) -> Option<Box<Measure>> {
        if let Kind::Unit(measure) = &self.0[at].kind { Some(measure.clone()) } else { None }
    }

    fn term(&self, pair: Pair<Rule>) -> Option<Term> {
        let (rule, start) = (pair.as_rule(), pair.as_span().start());
        match rule {
            Rule::sum => return self.sum(pair),
            Rule::product | Rule::exponent | Rule::argument => return self.product(pair),
            Rule::power => return self.power(pair),
            _ => {}
        }
        let mut inner = pair.into_inner().map(|pair| self.term(pair)).collect::<Option<Vec<_>>>()?.into_iter();
        let Some(first) = inner.next() else { return self.leaf(start) };
        Some(match (rule, inner.next(), &self.0[start].kind) {
            (Rule::stack, None, _) => first,
            (Rule::root, ..) => Term::Apply(Operation::Root, Box::new(first)),
            (Rule::absolute, ..) => Term::Apply(Operation::Call(Function::Abs), Box::new(first)),
            (Rule::nth_root, Some(radicand), _) => {
                let one = Term::Number(Number::new(Decimal { digits: 1, exponent: 0 }, self.0[start].span));
                Term::Power(Box::new([radicand, Term::Fraction(Box::new([one, first]))]))
            }
            (Rule::call, None, Kind::Function(operation)) => Term::Apply(*operation, Box::new(first)),
            (Rule::call, Some(argument), Kind::Function(operation)) => raised_call(*operation, first, argument),
            (_, second, _) => Term::Fraction(Box::new([first, second?])),
        })
    }

    /// Of `a ± b` only `a` is kept.
    fn sum(&self, pair: Pair<Rule>) -> Option<Term> {
        let (mut terms, mut sign) = (Vec::new(), Rule::plus);
        for pair in pair.into_inner() {
            match pair.as_rule() {
                Rule::product if sign == Rule::minus => terms.push(Term::Negative(Box::new(self.term(pair)?))),
                Rule::product if sign == Rule::plus => terms.push(self.term(pair)?),
                Rule::product => share_scale(terms.last_mut()?, self.term(pair)?),
                rule => sign = rule,
            }
        }
        if terms.len() == 1 { terms.pop() } else { Some(Term::Sum(terms)) }
    }

    fn product(&self, pair: Pair<Rule>) -> Option<Term> {
        let mut factors: Vec<(Join, Term)> = Vec::new();
        let (mut join, mut minus) = (Join::Times, None);
        for pair in pair.into_inner() {
            match pair.as_rule() {
                Rule::times => join = Join::Times,
                Rule::slash => join = Join::Slash,
                Rule::minus => minus = minus.xor(Some(self.0[pair.as_span().start()].span)),
                Rule::plus | Rule::either => {}
                _ => {
                    let term = self.term(pair)?;
                    let term = if let Some(sign) = minus.take() { term.negated(sign) } else { term };
                    let is_scaled = match (factors.last_mut(), &term) {
                        (Some((_, Term::Number(number))), Term::Number(power))
                            if power.is_power && join != Join::Slash =>
                        {
                            scale(number, power)
                        }
                        _ => false,
                    };
                    factors.extend((!is_scaled).then_some((join, term)));
                    join = Join::Beside;
                }
            }
        }
        if factors.len() == 1 { factors.pop().map(|factor| factor.1) } else { Some(Term::Product(factors)) }
    }

    fn power(&self, pair: Pair<Rule>) -> Option<Term> {
        let mut inner = pair.into_inner();
        let mut term = self.term(inner.next()?)?;
        for pair in inner {
            let end = pair.as_span().end() - 1;
            if pair.as_rule() == Rule::unit {
                term = term.measured(self.measure(end)?);
                continue;
            }
            let exponent = self.term(pair)?;
            term = match (term, exponent.whole()) {
                (Term::Number(ten), Some(decades @ -99..=99)) if ten.whole() == Some(10) => {
                    let number = Number::new(Decimal { digits: 1, exponent: decades }, ten.span.to(self.0[end].span));
                    Term::Number(Number { decades, is_power: true, ..number })
                }
                (Term::Symbol(name), _) if &*name == "e" => {
                    Term::Apply(Operation::Call(Function::Exp), Box::new(exponent))
                }
                (base, _) => Term::Power(Box::new([base, exponent])),
            };
        }
        Some(term)
    }
}

/// Makes one number of `2.3` and `10^-4`, if the first has no unit or power of its own.
fn scale(number: &mut Number, power: &Number) -> bool {
    let is_plain = number.measure.is_none() && number.decades == 0 && !number.is_power && power.value.digits > 0;
    if is_plain {
        for value in [Some(&mut number.value), number.other.as_mut()].into_iter().flatten() {
            value.exponent += power.decades;
        }
        (number.decades, number.span) = (power.decades, number.span.to(power.span));
        number.measure.clone_from(&power.measure);
    }
    is_plain
}

/// In `4.52 ± 0.03 mm` the unit is the value's too; a power of ten may be.
fn share_scale(value: &mut Term, uncertainty: Term) {
    let (Term::Number(value), Term::Number(uncertainty)) = (value, uncertainty) else { return };
    if value.measure.is_none() && value.decades == 0 {
        let scaled = Decimal { exponent: value.value.exponent + uncertainty.decades, ..value.value };
        value.other = value.other.or((uncertainty.decades != 0).then_some(scaled));
        value.measure = uncertainty.measure.filter(|measure| measure.kind != MeasureKind::Ratio);
    }
}

/// `sin^2 x` is a square, and `sin^-1 x` the inverse function.
fn raised_call(operation: Operation, exponent: Term, argument: Term) -> Term {
    let inverse = match operation {
        Operation::Call(Function::Sin) => Some(Function::Asin),
        Operation::Call(Function::Cos) => Some(Function::Acos),
        Operation::Call(Function::Tan) => Some(Function::Atan),
        _ => None,
    };
    match inverse.filter(|_| exponent.whole() == Some(-1)) {
        Some(inverse) => Term::Apply(Operation::Call(inverse), Box::new(argument)),
        None => Term::Power(Box::new([Term::Apply(operation, Box::new(argument)), exponent])),
    }
}
