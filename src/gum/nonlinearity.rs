//! Second-order terms (JCGM 100 5.1.2, note), and warnings where first order misleads.

use std::collections::BTreeMap;

use super::{Case, Outcome, Propagation};
use crate::base::{Diagnostic, Message};
use crate::expr::{Graph, Id, Op};
use crate::quantity::significant;

/// A term that first order misses is worth a warning from this part of u_c on.
const MISSED: f64 = 0.01;
/// Second-order terms matter when they change u_c by this part.
const MATTERS: f64 = 0.05;
/// Derivatives that may be taken just to decide on a warning.
const EFFORT: usize = 50_000;

/// [½(∂²f/∂xᵢ∂xⱼ)² + ∂f/∂xᵢ · ∂³f/∂xᵢ∂xⱼ²] u²(xᵢ) u²(xⱼ), with both orders of a pair in one term.
/// `None` if that takes more than `effort` derivatives and nodes.
pub(super) fn second_order_terms(
    graph: &mut Graph,
    case: &Case,
    propagation: &Propagation,
    effort: usize,
) -> Option<Vec<([usize; 2], Id)>> {
    let (start, mut taken) = (graph.nodes().len(), 0);
    let mut derivatives = |graph: &mut Graph, y: Id| {
        let gradient = graph.gradient(y);
        taken += gradient.len();
        let by_input = gradient.into_iter().filter_map(|(x, slope)| Some((*case.input_at.get(&x)?, slope)));
        let uncertain: BTreeMap<usize, Id> = by_input.filter(|(i, _)| graph.value(case.inputs[*i].u) > 0.0).collect();
        (taken + graph.nodes().len() - start <= effort).then_some(uncertain)
    };
    let mut factors: BTreeMap<[usize; 2], Vec<Id>> = BTreeMap::new();
    for term in &propagation.terms {
        let j = term.input;
        if graph.value(case.inputs[j].u) == 0.0 {
            continue;
        }
        let second = derivatives(graph, term.c)?;
        for (&i, &mixed) in &second {
            let square = graph.powf(mixed, 2.0);
            factors.entry([i.min(j), i.max(j)]).or_default().push(graph.div_by(square, 2.0));
        }
        let Some(&curvature) = second.get(&j) else { continue };
        for (i, third) in derivatives(graph, curvature)? {
            let product = propagation.term(i).map(|other| graph.mul(other.c, third));
            factors.entry([i.min(j), i.max(j)]).or_default().extend(product);
        }
    }
    let terms = factors.into_iter().filter_map(|(pair, parts)| {
        let (factor, product) = (graph.fold(Op::Total, &parts), graph.push(Op::Mul, &pair.map(|i| case.inputs[i].u)));
        let square = graph.powf(product, 2.0);
        (graph.value(factor) != 0.0).then(|| (pair, graph.mul(factor, square)))
    });
    Some(terms.collect())
}

/// Each sensitivity coefficient, with every input moved by most of its standard uncertainty.
fn displaced_sensitivities(graph: &Graph, case: &Case, propagation: &Propagation) -> Vec<f64> {
    let cs: Vec<Id> = propagation.terms.iter().map(|term| term.c).collect();
    let tape = graph.tape(&cs, |id| case.input_at.contains_key(&id));
    let moved = tape.leaf_origins().map(|x| {
        // Steps of the golden ratio: no two inputs move alike, so nothing cancels by symmetry.
        let i = case.input_at[&x];
        let step = (0.3 + i as f64 * 0.618_033_988_749_895).fract() - 0.5;
        graph.value(x) + (step + 0.55f64.copysign(step)) * graph.value(case.inputs[i].u)
    });
    let values = tape.values(&moved.collect::<Vec<f64>>());
    cs.iter().map(|&c| tape.place(c).map_or(f64::NAN, |place| values[place.index()])).collect()
}

/// Where first order may mislead about the results of a case.
pub(super) fn warnings(graph: &mut Graph, case: &Case) -> Vec<Diagnostic> {
    let mut warnings = Vec::new();
    for result in &case.results {
        let (value, u) = (graph.value(result.value.node), graph.value(result.u));
        if u > 0.0 && u < 1e-14 * value.abs() {
            let warning =
                Diagnostic::warning("lost_precision", Message::new("lost-precision").with("result", &*result.name));
            warnings.push(warning.at(result.span).help(Message::new("lost-precision-help")));
        }
        if result.propagation.terms.iter().any(|term| graph.node(term.c).varies || term.at_corner) {
            warnings.extend(nonlinear(graph, case, result));
        }
    }
    warnings
}

fn nonlinear(graph: &mut Graph, case: &Case, result: &Outcome) -> Vec<Diagnostic> {
    let propagation = &result.propagation;
    let u = graph.value(propagation.u);
    let counted = |input| result.second_order.iter().flatten().any(|term| term.0.contains(&input));
    let mut warnings = Vec::new();
    let mut drift: f64 = 0.0;
    for (term, displaced) in propagation.terms.iter().zip(displaced_sensitivities(graph, case, propagation)) {
        let (input, c) = (&case.inputs[term.input], graph.value(term.c));
        let missed = (displaced - c).abs() * graph.value(input.u);
        if graph.value(input.u) == 0.0 {
            continue;
        }
        drift = drift.hypot(if missed.is_nan() { f64::INFINITY } else { missed });
        let vanishes = c == 0.0 || c.abs() <= 1e-9 * displaced.abs();
        if term.at_corner || vanishes && (missed > MISSED * u || missed.is_nan()) && !counted(term.input) {
            let message = Message::new(if term.at_corner { "at-corner" } else { "zero-sensitivity" })
                .with("result", &*result.name)
                .with("input", &*input.name);
            warnings.push(
                Diagnostic::warning("zero_sensitivity", message).at(input.span).help(Message::new("first-order-help")),
            );
        }
    }
    if result.second_order.is_some() || drift <= 2.0 * MATTERS * u {
        return warnings;
    }
    let terms = second_order_terms(graph, case, propagation, EFFORT);
    let second = terms.map(|terms| (u * u + terms.iter().map(|term| graph.value(term.1)).sum::<f64>()).sqrt());
    let show = |u: f64| result.value.unit.after(significant(result.value.unit.express(u), 3));
    let message = match second {
        Some(second) if (second - u).abs() <= MATTERS * u => return warnings,
        Some(second) if second.is_finite() && propagation.covariances.is_empty() => {
            Message::new("second-order").with("first", show(u)).with("second", show(second))
        }
        None if drift < 0.3 * u => return warnings,
        _ => Message::new("far-from-linear"),
    };
    let warning = Diagnostic::warning("second_order", message.with("result", &*result.name));
    warnings.push(warning.at(result.span).help(Message::new("first-order-help")));
    warnings
}
