//! The results at one calibration point: values, uncertainties, limits and decisions.

use super::decision::judge;
use super::names::Names;
use super::{Datum, Gap, Judgement, Role, rounding, uncertainty};
use crate::base::{Diagnostic, Fallible, Message};
use crate::expr::Label;
use crate::gum::Evaluation;
use crate::spec::procedure::{Formula, Limit, Rule, Step};
use crate::spec::{Context, Operand, Value};

/// Adds the step's results to the `data` of the point. Faults are left in the context.
pub fn calculate(evaluation: &mut Evaluation, names: &mut Names, step: &Step, rule: Rule, data: &mut Vec<Datum>) {
    for (place, formula) in step.results.iter().enumerate() {
        let name = &formula.is.name.text;
        let role = if step.shows(place) { Role::Result } else { Role::Intermediate };
        let mut datum = Datum::new(name, formula.label.as_ref(), formula.symbol.as_ref(), role);
        let operand = lower(&mut evaluation.context, names, formula);
        if let Some(gap) = operand.as_ref().err().and_then(|fault| Gap::of_code(fault.code)) {
            data.push(without_value(names, formula, rule, gap, datum));
            continue;
        }
        let operand = evaluation.context.faults.take(operand);
        names.define(name, operand.clone());
        if formula.uncertainty.is_some() {
            // Without a record, the result itself stands in for its U.
            names.define(&format!("U({name})"), operand.clone().filter(|_| !names.has_values));
        }
        let Some(operand) = operand else { continue };
        datum.set_operand(&evaluation.context.graph, &operand);
        if names.has_values {
            datum.shown = rounding::usual(&evaluation.context.graph, names, formula, &operand, data);
        }
        add_uncertainty(evaluation, names, formula, &operand, &mut datum);
        if let Some(limit) = &formula.limit {
            add_decision(&mut evaluation.context, names, limit, rule, &operand, &mut datum);
        }
        data.push(datum);
    }
}

fn lower(context: &mut Context, names: &mut Names, formula: &Formula) -> Fallible<Operand> {
    let equation = &formula.is;
    let operand = if equation.solve().is_some() {
        let key = context.graph.symbol(Label::Operand(equation.name.span));
        Operand::One(context.equation(equation, key, names)?)
    } else if formula.uncertainty.is_some() {
        Operand::One(context.value(&equation.value, names).map_err(for_one_value)?)
    } else {
        context.lower(&equation.value, names)?
    };
    let declared = Context::result_unit(equation, operand.unit().clone(), names)?;
    let declared = context.checked_unit(equation, declared, &operand)?;
    let unit = names.own.unit_for(&declared).clone();
    if names.has_values && operand.nodes().iter().any(|&node| !unit.express(context.graph.value(node)).is_finite()) {
        return Err(Diagnostic::error("domain", Message::new("run-too-large")).at(equation.value.span));
    }
    Ok(operand.with_unit(unit))
}

fn for_one_value(fault: Diagnostic) -> Diagnostic {
    if fault.code == "list" { fault.help(Message::new("procedure-one-value-help")) } else { fault }
}

/// A result that needs a reading which has no value has none either.
fn without_value(names: &mut Names, formula: &Formula, rule: Rule, gap: Gap, mut datum: Datum) -> Datum {
    names.define_gap(&datum.name, gap);
    if formula.uncertainty.is_some() {
        names.define_gap(&format!("U({})", datum.name), gap);
    }
    if let Some((unit, _)) = &formula.is.unit {
        datum.unit = names.own.unit_for(unit).clone();
    }
    let is_judged = gap != Gap::Blank && formula.limit.is_some();
    Datum { gap: Some(gap), judgement: Judgement::without_value(rule).filter(|_| is_judged), ..datum }
}

fn add_uncertainty(evaluation: &mut Evaluation, names: &mut Names, formula: &Formula, of: &Operand, datum: &mut Datum) {
    let (Some(declared), Operand::One(value)) = (&formula.uncertainty, of) else { return };
    let found = uncertainty::evaluate(evaluation, names, declared, &formula.is.name, value);
    let Some((found, rounded)) = found.filter(|_| names.has_values) else { return };
    let node = evaluation.context.graph.number(value.unit.to_si(found.expanded));
    names.define(&format!("U({})", datum.name), Some(Operand::One(Value { node, unit: value.unit.clone() })));
    (datum.shown, datum.uncertainty) = (vec![rounded], Some(found));
}

/// Each item of a list is held to the limit, and the worst decides.
fn add_decision(context: &mut Context, names: &mut Names, limit: &Limit, rule: Rule, of: &Operand, datum: &mut Datum) {
    let bounds = names.limit(context, limit, &datum.unit, limit.span);
    let Some(bounds) = context.faults.take(bounds).filter(|_| names.has_values) else { return };
    let spread = datum.uncertainty.as_ref().map(|found| found.spread());
    for (item, &node) in of.nodes().iter().enumerate() {
        let noise = datum.unit.express(context.graph.noise(node));
        let judgement = judge(rule, &bounds, datum.numbers[item], noise, spread);
        datum.judgement = datum.judgement.into_iter().chain(judgement).max_by_key(|judgement| judgement.verdict);
        rounding::bear_out(datum, item, noise, &bounds, rule);
    }
    if let (Some(found), Some(judgement)) = (&datum.uncertainty, datum.judgement)
        && judgement.rule == Rule::Simple
        && judgement.is_uncertainty_large
    {
        let message = Message::new("run-large-against-limit")
            .with("U", datum.unit.after(found.shown_95()))
            .with("limit", bounds.text());
        let warning = Diagnostic::warning("large_against_limit", message).at(limit.span);
        context.faults.push(warning.help(Message::new("run-large-against-limit-help")));
    }
    datum.bounds = Some(bounds);
}
