//! The work at one calibration point.

use super::reading::{self, Site, answer, values, written_unit};
use super::record::{Entry, Group};
use super::runner::Runner;
use super::{Datum, Gap, Role, results};
use crate::base::{Diagnostic, Message, Span, Text};
use crate::quantity::Unit;
use crate::spec::procedure::{Count, Measure, Reading, Rule, Step};

/// A point as the record gives it.
pub struct Given<'a> {
    pub span: Span,
    /// Those of the step's set values, readings and checks, in that order.
    pub entries: Vec<Option<&'a Entry>>,
    /// The set values that it has.
    pub set: Vec<Option<Datum>>,
    /// With `unit_from`: the unit that the step declares, and the one in which the record writes the range.
    pub units: Option<[Unit; 2]>,
}

impl Step {
    /// Whether a blank record may come with a value for this quantity.
    fn prefills(&self, name: &str, reading: &Reading) -> bool {
        let is_fixed = self.fixed_points().iter().any(|point| point.get(name).is_some());
        is_fixed || reading.each_of.is_some() || !reading.usually.is_empty()
    }
}

impl Given<'_> {
    /// Whether it has nothing that a technician has written.
    pub fn is_blank(&self, step: &Step) -> bool {
        let prefilled =
            step.set.iter().chain(step.read.iter()).map(|(name, reading)| step.prefills(&name.text, reading));
        let prefilled: Vec<bool> = prefilled.chain(step.checks.iter().map(|_| false)).collect();
        let is_blank = |(entry, prefilled): (&Option<&Entry>, &bool)| *prefilled || entry.is_none_or(Entry::is_blank);
        self.entries.iter().zip(&prefilled).all(is_blank)
            && (prefilled.contains(&false) || self.first_value().is_none())
    }

    pub fn first_value(&self) -> Option<Span> {
        self.entries.iter().flatten().find(|entry| !entry.is_blank()).map(|entry| entry.span())
    }
}

