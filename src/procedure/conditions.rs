//! Readings taken into a run and held to their ranges; the parameters and the conditions.

use super::record::{Entry, Group};
use super::runner::Runner;
use super::{Datum, Role, reading};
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
        let datum = self.faults.take(reading::read(name, reading, role, entry, around, self.run.record.style));
        if matches!(reading.unit, Measure::YesNo) {
            self.names.own.answers.insert(name.to_owned(), datum.as_ref().and_then(|datum| datum.answer));
            return datum;
        }
        let operand = datum.as_ref().map(|datum| self.operand(datum));
        self.names.define(name, operand);
        datum
    }

    /// A condition that is read several times stands for its mean.
    pub fn operand(&mut self, datum: &Datum) -> Operand {
        let graph = &mut self.evaluation.context.graph;
        let nodes: Vec<_> = datum.numbers.iter().map(|&number| graph.number(datum.unit.to_si(number))).collect();
        match (datum.is_list, datum.role) {
            (true, Role::Condition) => Operand::One(Value { node: graph.mean(&nodes), unit: datum.unit.clone() }),
            (true, _) => Operand::List(nodes.into(), datum.unit.clone()),
            (false, _) => Operand::One(Value { node: nodes[0], unit: datum.unit.clone() }),
        }
    }

    /// Notes a deviation if a value lies outside the reading's range. `what` names the reading.
    pub fn check_range(&mut self, reading: &Reading, datum: &mut Datum, what: Message) {
        let Some(range) = &reading.range else { return };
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
                data.push(datum);
            }
            self.names.publish();
        }
        data
    }
}
