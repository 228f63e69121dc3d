//! A budget, evaluated with the data of one calibration point.

use super::binding::{Bindings, Replacement, is_value, rehearse};
use super::decision::Spread;
use super::names::Names;
use super::tolerance::by_size;
use super::{BudgetLine, budget_lines, rounding};
use crate::base::{Diagnostic, Fallible, Message};
use crate::expr::{Graph, normal_cdf, student_cdf};
use crate::gum::{Case, Evaluation, Outcome};
use crate::quantity::{Decimal, Mode, Rounding, brief};
use crate::spec::{Context, Value, dimension_error, procedure};
use crate::syntax::{Name, Scalar};

/// In the unit of the result.
#[derive(Clone, Debug)]
pub struct Uncertainty {
    pub budget: String,
    /// As the budget gives it, whatever the CMC.
    pub u: f64,
    pub dof: Option<f64>,
    pub k: f64,
    k_95: f64,
    pub p: Option<f64>,
    /// k·u, or the CMC if that is larger.
    pub expanded: f64,
    /// U, rounded by the budget's rule.
    pub shown: Decimal,
    pub capability: Option<f64>,
    /// U in per cent of what the procedure names, unless that is zero; and rounded.
    pub relative: Option<(f64, Decimal)>,
    pub lines: Vec<BudgetLine>,
    /// The two inputs and the coefficient of each correlation.
    pub correlations: Vec<(String, String, f64)>,
}

impl Uncertainty {
    pub fn is_raised_to_capability(&self) -> bool {
        self.capability.is_some_and(|capability| capability > self.k * self.u)
    }

    pub(super) fn spread(&self) -> Spread {
        let u = if self.is_raised_to_capability() { self.expanded / self.k } else { self.u };
        Spread { u, expanded: self.expanded, expanded_95: self.k_95 * u, student: self.p.and(self.dof) }
    }

    pub(super) fn shown_95(&self) -> Decimal {
        Decimal::to_digits(self.spread().expanded_95, self.shown.significant_digits().max(2), Mode::HalfEven)
    }

    /// The coverage probability in per cent, with `=` if the budget gives it and `≈` if it follows from k.
    ///
    /// k = 2 covers about 95 % (JCGM 100 6.3.3), but only 82 % with two degrees of freedom (G.3).
    pub fn coverage(&self) -> (char, String) {
        if let Some(p) = self.p {
            return ('=', brief(100.0 * p, 6));
        }
        let normal = 2.0 * normal_cdf(self.k) - 1.0;
        let student = self
            .dof
            .filter(|dof| dof.is_finite())
            .map(|dof| 2.0 * student_cdf(self.k * self.spread().u / self.u, dof) - 1.0);
        let p = student.filter(|student| normal - student > 0.025).unwrap_or(normal);
        let place = if p > 0.994 { -1 } else { 0 };
        ('≈', Decimal::to_place((100.0 * p).min(99.9), place, Mode::HalfEven).to_string())
    }

    /// What the budget has of its own where a record might have given it: values, and series of readings.
    pub fn examples(&self) -> Vec<String> {
        self.lines.iter().flat_map(BudgetLine::examples).collect()
    }
}

/// The uncertainty of the result `name`, and its value rounded to match. Faults are left in the context.
pub fn evaluate(
    evaluation: &mut Evaluation,
    names: &mut Names,
    declared: &procedure::Uncertainty,
    name: &Name,
    value: &Value,
) -> Option<(Uncertainty, Decimal)> {
    let file = evaluation.file.clone();
    let index = file.budgets.names().position(|known| known == declared.budget.text);
    let index = index.ok_or_else(|| unknown("procedure-no-budget", &declared.budget, file.budgets.names()));
    let index = evaluation.context.faults.take(index)?;
    let bindings = Bindings::new(evaluation, names, declared, index, &name.text);
    let bindings = evaluation.context.faults.take(bindings)?;
    let case = match names.has_values {
        true => {
            evaluation.build_case(index, None, &bindings.all, false).inspect(|case| evaluation.check_linearity(case))?
        }
        false => rehearse(evaluation, index, &bindings.all)?,
    };
    let outcome = evaluation.context.faults.take(outcome_for(&case, declared, name, value))?;
    let stated = Stated::of(&mut evaluation.context, names, declared, name, value);
    let stated = evaluation.context.faults.take(stated).filter(|_| names.has_values)?;

    let say = |id| Message::new(id).with("budget", &*declared.budget.text).with("result", &*name.text);
    let in_unit = |graph: &Graph, node| value.unit.express(graph.value(node));
    if differs(evaluation, &case, outcome, value, &bindings.all)
        && !is_harmless(evaluation, &case, outcome, value, &bindings)
    {
        let show = |node| value.unit.after(brief(in_unit(evaluation.graph(), node), 6));
        let message =
            say("run-budget-differs").with("modelled", show(outcome.value.node)).with("value", show(value.node));
        let warning = Diagnostic::warning("budget_differs", message).at(declared.budget.span);
        evaluation.context.faults.push(warning.help(Message::new("run-budget-differs-help")));
    }
    let graph = evaluation.graph();
    let u = in_unit(graph, outcome.u);
    if u == 0.0 {
        let error = Diagnostic::error("zero_uncertainty", say("run-zero-uncertainty")).at(declared.budget.span);
        return evaluation.context.faults.take(Err(error.help(Message::new("run-zero-uncertainty-help"))));
    }
    let expanded = in_unit(graph, outcome.expanded).max(stated.capability.unwrap_or(0.0));
    let usual = declared.rounding.as_ref().map_or(outcome.rounding, |own| own.instead_of(outcome.rounding));
    let is_rounded_below = |least: f64| usual.report(0.0, expanded).1.value() < least * (1.0 - 1e-9);
    let rule =
        if stated.capability.is_some_and(is_rounded_below) { Rounding { mode: Mode::Up, ..usual } } else { usual };
    let (rounded, shown) = rule.report(rounding::exact(graph, value.node, &value.unit), expanded);
    let relative =
        stated.reference.map(|reference| 100.0 * expanded / reference.abs()).filter(|share| share.is_finite());
    let uncertainty = Uncertainty {
        budget: declared.budget.text.clone(),
        u,
        dof: outcome.dof(graph),
        k: graph.value(outcome.k),
        k_95: outcome.k_95(graph),
        p: outcome.p,
        expanded,
        shown,
        capability: stated.capability,
        relative: relative.map(|share| (share, rule.report(0.0, share).1)),
        lines: budget_lines::lines(evaluation, &case, outcome, &value.unit, &bindings.all),
        correlations: budget_lines::correlations(graph, &case),
    };
    let loss = rule.warning(&name.text, expanded, &value.unit).filter(|_| declared.rounding.is_some());
    loss.into_iter().for_each(|warning| evaluation.context.faults.push(warning.at(declared.budget.span)));
    Some((uncertainty, rounded))
}

