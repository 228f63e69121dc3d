//! The figures of a fit, a weighted mean or an analysis of variance.

use super::Subject;
use crate::base::{Fallible, Message};
use crate::expr::{Graph, chi_squared_quantile, fisher_quantile};
use crate::gum::case::Member;
use crate::gum::language::error;
use crate::gum::language::scope::BudgetScope;
use crate::gum::{Anova, Basis, Fit, Misfit};
use crate::quantity::Unit;
use crate::spec::{Context, Value};
use crate::syntax::{Expr, Name};

impl<'a> Subject<'a> {
    pub(super) fn fit(&self) -> Option<&'a Fit> {
        if let Member::Fit(fit) = self.member { Some(&self.case.fits[fit]) } else { None }
    }

    fn anova(&self) -> Fallible<&'a Anova> {
        match self.component(|basis| matches!(basis, Basis::Anova(_))).map(|found| &found.basis) {
            Some(Basis::Anova(anova)) => Ok(anova),
            _ => Err(self.lacks("lacks-figure", "lacks-anova-help")),
        }
    }

    /// What is left of its data, and their unit.
    fn misfit(&self) -> Fallible<(&'a Misfit, Unit)> {
        let mean = self.component(|basis| matches!(basis, Basis::WeightedMean(_))).map(|found| &found.basis);
        match (self.fit(), mean) {
            (Some(fit), _) => Ok((fit.misfit(), fit.s.unit.clone())),
            (_, Some(Basis::WeightedMean(mean))) => Ok((&mean.misfit, self.quantity()?.0.unit)),
            _ => Err(self.lacks("lacks-figure", "lacks-misfit-help")),
        }
    }
}

impl BudgetScope<'_> {
    /// `second` is the last argument, which for some is a number.
    pub(super) fn statistic(
        &mut self,
        context: &mut Context,
        name: &Name,
        x: Subject,
        second: &Expr,
    ) -> Fallible<Value> {
        let number = |context: &mut Context, value: f64| Value::plain(context.graph.number(value));
        let like_own = |node| Ok(Value { node, unit: x.quantity()?.0.unit });
        let without_u = || x.lacks("lacks-figure", "lacks-chi-squared-help");
        let figure = match &*name.text {
            "s_means" => like_own(x.anova()?.s_means)?,
            "s_among" => like_own(x.anova()?.s_among)?,
            "s_within" => like_own(x.anova()?.s_within)?,
            "s_between" => like_own(x.anova()?.s_between)?,
            "F" => Value::plain(x.anova()?.f),
            "F_critical" => {
                let p = self.probability(context, second)?;
                number(context, fisher_quantile(context.graph.value(p), x.anova()?.dofs()))
            }
            "chi2" => number(context, x.misfit()?.0.chi_squared().ok_or_else(without_u)?),
            "birge_ratio" => number(context, x.misfit()?.0.birge_ratio().ok_or_else(without_u)?),
            "chi2_critical" => {
                let p = self.probability(context, second)?;
                number(context, chi_squared_quantile(context.graph.value(p), x.misfit()?.0.dof))
            }
            "residual" => {
                let ((misfit, unit), place) = (x.misfit()?, self.count(context, Some(second))?.unwrap_or(1));
                let missing = || {
                    let help = Message::new("no-such-datum-help").with("count", misfit.residuals.len());
                    error("range", "no-such-datum", second.span).help(help)
                };
                Value {
                    node: context.graph.number(*misfit.residuals.get(place as usize - 1).ok_or_else(missing)?),
                    unit,
                }
            }
            _ => of_fit(&mut context.graph, name, x.fit().ok_or_else(|| x.lacks("lacks-figure", "lacks-fit-help"))?),
        };
        if !context.graph.value(figure.node).is_finite() {
            return Err(error("domain", "statistic-undefined", name.span.to(x.span)));
        }
        self.met.figures.push(figure.node);
        Ok(figure)
    }
}

fn of_fit(graph: &mut Graph, name: &Name, fit: &Fit) -> Value {
    let ([x, y], weights) = (fit.values(graph), &fit.misfit().weights);
    let (value, unit) = match &*name.text {
        "x_mean" => (weights.mean(&x), fit.x_unit.clone()),
        "y_mean" => (weights.mean(&y), fit.s.unit.clone()),
        "Sxx" => {
            let spread = weights.spread(&x, weights.mean(&x));
            (spread * spread, fit.x_unit_to(2))
        }
        _ => (fit.determination(graph), Unit::ONE),
    };
    Value { node: graph.number(value), unit }
}
