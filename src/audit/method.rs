//! Checks of method. No arithmetic is wrong in what they find, so they give warnings. `docs/audit.md` has their sources.

use rustc_hash::FxHashSet;

use super::{Audit, Conclusion, naming};
use crate::base::{Diagnostic, Message};
use crate::expr::{Graph, Role, student_cdf};
use crate::gum::{Basis, Case, Evaluation, Input, Outcome, is_within_a_third};
use crate::quantity::{brief, significant};

/// k = 2 stands for about 95 % only above this many effective degrees of freedom (JCGM 100 G.6.6).
const FEW_DOF: f64 = 10.0;
/// A component dominates when all the rest comes to no more than this part of it (EA-4/02).
const REST: f64 = 0.3;

impl Audit<'_> {
    pub(super) fn check_method(&mut self) {
        let (graph, unexpanded) = (self.evaluation.graph(), self.unexpanded_budgets());
        for case in self.evaluation.cases() {
            let own = case.inputs.iter().filter(|input| !input.imported);
            self.warnings.extend(own.filter_map(|input| finer_than_resolution(graph, input)));
            self.warnings.extend(large_against_limit(graph, case));
            let expands_by_two = |result: &&Outcome| result.p.is_none() && graph.value(result.k) == 2.0;
            for result in case.results.iter().filter(expands_by_two).filter(|_| !unexpanded.contains(&case.budget)) {
                self.warnings.extend(
                    few_dof(self.evaluation, case, result)
                        .or_else(|| dominant_rectangular(self.evaluation, case, result)),
                );
            }
            if let Some(result) = case.results.iter().find(|result| result.rounding.digits > 2) {
                self.warnings.push(too_many_digits(result.rounding.digits).at(result.span));
            }
        }
        let digits: Vec<Diagnostic> = self.conclusions.iter().flat_map(|conclusion| self.digits(conclusion)).collect();
        self.warnings.extend(digits);
    }

    /// The budgets whose document stops at standard uncertainties. Their k = 2 is our default, not the author's choice.
    fn unexpanded_budgets(&self) -> FxHashSet<usize> {
        let (cases, claims) = (self.evaluation.all_cases(), &self.evaluation.claims);
        let standard = claims.iter().filter(|claim| claim.role == Some(Role::Uncertainty));
        let mut budgets: FxHashSet<usize> = standard.map(|claim| cases[claim.case].budget).collect();
        for claim in claims.iter().filter(|claim| matches!(claim.role, Some(Role::Expanded | Role::CoverageFactor))) {
            budgets.remove(&cases[claim.case].budget);
        }
        budgets.retain(|&budget| self.evaluation.file.budgets[budget].1.coverage.is_none());
        budgets
    }

    /// JCGM 100 7.2.6: at most two digits of U, and the value rounded to match.
    fn digits(&self, conclusion: &Conclusion) -> Vec<Diagnostic> {
        let reported = conclusion.reported.map(|i| &self.figures[i]);
        let Some(reported) = reported.filter(|figure| figure.printing.formula.is_none()) else { return Vec::new() };
        let number = reported.printing.printed.number;
        let digits = if number.exponent == 0 { number.trimmed() } else { number }.significant_digits();
        let mut warnings = Vec::from_iter((digits > 2).then(|| too_many_digits(digits).at(reported.printing.span)));
        let value = self.figures.iter().rfind(|figure| figure.claim.target.node == conclusion.result.value.node);
        let is_absolute = reported.claim.target.node == conclusion.result.expanded;
        if let Some(value) = value.filter(|value| is_absolute && value.claim.clause == reported.claim.clause) {
            let (of_value, of_u) = (value.printed(), reported.printed());
            // Trailing zeros of a whole number may or may not count.
            if of_value.step > 1.5 * of_u.coarse(1).step || of_u.step > 1.5 * of_value.coarse(1).step {
                let warning = Diagnostic::warning("unmatched_digits", Message::new("unmatched-digits"));
                warnings
                    .push(warning.at(value.printing.span).at(reported.printing.span).help(Message::new("digits-help")));
            }
        }
        warnings
    }
}

