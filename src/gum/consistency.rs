//! Whether the correlations of a budget can all hold.

use std::collections::BTreeMap;

use nalgebra::DMatrix;
use rustc_hash::FxHashMap;

use super::{Case, End};
use crate::base::{Diagnostic, Fallible, Message, Span, limits};
use crate::expr::Graph;
use crate::quantity::brief;
use crate::spec::Context;

impl Case {
    /// The correlations as coefficients between components, each with the place of the correlation that it is from.
    ///
    /// A coefficient between whole inputs is shared out in proportion to the components' u. That gives the inputs
    /// the stated covariance, and leaves the components of one input independent of each other.
    pub(super) fn component_correlations(&self, graph: &Graph) -> Vec<([End; 2], f64, usize)> {
        let shares = |end: End| -> Vec<(End, f64)> {
            let whole = self.at(end).map_or(0.0, |(u, _)| graph.value(u));
            let kept = self.inputs[end.input].kept().filter(|(j, _)| end.component.is_none_or(|only| only == *j));
            let shares = kept.map(|(j, part)| (End { component: Some(j), ..end }, graph.value(part.u) / whole));
            shares.filter(|share| share.1 > 0.0 && share.1.is_finite()).collect()
        };
        let mut entries = Vec::new();
        for (place, correlation) in self.correlations.iter().enumerate() {
            let (r, [first, second]) = (graph.value(correlation.r), correlation.ends.map(shares));
            for (a, b) in first.iter().flat_map(|a| second.iter().map(move |b| (a, b))).filter(|_| r != 0.0) {
                entries.push(([a.0, b.0], r * a.1 * b.1, place));
            }
        }
        entries
    }
}

/// No covariance may be given twice, as by `r(a, b)` and `r(a.cal, b.cal)`.
pub(super) fn require_distinct(case: &Case) -> Fallible<()> {
    let mut by_inputs: FxHashMap<[usize; 2], Vec<([End; 2], Span)>> = FxHashMap::default();
    for correlation in &case.correlations {
        let mut ends = correlation.ends;
        ends.sort_unstable();
        let others = by_inputs.entry(ends.map(|end| end.input)).or_default();
        let overlap = |(a, b): (&End, &End)| a.component.zip(b.component).is_none_or(|(a, b)| a == b);
        if let Some((_, first)) = others.iter().find(|other| other.0.iter().zip(&ends).all(overlap)) {
            return Err(Diagnostic::error("correlation", Message::new("correlation-twice"))
                .label(correlation.span, Message::new("correlation-again"))
                .label(*first, Message::new("correlation-first"))
                .help(Message::new("correlation-twice-help")));
        }
        others.push((ends, correlation.span));
    }
    Ok(())
}

/// The correlation matrix must be positive semi-definite. Otherwise some combination has a negative variance,
/// and the entries that take part in that combination are named.
pub(super) fn require_possible(case: &Case, context: &mut Context) -> Fallible<()> {
    let span = case.correlations[0].span;
    let mut inputs: Vec<usize> = case.correlations.iter().flat_map(|known| known.ends.map(|end| end.input)).collect();
    inputs.sort_unstable();
    inputs.dedup();
    let size: usize = inputs.iter().map(|&i| case.inputs[i].components.len()).sum();
    if size > limits::CORRELATED {
        let message = Message::new("too-many-correlated").with("most", limits::CORRELATED);
        return Err(Diagnostic::error("limit", message).at(span).help(Message::new("too-many-correlated-help")));
    }
    context.spend(size.pow(3) / 300, span)?;
    let entries = case.component_correlations(&context.graph);
    let mut rows: BTreeMap<End, usize> = entries.iter().flat_map(|entry| entry.0).map(|end| (end, 0)).collect();
    rows.values_mut().enumerate().for_each(|(i, row)| *row = i);
    let mut matrix = DMatrix::<f64>::identity(rows.len(), rows.len());
    for ([a, b], r, _) in &entries {
        (matrix[(rows[a], rows[b])], matrix[(rows[b], rows[a])]) = (*r, *r);
    }
    if (&matrix + DMatrix::identity(rows.len(), rows.len()) * 1e-10).cholesky().is_some() {
        return Ok(());
    }
    let eigen = matrix.symmetric_eigen();
    let worst = eigen.eigenvectors.column(eigen.eigenvalues.imin());
    let involved =
        entries.iter().filter(|([a, b], ..)| (worst[rows[a]] * worst[rows[b]]).abs() > 1e-3 / rows.len() as f64);
    let mut places: Vec<usize> = involved.map(|entry| entry.2).collect();
    places.dedup();
    let culprits = || places.iter().take(10).map(|&place| &case.correlations[place]);
    let named = culprits().map(|known| {
        let [a, b] = known.ends.map(|end| case.name_of(end));
        format!("r({a}, {b}) = {}", brief(context.graph.value(known.r), 4))
    });
    let message = Message::new("impossible-correlations").with("list", named.collect::<Vec<_>>().join(", "));
    let mut spans: Vec<Span> = culprits().map(|known| known.span).collect();
    spans.dedup();
    Err(spans
        .into_iter()
        .fold(Diagnostic::error("correlation", message), Diagnostic::at)
        .help(Message::new("impossible-correlations-help")))
}
