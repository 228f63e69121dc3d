//! Values of a workbook that are struck out or hidden, and that the record cannot do without.
//!
//! A reading that is left out only costs its results. A set value, a check, a parameter or a condition would cost the
//! whole record, so with nothing in its place it counts: a struck one with a deviation, a hidden one with a warning.

use super::Role;
use super::points::Given;
use super::reading::{self, Site};
use super::record::{Entry, Void};
use super::runner::Runner;
use crate::base::{Diagnostic, Message};
use crate::spec::procedure::{Measure, Reading, Step};

impl Entry {
    /// With what is struck out or hidden, if it has fewer than `least` values without.
    pub fn with_at_least(&self, least: usize) -> &Self {
        let is_short = self.values.len() < least && self.dash.is_none();
        self.whole.as_deref().filter(|_| is_short).unwrap_or(self)
    }
}

impl Reading {
    /// How many values a record must give.
    pub(super) fn least(&self) -> usize {
        if self.is_optional() { 0 } else { self.times.map_or(1, |times| times.least) }
    }
}

impl Given<'_> {
    /// Whether it is blank only because what the technician wrote is struck out or hidden.
    pub fn is_withdrawn(&self, step: &Step) -> bool {
        let entries = self.entries.iter().map(|entry| entry.map(|entry| entry.with_at_least(1))).collect();
        self.is_blank(step) && !Given { span: self.span, entries, set: Vec::new(), units: None }.is_blank(step)
    }
}

impl Runner<'_> {
    /// The point with the set values, text readings and checks that it needs.
    pub fn reinstate<'g>(&mut self, step: &Step, point: Given<'g>) -> Option<Given<'g>> {
        if point.entries.iter().flatten().all(|entry| entry.whole.is_none()) {
            return Some(point);
        }
        let of_reading = |reading: &Reading| if matches!(reading.unit, Measure::Unit(_)) { 0 } else { reading.least() };
        let needed = step.set.iter().map(|_| 1).chain(step.read.iter().map(|entry| of_reading(&entry.1)));
        let needed = needed.chain(step.checks.iter().map(|_| 1));
        let entries = point.entries.iter().zip(needed).map(|(entry, least)| entry.map(|own| own.with_at_least(least)));
        self.given_by(step, point.span, entries.collect())
    }

    /// Whether a withdrawn point is one of those for an `item` of the step's `each_of`.
    pub fn is_for(&mut self, step: &Step, point: &Given, item: Option<&super::Datum>) -> bool {
        let repeated = step.set.iter().zip(&point.entries).find(|(declared, _)| declared.1.each_of.is_some());
        let (Some(item), Some(((name, reading), entry))) = (item, repeated) else { return true };
        let site = Site { role: Role::Set, around: None, spelling: self.spelling(), units: None };
        let own = reading::read(&name.text, reading, entry.map(|entry| entry.with_at_least(1)), site);
        own.is_ok_and(|own| self.is_same(item, &own))
    }

    /// Says which of an entry's values count though they are struck out or hidden.
    pub fn report_reinstated(&mut self, entry: &Entry) {
        for (value, void) in &entry.reinstated {
            if !self.reinstated.insert(value.span) {
                continue;
            }
            let say = |id| Message::new(id).with("name", &entry.item.text).with("text", &value.text);
            if *void == Void::Struck {
                let cell = self.run.record.cell(value.span).unwrap_or_default();
                self.deviate("struck_value", say("record-struck-used").with("cell", cell), Some(value.span));
            } else {
                let warning = Diagnostic::warning("hidden_value", say("record-hidden-used")).at(value.span);
                self.faults.push(warning.help(Message::new("record-left-out-help")));
            }
        }
    }
}
