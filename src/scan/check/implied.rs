//! The s and the n of readings, where a working uses them and the text does not print them. The readings may stand
//! before the working, or in a table after it.

use super::clues::counts_in;
use super::formula::Formula;
use super::given::Given;
use super::readings::Readings;
use super::series::Series;
use super::statistic::{ALTERED, Statement};
use super::words::{has_any, squeezed};
use super::{Checker, NEAR};
use crate::scan::Basis;
use crate::scan::notation::Side;
use crate::scan::outline::Role;

/// A result may be the mean of fewer readings than were taken for s.
const ROUTINE: &str = "实际|日常|通常|双份|routine|usual|normally|duplicate|triplicate|inpractice";

impl Checker<'_> {
    /// A working may use s and n without their having been printed.
    pub(super) fn adopt(&mut self, series: &Series) {
        for (name, given) in
            [("s", series.given_deviation()), ("n", Given::exact(series.count as f64, None, series.span))]
        {
            if self
                .memory
                .value(name, series.span.start, 0)
                .is_none_or(|last| last.value != given.value && last.span.start < series.span.start)
            {
                self.memory.bind(name, given);
                self.memory.unsettle(name);
            }
        }
    }

    pub(super) fn has_readings_near(&self, at: u32) -> bool {
        !self.readings.latest.is_empty() && at.saturating_sub(self.readings.end) <= NEAR
    }

    /// The readings that the text at this place is about, if that is plain.
    pub(super) fn series_near(&self, at: u32) -> Option<&Series> {
        let Readings { latest, chosen, .. } = &self.readings;
        latest.get(chosen.or((latest.len() == 1).then_some(0))?).filter(|_| self.has_readings_near(at))
    }

    /// The last readings of this evaluation, if they are one series.
    pub(super) fn last_series(&self, at: u32) -> Option<&Series> {
        let [series] = &self.readings.latest[..] else { return None };
        (self.memory.evaluation_start..at).contains(&series.span.start).then_some(series)
    }

    pub(super) fn note_deviation_stated(&mut self) {
        self.readings.stated[1].0 = true;
    }

    /// Whether an `s` at this place, for which no value is printed, is beyond doubt that of the last readings.
    pub(super) fn is_deviation_implied(&self, at: u32) -> bool {
        self.series_near(at).is_some_and(|series| {
            let is_bound = self.memory.value("s", at, 0).is_some_and(|s| s.span == series.span);
            let is_used = self
                .evaluation
                .components
                .last()
                .is_some_and(|last| (series.span.end..at).contains(&last.given.span.start));
            let is_altered = has_any(&squeezed(self.before(at, NEAR)), ALTERED);
            is_bound && series.is_sure && series.is_close() && !self.readings.stated[1].0 && !is_used && !is_altered
        })
    }

    /// Whether an `n` at this place is beyond doubt the number of the last readings: the text has no other count.
    pub(super) fn is_count_implied(&self, at: u32) -> bool {
        self.series_near(at).is_some_and(|series| {
            let is_bound = self.memory.value("n", at, 0).is_some_and(|n| n.span == series.span);
            let around =
                [self.before(at, at.saturating_sub(series.span.start) + NEAR / 2), self.line_after(at, NEAR / 4)]
                    .concat();
            let counts = counts_in(&around);
            let is_stated = !counts.is_empty() && counts.iter().all(|count| *count == series.count as f64);
            is_bound && series.is_sure && is_stated && !has_any(&squeezed(&around), ROUTINE)
        })
    }

    /// Keeps a step for the table that its sentence may point to.
    pub(super) fn await_readings(&mut self, first: &Side, figure: &Side, role: Option<Role>) {
        let awaiting = &mut self.readings.awaiting;
        awaiting.drain(..awaiting.len().saturating_sub(3));
        awaiting.push((first.clone(), figure.clone(), role));
    }

    /// Whether a mean that stands just before a table is that of its readings: it has their symbol and lies among them.
    fn announces(&self, series: &Series, statement: &Statement) -> bool {
        let lead = squeezed(self.before(statement.figure.span.start, NEAR / 2));
        statement.role == Role::Mean
            && series.is_sure
            && series.name.as_ref() == Some(&statement.subject())
            && (statement.printed() - series.mean).abs() <= series.spread
            && has_any(&lead, "表|table|tabelle")
            && !has_any(&lead, ALTERED)
    }

    pub(super) fn by_later_readings(&mut self, first: &Side, figure: &Side, role: Option<Role>) {
        if self.judged(figure).is_some() {
            return;
        }
        let Some(role) = role else {
            let points_to_table = has_any(&squeezed(self.before(figure.span.start, NEAR / 2)), "表|table|tabelle");
            if points_to_table && self.is_deviation_implied(figure.span.start) {
                self.in_symbols(first, figure, false);
                self.refuse_cutting(figure);
                self.remember_again(figure);
            }
            return;
        };
        let statement = Statement { role, figure, name: first.name().unwrap_or_default(), words: "", in_table: false };
        let mut outcomes = self.readings.latest.iter().map(|series| (self.statistic(series, &statement), series.span));
        if let Some((outcome, grounds)) = outcomes.find(|(outcome, _)| outcome.convinces(figure)) {
            self.record(outcome, figure, statement.basis(), grounds);
        } else if let [series] = &self.readings.latest[..]
            && self.announces(series, &statement)
        {
            let (outcome, grounds) = (self.statistic(series, &statement), series.span);
            self.record(outcome, figure, statement.basis(), grounds);
        }
    }

    /// Confirms the root of the mean of the variances of several series (JCGM 100 H.3.6, note).
    pub(super) fn pooled(&mut self, figure: &Side) -> bool {
        let series =
            self.readings.latest.iter().filter(|series| series.is_sure && self.has_readings_near(figure.span.start));
        let deviations: Vec<Formula> = series.map(|series| Formula::of(&series.given_deviation())).collect();
        let count = deviations.len() as i32;
        count > 1
            && self.confirm([Formula::in_quadrature(deviations).over(Formula::root(count))], figure, Basis::Deviation)
    }
}
