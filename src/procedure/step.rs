//! One step: whether it applies, and for which items of a list.

use super::names::Values;
use super::points::Given;
use super::record::Section;
use super::runner::Runner;
use super::{Datum, Point, Role, Status};
use crate::base::{Diagnostic, Lang, Message, Span, Text};
use crate::spec::procedure::{Count, Rule, Step};

/// A step that is to be carried out.
pub struct Task<'a> {
    pub name: &'a str,
    pub step: &'a Step,
    pub rule: Rule,
    /// How messages name it.
    pub heading: Text,
}

impl Runner<'_> {
    /// Carries out again the steps that have readings from before an adjustment, and those that only calculate with
    /// their results. Any other step keeps its values, so an as-found reading may rest on a standard prepared once.
    pub fn as_found(&mut self, sections: &[Option<&Section>]) {
        let as_left = std::mem::take(&mut self.names.done);
        let mut redone: Vec<&str> = Vec::new();
        for (place, (section, values)) in sections.iter().zip(as_left).enumerate() {
            let super::Step { name, declared: step, rule, .. } = self.run.steps[place];
            let mut groups = section.iter().flat_map(|section| &section.groups);
            let has_readings = groups.any(|group| self.given(step, group).is_some_and(|point| !point.is_blank(step)));
            let is_done = self.run.steps[place].status == Status::Done;
            if !has_readings && (step.has_entries() || !is_done || !uses_any(step, &redone)) {
                self.names.done.push(values);
                continue;
            }
            let usual = step.heading(name);
            let heading = |lang| Some(Message::new("run-step-as-found").with("step", &usual).render(lang));
            let task = Task { name, step, rule, heading: Text { en: heading(Lang::En), zh: heading(Lang::Zh) } };
            self.run.steps[place].as_found = self.step(&task, *section, None).1;
            redone.push(name);
        }
    }

    pub fn step(
        &mut self,
        task: &Task,
        section: Option<&Section>,
        omitted: Option<(Text, Span)>,
    ) -> (Status, Vec<Point>) {
        let (failures, mut done) = (self.faults.failures(), Vec::new());
        let status = self.points(task, section, omitted, &mut done).unwrap_or(Status::Done);
        let (points, values) = done.into_iter().unzip();
        self.names.own = Values::default();
        self.names.done.push((self.faults.failures() == failures).then_some(values));
        (status, points)
    }

    fn points(
        &mut self,
        task: &Task,
        section: Option<&Section>,
        omitted: Option<(Text, Span)>,
        done: &mut Vec<(Point, Values)>,
    ) -> Option<Status> {
        let &Task { name, step, rule, ref heading } = task;
        let say = |id| Message::new(id).with("step", heading).with("name", name);
        let groups = section.map_or(&[][..], |section| &section.groups);
        if let Some(extra) = groups.get(Count::LIMIT) {
            let message = say("run-too-many-points").with("limit", Count::LIMIT.to_string());
            return self.faults.take(Err(Diagnostic::error("limit", message).at(extra.span)));
        }
        let given: Vec<Option<Given>> = groups.iter().map(|group| self.given(step, group)).collect();
        let given: Vec<Given> = given.into_iter().collect::<Option<_>>()?;
        let (mut withdrawn, given): (Vec<Given>, Vec<Given>) =
            given.into_iter().partition(|point| point.is_withdrawn(step));
        let (blank, mut given): (Vec<Given>, Vec<Given>) = given.into_iter().partition(|point| point.is_blank(step));
        let first_blank = blank.iter().flat_map(|point| point.entries.iter().flatten()).find(|entry| entry.is_blank());
        let around = first_blank.map(|entry| entry.next).or(section.map(|section| section.name.span));

        let rounds = self.rounds(step, around)?;
        let condition = step.when.as_ref().map_or("", |when| &when.written.text);
        if rounds.is_empty() || omitted.is_some() {
            if let Some(point) = given.iter().find(|point| !point.is_blank(step)) {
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
            given.push(Given { span: Span::default(), entries: Vec::new(), set: Vec::new(), units: None });
        } else if given.is_empty() && withdrawn.is_empty() {
            let error = Diagnostic::error("missing_reading", say("run-no-readings")).help(say("run-no-readings-help"));
            return self.faults.take(Err(around.into_iter().fold(error, Diagnostic::at)));
        }

        let repeated = step.set.iter().position(|entry| entry.1.each_of.is_some());
        let mut shares: Vec<Vec<Given>> = rounds.iter().map(|_| Vec::new()).collect();
        for point in given {
            let point = self.reinstate(step, point)?;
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
        for (item, mut share) in rounds.iter().zip(shares) {
            // A point whose readings are all struck out is passed over, unless the step cannot do without it.
            if share.len() < step.count().least {
                let needed: Vec<Given> =
                    withdrawn.extract_if(.., |point| self.is_for(step, point, item.as_ref())).collect();
                for point in needed {
                    let place = share.partition_point(|earlier| earlier.span < point.span);
                    share.insert(place, self.reinstate(step, point)?);
                }
            }
            self.enter(item.as_ref());
            let what = match item {
                Some(item) => say("run-step-at").with("at", item.assignment()),
                None => heading.into(),
            };
            for point in self.arrange(step, share, &what, around).unwrap_or_default() {
                self.names.own = Values::default();
                let data = self.point(step, heading, rule, point);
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
            self.define(item);
        }
    }
}

/// Whether a step's formulas name a quantity of one of the `earlier` steps.
fn uses_any(step: &Step, earlier: &[&str]) -> bool {
    let mut found = false;
    for formula in step.results.iter() {
        formula.is.value.walk(&mut |part| {
            found |= part.as_name().and_then(|name| name.split_once('.')).is_some_and(|name| earlier.contains(&name.0));
        });
    }
    found
}
