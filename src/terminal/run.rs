//! A procedure's outcome: a table for each step, then the deviations and the decision.

use super::Screen;
use crate::base::Message;
use crate::procedure::{Datum, Point, Role, Run, Status, Step, Uncertainty, describe};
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
        for (caption, points) in step.stages() {
            caption.into_iter().for_each(|caption| self.line("  ", &self.render(&caption)));
            self.points(points);
        }
        self.reservations(step);
        if let Some(note) = &step.note {
            self.line("  ", &self.render(&Message::new("run-note").with("note", note)));
        }
    }

    fn points(&mut self, points: &[Point]) {
        let lang = self.style.lang;
        for check in points.iter().flat_map(|point| &point.0).filter(|datum| datum.role == Role::Check) {
            let mark = check.answer.map_or("  – ", |is_met| if is_met { "  ✓ " } else { "  ✗ " });
            self.line(mark, check.title().get(lang));
        }
        let Some(first) = points.first() else { return };
        let shown = (0..first.0.len()).filter(|&place| matches!(first.0[place].role, Role::Set | Role::Result));
        if points.len() == 1 {
            return shown.for_each(|place| self.statement(&first.0[place]));
        }
        let at = |place: usize| points.iter().map(|point| &point.0[place]).collect::<Vec<_>>();
        let columns: Vec<(String, Vec<String>)> = shown.flat_map(|place| self.columns(&at(place))).collect();
        if !columns.is_empty() {
            let is_list = |cells: &[String]| cells.iter().any(|cell| cell.contains(", "));
            let layout: String = columns.iter().map(|column| if is_list(&column.1) { 'l' } else { 'r' }).collect();
            let rows = (0..points.len()).map(|row| columns.iter().map(|column| column.1[row].clone()).collect());
            self.table(&layout, columns.iter().map(|column| column.0.clone()).collect(), rows);
        }
    }

    /// What in a step's uncertainties does not come from the record.
    fn reservations(&mut self, step: &Step) {
        let all = || step.data().filter_map(|datum| datum.uncertainty.as_ref());
        let mut said: Vec<Message> = Vec::new();
        for found in all().filter(|found| !found.examples().is_empty()) {
            let sentence = Message::new("run-examples")
                .with("budget", &found.budget)
                .with("names", Message::list(found.examples()));
            said.extend((!said.contains(&sentence)).then_some(sentence));
        }
        said.extend(all().any(Uncertainty::is_raised_to_capability).then(|| Message::new("run-raised")));
        said.iter().for_each(|sentence| self.line("  ", &self.render(sentence)));
    }

    /// A quantity of a step that has one point.
    fn statement(&mut self, datum: &Datum) {
        let mut text = format!("{} = {}", datum.name, datum.text(self.style.lang));
        if let Some(found) = &datum.uncertainty {
            let relative = found.relative.map(|relative| format!(" ({} %)", relative.1)).unwrap_or_default();
            text += &format!(", U = {}{relative}, k = {}", datum.unit.after(found.shown), brief(found.k, 3));
        }
        self.line("  ", &text);
        for (head, cells) in self.assessment(&[datum]) {
            self.line("    ", &format!("{head}{}{}", self.say("run-colon"), cells[0]));
        }
    }

    /// The columns of a quantity in a step's table: each with its head, and its cell at every point.
    fn columns(&self, data: &[&Datum]) -> Vec<(String, Vec<String>)> {
        let has_one_unit = data.iter().all(|datum| datum.unit == data[0].unit);
        let head = |name: &str| {
            if has_one_unit { format!("{name}\n{}", data[0].unit).trim_end().to_owned() } else { name.to_owned() }
        };
        let in_unit = |datum: &Datum, figures: String| if has_one_unit { figures } else { datum.unit.after(figures) };
        let value = |datum: &Datum| {
            datum.in_words(self.style.lang).or_else(|| Some(in_unit(datum, datum.figures().join(", "))))
        };
        let columns = [
            column(head(&data[0].name), data, value),
            column(head("U"), data, |datum| Some(in_unit(datum, datum.uncertainty.as_ref()?.shown.to_string()))),
            column("U_rel\n%".to_owned(), data, |datum| Some(datum.uncertainty.as_ref()?.relative?.1.to_string())),
            column("k".to_owned(), data, |datum| Some(brief(datum.uncertainty.as_ref()?.k, 3))),
        ];
        columns.into_iter().flatten().chain(self.assessment(data)).collect()
    }

    fn assessment(&self, data: &[&Datum]) -> Vec<(String, Vec<String>)> {
        let is_judged = data.iter().any(|datum| datum.judgement.is_some());
        // In a table, a unit that all the limits have stands in the head.
        let shared = Some(&data[0].unit).filter(|unit| data.len() > 1 && data.iter().all(|datum| datum.unit == **unit));
        let limit = |datum: &Datum| {
            let bounds = datum.bounds.as_ref().filter(|_| datum.role == Role::Result)?;
            Some(self.render(&if shared.is_some() { bounds.figures.clone() } else { bounds.text() }))
        };
        let head = self.say(if is_judged { "run-limit" } else { "run-reference" });
        let columns = [
            column(format!("{head}\n{}", shared.map_or("", |unit| unit.text())).trim_end().to_owned(), data, limit),
            column("p_c".to_owned(), data, |datum| datum.judgement?.percentage()),
            column(self.say("run-decision-head"), data, |datum| Some(self.render(&datum.judgement?.verdict.words()))),
        ];
        columns.into_iter().flatten().collect()
    }
}

/// `None` if no point has such a cell.
fn column(head: String, data: &[&Datum], cell: impl Fn(&Datum) -> Option<String>) -> Option<(String, Vec<String>)> {
    let cells: Vec<Option<String>> = data.iter().map(|datum| cell(datum)).collect();
    cells
        .iter()
        .any(Option::is_some)
        .then(|| (head, cells.into_iter().map(|cell| cell.unwrap_or("—".to_owned())).collect()))
}
