//! The statements under `published`, resolved to nodes of the graph. The audit judges them.

use super::scope::{BudgetScope, Part};
use crate::base::{Diagnostic, Fallible, Span};
use crate::expr::{Graph, Id, Role};
use crate::gum::{Case, Evaluation};
use crate::spec::{Budget, Context, Value};
use crate::syntax::{Expr, Figure, Kind, Literal, Statement};

#[derive(Clone, Debug)]
pub struct Claim {
    /// Its place among [`Evaluation::all_cases`].
    pub case: usize,
    pub clause: String,
    pub target: Value,
    pub target_span: Span,
    /// The calibration point that the statement names, counted from 1.
    pub point: Option<usize>,
    /// The one figure of the budget that the target is a multiple of a power of, with that power.
    /// `urel(x)`, `u(x)^2` and `u(x) / 20 µS/cm` all say something about `u(x)`.
    pub principal: Option<(Id, f64)>,
    /// What kind of figure the target is; `None` for a value.
    pub role: Option<Role>,
    pub printings: Vec<Printing>,
}

/// A number that the document prints for the target.
#[derive(Clone, Debug)]
pub struct Printing {
    /// The number as written.
    pub text: String,
    pub printed: Literal,
    pub span: Span,
    pub workings: Vec<Working>,
}

#[derive(Clone, Debug)]
pub struct Working {
    pub value: Value,
    pub span: Span,
    /// Whether it has a unit or a quantity in it, rather than bare numbers only.
    pub has_unit: bool,
    /// Its numbers, other than exponents. Each is an input of the graph.
    pub operands: Vec<(Id, Literal, Span)>,
}

impl Evaluation {
    /// The target as the file writes it, on one line, with its point.
    pub fn target_text(&self, claim: &Claim) -> String {
        let target = self.written(claim.target_span);
        claim.point.map_or_else(|| target.clone(), |point| format!("{target} @ {point}"))
    }

    /// `first` is the place of the budget's first case; the others follow it.
    pub(in crate::gum) fn resolve_claims(&mut self, budget: &Budget, first: usize) {
        let points = self.library.cases.len() - budget.points.len();
        for (clause, statement) in budget.published.iter().flat_map(|(c, all)| all.iter().map(move |s| (c, s))) {
            let index = match statement.point {
                None => first,
                Some((point, _)) if (1..=budget.points.len()).contains(&point) => points + point - 1,
                Some((_, span)) => {
                    let message = format!("there is no such point: this budget has {}", budget.points.len());
                    self.context.faults.push(Diagnostic::error("point", message).at(span).help("points count from 1"));
                    continue;
                }
            };
            // The budget's own name is not in the library yet, so its case is not looked for there.
            let case: Case = std::mem::take(&mut self.library.cases[index]);
            let claim =
                self.within(&case, Part::Target, |scope, context| scope.claim(context, statement, index, &clause.text));
            self.library.cases[index] = case;
            self.claims.extend(claim);
        }
    }
}

impl BudgetScope<'_> {
    fn claim(&mut self, context: &mut Context, statement: &Statement, case: usize, clause: &str) -> Fallible<Claim> {
        let target = context.value(&statement.target, self)?;
        let graph = &context.graph;
        let mut figures = std::mem::take(&mut self.met.figures);
        figures.sort_unstable();
        figures.dedup();
        let is_product = |&contribution: &Id| {
            figures.len() == 2 && (graph.value(target.node).abs() / graph.value(contribution) - 1.0).abs() < 1e-12
        };
        let principal = match figures[..] {
            [only] => power_of(graph, target.node, only).map(|power| (only, power)),
            _ => self.met.contribution.filter(is_product).map(|contribution| (contribution, 1.0)),
        };
        let role = match principal {
            Some((figure, power)) if power > 0.0 => graph.role(figure),
            Some(_) => None,
            None => figures.iter().filter_map(|&figure| graph.role(figure)).find(|role| role.is_uncertainty()),
        };
        self.part = Part::Working;
        let printings =
            statement.figures.iter().map(|figure| self.printing(context, figure)).collect::<Fallible<_>>()?;
        let (target_span, point) = (statement.target.span, statement.point.map(|point| point.0));
        Ok(Claim { case, clause: clause.to_owned(), target, target_span, point, principal, role, printings })
    }

    fn printing(&mut self, context: &mut Context, figure: &Figure) -> Fallible<Printing> {
        if !figure.printed.value().is_finite() {
            return Err(Diagnostic::error("number", "this is too large to calculate with").at(figure.span));
        }
        let working = |expr: &Expr| {
            let value = context.value(expr, self)?;
            let mut has_unit = false;
            expr.walk(&mut |part| match &part.kind {
                Kind::Number(Literal { unit, .. }) | Kind::List(_, unit) => has_unit |= !unit.is_one(),
                Kind::Name(name) => has_unit |= !matches!(name.as_str(), "pi" | "π"),
                _ => {}
            });
            Ok(Working { value, span: expr.span, has_unit, operands: std::mem::take(&mut self.met.operands) })
        };
        let workings = figure.workings.iter().map(working).collect::<Fallible<_>>()?;
        Ok(Printing { text: figure.text.clone(), printed: figure.printed.clone(), span: figure.span, workings })
    }
}

/// The power to which `figure` is raised in `target`, if the target is no more than a multiple of such a power.
fn power_of(graph: &Graph, target: Id, figure: Id) -> Option<f64> {
    if target == figure {
        return Some(1.0);
    }
    let tape = graph.tape(&[target], |id| id <= figure && !graph.node(id).in_equation);
    let power = |factor: f64| {
        let scaled = tape.leaf_origins().map(|id| graph.value(id) * if id == figure { factor } else { 1.0 });
        (tape.value(&scaled.collect::<Vec<f64>>()) / graph.value(target)).ln() / factor.ln()
    };
    let (first, second) = (power(2.0), power(3.0));
    ((first - second).abs() < 1e-9 && first.abs() > 0.1).then(|| (first * 12.0).round() / 12.0)
}
