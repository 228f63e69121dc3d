//! The calls that declare a type A component.

use std::sync::Arc;

use super::call::Call;
use super::error;
use super::scope::BudgetScope;
use crate::base::{Diagnostic, Fallible, Message};
use crate::expr::Id;
use crate::gum::case::Member;
use crate::gum::component::Evaluated;
use crate::gum::{Input, type_a};
use crate::quantity::Unit;
use crate::spec::Context;

impl BudgetScope<'_> {
    pub(super) fn readings(&mut self, context: &mut Context, call: &Call) -> Fallible<(Arc<[Id]>, Unit)> {
        let (values, unit) = context.list(call.first, self)?;
        if values.len() < 2 {
            return Err(Diagnostic::error("readings", Message::new("too-few-readings"))
                .label(call.first.span, Message::new(if values.is_empty() { "no-reading" } else { "one-reading" }))
                .help(Message::new("too-few-readings-help")));
        }
        context.spend(4 * values.len(), call.first.span).map(|()| (values, unit))
    }

    pub(super) fn type_a(&mut self, context: &mut Context, call: &Call, input: &Input) -> Fallible<Evaluated> {
        let mean_of = self.count(context, call.keyword("mean_of"))?;
        match call.name.text.as_str() {
            "readings" => {
                let (values, unit) = self.readings(context, call)?;
                self.check_dimension(context, &unit, call.first, input)?;
                let mean_of = mean_of.unwrap_or(values.len() as u32);
                let method = if is_by_range(call, values.len())? { type_a::range } else { type_a::bessel };
                Ok(method(&mut context.graph, input.key, values, mean_of))
            }
            "pooled" => {
                let (deviations, unit) = context.list(call.first, self)?;
                self.check_size(context, &deviations, &unit, call.first, input)?;
                let n = self.count(context, call.keyword("n"))?.filter(|&n| n > 1 && !deviations.is_empty());
                let n = n.ok_or_else(|| call.needs("needs-groups"))?;
                Ok(type_a::pooled(&mut context.graph, deviations, n, mean_of.unwrap_or(1)))
            }
            _ => {
                let found = call.first.as_name().and_then(|name| self.find(name)).transpose()?;
                let Some((case, Member::Fit(fit))) = found else { return Err(call.needs("needs-fit")) };
                let fit = &case.fits[fit];
                self.check_dimension(context, &fit.s.unit, call.first, input)?;
                Ok(fit.scatter(&mut context.graph, mean_of.unwrap_or(1)))
            }
        }
    }
}

/// Whether the call asks for the range method.
fn is_by_range(call: &Call, count: usize) -> Fallible<bool> {
    let Some(method) = call.keyword("method") else { return Ok(false) };
    match method.as_name() {
        Some("bessel") => Ok(false),
        Some("range") if count - 2 < type_a::RANGE_METHOD.len() => Ok(true),
        Some("range") => Err(Diagnostic::error("readings", Message::new("range-count").with("count", count))
            .at(method.span)
            .help(Message::new("range-count-help"))),
        other => {
            Err(error("argument", "no-such-method", method.span)
                .suggest(other.unwrap_or_default(), ["bessel", "range"]))
        }
    }
}