impl Runner<'_> {
    pub fn given<'g>(&mut self, step: &Step, group: &'g Group) -> Option<Given<'g>> {
        let failures = self.faults.failures();
        let known: Vec<&str> = step.set.names().chain(step.read.names()).chain(step.checks.names()).collect();
        let entries = group.entries_for(&known, &mut self.faults);
        self.given_by(step, group.span, entries).filter(|_| self.faults.failures() == failures)
    }

    pub fn given_by<'g>(&mut self, step: &Step, span: Span, entries: Vec<Option<&'g Entry>>) -> Option<Given<'g>> {
        let (failures, spelling) = (self.faults.failures(), self.spelling());
        let units = step.set.iter().zip(&entries).find_map(|((name, reading), entry)| {
            let Measure::Unit(usual) = &reading.unit else { return None };
            step.unit_from.as_ref().filter(|range| range.text == name.text)?;
            let own = written_unit((*entry)?, spelling).filter(|own| own.converts_to(usual))?;
            Some([usual.clone(), own])
        });
        let site = Site { role: Role::Set, around: None, spelling, units: units.as_ref() };
        let set = step.set.iter().zip(&entries).map(|((name, reading), entry)| {
            let entry = entry.filter(|entry| !entry.is_blank())?;
            self.faults.take(reading::read(&name.text, reading, Some(entry), site))
        });
        let set = set.collect();
        (self.faults.failures() == failures).then_some(Given { span, entries, set, units })
    }

    /// The items of a parameter's list, as values of the set quantity `name`.
    pub fn items(&mut self, name: &str, list: &str) -> Option<Vec<Datum>> {
        let Some(list) = self.run.parameters.iter().find(|parameter| parameter.name == list) else {
            let is_faulty = self.names.general.quantities.contains_key(list);
            return if is_faulty { self.faults.take(Err(Diagnostic::already_reported())) } else { Some(Vec::new()) };
        };
        let item = |i: usize| Datum {
            unit: list.unit.clone(),
            numbers: vec![list.numbers[i]],
            shown: vec![list.shown[i]],
            ..Datum::new(name, None, None, Role::Set)
        };
        Some((0..list.numbers.len()).map(item).collect())
    }

    pub fn point(&mut self, step: &Step, heading: &Text, rule: Rule, given: Given) -> Option<Vec<Datum>> {
        let failures = self.faults.failures();
        let (around, mut data) = (Some(given.span).filter(|span| *span != Span::default()), Vec::new());
        given.entries.iter().flatten().for_each(|entry| self.report_reinstated(entry));
        self.names.own.units = given.units.clone();
        let readings =
            || step.set.iter().map(|entry| (entry, Role::Set)).chain(step.read.iter().map(|entry| (entry, Role::Read)));
        for (i, (((name, reading), role), entry)) in readings().zip(&given.entries).enumerate() {
            let Some(Some(datum)) = given.set.get(i) else {
                data.extend(self.read(&name.text, reading, role, *entry, around));
                continue;
            };
            if let Some(items) = reading.one_of.as_ref().and_then(|list| self.items(&name.text, &list.text))
                && !items.iter().any(|item| self.is_same(item, datum))
            {
                self.refuse_choice(datum, items.iter(), Message::new("run-not-a-choice").with("step", heading));
            }
            self.define(datum);
            data.push(datum.clone());
        }
        for ((name, label), entry) in step.checks.iter().zip(&given.entries[readings().count()..]) {
            let check = Datum::new(&name.text, Some(label), None, Role::Check);
            if entry.is_some_and(|entry| entry.is_blank() && entry.dash.is_some()) {
                data.push(Datum { gap: Some(Gap::Blank), ..check });
                continue;
            }
            let answer = values(&name.text, *entry, Count::exactly(1), around).and_then(|values| answer(&values[0]));
            data.push(Datum { answer: self.faults.take(answer), ..check });
        }
        (self.faults.failures() == failures).then_some(())?;
        let set = data.iter().filter(|datum| datum.role == Role::Set).map(|datum| datum.assignment().into()).collect();
        let place = match step.has_one_point() || step.set.is_empty() {
            true => heading.into(),
            false => Message::new("run-step-at").with("step", heading).with("at", Message::List(set)),
        };
        for (((_, reading), _), datum) in readings().zip(&mut data) {
            let what = Message::new("deviation-in-step").with("step", place.clone()).with("what", &datum.title());
            self.check_range(reading, datum, what);
        }
        self.evaluation.context.watch_for_ranges();
        results::calculate(&mut self.evaluation, &mut self.names, step, rule, &mut data);
        self.evaluation.context.warn_of_ranges();
        self.drain(|fault| culprit(step, &data, fault).or(around))?;
        self.check_requirements(step, &place, around);
        Some(data)
    }

    /// One that needs a reading without a value cannot be tried, and is passed over.
    fn check_requirements(&mut self, step: &Step, place: &Message, around: Option<Span>) {
        for (condition, meaning) in &step.requires.0 {
            let holds = self.ask(around, |names, context| {
                names
                    .holds(context, Some(condition))
                    .or_else(|fault| Gap::of_code(fault.code).map(|_| true).ok_or(fault))
            });
            if holds == Some(false) {
                let unmet = Message::new("deviation-unmet").with("what", meaning);
                let message = Message::new("deviation-in-step").with("step", place.clone()).with("what", unmet);
                self.deviate("unmet_requirement", message, around);
            }
        }
    }
}

/// The first of the record's values that the failing part of a formula uses.
fn culprit(step: &Step, data: &[Datum], fault: &Diagnostic) -> Option<Span> {
    let mut found = None;
    for formula in step.results.iter() {
        formula.is.value.walk(&mut |part| {
            let is_inside = fault.labels.iter().any(|(span, _)| span.to(part.span) == *span);
            let datum = data.iter().find(|datum| is_inside && part.as_name() == Some(&datum.name));
            found = found.or(datum.and_then(|datum| datum.spans.first().copied()));
        });
    }
    found
}
