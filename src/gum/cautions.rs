//! Warnings about a result that has been calculated but may mislead.

use super::{Case, Input, Outcome, nonlinearity};
use crate::base::{Diagnostic, Message};
use crate::expr::Graph;

/// Below this part of a value, an uncertainty is near the last digits of the arithmetic.
const PRECISION: f64 = 1e-14;

pub(super) fn warnings(graph: &mut Graph, case: &Case) -> Vec<Diagnostic> {
    let mut warnings = Vec::new();
    for result in &case.results {
        let nonlinear = nonlinearity::warnings(graph, case, result);
        if nonlinear.is_empty() {
            warnings.extend(zero_uncertainty(graph, case, result));
        }
        warnings.extend(nonlinear);
        warnings.extend(lost_precision(graph, case, result));
        warnings.extend(correlated_dof(graph, case, result));
    }
    warnings
}

/// u is too small beside the result, or beside an uncertain input from which a nominal value is then taken off.
fn lost_precision(graph: &Graph, case: &Case, result: &Outcome) -> Option<Diagnostic> {
    let uncertain = result.propagation.terms.iter().filter(|term| graph.value(term.contribution) > 0.0);
    let sizes = uncertain.map(|term| (graph.value(term.c) * graph.value(case.inputs[term.input].node)).abs());
    let (size, u) = (sizes.fold(graph.value(result.value.node).abs(), f64::max), graph.value(result.u));
    (u > 0.0 && u < PRECISION * size).then(|| {
        let message = Message::new("lost-precision").with("result", &*result.name);
        Diagnostic::warning("lost_precision", message).at(result.span).help(Message::new("lost-precision-help"))
    })
}

/// U is zero although the result rests on uncertain inputs, or on readings.
fn zero_uncertainty(graph: &Graph, case: &Case, result: &Outcome) -> Option<Diagnostic> {
    if graph.value(result.u) > 0.0 {
        return None;
    }
    let model = graph.cone(&[result.value.node], |id| graph.node(id).varies && !case.input_at.contains_key(&id));
    let inputs: Vec<&Input> = model.iter().filter_map(|id| Some(&case.inputs[*case.input_at.get(id)?])).collect();
    let is_observed = |input: &&Input| input.components.iter().any(|component| component.basis.is_type_a());
    let [why, help] = if result.propagation.terms.iter().any(|term| graph.value(term.contribution) > 0.0) {
        ["zero-by-correlation", "zero-by-correlation-help"]
    } else if inputs.iter().any(|input| graph.value(input.u) > 0.0) {
        ["zero-by-model", "zero-by-model-help"]
    } else if inputs.iter().any(is_observed) {
        ["zero-by-data", "zero-by-data-help"]
    } else {
        return None;
    };
    let message = Message::new(why).with("result", &*result.name);
    Some(Diagnostic::warning("zero_uncertainty", message).at(result.span).help(Message::new(help)))
}

/// k comes from degrees of freedom for which the GUM has no formula.
fn correlated_dof(graph: &Graph, case: &Case, result: &Outcome) -> Option<Diagnostic> {
    let place = result.p.and_then(|_| result.propagation.extends_dof(graph, case))?;
    let warning = Diagnostic::warning("correlated_dof", Message::new("correlated-dof").with("result", &*result.name));
    Some(warning.at(case.correlations[place].span).help(Message::new("correlated-dof-help")))
}
