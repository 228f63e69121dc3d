//! Correlations between inputs (JCGM 100 5.2): stated ones, and those of readings taken in pairs.

use std::sync::Arc;

use super::case::Member;
use super::consistency::{require_distinct, require_possible};
use super::language::scope::{BudgetScope, Part};
use super::{Basis, Case, Evaluation};
use crate::base::{Diagnostic, Fallible, Span};
use crate::expr::{Id, Op};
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
