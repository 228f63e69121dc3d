//! A budget, evaluated with the data of one calibration point.

use std::sync::Arc;

use super::names::Names;
use crate::base::{Diagnostic, Diagnostics, Fallible, Message};
use crate::gum::{Case, Evaluation};
use crate::quantity::{Decimal, Unit, brief};
use crate::spec::{Context, Operand, Value, dimension_error, procedure};
use crate::syntax::{Argument, Expr, Kind, Literal, Name, Scalar};

/// In the unit of the result.
#[derive(Clone, Debug, PartialEq)]
pub struct Uncertainty {
    pub budget: String,
    pub u: f64,
    pub dof: Option<f64>,
    pub k: f64,
    pub p: Option<f64>,
    pub expanded: f64,
    /// U, rounded by the budget's rule.
    pub shown: Decimal,
}

/// The uncertainty of the result `name`, and its value rounded to match. Faults are left in the context.
pub fn evaluate(
    evaluation: &mut Evaluation,
    names: &mut Names,
    declared: &procedure::Uncertainty,
    name: &Name,
    value: &Value,
) -> Option<(Uncertainty, Decimal)> {
    let file = evaluation.file.clone();
    let unknown = |what: &str, word: &Scalar| {
        Diagnostic::error("unknown_name", format!("there is no {what} `{}`", word.text)).at(word.span)
    };
    let index = file.budgets.names().position(|known| known == declared.budget.text);
    let index =
        index.ok_or_else(|| unknown("budget", &declared.budget).suggest(&declared.budget.text, file.budgets.names()));
    let index = evaluation.context.faults.take(index)?;

    let is_value = |key: &str| !key.contains('.') && file.budgets[index].1.sources.get(key).is_none();
    let mut replacements = Vec::with_capacity(declared.with.len());
    for (key, expr) in declared.with.iter() {
        let filled = filled_in(&evaluation.context, names, expr, !is_value(&key.text));
        replacements.push((key.clone(), Arc::new(evaluation.context.faults.take(filled)?)));
    }
    let case = match names.has_values {
        true => {
            evaluation.build_case(index, None, &replacements, false).inspect(|case| evaluation.check_linearity(case))?
        }
        false => rehearse(evaluation, index, &replacements)?,
    };

    let context = &mut evaluation.context;
    let outcome = match &declared.result {
        Some(wanted) => case.results.iter().find(|outcome| outcome.name == wanted.text).ok_or_else(|| {
            unknown("result", wanted).suggest(&wanted.text, case.results.iter().map(|outcome| outcome.name.as_str()))
        }),
        None => case.results.last().ok_or_else(Diagnostic::already_reported),
    };
    let outcome = context.faults.take(outcome)?;
    let unit = &value.unit;
    if outcome.value.unit.dimension != unit.dimension {
        let what = "the result differs from that of its budget";
        return context.faults.take(Err(dimension_error(what, (&outcome.value.unit, outcome.span), (unit, name.span))));
    }
    let graph = &context.graph;
    let [number, modelled, u, expanded] =
        [value.node, outcome.value.node, outcome.u, outcome.expanded].map(|node| unit.express(graph.value(node)));
    let rounding = declared.rounding.as_ref().map_or(outcome.rounding, |own| own.instead_of(outcome.rounding));
    let (rounded, shown) = rounding.report(number, expanded);
    let (dof, k) = (outcome.dof(graph), graph.value(outcome.k));

    // A budget whose inputs are corrections of zero has no value to compare.
    let has_value = outcome.has_value && (modelled != 0.0 || declared.with.names().any(is_value));
    let tolerance = 0.01 * u + unit.express(graph.noise(value.node) + graph.noise(outcome.value.node));
    let say = |id| Message::new(id).with("budget", &*declared.budget.text).with("result", &*name.text);
    if names.has_values && has_value && (number - modelled).abs() > tolerance {
        let show = |number| unit.after(brief(number, 6));
        let message = say("run-budget-differs").with("modelled", show(modelled)).with("value", show(number));
        let warning = Diagnostic::warning("budget_differs", message).at(declared.budget.span);
        context.faults.push(warning.help(Message::new("run-budget-differs-help")));
    }
    if names.has_values && u == 0.0 {
        let error = Diagnostic::error("zero_uncertainty", say("run-zero-uncertainty")).at(declared.budget.span);
        return context.faults.take(Err(error.help(Message::new("run-zero-uncertainty-help"))));
    }
    Some((Uncertainty { budget: declared.budget.text.clone(), u, dof, k, p: outcome.p, expanded, shown }, rounded))
}

