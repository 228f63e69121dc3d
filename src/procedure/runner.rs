//! Carries out a procedure on a record: its details, conditions and standards, and the order of the work.

use super::details::{self, Kind, says_none};
use super::names::Names;
use super::record::{Entry, Group, Section, fold, match_up, place_of, reworded};
use super::{Datum, Details, Equipment, FIELDS, Record, Role, Run, STANDARD_FIELDS, Status, Unreadable, reading};
use crate::base::{Diagnostic, Diagnostics, Fallible, Lang, Message, Severity, Span, Text};
use crate::gum::Evaluation;
use crate::spec::procedure::{Answer, Procedure, Reading, Rule};
use crate::spec::{Entries, Operand, Value};
use crate::syntax::Scalar;

pub struct Runner<'a> {
    /// A copy of the specification's, to which the record's numbers are added.
    pub evaluation: Evaluation,
    pub names: Names<'a>,
    /// Those that point into the record. Those of the specification's formulas are in the context until [`Self::drain`].
    pub faults: Diagnostics,
    pub run: Run<'a>,
    /// The warnings of the specification's formulas that have been given, each for the first point that met it.
    warned: Vec<(&'static str, Option<Span>)>,
}

/// The sections that are no fields, standards or steps.
const OTHER_SECTIONS: [&str; 4] = ["parameters", "conditions", "omitted", "notes"];

impl<'a> Run<'a> {
    pub fn new(
        specification: &'a Evaluation,
        procedure: &'a Procedure,
        record: &'a Record,
    ) -> Result<Self, Unreadable> {
        let run = Self {
            specification,
            procedure,
            record,
            details: Details::default(),
            parameters: Vec::new(),
            conditions: Vec::new(),
            standards: Vec::new(),
            steps: Vec::new(),
            deviations: Vec::new(),
            warnings: Vec::new(),
        };
        let names = Names::new(procedure, true);
        let warned = specification.warnings.iter().map(|warning| (warning.code, warning.span())).collect();
        let mut runner =
            Runner { evaluation: specification.clone(), names, faults: Diagnostics::default(), run, warned };
        runner.carry_out();
        let warnings = runner.faults.finish().map_err(|errors| record.refuse(errors))?;
        Ok(Self { warnings, ..runner.run })
    }
}

impl<'a> Runner<'a> {
    fn carry_out(&mut self) {
        let Run { procedure, record, .. } = self.run;
        let is_standard = |section: &&Section| fold(&section.name.text).starts_with("standards.");
        let (standards, others): (Vec<&Section>, Vec<&Section>) = record.sections.iter().partition(is_standard);
        let fields: Vec<_> = FIELDS.chunk_by(|a, b| a.section == b.section).collect();
        let steps: Vec<String> = procedure.steps.names().map(|name| format!("steps.{name}")).collect();
        let known =
            fields.iter().map(|fields| fields[0].section).chain(OTHER_SECTIONS).chain(steps.iter().map(String::as_str));
        let sections = others.into_iter().map(|section| (&section.name, section));
        let mut sections = match_up(sections, &known.collect::<Vec<_>>(), &mut self.faults).into_iter();
        // With another procedure's record, every step would be missing too.
        if self.faults.failures() > 0 {
            return;
        }
        for fields in fields {
            let group = self.only_group(sections.next().flatten());
            self.run.details.read(fields, group, &mut self.faults);
        }
        self.run.details.fill_blank("instrument", "name", procedure.instrument.as_ref());
        let [parameters, conditions, omitted, notes] =
            OTHER_SECTIONS.map(|_| self.only_group(sections.next().flatten()));
        self.run.parameters = self.general(&procedure.parameters, Role::Parameter, parameters);
        self.run.conditions = self.general(&procedure.conditions, Role::Condition, conditions);

        let agreed = self.agreed_rule();
        let [omitted, notes] = [omitted, notes].map(|group| self.by_step(group));
        for ((((name, step), section), omitted), note) in procedure.steps.iter().zip(sections).zip(omitted).zip(notes) {
            let rule = step.decision.or(procedure.decision).unwrap_or(Rule::Simple);
            let rule = agreed.filter(|_| rule != Rule::None).unwrap_or(rule);
            let (status, points) = self.step(&name.text, step, rule, section, omitted);
            let note = note.map(|note| note.0);
            self.run.steps.push(super::Step { name: &name.text, declared: step, rule, status, points, note });
        }
        self.standards(&standards);
        self.dates();
        let stated = self.run.details.get("calibration.deviations").clone();
        if let Some(text) = stated.text.filter(|text| !says_none(text)) {
            self.deviate("stated", (&text).into(), stated.span);
        }
    }

