//! The blank record of a procedure, apart from its file format.

mod steps;

use super::details::Field;
use super::names::Names;
use super::reading::{Spelling, number_in, unit_in};
use super::{FIELDS, Need, STANDARD_FIELDS};
use crate::base::{Lang, Message, Text};
use crate::gum::Evaluation;
use crate::spec::procedure::{Answer, Measure, Procedure, Reading, Rule};
use crate::spec::{Context, Operand, Value};
use crate::syntax::Scalar;

pub struct Form {
    pub title: String,
    pub guide: String,
    pub parts: Vec<Part>,
}

/// A section of the record.
#[derive(Clone)]
pub struct Part {
    /// Such as `customer` or `steps.repeatability`.
    pub section: String,
    pub heading: String,
    pub notes: Vec<String>,
    /// Whether it may have more than one point.
    pub has_points: bool,
    /// Whether the technician may add points.
    pub is_open: bool,
    pub points: Vec<Vec<Line>>,
}

#[derive(Clone, Default)]
pub struct Line {
    /// Empty where the technician names a step.
    pub item: String,
    /// What it is, as the head of a column.
    pub label: String,
    /// The label, and what is asked of it.
    pub description: String,
    pub unit: String,
    pub values: Vec<String>,
    /// For a list, how many values are expected.
    pub times: Option<usize>,
    /// Whether the list may be longer.
    pub is_open: bool,
    /// The words that it may be.
    pub choices: Vec<String>,
}

struct Writer<'a> {
    context: Context,
    /// The usual values of the parameters, and stand-ins for the rest.
    names: Names<'a>,
    spelling: Spelling<'a>,
    lang: Lang,
}

impl Form {
    pub fn new(evaluation: &Evaluation, procedure: &Procedure, lang: Lang) -> Self {
        let mut writer = Writer {
            context: evaluation.context.clone(),
            names: Names::new(procedure, true),
            spelling: Spelling::of(&evaluation.file),
            lang,
        };
        let part = |section: &str, heading, lines: Vec<Line>| Part {
            section: section.to_owned(),
            heading,
            notes: Vec::new(),
            has_points: false,
            is_open: false,
            points: vec![lines],
        };
        let is_judged = procedure.steps.iter().any(|(_, step)| {
            procedure.rule_of(step) != Rule::None && step.results.iter().any(|result| result.limit.is_some())
        });
        let headings = [
            "form-certificate",
            "form-laboratory",
            "form-customer",
            "form-instrument",
            "form-calibration",
            "form-people",
        ];
        let mut parts = Vec::new();
        for (fields, heading) in FIELDS.chunk_by(|a, b| a.section == b.section).zip(headings) {
            let wanted = fields.iter().filter(|field| is_judged || field.key != "decision");
            let is_named = fields[0].section == "instrument" && procedure.instrument.is_some();
            let lines = wanted.map(|field| writer.field(field, !(is_named && field.key == "name")));
            parts.push(part(fields[0].section, lang.say(heading), lines.collect()));
        }
        for (section, heading, readings) in [
            ("parameters", "form-parameters", &procedure.parameters),
            ("conditions", "form-conditions", &procedure.conditions),
        ] {
            let lines: Vec<Line> = readings.iter().map(|(name, reading)| writer.general(name, reading)).collect();
            parts.extend((!lines.is_empty()).then(|| part(section, lang.say(heading), lines)));
        }
        for (name, standard) in procedure.standards.iter() {
            let is_optional = standard.optional == Some(Answer::Yes);
            let is_needed = !is_optional && standard.certified != Some(Answer::No);
            let lines = STANDARD_FIELDS.iter().map(|field| writer.field(field, is_needed)).collect();
            let mut part =
                part(&format!("standards.{}", name.text), writer.label(name, standard.label.as_ref()), lines);
            part.notes.extend(standard.requirement.iter().map(|text| text.get(lang).to_owned()));
            part.notes.extend(is_optional.then(|| lang.say("form-optional")));
            parts.push(part);
        }
        let steps = procedure.steps.iter().filter(|(_, step)| step.has_entries());
        parts.extend(steps.map(|(name, step)| writer.step(&name.text, step)));
        for (name, step) in
            procedure.steps.iter().filter(|(_, step)| step.as_found == Some(Answer::Yes) && step.has_entries())
        {
            let part = writer.step(&name.text, step);
            let heading = Message::new("run-step-as-found").with("step", &part.heading).render(lang);
            let (section, notes) = (format!("as_found.{}", name.text), vec![lang.say("form-as-found")]);
            parts.push(Part { section, heading, notes, ..part });
        }
        for (section, heading, note) in
            [("omitted", "form-omitted", "form-omitted-note"), ("notes", "form-notes", "form-notes-note")]
        {
            parts.push(part(section, lang.say(heading), vec![Line { description: lang.say(note), ..Line::default() }]));
        }
        let title = evaluation.file.title.iter().map(|title| title.get(lang).to_owned());
        let title: Vec<String> = std::iter::once(lang.say("form-title")).chain(title).collect();
        Self { title: title.join(" · "), guide: lang.say("form-guide"), parts }
    }
}

