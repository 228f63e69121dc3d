//! Carries out a procedure on a record: the order of the work, and where its faults point.

use rustc_hash::FxHashSet;

use super::details::{self, Kind, says_none};
use super::names::Names;
use super::reading::Spelling;
use super::record::words::{answer_in, is_dash};
use super::record::{Group, Section, fold, match_up, reworded};
use super::step::Task;
use super::{Details, FIELDS, Laboratory, Record, Role, Run};
use crate::base::{Diagnostic, Diagnostics, Fallible, Lang, Message, Refusal, Severity, Span, Text};
use crate::gum::Evaluation;
use crate::spec::Context;
use crate::spec::procedure::{Procedure, Rule};
use crate::syntax::Scalar;

pub struct Runner<'a> {
    /// A copy of the specification's, to which the record's numbers are added.
    pub evaluation: Evaluation,
    pub names: Names<'a>,
    /// Those that point into the record. Those of the specification's formulas are in the context until [`Self::drain`].
    pub faults: Diagnostics,
    pub run: Run<'a>,
    pub laboratory: Option<&'a Laboratory>,
    /// The places of values that count though they are struck out or hidden.
    pub reinstated: FxHashSet<Span>,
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
        laboratory: Option<&'a Laboratory>,
    ) -> Result<Self, Refusal> {
        let attempt = |sections| Self::of_sections(specification, procedure, record, laboratory, sections);
        // What is struck out may prove to be needed only later, as a range on which there are points.
        attempt(&record.sections).or_else(|refusal| {
            record.whole_sections.as_deref().and_then(|sections| attempt(sections).ok()).ok_or(refusal)
        })
    }

    fn of_sections(
        specification: &'a Evaluation,
        procedure: &'a Procedure,
        record: &'a Record,
        laboratory: Option<&'a Laboratory>,
        sections: &'a [Section],
    ) -> Result<Self, Refusal> {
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
        let mut runner = Runner {
            evaluation: specification.clone(),
            names,
            faults: Diagnostics::default(),
            run,
            laboratory,
            reinstated: FxHashSet::default(),
            warned,
        };
        record.warnings.iter().for_each(|warning| runner.faults.push(warning.clone()));
        let groups = sections.iter().flat_map(|section| &section.groups);
        groups.flat_map(|group| &group.entries).for_each(|entry| runner.report_reinstated(entry));
        runner.carry_out(sections);
        let mut warnings = runner.faults.finish().map_err(|errors| record.refuse(errors))?;
        let is_reinstated = |warning: &Diagnostic| warning.span().is_some_and(|span| runner.reinstated.contains(&span));
        warnings.retain(|warning| !(warning.code == "left_out" && is_reinstated(warning)));
        Ok(Self { warnings, ..runner.run })
    }
}

impl<'a> Runner<'a> {
    fn carry_out(&mut self, sections: &'a [Section]) {
        let procedure = self.run.procedure;
        let is_standard = |section: &&Section| fold(&section.name.text).starts_with("standards.");
        let (standards, others): (Vec<&Section>, Vec<&Section>) = sections.iter().partition(is_standard);
        let fields: Vec<_> = FIELDS.chunk_by(|a, b| a.section == b.section).collect();
        let steps: Vec<String> = ["steps", "as_found"]
            .iter()
            .flat_map(|stage| procedure.steps.names().map(move |name| format!("{stage}.{name}")))
            .collect();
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
        if let Some(laboratory) = self.laboratory {
            self.run.details.complete_from(&laboratory.details, None, &mut self.faults);
        }
        let [parameters, conditions, omitted, notes] =
            OTHER_SECTIONS.map(|_| self.only_group(sections.next().flatten()));
        self.run.parameters = self.general(&procedure.parameters, Role::Parameter, parameters);
        self.run.conditions = self.general(&procedure.conditions, Role::Condition, conditions);

        let agreed = self.agreed_rule();
        let [omitted, notes] = [omitted, notes].map(|group| self.by_step(group));
        let sections: Vec<Option<&Section>> = sections.collect();
        let (as_left, as_found) = sections.split_at(procedure.steps.len());
        for ((((name, step), section), omitted), note) in procedure.steps.iter().zip(as_left).zip(omitted).zip(notes) {
            let rule = procedure.rule_of(step);
            let rule = agreed.filter(|_| rule != Rule::None).unwrap_or(rule);
            let task = Task { name: &name.text, step, rule, heading: step.heading(&name.text) };
            let (status, points) = self.step(&task, *section, omitted);
            let note = note.map(|note| note.0);
            self.run.steps.push(super::Step {
                name: &name.text,
                declared: step,
                rule,
                status,
                points,
                as_found: Vec::new(),
                note,
            });
        }
        self.as_found(as_found);
        self.standards(&standards);
        self.dates();
        self.interval();
        let stated = self.run.details.get("calibration.deviations").clone();
        if let Some(text) = stated.text.filter(|text| !says_none(text)) {
            self.deviate("stated", (&text).into(), stated.span);
        }
    }

    pub fn spelling(&self) -> Spelling<'a> {
        Spelling { style: self.run.record.style, ..Spelling::of(&self.run.specification.file) }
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
            "budget_differs" | "large_against_limit" | "range_of_lists" => {
                specification.file.allow.0.get(fault.code).is_some()
            }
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
        work: impl FnOnce(&mut Names, &mut Context) -> Fallible<T>,
    ) -> Option<T> {
        let result = work(&mut self.names, &mut self.evaluation.context);
        let result = self.evaluation.context.faults.take(result);
        self.drain(|_| span).and(result)
    }

    pub fn only_group(&mut self, section: Option<&'a Section>) -> Option<&'a Group> {
        if let Some(extra) = section?.groups.get(1) {
            let message = Message::new("record-no-points").with("name", &*section?.name.text);
            self.faults.push(Diagnostic::error("shape", message).at(extra.span));
        }
        section?.groups.first()
    }

    /// The rule that the record names, in place of the procedure's.
    fn agreed_rule(&mut self) -> Option<Rule> {
        let (detail, procedure) = (self.run.details.get("calibration.decision"), self.run.procedure);
        let (text, span) = (detail.text.as_ref()?.get(Lang::En), detail.span?);
        if is_dash(text) || text == "无" {
            return None;
        }
        let rule = Rule::parse(&Scalar::verbatim(text, Span::new(0, text.len())));
        let rule = self.faults.take(rule.map_err(|error| reworded(&error, error.message.clone(), &[span])))?;
        if rule != Rule::None && procedure.steps.iter().all(|(_, step)| procedure.rule_of(step) == Rule::None) {
            self.faults.push(Diagnostic::error("decision", Message::new("run-reference-only")).at(span));
        }
        Some(rule)
    }

    /// A record may agree to the procedure's advice only if there is some.
    fn interval(&mut self) {
        let agreed = self.run.details.get("calibration.interval");
        let is_agreed = agreed.text.as_ref().is_some_and(|text| answer_in(text.get(Lang::En)) == Some(true));
        if let Some(span) = agreed.span.filter(|_| is_agreed && self.run.interval().is_none()) {
            self.faults.push(Diagnostic::warning("no_interval", Message::new("run-no-interval")).at(span));
        }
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
}
