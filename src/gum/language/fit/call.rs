//! Reads `line(…)` and `polynomial(…)`, and fits them.

use super::weights::{Data, check_consistency};
use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::expr::{Graph, Id, Label, Role};
use crate::gum::fit::least_squares::{self, Solution};
use crate::gum::fit::uncertain_x;
use crate::gum::language::call::{check_keywords, keyword_value};
use crate::gum::language::error;
use crate::gum::language::scope::BudgetScope;
use crate::gum::{Fit, Weights};
use crate::spec::{Context, Operand, Scope, Value};
use crate::syntax::{Argument, Expr, Kind, Name, Scalar};

const KEYWORDS: [&str; 7] = ["x", "y", "origin", "intercept", "u_y", "weights", "dof"];
const HIGHEST_DEGREE: f64 = 10.0;

/// What a call says.
struct Problem {
    x: Data,
    y: Data,
    u_x: Option<Data>,
    weights: Weights,
    degree: usize,
    origin: Option<Id>,
    fixed: Option<Id>,
}

/// The scope in which `x` and `y` are the data, as in `weights = 1 / x^2`.
struct WithData<'a>([&'a Data; 2], &'a mut dyn Scope);

impl Scope for WithData<'_> {
    fn quantity(&mut self, context: &mut Context, name: &str, span: Span) -> Option<Fallible<Operand>> {
        match ["x", "y"].iter().position(|own| *own == name) {
            Some(i) => Some(Ok(Operand::List(self.0[i].values.clone(), self.0[i].unit.clone()))),
            None => self.1.quantity(context, name, span),
        }
    }

    fn call(&mut self, context: &mut Context, name: &Name, args: &[Argument]) -> Option<Fallible<Operand>> {
        self.1.call(context, name, args)
    }
}

