//! What the profession accepts is no error, as long as it lowers U by at most 5 %.
//!
//! Leaving 0.025 and 0.020 out beside 0.100 costs 4.8 %, and is a habit. Leaving 0.45 out beside 0.66 is an error.

use super::departure::{Departure, Habit, Steps};
use super::judge::{Judge, Justification};
use super::recalculation::Selection;
use super::subject::Subject;
use crate::base::{Diagnostic, Message};
use crate::expr::{Id, Label, Op, Role};
use crate::gum::Outcome;
use crate::quantity::brief;

/// The part of U that a habit or rounding may lose.
pub(super) const TOLERATED_LOSS: f64 = 0.05 + 1e-9;
/// The most that rounding to two digits hides, on the way to a sum and from it.
const HIDDEN_BY_ROUNDING: f64 = 0.15;

impl Judge<'_> {
    pub(super) fn as_habit(&self, subject: &Subject) -> Option<Justification> {
        match subject.claim.role? {
            Role::Dof => self.as_table_row(subject),
            role if role.is_uncertainty() || role == Role::CoverageFactor => {
                let plainly = self.steps(subject).into_iter().find_map(|steps| self.habit_in(subject, steps));
                plainly.or_else(|| self.hidden_habit(subject))
            }
            _ => None,
        }
    }

    /// A term may have been left out of an earlier sum, whose rounding hides that.
    fn hidden_habit(&self, subject: &Subject) -> Option<Justification> {
        let steps = self.steps_from(subject, Selection { past_sums: true, ..Selection::default() });
        let is_slight = (subject.printed.value / steps.value - 1.0).abs() < HIDDEN_BY_ROUNDING;
        let needs_habit = !subject.follows(steps.calculation.range(&self.recalculator(), subject.node, &[]));
        (is_slight && needs_habit).then(|| self.habit_in(subject, steps)).flatten()
    }

    fn habit_in(&self, subject: &Subject, steps: Steps) -> Option<Justification> {
        let recalculator = self.recalculator();
        let habits = self.departures(subject, &steps).into_iter().filter(|departure| departure.habit.is_some());
        let fitting = habits.filter_map(|departure| {
            let calculated =
                subject.within(steps.calculation.range(&recalculator, subject.node, &departure.changes))?;
            let distance = (self.value_after(&steps, &departure.changes) - subject.printed.value).abs();
            self.is_tolerated(subject, &steps, &departure).then_some((departure, calculated, distance))
        });
        let (departure, calculated, _) = fitting.min_by(|a, b| a.2.total_cmp(&b.2))?;
        let loss = self.loss(subject, self.value_after(&steps, &departure.changes) / steps.value);
        let mut found = Justification {
            calculated: Some(calculated),
            roots: steps.calculation.roots(&recalculator, subject.printed.step),
            calculation: Some(steps.calculation),
            ..Justification::default()
        };
        match departure.habit? {
            Habit::NeglectedTerms(terms) => found.warning = Some(neglected_terms(subject, terms, loss)),
            Habit::OneOf(times) => found.one_of = Some(times),
            Habit::TableFactor => {}
        }
        Some(found)
    }

    pub(super) fn is_tolerated(&self, subject: &Subject, steps: &Steps, departure: &Departure) -> bool {
        let loss = || self.loss(subject, self.value_after(steps, &departure.changes) / steps.value);
        match departure.habit {
            None => false,
            Some(Habit::OneOf(_)) => true,
            Some(Habit::TableFactor) => loss() <= TOLERATED_LOSS,
            // A negative covariance that is left out raises U.
            Some(Habit::NeglectedTerms(_)) => loss().abs() <= TOLERATED_LOSS,
        }
    }

    /// Whether it is an uncertainty printed as zero, which U cannot do without.
    pub(super) fn is_costly_zero(&self, subject: &Subject) -> bool {
        let is_zero = subject.is_number() && subject.is_uncertainty() && subject.printed.value == 0.0;
        is_zero && subject.exact != 0.0 && self.loss(subject, 0.0) > TOLERATED_LOSS
    }

    /// The greatest part of a U that is lost if the subject is so many times what it should be.
    pub(super) fn loss(&self, subject: &Subject, ratio: f64) -> f64 {
        let power = subject.claim.principal.map_or(1.0, |principal| principal.1);
        let ratio = libm::pow(ratio.abs(), 1.0 / power);
        let results = &self.evaluation.all_cases()[subject.claim.case].results;
        let losses = results.iter().filter_map(|result| self.loss_in(result, subject.node, ratio));
        losses.max_by(|a, b| a.abs().total_cmp(&b.abs())).unwrap_or(1.0 - ratio)
    }

    /// `None` if the node has no part in that result.
    fn loss_in(&self, result: &Outcome, node: Id, ratio: f64) -> Option<f64> {
        let graph = self.graph();
        let through = |root: Id| {
            let tape = graph.tape(&[root], |id| id <= node && !graph.node(id).in_equation);
            self.operands.spend(tape.nodes.len());
            let exact: Vec<f64> = tape.leaf_origins().map(|id| graph.value(id)).collect();
            Some(1.0 - tape.value_if(&exact, tape.place(node)?, ratio * graph.value(node)) / graph.value(root))
        };
        // The contribution of one component is on no path to U, but is a term of its variance all the same.
        let as_term = || {
            let ([of, _], [result_key, _]) = (self.keys(node)?, self.keys(result.u)?);
            let share = libm::pow(graph.value(node) / graph.value(result.u), 2.0);
            let is_term = of == result_key && graph.role(node) == Some(Role::Contribution);
            is_term.then(|| 1.0 - (1.0 - share * (1.0 - ratio * ratio)).max(0.0).sqrt())
        };
        let by_stages = || through(*self.evaluation.routes.get(&result.propagation.u)?);
        let whole = if [result.expanded, result.k].contains(&node) { result.expanded } else { result.u };
        through(whole).or_else(by_stages).or_else(as_term).filter(|loss| loss.is_finite())
    }

    /// The keys of the quantities that a figure is about.
    pub(super) fn keys(&self, node: Id) -> Option<[crate::expr::Symbol; 2]> {
        match self.graph().node(node).op {
            Op::Named(symbol) if let Label::Figure(_, of, by) = *self.graph().label(symbol) => Some([of, by]),
            _ => None,
        }
    }
}

fn neglected_terms(subject: &Subject, terms: Message, loss: f64) -> Diagnostic {
    let message = Message::new("neglected-terms").with("terms", terms).with("percent", brief(100.0 * loss.abs(), 2));
    let warning = Diagnostic::warning("neglected_terms", message).at(subject.printing.span);
    warning.help(Message::new("neglected-terms-help"))
}
