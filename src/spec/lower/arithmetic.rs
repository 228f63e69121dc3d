//! Sums, products and powers of quantities.

use smallvec::SmallVec;

use super::{Context, Operand, Scope, Value, dimension_error, require_plain};
use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::expr::{Graph, Id, Op};
use crate::quantity::{Dimension, Unit, brief};
use crate::syntax::{Expr, Sign};

/// A kelvin value above this is taken for a temperature, not a difference of two.
const ABSOLUTE_TEMPERATURE: f64 = 150.0;

impl Context {
    /// Builds a node from one item of each operand; a single value goes with every item of a list.
    pub(super) fn each(
        &mut self,
        operands: &[Operand],
        unit: Unit,
        span: Span,
        mut build: impl FnMut(&mut Graph, &[Id]) -> Id,
    ) -> Fallible<Operand> {
        let mut lengths = operands.iter().filter(|o| matches!(o, Operand::List(..))).map(|list| list.nodes().len());
        let length = lengths.next();
        if let Some((first, other)) = length.and_then(|first| Some((first, lengths.find(|&other| other != first)?))) {
            let message = format!("lists of {first} and {other} items cannot be taken item by item");
            return Err(Diagnostic::error("list", message).at(span).help("give both the same number of items"));
        }
        self.spend(length.unwrap_or(0) * operands.len(), span)?;
        let mut item = |i: usize| {
            let args = operands.iter().map(|operand| *operand.nodes().get(i).unwrap_or_else(|| &operand.nodes()[0]));
            build(&mut self.graph, &args.collect::<SmallVec<[Id; 4]>>())
        };
        Ok(match length {
            Some(length) => Operand::List((0..length).map(item).collect(), unit),
            None => Operand::One(Value { node: item(0), unit }),
        })
    }

    /// Lowers expressions that must share a dimension, and gives the unit of the first that has one.
    pub(super) fn alike<'a>(
        &mut self,
        exprs: impl Iterator<Item = &'a Expr>,
        what: &str,
        scope: &mut dyn Scope,
    ) -> Fallible<(Vec<Operand>, Unit)> {
        let mut operands: Vec<Operand> = Vec::new();
        let mut first_span = None;
        for expr in exprs {
            let operand = self.lower(expr, scope)?;
            let first = (operands.first().unwrap_or(&operand).unit(), *first_span.get_or_insert(expr.span));
            if first.0.dimension != operand.unit().dimension {
                return Err(dimension_error(what, first, (operand.unit(), expr.span)));
            }
            operands.push(operand);
        }
        let unit = operands.first().map_or(Unit::ONE, |first| first.unit().clone());
        Ok((operands, unit))
    }

    pub(super) fn sum(&mut self, terms: &[(Sign, Expr)], span: Span, scope: &mut dyn Scope) -> Fallible<Operand> {
        let exprs = terms.iter().map(|term| &term.1);
        let (operands, unit) = self.alike(exprs, "different dimensions cannot be added", scope)?;
        if unit.dimension == Dimension::TEMPERATURE {
            self.check_temperatures(&operands, terms);
        }
        self.each(&operands, unit, span, |graph, nodes| {
            let signed =
                nodes.iter().zip(terms).map(|(&x, term)| if term.0 == Sign::Direct { x } else { graph.neg(x) });
            let signed: SmallVec<[Id; 4]> = signed.collect();
            graph.push(Op::Sum, &signed)
        })
    }

    /// Whether a temperature is in kelvins, and too high to be a difference.
    pub(super) fn is_thermodynamic(&self, temperature: &Operand) -> bool {
        let is_high = temperature.nodes().iter().any(|&node| self.graph.value(node) > ABSOLUTE_TEMPERATURE);
        is_high && !temperature.unit().is_celsius()
    }

    fn check_temperatures(&mut self, operands: &[Operand], terms: &[(Sign, Expr)]) {
        let absolute = |operand| self.is_thermodynamic(operand);
        let celsius = operands.iter().position(|operand| operand.unit().is_celsius());
        if let (Some(celsius), Some(kelvin)) = (celsius, operands.iter().position(absolute)) {
            self.faults.push(
                Diagnostic::warning("celsius_and_kelvin", Message::new("celsius-and-kelvin"))
                    .label(terms[celsius].1.span, "°C")
                    .label(terms[kelvin].1.span, "K")
                    .help(Message::new("celsius-and-kelvin-help")),
            );
        }
    }

    pub(super) fn product(&mut self, factors: &[(Sign, Expr)], scope: &mut dyn Scope) -> Fallible<Operand> {
        let mut product = self.lower(&factors[0].1, scope)?;
        for (sign, expr) in &factors[1..] {
            let factor = self.lower(expr, scope)?;
            let (a, b) = (product.unit(), factor.unit());
            let unit = match sign {
                _ if b.is_one() || b.dimension.is_none() && !a.dimension.is_none() => a.clone(),
                Sign::Direct if a.is_one() || a.dimension.is_none() && !b.dimension.is_none() => b.clone(),
                Sign::Direct => Unit::coherent(a.dimension * b.dimension),
                Sign::Inverse if a.dimension == b.dimension => Unit::ONE,
                Sign::Inverse => a.per(b),
            };
            let op = if *sign == Sign::Direct { Op::Mul } else { Op::Div };
            product = self.each(&[product, factor], unit, expr.span, |graph, x| graph.push(op, x))?;
            if op == Op::Div {
                self.require_finite(&product, expr.span, "division by zero")?;
            }
        }
        Ok(product)
    }

    pub(super) fn power(&mut self, base: &Expr, exponent: &Expr, scope: &mut dyn Scope) -> Fallible<Operand> {
        let span = base.span.to(exponent.span);
        let below = self.lower(base, scope)?;
        let outer = std::mem::replace(&mut self.in_exponent, true);
        let above = self.lower(exponent, scope);
        self.in_exponent = outer;
        let above = above?;
        require_plain(above.unit(), exponent.span)?;
        let fixed = match &above {
            Operand::One(Value { node, .. }) if !self.graph.node(*node).varies => self.graph.value(*node),
            _ => f64::NAN,
        };
        let unit = self.raised_unit(below.unit(), fixed, span)?;
        let power = self.each(&[below, above], unit, span, |graph, x| graph.push(Op::Pow, x))?;
        self.require_finite(&power, span, "this power has no value, or is too large").map(|()| power)
    }

    /// `exponent` is NaN where it is not a fixed number.
    pub(super) fn raised_unit(&self, unit: &Unit, exponent: f64, span: Span) -> Fallible<Unit> {
        unit.dimension.pow(exponent).map(Unit::coherent).ok_or_else(|| {
            let power = if exponent.is_nan() { "a power that varies".to_owned() } else { brief(exponent, 6) };
            Diagnostic::error("dimension", format!("{} cannot be raised to {power}", unit.dimension))
                .at(span)
                .help(format!("an empirical formula takes plain numbers: divide by the unit, as in `x / 1 {unit}`"))
        })
    }
}
