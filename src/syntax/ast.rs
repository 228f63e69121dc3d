//! The syntax tree. Formulas that gumcheck derives are trees of the same kind, so one printer serves both.

use crate::base::Span;
use crate::quantity::{Decimal, Unit};

#[derive(Clone, Debug, PartialEq)]
pub struct Expr {
    pub kind: Kind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Number(Literal),
    /// A quantity: `x`, `x.component`, `budget.x`.
    Name(String),
    Text(String),
    /// The unit after the bracket belongs to every item.
    List(Vec<Expr>, Unit),
    Negative(Box<Expr>),
    /// Terms added or subtracted, from the left. The first is always [`Sign::Direct`].
    Sum(Vec<(Sign, Expr)>),
    /// Factors multiplied or divided by, from the left. The first is always [`Sign::Direct`].
    Product(Vec<(Sign, Expr)>),
    Power(Box<Expr>, Box<Expr>),
    Call(Name, Vec<Argument>),
}

/// How an operand joins a sum or a product.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    /// Added, or multiplied by.
    Direct,
    /// Subtracted, or divided by.
    Inverse,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Literal {
    pub number: Decimal,
    pub unit: Unit,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Argument {
    pub keyword: Option<Name>,
    pub value: Expr,
}

/// `name [unit] = expression`
#[derive(Clone, Debug)]
pub struct Equation {
    pub name: Name,
    pub unit: Option<(Unit, Span)>,
    pub value: Expr,
}

impl Equation {
    /// The call, if the right side is `solve(…)`.
    pub fn solve(&self) -> Option<(&Name, &[Argument])> {
        match &self.value.kind {
            Kind::Call(name, args) if name.text == "solve" => Some((name, args)),
            _ => None,
        }
    }
}

impl Literal {
    /// In coherent SI units.
    pub fn value(&self) -> f64 {
        self.unit.to_si(self.number.value())
    }
}

impl Expr {
    /// An expression that stands in no file.
    pub fn new(kind: Kind) -> Self {
        Self { kind, span: Span::default() }
    }

    pub fn name(name: impl Into<String>) -> Self {
        Self::new(Kind::Name(name.into()))
    }

    pub fn number(number: Decimal) -> Self {
        Self::new(Kind::Number(Literal { number, unit: Unit::ONE }))
    }

    pub fn call(function: &str, arguments: impl IntoIterator<Item = Expr>) -> Self {
        let arguments = arguments.into_iter().map(|value| Argument { keyword: None, value });
        Self::new(Kind::Call(Name { text: function.to_owned(), span: Span::default() }, arguments.collect()))
    }

    pub fn as_name(&self) -> Option<&str> {
        match &self.kind {
            Kind::Name(name) => Some(name),
            _ => None,
        }
    }

    /// The unit written after it, if it is a number or a list.
    pub fn unit(&self) -> Option<&Unit> {
        match &self.kind {
            Kind::Number(Literal { unit, .. }) | Kind::List(_, unit) => Some(unit),
            _ => None,
        }
    }

    /// A unit in this expression that has `name` among its symbols, as `g/m` has `m`.
    pub fn unit_naming(&self, name: &str) -> Option<&Unit> {
        let mut found = None;
        self.walk(&mut |part| match &part.kind {
            Kind::Number(Literal { unit, .. }) if unit.text().split(|c| "/*·^()²³".contains(c)).any(|s| s == name) =>
            {
                found = Some(unit);
            }
            _ => {}
        });
        found
    }

    /// A copy in which each part that `replace` gives something for is replaced by it, outermost first.
    pub fn rewritten(&self, replace: &dyn Fn(&Expr) -> Option<Expr>) -> Expr {
        let inner = |expr: &Expr| expr.rewritten(replace);
        let operands = |operands: &[(Sign, Expr)]| operands.iter().map(|(sign, expr)| (*sign, inner(expr))).collect();
        let argument =
            |argument: &Argument| Argument { keyword: argument.keyword.clone(), value: inner(&argument.value) };
        let kind = || match &self.kind {
            Kind::Number(_) | Kind::Name(_) | Kind::Text(_) => self.kind.clone(),
            Kind::List(items, unit) => Kind::List(items.iter().map(inner).collect(), unit.clone()),
            Kind::Negative(operand) => Kind::Negative(inner(operand).into()),
            Kind::Sum(terms) => Kind::Sum(operands(terms)),
            Kind::Product(factors) => Kind::Product(operands(factors)),
            Kind::Power(base, exponent) => Kind::Power(inner(base).into(), inner(exponent).into()),
            Kind::Call(name, arguments) => Kind::Call(name.clone(), arguments.iter().map(argument).collect()),
        };
        replace(self).unwrap_or_else(|| Self { kind: kind(), span: self.span })
    }

    /// Calls `visit` on this expression and everything in it, outermost first.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Expr)) {
        visit(self);
        match &self.kind {
            Kind::Number(_) | Kind::Name(_) | Kind::Text(_) => {}
            Kind::List(items, _) => items.iter().for_each(|item| item.walk(visit)),
            Kind::Negative(inner) => inner.walk(visit),
            Kind::Sum(operands) | Kind::Product(operands) => operands.iter().for_each(|(_, e)| e.walk(visit)),
            Kind::Power(base, exponent) => {
                base.walk(visit);
                exponent.walk(visit);
            }
            Kind::Call(_, arguments) => arguments.iter().for_each(|argument| argument.value.walk(visit)),
        }
    }
}
