//! Which of the record's points are which of the procedure's, and the work at each.

use super::reading::{self, answer, values};
use super::record::number::as_in_cell;
use super::record::{Entry, Group};
use super::runner::Runner;
use super::{Datum, Role, results};
use crate::base::{Diagnostic, Lang, Message, Span, Text};
use crate::spec;
use crate::spec::procedure::{Count, Measure, Reading, Rule, Step};
use crate::syntax::{Expr, Kind, Scalar};

/// A point as the record gives it.
pub struct Given<'a> {
    pub span: Span,
    /// Those of the step's set values, readings and checks, in that order.
    pub entries: Vec<Option<&'a Entry>>,
    /// The set values that it has.
    pub set: Vec<Option<Datum>>,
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
        let set = step.set.iter().zip(&entries).map(|((name, reading), entry)| {
            let entry = entry.filter(|entry| !entry.is_blank())?;
            self.faults.take(reading::read(&name.text, reading, Role::Set, Some(entry), None, self.run.record.style))
        });
        let set = set.collect();
        (self.faults.failures() == failures).then_some(Given { span: group.span, entries, set })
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

    pub fn is_same(&mut self, a: &Datum, b: &Datum) -> bool {
        let (a, b) = (a.unit.to_si(a.numbers[0]), b.unit.to_si(b.numbers[0]));
        let graph = &mut self.evaluation.context.graph;
        let (a, b) = (graph.number(a), graph.number(b));
        graph.compare(a, b).is_eq()
    }

    pub fn refuse_choice<'d>(&mut self, own: &Datum, choices: impl Iterator<Item = &'d Datum>, message: Message) {
        let choices = Message::List(choices.take(20).map(|choice| choice.text(Lang::En).into()).collect());
        let message = message.with("given", own.assignment()).with("choices", choices);
        self.faults.push(own.spans.iter().copied().fold(Diagnostic::error("surplus_reading", message), Diagnostic::at));
    }

    /// A set value that the procedure fixes.
    fn fixed(&mut self, name: &str, reading: &Reading, expr: &Expr, around: Option<Span>) -> Option<Datum> {
        let Measure::Unit(unit) = &reading.unit else { return None };
        let value = self.ask(around, |names, context| context.value(expr, names))?;
        let shown = match &expr.kind {
            Kind::Number(literal) if literal.unit == *unit => literal.number,
            _ => as_in_cell(unit.express(self.evaluation.context.graph.value(value.node))),
        };
        let datum = Datum::new(name, reading.label.as_ref(), reading.symbol.as_ref(), Role::Set);
        Some(Datum { unit: unit.clone(), numbers: vec![shown.value()], shown: vec![shown], ..datum })
    }

    /// The points in the procedure's order. One that gives no set value takes the first place that is free.
    pub fn arrange<'g>(
        &mut self,
        step: &Step,
        given: Vec<Given<'g>>,
        what: &Message,
        around: Option<Span>,
    ) -> Option<Vec<Given<'g>>> {
        let count = step.count();
        let say = |id| Message::new(id).with("step", what.clone()).with("wanted", count.words());
        let missing = |message| {
            let error = Diagnostic::error("missing_reading", message).help(Message::new("record-missing-help"));
            around.into_iter().fold(error, Diagnostic::at)
        };
        let miscount = say("run-points").with("found", given.len());
        if let Some(extra) = count.most.and_then(|most| given.get(most)) {
            return self.faults.take(Err(Diagnostic::error("surplus_reading", miscount).at(extra.span)));
        } else if step.fixed_points().is_empty() {
            return self.faults.take(if given.len() < count.least { Err(missing(miscount)) } else { Ok(given) });
        }
        let wanted = step.fixed_points().iter().map(|point: &spec::Point| {
            let value = |(key, reading): &(Scalar, Reading)| match point.get(&key.text) {
                Some(expr) => self.fixed(&key.text, reading, expr, around).map(Some),
                None => Some(None),
            };
            step.set.iter().map(value).collect::<Option<Vec<Option<Datum>>>>()
        });
        let wanted: Vec<Vec<Option<Datum>>> = wanted.collect::<Option<_>>()?;
        let is_placed = |point: &Given| {
            (0..step.set.len()).any(|i| point.set[i].is_some() && wanted.iter().any(|w| w[i].is_some()))
        };
        let (placed, free): (Vec<Given>, Vec<Given>) = given.into_iter().partition(is_placed);
        let mut places: Vec<Option<Given>> = wanted.iter().map(|_| None).collect();
        for point in placed.into_iter().chain(free) {
            let open: Vec<usize> = (0..wanted.len()).filter(|&place| places[place].is_none()).collect();
            let mut differs = |place: usize| {
                (0..step.set.len())
                    .find(|&i| matches!((&point.set[i], &wanted[place][i]), (Some(a), Some(b)) if !self.is_same(a, b)))
            };
            match open.iter().find(|&&place| differs(place).is_none()) {
                Some(&place) => places[place] = Some(point),
                None => {
                    let i = differs(*open.first()?)?;
                    let choices = open.iter().filter_map(|&place| wanted[place][i].as_ref());
                    self.refuse_choice(point.set[i].as_ref()?, choices, say("run-not-a-choice"));
                    return None;
                }
            }
        }
        let filled = places.into_iter().zip(wanted).map(|(point, wanted)| {
            let at = wanted.iter().flatten().map(|datum| datum.assignment().into());
            let mut point =
                point.ok_or_else(|| missing(say("run-missing-point").with("at", Message::List(at.collect()))))?;
            for (own, wanted) in point.set.iter_mut().zip(wanted) {
                *own = wanted
                    .map(|wanted| Datum { spans: own.iter().flat_map(|own| own.spans.clone()).collect(), ..wanted })
                    .or(own.take());
            }
            Ok(point)
        });
        self.faults.take(filled.collect())
    }

    pub fn point(&mut self, step: &Step, heading: &Text, rule: Rule, given: Given) -> Option<Vec<Datum>> {
        let failures = self.faults.failures();
        let (around, mut data) = (Some(given.span).filter(|span| *span != Span::default()), Vec::new());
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
            let operand = self.operand(datum);
            self.names.define(&name.text, Some(operand));
            data.push(datum.clone());
        }
        for ((name, label), entry) in step.checks.iter().zip(&given.entries[readings().count()..]) {
            let answer = values(&name.text, *entry, Count::exactly(1), around).and_then(|values| answer(&values[0]));
            data.push(Datum {
                answer: self.faults.take(answer),
                ..Datum::new(&name.text, Some(label), None, Role::Check)
            });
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
        results::calculate(&mut self.evaluation, &mut self.names, step, rule, &mut data);
        self.drain(|fault| culprit(step, &data, fault).or(around))?;
        Some(data)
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
