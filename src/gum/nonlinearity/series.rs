//! The terms of next higher order in the Taylor series (JCGM 100 5.1.2, note).

use std::collections::BTreeMap;

use crate::expr::{Graph, Id, Op};
use crate::gum::{Case, Propagation};

/// [½(∂²f/∂xᵢ∂xⱼ)² + ∂f/∂xᵢ · ∂³f/∂xᵢ∂xⱼ²] u²(xᵢ) u²(xⱼ), with both orders of a pair in one term.
/// `None` if that takes more than `effort` derivatives and nodes.
pub(in crate::gum) fn second_order_terms(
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
