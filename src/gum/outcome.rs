//! The results of a budget, with their expanded uncertainty (JCGM 100 6, G.4).

use std::sync::Arc;

use super::language::scope::{BudgetScope, Part};
use super::nonlinearity::second_order_terms;
use super::propagation::combine;
use super::{Case, Evaluation, Propagation, Quantity, Term};
use crate::base::{Diagnostic, Fallible, Span, limits};
use crate::expr::{Function, Graph, Id, Op, Role};
use crate::quantity::{Decimal, Rounding};
use crate::spec::{Budget, Context, Coverage, Value, dimension_error};

#[derive(Clone, Debug)]
pub struct Outcome {
    pub name: String,
    pub span: Span,
    pub value: Value,
    pub propagation: Arc<Propagation>,
    /// With `order: 2`: two inputs by their place, which may be the same, and their term of the variance.
    pub second_order: Option<Vec<([usize; 2], Id)>>,
    /// u_c. It is the propagation's u unless there are second-order terms.
    pub u: Id,
    /// The coverage probability, if that is what the budget gives.
    pub p: Option<f64>,
    pub k: Id,
    pub expanded: Id,
    pub rounding: Rounding,
}

impl Outcome {
    /// The number that expresses one of its figures in its unit.
    pub fn number(&self, graph: &Graph, figure: Id) -> f64 {
        self.value.unit.express(graph.value(figure))
    }

    /// The value and U, rounded for the report.
    pub fn reported(&self, graph: &Graph) -> (Decimal, Decimal) {
        self.rounding.report(self.value.number(graph), self.number(graph, self.expanded))
    }

    /// ν_eff; `None` where undefined.
    pub fn dof(&self, graph: &Graph) -> Option<f64> {
        self.propagation.dof.map(|dof| graph.value(dof))
    }

    /// The formula of a sensitivity coefficient, or `∂y/∂x` where that would be longer than `longest` bytes.
    pub fn formula(&self, graph: &Graph, case: &Case, term: &Term, longest: usize) -> String {
        let formula = graph.formula(term.c, &case.name).map(|expr| expr.to_string());
        let formula = formula.filter(|text| !term.at_corner && text.len() <= longest);
        formula.unwrap_or_else(|| format!("∂{}/∂{}", self.name, case.inputs[term.input].name))
    }

    /// The part of u_c² that a term of the variance makes up; `None` if u_c is zero.
    pub fn share(&self, graph: &Graph, variance: f64) -> Option<f64> {
        Some(variance / graph.value(self.u).powi(2)).filter(|share| share.is_finite())
    }
}

impl Evaluation {
    pub(super) fn add_results(&mut self, case: &mut Case, budget: &Budget, second_order: bool) -> Option<()> {
        let mut quantities: Vec<&Quantity> = case.quantities.iter().filter(|quantity| quantity.is_result).collect();
        quantities.sort_by_key(|quantity| quantity.equation);
        let (results, limit) = self.within(case, Part::Component(None), |scope, context| {
            if let Some(extra) = quantities.get(limits::RESULTS) {
                let error = Diagnostic::error("limit", format!("a budget has at most {} results", limits::RESULTS));
                return Err(error.at(extra.span).help("an equation without `[unit]` is an intermediate quantity"));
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
            Some(Coverage::Factor(k)) => (None, self.bounded(context, k, "a coverage factor above 0", |k| k > 0.0)?),
            Some(Coverage::Probability(expr)) => {
                let p = self.probability(context, expr)?;
                let dof =
                    propagation.dof.ok_or_else(|| undefined_dof(&context.graph, self.case, &propagation, expr.span))?;
                (Some(context.graph.value(p)), context.graph.push(Op::Coverage, &[p, dof]))
            }
        };
        let graph = &mut context.graph;
        let k = graph.figure(Role::CoverageFactor, of, k);
        let expanded = graph.mul(k, u);
        let expanded = graph.figure(Role::Expanded, of, expanded);
        if ![expanded, y.value.node].iter().all(|&figure| y.value.unit.express(graph.value(figure)).is_finite()) {
            return Err(Diagnostic::error("domain", "the result or its uncertainty is too large to calculate with")
                .at(y.span)
                .help("if the effective degrees of freedom are far below one, give the coverage as `k = …`"));
        }
        let (name, value, rounding) = (y.name.clone(), y.value.clone(), budget.rounding());
        Ok(Outcome { name, span: y.span, value, propagation, second_order, u, p, k, expanded, rounding })
    }

    fn second_order(
        &self,
        context: &mut Context,
        y: &Quantity,
        propagation: &Propagation,
    ) -> Fallible<Vec<([usize; 2], Id)>> {
        let error =
            |message: &str| Diagnostic::error("second_order", message).at(y.span).help("use `gumcheck simulate`");
        if let Some((place, _)) = propagation.covariances.first() {
            let error = error("the second-order terms of the GUM hold for independent inputs only");
            return Err(error.label(self.case.correlations[*place].span, "correlated here"));
        }
        let graph = &mut context.graph;
        let terms = second_order_terms(graph, self.case, propagation, limits::EXPANSION / 2)
            .ok_or_else(|| error("this model has too many second-order terms"))?;
        let variance = graph.value(propagation.u).powi(2) + terms.iter().map(|term| graph.value(term.1)).sum::<f64>();
        if !(variance >= 0.0 && variance.is_finite()) || propagation.terms.iter().any(|term| term.at_corner) {
            return Err(error("the model is too far from linear for a series of second order"));
        }
        Ok(terms)
    }

    fn limit(&mut self, context: &mut Context, budget: &Budget, y: &Outcome) -> Fallible<Option<(Id, Span)>> {
        let Some(expr) = &budget.limit else { return Ok(None) };
        let limit = context.value(expr, self)?;
        if limit.unit.dimension != y.value.unit.dimension {
            let what = "the limit differs from the result";
            return Err(dimension_error(what, (&y.value.unit, y.span), (&limit.unit, expr.span)));
        }
        Ok(Some((context.graph.call(Function::Abs, limit.node), expr.span)))
    }
}

fn undefined_dof(graph: &Graph, case: &Case, propagation: &Propagation, span: Span) -> Diagnostic {
    let message = "a coverage probability needs the effective degrees of freedom, and they are undefined";
    let culprit = propagation.spoils_dof(graph, case).map_or(span, |place| case.correlations[place].span);
    Diagnostic::error("coverage", message)
        .at(span)
        .label(culprit, "both of these correlated inputs have finite degrees of freedom")
        .help("Welch–Satterthwaite holds for independent inputs. Give `k = 2`, or `paired(…)` for readings taken together")
}
