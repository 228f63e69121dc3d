//! Readings taken into a run and held to their ranges; the parameters and the conditions.

use super::reading::{self, Site};
use super::record::{Entry, Group};
use super::runner::Runner;
use super::{Datum, Gap, Role};
use crate::base::{Message, Span};
use crate::spec::procedure::{Measure, Reading};
use crate::spec::{Entries, Operand, Value};

impl Runner<'_> {
    /// Reads a declared quantity, and gives its name a value.
    pub fn read(
        &mut self,
        name: &str,
        reading: &Reading,
        role: Role,
        entry: Option<&Entry>,
        around: Option<Span>,
    ) -> Option<Datum> {
        let site = Site { role, around, spelling: self.spelling(), units: self.names.own.units.as_ref() };
        let datum = self.faults.take(reading::read(name, reading, entry, site));
        match (&reading.unit, &datum) {
            (Measure::YesNo, _) => {
                let answer = datum.as_ref().map(|datum| datum.answer == Some(true));
                self.names.own.answers.insert(name.to_owned(), answer);
            }
            (Measure::Text, _) => {
                let words = datum.as_ref().and_then(|datum| datum.words.clone());
                self.names.own.words.insert(name.to_owned(), words.unwrap_or_default());
            }
            (Measure::Unit(_), Some(datum)) => self.define(datum),
            (Measure::Unit(_), None) => self.names.define(name, None),
        }
        datum
    }

    /// Gives the name of a reading its value. A condition that is read several times stands for its mean.
    pub fn define(&mut self, datum: &Datum) {
        let (name, last_digit) = (&datum.name, format!("last_digit({})", datum.name));
        if let Some(gap) = datum.gap {
            return [name, &last_digit].into_iter().for_each(|key| self.names.define_gap(key, gap));
        } else if let Some(words) = &datum.words {
            self.names.own.words.insert(name.clone(), words.clone());
            return;
        }
        let (graph, unit) = (&mut self.evaluation.context.graph, &datum.unit);
        let nodes: Vec<_> = datum.numbers.iter().map(|&number| graph.number(unit.to_si(number))).collect();
        let step = unit.to_si(datum.shown.iter().map(|shown| shown.step()).fold(f64::MAX, f64::min));
        if datum.role == Role::Read {
            self.names.last_digits.extend(nodes.iter().map(|&node| (node, step)));
        }
        let one = |node| Operand::One(Value { node, unit: unit.clone() });
        self.names.define(&last_digit, Some(one(graph.number(step))));
        let operand = match datum.role {
            Role::Condition if nodes.len() > 1 || datum.is_list => one(graph.mean(&nodes)),
            _ if datum.is_list => Operand::List(nodes.into(), unit.clone()),
            _ => one(nodes[0]),
        };
        self.names.define(name, Some(operand));
    }

    /// Notes a deviation if a value lies outside the reading's range. `what` names the reading.
    pub fn check_range(&mut self, reading: &Reading, datum: &mut Datum, what: Message) {
        if let Some(gap) = datum.gap.filter(|gap| *gap != Gap::Blank) {
            datum.deviates = true;
            let id = if gap == Gap::Overload { "deviation-overload" } else { "deviation-left-out" };
            self.deviate(gap.code(), Message::new(id).with("what", what.clone()), datum.spans.first().copied());
        }
        let Some(range) = reading.range.as_ref().filter(|_| datum.gap.is_none()) else { return };
        let first = datum.spans.first().copied();
        datum.bounds = self.ask(first, |names, context| names.bounds(context, range, &datum.unit, Span::default()));
        let Some(bounds) = &datum.bounds else { return };
        let is_outside =
            |i: &usize| !bounds.admits(datum.numbers[*i], 2.0 * f64::EPSILON * datum.numbers[*i].abs(), 0.0);
        let outside: Vec<usize> = (0..datum.numbers.len()).filter(is_outside).collect();
        let Some(&first) = outside.first() else { return };
        let values = Message::List(outside.iter().map(|&i| datum.unit.after(datum.shown[i]).into()).collect());
        let message =
            Message::new("deviation-range").with("what", what).with("value", values).with("range", bounds.text());
        datum.deviates = true;
        self.deviate("out_of_range", message, datum.spans.get(first).copied());
    }

    pub fn general(&mut self, readings: &Entries<Reading>, role: Role, group: Option<&Group>) -> Vec<Datum> {
        let known: Vec<&str> = readings.names().collect();
        let entries =
            group.map_or_else(|| vec![None; known.len()], |group| group.entries_for(&known, &mut self.faults));
        let mut data = Vec::new();
        for ((name, reading), entry) in readings.iter().zip(entries) {
            let around = group.map(|group| group.span);
            let applies = self.ask(around, |names, context| names.holds(context, reading.when.as_ref()));
            // One that is not asked for may be given all the same. It is then shown, but held to no range.
            if applies != Some(true) && entry.is_none_or(Entry::is_blank) {
                continue;
            }
            let entry = entry.map(|entry| entry.with_at_least(reading.least()));
            entry.into_iter().for_each(|entry| self.report_reinstated(entry));
            if let Some(mut datum) = self.read(&name.text, reading, role, entry, around) {
                let what = Message::User(datum.title());
                if applies == Some(true) && role == Role::Condition && datum.answer == Some(false) {
                    datum.deviates = true;
                    self.deviate(
                        "out_of_range",
                        Message::new("deviation-unmet").with("what", what),
                        Some(datum.spans[0]),
                    );
                } else if applies == Some(true) {
                    self.check_range(reading, &mut datum, what);
                }
                data.extend((datum.gap.is_none()).then_some(datum));
            }
            self.names.publish();
        }
        data
    }
}
