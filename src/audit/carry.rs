//! Makes a judged figure an operand of those to come.

use super::calculation::Calculation;
use super::effect::Redo;
use super::judge::{Fault, Judge, Justification};
use super::operands::Operand;
use super::subject::Subject;
use super::working::Worked;
use super::{Figure, Verdict};
use crate::expr::{Interval, Label, Op};

impl<'a> Judge<'a> {
    pub(super) fn carry(
        &mut self,
        subject: &Subject,
        mut figure: Figure<'a>,
        justification: Option<Justification>,
        fault: Option<Fault>,
        workings: &[Worked],
    ) {
        let index = self.figures.len();
        let is_wrong_number = justification.is_none();
        let calculated = calculated(subject, justification.as_ref(), workings);
        let Justification { calculation, mut roots, one_of, .. } =
            justification.unwrap_or_else(|| self.step_of_slip(subject, fault.and_then(|fault| fault.calculation)));
        figure.roots.clone_from(&roots);
        figure.errors_behind = calculation.as_ref().map(|c| c.errors_behind(&self.operands)).unwrap_or_default();
        let mut errors_behind = figure.errors_behind.clone();
        if figure.verdict == Verdict::Inherited {
            roots.iter().for_each(|&root| self.figures[root].heirs.push(index));
        } else if is_wrong_number {
            roots.push(index);
            errors_behind.push(index);
        }

        let likeliest = self.likeliest(subject, calculation.as_ref(), calculated);
        let in_all = f64::from(one_of.unwrap_or(1)).sqrt();
        let in_node_terms = |value| in_all * subject.in_node_terms(self.graph(), value);
        let mut carried = subject.printed.carried(calculated, subject.direction);
        let carried_per_printed = carried.map(|value| value / subject.printed.value);
        if one_of.is_none() {
            carried = self.with_all_occurrences(subject, carried, is_wrong_number);
        }
        let is_needed_again = !errors_behind.is_empty();
        let operand = Operand {
            node: subject.node,
            printed: in_node_terms(subject.printed.value),
            calculated: in_node_terms(likeliest),
            carried: carried.map(in_node_terms),
            carried_per_printed,
            digits: subject.printed.number.significant_digits(),
            roots,
            errors_behind,
        };
        let redo = is_needed_again.then(|| Redo::new(self, subject, calculation, likeliest));
        figure.rounded_up = (!is_wrong_number).then(|| went_up(subject, calculated)).flatten();
        self.operands.push(Some(operand).filter(|operand| subject.is_number() && self.is_news(operand)));
        self.redos.push(redo);
        self.figures.push(figure);
    }

    /// A figure that may be for both weighings or for one stands for either.
    fn with_all_occurrences(&self, subject: &Subject, carried: Interval, is_wrong: bool) -> Interval {
        let root = self.repeated_component(subject).map_or(1.0, |component| f64::from(component.times).sqrt());
        let may_be_one = is_wrong || subject.accepted.contains(subject.exact / root);
        if may_be_one { carried.hull(carried.map(|value| value * root)) } else { carried }
    }

    /// An error also rests on those that are behind the step in which it was made.
    fn step_of_slip(&self, subject: &Subject, calculation: Option<Calculation>) -> Justification {
        let roots = calculation.as_ref().map(|step| step.roots(&self.recalculator(), subject.printed.step));
        Justification { calculation, roots: roots.unwrap_or_default(), ..Justification::default() }
    }

    /// What its author most likely had before rounding: the value from the operands as printed, or else as calculated.
    fn likeliest(&self, subject: &Subject, calculation: Option<&Calculation>, calculated: Interval) -> f64 {
        let values = calculation.into_iter().flat_map(|calculation| {
            let unrounded = calculation.value(&|figure| self.operands.get(figure).calculated, &[]);
            [calculation.as_printed(&self.operands), unrounded]
        });
        let mut values = values.chain([subject.exact, subject.printed.value]);
        values.find(|&value| calculated.contains(value)).unwrap_or(calculated.middle())
    }

    /// c = 1, k = 2 and a number of the file that is printed again tell later figures nothing.
    fn is_news(&self, operand: &Operand) -> bool {
        let (graph, node) = (self.graph(), operand.node);
        let is_number = match graph.node(node).op {
            Op::Named(symbol) => matches!(graph.label(symbol), Label::Literal(_)),
            op => matches!(op, Op::Number(_)),
        };
        let spread = operand.carried.hull(self.unprinted.range(node)).width();
        let is_unrounded = spread <= 1e-12 * operand.printed.abs() && !self.operands.rests_on_printed(node);
        let is_uncertainty = graph.role(node).is_some_and(|role| role.is_uncertainty());
        !is_number && (is_uncertainty || !is_unrounded) && operand.carried.is_finite()
    }
}

/// What its author may have had before rounding. For a wrong number, that is anything that rounds to it.
fn calculated(subject: &Subject, justification: Option<&Justification>, workings: &[Worked]) -> Interval {
    let worked = workings.iter().filter_map(|worked| subject.within(worked.range_giving(subject.accepted)?));
    match justification {
        Some(found) => {
            let is_sound =
                found.roots.is_empty() && (found.calculated.is_none() || subject.accepted.contains(subject.exact));
            let ranges = found.calculated.into_iter().chain(is_sound.then_some(Interval::point(subject.exact)));
            ranges.chain(worked).reduce(Interval::hull).unwrap_or(subject.accepted)
        }
        None if subject.printed.value == 0.0 => Interval::point(0.0),
        None => subject.accepted,
    }
}

/// Whether an uncertainty was rounded up, or to the nearest; `None` where both give it.
fn went_up(subject: &Subject, calculated: Interval) -> Option<bool> {
    match subject.is_uncertainty() && subject.is_number() {
        true if calculated.hi < subject.nearest.lo => Some(true),
        true if calculated.lo > subject.printed.value * (1.0 + 1e-9) => Some(false),
        _ => None,
    }
}
