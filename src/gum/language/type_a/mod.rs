//! The calls that declare a type A component.

mod groups;

use super::call::Call;
use super::error;
use super::fit::weights::{Data, check_consistency};
use super::scope::BudgetScope;
use crate::base::{Diagnostic, Fallible, Message};
use crate::expr::{Id, Symbol, fisher_quantile};
use crate::gum::case::Member;
use crate::gum::component::Evaluated;
use crate::gum::{Anova, CONSISTENT, Fit, Input, Weighting, type_a};
use crate::quantity::{Unit, brief};
use crate::spec::{Context, Value};
use crate::syntax::Expr;

impl Call<'_> {
    pub fn is_type_a(&self) -> bool {
        self.has_mean() || matches!(&*self.name.text, "pooled" | "scatter")
    }

    /// Whether its data give an estimate of their input.
    pub fn has_mean(&self) -> bool {
        matches!(&*self.name.text, "readings" | "anova" | "weighted_mean")
    }
}

impl BudgetScope<'_> {
    fn readings(&mut self, context: &mut Context, list: &Expr) -> Fallible<Data> {
        let data = Data::read(context, list, self)?;
        if data.values.len() < 2 {
            return Err(Diagnostic::error("readings", Message::new("too-few-readings"))
                .label(list.span, Message::new(if data.values.is_empty() { "no-reading" } else { "one-reading" }))
                .help(Message::new("too-few-readings-help")));
        }
        context.spend(4 * data.values.len(), list.span).map(|()| data)
    }

    /// The estimate that the data of a call give for the input with that key.
    pub(super) fn mean_of_data(&mut self, context: &mut Context, call: &Call, input: Symbol) -> Fallible<Value> {
        let (node, unit): (Id, Unit) = match &*call.name.text {
            "anova" => self.anova(context, call).map(|(anova, unit)| (anova(&mut context.graph, input).mean, unit))?,
            "weighted_mean" => {
                self.weighted_mean(context, call).map(|(mean, unit)| (mean(&mut context.graph, input).mean, unit))?
            }
            _ => {
                let data = self.readings(context, call.first)?;
                (type_a::mean(&mut context.graph, input, &data.values), data.unit)
            }
        };
        Ok(Value { node, unit })
    }

    /// `dof` are the degrees of freedom that the call states.
    pub(super) fn type_a(
        &mut self,
        context: &mut Context,
        call: &Call,
        input: &Input,
        dof: Option<f64>,
    ) -> Fallible<Evaluated> {
        let mean_of = self.count(context, call.keyword("mean_of"))?;
        match &*call.name.text {
            "readings" => {
                let Data { values, unit, .. } = self.readings(context, call.first)?;
                self.check_dimension(context, &unit, call.first, input)?;
                let mean_of = mean_of.unwrap_or(values.len() as u32);
                let is_by_range = is_by_range(call)?;
                context.spend(if is_by_range && values.len() > 9 { 1000 } else { 0 }, call.first.span)?;
                let method = if is_by_range { type_a::range } else { type_a::bessel };
                Ok(method(&mut context.graph, input.key, values, mean_of))
            }
            "pooled" => {
                let (series, unit) = self.pooled(context, call, dof)?;
                self.check_size(context, &series.deviations, &unit, call.first, input)?;
                Ok(type_a::pooled(&mut context.graph, series, mean_of.unwrap_or(1)))
            }
            "anova" => {
                let (analyse, unit) = self.anova(context, call)?;
                self.check_dimension(context, &unit, call.first, input)?;
                let anova = analyse(&mut context.graph, input.key);
                check_effect(context, &anova, call);
                Ok(anova.evaluated(&mut context.graph))
            }
            "weighted_mean" => {
                let (average, unit) = self.weighted_mean(context, call)?;
                self.check_dimension(context, &unit, call.first, input)?;
                let mean = average(&mut context.graph, input.key);
                check_consistency(context, &mean.misfit, call.name.span);
                Ok(mean.evaluated(&mut context.graph))
            }
            _ => {
                let found = call.first.as_name().and_then(|name| self.find(name)).transpose()?;
                let Some((case, Member::Fit(fit))) = found else { return Err(call.needs("needs-fit")) };
                let fit = &case.fits[fit];
                self.check_dimension(context, &fit.s.unit, call.first, input)?;
                let weight = self.weight_of_reading(context, call, fit)?;
                let divisor = context.graph.root_of(weight * f64::from(mean_of.unwrap_or(1)));
                Ok(fit.component(&mut context.graph, divisor))
            }
        }
    }

    /// The weight that a new reading would have among the data of a fit.
    fn weight_of_reading(&mut self, context: &mut Context, call: &Call, fit: &Fit) -> Fallible<f64> {
        match (&fit.misfit().weights.weighting, call.keyword("weight")) {
            (Weighting::Equal, None) => Ok(1.0),
            (Weighting::Equal, Some(weight)) => Err(error("argument", "scatter-unweighted", weight.span)),
            (Weighting::Relative { .. }, None) => {
                Err(call.needs("needs-weight").help(Message::new("needs-weight-help")))
            }
            (Weighting::Relative { unit, scale }, Some(expr)) => {
                let weight = context.value(expr, self)?;
                let stated = Data { values: [weight.node].into(), unit: weight.unit, span: expr.span };
                Data { values: [].into(), unit: unit.clone(), span: fit.span }.require_like(&stated.unit, expr.span)?;
                stated.require(context, "zero-weight", |weight| weight > 0.0)?;
                Ok(context.graph.value(weight.node) / scale)
            }
            (Weighting::Known { .. }, _) => {
                Err(error("argument", "scatter-known", call.first.span).help(Message::new("scatter-known-help")))
            }
        }
    }
}

/// Whether the call asks for the range method.
fn is_by_range(call: &Call) -> Fallible<bool> {
    let Some(method) = call.keyword("method") else { return Ok(false) };
    match method.as_name() {
        Some("bessel") => Ok(false),
        Some("range") => Ok(true),
        other => {
            Err(error("argument", "no-such-method", method.span)
                .suggest(other.unwrap_or_default(), ["bessel", "range"]))
        }
    }
}

/// Warns where a difference between the groups is rejected although the F-test finds one (JCGM 100 H.5.2.4).
fn check_effect(context: &mut Context, anova: &Anova, call: &Call) {
    let Some(effect) = call.keyword("effect").filter(|_| !anova.has_effect) else { return };
    let (found, critical) = (context.graph.value(anova.f), fisher_quantile(CONSISTENT, anova.dofs()));
    if found > critical {
        let message = Message::new("effect-found").with("found", brief(found, 3)).with("critical", brief(critical, 3));
        let warning = Diagnostic::warning("inconsistent_data", message).at(effect.span);
        context.faults.push(warning.help(Message::new("effect-found-help")));
    }
}
