//! Coverage factors and degrees of freedom: the t table, and the slips that befall k and ν.

use super::departure::{Departure, Habit, Likelihood, Steps};
use super::habits::TOLERATED_LOSS;
use super::judge::{Judge, Justification};
use super::subject::Subject;
use super::{Cause, Explanation};
use crate::base::{Diagnostic, Message};
use crate::expr::{Id, Interval, Op, Role, coverage_factor};
use crate::gum::Basis;
use crate::quantity::brief;
use crate::syntax::Relation;

/// The rows of the t table in JCGM 100 table G.2, from where it starts to skip.
const WIDE_ROWS: [f64; 9] = [20.0, 25.0, 30.0, 35.0, 40.0, 45.0, 50.0, 100.0, f64::INFINITY];

fn rows() -> impl Iterator<Item = f64> {
    (1..20).map(f64::from).chain(WIDE_ROWS)
}

/// The rows that may be read for these degrees of freedom: the one at or below them, the next one up, and lower ones
/// whose t is at most 5 % higher.
fn readable_rows(p: f64, dof: f64) -> impl Iterator<Item = f64> {
    let below = rows().take_while(|row| *row <= dof * (1.0 + 1e-9)).last();
    let above = rows().find(|row| *row >= dof * (1.0 - 1e-9));
    let highest = coverage_factor(p, dof) * (1.0 + TOLERATED_LOSS);
    rows().filter(move |&row| [below, above].contains(&Some(row)) || row < dof && coverage_factor(p, row) <= highest)
}

impl Judge<'_> {
    /// Other coverage factors than the result's.
    pub(super) fn coverage_departures(&self, subject: &Subject, steps: &Steps) -> Vec<Departure> {
        let is_factor = |node: &Id| self.graph().role(*node) == Some(Role::CoverageFactor);
        let results = &self.evaluation.all_cases()[subject.claim.case].results;
        let result = results.iter().find(|result| [result.k, result.expanded].contains(&subject.node));
        let Some((node, &k)) = result.map(|y| y.k).filter(is_factor).and_then(|k| Some((k, steps.values.get(&k)?)))
        else {
            return Vec::new();
        };
        let departure = |other: f64, likelihood, habit| {
            let sentence = Message::new(if other == 1.0 { "cause-no-factor" } else { "cause-factor" });
            let sentence = sentence.with("wrong", brief(other, 3)).with("right", brief(k, 3));
            Departure { habit, ..Departure::slip(vec![(node, other / k)], Cause::CoverageFactor, sentence, likelihood) }
        };
        let tabled = self.table_factors(steps, node).into_iter();
        let mut departures: Vec<_> =
            tabled.map(|k| departure(k, Likelihood::Never, Some(Habit::TableFactor))).collect();
        let others = [1.0, 2.0, 3.0, 1.96].into_iter().filter(|other| (other - k).abs() > 1e-9);
        departures.extend(others.map(|other| departure(other, Likelihood::Usual, None)));
        departures.push(departure(k * k, Likelihood::Remote, None));
        departures
    }

    /// What may stand for an unprinted t: a row of the table, the normal quantile, or the whole number nearest to that.
    fn table_factors(&self, steps: &Steps, k: Id) -> Vec<f64> {
        let student = self.graph().node(self.graph().node(k).args[0]);
        let arguments = || Some((*steps.values.get(&student.args[0])?, *steps.values.get(&student.args[1])?));
        let is_student = student.op == Op::Coverage && steps.worked.contains(&k);
        let Some((p, dof)) = is_student.then(arguments).flatten() else { return Vec::new() };
        let normal = coverage_factor(p, f64::INFINITY);
        readable_rows(p, dof).map(|row| coverage_factor(p, row)).chain([normal, normal.round()]).collect()
    }

    /// The row of the t table that is read may be given as ν_eff: 50 for 79.
    pub(super) fn as_table_row(&self, subject: &Subject) -> Option<Justification> {
        let is_infinite = subject.printing.relation == Relation::Infinite;
        let row = if is_infinite { f64::INFINITY } else { subject.printed.value };
        let case = &self.evaluation.all_cases()[subject.claim.case];
        let is_of_result = case.results.iter().any(|result| result.propagation.dof == Some(subject.node));
        if !(is_of_result && WIDE_ROWS.contains(&row) && (is_infinite || subject.is_number())) {
            return None;
        }
        let is_readable = |dof: f64| readable_rows(0.95, dof).any(|readable| readable == row);
        let steps = self.steps(subject).into_iter().find(|steps| is_readable(steps.value))?;
        if self.n_for_dof(subject).is_some() {
            return None;
        }
        let message = Message::new("table-row").with("printed", &*subject.printing.text);
        let warning =
            Diagnostic::warning("table_row", message.with("right", brief(subject.exact, 3).replace("inf", "∞")));
        Some(Justification {
            calculated: Some(Interval::point(subject.printed.value)),
            roots: steps.calculation.roots(&self.recalculator(), subject.printed.step),
            warning: (!is_infinite).then(|| warning.at(subject.printing.span).help(Message::new("table-row-help"))),
            ..Justification::default()
        })
    }

    /// The count of readings given as their degrees of freedom.
    pub(super) fn n_for_dof(&self, subject: &Subject) -> Option<Explanation> {
        let inputs = &self.evaluation.all_cases()[subject.claim.case].inputs;
        let components = inputs.iter().flat_map(|input| &input.components);
        let mut alike = components.filter(|component| (self.graph().value(component.dof) - subject.exact).abs() < 0.01);
        let count = alike.find_map(|component| match &component.basis {
            Basis::Readings { values, .. } => Some(values.len() as f64),
            Basis::Pooled { series, .. } => Some(series.dof() + series.dofs.len() as f64),
            _ => None,
        });
        (subject.claim.role == Some(Role::Dof)
            && (count.unwrap_or(subject.exact + 1.0) - subject.printed.value).abs() < 0.01)
            .then(|| {
                let sentence = Message::new("cause-n-for-dof").with("n", &*subject.printing.text);
                Explanation::new(Cause::WrongDof, sentence.with("right", brief(subject.exact, 3)))
            })
    }
}
