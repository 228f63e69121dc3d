//! Follows the [`Nature`] of quantities through a formula, and speaks where two of one dimension are mixed up.
//!
//! In `p * V / (R * t)` with t = 20 °C the dimensions are right and the result is wrong. Nothing here changes a number;
//! it only warns or refuses, and says what to write. docs/units.md shows each rule.

mod decibels;
mod factors;
mod origins;
mod products;
mod rotation;
mod sums;

pub(super) use factors::Written;
pub(super) use origins::names_a_difference;

use super::{Context, Operand};
use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::quantity::{Nature, Unit};
use crate::syntax::{Expr, Kind, Sign};

/// An operand of a sum or a product, with how it is written.
#[derive(Clone, Copy)]
pub(super) struct Term<'a> {
    pub sign: Sign,
    pub expr: &'a Expr,
    pub operand: &'a Operand,
}

impl Term<'_> {
    fn unit(&self) -> &Unit {
        self.operand.unit()
    }

    fn nature(&self) -> Nature {
        self.unit().nature
    }

    /// 1 if it is added or multiplied by, and −1 if not.
    fn power(&self) -> f64 {
        if self.sign == Sign::Direct { 1.0 } else { -1.0 }
    }

    /// Whether it is a number written in place.
    fn is_literal(&self) -> bool {
        let unsigned = if let Kind::Negative(inner) = &self.expr.kind { inner } else { self.expr };
        matches!(unsigned.kind, Kind::Number(_))
    }

    /// Whether it is a number and nothing more: no dimension, and no decibel, angle or cycle.
    fn is_factor(&self) -> bool {
        let nature = self.nature();
        self.unit().dimension.is_none() && (nature.decibels, nature.angles, nature.cycles) == (0, 0, 0)
    }
}

/// Something that may be wrong, before it is known whether that refuses the file.
struct Doubt {
    code: &'static str,
    message: Message,
    help: Message,
    places: Vec<Span>,
    is_strict: bool,
}

impl Doubt {
    /// `ids` are the catalogue's entries for the message and for the help.
    fn new(code: &'static str, ids: [&'static str; 2], place: Span, nature: Nature) -> Self {
        let [message, help] = ids.map(Message::new);
        Self { code, message, help, places: vec![place], is_strict: nature.is_strict }
    }

    /// Adds the other party.
    fn and(mut self, place: Span, nature: Nature) -> Self {
        self.places.push(place);
        Self { is_strict: self.is_strict || nature.is_strict, ..self }
    }

    fn with(self, name: &'static str, value: &str) -> Self {
        Self { message: self.message.with(name, value), help: self.help.with(name, value), ..self }
    }
}

impl Context {
    /// Checks that a value may stand where one in `wanted` is expected: as a result, or as the argument of a table or
    /// of a fitted curve. Their dimensions are the same.
    pub fn check_nature(&mut self, wanted: (&Unit, Span), found: &Operand, expr: &Expr) -> Fallible<()> {
        let found = Term { sign: Sign::Direct, expr, operand: found };
        let doubt = self.other_scale(wanted, found);
        let doubt = doubt.or_else(|| decibels::unlike(wanted, found.unit(), expr.span));
        self.raise(doubt.or_else(|| rotation::unlike(wanted, found.unit(), expr.span)))
    }

    /// Checks that an uncertainty is of the nature of its input. Being a difference, it may be on any scale.
    pub fn check_nature_of_size(&mut self, input: (&Unit, Span), size: &Unit, span: Span) -> Fallible<()> {
        self.raise(decibels::unlike_size(input, size, span).or_else(|| rotation::unlike(input, size, span)))
    }

    fn raise(&mut self, doubt: Option<Doubt>) -> Fallible<()> {
        // The arithmetic that a document prints is for the audit to judge.
        let Some(Doubt { code, message, help, places, is_strict }) = doubt.filter(|_| !self.in_print) else {
            return Ok(());
        };
        let diagnostic = if is_strict { Diagnostic::error(code, message) } else { Diagnostic::warning(code, message) };
        let diagnostic = places.into_iter().fold(diagnostic, Diagnostic::at).help(help);
        if is_strict {
            return Err(diagnostic);
        }
        self.faults.push(diagnostic);
        Ok(())
    }

    /// The greatest size among its items, in coherent SI units; 0 where it has no value yet.
    fn magnitude(&self, operand: &Operand) -> f64 {
        operand.nodes().iter().map(|&node| self.graph.value(node).abs()).fold(0.0, f64::max)
    }

    /// Whether a term is one of these plain numbers, or its inverse, to about three digits.
    fn is_one_of(&self, term: &Term, numbers: &[f64]) -> bool {
        let size = self.magnitude(term.operand);
        let is_near = |number: &f64| [size / number, size * number].iter().any(|ratio| (ratio - 1.0).abs() < 0.002);
        term.is_factor() && numbers.iter().any(is_near)
    }
}