/// Builds the budget from made-up numbers, and keeps only the faults that any numbers would give. Where the
/// numbers themselves are refused, each replacement is tried alone.
fn rehearse(evaluation: &mut Evaluation, index: usize, replacements: &[(Scalar, Arc<Expr>)]) -> Option<Case> {
    let mut attempt = |replacements: &[(Scalar, Arc<Expr>)], is_whole: bool| {
        let kept = std::mem::take(&mut evaluation.context.faults);
        let case = evaluation.build_case(index, None, replacements, false);
        let faults: Diagnostics = std::mem::replace(&mut evaluation.context.faults, kept);
        let is_real = |fault: &Diagnostic| match fault.code {
            "domain" | "range" | "second_order" | "correlation" | "fit" => false,
            "missing_value" | "dimension" | "list" | "readings" => {
                is_whole
                    || fault.labels.iter().any(|label| {
                        replacements.iter().any(|(_, expr)| expr.span.range().contains(&(label.0.start as usize)))
                    })
            }
            _ => true,
        };
        faults
            .finish()
            .err()
            .into_iter()
            .flatten()
            .filter(is_real)
            .for_each(|fault| evaluation.context.faults.push(fault));
        case
    };
    attempt(replacements, true).or_else(|| {
        replacements.chunks(1).for_each(|alone| drop(attempt(alone, false)));
        attempt(&[], false)
    })
}

/// The expression with numbers in place of the step's names. Other names are left to the budget.
fn filled_in(context: &Context, names: &Names, expr: &Expr, is_component: bool) -> Fallible<Expr> {
    let inner = |expr: &Expr| filled_in(context, names, expr, is_component);
    let chain =
        |operands: &[(_, Expr)]| operands.iter().map(|(sign, e)| Ok((*sign, inner(e)?))).collect::<Fallible<_>>();
    let found = match &expr.kind {
        Kind::Name(name) if !(is_component && name == "value") => names.find(context, name, false, expr.span),
        Kind::Call(function, args) if function.text == "U" && args.len() == 1 => {
            args[0].value.as_name().and_then(|name| names.find(context, name, true, expr.span))
        }
        _ => None,
    };
    let kind = match (found, &expr.kind) {
        (Some(operand), _) => literal(context, &operand?, expr),
        (_, Kind::List(items, unit)) => Kind::List(items.iter().map(inner).collect::<Fallible<_>>()?, unit.clone()),
        (_, Kind::Negative(operand)) => Kind::Negative(Box::new(inner(operand)?)),
        (_, Kind::Sum(terms)) => Kind::Sum(chain(terms)?),
        (_, Kind::Product(factors)) => Kind::Product(chain(factors)?),
        (_, Kind::Power(base, exponent)) => Kind::Power(Box::new(inner(base)?), Box::new(inner(exponent)?)),
        (_, Kind::Call(function, args)) => {
            let filled = |arg: &Argument| match arg.keyword.as_ref().is_some_and(|keyword| keyword.text == "method") {
                true => Ok(arg.clone()),
                false => Ok(Argument { keyword: arg.keyword.clone(), value: inner(&arg.value)? }),
            };
            Kind::Call(function.clone(), args.iter().map(filled).collect::<Fallible<_>>()?)
        }
        (_, other) => other.clone(),
    };
    Ok(Expr { kind, span: expr.span })
}

/// Every digit of the operand; for a stand-in, numbers that differ from item to item and from place to place.
fn literal(context: &Context, operand: &Operand, at: &Expr) -> Kind {
    let number = |(i, &node): (usize, _), unit: Unit| {
        let number = match context.graph.node(node).in_equation {
            true => 2.0 + f64::from(at.span.start % 7) + 0.125 * i as f64,
            false => operand.unit().express(context.graph.value(node)),
        };
        Kind::Number(Literal { number: Decimal::parse(&format!("{number:e}")).unwrap_or(Decimal::ZERO), unit })
    };
    match operand {
        Operand::One(value) => number((0, &value.node), value.unit.clone()),
        Operand::List(nodes, unit) => {
            let items = nodes.iter().enumerate().map(|item| Expr { kind: number(item, Unit::ONE), span: at.span });
            Kind::List(items.collect(), unit.clone())
        }
    }
}
