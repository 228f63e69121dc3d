//! A procedure carried out on a record: what comes of it.

use super::details::says_none;
use super::record::words::answer_in;
use super::{Datum, Details, Equipment, Record, Role, Verdict};
use crate::base::{Diagnostic, Lang, Message, Text};
use crate::gum::Evaluation;
use crate::spec::procedure::{self, Procedure, Rule};

#[derive(Debug)]
pub struct Run<'a> {
    pub specification: &'a Evaluation,
    pub procedure: &'a Procedure,
    pub record: &'a Record,
    pub details: Details,
    pub parameters: Vec<Datum>,
    pub conditions: Vec<Datum>,
    pub standards: Vec<Equipment>,
    pub steps: Vec<Step<'a>>,
    /// Departures from the procedure. Like the warnings, they point into the record.
    pub deviations: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
}

#[derive(Debug)]
pub struct Step<'a> {
    pub name: &'a str,
    pub declared: &'a procedure::Step,
    pub rule: Rule,
    pub status: Status,
    pub points: Vec<Point>,
    /// The points before an adjustment, if the record has them. They take no part in the decision on the whole.
    pub as_found: Vec<Point>,
    /// The technician's.
    pub note: Option<Text>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    Done,
    /// Its `when` does not hold.
    NotApplicable,
    /// The record leaves it out, for this reason.
    Omitted(Text),
}

/// Its checks, set values, readings and results. Every point of a step has the same ones, in the same order.
#[derive(Debug)]
pub struct Point(pub Vec<Datum>);

impl procedure::Step {
    /// The clause and the title; without a title, the step's `name`.
    pub fn heading(&self, name: &str) -> Text {
        let clause = self.clause.as_ref().map_or_else(String::new, |clause| format!("{} ", clause.text));
        let heading = |lang| Some(format!("{clause}{}", self.title.as_ref().map_or(name, |title| title.get(lang))));
        Text { en: heading(Lang::En), zh: heading(Lang::Zh) }
    }
}

impl Step<'_> {
    pub fn data(&self) -> impl Iterator<Item = &Datum> {
        self.points.iter().flat_map(|point| &point.0)
    }

    /// Its points, under their caption if there are some from before an adjustment.
    pub fn stages(&self) -> Vec<(Option<Message>, &[Point])> {
        if self.as_found.is_empty() {
            return vec![(None, &self.points)];
        }
        vec![(Some(Message::new("run-as-found")), &self.as_found), (Some(Message::new("run-as-left")), &self.points)]
    }

    /// The reason why it has no points.
    pub fn why_not(&self) -> Message {
        match &self.status {
            Status::Omitted(reason) => Message::new("run-omitted").with("reason", reason),
            _ => Message::new("run-not-applicable"),
        }
    }

    /// The worst of its decisions. A check that is not met fails it, unless nothing is to be judged.
    pub fn verdict(&self) -> Option<Verdict> {
        self.verdict_on(&self.points)
    }

    pub fn verdict_on(&self, points: &[Point]) -> Option<Verdict> {
        let data = || points.iter().flat_map(|point| &point.0);
        let checks = data().filter_map(|datum| datum.answer).filter(|_| self.rule != Rule::None).map(Verdict::of);
        data().filter_map(|datum| Some(datum.judgement?.verdict)).chain(checks).max()
    }
}

impl Run<'_> {
    /// The worst decision of all; `None` if nothing is judged. Checks alone can fail an instrument, but not pass it.
    pub fn verdict(&self) -> Option<Verdict> {
        let is_judged = self.steps.iter().flat_map(Step::data).any(|datum| datum.judgement.is_some());
        self.steps.iter().filter_map(Step::verdict).max().filter(|verdict| is_judged || *verdict == Verdict::Fail)
    }

    /// What the certificate says about the next calibration: nothing, unless the customer has agreed to it.
    pub fn interval(&self) -> Option<&Text> {
        let agreed = self.details.text("calibration.interval").filter(|text| !says_none(text))?;
        match answer_in(agreed.get(Lang::En)) {
            Some(true) => self.procedure.certificate.as_ref()?.interval.as_ref(),
            Some(false) => None,
            None => Some(agreed),
        }
    }

    /// The rules that were applied to its limits, each once.
    pub fn rules(&self) -> Vec<Rule> {
        let results = self.steps.iter().flat_map(Step::data).filter(|datum| datum.role == Role::Result);
        let applied =
            results.filter(|datum| datum.bounds.is_some()).map(|datum| datum.judgement.map_or(Rule::None, |j| j.rule));
        applied.fold(Vec::new(), |mut rules, rule| {
            rules.extend((!rules.contains(&rule)).then_some(rule));
            rules
        })
    }
}
