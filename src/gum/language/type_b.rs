//! The calls that declare a type B component.

use super::call::{Call, LIMITS};
use super::error;
use super::scope::BudgetScope;
use crate::base::{Diagnostic, Fallible, Message, Text};
use crate::expr::{Id, Op};
use crate::gum::component::Evaluated;
use crate::gum::{Input, Shape, type_b};
use crate::spec::Context;
use crate::syntax::{Expr, Kind};

impl BudgetScope<'_> {
    pub(super) fn type_b(
        &mut self,
        context: &mut Context,
        call: &Call,
        input: &Input,
        dof: Option<f64>,
    ) -> Fallible<Evaluated> {
        match call.name.text.as_str() {
            "negligible" => return Ok(type_b::negligible(&mut context.graph, reason(call)?)),
            "poisson" => return self.poisson(context, call, input),
            _ if LIMITS.iter().any(|limit| call.keyword(limit).is_some()) => return self.uneven(context, call, input),
            _ => {}
        }
        let size = self.size(context, call.first, input)?;
        let graph = &mut context.graph;
        let evaluated = match call.name.text.as_str() {
            "normal" => type_b::standard(graph, size),
            "expanded" => type_b::expanded(size, self.stated_factor(context, call, dof.unwrap_or(f64::INFINITY))?),
            "rectangular" => type_b::rectangular(graph, size),
            "triangular" => type_b::triangular(graph, size),
            "arcsine" => type_b::arcsine(graph, size),
            "two_point" => type_b::two_point(graph, size),
            "resolution" => type_b::resolution(graph, size),
            "exponential" => type_b::with_shape(graph, size, Shape::Exponential),
            "student" => type_b::with_shape(graph, size, student(call, dof)?),
            "lognormal" => lognormal(context, call, input, size)?,
            "curvilinear" => self.curvilinear(context, call, input, size)?,
            _ => self.trapezoidal(context, call, size)?,
        };
        match call.keyword("u_of_u").filter(|_| evaluated.shape == Shape::Rectangular) {
            // As in JCGM 101 9.5.2.9, the reliability of the limits is the d of a curvilinear trapezoid.
            Some(relative) => {
                let relative = context.plain(relative, self)?;
                Ok(Evaluated { shape: Shape::InexactRectangular(context.graph.value(relative)), ..evaluated })
            }
            None => Ok(evaluated),
        }
    }

    /// An amount of the input's kind that is not negative.
    fn size(&mut self, context: &mut Context, expr: &Expr, input: &Input) -> Fallible<Id> {
        let stated = context.value(expr, self)?;
        self.check_size(context, &[stated.node], &stated.unit, expr, input)?;
        Ok(stated.node)
    }

    fn trapezoidal(&mut self, context: &mut Context, call: &Call, half_width: Id) -> Fallible<Evaluated> {
        let beta = call.keyword("beta").ok_or_else(|| call.needs("needs-beta"))?;
        let beta = self.bounded(context, beta, "wanted-ratio", |beta| (0.0..=1.0).contains(&beta))?;
        let beta = context.graph.value(beta);
        Ok(type_b::trapezoidal(&mut context.graph, half_width, beta))
    }

    fn curvilinear(&mut self, context: &mut Context, call: &Call, input: &Input, a: Id) -> Fallible<Evaluated> {
        let written = call.keyword("d").ok_or_else(|| call.needs("needs-d"))?;
        let d = self.size(context, written, input)?;
        let [half_width, d] = [a, d].map(|size| context.graph.value(size));
        if d > half_width {
            return Err(error("range", "d-exceeds-half-width", written.span).help(Message::new("d-help")));
        }
        Ok(type_b::curvilinear(&mut context.graph, a, if d > 0.0 { d / half_width } else { 0.0 }))
    }

    fn uneven(&mut self, context: &mut Context, call: &Call, input: &Input) -> Fallible<Evaluated> {
        let [Some(above), Some(below)] = LIMITS.map(|limit| call.keyword(limit)) else {
            return Err(call.needs("needs-both-limits").help(Message::new("needs-both-limits-help")));
        };
        let (above, below) = (self.size(context, above, input)?, self.size(context, below, input)?);
        Ok(match call.name.text.as_str() {
            "rectangular" => type_b::uneven_rectangular(&mut context.graph, above, below),
            _ => type_b::uneven_triangular(&mut context.graph, above, below),
        })
    }

    fn poisson(&mut self, context: &mut Context, call: &Call, input: &Input) -> Fallible<Evaluated> {
        let stated = context.value(call.first, self)?;
        if !(stated.unit.is_one() && input.unit.is_one()) {
            return Err(error("dimension", "not-a-count", call.first.span).help(Message::new("not-a-count-help")));
        }
        let count = context.graph.value(stated.node);
        // `value` is the size of the estimate, without its sign.
        let is_negative_value = count > 0.0 && context.graph.value(input.node) == -count;
        if count < 0.0 || is_negative_value {
            return Err(error("range", "negative-count", call.first.span).help(Message::new("negative-count-help")));
        } else if count == 0.0 {
            let warning = Diagnostic::warning("zero_count", Message::new("zero-count")).at(call.first.span);
            context.faults.push(warning.help(Message::new("zero-count-help")));
        }
        Ok(type_b::poisson(&mut context.graph, stated.node))
    }

    fn stated_factor(&mut self, context: &mut Context, call: &Call, dof: f64) -> Fallible<Id> {
        match (call.keyword("k"), call.keyword("p")) {
            (Some(k), None) => self.coverage_factor(context, k),
            (None, Some(p)) => {
                let args = [self.probability(context, p)?, context.graph.number(dof)];
                Ok(context.graph.push(Op::Coverage, &args))
            }
            _ => Err(call.needs("needs-k-or-p").help(Message::new("needs-k-or-p-help"))),
        }
    }
}

/// Why a component is negligible.
fn reason(call: &Call) -> Fallible<Text> {
    let text = |expr: &Expr| match &expr.kind {
        Kind::Text(why) => Ok(why.clone()),
        _ => Err(call.needs("needs-reason").help(Message::new("needs-reason-help"))),
    };
    Ok(Text { en: Some(text(call.first)?), zh: call.keyword("zh").map(text).transpose()? })
}

fn student(call: &Call, dof: Option<f64>) -> Fallible<Shape> {
    let shape = dof.filter(|&dof| dof > 2.0).map(Shape::StudentOfDeviation);
    shape.ok_or_else(|| call.needs("needs-dof-above-two").help(Message::new("needs-dof-above-two-help")))
}

fn lognormal(context: &mut Context, call: &Call, input: &Input, u: Id) -> Fallible<Evaluated> {
    let [estimate, deviation] = [input.node, u].map(|figure| context.graph.value(figure));
    if estimate <= 0.0 {
        return Err(call.needs("needs-positive-value").at(input.span).help(Message::new("needs-positive-value-help")));
    }
    // With so small a ratio the two distributions cannot be told apart.
    let shape = if deviation > 1e-100 * estimate { Shape::Lognormal(deviation / estimate) } else { Shape::Normal };
    Ok(type_b::with_shape(&mut context.graph, u, shape))
}