fn unknown<'k>(id: &'static str, word: &Scalar, known: impl Iterator<Item = &'k str>) -> Diagnostic {
    let error = Diagnostic::error("unknown_name", Message::new(id).with("name", &word.text));
    error.at(word.span).suggest(&word.text, known)
}

fn outcome_for<'c>(
    case: &'c Case,
    declared: &procedure::Uncertainty,
    name: &Name,
    value: &Value,
) -> Fallible<&'c Outcome> {
    let outcome = match &declared.result {
        Some(wanted) => case.results.iter().find(|outcome| outcome.name == wanted.text).ok_or_else(|| {
            unknown("procedure-no-result", wanted, case.results.iter().map(|outcome| outcome.name.as_str()))
        }),
        None => case.results.last().ok_or_else(Diagnostic::already_reported),
    }?;
    if outcome.value.unit.dimension != value.unit.dimension {
        let what = Message::new("procedure-budget-dimension");
        return Err(dimension_error(what, (&outcome.value.unit, outcome.span), (&value.unit, name.span)));
    }
    Ok(outcome)
}

/// The values of `cmc` and `relative_to` at the point, in the unit of the result.
struct Stated {
    capability: Option<f64>,
    reference: Option<f64>,
}

impl Stated {
    fn of(
        context: &mut Context,
        names: &mut Names,
        declared: &procedure::Uncertainty,
        name: &Name,
        value: &Value,
    ) -> Fallible<Self> {
        let size = |names: &mut Names, context: &mut Context, expr: &_| {
            let found = names.comparable(context, expr, &value.unit, name.span)?;
            let node = by_size(context, names, expr, found.node);
            Ok(value.unit.express(context.graph.value(node)))
        };
        let capability = declared.cmc.as_ref().map(|cmc| {
            let found = names.first_row(context, &cmc.rows, size)?;
            found.ok_or_else(|| Diagnostic::error("no_cmc", Message::new("run-no-cmc")).at(cmc.span))
        });
        let capability = capability.transpose()?;
        let reference = declared.relative_to.as_ref().map(|expr| size(names, context, expr)).transpose()?;
        Ok(Self { capability, reference })
    }
}

/// Whether the budget's value is not the result's. A budget whose inputs are corrections of zero has none to compare.
fn differs(
    evaluation: &Evaluation,
    case: &Case,
    outcome: &Outcome,
    result: &Value,
    replacements: &[Replacement],
) -> bool {
    let graph = evaluation.graph();
    let modelled = graph.value(outcome.value.node);
    let has_value = modelled != 0.0 || replacements.iter().any(|(key, _)| is_value(evaluation.budget(case), key));
    let tolerance = 0.01 * graph.value(outcome.u) + graph.noise(result.node) + graph.noise(outcome.value.node);
    outcome.has_value && has_value && (graph.value(result.node) - modelled).abs() > tolerance
}

/// Whether the values differ only because a correction of zero shares its name with a reading, and U is the same.
fn is_harmless(
    evaluation: &mut Evaluation,
    case: &Case,
    outcome: &Outcome,
    result: &Value,
    bindings: &Bindings,
) -> bool {
    if bindings.cautious.len() == bindings.all.len() {
        return false;
    }
    let faults = std::mem::take(&mut evaluation.context.faults);
    let other = evaluation.build_case(case.budget, None, &bindings.cautious, false);
    evaluation.context.faults = faults;
    let graph = evaluation.graph();
    other.iter().flat_map(|case| &case.results).filter(|other| other.name == outcome.name).any(|other| {
        graph.compare(other.expanded, outcome.expanded).is_eq()
            && !differs(evaluation, case, other, result, &bindings.cautious)
    })
}
