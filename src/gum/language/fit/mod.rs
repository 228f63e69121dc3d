//! The entries under `fits`: the names that each gives its budget, and its use as a function.

mod call;
pub(super) mod weights;

use std::sync::Arc;

use super::error;
use super::scope::Part;
use crate::base::{Diagnostic, Fallible, Message};
use crate::expr::{Graph, Id, Label, Op};
use crate::gum::case::Member;
use crate::gum::fit::NoInverse;
use crate::gum::{Case, Coefficient, Component, Correlation, End, Evaluation, Fit, Input, Quantity};
use crate::quantity::Unit;
use crate::spec::{Budget, Context, Operand, Scope, Value, dimension_error, positional};
use crate::syntax::{self, Argument, Expr, Name};

impl Evaluation {
    pub(super) fn add_fits(&mut self, case: &mut Case, budget: &Budget) {
        let correlated = if budget.fits.is_empty() { Vec::new() } else { self.correlated_names(case) };
        for (name, expr) in budget.fits.iter() {
            let fitted = self.within(case, Part::Value, |scope, context| {
                scope.require_free(context, name).and_then(|()| scope.fit(context, name, expr))
            });
            let Some(mut fit) = fitted else { continue };
            let coefficients = [0, 1].map(|power| fit.coefficient_name(power));
            let names =
                |written: &str, coefficient: &String| written.strip_suffix(".fit").unwrap_or(written) == coefficient;
            fit.is_correlated = correlated.iter().any(|written| coefficients.iter().any(|own| names(written, own)));
            if fit.loses_digits(&self.context.graph) {
                let warning = Diagnostic::warning("lost_precision", Message::new("fit-far").with("name", &fit.name));
                self.context.faults.push(warning.at(fit.span).help(Message::new("fit-far-help")));
            }
            add_inputs(&mut self.context.graph, case, &mut fit, expr);
            add_coefficients(&mut self.context.graph, case, &mut fit);
            case.names.insert(name.text.clone(), Member::Fit(case.fits.len()));
            case.fits.push(fit);
        }
    }

    /// What the `correlations` of any budget name in this case, as the case itself names it.
    fn correlated_names(&self, case: &Case) -> Vec<String> {
        let mut names = Vec::new();
        for (place, (_, budget)) in self.file.budgets.iter().enumerate() {
            let prefix = if place == case.budget { String::new() } else { format!("{}.", case.name) };
            for (call, _) in budget.correlations.iter().filter_map(|line| syntax::definition(line).ok()) {
                call.walk(&mut |part| {
                    names.extend(part.as_name().and_then(|name| name.strip_prefix(&prefix)).map(str::to_owned));
                });
            }
        }
        names
    }
}

/// Makes inputs of a fit's parameters.
fn add_inputs(graph: &mut Graph, case: &mut Case, fit: &mut Fit, call: &Arc<Expr>) {
    let is_plain = fit.has_plain_inputs(graph);
    let mut ends = Vec::new();
    for (j, power) in (fit.lowest()..=fit.degree()).enumerate() {
        let (name, (value, divisor)) = match is_plain {
            true => (fit.coefficient_name(power), fit.coefficient(graph, j)),
            false => (format!("{}.b{power}", fit.name), (fit.solution.parameters[j], fit.solution.divisors[j])),
        };
        let estimate = |graph: &mut Graph, _| graph.number(value);
        let mut input = Input::exact(graph, &case.name, name, fit.span, estimate, fit.unit_of(power));
        let divisor = graph.number(divisor);
        let evaluated = fit.component(graph, divisor);
        let component = Component::new(graph, input.key, "fit", call.clone(), evaluated, 1);
        input.set_components(graph, vec![component]);
        fit.inputs.push(input.node);
        ends.push(End { input: case.add_input(input), component: Some(0) });
    }
    if let (true, &[intercept, slope]) = (is_plain, &ends[..]) {
        let r = graph.number(fit.correlation(graph));
        case.correlations.push(Correlation { ends: [intercept, slope], r, span: fit.span, group: Some(fit.group()) });
    }
}

