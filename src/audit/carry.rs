//! Makes a judged figure an operand of those to come.

use super::judge::{Judge, Subject, Support};
use super::ledger::Entry;
use super::local::{Derivation, Way};
use super::{Direction, Figure, Verdict};
use crate::expr::{Interval, Label, Op};

impl<'a> Judge<'a> {
    /// What a range of the target says of the subject's node.
    pub fn in_node_terms(&self, subject: &Subject, range: Interval) -> Interval {
        let Some((node, power)) = subject.claim.principal.filter(|_| subject.node != subject.claim.target.node) else {
            return range;
        };
        let value = self.evaluation.graph().value(node);
        let ratios = range.map(|x| x / subject.exact);
        let ratios = if power == 1.0 { ratios } else { ratios.abs().map(|ratio| libm::pow(ratio, 1.0 / power)) };
        ratios.map(|ratio| ratio * value)
    }

    /// Keeps the figure, and enters what it stands for in the ledger.
    pub(super) fn enter(&mut self, subject: &Subject, mut figure: Figure<'a>, basis: Support) {
        let index = self.figures.len();
        let mut roots = basis.roots.clone();
        if figure.verdict == Verdict::Inherited {
            roots.iter().for_each(|&root| self.figures[root].heirs.push(index));
        } else if figure.verdict == Verdict::Error && !figure.number_stands {
            roots.push(index);
        }
        let mut carried = Interval::point(subject.printed.value);
        if roots.is_empty() {
            carried = carried.including(subject.exact);
        }
        if basis.verdict != Verdict::Error {
            carried =
                self.unrounded(subject, basis.derivation.as_ref()).map_or(carried, |value| carried.including(value));
        }
        let mut range = subject.printed.range().hull(carried);
        // Unless the figure agrees, its author's unrounded value is unknown. It may have been rounded to its zeros, or up.
        if figure.verdict != Verdict::Agrees && subject.printed.number.significant_digits() > 1 {
            let may_be_up = subject.direction == Direction::Up && figure.verdict == Verdict::Error;
            range = range.hull(subject.printed.coarse(2).origins(if may_be_up {
                Direction::Up
            } else {
                Direction::Nearest
            }));
        }
        // c = 1, k = 2 and a nominal value were never rounded, and must not stand for a range.
        let is_unrounded = (subject.printed.value - subject.exact).abs() <= 1e-12 * subject.exact.abs();
        let is_exact = is_unrounded && subject.direction != Direction::Up;
        let graph = self.evaluation.graph();
        let is_literal = match graph.node(subject.node).op {
            Op::Named(symbol) => matches!(graph.label(symbol), Label::Literal(_)),
            op => matches!(op, Op::Number(_)),
        };
        let entry = Entry {
            node: subject.node,
            centre: self.in_node_terms(subject, Interval::point(subject.printed.value)).lo,
            carried: self.in_node_terms(subject, carried),
            digits: self.in_node_terms(subject, subject.printed.range()),
            range: self.in_node_terms(subject, if is_exact { Interval::point(subject.exact) } else { range }),
            roots,
        };
        let is_news = !is_exact || self.ledger.is_touched(subject.node);
        self.ledger.record(Some(entry).filter(|entry| is_news && !is_literal && entry.range.is_finite()));
        figure.roots = basis.roots;
        self.derivations.push(basis.derivation.filter(|_| !figure.verdict.is_sound()));
        self.figures.push(figure);
    }

    /// The value that the author had before rounding, if it can be told: the one from the printed operands.
    fn unrounded(&self, subject: &Subject, derivation: Option<&Derivation>) -> Option<f64> {
        let value = match derivation {
            Some(derivation) => derivation.point(&self.ledger),
            None if subject.direction == Direction::Up && self.ledger.is_touched(subject.node) => {
                let local = self.local();
                local
                    .derive(subject.claim.target.node, &Way::from_operands(&local, subject.node, false))
                    .point(&self.ledger)
            }
            None => return None,
        };
        subject.follows(Interval::point(value)).then_some(value)
    }
}
