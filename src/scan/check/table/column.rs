//! The cells of a column are judged together. The rows that hold show that the table has been understood, and only
//! then is a row that fails an error.

use super::sheet::Sheet;
use crate::audit::{Cause, Verdict};
use crate::base::Span;
use crate::scan::check::Checker;
use crate::scan::check::evidence::Slip;
use crate::scan::check::formula::Formula;
use crate::scan::check::outcome::Outcome;
use crate::scan::notation::{MeasureKind, Number, Side, Term};
use crate::scan::outline::Role;
use crate::scan::{Basis, Reason};

/// How the rule of a column is known.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Evidence {
    /// Its headings leave no other reading, so that even a lone row may be faulted.
    Stated,
    /// Its headings suggest it. As many rows must hold as fail.
    Suggested,
    /// It was found from the numbers alone. Three rows must hold for each that fails.
    Found,
}

pub struct Step {
    pub outcome: Outcome,
    pub figure: Side,
    pub grounds: Span,
    /// For the outline, if that is asked for.
    pub working: Option<Term>,
}

impl Step {
    /// Whether its figure has the digits that the step gives, with the point one place off.
    pub fn has_slipped_point(&self) -> bool {
        self.outcome.is_tenfold(&self.figure) && Slip::of(&self.outcome, &self.figure) > Slip::None
    }
}

/// A second reading of a line must give a figure of three digits to all of them, or nearly.
fn is_close(outcome: &Outcome, figure: &Side) -> bool {
    let is_short = figure.figure().is_some_and(|number| number.value.significant_digits() < 3);
    outcome.convinces(figure)
        && (is_short || outcome.verdict() == Some(Verdict::Agrees) || outcome.is_within(1.007, figure))
}

pub fn is_hundredfold(outcome: &Outcome, figure: &Side) -> bool {
    outcome.cause() == Some(Cause::DecimalShift) && !outcome.is_within(30.0, figure) && outcome.is_within(300.0, figure)
}

impl Checker<'_> {
    /// Headings may give their units wrongly or in part, so the bare numbers may confirm a step too.
    pub(in crate::scan::check) fn test_cell(&self, formula: &Formula, figure: &Side) -> Outcome {
        let outcome = self.test(formula, figure, true);
        let Some(number) = figure.figure().filter(|_| !outcome.holds()) else { return outcome };
        let measure = number.measure.clone().filter(|measure| measure.kind == MeasureKind::Ratio);
        let bare = Side::of(Term::Number(Number { measure, ..number.clone() }), figure.span);
        let mut by_digits = self.test(&formula.clone().without_units(), &bare, true);
        let Outcome::Judged(judged) = &mut by_digits else { return outcome };
        judged.unit.clone_from(&number.measure);
        let is_plain = judged.prefix_change.is_none();
        // Only a figure without a unit may be in per cent.
        if let (Some(2), Some(measure)) = (judged.prefix_change, &number.measure) {
            // Where the units cannot be compared, the digits are still off by ten from any prefix but centi.
            let is_unsettled = matches!(outcome, Outcome::Skipped(Reason::Units)) || is_hundredfold(&outcome, figure);
            let has_digits = number.value.significant_digits() > 1;
            if !is_unsettled || !has_digits || measure.kind != MeasureKind::Physical || measure.text.starts_with('c') {
                return outcome;
            }
            let mut shifted = self.test(&formula.clone().without_units().times(Formula::exact(1e3)), &bare, true);
            if let Outcome::Judged(judged) = &mut shifted {
                judged.unit.clone_from(&number.measure);
            }
            return if shifted.is_tenfold(figure) { shifted } else { outcome };
        }
        match outcome {
            Outcome::Skipped(Reason::Units) if by_digits.holds() => by_digits,
            _ if by_digits.holds() && (is_plain || !formula.has_every_unit()) => by_digits,
            _ => outcome,
        }
    }

    /// The outcome by the first of these workings that holds, or else by the first.
    pub(super) fn step(&self, formulas: &[Formula], figure: Side) -> Option<Step> {
        let mut outcomes = formulas.iter().map(|formula| (self.test_cell(formula, &figure), formula));
        let first = outcomes.next()?;
        let other = if first.0.holds() { None } else { outcomes.find(|(outcome, _)| is_close(outcome, &figure)) };
        let (outcome, formula) = other.unwrap_or(first);
        Some(Step {
            outcome,
            working: self.working_of(formula),
            grounds: formula.grounds().unwrap_or(figure.span),
            figure,
        })
    }

    pub(super) fn settle(&mut self, steps: Vec<Step>, evidence: Evidence, basis: Basis) {
        let is_zero = |step: &&Step| step.figure.figure().is_some_and(|number| number.value.digits == 0);
        let holds = steps.iter().filter(|step| step.outcome.holds() && !is_zero(step)).count();
        let slips = steps.iter().filter(|step| step.has_slipped_point()).count();
        // A slipped point bears out the rule, unless it is so common that it may be a unit.
        let fails =
            steps.iter().filter(|step| step.outcome.cause().is_some()).count() - usize::from(slips == 1 && holds > 0);
        for step in steps {
            let is_lone_slip = slips == 1
                && step.has_slipped_point()
                && holds + fails > 1
                && Slip::of(&step.outcome, &step.figure) == Slip::Plain;
            let Step { outcome, figure, grounds, working } = step;
            self.sketch_cell(&figure, None, working);
            let is_understood = match evidence {
                _ if is_lone_slip => true,
                Evidence::Stated if holds == 0 => fails == 1 && outcome.cause() != Some(Cause::DecimalShift),
                Evidence::Stated | Evidence::Suggested => holds >= fails,
                Evidence::Found => holds >= 3 * fails,
            };
            // Per cent may be left unsaid in one row.
            let is_percentage = is_hundredfold(&outcome, &figure);
            // So far off, a limit has had a factor that the table does not show.
            let is_remote = basis == Basis::Limit && !outcome.is_within(4.0, &figure) && !outcome.is_tenfold(&figure);
            let is_understood = is_understood && !is_remote;
            self.record(
                outcome.unless((!is_understood || is_percentage).then_some(Reason::Row)),
                &figure,
                basis,
                grounds,
            );
        }
    }

    /// Lists as skipped the derived figures of a table that nothing has checked.
    pub(super) fn list_unchecked(&mut self, sheet: &Sheet) {
        let has_weights = sheet.has(|role| role == Role::Sensitivity);
        let is_derived = |role| role == Some(Role::Combined) || has_weights && role == Some(Role::Contribution);
        let has_limits = sheet.has(|role| matches!(role, Role::Limit | Role::Divisor));
        let has_components = sheet.has(Role::is_uncertainty);
        for line in &sheet.lines {
            for (column, cell) in sheet.columns.iter().zip(line.cells).filter(|(_, cell)| cell.figure().is_some()) {
                let is_total = has_components && matches!(line.role(), Some(Role::Combined | Role::Expanded));
                if is_total || is_derived(column.role()) || has_limits && column.role() == Some(Role::Standard) {
                    cell.figure().into_iter().for_each(|figure| self.skip(figure.span, Reason::NoWorking));
                }
            }
        }
    }
}
