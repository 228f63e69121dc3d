//! The arguments that weight data: their uncertainties, or `weights`.

use std::sync::Arc;

use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::expr::Id;
use crate::gum::language::error;
use crate::gum::{Misfit, Weights};
use crate::quantity::{Unit, brief};
use crate::spec::{Context, Operand, Scope, dimension_error};
use crate::syntax::Expr;

/// A list of data, and where it is written.
pub(in crate::gum::language) struct Data {
    pub values: Arc<[Id]>,
    pub unit: Unit,
    pub span: Span,
}

impl Data {
    pub fn read(context: &mut Context, expr: &Expr, scope: &mut dyn Scope) -> Fallible<Self> {
        let (values, unit) = context.list(expr, scope)?;
        Ok(Self { values, unit, span: expr.span })
    }

    /// A list with an item for each datum, or one value that stands for all.
    pub fn beside(&self, context: &mut Context, expr: &Expr, scope: &mut dyn Scope) -> Fallible<Self> {
        let (values, unit) = match context.lower(expr, scope)? {
            Operand::One(value) => (vec![value.node; self.values.len()].into(), value.unit),
            Operand::List(values, unit) => (values, unit),
        };
        if values.len() != self.values.len() {
            let count = |list: &[Id]| Message::new("list-count").with("count", list.len());
            return Err(Diagnostic::error("list", Message::new("one-for-each"))
                .label(expr.span, count(&values))
                .label(self.span, count(&self.values)));
        }
        Ok(Self { values, unit, span: expr.span })
    }

    /// Checks that something has the dimension of these data.
    pub fn require_like(&self, unit: &Unit, span: Span) -> Fallible<()> {
        if unit.dimension == self.unit.dimension {
            return Ok(());
        }
        Err(dimension_error(Message::new("differs-from-data"), (&self.unit, self.span), (unit, span)))
    }

    /// `id` is the catalogue's entry for a value that does not hold.
    pub fn require(&self, context: &Context, id: &'static str, holds: fn(f64) -> bool) -> Fallible<()> {
        let is_sound = self.values.iter().all(|&item| holds(context.graph.value(item)));
        if is_sound { Ok(()) } else { Err(error("range", id, self.span)) }
    }

    /// The uncertainty of each datum.
    pub fn uncertainties(&self, context: &mut Context, expr: &Expr, scope: &mut dyn Scope) -> Fallible<Self> {
        let u = self.beside(context, expr, scope)?;
        self.require_like(&u.unit, u.span)?;
        context.check_nature_of_size((&self.unit, self.span), &u.unit, u.span)?;
        if u.unit.is_one() != self.unit.is_one() && u.unit.to_si(1.0) != self.unit.to_si(1.0) {
            context.faults.push(Diagnostic::warning("percent_or_plain", Message::new("u-of-data-scaled")).at(u.span));
        }
        u.require(context, "negative-size", |u| u >= 0.0).map(|()| u)
    }

    /// The weights that one of two arguments gives: the uncertainties of these data, or relative weights.
    pub fn weights(
        &self,
        context: &mut Context,
        given: [Option<&Expr>; 2],
        scope: &mut dyn Scope,
    ) -> Fallible<Weights> {
        match given {
            [None, None] => Ok(Weights::equal(self.values.len())),
            [Some(u), None] => {
                let u = self.uncertainties(context, u, scope)?;
                u.require(context, "zero-u-of-data", |u| u > 0.0)?;
                Ok(Weights::known(&context.graph, u.values))
            }
            [None, Some(weights)] => {
                let weights = self.beside(context, weights, scope)?;
                weights.require(context, "zero-weight", |weight| weight > 0.0)?;
                weights.require(context, "too-large", |weight| weight < 1e200)?;
                Ok(Weights::relative(&context.graph, &weights.values, weights.unit))
            }
            [Some(u), Some(weights)] => Err(error("argument", "weighted-twice", weights.span)
                .at(u.span)
                .help(Message::new("weighted-twice-help"))),
        }
    }
}

/// Warns of data that scatter more than their uncertainties explain.
pub(in crate::gum::language) fn check_consistency(context: &mut Context, misfit: &Misfit, span: Span) {
    let Some(chi_squared) = misfit.chi_squared().filter(|_| misfit.is_inconsistent()) else { return };
    let message = Message::new("inconsistent-data")
        .with("found", brief(chi_squared, 3))
        .with("critical", brief(misfit.critical(), 3))
        .with("dof", misfit.dof as usize);
    let help = Message::new("inconsistent-data-help").with("ratio", brief(misfit.birge_ratio().unwrap_or(1.0), 3));
    context.faults.push(Diagnostic::warning("inconsistent_data", message).at(span).help(help));
}
