//! The relative uncertainty of an error of indication.
//!
//! `Urel(e)` is U/|e|. For an error of 0.02 mm at 10 mm, a document's "U_rel = 0.5 %" means U over the 10 mm.

use super::scope::BudgetScope;
use crate::expr::Id;
use crate::gum::Outcome;
use crate::spec::Context;
use crate::syntax::{Assertion, Expr, Kind, Sign};

/// An error of indication is at most this part of its reference value.
const SMALL: f64 = 0.2;
/// The printed figure is taken against a value only if it then comes out right to within this factor.
const NEAR: f64 = 2.0;

impl BudgetScope<'_> {
    /// `U(e) / abs(x)` and the name of x, where a printed `Urel(e)` or `urel(e)` is plainly relative to x.
    pub(super) fn against_reference(&self, context: &mut Context, assertion: &Assertion) -> Option<(Expr, String)> {
        let [y] = assertion.target.arguments_of(&["Urel", "urel"])?[..] else { return None };
        let result = self.case.results.iter().find(|result| Some(&*result.name) == y.as_name())?;
        let is_expanded = assertion.target.arguments_of(&["Urel"]).is_some();
        let uncertainty = context.graph.value(if is_expanded { result.expanded } else { result.u });
        let implied = uncertainty / assertion.figures.first()?.printed.value().abs();
        let error = context.graph.value(result.value.node).abs();
        let distance = |value: f64| libm::log(value / implied).abs();

        let mut best: Option<(f64, &str)> = None;
        for (name, node, is_subtracted) in self.possible_references(context, result) {
            let value = context.graph.value(node).abs();
            let is_plain = distance(value) < libm::log(NEAR) || error == 0.0;
            // The indication is as near as the reference value, which is the one that is subtracted.
            let rank = distance(value) + if is_subtracted { 0.0 } else { SMALL };
            if error < SMALL * value && is_plain && best.is_none_or(|best| rank < best.0) {
                best = Some((rank, name));
            }
        }
        let (name, span) = (best?.1.to_owned(), assertion.target.expr.span);
        let absolute = Expr { span, ..Expr::call(if is_expanded { "U" } else { "u" }, [y.clone()]) };
        let size = Expr { span, ..Expr::call("abs", [Expr { span, ..Expr::name(&*name) }]) };
        Some((Expr { kind: Kind::Product(vec![(Sign::Direct, absolute), (Sign::Inverse, size)]), span }, name))
    }

    /// The quantities of the result's kind that it rests on, and whether it falls as they rise.
    fn possible_references(&self, context: &mut Context, result: &Outcome) -> Vec<(&str, Id, bool)> {
        let inputs = self.case.inputs.iter().map(|x| (&*x.name, x.node, x.key, &x.unit));
        let quantities = self.case.quantities.iter().map(|x| (&*x.name, x.value.node, x.key, &x.value.unit));
        let mut references = Vec::new();
        for (name, node, key, unit) in inputs.chain(quantities) {
            if unit.dimension == result.value.unit.dimension && result.propagation.depends_on(node) {
                let c = result.propagation.sensitivity(&mut context.graph, node, key);
                references.push((name, node, context.graph.value(c) < 0.0));
            }
        }
        references
    }
}
