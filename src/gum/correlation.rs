//! Correlations between inputs (JCGM 100 5.2): stated ones, and those of readings taken in pairs.

use std::collections::BTreeMap;
use std::sync::Arc;

use nalgebra::DMatrix;
use rustc_hash::FxHashMap;

use super::case::Member;
use super::scope::{BudgetScope, Part};
use super::{Basis, Case, Evaluation};
use crate::base::{Diagnostic, Fallible, Span, limits};
use crate::expr::{Graph, Id, Op};
use crate::quantity::brief;
use crate::spec::{Budget, Context, positional};
use crate::syntax::{self, Argument, Expr, Kind, Scalar};

#[derive(Clone, Debug)]
pub struct Correlation {
    pub ends: [End; 2],
    pub r: Id,
    pub span: Span,
    /// From paired readings or a fitted line, and so within one group of degrees of freedom.
    pub from_data: bool,
}

/// An input as a whole, or one of its components.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct End {
    pub input: usize,
    pub component: Option<usize>,
}

impl Case {
    /// u and the degrees of freedom; `None` for a dropped component.
    pub fn at(&self, end: End) -> Option<(Id, Id)> {
        let input = &self.inputs[end.input];
        let Some(component) = end.component.map(|j| &input.components[j]) else { return Some((input.u, input.dof)) };
        (!component.dropped).then_some((component.u, component.dof))
    }

    /// As the file would name it; an input's only component goes by the input's name.
    pub fn name_of(&self, end: End) -> String {
        let input = &self.inputs[end.input];
        match end.component.filter(|_| input.components.len() > 1) {
            Some(j) => format!("{}.{}", input.name, input.components[j].name),
            None => input.name.clone(),
        }
    }

