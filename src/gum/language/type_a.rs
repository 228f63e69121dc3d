//! Type A evaluation (JCGM 100 4.2; JJF 1059.1 4.3.2).

use std::sync::Arc;

use super::call::Call;
use super::scope::BudgetScope;
use crate::base::{Diagnostic, Fallible};
use crate::expr::{Graph, Id, Op, Role, Symbol};
use crate::gum::case::Member;
use crate::gum::component::Evaluated;
use crate::gum::{Basis, Input, Shape};
use crate::quantity::Unit;
use crate::spec::Context;

/// The range method for 2 to 9 readings: the factor Cₙ and the degrees of freedom (JJF 1059.1, table 1).
const RANGE_METHOD: [(f64, f64); 8] =
    [(1.13, 0.9), (1.69, 1.8), (2.06, 2.7), (2.33, 3.6), (2.53, 4.5), (2.70, 5.3), (2.85, 6.0), (2.97, 6.8)];

/// The mean of an input's readings, as a figure.
pub(in crate::gum) fn mean(graph: &mut Graph, input: Symbol, readings: &[Id]) -> Id {
    let mean = graph.mean(readings);
    graph.figure(Role::Mean, (input, input), mean)
}

impl BudgetScope<'_> {
    pub(in crate::gum) fn readings(&mut self, context: &mut Context, call: &Call) -> Fallible<(Arc<[Id]>, Unit)> {
        let (values, unit) = context.list(call.first, self)?;
        if values.len() < 2 {
            return Err(Diagnostic::error("readings", "a standard deviation needs at least two readings")
                .label(call.first.span, if values.is_empty() { "no reading" } else { "one reading" })
                .help("add the other readings; or give `value`, and an s known from before as `normal(s, dof = …)`"));
        }
        context.spend(4 * values.len(), call.first.span).map(|()| (values, unit))
    }

    pub(in crate::gum) fn type_a(&mut self, context: &mut Context, call: &Call, input: &Input) -> Fallible<Evaluated> {
        let mean_of = self.count(context, call.keyword("mean_of"))?;
        let mut group = None;
        let (basis, size, dof, mean_of) = match call.name.text.as_str() {
            "readings" => {
                let (values, unit) = self.readings(context, call)?;
                self.check_dimension(context, &unit, call.first, input)?;
                let by_range = range_method(call, values.len())?;
                let graph = &mut context.graph;
                let (s, dof) = match by_range {
                    Some((factor, dof)) => {
                        let range = graph.range(&values);
                        (graph.div_by(range, factor), dof)
                    }
                    None => (graph.standard_deviation(&values), values.len() as f64 - 1.0),
                };
                let (mean, mean_of) = (mean(graph, input.key, &values), mean_of.unwrap_or(values.len() as u32));
                (Basis::Readings { values, mean, mean_of, range_factor: by_range.map(|row| row.0) }, s, dof, mean_of)
            }
            "pooled" => {
                let (deviations, unit) = context.list(call.first, self)?;
                self.check_size(context, &deviations, &unit, call.first, input)?;
                let n = self.count(context, call.keyword("n"))?.filter(|&n| n > 1 && !deviations.is_empty());
                let n = n.ok_or_else(|| call.needs("the s of each group, and `n`, its two or more readings"))?;
                let groups = deviations.len() as f64;
                let (sum, root) = (context.graph.push(Op::Rss, &deviations), context.graph.root_of(groups));
                let mean_of = mean_of.unwrap_or(1);
                (
                    Basis::Pooled { deviations, n, mean_of },
                    context.graph.div(sum, root),
                    groups * f64::from(n - 1),
                    mean_of,
                )
            }
            _ => {
                let found = call.first.as_name().and_then(|name| self.find(name)).transpose()?;
                let Some((case, Member::Fit(fit))) = found else {
                    return Err(call.needs("the name of a line under `fits`"));
                };
                let fit = &case.fits[fit];
                self.check_dimension(context, &fit.s.unit, call.first, input)?;
                group = Some(fit.span);
                (Basis::Fit, fit.s.node, fit.dof, mean_of.unwrap_or(1))
            }
        };
        Ok(Evaluated { basis, shape: Shape::Normal, size, divisor: context.graph.root_of(mean_of.into()), dof, group })
    }
}

/// The row of the table, if the call asks for the range method.
fn range_method(call: &Call, count: usize) -> Fallible<Option<(f64, f64)>> {
    let Some(method) = call.keyword("method") else { return Ok(None) };
    match method.as_name() {
        Some("bessel") => Ok(None),
        Some("range") => RANGE_METHOD.get(count - 2).copied().map(Some).ok_or_else(|| {
            Diagnostic::error("readings", format!("the range method is for 2 to 9 readings, not {count}"))
                .at(method.span)
                .help("leave `method` out, for Bessel's formula")
        }),
        other => Err(Diagnostic::error("argument", "there is no such method")
            .at(method.span)
            .suggest(other.unwrap_or_default(), ["bessel", "range"])),
    }
}
