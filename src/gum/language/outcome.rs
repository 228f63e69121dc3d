//! The results of a budget, with its `coverage`, `order` and `limit`.

use super::scope::{BudgetScope, Part};
use super::{convolved, error};
use crate::base::{Diagnostic, Fallible, Message, Span, limits};
use crate::expr::{Function, Graph, Id, Role};
use crate::gum::nonlinearity::second_order_terms;
use crate::gum::propagation::combine;
use crate::gum::{Case, Evaluation, Outcome, Propagation, Quantity, coverage};
use crate::spec::{Budget, Context, Coverage, dimension_error};

impl Evaluation {
    pub(super) fn add_results(&mut self, case: &mut Case, budget: &Budget, second_order: bool) -> Option<()> {
        let mut quantities: Vec<&Quantity> = case.quantities.iter().filter(|quantity| quantity.is_result).collect();
        quantities.sort_by_key(|quantity| quantity.equation);
        let (results, limit) = self.within(case, Part::Component(None), |scope, context| {
            if let Some(extra) = quantities.get(limits::RESULTS) {
                let error = Diagnostic::error("limit", Message::new("too-many-results").with("most", limits::RESULTS));
                return Err(error.at(extra.span).help(Message::new("too-many-results-help")));
            }
            let results = quantities.iter().map(|quantity| scope.outcome(context, budget, quantity, second_order));
            let results = results.collect::<Fallible<Vec<Outcome>>>()?;
            context.spend(
                results.len() * (results.len() - 1) / 2 * (case.inputs.len() + case.correlations.len()),
                quantities[0].span,
            )?;
            let limit = scope.limit(context, budget, &results[results.len() - 1])?;
            Ok((results, limit))
        })?;
        for (i, j) in (0..results.len()).flat_map(|i| (i + 1..results.len()).map(move |j| (i, j))) {
            let r = results[i].propagation.correlation(&mut self.context.graph, case, &results[j].propagation);
            case.result_correlations.extend(r.map(|r| (i, j, r)));
        }
        (case.results, case.limit) = (results, limit);
        self.check_use(case, budget);
        Some(())
    }
}

impl BudgetScope<'_> {
    fn outcome(
        &mut self,
        context: &mut Context,
        budget: &Budget,
        y: &Quantity,
        second_order: bool,
    ) -> Fallible<Outcome> {
        let propagation = self.propagations.of(context, self.case, y.value.node, y.key, y.span)?;
        let of = (y.key, y.key);
        let mut u = propagation.u;
        let second_order = second_order.then(|| self.second_order(context, y, &propagation)).transpose()?;
        if let Some(terms) = &second_order {
            let total = combine(&mut context.graph, &[u], &terms.iter().map(|term| term.1).collect::<Vec<_>>());
            u = context.graph.figure(Role::Uncertainty, of, total);
        }
        let (p, k) = match &budget.coverage {
            None => (None, context.graph.number(2.0)),
            Some(Coverage::Factor(k)) => (None, self.coverage_factor(context, k)?),
            Some(Coverage::Convolved(expr)) if second_order.is_some() => {
                let error = error("coverage", "convolution-second-order", expr.span);
                return Err(error.help(Message::new("convolution-help")));
            }
            Some(Coverage::Convolved(expr)) => {
                let p = self.probability(context, expr)?;
                let p = context.graph.value(p);
                (Some(p), convolved::factor(context, self.case, &propagation, p, expr.span)?)
            }
            Some(Coverage::Probability(expr)) => {
                let p = self.probability(context, expr)?;
                let dof =
                    propagation.dof.ok_or_else(|| undefined_dof(&context.graph, self.case, &propagation, expr.span))?;
                (Some(context.graph.value(p)), coverage::student_factor(&mut context.graph, p, dof))
            }
        };
        let graph = &mut context.graph;
        let (k, expanded) = coverage::expand(graph, y.key, k, u);
        if ![expanded, y.value.node].iter().all(|&figure| y.value.unit.express(graph.value(figure)).is_finite()) {
            return Err(error("domain", "result-too-large", y.span).help(Message::new("result-too-large-help")));
        }
        let (name, value, rounding) = (y.name.clone(), y.value.clone(), budget.rounding());
        let has_value = budget.has_value();
        Ok(Outcome { name, span: y.span, value, has_value, propagation, second_order, u, p, k, expanded, rounding })
    }

    fn second_order(
        &self,
        context: &mut Context,
        y: &Quantity,
        propagation: &Propagation,
    ) -> Fallible<Vec<([usize; 2], Id)>> {
        let error = |id| error("second_order", id, y.span).help(Message::new("use-simulate"));
        if let Some((place, _)) = propagation.covariances.first() {
            let error = error("second-order-correlated");
            return Err(error.label(self.case.correlations[*place].span, Message::new("correlated-here")));
        }
        let graph = &mut context.graph;
        let terms = second_order_terms(graph, self.case, propagation, limits::EXPANSION / 2)
            .ok_or_else(|| error("second-order-too-many"))?;
        let u = graph.value(propagation.u);
        let variance = u * u + terms.iter().map(|term| graph.value(term.1)).sum::<f64>();
        if !(variance >= 0.0 && variance.is_finite()) || propagation.terms.iter().any(|term| term.at_corner) {
            return Err(error("second-order-diverges"));
        }
        Ok(terms)
    }

    fn limit(&mut self, context: &mut Context, budget: &Budget, y: &Outcome) -> Fallible<Option<(Id, Span)>> {
        let Some(expr) = &budget.limit else { return Ok(None) };
        let limit = context.value(expr, self)?;
        if limit.unit.dimension != y.value.unit.dimension {
            let what = Message::new("limit-differs");
            return Err(dimension_error(what, (&y.value.unit, y.span), (&limit.unit, expr.span)));
        }
        Ok(Some((context.graph.call(Function::Abs, limit.node), expr.span)))
    }
}

fn undefined_dof(graph: &Graph, case: &Case, propagation: &Propagation, span: Span) -> Diagnostic {
    let message = Message::new("undefined-dof");
    let culprit = propagation.spoils_dof(graph, case).map_or(span, |place| case.correlations[place].span);
    Diagnostic::error("coverage", message)
        .at(span)
        .label(culprit, Message::new("undefined-dof-label"))
        .help(Message::new("undefined-dof-help"))
}
