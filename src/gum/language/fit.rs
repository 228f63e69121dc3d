//! The calls under `fits`.

use std::sync::Arc;

use super::call::{check_keywords, keyword_value};
use super::scope::{BudgetScope, Part};
use crate::base::{Diagnostic, Fallible, Span};
use crate::expr::{Id, Label, Role};
use crate::gum::case::Member;
use crate::gum::component::Evaluated;
use crate::gum::fit::least_squares;
use crate::gum::{Basis, Case, Component, Correlation, End, Evaluation, Fit, Group, Input, Shape};
use crate::quantity::Unit;
use crate::spec::{Budget, Context, Scope, Value, dimension_error, positional};
use crate::syntax::{Argument, Expr, Kind, Name, Scalar};

const USAGE: &str = "write `line(x = [1, 2, 3] V, y = [2.1, 3.9, 6.0] mA)`, and optionally `origin = 2 V`";

impl Evaluation {
    pub(super) fn add_fits(&mut self, case: &mut Case, budget: &Budget) {
        for (name, expr) in budget.fits.iter() {
            let fitted = self.within(case, Part::Value, |scope, context| {
                scope.require_free(context, name).and_then(|()| scope.fit(context, name, expr))
            });
            let Some((fit, inputs, r)) = fitted else { continue };
            let ends = inputs.map(|input| End { input: case.add_input(input), component: Some(0) });
            case.correlations.push(Correlation { ends, r, span: name.span, group: Some(fit.group) });
            case.names.insert(name.text.clone(), Member::Fit(case.fits.len()));
            case.fits.push(fit);
        }
    }
}

impl BudgetScope<'_> {
    /// The line, its intercept and slope as inputs, and their correlation coefficient.
    pub(super) fn fit(
        &mut self,
        context: &mut Context,
        name: &Scalar,
        expr: &Arc<Expr>,
    ) -> Fallible<(Fit, [Input; 2], Id)> {
        let malformed = |message: &str| Diagnostic::error("fit", message).at(expr.span).help(USAGE);
        let args = match &expr.kind {
            Kind::Call(function, args) if function.text == "line" => args,
            _ => return Err(malformed("a fit is a `line`")),
        };
        check_keywords(args, Span::default(), ["x", "y", "origin"].into_iter(), || USAGE.into())?;
        let (Some(x_expr), Some(y_expr)) = (keyword_value(args, "x"), keyword_value(args, "y")) else {
            return Err(malformed("a line needs `x` and `y`"));
        };
        let ((xs, x_unit), (ys, y_unit)) = (context.list(x_expr, self)?, context.list(y_expr, self)?);
        if xs.len() != ys.len() || xs.len() < 3 {
            let (x, y) = (xs.len(), ys.len());
            return Err(malformed(&format!("a line needs three or more pairs, but has {x} values of x and {y} of y")));
        }
        let origin = keyword_value(args, "origin").map(|origin| like(context, origin, &x_unit, x_expr.span, self));
        let origin = origin.transpose()?;
        context.spend(10 * xs.len(), expr.span)?;

        let graph = &mut context.graph;
        let line = least_squares(graph, &xs, &ys, origin);
        if !graph.value(line.slope).is_finite() {
            return Err(Diagnostic::error("fit", "all values of x are the same, so there is no slope").at(x_expr.span));
        }
        let key = graph.symbol(Label::Quantity { budget: Some(self.case.name.clone()), name: name.text.clone() });
        let s = Value { node: graph.figure(Role::Size, (key, key), line.s), unit: y_unit.clone() };
        let dof = xs.len() as f64 - 2.0;
        let parameters = [
            ("intercept", line.intercept, line.divisors[0], y_unit.clone()),
            ("slope", line.slope, line.divisors[1], y_unit.per(&x_unit)),
        ];
        let inputs = parameters.map(|(parameter, value, divisor, unit)| {
            let full_name = format!("{}.{parameter}", name.text);
            let mut input = Input::exact(&mut context.graph, &self.case.name, full_name, name.span, |_, _| value, unit);
            let evaluated = Evaluated {
                basis: Basis::Fit,
                shape: Shape::Normal,
                size: s.node,
                divisor,
                dof,
                group: Some(Group(key)),
            };
            let component = Component::new(&mut context.graph, input.key, "fit", expr.clone(), evaluated, 1);
            input.set_components(&mut context.graph, vec![component]);
            input
        });
        let (intercept, slope) = (inputs[0].node, inputs[1].node);
        let fit = Fit { span: name.span, group: Group(key), data: [xs, ys], intercept, slope, origin, x_unit, s, dof };
        Ok((fit, inputs, line.r))
    }
}

/// An argument that must have the dimension of one of the line's lists.
fn like(context: &mut Context, expr: &Expr, unit: &Unit, span: Span, scope: &mut dyn Scope) -> Fallible<Id> {
    let value = context.value(expr, scope)?;
    if value.unit.dimension != unit.dimension {
        return Err(dimension_error("this differs from the line's data", (unit, span), (&value.unit, expr.span)));
    }
    context.check_nature((unit, span), &crate::spec::Operand::One(value.clone()), expr)?;
    Ok(value.node)
}

impl Fit {
    /// y at a given x; or, `inverse`, the x that gives a y.
    pub(super) fn predict(
        &self,
        context: &mut Context,
        name: &Name,
        args: &[Argument],
        inverse: bool,
        scope: &mut dyn Scope,
    ) -> Fallible<Value> {
        let (from, to) = if inverse { (&self.s.unit, &self.x_unit) } else { (&self.x_unit, &self.s.unit) };
        let arg = positional(name, &[if inverse { "y" } else { "x" }], args)?[0];
        let given = like(context, arg, from, self.span, scope)?;
        let graph = &mut context.graph;
        let node = if inverse {
            let rise = graph.sub(given, self.intercept);
            let run = graph.div(rise, self.slope);
            self.origin.map_or(run, |origin| graph.add(origin, run))
        } else {
            let run = self.origin.map_or(given, |origin| graph.sub(given, origin));
            let rise = graph.mul(self.slope, run);
            graph.add(self.intercept, rise)
        };
        if inverse && graph.value(self.slope) == 0.0 {
            return Err(Diagnostic::error("domain", "a level line has no inverse").at(name.span));
        }
        Ok(Value { node, unit: to.clone() })
    }
}
