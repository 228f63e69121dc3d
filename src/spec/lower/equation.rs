//! The right side of an equation, which may be a `solve`.

use super::{Context, Operand, Scope, Value, dimension_error, positional, swallowed_name};
use crate::base::{Diagnostic, Fallible, Message};
use crate::expr::{Op, Symbol};
use crate::quantity::{Unit, brief};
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
        if let Some((_, span)) = equation.unit.as_ref().filter(|(unit, _)| unit.is_celsius())
            && self.is_thermodynamic(&Operand::One(value.clone()))
        {
            let warning = Diagnostic::warning("celsius_and_kelvin", Message::new("kelvin-as-celsius")).at(*span);
            self.faults.push(warning.help(Message::new("celsius-and-kelvin-help")));
        }
        Ok(Value { unit: Self::result_unit(equation, value.unit, scope)?, ..value })
    }

    /// The unit that an equation states, if it fits the unit `found` of its right side; else that one.
    pub fn result_unit(equation: &Equation, found: Unit, scope: &dyn Scope) -> Fallible<Unit> {
        let Some((unit, span)) = &equation.unit else { return Ok(found) };
        if unit.dimension != found.dimension {
            let what = "the two sides of the equation differ";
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
            return Err(dimension_error("the bounds differ", (&low.unit, args[1].span), (&high.unit, args[2].span)));
        }
        let unknown = Value { node: self.graph.push(Op::Unknown(key), &[]), unit: high.unit.clone() };
        let name = &equation.name.text;
        scope.seek(name, &unknown);
        let residual = self.value(args[0], scope)?.node;
        if !self.graph.node(residual).in_equation {
            let error = Diagnostic::error("solve", format!("`{name}` does not occur in its equation"));
            return Err(error.at(args[0].span).help(format!("write the residual as a formula in `{name}`")));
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
        let error = |message: String| Diagnostic::error("domain", message).at(args[1].span.to(args[2].span));
        if roots > 1 {
            let message = format!("`{name}` has more than one root between these bounds");
            return Err(error(message).help("narrow the bounds to the root that is meant"));
        } else if self.graph.value(node).is_nan() {
            let [at_low, at_high] = at_bounds.map(|f| if f.is_nan() { "undefined".to_owned() } else { brief(f, 4) });
            let help = format!("the residual is {at_low} at one and {at_high} at the other; it must pass through zero");
            return Err(error(format!("`{name}` has no root between these bounds")).help(help));
        }
        Ok(Value { node, unit: unknown.unit })
    }
}
