//! A procedure's outcome: a table for each step, then the deviations and the decision.

use super::Screen;
use crate::base::Message;
use crate::procedure::{Datum, Role, Run, Status, Step, describe, percentage};
use crate::quantity::brief;

impl Screen {
    pub fn run(&mut self, run: &Run) {
        let lang = self.style.lang;
        let title = run.specification.file.title.as_ref().map(|title| format!(": {}", title.get(lang)));
        self.heading(&format!("{}{}", run.record.source.name, title.unwrap_or_default()));
        let details = ["instrument.model", "instrument.serial", "calibration.date"].map(|path| run.details.get(path));
        let details = details
            .iter()
            .filter_map(|detail| Some((self.say(detail.field.label), detail.text.as_ref()?.get(lang).to_owned())));
        let general = run
            .parameters
            .iter()
            .chain(&run.conditions)
            .map(|datum| (datum.title().get(lang).to_owned(), datum.text(lang)));
        let separator = self.say("run-colon");
        for (term, text) in details.chain(general).collect::<Vec<_>>() {
            self.line("  ", &format!("{term}{separator}{text}"));
        }
        run.steps.iter().for_each(|step| self.step(step));

        self.heading(&self.say(if run.deviations.is_empty() { "run-no-deviations" } else { "certificate-deviations" }));
        for deviation in &run.deviations {
            let place = deviation.span().map(|span| {
                let place = run.record.cell(span).unwrap_or_else(|| run.record.source.line(span).to_string());
                format!(" ({}:{place})", run.record.source.name)
            });
            self.line("  - ", &(self.render(&deviation.message) + &place.unwrap_or_default()));
        }
        self.gap();
        for rule in run.rules() {
            self.line("", &self.render(&describe(rule)));
        }
        if let Some(verdict) = run.verdict() {
            self.strong("", &self.render(&Message::new("run-decision").with("decision", verdict.words())));
        }
        self.gap();
    }

    fn step(&mut self, step: &Step) {
        let lang = self.style.lang;
        self.heading(step.declared.heading(step.name).get(lang));
        if step.status != Status::Done {
            self.line("  ", &self.render(&step.why_not()));
        }
        for check in step.data().filter(|datum| datum.role == Role::Check) {
            self.line(if check.answer == Some(true) { "  ✓ " } else { "  ✗ " }, check.title().get(lang));
        }
        let cells: Vec<Vec<(String, String)>> =
            step.points.iter().map(|point| point.0.iter().flat_map(|datum| self.cells(datum)).collect()).collect();
        match &cells[..] {
            [] => {}
            [_] => {
                let shown = step.points[0].0.iter().filter(|datum| matches!(datum.role, Role::Set | Role::Result));
                shown.for_each(|datum| self.statement(datum));
            }
            [first, ..] if first.is_empty() => {}
            [first, ..] => {
                let layout: String = first.iter().map(|cell| if cell.1.contains(", ") { 'l' } else { 'r' }).collect();
                let rows = cells.iter().map(|row| row.iter().map(|cell| cell.1.clone()).collect());
                self.table(&layout, first.iter().map(|cell| cell.0.clone()).collect(), rows);
            }
        }
        if let Some(note) = &step.note {
            self.line("  ", &self.render(&Message::new("run-note").with("note", note)));
        }
    }

    /// A quantity of a step that has one point.
    fn statement(&mut self, datum: &Datum) {
        let expanded = datum
            .uncertainty
            .iter()
            .map(|found| format!(", U = {}, k = {}", datum.unit.after(found.shown), brief(found.k, 3)));
        self.line("  ", &(datum.assignment() + &expanded.collect::<String>()));
        for (head, cell) in self.assessment(datum) {
            self.line("    ", &format!("{head}{}{cell}", self.say("run-colon")));
        }
    }

    /// The columns of a quantity in a step's table: their heads, and their cells at one point.
    fn cells(&self, datum: &Datum) -> Vec<(String, String)> {
        if !matches!(datum.role, Role::Set | Role::Result) {
            return Vec::new();
        }
        let head = |name: &str| format!("{name}\n{}", datum.unit).trim_end().to_owned();
        let mut cells = vec![(head(&datum.name), datum.figures().join(", "))];
        if let Some(found) = &datum.uncertainty {
            cells.extend([(head("U"), found.shown.to_string()), ("k".to_owned(), brief(found.k, 3))]);
        }
        cells.extend(self.assessment(datum));
        cells
    }

    fn assessment(&self, datum: &Datum) -> Vec<(String, String)> {
        let Some(bounds) = datum.bounds.as_ref().filter(|_| datum.role == Role::Result) else { return Vec::new() };
        let head = self.say(if datum.judgement.is_some() { "run-limit" } else { "run-reference" });
        let mut cells = vec![(head, self.render(&bounds.text()))];
        if let Some(judgement) = datum.judgement {
            cells.extend(judgement.probability.map(|probability| ("p_c".to_owned(), percentage(probability))));
            cells.push((self.say("run-decision-head"), self.render(&judgement.verdict.words())));
        }
        cells
    }
}
