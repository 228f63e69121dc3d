//! The steps that have been judged or skipped so far.

use std::collections::BTreeMap;
use std::ops::Range;

use super::given::Given;
use super::guess::Target;
use super::outcome::Outcome;
use super::{Checker, FAR, NEAR};
use crate::audit::{Cause, Direction, Explanation, Printed, Verdict};
use crate::base::{Message, Span};
use crate::expr::Interval;
use crate::import::Doubt;
use crate::quantity::{Unit, significant};
use crate::scan::finding::quote;
use crate::scan::notation::{Number, Side};
use crate::scan::{Basis, Caution, Figure, Reason, Skipped};

/// The part of an uncertainty that a habit of rounding may take off it.
pub const TOLERATED: f64 = 0.05;

#[derive(Default)]
pub struct Record {
    /// By where each starts, with what its step gives. A later judgement of a figure replaces an earlier one.
    figures: BTreeMap<u32, (Figure, Interval)>,
    /// The first reason counts.
    skipped: BTreeMap<u32, Skipped>,
}

impl Record {
    pub fn finish(self) -> (Vec<Figure>, Vec<Skipped>) {
        let is_unchecked = |step: &Skipped| self.figures.range(step.span.start..step.span.end).next().is_none();
        let skipped = self.skipped.into_values().filter(is_unchecked).collect();
        (self.figures.into_values().map(|entry| entry.0).collect(), skipped)
    }
}

fn start(side: &Side) -> u32 {
    side.figure().map_or(side.span.start, |number| number.span.start)
}