impl BudgetScope<'_> {
    /// The fit, without its inputs and coefficients yet.
    pub(super) fn fit(&mut self, context: &mut Context, name: &Scalar, expr: &Expr) -> Fallible<Fit> {
        let (is_line, args) = match &expr.kind {
            Kind::Call(function, args) if matches!(&*function.text, "line" | "polynomial") => {
                (function.text == "line", args)
            }
            _ => return Err(error("fit", "fit-kind", expr.span).help(Message::new("fit-usage"))),
        };
        let keywords = KEYWORDS.into_iter().chain([if is_line { "u_x" } else { "degree" }]);
        check_keywords(args, Span::default(), keywords, || Message::new("fit-usage"))?;
        let problem = self.problem(context, args, is_line, expr.span)?;
        let rounds = if problem.u_x.is_some() { uncertain_x::DIRECTIONS as usize / 4 } else { problem.degree };
        context.spend(10 * rounds * problem.x.values.len(), expr.span)?;
        let solution = problem.solve(&context.graph)?;
        check_consistency(context, &solution.misfit, name.span);
        let dof = match (solution.misfit.weights.known_u(), keyword_value(args, "dof")) {
            (None, None) => solution.misfit.dof,
            (None, Some(dof)) => return Err(error("argument", "fit-dof-without-u", dof.span)),
            (Some(_), None) => f64::INFINITY,
            (Some(_), Some(dof)) => self.degrees_of_freedom(context, dof)?,
        };
        let graph = &mut context.graph;
        let key = graph.symbol(Label::Quantity { budget: Some(self.case.name.clone()), name: name.text.clone() });
        let s = graph.number(solution.misfit.s());
        let Problem { x, y, u_x, origin, fixed, .. } = problem;
        Ok(Fit {
            name: name.text.clone(),
            span: name.span,
            key,
            is_line,
            is_correlated: false,
            data: [x.values, y.values],
            u_x: u_x.map(|u| u.values),
            origin,
            fixed,
            x_unit: x.unit,
            s: Value { node: graph.figure(Role::Size, (key, key), s), unit: y.unit },
            dof,
            solution,
            inputs: Vec::new(),
            coefficients: Vec::new(),
        })
    }

    fn problem(&mut self, context: &mut Context, args: &[Argument], is_line: bool, span: Span) -> Fallible<Problem> {
        let argument = |keyword| keyword_value(args, keyword);
        let malformed = |id| error("fit", id, span).help(Message::new("fit-usage"));
        let (x, y) = argument("x").zip(argument("y")).ok_or_else(|| malformed("fit-needs-data"))?;
        let (x, y) = (Data::read(context, x, self)?, Data::read(context, y, self)?);
        let degree = match argument("degree") {
            _ if is_line => 1,
            Some(degree) => {
                let is_degree = |n: f64| (1.0..=HIGHEST_DEGREE).contains(&n) && n.fract() == 0.0;
                let degree = self.bounded(context, degree, "wanted-degree", is_degree)?;
                context.graph.value(degree) as usize
            }
            None => return Err(malformed("fit-needs-degree")),
        };
        let origin = argument("origin").map(|origin| self.value_like(context, origin, &x)).transpose()?;
        let fixed = argument("intercept").map(|intercept| self.value_like(context, intercept, &y)).transpose()?;
        let least = degree + 2 - usize::from(fixed.is_some());
        if x.values.len() != y.values.len() || x.values.len() < least {
            let message = Message::new("fit-too-few").with("x", x.values.len()).with("y", y.values.len());
            return Err(Diagnostic::error("fit", message.with("least", least)).at(span));
        }
        let scope = &mut WithData([&x, &y], self);
        let weights = y.weights(context, [argument("u_y"), argument("weights")], scope)?;
        let u_x = argument("u_x").map(|u| x.uncertainties(context, u, scope)).transpose()?;
        if let Some(u_x) = u_x.as_ref().filter(|_| weights.known_u().is_none()) {
            return Err(error("fit", "fit-needs-u-y", u_x.span).help(Message::new("fit-needs-u-y-help")));
        }
        Ok(Problem { x, y, u_x, weights, degree, origin, fixed })
    }

    /// A value of the kind of the data. A zero needs no unit.
    fn value_like(&mut self, context: &mut Context, expr: &Expr, data: &Data) -> Fallible<Id> {
        let value = context.value(expr, self)?;
        if !value.unit.is_one() || context.graph.value(value.node) != 0.0 {
            data.require_like(&value.unit, expr.span)?;
            context.check_nature((&data.unit, data.span), &Operand::One(value.clone()), expr)?;
        }
        Ok(value.node)
    }
}

impl Problem {
    fn solve(&self, graph: &Graph) -> Fallible<Solution> {
        let or_zero = |node: Option<Id>| node.map_or(0.0, |node| graph.value(node));
        let less = |data: &Data, start: f64| data.values.iter().map(|&id| graph.value(id) - start).collect::<Vec<_>>();
        let (x, y) = (less(&self.x, 0.0), less(&self.y, or_zero(self.fixed)));
        let zero = self.fixed.map(|_| or_zero(self.origin));
        let mut places: Vec<f64> = x.iter().copied().chain(zero).collect();
        places.sort_by(f64::total_cmp);
        places.dedup();
        if places.len() == 1 {
            return Err(error("fit", "fit-same-x", self.x.span));
        } else if places.len() <= self.degree {
            return Err(error("fit", "fit-degree-too-high", self.x.span).help(Message::new("fit-degree-too-high-help")));
        }
        let count = self.degree + 1 - usize::from(zero.is_some());
        match &self.u_x {
            Some(u_x) => uncertain_x::solve([&x, &y], &less(u_x, 0.0), &self.weights, zero)
                .ok_or_else(|| error("fit", "fit-no-slope", u_x.span)),
            None => least_squares::solve([&x, &y], self.weights.clone(), count, zero).ok_or_else(|| {
                error("fit", "fit-degree-too-high", self.x.span).help(Message::new("fit-degree-too-high-help"))
            }),
        }
    }
}