    pub fn deviate(&mut self, code: &'static str, message: Message, span: Option<Span>) {
        self.run.deviations.push(span.into_iter().fold(Diagnostic::warning(code, message), Diagnostic::at));
    }

    /// Moves the faults that formulas have met to the places in the record that `place` finds for them.
    pub fn drain(&mut self, place: impl Fn(&Diagnostic) -> Option<Span>) -> Option<()> {
        let specification = self.run.specification;
        let outcome = std::mem::take(&mut self.evaluation.context.faults).finish();
        let (Ok(faults) | Err(faults)) = &outcome;
        // The procedure's own warnings stand in no budget, so only the file can silence them.
        let is_silenced = |fault: &Diagnostic| match fault.code {
            "budget_differs" | "large_against_limit" => specification.file.allow.0.get(fault.code).is_some(),
            _ => specification.silences(fault),
        };
        for fault in faults {
            if fault.severity == Severity::Warning {
                if is_silenced(fault) || self.warned.contains(&(fault.code, fault.span())) {
                    continue;
                }
                self.warned.push((fault.code, fault.span()));
            }
            let line = fault.span().map_or(1, |span| specification.source.line(span));
            let message = Message::new("run-in-specification")
                .with("fault", fault.message.clone())
                .with("file", &*specification.source.name)
                .with("line", line.to_string());
            self.faults.push(reworded(fault, message, place(fault).as_slice()));
        }
        if outcome.is_err() {
            self.faults.push(Diagnostic::already_reported());
        }
        outcome.ok().map(drop)
    }

    /// The value of something in the specification, with any fault of it moved to `span`.
    pub fn ask<T>(
        &mut self,
        span: Option<Span>,
        work: impl FnOnce(&mut Names, &mut crate::spec::Context) -> Fallible<T>,
    ) -> Option<T> {
        let result = work(&mut self.names, &mut self.evaluation.context);
        let result = self.evaluation.context.faults.take(result);
        self.drain(|_| span).and(result)
    }

