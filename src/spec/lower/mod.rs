//! Writes expressions into the graph, checking dimensions and domains on the way.

mod arithmetic;
mod builtin;
mod definitions;
mod equation;

use std::sync::Arc;

pub use builtin::{BUILTINS, positional};
use definitions::Callable;
pub use definitions::cycle_error;
use rustc_hash::FxHashMap;

use crate::base::{Diagnostic, Diagnostics, Fallible, Span, limits};
use crate::expr::{Graph, Id, Label};
use crate::quantity::Unit;
use crate::syntax::{Argument, Expr, Kind, Literal, Name};

/// A node with its dimension, and the unit in which it is best shown.
#[derive(Clone, Debug)]
pub struct Value {
    pub node: Id,
    pub unit: Unit,
}

impl Value {
    pub fn plain(node: Id) -> Self {
        Self { node, unit: Unit::ONE }
    }

    /// The number that expresses it in its unit.
    pub fn number(&self, graph: &Graph) -> f64 {
        self.unit.express(graph.value(self.node))
    }
}

/// What an expression gives. Arithmetic on lists goes item by item.
#[derive(Clone, Debug)]
pub enum Operand {
    One(Value),
    List(Arc<[Id]>, Unit),
}

impl Operand {
    pub fn unit(&self) -> &Unit {
        let (Self::One(Value { unit, .. }) | Self::List(_, unit)) = self;
        unit
    }

    pub fn nodes(&self) -> &[Id] {
        match self {
            Self::One(value) => std::slice::from_ref(&value.node),
            Self::List(nodes, _) => nodes,
        }
    }
}

/// The names that an expression may use besides the file's constants, functions and tables.
pub trait Scope {
    /// `None` if the scope has no such quantity.
    fn quantity(&mut self, _context: &mut Context, _name: &str, _span: Span) -> Option<Fallible<Operand>> {
        None
    }

    /// `None` if the scope has no such function.
    fn call(&mut self, _context: &mut Context, _name: &Name, _args: &[Argument]) -> Option<Fallible<Operand>> {
        None
    }

    /// A chance to stand something else in for a number that is not an exponent.
    fn number(&mut self, _graph: &mut Graph, _literal: &Literal, _span: Span) -> Option<Id> {
        None
    }

    /// From now on the name stands for the unknown of a `solve`.
    fn seek(&mut self, _name: &str, _unknown: &Value) {}

    /// False where its quantities are stand-ins, so that only names and dimensions can be checked.
    fn has_values(&self) -> bool {
        true
    }

    /// Its quantities, for "did you mean".
    fn names(&self) -> Vec<String> {
        Vec::new()
    }

    /// Its functions, for "did you mean".
    fn functions(&self) -> Vec<&'static str> {
        Vec::new()
    }
}

/// Only the file's constants, functions and tables.
pub struct NoScope;

impl Scope for NoScope {}

/// The graph of one file, with the file's definitions.
#[derive(Clone, Debug)]
pub struct Context {
    pub graph: Graph,
    pub faults: Diagnostics,
    /// `None` for one whose definition has a fault.
    constants: FxHashMap<String, Option<Operand>>,
    callables: FxHashMap<String, Option<Callable>>,
    depth: usize,
    call_depth: usize,
    in_exponent: bool,
    steps: usize,
}

impl Context {
    /// One value, not a list.
    pub fn value(&mut self, expr: &Expr, scope: &mut dyn Scope) -> Fallible<Value> {
        match self.lower(expr, scope)? {
            Operand::One(value) => Ok(value),
            Operand::List(..) => Err(Diagnostic::error("list", "expected one value, found a list")
                .at(expr.span)
                .help("`mean(…)` makes one value of a list")),
        }
    }

    /// A value without dimension.
    pub fn plain(&mut self, expr: &Expr, scope: &mut dyn Scope) -> Fallible<Id> {
        let value = self.value(expr, scope)?;
        require_plain(&value.unit, expr.span).map(|()| value.node)
    }

    pub fn list(&mut self, expr: &Expr, scope: &mut dyn Scope) -> Fallible<(Arc<[Id]>, Unit)> {
        match self.lower(expr, scope)? {
            Operand::List(nodes, unit) => Ok((nodes, unit)),
            Operand::One(_) => Err(Diagnostic::error("list", "expected a list, found one value")
                .at(expr.span)
                .help("a list has square brackets, and its unit after them: `[1.2, 1.3] mg`")),
        }
    }

