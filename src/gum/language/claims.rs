//! The statements under `published`, resolved to nodes of the graph. The audit judges them.

use super::scope::{BudgetScope, Part};
use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::expr::{Graph, Id, Op, Role};
use crate::gum::{Case, Evaluation, SimulatedFigure};
use crate::quantity::{Decimal, Mode};
use crate::spec::{Budget, Context, Value};
use crate::syntax::{Assertion, Expr, Figure, Kind, Literal, Mention, Relation, Target, no_figure_error};

/// The digits to which the value of a printed formula is shown.
const FORMULA_DIGITS: u32 = 3;
/// Below this part of the greatest U, that of another point is a different figure.
const LESSER: f64 = 0.99;

/// What a document says of one target at one point.
#[derive(Clone, Debug)]
pub struct Claim {
    /// Its place among [`Evaluation::all_cases`].
    pub case: usize,
    pub clause: String,
    pub target: Value,
    pub written: Target,
    /// The quantity that a relative uncertainty is taken against, where that is not its own.
    pub reference_value: Option<String>,
    /// The calibration point that the statement names, counted from 1.
    pub point: Option<usize>,
    /// The one figure of the budget that the target is a multiple of a power of, with that power.
    /// `urel(x)`, `u(x)^2` and `u(x) / 20 µS/cm` all say something about `u(x)`.
    pub principal: Option<(Id, f64)>,
    /// What kind of figure the target is; `None` for a value.
    pub role: Option<Role>,
    pub printings: Vec<Printing>,
    /// The figures from Monte Carlo that the target is made of.
    pub simulated: Vec<SimulatedFigure>,
}

/// A number that the document prints for the target.
#[derive(Clone, Debug)]
pub struct Printing {
    /// The number as written.
    pub text: String,
    pub printed: Literal,
    pub relation: Relation,
    pub span: Span,
    pub workings: Vec<Working>,
    /// The number is not printed, but is the value of this printed formula at the point.
    pub formula: Option<Working>,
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

impl Claim {
    /// The target as the file writes it, on one line, with its point.
    pub fn target_text(&self) -> String {
        let target = &self.written.text;
        self.point.map_or_else(|| target.clone(), |point| format!("{target} @ {point}"))
    }

    /// The node that it says something about: the principal figure of its target, or else the target.
    pub fn node(&self) -> Id {
        self.principal.map_or(self.target.node, |principal| principal.0)
    }
}

impl Evaluation {
    /// `first` is the place of the budget's first case; the others follow it.
    pub(in crate::gum) fn resolve_claims(&mut self, budget: &Budget, first: usize) {
        for (clause, statement) in budget.published.iter().flat_map(|(c, all)| all.iter().map(move |s| (c, s))) {
            let earlier = self.claims.len();
            for assertion in self.context.faults.take(statement.assertions(budget.points.len())).unwrap_or_default() {
                match self.resolve(budget, first, assertion, &clause.text) {
                    Some(claim) if !claim.simulated.is_empty() => self.simulated_claims.push(claim),
                    claim => self.claims.extend(claim),
                }
            }
            if statement.cells.len() == 1 {
                self.bound_by_greatest(earlier);
            }
        }
        budget.from_printed.iter().for_each(|mention| self.resolve_mention(budget, first, mention));
    }

    /// One U for several points is commonly that of the worst point. At those with a lesser U it is an upper bound.
    /// The claims of the statement start at `first`.
    fn bound_by_greatest(&mut self, first: usize) {
        let (graph, cases) = (&self.context.graph, &self.library.cases);
        let is_expanded = |claim: &&mut Claim| {
            cases[claim.case].results.iter().any(|result| claim.principal == Some((result.expanded, 1.0)))
        };
        let claims: Vec<&mut Claim> = self.claims[first..].iter_mut().filter(is_expanded).collect();
        let size = |claim: &Claim| graph.value(claim.target.node).abs();
        let greatest = claims.iter().map(|claim| size(claim)).fold(0.0, f64::max);
        for claim in claims.into_iter().filter(|claim| size(claim) < LESSER * greatest) {
            let is_bare = |printing: &&mut Printing| {
                printing.relation == Relation::Equal && printing.workings.is_empty() && printing.formula.is_none()
            };
            claim.printings.iter_mut().filter(is_bare).for_each(|printing| printing.relation = Relation::AtMost);
        }
    }

    fn resolve_mention(&mut self, budget: &Budget, first: usize, mention: &Mention) {
        let points = match &mention.points {
            Some(points) => points.among(budget.points.len()).map(|all| all.into_iter().map(Some).collect()),
            None => Ok(vec![None]),
        };
        for point in self.context.faults.take(points).unwrap_or_default() {
            let assertion = Assertion { target: mention.target.clone(), point, figures: Vec::new(), formula: None };
            let Some(claim) = self.resolve(budget, first, assertion, "") else { continue };
            let mut components = self.library.cases[claim.case].inputs.iter().flat_map(|input| &input.components);
            let is_input = matches!(self.graph().node(claim.node()).op, Op::Input(_));
            if is_input || components.any(|component| [component.u, component.size].contains(&claim.node())) {
                self.from_printed.push(claim);
            } else {
                let error = Diagnostic::error("target", Message::new("statement-not-input"));
                self.context
                    .faults
                    .push(error.at(mention.target.expr.span).help(Message::new("statement-not-input-help")));
            }
        }
    }

