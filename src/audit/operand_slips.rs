//! The slip of taking one figure of the document for another.

use super::departure::Steps;
use super::judge::{Judge, Justification};
use super::slips::Found;
use super::subject::Subject;
use super::working::{Worked, is_same};
use super::{Cause, Explanation, Printed, naming};
use crate::base::Message;
use crate::expr::{Interval, Role};
use crate::gum::{Claim, Printing};
use crate::quantity::{Dimension, brief};

/// Figures before and after that are tried. Among many more, one would fit by chance.
const NEIGHBOURS: usize = 60;
/// Operands of one formula that are tried.
const OPERANDS: usize = 12;

/// A number that may have been meant, and the figure that it is, unless it is a raw datum.
type Meant<'a> = (f64, Option<(&'a Claim, &'a Printing)>);

/// A working with one number replaced.
struct Mended<'a> {
    shown: &'a str,
    meant: Meant<'a>,
    value: f64,
}

fn wrong_operand(sentence: Message) -> Explanation {
    Explanation::new(Cause::WrongOperand, sentence)
}

impl<'a> Judge<'a> {
    /// The other figures of the budget, nearest first.
    pub(super) fn neighbours(&self, subject: &Subject, later_too: bool) -> Vec<(&'a Claim, &'a Printing)> {
        let claims = &self.evaluation.claims;
        let before = claims[..subject.place].iter().rev().take(NEIGHBOURS);
        let after = claims[subject.place + 1..].iter().take(if later_too { NEIGHBOURS } else { 0 });
        let budget = |claim: &Claim| self.evaluation.all_cases()[claim.case].budget;
        let others = before
            .chain(after)
            .filter(|claim| budget(claim) == budget(subject.claim) && claim.target.node != subject.claim.target.node);
        others.flat_map(|claim| claim.printings.iter().map(move |printing| (claim, printing))).collect()
    }

    /// For a number that follows from the budget but not from its working: the operand that is misprinted.
    pub(super) fn misprinted_operand(
        &self,
        subject: &Subject,
        worked: &Worked,
        found: &Justification,
    ) -> Option<Explanation> {
        if let Some(&root) = found.roots.first() {
            let root = &self.figures[root];
            let sentence = Message::new("cause-from-other").with("figure", root.statement(self.evaluation));
            return Some(wrong_operand(sentence.with("clause", naming::clause(&root.claim.clause))));
        }
        let aim =
            found.calculation.as_ref().map_or(subject.exact, |calculation| calculation.as_printed(&self.operands));
        let mut mended = self.mended(subject, worked, true);
        mended.retain(|mended| subject.follows(Interval::point(mended.value)));
        self.nearest_mending(mended, aim)
    }

    /// For a working that has the right form and gives a wrong number: the operand that is not the budget's.
    pub(super) fn wrong_operand_in(&self, subject: &Subject, steps: &Steps, worked: &Worked) -> Option<Found> {
        let mut mended = self.mended(subject, worked, false);
        mended.retain(|mended| {
            [steps.value, subject.exact].iter().any(|right| (mended.value / right - 1.0).abs() < 0.01)
        });
        Some((self.nearest_mending(mended, steps.value)?, true))
    }