    /// The correlations as coefficients between components, each with the place of the correlation that it is from.
    ///
    /// A coefficient between whole inputs is shared out in proportion to the components' u. That gives the inputs
    /// the stated covariance, and leaves the components of one input independent of each other.
    pub fn component_correlations(&self, graph: &Graph) -> Vec<([End; 2], f64, usize)> {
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

impl Evaluation {
    pub(super) fn add_correlations(&mut self, case: &mut Case, budget: &Budget) -> Option<()> {
        let failures = self.context.faults.failures();
        for line in budget.correlations.iter() {
            let found = self.within(case, Part::Component(None), |scope, context| scope.correlations(context, line));
            let Some((correlations, paired)) = found else { continue };
            case.correlations.extend(correlations);
            for End { input, component } in paired {
                case.inputs[input].components[component.unwrap_or_default()].group = Some(line.span);
            }
        }
        if !case.correlations.is_empty() {
            let checked = require_distinct(case).and_then(|()| require_possible(case, &mut self.context));
            self.context.faults.take(checked);
        }
        (self.context.faults.failures() == failures).then_some(())
    }
}

impl BudgetScope<'_> {
    /// What one line declares: correlations, and the components that it pairs.
    fn correlations(&mut self, context: &mut Context, line: &Scalar) -> Fallible<(Vec<Correlation>, Vec<End>)> {
        let malformed = || {
            let error = Diagnostic::error("correlation", "this is not a correlation").at(line.span);
            error.help("write `r(a, b) = 0.9` or `paired(a, b)`, each as an item `- …` on a line of its own")
        };
        let (call, coefficient) = syntax::definition(line)?;
        let Kind::Call(name, args) = &call.kind else { return Err(malformed()) };
        match (name.text.as_str(), coefficient) {
            ("r", Some(coefficient)) => {
                let args = positional(name, &["a", "b"], args)?;
                let ends = [self.end(args[0])?, self.end(args[1])?];
                if ends[0].input == ends[1].input {
                    let error = Diagnostic::error("correlation", "a correlation is between two different inputs");
                    return Err(error.at(call.span).help("make correlated components inputs of their own"));
                }
                let wanted = "a correlation coefficient from -1 to 1";
                let r = self.bounded(context, &coefficient, wanted, |r| r.abs() <= 1.0)?;
                Ok((vec![Correlation { ends, r, span: line.span, from_data: false }], Vec::new()))
            }
            ("paired", None) if args.len() > 1 && args.iter().all(|arg| arg.keyword.is_none()) => {
                self.paired(context, args, line.span)
            }
            _ => Err(malformed()),
        }
    }

    fn end(&mut self, arg: &Expr) -> Fallible<End> {
        let error = |message: &str| Diagnostic::error("correlation", message).at(arg.span);
        let name = arg.as_name().ok_or_else(|| error("expected the name of an input or a component"))?;
        match self.case.member(name).ok_or_else(|| self.unknown(name, arg.span))? {
            Member::Input(input) if self.case.inputs[input].components.is_empty() => {
                Err(error("an exact input cannot be correlated").help("give it components, or remove the correlation"))
            }
            Member::Input(input) => Ok(End { input, component: None }),
            Member::Component(input, j) => Ok(End { input, component: Some(j) }),
            _ => {
                Err(error("only inputs are given correlations").help("those of other quantities follow from the model"))
            }
        }
    }

    /// JCGM 100 5.2.3: the covariances come from the readings.
    fn paired(
        &mut self,
        context: &mut Context,
        args: &[Argument],
        span: Span,
    ) -> Fallible<(Vec<Correlation>, Vec<End>)> {
        let mut sets: Vec<(End, Arc<[Id]>, u32)> = Vec::new();
        for Argument { value: arg, .. } in args {
            let error = |message: &str| Diagnostic::error("correlation", message).at(arg.span);
            let end = self.end(arg)?;
            let components = self.case.inputs[end.input].components.iter().enumerate();
            let mut readings = components.filter_map(|(j, component)| match &component.basis {
                Basis::Readings { values, mean_of, range_factor: None, .. } if end.component.is_none_or(|c| c == j) => {
                    Some((End { component: Some(j), ..end }, values, *mean_of, component))
                }
                _ => None,
            });
            let (Some((end, values, mean_of, component)), None) = (readings.next(), readings.next()) else {
                return Err(
                    error("this is not one set of readings").help("name a `readings` component without `method`")
                );
            };
            if component.group.is_some() || sets.iter().any(|set| set.0.input == end.input) {
                return Err(error("this is paired twice").help("list all that was read together in one `paired(…)`"));
            } else if component.times > 1 || context.graph.value(component.dof) != values.len() as f64 - 1.0 {
                return Err(error("paired readings take no `times`, `dof` or `u_of_u`"));
            } else if let Some(first) = sets.first().filter(|first| first.1.len() != values.len() || first.2 != mean_of)
            {
                let describe = |count: usize, mean_of: u32| format!("{count} readings, mean of {mean_of}");
                return Err(Diagnostic::error("correlation", "paired readings must be equal in number")
                    .label(arg.span, describe(values.len(), mean_of))
                    .label(args[0].value.span, describe(first.1.len(), first.2)));
            }
            sets.push((end, values.clone(), mean_of));
        }
        context.spend(sets.len() * sets.len() * sets[0].1.len(), span)?;
        let graph = &mut context.graph;
        let deviations: Vec<Vec<Id>> = sets.iter().map(|set| graph.deviations(&set.1)).collect();
        let mut correlations = Vec::new();
        for (i, j) in (0..sets.len()).flat_map(|i| (i + 1..sets.len()).map(move |j| (i, j))) {
            let products: Vec<Id> = deviations[i].iter().zip(&deviations[j]).map(|(&a, &b)| graph.mul(a, b)).collect();
            let spreads = [i, j].map(|k| graph.push(Op::Rss, &deviations[k]));
            let (cross, scale) = (graph.push(Op::Sum, &products), graph.push(Op::Mul, &spreads));
            if graph.value(scale) > 0.0 {
                correlations.push(Correlation {
                    ends: [sets[i].0, sets[j].0],
                    r: graph.div(cross, scale),
                    span,
                    from_data: true,
                });
            }
        }
        Ok((correlations, sets.into_iter().map(|set| set.0).collect()))
    }
}

/// No covariance may be given twice, as by `r(a, b)` and `r(a.cal, b.cal)`.
fn require_distinct(case: &Case) -> Fallible<()> {
    let mut by_inputs: FxHashMap<[usize; 2], Vec<([End; 2], Span)>> = FxHashMap::default();
    for correlation in &case.correlations {
        let mut ends = correlation.ends;
        ends.sort_unstable();
        let others = by_inputs.entry(ends.map(|end| end.input)).or_default();
        let overlap = |(a, b): (&End, &End)| a.component.zip(b.component).is_none_or(|(a, b)| a == b);
        if let Some((_, first)) = others.iter().find(|other| other.0.iter().zip(&ends).all(overlap)) {
            return Err(Diagnostic::error("correlation", "this correlation is given twice")
                .label(correlation.span, "again here")
                .label(*first, "first here")
                .help("keep one of them"));
        }
        others.push((ends, correlation.span));
    }
    Ok(())
}

/// The correlation matrix must be positive semi-definite. Otherwise some combination has a negative variance,
/// and the entries that take part in that combination are named.
fn require_possible(case: &Case, context: &mut Context) -> Fallible<()> {
    let span = case.correlations[0].span;
    let mut inputs: Vec<usize> = case.correlations.iter().flat_map(|known| known.ends.map(|end| end.input)).collect();
    inputs.sort_unstable();
    inputs.dedup();
    let size: usize = inputs.iter().map(|&i| case.inputs[i].components.len()).sum();
    if size > limits::CORRELATED {
        let message = format!("correlated inputs have at most {} components in all", limits::CORRELATED);
        return Err(Diagnostic::error("limit", message).at(span).help("model what they share as an input of its own"));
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
    let message = format!("these correlations cannot all hold: {}", named.collect::<Vec<_>>().join(", "));
    let mut spans: Vec<Span> = culprits().map(|known| known.span).collect();
    spans.dedup();
    Err(spans.into_iter().fold(Diagnostic::error("correlation", message), Diagnostic::at).help(
        "their matrix is not positive semi-definite, so a variance could come out negative; a pair not listed has r = 0",
    ))
}
