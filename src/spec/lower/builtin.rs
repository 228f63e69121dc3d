//! The functions that every file has.

use super::{Context, Operand, Scope, Value, require_plain};
use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::expr::{Function, Id, Op};
use crate::quantity::{Nature, Scale, Unit, brief};
use crate::syntax::{Argument, Expr, Name};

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
    ("min", "a, b, …", "the least item of one list; of several arguments, the least item by item"),
    ("max", "a, b, …", "the greatest, in the same way"),
    ("mean", "list", "arithmetic mean"),
    ("sum", "list", "sum"),
    ("count", "list", "number of items"),
    ("stdev", "list", "experimental standard deviation, with n − 1"),
    ("range", "list", "greatest minus least"),
    ("kelvin", "t", "a Celsius or Fahrenheit temperature, counted from absolute zero"),
    ("celsius", "T", "a thermodynamic or Fahrenheit temperature, on the Celsius scale"),
    ("solve", "residual, low, high", "as a whole right side: the value of the left side that makes the residual zero"),
    ("fahrenheit", "t", "a Celsius or thermodynamic temperature, on the Fahrenheit scale"),
    ("difference", "x", "x itself, declared to be a difference of temperatures or of levels"),
    ("db_power", "ratio", "10·log10(ratio), in dB"),
    ("db_amplitude", "ratio", "20·log10(ratio), in dB"),
    ("power_ratio", "L", "10^(L/10 dB)"),
    ("amplitude_ratio", "L", "10^(L/20 dB)"),
    ("if", "condition, a, b", "a if the condition holds, such as `x ≤ 2 V`; otherwise b"),
    ("round", "x, step", "the nearest multiple of the step; a tie goes to the even one"),
    ("median", "list", "the middle item, or the mean of the two in the middle"),
    ("slope", "x, y", "of the least-squares line through two lists"),
    ("intercept", "x, y", "the value of that line at x = 0"),
];

/// Whether a file may not define a function of that name. Its own wins over any that follows `solve` in the table, so
/// that a file keeps its meaning when the table grows.
pub(super) fn is_reserved(name: &str) -> bool {
    name == "solve"
        || BUILTINS.iter().map(|builtin| builtin.0).take_while(|known| *known != "solve").any(|known| known == name)
}

/// The arguments of a function that takes exactly `parameters`, none of them by keyword.
pub fn positional<'a>(name: &Name, parameters: &[&str], args: &'a [Argument]) -> Fallible<Vec<&'a Expr>> {
    let usage = || Message::new("call-usage").with("call", format!("{}({})", name.text, parameters.join(", ")));
    if let Some(keyword) = args.iter().find_map(|arg| arg.keyword.as_ref()) {
        let message = Message::new("call-keyword").with("name", &name.text).with("keyword", &keyword.text);
        return Err(Diagnostic::error("argument", message).at(keyword.span).help(usage()));
    }
    let fits = if parameters.contains(&"…") { !args.is_empty() } else { args.len() == parameters.len() };
    if !fits {
        let message = Message::new("call-count")
            .with("name", &name.text)
            .with("wanted", parameters.len())
            .with("found", args.len());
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
        if let Some(converted) = self.conversion(&name.text, args[0], span, scope) {
            return converted;
        }
        match name.text.as_str() {
            "solve" => Err(Diagnostic::error("solve", Message::new("solve-inside"))
                .at(name.span)
                .help(Message::new("solve-inside-help"))),
            "atan2" => {
                let operands = self.alike(args.into_iter(), "atan2-differ", scope)?;
                self.each(&operands, radians(), span, |graph, x| graph.push(Op::Atan2, x))
            }
            "min" | "max" => self.extreme(name, &args, span, scope),
            "if" => self.choice([args[0], args[1], args[2]], span, scope),
            "round" => self.round(args[0], args[1], span, scope),
            "slope" | "intercept" => self.line(name, [args[0], args[1]], span, scope),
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
            Function::Sqrt => self.raised_unit(&x, arg, 0.5, span)?,
            Function::Asin | Function::Acos | Function::Atan => {
                require_plain(x.unit(), arg.span).map(|()| radians())?
            }
            _ => require_plain(x.unit(), arg.span).map(|()| Unit::ONE)?,
        };
        if matches!(function, Function::Sin | Function::Cos | Function::Tan) {
            self.check_angle(x.unit(), arg.span)?;
        }
        let y = self.each(std::slice::from_ref(&x), unit, span, |graph, x| graph.call(function, x[0]))?;
        if self.require_finite(&y, span, "".into()).is_err() {
            let at = x.nodes().iter().map(|&x| self.graph.value(x)).find(|&x| !function.apply(x).is_finite());
            let at = x.unit().after(brief(x.unit().express(at.unwrap_or_default()), 6));
            self.require_finite(
                &y,
                span,
                Message::new("function-undefined").with("name", function.name()).with("at", at),
            )?;
        }
        Ok(y)
    }

    pub(super) fn statistic(&mut self, name: &Name, items: &[Id], mut unit: Unit, span: Span) -> Fallible<Operand> {
        let least = if name.text == "stdev" { 2 } else { 1 };
        if items.len() < least {
            let message =
                Message::new("list-too-short").with("name", &name.text).with("least", least).with("found", items.len());
            return Err(Diagnostic::error("list", message).at(span));
        }
        let is_sorted_in_graph = name.text == "median" && !self.graph.are_fixed(items);
        self.spend(items.len() * if is_sorted_in_graph { items.len() } else { 1 }, span)?;
        let graph = &mut self.graph;
        let node = match name.text.as_str() {
            "min" => graph.extreme(Op::Min, items),
            "max" => graph.extreme(Op::Max, items),
            "mean" => graph.mean(items),
            "median" => graph.median(items),
            "sum" => graph.fold(Op::Sum, items),
            "stdev" => graph.standard_deviation(items),
            "range" => graph.range(items),
            _ => {
                unit = Unit::ONE;
                graph.number(items.len() as f64)
            }
        };
        if matches!(name.text.as_str(), "stdev" | "range") && unit.nature.scale != Scale::Unknown {
            unit = unit.on(Scale::Difference);
        }
        let result = Operand::One(Value { node, unit });
        self.require_finite(&result, span, Message::new("too-large")).map(|()| result)
    }
}

/// A plain number that is an angle.
fn radians() -> Unit {
    Unit::ONE.with_nature(Nature { angles: 1, ..Nature::PLAIN })
}
