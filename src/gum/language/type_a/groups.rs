//! The calls that take several series of readings, or several results: `pooled`, `anova` and `weighted_mean`.

use std::sync::Arc;

use crate::base::{Fallible, Message};
use crate::expr::{Graph, Id, Symbol};
use crate::gum::language::call::Call;
use crate::gum::language::error;
use crate::gum::language::fit::weights::Data;
use crate::gum::language::scope::BudgetScope;
use crate::gum::{Anova, Series, WeightedMean};
use crate::quantity::Unit;
use crate::spec::Context;
use crate::syntax::Expr;

impl BudgetScope<'_> {
    /// Two or more lists of readings.
    fn series_of_readings(&mut self, context: &mut Context, call: &Call) -> Fallible<(Series, Unit)> {
        if let Some(summary) = call.keyword("n").or(call.keyword("s")) {
            return Err(error("argument", "not-given-here", summary.span).help(Message::new("series-count-themselves")));
        }
        let first = self.readings(context, call.first)?;
        let mut readings = vec![first.values.clone()];
        for list in call.more {
            let next = self.readings(context, &list.value)?;
            first.require_like(&next.unit, next.span)?;
            readings.push(next.values);
        }
        Ok((Series::of_readings(&mut context.graph, readings, first.unit.clone()), first.unit))
    }

    /// The s of each series, with `n`, the number of readings in each or in all alike.
    fn series_of_deviations(&mut self, context: &mut Context, deviations: &Data, n: &Expr) -> Fallible<Series> {
        let sizes = deviations.beside(context, n, self)?;
        if !sizes.unit.is_one() {
            return Err(error("range", "series-size", n.span));
        }
        sizes.require(context, "series-size", |n| (2.0..=1e9).contains(&n) && n.fract() == 0.0)?;
        let dofs = sizes.values.iter().map(|&n| context.graph.value(n) - 1.0).collect();
        Ok(Series { deviations: deviations.values.clone(), unit: deviations.unit.clone(), dofs, readings: Vec::new() })
    }

    /// `dof` is that of the whole component, if the call states it.
    pub(super) fn pooled(&mut self, context: &mut Context, call: &Call, dof: Option<f64>) -> Fallible<(Series, Unit)> {
        if !call.more.is_empty() {
            return self.series_of_readings(context, call);
        }
        let stated = context.lower(call.first, self)?;
        let deviations = Data { values: stated.nodes().into(), unit: stated.unit().clone(), span: call.first.span };
        let count = deviations.values.len();
        let series = match (call.keyword("n"), dof) {
            (Some(n), _) if count > 0 => self.series_of_deviations(context, &deviations, n)?,
            (None, Some(dof)) if count > 0 => Series {
                deviations: deviations.values,
                unit: deviations.unit.clone(),
                dofs: vec![dof / count as f64; count],
                readings: Vec::new(),
            },
            _ => return Err(call.needs("needs-groups").help(Message::new("needs-groups-help"))),
        };
        Ok((series, deviations.unit))
    }

    pub(super) fn anova(
        &mut self,
        context: &mut Context,
        call: &Call,
    ) -> Fallible<(impl Analysis<Anova> + use<>, Unit)> {
        let (means, series, unit): (Arc<[Id]>, _, _) = match (call.more, call.keyword("s"), call.keyword("n")) {
            ([], Some(s), Some(n)) => {
                let means = self.readings(context, call.first)?;
                let deviations = means.uncertainties(context, s, self)?;
                (means.values, self.series_of_deviations(context, &deviations, n)?, means.unit)
            }
            ([], ..) => return Err(call.needs("needs-series").help(Message::new("needs-series-help"))),
            _ => {
                let (series, unit) = self.series_of_readings(context, call)?;
                (series.readings.iter().map(|values| context.graph.mean(values)).collect(), series, unit)
            }
        };
        let has_effect = match call.keyword("effect").map(|effect| (effect.as_name(), effect.span)) {
            None | Some((Some("accepted"), _)) => true,
            Some((Some("rejected"), _)) => false,
            Some((other, span)) => {
                return Err(error("argument", "no-such-effect", span)
                    .suggest(other.unwrap_or_default(), ["accepted", "rejected"]));
            }
        };
        Ok((move |graph: &mut Graph, input| Anova::new(graph, input, means, series, has_effect), unit))
    }

    pub(super) fn weighted_mean(
        &mut self,
        context: &mut Context,
        call: &Call,
    ) -> Fallible<(impl Analysis<WeightedMean> + use<>, Unit)> {
        let data = self.readings(context, call.first)?;
        let given = [call.keyword("u"), call.keyword("weights")];
        if given.iter().all(Option::is_none) {
            return Err(call.needs("needs-weights"));
        }
        let weights = data.weights(context, given, self)?;
        Ok((move |graph: &mut Graph, input| WeightedMean::new(graph, input, data.values, weights), data.unit))
    }
}

/// Data that have been read, and wait for the key of the input whose figures they give.
pub(super) trait Analysis<T>: FnOnce(&mut Graph, Symbol) -> T {}

impl<T, F: FnOnce(&mut Graph, Symbol) -> T> Analysis<T> for F {}
