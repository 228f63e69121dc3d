//! What the calls of type A and type B have in common: `dof`, `u_of_u`, `times`, and the check of a size.

use std::sync::Arc;

use super::call::Call;
use super::error;
use super::scope::BudgetScope;
use crate::base::{Diagnostic, Fallible, Message, limits};
use crate::expr::Id;
use crate::gum::component::Evaluated;
use crate::gum::{Component, Input, type_b};
use crate::quantity::Unit;
use crate::spec::{Context, dimension_error, swallowed_name};
use crate::syntax::{Expr, Kind, Scalar};

impl BudgetScope<'_> {
    pub(super) fn component(
        &mut self,
        context: &mut Context,
        input: &Input,
        name: &Scalar,
        expr: &Arc<Expr>,
    ) -> Fallible<Component> {
        let call = Call::of(expr)?;
        let stated_dof = self.stated_dof(context, &call)?;
        let evaluated = match call.is_type_a() {
            true => self.type_a(context, &call, input, stated_dof)?,
            false => self.type_b(context, &call, input, stated_dof)?,
        };
        let times = self.count(context, call.keyword("times"))?.unwrap_or(1);
        if times > limits::TIMES {
            return Err(Diagnostic::error(
                "limit",
                Message::new("too-many-times").with("most", limits::TIMES as usize),
            )
            .at(expr.span));
        } else if evaluated.group.is_some() && (times > 1 || stated_dof.is_some()) {
            return Err(error("argument", "not-given-here", expr.span).help(Message::new("scatter-keywords")));
        }
        let evaluated = Evaluated { dof: stated_dof.unwrap_or(evaluated.dof), ..evaluated };
        Ok(Component::new(&mut context.graph, input.key, &name.text, expr.clone(), evaluated, times))
    }

    fn stated_dof(&mut self, context: &mut Context, call: &Call) -> Fallible<Option<f64>> {
        match (call.keyword("dof"), call.keyword("u_of_u")) {
            (Some(a), Some(b)) => Err(Diagnostic::error("argument", Message::new("dof-twice"))
                .at(b.span)
                .at(a.span)
                .help(Message::new("give-one"))),
            (Some(dof), None) => self.degrees_of_freedom(context, dof).map(Some),
            (None, Some(relative)) => {
                let relative = self.bounded(context, relative, "wanted-reliability", |x| x > 0.0 && x <= 1.0)?;
                Ok(Some(type_b::dof_from_reliability(context.graph.value(relative))))
            }
            (None, None) => Ok(None),
        }
    }

    /// Checks that these are amounts of the input's kind.
    pub(super) fn check_dimension(
        &self,
        context: &mut Context,
        unit: &Unit,
        expr: &Expr,
        input: &Input,
    ) -> Fallible<()> {
        if unit.dimension != input.unit.dimension {
            let error =
                dimension_error(Message::new("component-differs"), (&input.unit, input.span), (unit, expr.span));
            return Err(match unit.dimension.is_none() && !unit.is_one() {
                true => error.help(Message::new("relative-size-help").with("size", expr.to_string())),
                false => swallowed_name(error, expr, self),
            });
        }
        context.check_nature_of_size((&input.unit, input.span), unit, expr.span)?;
        let bare = matches!(expr.kind, Kind::Number(_) | Kind::List(..));
        let is_zero = matches!(&expr.kind, Kind::Number(literal) if literal.number.digits == 0);
        if bare && !is_zero && unit.is_one() != input.unit.is_one() && unit.to_si(1.0) != input.unit.to_si(1.0) {
            let (id, scaled) = if unit.is_one() { ("plain-on-scaled", &input.unit) } else { ("scaled-on-plain", unit) };
            let message = Message::new(id).with("unit", scaled.text()).with("input", input.name.as_str());
            context.faults.push(Diagnostic::warning("percent_or_plain", message).at(expr.span));
        }
        Ok(())
    }

    /// As [`Self::check_dimension`], and that none is negative.
    pub(super) fn check_size(
        &self,
        context: &mut Context,
        sizes: &[Id],
        unit: &Unit,
        expr: &Expr,
        input: &Input,
    ) -> Fallible<()> {
        if sizes.iter().any(|&size| context.graph.value(size) < 0.0) {
            return Err(error("range", "negative-size", expr.span).help(Message::new("negative-size-help")));
        }
        self.check_dimension(context, unit, expr, input)
    }
}