    fn only_group(&mut self, section: Option<&'a Section>) -> Option<&'a Group> {
        if let Some(extra) = section?.groups.get(1) {
            let message = Message::new("record-no-points").with("name", &*section?.name.text);
            self.faults.push(Diagnostic::error("shape", message).at(extra.span));
        }
        section?.groups.first()
    }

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
        if matches!(reading.unit, crate::spec::procedure::Measure::YesNo) {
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
            Message::new("deviation-range").with("what", what).with("value", values).with("range", bounds.text.clone());
        datum.deviates = true;
        self.deviate("out_of_range", message, datum.spans.get(first).copied());
    }

    fn general(&mut self, readings: &Entries<Reading>, role: Role, group: Option<&Group>) -> Vec<Datum> {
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

    /// The rule that the record names, in place of the procedure's.
    fn agreed_rule(&mut self) -> Option<Rule> {
        let (detail, procedure) = (self.run.details.get("calibration.decision"), self.run.procedure);
        let (text, span) = (detail.text.as_ref()?.get(Lang::En), detail.span?);
        let rule = Rule::parse(&Scalar::verbatim(text, Span::new(0, text.len())));
        let rule = self.faults.take(rule.map_err(|error| reworded(&error, error.message.clone(), &[span])))?;
        if rule != Rule::None
            && procedure.steps.iter().all(|(_, step)| step.decision.or(procedure.decision) == Some(Rule::None))
        {
            self.faults.push(Diagnostic::error("decision", Message::new("run-reference-only")).at(span));
        }
        Some(rule)
    }

    /// A section whose items are steps, each with a text.
    fn by_step(&mut self, group: Option<&Group>) -> Vec<Option<(Text, Span)>> {
        let steps: Vec<&str> = self.run.procedure.steps.names().collect();
        let texts =
            details::in_languages(&steps, group, &mut self.faults).into_iter().zip(steps).map(|(entries, step)| {
                let text = self.faults.take(details::text(step, Kind::Lines, entries))??;
                Some((text, entries.into_iter().flatten().find(|entry| !entry.is_blank())?.span()))
            });
        texts.collect()
    }

    fn standards(&mut self, sections: &[&'a Section]) {
        let procedure = self.run.procedure;
        let mut keys: Vec<&str> = procedure.standards.names().collect();
        let key_of = |section: &'a Section| section.name.text.split_once(['.', '．']).map_or("", |parts| parts.1);
        let added: Vec<&str> = sections
            .iter()
            .map(|&section| key_of(section))
            .filter(|key| place_of(key, &keys).is_none())
            .take(100)
            .collect();
        keys.extend(added);
        let named: Vec<Scalar> =
            sections.iter().map(|&section| Scalar::verbatim(key_of(section), section.name.span)).collect();
        let found = match_up(named.iter().zip(sections.iter().copied()), &keys, &mut self.faults);
        let day = self.run.details.get("calibration.date").date;
        for (key, section) in keys.into_iter().zip(found) {
            let (declared, mut details, group) =
                (procedure.standards.get(key), Details::default(), self.only_group(section));
            details.read(STANDARD_FIELDS, group, &mut self.faults);
            let is_given = details.0.iter().any(|detail| detail.text.is_some());
            let users =
                self.run.steps.iter().filter(|step| step.declared.standards.iter().any(|used| used.text == key));
            let is_used = users.clone().next().is_none() || users.clone().any(|step| step.status == Status::Done);
            let is_needed = is_used && declared.is_some_and(|declared| declared.optional != Some(Answer::Yes));
            if !is_given && !is_needed {
                continue;
            }
            let name = details.text("standard.name").or(declared.and_then(|declared| declared.label.as_ref())).cloned();
            if let (None, None, Some(section)) = (&name, declared, section) {
                let error = Diagnostic::error("unknown_key", Message::new("record-unknown-standard").with("name", key));
                self.faults.push(error.at(section.name.span).suggest(key, procedure.standards.names()));
            }
            let name = name.unwrap_or_else(|| Text { en: Some(key.to_owned()), zh: None });
            let is_certified = declared.is_none_or(|declared| declared.certified != Some(Answer::No));
            let until = details.get("standard.valid_until");
            let say = |id| Message::new(id).with("name", &name);
            match (until.date, day) {
                (Some(last), Some(day)) if last < day => {
                    let message =
                        say("deviation-expired").with("until", last.to_string()).with("date", day.to_string());
                    self.deviate("expired_standard", message, until.span);
                }
                (None, _) | (_, None) if is_certified => {
                    let warning = Diagnostic::warning("unchecked_standard", say("run-unchecked-standard"));
                    let warning = warning.help(Message::new("run-unchecked-standard-help").with("key", key));
                    self.faults.push(until.span.into_iter().fold(warning, Diagnostic::at));
                }
                _ => {}
            }
            let is_valid = until.date.zip(day).map(|(last, day)| last >= day);
            self.run.standards.push(Equipment { key: key.to_owned(), name, details, is_given, is_certified, is_valid });
        }
    }

    /// A mistyped year would make a standard valid, or expired, when it is not.
    fn dates(&mut self) {
        let (received, date) = ("instrument.received", "calibration.date");
        for (earlier, later) in [(received, date), (date, "people.checked_on"), (date, "certificate.issued")] {
            let (a, b) = (self.run.details.get(earlier), self.run.details.get(later));
            if let (Some(first), Some(second), Some(span)) = (a.date, b.date, b.span)
                && second < first
            {
                let message = Message::new("run-dates").with("earlier", earlier).with("later", later);
                self.faults.push(Diagnostic::warning("date_order", message).at(span));
            }
        }
    }
}