impl Writer<'_> {
    fn label(&self, name: &Scalar, label: Option<&Text>) -> String {
        label.map_or(name.text.as_str(), |label| label.get(self.lang)).to_owned()
    }

    fn field(&self, field: &Field, may_be_needed: bool) -> Line {
        let mark = if may_be_needed && field.need != Need::Neither { " *" } else { "" };
        let unit = if field.kind.is_date() { self.lang.say("form-date") } else { String::new() };
        Line { item: field.key.to_owned(), description: self.lang.say(field.label) + mark, unit, ..Line::default() }
    }

    fn reading(&mut self, name: &Scalar, reading: &Reading) -> Line {
        let mut words = vec![Message::from(self.label(name, reading.label.as_ref()))];
        words.extend(reading.times.map(|times| Message::new("form-times").with("count", times.words())));
        words.extend(reading.when.iter().map(|when| Message::new("form-when").with("when", &*when.written.text)));
        words.extend(reading.is_optional().then(|| Message::new("form-may-be-blank")));
        let mut choices: Vec<String> = reading.choices.iter().map(|choice| choice.get(self.lang).to_owned()).collect();
        let unit = match &reading.unit {
            Measure::Text => {
                words.extend((!choices.is_empty()).then(|| choices.join(" / ").into()));
                String::new()
            }
            Measure::YesNo => {
                choices = self.answers();
                self.lang.say("form-yes-no")
            }
            Measure::Unit(unit) => {
                let range = reading
                    .range
                    .as_ref()
                    .and_then(|range| self.names.bounds(&mut self.context, range, unit, name.span).ok());
                words.extend(range.map(|range| range.text()));
                unit.text().to_owned()
            }
        };
        let words: Vec<String> = words.iter().map(|words| words.render(self.lang)).collect();
        Line {
            item: name.text.clone(),
            label: self.label(name, reading.label.as_ref()),
            is_open: reading.times.is_some_and(|times| times.most.is_none()),
            choices,
            description: words.join(if self.lang == Lang::Zh { "，" } else { ", " }),
            unit,
            values: reading.usually.iter().map(|usual| usual.text.clone()).collect(),
            times: reading.times.map(|times| times.most.unwrap_or(times.least).max(reading.usually.len())),
        }
    }

    fn answers(&self) -> Vec<String> {
        vec![self.lang.say("run-yes"), self.lang.say("run-no")]
    }

    fn general(&mut self, name: &Scalar, reading: &Reading) -> Line {
        let line = self.reading(name, reading);
        if let (Measure::Unit(_), Some(usual), None) = (&reading.unit, reading.usually.first(), reading.times) {
            self.assume(&name.text, reading, usual);
            self.names.publish();
        }
        line
    }

    fn assume(&mut self, name: &str, reading: &Reading, usual: &Scalar) -> Option<Value> {
        let Measure::Unit(unit) = &reading.unit else { return None };
        let (number, _) = number_in(unit, usual, None, self.spelling).ok()?;
        let written = self
            .spelling
            .style
            .parse(&usual.text)
            .ok()
            .filter(|parts| !parts.1.is_empty())
            .and_then(|parts| unit_in(parts.1, self.spelling.vocabulary));
        let value =
            Value { node: self.context.graph.number(unit.to_si(number)), unit: written.unwrap_or(unit.clone()) };
        self.names.define(name, Some(Operand::One(value.clone())));
        Some(value)
    }
}
