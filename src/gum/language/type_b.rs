//! The calls that declare a type B component.

use super::call::Call;
use super::scope::BudgetScope;
use crate::base::{Fallible, Message, Text};
use crate::expr::{Id, Op};
use crate::gum::component::Evaluated;
use crate::gum::{Input, type_b};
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
        if call.name.text == "negligible" {
            return Ok(type_b::negligible(&mut context.graph, reason(call)?));
        }
        let stated = context.value(call.first, self)?;
        self.check_size(context, &[stated.node], &stated.unit, call.first, input)?;
        let size = stated.node;
        Ok(match call.name.text.as_str() {
            "normal" => type_b::standard(&mut context.graph, size),
            "expanded" => type_b::expanded(size, self.stated_factor(context, call, dof.unwrap_or(f64::INFINITY))?),
            "rectangular" => type_b::rectangular(&mut context.graph, size),
            "triangular" => type_b::triangular(&mut context.graph, size),
            "arcsine" => type_b::arcsine(&mut context.graph, size),
            "two_point" => type_b::two_point(&mut context.graph, size),
            "resolution" => type_b::resolution(&mut context.graph, size),
            _ => {
                let beta = call.keyword("beta").ok_or_else(|| call.needs("needs-beta"))?;
                let beta = self.bounded(context, beta, "wanted-ratio", |beta| (0.0..=1.0).contains(&beta))?;
                let beta = context.graph.value(beta);
                type_b::trapezoidal(&mut context.graph, size, beta)
            }
        })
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