    /// The working with each of its numbers in turn replaced by each figure and each datum of the budget.
    fn mended(&self, subject: &Subject, worked: &Worked, later_too: bool) -> Vec<Mended<'a>> {
        let tape = &worked.calculation.tape;
        let leaves = worked.calculation.leaves(&|figure| self.operands.get(figure).printed, &[]);
        let figures = self.neighbours(subject, later_too).into_iter();
        let figures = figures.map(|(claim, printing)| (printing.printed.number.value(), Some((claim, printing))));
        let data = self.known(subject).data.into_iter().take(NEIGHBOURS).map(|datum| (datum, None));
        let numbers: Vec<Meant> = figures.chain(data).collect();
        let mut mended = Vec::new();
        for (node, literal, span) in worked.working.operands.iter().take(OPERANDS) {
            let Some(place) = tape.place(*node) else { continue };
            let is_exact = Printed::new(literal.number, &literal.unit).is_exact_in_working();
            let is_factor = |meant: &Meant| meant.1.is_some_and(|(claim, _)| claim.role == Some(Role::CoverageFactor));
            for &meant in numbers.iter().filter(|meant| !is_exact || is_factor(meant)) {
                let (shown, value) =
                    (self.evaluation.source.slice(*span), tape.value_if(&leaves, place, literal.unit.to_si(meant.0)));
                mended.extend(worked.scales.iter().map(|scale| Mended { shown, meant, value: value * scale }));
            }
        }
        mended
    }

    fn nearest_mending(&self, mended: Vec<Mended>, aim: f64) -> Option<Explanation> {
        // A printed figure is likelier to have been meant than a datum that happens to come nearer.
        let rank = |mended: &Mended| (mended.meant.1.is_none(), (mended.value - aim).abs());
        let best = mended.iter().min_by(|a, b| rank(a).partial_cmp(&rank(b)).unwrap_or(std::cmp::Ordering::Equal))?;
        let sentence = match best.meant {
            (_, Some((claim, printing))) => Message::new("cause-misprinted-operand")
                .with("meant", &*printing.text)
                .with("figure", naming::name(self.evaluation, claim)),
            (datum, None) => Message::new("cause-misprinted-datum").with("meant", brief(datum, 12)),
        };
        Some(wrong_operand(sentence.with("shown", best.shown)))
    }

    /// The printed number is another figure of the budget, or follows from one put in for an operand.
    pub(super) fn other_figure(&self, subject: &Subject, steps: &Steps) -> Option<Found> {
        let sentence = self.copied_figure(subject).or_else(|| self.swapped_operand(subject, steps))?;
        Some((wrong_operand(sentence), false))
    }

    fn copied_figure(&self, subject: &Subject) -> Option<Message> {
        // A figure of the same true value explains nothing: the two share one slip.
        let is_other = |claim: &Claim| !is_same(self.graph().value(claim.target.node), subject.exact);
        let neighbours = self.neighbours(subject, false).into_iter().filter(|(claim, _)| is_other(claim));
        let printed = neighbours.map(|(claim, printing)| {
            (naming::name(self.evaluation, claim), printing.printed.unit.dimension, printing.printed.value())
        });
        let is_copy = |other: &(Message, Dimension, f64)| {
            subject.is_telling() && other.1 == subject.unit.dimension && subject.printed.is_nearest_to(other.2)
        };
        let (name, ..) = printed.chain(self.budget_figures(subject)).find(is_copy)?;
        Some(Message::new("cause-copied").with("figure", name))
    }

    /// Unless the number has digits enough not to fit by chance, it must come out with no rounding.
    fn swapped_operand(&self, subject: &Subject, steps: &Steps) -> Option<Message> {
        let fits = |value| match subject.is_telling() {
            true => subject.printed.is_nearest_to(value),
            false => is_same(value, subject.printed.value),
        };
        let is_uncertainty = |claim: &Claim| claim.role.is_some_and(Role::is_uncertainty);
        let neighbours = self.neighbours(subject, false);
        steps.calculation.figures().into_iter().take(OPERANDS).find_map(|figure| {
            let (right, node) = (&self.figures[figure], self.operands.get(figure).node);
            let (claim, printing) = neighbours.iter().find(|(claim, printing)| {
                let is_alike = claim.target.unit.dimension == right.unit.dimension
                    && is_uncertainty(claim) == is_uncertainty(right.claim);
                is_alike
                    && fits(
                        self.value_after(steps, &[(node, printing.printed.value() / right.printing.printed.value())]),
                    )
            })?;
            let sentence = Message::new("cause-swapped-operand").with("number", &*printing.text);
            let sentence = sentence
                .with("used", naming::name(self.evaluation, claim))
                .with("clause", naming::clause(&claim.clause));
            Some(sentence.with("right", naming::symbol(self.evaluation, right.claim)))
        })
    }

    /// Figures of a small budget that the document need not have printed, of the same kind as the subject.
    fn budget_figures(&self, subject: &Subject) -> Vec<(Message, Dimension, f64)> {
        let (graph, case) = (self.graph(), &self.evaluation.all_cases()[subject.claim.case]);
        let inputs = case.inputs.iter().filter(|_| case.inputs.len() <= OPERANDS);
        let inputs = inputs.map(|x| (&x.name, &x.unit, x.node, x.u));
        let all = inputs.chain(case.results.iter().take(OPERANDS).map(|y| (&y.name, &y.value.unit, y.value.node, y.u)));
        let mut figures = Vec::new();
        for (name, unit, value, u) in all {
            let (value, u) = (graph.value(value), graph.value(u));
            match subject.claim.role {
                None | Some(Role::Mean) => {
                    figures.push((naming::quantity(self.evaluation, case, name), unit.dimension, value))
                }
                Some(role) if role.is_uncertainty() && u > 0.0 => {
                    figures.push((format!("u({name})").into(), unit.dimension, u));
                    figures.push((format!("u_rel({name})").into(), Dimension::NONE, u / value.abs()));
                }
                _ => {}
            }
        }
        figures
    }
}