impl Checker<'_> {
    pub(super) fn skip(&mut self, span: Span, reason: Reason) {
        self.record.skipped.entry(span.start).or_insert(Skipped { span, reason });
    }

    /// The step that leads to a side, if it has been judged.
    pub(super) fn judged(&self, side: &Side) -> Option<&Figure> {
        self.judged_at(start(side))
    }

    pub(super) fn judged_at(&self, start: u32) -> Option<&Figure> {
        self.record.figures.get(&start).map(|entry| &entry.0)
    }

    pub(super) fn first_step_after(&self, at: u32) -> Option<&Figure> {
        self.record.figures.range(at..).next().map(|entry| &entry.1.0)
    }

    /// Lays the figure that follows from a working to an error among its operands.
    pub(super) fn inherit_from_working(&mut self, working: Span) {
        let next = self.record.figures.range_mut(working.end..).next().map(|entry| &mut entry.1.0);
        if let Some(figure) = next.filter(|figure| figure.grounds == working && figure.verdict.is_sound()) {
            figure.verdict = Verdict::Inherited;
        }
    }

    /// The errors after a wrong figure that follow from what it should have been, as a multiple of it or as a
    /// combination with it; each with what its step then gives.
    pub(super) fn acquitted_by(&self, wrong: Span, printed: f64, right: f64) -> Vec<(u32, f64)> {
        let later = self.record.figures.range(wrong.end..wrong.end + 2 * FAR).map(|entry| &entry.1.0);
        let errors = later.filter(|figure| figure.verdict == Verdict::Error);
        let rests_on_it = |figure: &&Figure| {
            figure.grounds.start <= wrong.end + NEAR / 8
                && (figure.grounds == wrong || figure.span.start - wrong.end < 2 * NEAR)
        };
        let mended = |figure: &Figure| {
            let (own, target) = (figure.recomputed.abs(), Target::new(figure.number?));
            let ways =
                [own * right / printed, own * printed / right, (own * own - printed * printed + right * right).sqrt()];
            let value = ways.into_iter().find(|value| target.width(*value, 0.005).is_some())?;
            Some((figure.span.start, value.copysign(figure.recomputed)))
        };
        errors.filter(rests_on_it).filter_map(mended).collect()
    }

    /// Clears those errors: one slip is one error.
    pub(super) fn acquit_after(&mut self, wrong: Span, printed: f64, right: f64) {
        for (start, value) in self.acquitted_by(wrong, printed, right) {
            if let Some((figure, _)) = self.record.figures.get_mut(&start) {
                (figure.verdict, figure.recomputed) = (Verdict::Agrees, value);
                (figure.explanation, figure.allowed) = (None, None);
            }
        }
    }

    pub(super) fn judged_mut(&mut self, side: &Side) -> Option<&mut Figure> {
        self.record.figures.get_mut(&start(side)).map(|entry| &mut entry.0)
    }

    /// Whether a side has been judged, and follows from what stands before it.
    pub(super) fn follows(&self, side: &Side) -> bool {
        self.judged(side).is_some_and(|figure| figure.verdict != Verdict::Error)
    }

    /// The last step before a side, if it is an error.
    pub(super) fn error_before(&self, side: &Side) -> Option<&Figure> {
        let (figure, _) = self.record.figures.range(..start(side)).next_back()?.1;
        (figure.verdict == Verdict::Error).then_some(figure)
    }

    pub(super) fn has_steps(&self, range: Range<u32>) -> bool {
        self.record.figures.range(range).next().is_some()
    }

    /// Why the step that leads to a side has been skipped.
    pub(super) fn reason_for(&self, side: &Side) -> Option<&Reason> {
        self.record.skipped.get(&side.span.start).map(|step| &step.reason)
    }

    /// Whether a cell has failed against its row, though too doubtfully to be an error.
    pub(super) fn is_suspect(&self, side: &Side) -> bool {
        self.judged(side).is_none() && self.reason_for(side) == Some(&Reason::Row)
    }

    /// Lays a step's fault to an earlier error.
    pub(super) fn inherit(&mut self, side: &Side) {
        if let Some(figure) = self.judged_mut(side) {
            (figure.verdict, figure.explanation, figure.allowed) = (Verdict::Inherited, None, None);
        }
    }

    pub(super) fn take_back(&mut self, span: Span, reason: Reason) {
        self.record.figures.remove(&span.start);
        self.skip(span, reason);
    }

    /// Enters the outcome of the step that leads to `side`.
    pub(super) fn record(&mut self, outcome: Outcome, side: &Side, basis: Basis, grounds: Span) -> Option<Verdict> {
        let doubt = outcome.cause().and_then(|_| {
            let misread = || self.has_misread_root(&outcome, side).then_some(Reason::Misread(Doubt::Ocr));
            self.lost_type(side.span, basis).or_else(misread)
        });
        let judged = match outcome.unless(doubt) {
            Outcome::Judged(judged) => judged,
            Outcome::Skipped(reason) => {
                self.skip(side.span, reason);
                return None;
            }
        };
        // Only a component is taken up to its neighbours' place.
        if judged.caution == Some(Caution::TakenUp) && matches!(basis, Basis::Mean | Basis::Deviation) {
            self.skip(side.span, Reason::Readings);
            return None;
        }
        let number = side.figure();
        let span = number.map_or_else(|| self.closed(side.span), |number| number.span);
        let figure = Figure {
            span,
            printed: number.map_or_else(|| quote(self.source, span), |number| self.reader.spelled(number)),
            unit: judged.unit,
            number: number.map(|number| number.value),
            is_working: number.is_none(),
            has_decimals: number.is_some_and(|number| number.value.exponent < number.decades),
            digits: number.map_or(4, |number| (number.value.significant_digits() + 1).clamp(3, 15)),
            recomputed: judged.recomputed,
            verdict: judged.verdict,
            basis,
            grounds,
            prefix_change: judged.prefix_change,
            allowed: judged.explanation.is_some().then_some(judged.range),
            explanation: judged.explanation,
            caution: judged.caution,
        };
        if let Some(number) = number.filter(|_| basis != Basis::Copy) {
            self.restatements.note_worked(number, basis == Basis::Coverage);
            self.restatements.note_roundings(number, if basis == Basis::Mean { 3 } else { 4 });
        }
        if let Some(number) = number.filter(|_| basis == Basis::Mean) {
            self.evaluation.note_value(&Given::printed(number));
        }
        self.record.figures.insert(span.start, (figure, judged.range));
        Some(judged.verdict)
    }

    /// Makes an error of a figure whose arithmetic holds. It should have been `factor` times what that gives.
    pub(super) fn fault(&mut self, side: &Side, factor: f64, explanation: Explanation) -> Option<&mut Figure> {
        let is_doubtful = side.doubt.is_some() || self.lost_type(side.span, Basis::Working).is_some();
        let (figure, range) = self.record.figures.get_mut(&start(side)).filter(|_| !is_doubtful)?;
        (figure.verdict, figure.explanation, figure.caution) = (Verdict::Error, Some(explanation), None);
        (figure.recomputed, figure.allowed) = (figure.recomputed * factor, Some(range.map(|x| x * factor)));
        Some(figure)
    }

    /// Faults an uncertainty that has been cut down by more than is tolerated, as 0.008 is from 0.0087.
    pub(super) fn refuse_cutting(&mut self, side: &Side) {
        let (Some(number), Some((figure, range))) = (side.figure(), self.record.figures.get(&start(side))) else {
            return;
        };
        let printed = Printed::new(number.value, &Unit::ONE);
        let is_cut = !printed.accepted(Direction::Up).overlaps(*range) && printed.value < (1.0 - TOLERATED) * range.lo;
        if is_cut && figure.verdict == Verdict::Rounding && printed.value > 0.0 && figure.prefix_change.is_none() {
            let sentence = Message::new("cause-cut-uncertainty").with("right", significant(figure.recomputed, 3));
            self.fault(side, 1.0, Explanation::new(Cause::Truncated, sentence));
        }
    }

    /// A number as an operand of later steps, with what has been found of it.
    pub(super) fn given(&self, number: &Number) -> Given {
        let given = Given::printed(number);
        let Some((figure, range)) = self.record.figures.get(&number.span.start) else { return given };
        if figure.verdict == Verdict::Error {
            return Given { is_wrong: true, right: Some(figure.recomputed), ..given };
        }
        let printed = Printed::new(number.value, &Unit::ONE);
        let accepted = printed.origins(Direction::Either).including(figure.recomputed);
        let calculated = Interval::new(range.lo.max(accepted.lo), range.hi.min(accepted.hi));
        Given {
            range: given.range.including(figure.recomputed),
            known: Some(printed.carried(calculated, Direction::Up)),
            is_wrong: figure.verdict == Verdict::Inherited,
            ..given
        }
    }

    /// The same for an uncertainty. One whose step is not known may have been rounded up, even to a whole number.
    pub(super) fn given_uncertainty(&self, number: &Number) -> Given {
        let (given, printed) = (self.given(number), Printed::new(number.value, &Unit::ONE));
        let direction = if given.known.is_some() { Direction::Nearest } else { Direction::Up };
        Given { range: given.range.hull(printed.origins(direction)), ..given }
    }

    /// With the braces of markup that close just after it.
    fn closed(&self, span: Span) -> Span {
        let text = self.source.slice(span);
        let open = text.matches('{').count().saturating_sub(text.matches('}').count());
        let closing = self.source.text[span.end as usize..].bytes().take(open).take_while(|byte| *byte == b'}');
        Span { end: span.end + closing.count() as u32, ..span }
    }
}
