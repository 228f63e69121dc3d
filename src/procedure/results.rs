//! The results at one calibration point: values, uncertainties, limits and decisions.

use super::decision::{is_negligible, judge};
use super::names::Names;
use super::record::number::padded;
use super::{Datum, Role, uncertainty};
use crate::base::{Diagnostic, Fallible, Message};
use crate::expr::Label;
use crate::gum::Evaluation;
use crate::quantity::{Decimal, Mode};
use crate::spec::procedure::{Formula, Rule, Step};
use crate::spec::{Context, Operand, Value};
use crate::syntax::{Equation, Kind};

/// Adds the step's results to the `data` of the point. Faults are left in the context.
pub fn calculate(evaluation: &mut Evaluation, names: &mut Names, step: &Step, rule: Rule, data: &mut Vec<Datum>) {
    for (place, formula) in step.results.iter().enumerate() {
        let name = &formula.is.name.text;
        let operand = lower(&mut evaluation.context, names, &formula.is);
        let operand = evaluation.context.faults.take(operand);
        names.define(name, operand.clone());
        if formula.uncertainty.is_some() {
            // Without a record, the result itself stands in for its U.
            names.define(&format!("U({name})"), operand.clone().filter(|_| !names.has_values));
        }
        let Some(operand) = operand else { continue };
        let role = if step.shows(place) { Role::Result } else { Role::Intermediate };
        let mut datum = Datum::new(name, formula.label.as_ref(), formula.symbol.as_ref(), role);
        datum.set_operand(&evaluation.context.graph, &operand);
        datum.shown = datum.numbers.iter().map(|&number| rounded(number, formula, &datum, data)).collect();
        match &operand {
            Operand::One(value) => assess(evaluation, names, formula, rule, value, &mut datum),
            Operand::List(..) if formula.limit.is_none() && formula.uncertainty.is_none() => {}
            Operand::List(..) => evaluation.context.faults.push(
                Diagnostic::error("list", "a limit or an uncertainty is for one value, but this is a list")
                    .at(formula.is.value.span)
                    .help("make one value of it, as with `mean(…)` or `max(abs(…))`"),
            ),
        }
        data.push(datum);
    }
}

fn lower(context: &mut Context, names: &mut Names, equation: &Equation) -> Fallible<Operand> {
    if equation.solve().is_some() {
        let key = context.graph.symbol(Label::Operand(equation.name.span));
        return context.equation(equation, key, names).map(Operand::One);
    }
    let operand = context.lower(&equation.value, names)?;
    let unit = Context::result_unit(equation, operand.unit().clone(), names)?;
    if names.has_values && operand.nodes().iter().any(|&node| !unit.express(context.graph.value(node)).is_finite()) {
        return Err(Diagnostic::error("domain", "this is too large to calculate with").at(equation.value.span));
    }
    Ok(match operand {
        Operand::One(value) => Operand::One(Value { unit, ..value }),
        Operand::List(nodes, _) => Operand::List(nodes, unit),
    })
}

/// As the formula says. Otherwise, to the last place of what it is made from in its own unit, and one more unless
/// it only adds and subtracts; failing that, to six digits.
fn rounded(number: f64, formula: &Formula, datum: &Datum, known: &[Datum]) -> Decimal {
    let (mut place, mut is_sum) = (None, true);
    formula.is.value.walk(&mut |part| {
        is_sum &= matches!(part.kind, Kind::Sum(_) | Kind::Negative(_) | Kind::Name(_));
        let used =
            part.as_name().and_then(|name| known.iter().find(|used| used.name == name && used.unit == datum.unit));
        place = used.into_iter().flat_map(|used| &used.shown).map(|shown| shown.exponent).chain(place).min();
    });
    match (formula.decimals, formula.digits, place) {
        (Some(decimals), ..) => Decimal::to_place(number, -(decimals.0 as i32), Mode::HalfEven),
        (_, Some(digits), _) => Decimal::to_digits(number, digits.0, Mode::HalfEven),
        (.., Some(place)) => Decimal::to_place(number, place - i32::from(!is_sum), Mode::HalfEven),
        _ => padded(Decimal::to_digits(number, 6, Mode::HalfEven).trimmed(), 0),
    }
}

fn assess(
    evaluation: &mut Evaluation,
    names: &mut Names,
    formula: &Formula,
    rule: Rule,
    value: &Value,
    datum: &mut Datum,
) {
    let name = &formula.is.name;
    if let Some((found, rounded)) = formula
        .uncertainty
        .as_ref()
        .and_then(|declared| uncertainty::evaluate(evaluation, names, declared, name, value))
        && names.has_values
    {
        let node = evaluation.context.graph.number(value.unit.to_si(found.expanded));
        names.define(&format!("U({})", name.text), Some(Operand::One(Value { node, unit: value.unit.clone() })));
        (datum.shown, datum.uncertainty) = (vec![rounded], Some(found));
    }
    let (Some(limit), context) = (&formula.limit, &mut evaluation.context) else { return };
    let bounds = names.limit(context, limit, &value.unit, name.span);
    let Some(bounds) = context.faults.take(bounds).filter(|_| names.has_values) else { return };
    let (number, noise) = (datum.numbers[0], value.unit.express(context.graph.noise(value.node)));
    datum.judgement = judge(rule, &bounds, number, noise, datum.uncertainty.as_ref());
    match &datum.uncertainty {
        Some(found) if rule == Rule::Simple && is_negligible(found.expanded, &bounds) == Some(false) => {
            let message = Message::new("run-large-against-limit")
                .with("U", value.unit.after(found.shown))
                .with("limit", bounds.text());
            let warning = Diagnostic::warning("large_against_limit", message).at(limit.span);
            context.faults.push(warning.help(Message::new("run-large-against-limit-help")));
        }
        Some(_) => {}
        // The printed value must lie on the same side of the limit as the one that is judged.
        None => {
            let places = (0..16).map(|more| Decimal::to_place(number, datum.shown[0].exponent - more, Mode::HalfEven));
            let is_faithful =
                |shown: &Decimal| bounds.admits(shown.value(), noise, 0.0) == bounds.admits(number, noise, 0.0);
            datum.shown[0] = { places }.find(is_faithful).unwrap_or(datum.shown[0]);
        }
    }
    datum.bounds = Some(bounds);
}