    fn resolve(&mut self, budget: &Budget, first: usize, assertion: Assertion, clause: &str) -> Option<Claim> {
        let before_points = self.library.cases.len() - budget.points.len();
        let index = assertion.point.map_or(first, |point| before_points + point - 1);
        // The budget's own name is not in the library yet, so its case is not looked for there.
        let case: Case = std::mem::take(&mut self.library.cases[index]);
        let claim =
            self.within(&case, Part::Target, |scope, context| scope.claim(context, budget, assertion, index, clause));
        self.library.cases[index] = case;
        claim
    }
}

impl BudgetScope<'_> {
    fn claim(
        &mut self,
        context: &mut Context,
        budget: &Budget,
        assertion: Assertion,
        case: usize,
        clause: &str,
    ) -> Fallible<Claim> {
        context.spend(1, assertion.target.expr.span)?;
        let (meant, reference_value) = self.against_reference(context, &assertion).unzip();
        let meant = meant.or_else(|| self.of_relative_row(context, budget, &assertion));
        let target = context.value(meant.as_ref().unwrap_or(&assertion.target.expr), self)?;
        let (principal, role) = self.principal(&context.graph, &target);
        self.part = Part::Working;
        let Assertion { target: written, point, figures, formula } = assertion;
        let printings = match formula {
            Some((relation, formula)) => vec![self.formula(context, &target, relation, &formula)?],
            None => figures.into_iter().map(|figure| self.printing(context, figure)).collect::<Fallible<_>>()?,
        };
        let (clause, simulated) = (clause.to_owned(), self.simulated_in(&printings)?);
        Ok(Claim { case, clause, target, written, reference_value, point, principal, role, printings, simulated })
    }

    /// The principal figure and the role of the target that has just been read.
    fn principal(&mut self, graph: &Graph, target: &Value) -> (Option<(Id, f64)>, Option<Role>) {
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
        (principal, role)
    }

    fn printing(&mut self, context: &mut Context, figure: Figure) -> Fallible<Printing> {
        let Figure { workings, relation, text, printed, span } = figure;
        if !(printed.value().is_finite() && printed.unit.to_si(printed.number.step()).is_normal()) {
            return Err(Diagnostic::error("number", Message::new("statement-too-large")).at(span));
        }
        let workings = workings.iter().map(|expr| self.working(context, expr)).collect::<Fallible<_>>()?;
        Ok(Printing { text, printed, relation, span, workings, formula: None })
    }

    fn working(&mut self, context: &mut Context, expr: &Expr) -> Fallible<Working> {
        let value = context.value(expr, self)?;
        let mut has_unit = names_a_quantity(expr);
        expr.walk(&mut |part| {
            if let Kind::Number(Literal { unit, .. }) | Kind::List(_, unit) = &part.kind {
                has_unit |= !unit.is_one();
            }
        });
        Ok(Working { value, span: expr.span, has_unit, operands: std::mem::take(&mut self.met.operands) })
    }

    /// A formula in the budget's quantities, as the figure that it gives at this point.
    fn formula(
        &mut self,
        context: &mut Context,
        target: &Value,
        relation: Relation,
        expr: &Expr,
    ) -> Fallible<Printing> {
        let formula = self.working(context, expr)?;
        if !names_a_quantity(expr) || !self.met.figures.is_empty() {
            return Err(no_figure_error(expr.span));
        }
        let (found, wanted) = (&formula.value.unit, &target.unit);
        if found.dimension != wanted.dimension {
            let name = |unit: &crate::quantity::Unit| if unit.is_one() { "1" } else { unit.text() }.to_owned();
            let message =
                Message::new("statement-formula-unit").with("found", name(found)).with("wanted", name(wanted));
            let error = Diagnostic::error("dimension", message).at(expr.span);
            return Err(error.help(Message::new("statement-formula-unit-help")));
        }
        let number =
            Decimal::to_digits(wanted.express(context.graph.value(formula.value.node)), FORMULA_DIGITS, Mode::HalfEven);
        let (text, printed) = (number.compact(), Literal { number, unit: wanted.clone() });
        Ok(Printing { text, printed, relation, span: expr.span, workings: Vec::new(), formula: Some(formula) })
    }
}

fn names_a_quantity(expr: &Expr) -> bool {
    let mut found = false;
    expr.walk(&mut |part| found |= part.as_name().is_some_and(|name| !matches!(name, "pi" | "π")));
    found
}

/// The power to which `figure` is raised in `target`, if the target is no more than a multiple of such a power.
fn power_of(graph: &Graph, target: Id, figure: Id) -> Option<f64> {
    if target == figure {
        return Some(1.0);
    }
    let tape = graph.tape(&[target], |id| id <= figure && !graph.node(id).in_equation);
    let power = |factor: f64| {
        let scaled = tape.leaf_origins().map(|id| graph.value(id) * if id == figure { factor } else { 1.0 });
        libm::log(tape.value(&scaled.collect::<Vec<f64>>()) / graph.value(target)) / libm::log(factor)
    };
    let (first, second) = (power(2.0), power(3.0));
    ((first - second).abs() < 1e-9 && first.abs() > 0.1).then(|| (first * 12.0).round() / 12.0)
}
