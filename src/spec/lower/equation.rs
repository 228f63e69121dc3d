//! The right side of an equation, which may be a `solve`.

use super::{Context, Operand, Scope, Value, dimension_error, names_a_difference, positional, swallowed_name};
use crate::base::{Diagnostic, Fallible, Message};
use crate::expr::{Op, Symbol};
use crate::quantity::{Scale, Unit, brief};
use crate::syntax::{Argument, Equation, Name};

/// The pieces into which the range of a `solve` is cut to look for a second root.
const SAMPLES: u32 = 64;

impl Context {
    /// What an equation defines, under the name `key` and in the equation's unit.
    pub fn equation(&mut self, equation: &Equation, key: Symbol, scope: &mut dyn Scope) -> Fallible<Value> {
        let value = match equation.solve() {
            Some((function, args)) => self.solve(equation, key, function, args, scope)?,
            None => {
                let value = self.value(&equation.value, scope)?;
                Value { node: self.graph.push(Op::Named(key), &[value.node]), ..value }
            }
        };
        let unit = Self::result_unit(equation, value.unit.clone(), scope)?;
        Ok(Value { unit: self.checked_unit(equation, unit, &Operand::One(value.clone()))?, ..value })
    }

    /// Checks that an equation's `unit` suits the nature of its right side, and gives it that side's being a difference.
    pub fn checked_unit(&mut self, equation: &Equation, unit: Unit, found: &Operand) -> Fallible<Unit> {
        let is_difference = found.unit().nature.scale == Scale::Difference || names_a_difference(&equation.name.text);
        let unit = if is_difference && unit.origin().is_some() { unit.on(Scale::Difference) } else { unit };
        match &equation.unit {
            Some((_, place)) => {
                self.check_nature((&unit, *place), found, &equation.value)?;
                self.check_reference(&unit, found.unit(), &equation.value)?;
                self.check_turns_shown(&unit, found.unit(), &equation.value)?;
                self.check_factors_shown(&unit, &equation.value)?;
            }
            None => self.check_decibels_shown(&unit, equation.value.span)?,
        }
        Ok(unit)
    }

    /// The unit that an equation states, if it fits the unit `found` of its right side; else that one.
    pub fn result_unit(equation: &Equation, found: Unit, scope: &dyn Scope) -> Fallible<Unit> {
        let Some((unit, span)) = &equation.unit else { return Ok(found) };
        if unit.dimension != found.dimension {
            let what = Message::new("sides-differ");
            let error = dimension_error(what, (unit, *span), (&found, equation.value.span));
            return Err(swallowed_name(error, &equation.value, scope));
        }
        Ok(unit.clone())
    }

    fn solve(
        &mut self,
        equation: &Equation,
        key: Symbol,
        function: &Name,
        args: &[Argument],
        scope: &mut dyn Scope,
    ) -> Fallible<Value> {
        let args = positional(function, &["residual", "low", "high"], args)?;
        let (low, high) = (self.value(args[1], scope)?, self.value(args[2], scope)?);
        let is_bare_zero = low.unit.is_one() && self.graph.value(low.node) == 0.0;
        if low.unit.dimension != high.unit.dimension && !is_bare_zero {
            return Err(dimension_error(
                Message::new("bounds-differ"),
                (&low.unit, args[1].span),
                (&high.unit, args[2].span),
            ));
        }
        let unknown = Value { node: self.graph.push(Op::Unknown(key), &[]), unit: high.unit.clone() };
        let name = &equation.name.text;
        scope.seek(name, &unknown);
        let residual = self.value(args[0], scope)?.node;
        if !self.graph.node(residual).in_equation {
            let error = Diagnostic::error("solve", Message::new("solve-no-unknown").with("name", name));
            return Err(error.at(args[0].span).help(Message::new("solve-no-unknown-help").with("name", name)));
        }
        if !scope.has_values() {
            return Ok(unknown);
        }
        let node = self.graph.push(Op::Root(key), &[residual, unknown.node, low.node, high.node]);
        let cost = self.graph.cone(&[residual], |id| self.graph.node(id).in_equation).len();
        self.spend(cost * 4, args[0].span)?;
        let residuals = self.graph.sample_residual(node, SAMPLES);
        let mut signs: Vec<bool> = residuals.iter().filter(|f| f.abs() > 0.0).map(|f| *f > 0.0).collect();
        signs.dedup();
        let at_bounds = [residuals[0], residuals[SAMPLES as usize]];
        let roots = signs.len().saturating_sub(1) + at_bounds.iter().filter(|f| **f == 0.0).count();
        let error = |message: Message| Diagnostic::error("domain", message).at(args[1].span.to(args[2].span));
        if roots > 1 {
            let message = Message::new("solve-several-roots").with("name", name);
            return Err(error(message).help(Message::new("solve-several-roots-help")));
        } else if self.graph.value(node).is_nan() {
            let [at_low, at_high] =
                at_bounds.map(|f| if f.is_nan() { Message::new("residual-undefined") } else { brief(f, 4).into() });
            let help = Message::new("solve-no-root-help").with("low", at_low).with("high", at_high);
            return Err(error(Message::new("solve-no-root").with("name", name)).help(help));
        }
        Ok(Value { node, unit: unknown.unit })
    }
}
