//! The functions that every file has.

use super::{Context, Operand, Scope, Value, dimension_error, require_plain};
use crate::base::{Diagnostic, Fallible, Span};
use crate::expr::{Function, Graph, Id, Op};
use crate::quantity::{Dimension, Unit, brief};
use crate::syntax::{Argument, Expr, Literal, Name};

/// Each function with its parameters and its meaning. The page `docs/reference.md` is generated from this table.
pub const BUILTINS: &[(&str, &str, &str)] = &[
    ("sqrt", "x", "square root, of the unit too; also written `√x`"),
    ("exp", "x", "exponential"),
    ("ln", "x", "natural logarithm"),
    ("log10", "x", "common logarithm"),
    ("sin", "angle", "sine"),
    ("cos", "angle", "cosine"),
    ("tan", "angle", "tangent"),
    ("asin", "x", "inverse sine, in radians"),
    ("acos", "x", "inverse cosine, in radians"),
    ("atan", "x", "inverse tangent, in radians"),
    ("atan2", "y, x", "the angle of the point (x, y), in radians"),
    ("sinh", "x", "hyperbolic sine"),
    ("cosh", "x", "hyperbolic cosine"),
    ("tanh", "x", "hyperbolic tangent"),
    ("abs", "x", "size without sign"),
    ("min", "a, b, …", "the least of the values, or of a list"),
    ("max", "a, b, …", "the greatest of the values, or of a list"),
    ("mean", "list", "arithmetic mean"),
    ("sum", "list", "sum"),
    ("count", "list", "number of items"),
    ("stdev", "list", "experimental standard deviation, with n − 1"),
    ("range", "list", "greatest minus least"),
    ("kelvin", "t", "a Celsius temperature plus 273.15 K"),
    ("celsius", "T", "a thermodynamic temperature minus 273.15 K"),
    ("solve", "residual, low, high", "as a whole right side: the value of the left side that makes the residual zero"),
];

/// The arguments of a function that takes exactly `parameters`, none of them by keyword.
pub fn positional<'a>(name: &Name, parameters: &[&str], args: &'a [Argument]) -> Fallible<Vec<&'a Expr>> {
    let usage = || format!("write `{}({})`", name.text, parameters.join(", "));
    if let Some(keyword) = args.iter().find_map(|arg| arg.keyword.as_ref()) {
        let message = format!("`{}` has no argument `{}`", name.text, keyword.text);
        return Err(Diagnostic::error("argument", message).at(keyword.span).help(usage()));
    }
    let fits = if parameters.contains(&"…") { !args.is_empty() } else { args.len() == parameters.len() };
    if !fits {
        let wanted =
            if parameters.len() == 1 { "one argument".into() } else { format!("{} arguments", parameters.len()) };
        let message = format!("`{}` takes {wanted}, not {}", name.text, args.len());
        return Err(Diagnostic::error("argument", message).at(name.span).help(usage()));
    }
    Ok(args.iter().map(|arg| &arg.value).collect())
}

impl Context {
    pub(super) fn builtin(
        &mut self,
        name: &Name,
        parameters: &str,
        args: &[Argument],
        span: Span,
        scope: &mut dyn Scope,
    ) -> Fallible<Operand> {
        let args = positional(name, &parameters.split(", ").collect::<Vec<_>>(), args)?;
        if let Some(function) = Function::named(&name.text) {
            return self.elementary(function, args[0], span, scope);
        }
        match name.text.as_str() {
            "solve" => Err(Diagnostic::error("solve", "`solve` must be the whole right side of a model equation")
                .at(name.span)
                .help("write `R = solve(f(R) - S, 0.1, 2)` as an equation of its own, and use `R` here")),
            "kelvin" | "celsius" => self.shift_temperature(name.text == "kelvin", args[0], span, scope),
            "atan2" => {
                let (operands, _) = self.alike(args.into_iter(), "the arguments of `atan2` differ", scope)?;
                self.each(&operands, Unit::ONE, span, |graph, x| graph.push(Op::Atan2, x))
            }
            "min" | "max" => {
                let (operands, unit) =
                    self.alike(args.into_iter(), "different dimensions cannot be compared", scope)?;
                let nodes: Vec<Id> = operands.iter().flat_map(Operand::nodes).copied().collect();
                self.statistic(name, &nodes, unit, span)
            }
            _ => {
                let (nodes, unit) = self.list(args[0], scope)?;
                self.statistic(name, &nodes, unit, span)
            }
        }
    }

    fn elementary(&mut self, function: Function, arg: &Expr, span: Span, scope: &mut dyn Scope) -> Fallible<Operand> {
        let x = self.lower(arg, scope)?;
        let unit = match function {
            Function::Abs => x.unit().clone(),
            Function::Sqrt => self.raised_unit(x.unit(), 0.5, span)?,
            _ => require_plain(x.unit(), arg.span).map(|()| Unit::ONE)?,
        };
        let y = self.each(std::slice::from_ref(&x), unit, span, |graph, x| graph.call(function, x[0]))?;
        if self.require_finite(&y, span, "").is_err() {
            let at = x.nodes().iter().map(|&x| self.graph.value(x)).find(|&x| !function.apply(x).is_finite());
            let at = x.unit().after(brief(x.unit().express(at.unwrap_or_default()), 6));
            self.require_finite(&y, span, &format!("`{}` has no finite value at {at}", function.name()))?;
        }
        Ok(y)
    }

    fn statistic(&mut self, name: &Name, items: &[Id], mut unit: Unit, span: Span) -> Fallible<Operand> {
        let least = if name.text == "stdev" { 2 } else { 1 };
        if items.len() < least {
            let message = format!("`{}` needs at least {least} in its list, not {}", name.text, items.len());
            return Err(Diagnostic::error("list", message).at(span));
        }
        self.spend(items.len(), span)?;
        let graph = &mut self.graph;
        let node = match name.text.as_str() {
            "min" => graph.extreme(Op::Min, items),
            "max" => graph.extreme(Op::Max, items),
            "mean" => graph.mean(items),
            "sum" => graph.fold(Op::Sum, items),
            "stdev" => graph.standard_deviation(items),
            "range" => graph.range(items),
            _ => {
                unit = Unit::ONE;
                graph.number(items.len() as f64)
            }
        };
        let result = Operand::One(Value { node, unit });
        self.require_finite(&result, span, "this is too large to calculate with").map(|()| result)
    }

    fn shift_temperature(
        &mut self,
        to_kelvin: bool,
        arg: &Expr,
        span: Span,
        scope: &mut dyn Scope,
    ) -> Fallible<Operand> {
        let (temperature, kelvin) = (self.lower(arg, scope)?, Unit::coherent(Dimension::TEMPERATURE));
        if temperature.unit().dimension != Dimension::TEMPERATURE {
            let wanted = (&kelvin, Span { end: arg.span.start, ..span });
            return Err(dimension_error("this is not a temperature", wanted, (temperature.unit(), arg.span)));
        }
        let ice_point =
            Literal { number: crate::quantity::Decimal { digits: 27315, exponent: -2 }, unit: kelvin.clone() };
        let offset = self.literal(&ice_point, span, &mut super::NoScope);
        let unit = if to_kelvin { kelvin } else { Unit::parse("°C").unwrap_or(kelvin) };
        let shift = if to_kelvin { Graph::add } else { Graph::sub };
        self.each(&[temperature, offset], unit, span, |graph, x| shift(graph, x[0], x[1]))
    }
}
