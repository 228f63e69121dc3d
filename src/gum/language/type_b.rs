//! Type B evaluation (JCGM 100 4.3).

use super::call::Call;
use super::scope::BudgetScope;
use crate::base::{Fallible, Text};
use crate::expr::{Id, Op};
use crate::gum::component::Evaluated;
use crate::gum::{Basis, Input, Shape};
use crate::spec::Context;
use crate::syntax::{Expr, Kind};

impl BudgetScope<'_> {
    pub(in crate::gum) fn type_b(
        &mut self,
        context: &mut Context,
        call: &Call,
        input: &Input,
        dof: Option<f64>,
    ) -> Fallible<Evaluated> {
        let dof = dof.unwrap_or(f64::INFINITY);
        if call.name.text == "negligible" {
            let reason = |expr: &Expr| match &expr.kind {
                Kind::Text(why) => Ok(why.clone()),
                _ => Err(call.needs("the reason, in quotes").help("write `negligible(\"read at the same moment\")`")),
            };
            let why = Text { en: Some(reason(call.first)?), zh: call.keyword("zh").map(reason).transpose()? };
            let (size, divisor) = (context.graph.number(0.0), context.graph.number(1.0));
            let basis = Basis::Negligible(why);
            return Ok(Evaluated { basis, shape: Shape::Normal, size, divisor, dof, group: None });
        }
        let stated = context.value(call.first, self)?;
        self.check_size(context, &[stated.node], &stated.unit, call.first, input)?;
        let mut size = stated.node;
        let (basis, shape, divisor) = match call.name.text.as_str() {
            "normal" => (Basis::Standard, Shape::Normal, context.graph.number(1.0)),
            "expanded" => (Basis::Expanded, Shape::Normal, self.stated_factor(context, call, dof)?),
            "rectangular" => (Basis::HalfWidth, Shape::Rectangular, context.graph.root_of(3.0)),
            "triangular" => (Basis::HalfWidth, Shape::Triangular, context.graph.root_of(6.0)),
            "arcsine" => (Basis::HalfWidth, Shape::Arcsine, context.graph.root_of(2.0)),
            "two_point" => (Basis::HalfWidth, Shape::TwoPoint, context.graph.number(1.0)),
            "resolution" => {
                size = context.graph.div_by(size, 2.0);
                (Basis::Resolution, Shape::Rectangular, context.graph.root_of(3.0))
            }
            _ => {
                let beta =
                    call.keyword("beta").ok_or_else(|| call.needs("`beta`, the ratio of its top to its base"))?;
                let beta = self.bounded(context, beta, "a ratio from 0 to 1", |beta| (0.0..=1.0).contains(&beta))?;
                let beta = context.graph.value(beta);
                (Basis::HalfWidth, Shape::Trapezoidal(beta), context.graph.root_of(6.0 / (1.0 + beta * beta)))
            }
        };
        Ok(Evaluated { basis, shape, size, divisor, dof, group: None })
    }

    fn stated_factor(&mut self, context: &mut Context, call: &Call, dof: f64) -> Fallible<Id> {
        match (call.keyword("k"), call.keyword("p")) {
            (Some(k), None) => self.bounded(context, k, "a coverage factor above 0", |k| k > 0.0),
            (None, Some(p)) => {
                let args = [self.probability(context, p)?, context.graph.number(dof)];
                Ok(context.graph.push(Op::Coverage, &args))
            }
            _ => Err(call.needs("either `k` or `p`").help("write `expanded(U, k = 2)` or `expanded(U, p = 95 %)`")),
        }
    }
}
