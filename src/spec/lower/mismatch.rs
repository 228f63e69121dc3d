//! Errors of dimension, and their likely causes.

use super::{Context, Scope};
use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::quantity::{Origin, Unit};
use crate::syntax::Expr;

/// Labels two operands whose dimensions should be the same. `what` says how they meet.
pub fn dimension_error(what: impl Into<Message>, (a, a_span): (&Unit, Span), (b, b_span): (&Unit, Span)) -> Diagnostic {
    let describe = |unit: &Unit| match unit.is_one() || unit.dimension.name() == unit.text().into() {
        true => unit.dimension.name(),
        false => Message::new("dimension-in-unit").with("dimension", unit.dimension.name()).with("unit", unit.text()),
    };
    let help = match [a, b] {
        units if units.iter().any(|unit| unit.origin().is_some_and(Origin::is_level)) => "dimension-level-help",
        units if units.iter().any(|unit| unit.dimension.is_none()) => "dimension-plain-help",
        units if units.iter().all(|unit| unit.dimension.has_own()) => "dimension-own-help",
        _ => "dimension-help",
    };
    let message = Message::new("dimensions-differ").with("what", what);
    Diagnostic::error("dimension", message.with("first", a.dimension.name()).with("second", b.dimension.name()))
        .label(b_span, describe(b))
        .label(a_span, describe(a))
        .help(Message::new(help))
}

pub(super) fn require_plain(unit: &Unit, span: Span) -> Fallible<()> {
    if unit.dimension.is_none() {
        return Ok(());
    }
    Err(Diagnostic::error("dimension", Message::new("not-plain").with("dimension", unit.dimension.name()))
        .label(span, Message::new("not-plain-label").with("unit", unit.text()))
        .help(Message::new("not-plain-help").with("unit", unit.text())))
}

/// Adds the likely reason to a dimension error where a unit, as in `2 g/m`, contains the name of a quantity.
pub fn swallowed_name(error: Diagnostic, expr: &Expr, scope: &dyn Scope) -> Diagnostic {
    if error.code != "dimension" {
        return error;
    }
    match scope.names().iter().find_map(|name| Some((name, expr.unit_naming(name)?))) {
        Some((name, unit)) => {
            error.help(Message::new("unit-swallows-help").with("unit", unit.text()).with("name", name))
        }
        None => error,
    }
}

impl Context {
    /// Refuses `2 g/t` where `t` is a quantity as well as the tonne.
    pub fn require_unambiguous(&self, unit: &Unit, span: Span, is_quantity: &dyn Fn(&str) -> bool) -> Fallible<()> {
        let is_quantity = |word: &str| is_quantity(word) || self.is_constant(word);
        let is_ambiguous = |symbol: &&str| match unit.text().strip_prefix(*symbol) {
            // A quantity is often named after such a unit, as `HV` is.
            Some("") if unit.dimension.has_own() || self.declared_units.contains(*symbol) => false,
            // `1 r/min` is no quotient of quantities unless `min` is one too.
            Some(rest) if rest.strip_prefix('/').is_some_and(|divisor| !divisor.split(['/', '^']).any(is_quantity)) => {
                false
            }
            _ => is_quantity(symbol),
        };
        let Some(symbol) = unit.symbols_beyond_si().find(is_ambiguous) else { return Ok(()) };
        let help = match Unit::spelt_out(symbol) {
            Some(word) => Message::new("unit-or-quantity-spell-help").with("word", word),
            None => Message::new("unit-or-quantity-help"),
        };
        let message = Message::new("unit-or-quantity").with("name", symbol);
        Err(Diagnostic::error("ambiguous_unit", message).at(span).help(help.with("name", symbol)))
    }
}