fn too_many_digits(digits: u32) -> Diagnostic {
    let message = Message::new("too-many-digits").with("digits", digits as usize);
    Diagnostic::warning("too_many_digits", message).help(Message::new("digits-help"))
}

fn finer_than_resolution(graph: &Graph, input: &Input) -> Option<Diagnostic> {
    let displays = input.components.iter().filter(|component| matches!(component.basis, Basis::Resolution));
    let display = displays.min_by(|a, b| graph.value(a.size).total_cmp(&graph.value(b.size)))?;
    let step = 2.0 * graph.value(display.size);
    let readings = input.components.iter().filter_map(|component| match &component.basis {
        Basis::Readings { values, .. } => Some((values.clone(), component.call.span)),
        _ => None,
    });
    readings.chain(input.averaged.clone()).find_map(|(values, span)| {
        let is_between = |x: &f64| (x / step - (x / step).round()).abs() > 1e-6 + 1e-14 * (x / step).abs();
        let reading = values.iter().map(|&value| graph.value(value)).find(is_between)?;
        let show = |value| input.unit.after(brief(input.unit.express(value), 12));
        let message =
            Message::new("finer-than-resolution").with("reading", show(reading)).with("resolution", show(step));
        let warning = Diagnostic::warning("finer_than_resolution", message).at(span).at(display.call.span);
        Some(warning.help(Message::new("finer-than-resolution-help")))
    })
}

/// JJF 1094: U is negligible in a decision only up to a third of the limit.
fn large_against_limit(graph: &Graph, case: &Case) -> Option<Diagnostic> {
    let ((limit, span), result) = case.limit.zip(case.results.last())?;
    let (expanded, limit) = (result.expanded_95(graph), graph.value(limit));
    let show = |value, digits| result.value.unit.after(brief(result.value.unit.express(value), digits));
    (!is_within_a_third(expanded, limit)).then(|| {
        let symbol = if result.k_95(graph) == graph.value(result.k) { "U" } else { "U95" };
        let message = Message::new("large-against-limit").with("symbol", symbol);
        let message = message.with("U", show(expanded, 2)).with("limit", show(limit, 6));
        Diagnostic::warning("large_against_limit", message).at(span).help(Message::new("large-against-limit-help"))
    })
}

fn few_dof(evaluation: &Evaluation, case: &Case, result: &Outcome) -> Option<Diagnostic> {
    let dof = result.dof(evaluation.graph()).filter(|dof| *dof < FEW_DOF * (1.0 - 1e-9))?;
    let coverage = significant(100.0 * (2.0 * student_cdf(2.0, dof) - 1.0), 2);
    let message = Message::new("few-dof")
        .with("result", naming::quantity_symbol(evaluation, case, &result.name))
        .with("dof", brief(dof, 2))
        .with("p", coverage);
    Some(Diagnostic::warning("few_dof", message).at(result.span).help(Message::new("few-dof-help")))
}

fn dominant_rectangular(evaluation: &Evaluation, case: &Case, result: &Outcome) -> Option<Diagnostic> {
    let graph = evaluation.graph();
    let variance = graph.value(result.u) * graph.value(result.u);
    result.propagation.terms.iter().filter(|_| result.propagation.covariances.is_empty()).find_map(|term| {
        let input = &case.inputs[term.input];
        let (_, component) = input.kept().find(|(_, component)| {
            let own = libm::pow(graph.value(term.c) * graph.value(component.u), 2.0);
            component.shape.is_rectangular() && component.times == 1 && own > 0.0 && variance - own <= REST * REST * own
        })?;
        let message = Message::new("dominant-rectangular")
            .with("result", naming::quantity_symbol(evaluation, case, &result.name))
            .with("component", naming::label_of_key(evaluation, case, component.key));
        let warning = Diagnostic::warning("dominant_rectangular", message).at(result.span).at(component.call.span);
        Some(warning.help(Message::new("dominant-rectangular-help")))
    })
}
