//! Turns a node into a formula as a metrologist would write it.
//!
//! The node becomes a sum of terms, each a coefficient times powers of factors. That sum is written as it is,
//! multiplied out, and over a common denominator; the shortest wins.

mod algebra;

use algebra::{Algebra, Factor, Sum, Term};
use rustc_hash::FxHashMap;

use super::{Function, Graph, Id, Label, Op, Symbol};
use crate::quantity::{Decimal, Mode};
use crate::syntax::{Expr, Kind, Sign};

/// Operations and levels past which a formula is too long to be of use to a reader.
const SIZE: usize = 600;
const DEPTH: usize = 100;

impl Graph {
    /// The formula in terms of named quantities; `None` if it is too long to read.
    /// Quantities of other budgets than `budget` carry their budget's name.
    pub fn formula(&self, id: Id, budget: &str) -> Option<Expr> {
        let mut writer =
            Writer { graph: self, budget, algebra: Algebra::default(), written: FxHashMap::default(), size: 0 };
        writer.shortest(id, 0)
    }
}

struct Writer<'a> {
    graph: &'a Graph,
    budget: &'a str,
    algebra: Algebra,
    /// The nodes that stay whole: names and function calls.
    written: FxHashMap<Id, Expr>,
    size: usize,
}

impl Writer<'_> {
    fn shortest(&mut self, id: Id, depth: usize) -> Option<Expr> {
        let plain = self.read(id, depth)?;
        let mut forms = vec![plain.clone(), self.algebra.factor_out(plain.clone(), false)];
        forms.extend(self.algebra.multiply_out(&plain));
        forms.push(self.algebra.factor_out(plain, true));
        forms.dedup();
        let written = forms.iter().map(|form| self.sum(form));
        written.min_by_key(|expr| {
            let mut size = 0;
            expr.walk(&mut |part| size += usize::from(!matches!(part.kind, Kind::Negative(_) | Kind::Product(_))));
            size
        })
    }

    fn read(&mut self, id: Id, depth: usize) -> Option<Sum> {
        let node = self.graph.node(id);
        self.size += 1;
        if self.size + node.args.len() > SIZE || depth > DEPTH {
            return None;
        }
        let arg = |writer: &mut Self, i: usize| writer.read(node.args[i], depth + 1);
        Some(match node.op {
            // A measured or conventional number such as 3.14 stays recognisable; only simple ones are multiplied out.
            Op::Number(_) if is_simple(self.graph.value(id)) => Sum::constant(self.graph.value(id)),
            Op::Number(_) => {
                let size = self.factor(id, number(self.graph.value(id).abs()));
                if self.graph.value(id) < 0.0 { size.negated() } else { size }
            }
            Op::Named(symbol) if matches!(self.graph.label(symbol), Label::Figure(..)) => arg(self, 0)?,
            Op::Sum | Op::Total | Op::Rss => {
                let mut terms = Vec::new();
                for i in 0..node.args.len() {
                    let term = arg(self, i)?;
                    terms.extend(if node.op == Op::Rss { self.algebra.power(term, 2.0) } else { term }.0);
                }
                let sum = Sum::collect(terms);
                if node.op == Op::Rss { self.algebra.power(sum, 0.5) } else { sum }
            }
            Op::Neg => arg(self, 0)?.negated(),
            Op::Mul | Op::Div => {
                let (left, right) = (arg(self, 0)?, arg(self, 1)?);
                let right = if node.op == Op::Div { self.algebra.power(right, -1.0) } else { right };
                self.algebra.product(left, right)
            }
            Op::Call(Function::Sqrt) => {
                let base = arg(self, 0)?;
                self.algebra.power(base, 0.5)
            }
            Op::Pow if let Some(exponent) = self.exponent(node.args[1], depth) => {
                let base = arg(self, 0)?;
                self.algebra.power(base, exponent)
            }
            _ => {
                let expr = self.whole(id, depth + 1)?;
                self.factor(id, expr)
            }
        })
    }

    fn exponent(&mut self, id: Id, depth: usize) -> Option<f64> {
        match self.graph.node(id).op {
            Op::Number(_) => Some(self.graph.value(id)),
            _ => self.read(id, depth + 1)?.as_constant(),
        }
    }

    /// The same text is the same factor, also where the unknown of an equation has become its root.
    fn factor(&mut self, id: Id, expr: Expr) -> Sum {
        let same = self.written.iter().find(|(_, other)| **other == expr).map_or(id, |(other, _)| *other);
        self.written.insert(same, expr);
        Sum::of(if self.graph.node(same).varies { Factor::Quantity(same) } else { Factor::Constant(same) })
    }

    /// A node that is not multiplied out.
    fn whole(&mut self, id: Id, depth: usize) -> Option<Expr> {
        let node = self.graph.node(id);
        let table = |index: u32| &self.graph.tables[index as usize].name;
        let name = match node.op {
            Op::Input(symbol) | Op::Named(symbol) | Op::Unknown(symbol) | Op::Root(symbol) => {
                return self.label(symbol, depth);
            }
            Op::Pow => {
                let (base, exponent) = (self.shortest(node.args[0], depth)?, self.shortest(node.args[1], depth)?);
                return Some(Expr::new(Kind::Power(Box::new(base), Box::new(exponent))));
            }
            Op::Call(function) => function.name().to_owned(),
            Op::Atan2 => "atan2".to_owned(),
            Op::Min => "min".to_owned(),
            Op::Max => "max".to_owned(),
            Op::Table(index) => table(index).clone(),
            Op::Slope(index) => format!("{}′", table(index)),
            _ => return None,
        };
        self.call(&name, &node.args, depth)
    }

    fn label(&mut self, symbol: Symbol, depth: usize) -> Option<Expr> {
        match self.graph.label(symbol) {
            Label::Quantity { budget: Some(other), name } if **other != *self.budget => {
                Some(Expr::name(format!("{other}.{name}")))
            }
            Label::Quantity { name, .. } => Some(Expr::name(name)),
            Label::Literal(literal) => Some(Expr::new(Kind::Number(literal.clone()))),
            Label::Call(name, args) => self.call(name, args, depth),
            Label::Figure(..) | Label::Operand(_) | Label::Component(..) => None,
        }
    }

    fn call(&mut self, name: &str, args: &[Id], depth: usize) -> Option<Expr> {
        let args: Option<Vec<Expr>> = args.iter().map(|&arg| self.shortest(arg, depth)).collect();
        Some(Expr::call(name, args?))
    }

    fn sum(&self, sum: &Sum) -> Expr {
        let mut terms: Vec<&Term> = sum.0.iter().collect();
        if let Some(positive) = terms.iter().position(|term| term.coefficient > 0.0) {
            terms[..=positive].rotate_right(1);
        }
        let mut written = terms.iter().enumerate().map(|(i, term)| match (i, term.coefficient < 0.0) {
            (0, true) => (Sign::Direct, Expr::new(Kind::Negative(Box::new(self.magnitude(term))))),
            (_, true) => (Sign::Inverse, self.magnitude(term)),
            (_, false) => (Sign::Direct, self.magnitude(term)),
        });
        match terms.len() {
            0 | 1 => written.next().map_or_else(|| number(0.0), |term| term.1),
            _ => Expr::new(Kind::Sum(written.collect())),
        }
    }

    /// A term without its sign, as one fraction.
    fn magnitude(&self, term: &Term) -> Expr {
        let (numerator, denominator) = fraction(term.coefficient.abs());
        let side = |coefficient: f64, sign: f64| {
            let powers = term.factors.iter().filter(|(_, exponent)| exponent.signum() == sign);
            let powers = powers.map(|(factor, exponent)| self.power(*factor, exponent.abs()));
            let factors = (coefficient != 1.0).then(|| number(coefficient)).into_iter().chain(powers);
            factors.map(|factor| (Sign::Direct, factor)).collect::<Vec<_>>()
        };
        let product = |mut factors: Vec<(Sign, Expr)>| match factors.len() {
            1 => factors.remove(0).1,
            _ => Expr::new(Kind::Product(factors)),
        };
        let (mut above, below) = (side(numerator, 1.0), side(denominator, -1.0));
        if above.is_empty() {
            above.push((Sign::Direct, number(1.0)));
        }
        if !below.is_empty() {
            above.push((Sign::Inverse, product(below)));
        }
        product(above)
    }

    fn power(&self, factor: Factor, exponent: f64) -> Expr {
        let base = match factor {
            Factor::Constant(id) | Factor::Quantity(id) => self.written[&id].clone(),
            Factor::Bracket(index) => self.sum(self.algebra.bracket(index)),
        };
        match exponent {
            1.0 => base,
            0.5 => Expr::call("sqrt", [base]),
            _ => Expr::new(Kind::Power(Box::new(base), Box::new(self.sum(&Sum::constant(exponent))))),
        }
    }
}

fn is_simple(value: f64) -> bool {
    value.fract() == 0.0 || Decimal::to_digits(value, 13, Mode::HalfEven).trimmed().significant_digits() < 3
}

fn number(value: f64) -> Expr {
    Expr::number(Decimal::to_digits(value, 13, Mode::HalfEven).trimmed())
}

/// A numerator and a denominator, where they are shorter than the decimal: 1/3, 1/2 and 1/1.3, but 0.016.
fn fraction(value: f64) -> (f64, f64) {
    let digits = |x: f64| Decimal::to_digits(x, 13, Mode::HalfEven).trimmed().significant_digits();
    let whole = |x: f64| (x - x.round()).abs() < 1e-12 * x;
    if whole(value) || digits(value) < 10 && !whole(4.0 * value) {
        return (value, 1.0);
    }
    let small = (2..=12).map(f64::from).find(|denominator| whole(value * denominator));
    let short = || (1..=12).map(f64::from).find(|numerator| digits(numerator / value) < 10);
    match small {
        Some(denominator) => ((value * denominator).round(), denominator),
        None => short().map_or((value, 1.0), |numerator| (numerator, numerator / value)),
    }
}
