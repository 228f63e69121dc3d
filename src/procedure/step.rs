//! One step: whether it applies, and for which items of a list.

use super::names::Values;
use super::points::Given;
use super::record::Section;
use super::runner::Runner;
use super::{Datum, Point, Role, Status};
use crate::base::{Diagnostic, Message, Span, Text};
use crate::spec::procedure::{Count, Rule, Step};

impl Runner<'_> {
    pub fn step(
        &mut self,
        name: &str,
        step: &Step,
        rule: Rule,
        section: Option<&Section>,
        omitted: Option<(Text, Span)>,
    ) -> (Status, Vec<Point>) {
        let (failures, mut done) = (self.faults.failures(), Vec::new());
        let status = self.points(name, step, rule, section, omitted, &mut done).unwrap_or(Status::Done);
        let (points, values) = done.into_iter().unzip();
        self.names.own = Values::default();
        self.names.done.push((self.faults.failures() == failures).then_some(values));
        (status, points)
    }

    fn points(
        &mut self,
        name: &str,
        step: &Step,
        rule: Rule,
        section: Option<&Section>,
        omitted: Option<(Text, Span)>,
        done: &mut Vec<(Point, Values)>,
    ) -> Option<Status> {
        let heading = step.heading(name);
        let say = |id| Message::new(id).with("step", &heading).with("name", name);
        let groups = section.map_or(&[][..], |section| &section.groups);
        if let Some(extra) = groups.get(Count::LIMIT) {
            let message = say("run-too-many-points").with("limit", Count::LIMIT.to_string());
            return self.faults.take(Err(Diagnostic::error("limit", message).at(extra.span)));
        }
        let given: Vec<Option<Given>> = groups.iter().map(|group| self.given(step, group)).collect();
        let given: Vec<Given> = given.into_iter().collect::<Option<_>>()?;
        let (blank, mut given): (Vec<Given>, Vec<Given>) = given.into_iter().partition(|point| point.is_blank(step));
        let first_blank = blank.iter().flat_map(|point| point.entries.iter().flatten()).find(|entry| entry.is_blank());
        let around = first_blank.map(|entry| entry.next).or(section.map(|section| section.name.span));

        let rounds = self.rounds(step, around)?;
        let condition = step.when.as_ref().map_or("", |when| &when.written.text);
        if rounds.is_empty() || omitted.is_some() {
            if let Some(point) = given.first() {
                let id = if rounds.is_empty() { "run-not-applicable-given" } else { "run-omitted-given" };
                let error = Diagnostic::error("surplus_reading", say(id).with("when", condition));
                return self.faults.take(Err(error.at(point.first_value().unwrap_or(point.span))));
            }
            let Some((reason, span)) = omitted.filter(|_| !rounds.is_empty()) else {
                return Some(Status::NotApplicable);
            };
            self.deviate("omitted_step", say("deviation-omitted").with("reason", &reason), Some(span));
            return Some(Status::Omitted(reason));
        }
        if !step.has_entries() {
            given.push(Given { span: Span::default(), entries: Vec::new(), set: Vec::new() });
        } else if given.is_empty() {
            let error = Diagnostic::error("missing_reading", say("run-no-readings")).help(say("run-no-readings-help"));
            return self.faults.take(Err(around.into_iter().fold(error, Diagnostic::at)));
        }

        let repeated = step.set.iter().position(|entry| entry.1.each_of.is_some());
        let mut shares: Vec<Vec<Given>> = rounds.iter().map(|_| Vec::new()).collect();
        for point in given {
            let Some(at) = repeated else {
                shares[0].push(point);
                continue;
            };
            let (key, reading) = &step.set[at];
            let own = match &point.set[at] {
                Some(own) => own.clone(),
                None => self.read(&key.text, reading, Role::Set, point.entries[at], Some(point.span))?,
            };
            match rounds.iter().flatten().position(|item| self.is_same(item, &own)) {
                Some(round) => shares[round].push(point),
                None => self.refuse_choice(&own, rounds.iter().flatten(), say("run-not-a-choice")),
            }
        }
        for (item, share) in rounds.iter().zip(shares) {
            self.enter(item.as_ref());
            let what = match item {
                Some(item) => say("run-step-at").with("at", item.assignment()),
                None => (&heading).into(),
            };
            for point in self.arrange(step, share, &what, around).unwrap_or_default() {
                self.names.own = Values::default();
                let data = self.point(step, &heading, rule, point);
                done.extend(data.map(|data| (Point(data), std::mem::take(&mut self.names.own))));
            }
        }
        Some(Status::Done)
    }

    /// What the step is done for: the items of its `each_of` for which it applies; without one, once or never.
    fn rounds(&mut self, step: &Step, around: Option<Span>) -> Option<Vec<Option<Datum>>> {
        let candidates = match step.repeats() {
            Some((name, list)) => self.items(&name.text, &list.text)?.into_iter().map(Some).collect(),
            None => vec![None],
        };
        let mut rounds: Vec<Option<Datum>> = Vec::new();
        for item in candidates {
            self.enter(item.as_ref());
            let is_new = rounds.iter().flatten().all(|known| item.iter().all(|item| item.numbers != known.numbers));
            if is_new && self.ask(around, |names, context| names.holds(context, step.when.as_ref()))? {
                rounds.push(item);
            }
        }
        Some(rounds)
    }

    fn enter(&mut self, item: Option<&Datum>) {
        self.names.own = Values::default();
        if let Some(item) = item {
            let operand = self.operand(item);
            self.names.define(&item.name, Some(operand));
        }
    }
}