/// Names the coefficients of the powers of x. Those that are not inputs themselves become quantities.
fn add_coefficients(graph: &mut Graph, case: &mut Case, fit: &mut Fit) {
    let unit_uncertainty = fit.unit_uncertainty(graph);
    for power in 0..=fit.degree() {
        let (name, unit) = (fit.coefficient_name(power), fit.unit_of(power));
        let fitted = power.checked_sub(fit.lowest());
        let u = fitted.map_or(0.0, |j| graph.value(unit_uncertainty) / fit.coefficient(graph, j).1);
        let mut quantity = |graph: &mut Graph, inner: Id| {
            let key = graph.symbol(Label::Quantity { budget: Some(case.name.clone()), name: name.clone() });
            let value = Value { node: graph.push(Op::Named(key), &[inner]), unit: unit.clone() };
            let node = value.node;
            case.names.insert(name.clone(), Member::Quantity(case.quantities.len()));
            case.quantities.push(Quantity {
                name: name.clone(),
                span: fit.span,
                equation: None,
                key,
                value,
                is_result: false,
            });
            node
        };
        let node = match (fitted, fit.fixed) {
            (None, Some(fixed)) => quantity(graph, fixed),
            (Some(j), _) if fit.has_plain_inputs(graph) => fit.inputs[j],
            (j, _) => {
                let inner = fit.by_inputs(graph, j.unwrap_or(0));
                quantity(graph, inner)
            }
        };
        fit.coefficients.push(Coefficient { name, value: Value { node, unit }, u });
    }
}

/// A unit to a power, written as such where it can be.
fn raised(unit: &Unit, power: usize) -> Unit {
    let exact = Unit::ONE.per(&(0..power).fold(Unit::ONE, |inverse, _| inverse.per(unit)));
    let is_same = |written: &Unit| {
        written.dimension == exact.dimension && (written.to_si(1.0) / exact.to_si(1.0) - 1.0).abs() < 1e-12
    };
    let spellings = [format!("{}^{power}", unit.text()), format!("({})^{power}", unit.text())];
    match power {
        0 => Unit::ONE,
        _ if power == 1 || unit.is_one() => unit.clone(),
        _ => spellings.iter().filter_map(|text| Unit::parse(text).ok()).find(is_same).unwrap_or(exact),
    }
}

impl Fit {
    fn coefficient_name(&self, power: usize) -> String {
        match power {
            0 if self.is_line => format!("{}.intercept", self.name),
            1 if self.is_line => format!("{}.slope", self.name),
            _ => format!("{}.a{power}", self.name),
        }
    }

    /// The unit of a power of x.
    pub fn x_unit_to(&self, power: usize) -> Unit {
        raised(&self.x_unit, power)
    }

    /// The unit of the coefficient of a power.
    fn unit_of(&self, power: usize) -> Unit {
        if power == 0 { self.s.unit.clone() } else { self.s.unit.per(&self.x_unit_to(power)) }
    }

    /// y at a given x; or, `inverse`, the x that gives a y.
    pub(super) fn call(
        &self,
        context: &mut Context,
        name: &Name,
        args: &[Argument],
        inverse: bool,
        scope: &mut dyn Scope,
    ) -> Fallible<Value> {
        let (from, to) = if inverse { (&self.s.unit, &self.x_unit) } else { (&self.x_unit, &self.s.unit) };
        let arg = positional(name, &[if inverse { "y" } else { "x" }], args)?[0];
        let given = context.value(arg, scope)?;
        if given.unit.dimension != from.dimension {
            return Err(dimension_error(Message::new("differs-from-data"), (from, self.span), (&given.unit, arg.span)));
        }
        context.check_nature((from, self.span), &Operand::One(given.clone()), arg)?;
        context.spend(10 * self.degree(), name.span)?;
        if !inverse {
            return Ok(Value { node: self.predict(&mut context.graph, given.node), unit: to.clone() });
        } else if self.degree() > 1 && context.graph.node(given.node).in_equation {
            return Err(error("solve", "inverse-in-solve", name.span).help(Message::new("inverse-in-solve-help")));
        }
        let node = self.invert(&mut context.graph, given.node).map_err(|why| match why {
            NoInverse::Level => error("domain", "inverse-level", name.span),
            NoInverse::Ambiguous => error("domain", "inverse-ambiguous", arg.span).help(Message::new("inverse-help")),
            NoInverse::OutOfReach => {
                error("domain", "inverse-out-of-reach", arg.span).help(Message::new("inverse-help"))
            }
        })?;
        Ok(Value { node, unit: to.clone() })
    }
}