    pub fn lower(&mut self, expr: &Expr, scope: &mut dyn Scope) -> Fallible<Operand> {
        self.spend(1, expr.span)?;
        if self.depth > 4 * limits::NESTING {
            let message =
                format!("with its functions written out, this passes the limit of {} levels", 4 * limits::NESTING);
            return Err(Diagnostic::error("limit", message).at(expr.span).help("name the inner parts in equations"));
        }
        self.depth += 1;
        let operand = self.lower_kind(expr, scope);
        self.depth -= 1;
        operand
    }

    fn lower_kind(&mut self, expr: &Expr, scope: &mut dyn Scope) -> Fallible<Operand> {
        let operand = match &expr.kind {
            Kind::Number(literal) => self.literal(literal, expr.span, scope),
            Kind::Name(name) => return self.quantity(name, expr.span, scope),
            Kind::Call(name, args) => return self.call(name, args, expr.span, scope),
            Kind::Text(_) => return Err(Diagnostic::error("text", "text cannot be calculated with").at(expr.span)),
            Kind::List(items, unit) => self.items(items, unit, scope)?,
            Kind::Negative(inner) => {
                let inner = self.lower(inner, scope)?;
                let unit = inner.unit().clone();
                self.each(&[inner], unit, expr.span, |graph, x| graph.neg(x[0]))?
            }
            Kind::Sum(terms) => {
                self.sum(terms, expr.span, scope).map_err(|error| swallowed_name(error, expr, scope))?
            }
            Kind::Product(factors) => self.product(factors, scope)?,
            Kind::Power(base, exponent) => self.power(base, exponent, scope)?,
        };
        self.require_finite(&operand, expr.span, "this is too large to calculate with")?;
        Ok(operand)
    }

    /// Counts work, so that no small file can take a long time.
    pub fn spend(&mut self, steps: usize, span: Span) -> Fallible<()> {
        let was_over = self.steps > limits::EXPANSION;
        self.steps += steps;
        let message = if was_over {
            return Err(Diagnostic::already_reported());
        } else if self.graph.is_over_limit() {
            format!("the calculation passes the limit of {} nodes", limits::GRAPH_NODES)
        } else if self.steps > limits::EXPANSION {
            format!("written out, the calculation passes the limit of {} operations", limits::EXPANSION)
        } else {
            return Ok(());
        };
        self.steps = limits::EXPANSION + 1;
        Err(Diagnostic::error("limit", message).at(span).help("use fewer points or nested calls, or split the file"))
    }

    pub fn is_constant(&self, name: &str) -> bool {
        self.constants.contains_key(name)
    }

    pub fn constant(&self, name: &str) -> Option<&Operand> {
        self.constants.get(name)?.as_ref()
    }

    /// A look-up table, with the units of its arguments and of its values.
    pub fn table_named(&self, name: &str) -> Option<(&crate::expr::Table, [&Unit; 2])> {
        let Some(Callable::Table { index, argument, unit, .. }) = self.callables.get(name)? else { return None };
        Some((&self.graph.tables()[*index as usize], [argument, unit]))
    }

    /// Whether the file defines a function or table of that name.
    pub fn is_callable(&self, name: &str) -> bool {
        self.callables.contains_key(name)
    }

    fn literal(&mut self, literal: &Literal, span: Span, scope: &mut dyn Scope) -> Operand {
        let stand_in = if self.in_exponent { None } else { scope.number(&mut self.graph, literal, span) };
        let node = stand_in.unwrap_or_else(|| {
            let number = self.graph.number(literal.value());
            if literal.unit.is_one() { number } else { self.graph.named(Label::Literal(literal.clone()), number) }
        });
        Operand::One(Value { node, unit: literal.unit.clone() })
    }

    fn quantity(&mut self, name: &str, span: Span, scope: &mut dyn Scope) -> Fallible<Operand> {
        if let Some(found) = scope.quantity(self, name, span) {
            return found;
        }
        if let Some(constant) = self.constants.get(name) {
            return constant.clone().ok_or_else(Diagnostic::already_reported);
        }
        if matches!(name, "pi" | "π") {
            let number = self.graph.number(std::f64::consts::PI);
            let label = Label::Quantity { budget: None, name: name.to_owned() };
            return Ok(Operand::One(Value::plain(self.graph.named(label, number))));
        }
        let error = Diagnostic::error("unknown_name", format!("`{name}` is not defined")).at(span);
        if self.is_callable(name) {
            return Err(error.help(format!("`{name}` is a function; give it an argument: `{name}(…)`")));
        }
        let names = scope.names();
        let known = names.iter().chain(self.constants.keys()).map(String::as_str);
        let error = error.help("declare it under `inputs` or `constants`, or define it by an equation");
        if Unit::parse(name).is_ok() && crate::base::nearest(name, known.clone()).is_none() {
            return Err(error.help(format!(
                "declare it under `inputs` or `constants`. If the unit is meant, it must follow a number: `1 {name}`"
            )));
        }
        Err(error.suggest(name, known))
    }

