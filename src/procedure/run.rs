//! A procedure carried out on a record: what comes of it.

use super::{Bounds, Details, Equipment, Judgement, Record, Uncertainty, Verdict};
use crate::base::{Diagnostic, Lang, Message, Span, Text};
use crate::expr::Graph;
use crate::gum::Evaluation;
use crate::quantity::{Decimal, Unit};
use crate::spec::Operand;
use crate::spec::procedure::{self, Procedure, Rule};
use crate::syntax::Scalar;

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Parameter,
    Condition,
    Check,
    Set,
    Read,
    Intermediate,
    Result,
}

/// One quantity, or one answer.
#[derive(Clone, Debug)]
pub struct Datum {
    pub name: String,
    pub label: Option<Text>,
    pub symbol: Option<String>,
    pub role: Role,
    pub unit: Unit,
    pub is_list: bool,
    /// In its unit, unrounded.
    pub numbers: Vec<f64>,
    pub shown: Vec<Decimal>,
    pub answer: Option<bool>,
    /// Where the record gives each value.
    pub spans: Vec<Span>,
    /// The range of a reading, or the limit of a result.
    pub bounds: Option<Bounds>,
    /// Whether it is a reading outside its range.
    pub deviates: bool,
    pub uncertainty: Option<Uncertainty>,
    pub judgement: Option<Judgement>,
}

impl Datum {
    pub(super) fn new(name: &str, label: Option<&Text>, symbol: Option<&Scalar>, role: Role) -> Self {
        Self {
            name: name.to_owned(),
            label: label.cloned(),
            symbol: symbol.map(|symbol| symbol.text.clone()),
            role,
            unit: Unit::ONE,
            is_list: false,
            numbers: Vec::new(),
            shown: Vec::new(),
            answer: None,
            spans: Vec::new(),
            bounds: None,
            deviates: false,
            uncertainty: None,
            judgement: None,
        }
    }

    pub(super) fn set_operand(&mut self, graph: &Graph, operand: &Operand) {
        (self.unit, self.is_list) = (operand.unit().clone(), matches!(operand, Operand::List(..)));
        self.numbers = operand.nodes().iter().map(|&node| self.unit.express(graph.value(node))).collect();
    }

    /// Its label, or else its name.
    pub fn title(&self) -> Text {
        self.label.clone().unwrap_or_else(|| Text { en: Some(self.name.clone()), zh: None })
    }

    /// Its values as they are shown, with the unit; or its answer.
    pub fn text(&self, lang: Lang) -> String {
        match self.answer {
            Some(answer) => lang.say(if answer { "run-yes" } else { "run-no" }),
            None => self.unit.after(self.figures().join(", ")),
        }
    }

    /// Such as `T = 25 °C`.
    pub fn assignment(&self) -> String {
        format!("{} = {}", self.name, self.text(Lang::En))
    }

    pub fn figures(&self) -> Vec<String> {
        self.shown.iter().map(Decimal::to_string).collect()
    }
}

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

    /// The reason why it has no points.
    pub fn why_not(&self) -> Message {
        match &self.status {
            Status::Omitted(reason) => Message::new("run-omitted").with("reason", reason),
            _ => Message::new("run-not-applicable"),
        }
    }

    /// The worst of its decisions. A check that is not met fails it, unless nothing is to be judged.
    pub fn verdict(&self) -> Option<Verdict> {
        let checks = self.data().filter_map(|datum| datum.answer).filter(|_| self.rule != Rule::None).map(Verdict::of);
        self.data().filter_map(|datum| Some(datum.judgement?.verdict)).chain(checks).max()
    }
}

impl Run<'_> {
    /// The worst decision of all; `None` if nothing is judged. Checks alone can fail an instrument, but not pass it.
    pub fn verdict(&self) -> Option<Verdict> {
        let is_judged = self.steps.iter().flat_map(Step::data).any(|datum| datum.judgement.is_some());
        self.steps.iter().filter_map(Step::verdict).max().filter(|verdict| is_judged || *verdict == Verdict::Fail)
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
