//! What a calibration point puts into its budget: what `with` gives, and each quantity that has an input's name.
//!
//! With `uncertainty: dcv` alone, the point's `V_x = 1000.05 V` takes the place of the budget's example `V_x: 10 V`.

use std::sync::Arc;

use super::names::Names;
use crate::base::{Diagnostic, Diagnostics, Fallible, Span};
use crate::gum::{Case, Evaluation};
use crate::quantity::{Decimal, Scale, Unit};
use crate::spec::{self, Context, Operand, procedure};
use crate::syntax::{Argument, Expr, Kind, Literal, Scalar};

/// `x` or `x.component`, with its expression.
pub type Replacement = (Scalar, Arc<Expr>);

pub struct Bindings {
    /// Those of `with` and those by name.
    pub all: Vec<Replacement>,
    /// Without those by name whose input the budget writes as zero: such an input may be a correction that only
    /// shares its name with a reading.
    pub cautious: Vec<Replacement>,
}

impl Bindings {
    pub fn new(
        evaluation: &Evaluation,
        names: &Names,
        declared: &procedure::Uncertainty,
        index: usize,
        result: &str,
    ) -> Fallible<Self> {
        let (context, budget) = (&evaluation.context, &evaluation.file.budgets[index].1);
        let filled = |key: &Scalar, expr: &Expr| -> Fallible<Replacement> {
            Ok((key.clone(), Arc::new(filled_in(context, names, expr, !is_value(budget, key))?)))
        };
        let all = declared.with.iter().map(|(key, expr)| filled(key, expr)).collect::<Fallible<Vec<_>>>()?;
        let mut bindings = Self { cautious: all.clone(), all };
        let example = evaluation.all_cases().iter().find(|case| case.budget == index);
        for (name, written) in budget.inputs.iter().filter(|input| is_value(budget, &input.0)) {
            // The one value of a table of sources is that of the result.
            let own = if budget.is_table() { result } else { &name.text };
            let input = example.and_then(|case| case.inputs.iter().find(|input| input.name == name.text));
            let found = names.find(context, own, false, declared.budget.span);
            let (Some(input), Some(Ok(operand))) = (input, found) else { continue };
            let is_alike = operand.unit().converts_to(&input.unit)
                || is_difference(operand.unit()) && operand.unit().dimension == input.unit.dimension;
            let by_name = by_name([&name.text, own], written, &operand, declared).filter(|_| is_alike);
            let Some((key, expr)) = by_name else { continue };
            let replacement = filled(&key, &expr)?;
            if context.graph.value(input.node) != 0.0 {
                bindings.cautious.push(replacement.clone());
            }
            bindings.all.push(replacement);
        }
        Ok(bindings)
    }
}

/// A difference of temperatures is the same on every scale.
fn is_difference(unit: &Unit) -> bool {
    unit.nature.scale == Scale::Difference
}

/// Whether a key of `with` names an input's value, and no component or source.
pub fn is_value(budget: &spec::Budget, key: &Scalar) -> bool {
    !key.text.contains('.') && budget.sources.get(&key.text).is_none()
}

/// How the step's quantity replaces the input of its name; `None` where `with` says how.
fn by_name(
    [name, own_name]: [&str; 2],
    input: &spec::Input,
    own: &Operand,
    declared: &procedure::Uncertainty,
) -> Option<(Scalar, Expr)> {
    let span = declared.budget.span;
    let is_stated = |key: &str| declared.with.get(key).is_some();
    if is_stated(name) {
        return None;
    }
    let quantity = Expr { span, ..Expr::name(own_name) };
    let Operand::List(items, _) = own else { return Some((Scalar::verbatim(name, span), quantity)) };
    let readings = input.components.iter().filter(|_| input.value.is_none() && items.len() > 1);
    for (component, written) in readings {
        let key = format!("{name}.{}", component.text);
        if let Some(call) = with_readings(&written.is, &quantity, span).filter(|_| !is_stated(&key)) {
            return Some((Scalar::verbatim(key, span), call));
        }
    }
    Some((Scalar::verbatim(name, span), Expr { span, ..Expr::call("mean", [quantity]) }))
}

/// `readings([…])` with another list. With `mean_of`, the readings are an earlier study of the scatter, and stay.
fn with_readings(call: &Expr, list: &Expr, span: Span) -> Option<Expr> {
    let Kind::Call(function, args) = &call.kind else { return None };
    let is_study = args.iter().any(|arg| arg.keyword.as_ref().is_some_and(|keyword| keyword.text == "mean_of"));
    let (_, options) = args.split_first().filter(|_| function.text == "readings" && !is_study)?;
    let args = std::iter::once(Argument { keyword: None, value: list.clone() }).chain(options.iter().cloned());
    Some(Expr { kind: Kind::Call(function.clone(), args.collect()), span })
}

/// Builds the budget from made-up numbers, and keeps only the faults that any numbers would give. Where the
/// numbers themselves are refused, each replacement is tried alone.
pub fn rehearse(evaluation: &mut Evaluation, index: usize, replacements: &[Replacement]) -> Option<Case> {
    let mut attempt = |replacements: &[Replacement], is_whole: bool| {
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