    fn items(&mut self, items: &[Expr], unit: &Unit, scope: &mut dyn Scope) -> Fallible<Operand> {
        let mut nodes = Vec::with_capacity(items.len());
        let mut first: Option<(Unit, Span)> = None;
        for item in items {
            let value = self.value(item, scope)?;
            if !unit.is_one() && !value.unit.is_one() {
                let error = Diagnostic::error("dimension", "this item has a unit, and so has its list").at(item.span);
                return Err(error.help("write the unit once, after the list"));
            }
            let (first_unit, first_span) = first.get_or_insert_with(|| (value.unit.clone(), item.span));
            if first_unit.dimension != value.unit.dimension {
                return Err(dimension_error(
                    "the items of a list differ",
                    (first_unit, *first_span),
                    (&value.unit, item.span),
                ));
            }
            nodes.push(self.in_unit(value.node, unit));
        }
        let unit = first.filter(|_| unit.is_one()).map_or_else(|| unit.clone(), |first| first.0);
        Ok(Operand::List(nodes.into(), unit))
    }

    /// A bare number taken to be in that unit.
    pub fn in_unit(&mut self, number: Id, unit: &Unit) -> Id {
        match self.graph.node(number).args.is_empty() && !self.graph.node(number).in_equation {
            true => self.graph.number(unit.to_si(self.graph.value(number))),
            false => self.graph.scale(unit.to_si(1.0), number),
        }
    }

    fn require_finite(&self, operand: &Operand, span: Span, message: &str) -> Fallible<()> {
        // Infinite degrees of freedom may pass through a formula.
        let sound = |&id: &Id| {
            let (node, value) = (self.graph.node(id), self.graph.value(id));
            let passed_on = || value.is_infinite() && node.args.iter().any(|&arg| self.graph.value(arg).is_infinite());
            value.is_finite() || node.in_equation || node.varies && passed_on()
        };
        match operand.nodes().iter().all(sound) {
            true => Ok(()),
            false => Err(Diagnostic::error("domain", message).at(span).help("check the values that go into it")),
        }
    }
}

/// Labels two operands whose dimensions should be the same.
pub fn dimension_error(what: &str, (a, a_span): (&Unit, Span), (b, b_span): (&Unit, Span)) -> Diagnostic {
    let describe = |unit: &Unit| match unit.is_one() {
        true => unit.dimension.to_string(),
        false => format!("{} ({unit})", unit.dimension),
    };
    let help = match a.dimension.is_none() || b.dimension.is_none() {
        true => "give the plain number its unit, or divide the quantity by one: `t / 1 °C`",
        false => "check the units of both",
    };
    Diagnostic::error("dimension", format!("{what}: {} and {}", a.dimension, b.dimension))
        .label(b_span, describe(b))
        .label(a_span, describe(a))
        .help(help)
}

fn require_plain(unit: &Unit, span: Span) -> Fallible<()> {
    if unit.dimension.is_none() {
        return Ok(());
    }
    Err(Diagnostic::error("dimension", format!("expected a plain number, found {}", unit.dimension))
        .label(span, format!("in {unit}"))
        .help(format!("an empirical formula takes plain numbers: divide by the unit, as in `x / 1 {unit}`")))
}

/// Adds the likely reason to a dimension error where a unit, as in `2 g/m`, contains the name of a quantity.
pub fn swallowed_name(error: Diagnostic, expr: &Expr, scope: &dyn Scope) -> Diagnostic {
    if error.code != "dimension" {
        return error;
    }
    match scope.names().iter().find_map(|name| Some((name, expr.unit_naming(name)?))) {
        Some((name, unit)) => error.help(format!(
            "`{unit}` was read as a unit. If `{name}` is the quantity, put an operator with spaces before it: \
             `2 * {name}`, `2 g / {name}`"
        )),
        None => error,
    }
}
