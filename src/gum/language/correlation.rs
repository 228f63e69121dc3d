//! The lines under `correlations`.

use std::sync::Arc;

use super::error;
use super::scope::{BudgetScope, Part};
use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::expr::Id;
use crate::gum::case::Member;
use crate::gum::consistency::{require_distinct, require_possible};
use crate::gum::{Basis, Case, Correlation, End, Evaluation, Group, correlation};
use crate::spec::{Budget, Context, positional};
use crate::syntax::{self, Argument, Expr, Kind, Scalar};

impl Evaluation {
    pub(super) fn add_correlations(&mut self, case: &mut Case, budget: &Budget) -> Option<()> {
        let failures = self.context.faults.failures();
        for line in budget.correlations.iter() {
            let found = self.within(case, Part::Component(None), |scope, context| scope.correlations(context, line));
            let Some((correlations, paired)) = found else { continue };
            case.correlations.extend(correlations);
            let group = group_of(case, paired.first());
            for End { input, component } in paired {
                case.inputs[input].components[component.unwrap_or_default()].group = group;
            }
        }
        if !case.correlations.is_empty() {
            let checked = require_distinct(case).and_then(|()| require_possible(case, &mut self.context));
            self.context.faults.take(checked);
        }
        (self.context.faults.failures() == failures).then_some(())
    }
}

/// The group of paired readings, from the first of them.
fn group_of(case: &Case, first: Option<&End>) -> Option<Group> {
    let first = first?;
    Some(Group(case.inputs[first.input].components[first.component?].key))
}

impl BudgetScope<'_> {
    /// What one line declares: correlations, and the components that it pairs.
    fn correlations(&mut self, context: &mut Context, line: &Scalar) -> Fallible<(Vec<Correlation>, Vec<End>)> {
        let malformed =
            || error("correlation", "not-a-correlation", line.span).help(Message::new("not-a-correlation-help"));
        let (call, coefficient) = syntax::definition(line)?;
        let Kind::Call(name, args) = &call.kind else { return Err(malformed()) };
        match (name.text.as_str(), coefficient) {
            ("r", Some(coefficient)) => {
                let args = positional(name, &["a", "b"], args)?;
                let ends = [self.end(args[0])?, self.end(args[1])?];
                if ends[0].input == ends[1].input {
                    return Err(error("correlation", "same-input", call.span).help(Message::new("same-input-help")));
                }
                let r = self.bounded(context, &coefficient, "wanted-correlation", |r| r.abs() <= 1.0)?;
                Ok((vec![Correlation { ends, r, span: line.span, group: None }], Vec::new()))
            }
            ("paired", None) if args.len() > 1 && args.iter().all(|arg| arg.keyword.is_none()) => {
                self.paired(context, args, line.span)
            }
            _ => Err(malformed()),
        }
    }

    fn end(&mut self, arg: &Expr) -> Fallible<End> {
        let error = |id| error("correlation", id, arg.span);
        let name = arg.as_name().ok_or_else(|| error("correlation-takes-names"))?;
        match self.case.member(name).ok_or_else(|| self.unknown(name, arg.span))? {
            Member::Input(input) if self.case.inputs[input].components.is_empty() => {
                Err(error("exact-correlated").help(Message::new("exact-correlated-help")))
            }
            Member::Input(input) => Ok(End { input, component: None }),
            Member::Component(input, j) => Ok(End { input, component: Some(j) }),
            _ => Err(error("only-inputs-correlated").help(Message::new("only-inputs-correlated-help"))),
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
            let error = |id| error("correlation", id, arg.span);
            let end = self.end(arg)?;
            let components = self.case.inputs[end.input].components.iter().enumerate();
            let mut readings = components.filter_map(|(j, component)| match &component.basis {
                Basis::Readings { values, mean_of, range_factor: None, .. } if end.component.is_none_or(|c| c == j) => {
                    Some((End { component: Some(j), ..end }, values, *mean_of, component))
                }
                _ => None,
            });
            let (Some((end, values, mean_of, component)), None) = (readings.next(), readings.next()) else {
                return Err(error("paired-not-readings").help(Message::new("paired-not-readings-help")));
            };
            if component.group.is_some() || sets.iter().any(|set| set.0.input == end.input) {
                return Err(error("paired-twice").help(Message::new("paired-twice-help")));
            } else if component.times > 1 || context.graph.value(component.dof) != values.len() as f64 - 1.0 {
                return Err(error("paired-keywords"));
            } else if let Some(first) = sets.first().filter(|first| first.1.len() != values.len() || first.2 != mean_of)
            {
                let describe = |count: usize, mean_of: u32| {
                    Message::new("paired-count").with("count", count).with("mean", mean_of as usize)
                };
                return Err(Diagnostic::error("correlation", Message::new("paired-unequal"))
                    .label(arg.span, describe(values.len(), mean_of))
                    .label(args[0].value.span, describe(first.1.len(), first.2)));
            }
            sets.push((end, values.clone(), mean_of));
        }
        context.spend(sets.len() * sets.len() * sets[0].1.len(), span)?;
        let graph = &mut context.graph;
        let deviations: Vec<Vec<Id>> = sets.iter().map(|set| graph.deviations(&set.1)).collect();
        let group = group_of(self.case, Some(&sets[0].0));
        let mut correlations = Vec::new();
        for (i, j) in (0..sets.len()).flat_map(|i| (i + 1..sets.len()).map(move |j| (i, j))) {
            let r = correlation::of_pairs(graph, &deviations[i], &deviations[j]);
            correlations.extend(r.map(|r| Correlation { ends: [sets[i].0, sets[j].0], r, span, group }));
        }
        Ok((correlations, sets.into_iter().map(|set| set.0).collect()))
    }
}
