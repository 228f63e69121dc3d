//! The calibration certificate and the raw record, as documents.

mod forms;
mod raw;
mod results;
mod summary;

use forms::Writer;
pub use raw::raw_record;

use crate::base::{Diagnostic, Lang, Message};
use crate::procedure::{Datum, Detail, Need, Role, Run, Step};
use crate::spec::procedure::Answer;
use crate::typeset::{Align, Block, Cell, Column, Document, Line, Rules, Style, Table};

/// An error for each thing that the record lacks and the document needs.
fn missing_from_record(run: &Run, need: Need) -> Vec<Diagnostic> {
    let id = if need == Need::Certificate { "certificate-missing" } else { "certificate-missing-raw" };
    let general = run.details.0.iter().map(|detail| (detail, detail.field.section.to_owned(), None));
    let certified = run.standards.iter().filter(|standard| standard.is_certified);
    let standards = certified.flat_map(|standard| {
        standard
            .details
            .0
            .iter()
            .map(move |detail| (detail, format!("standards.{}", standard.key), Some(&standard.name)))
    });
    let lacking = general.chain(standards).filter(|(detail, ..)| detail.text.is_none() && detail.field.need >= need);
    let error = |(detail, section, owner): (&Detail, String, Option<_>)| {
        let what = Message::new(detail.field.label);
        let what = owner
            .map_or(what.clone(), |owner| Message::new("deviation-in-step").with("step", owner).with("what", what));
        let error = Diagnostic::error("missing_item", Message::new(id).with("what", what));
        let help = Message::new("certificate-missing-help").with("section", section).with("key", detail.field.key);
        run.record.locate(&detail.span.into_iter().fold(error, Diagnostic::at).help(help))
    };
    lacking.map(error).collect()
}

/// Items that a certificate must have, and that it takes from the specification.
fn missing_from_specification(run: &Run) -> Vec<Diagnostic> {
    let file = &run.specification.file;
    let has_uncertainty = run
        .steps
        .iter()
        .any(|step| step.data().any(|datum| datum.uncertainty.is_some() && rank(step, datum).is_some()));
    let has_environment = !run.conditions.is_empty() || run.details.text("calibration.environment").is_some();
    let items = [
        (file.title.is_some() && file.document.is_some(), "certificate-basis", "certificate-needs-basis"),
        (
            run.standards.iter().any(|standard| standard.is_certified),
            "certificate-standards",
            "certificate-needs-standards",
        ),
        (has_environment, "field-calibration-environment", "certificate-needs-environment"),
        (has_uncertainty, "certificate-uncertainty-head", "certificate-needs-uncertainty"),
    ];
    let lacking = items.into_iter().filter(|item| !item.0).map(|(_, what, help)| {
        let message = Message::new("certificate-missing").with("what", Message::new(what));
        Diagnostic::error("missing_item", message).help(Message::new(help))
    });
    lacking.collect()
}

/// The place of a quantity on the certificate, if it has one. What is judged cannot be left off.
fn rank(step: &Step, datum: &Datum) -> Option<usize> {
    let listed = match &step.declared.certificate {
        Some(listed) => listed.iter().position(|name| name.text == datum.name),
        None => matches!(datum.role, Role::Set | Role::Result).then_some(0),
    };
    listed.or((datum.judgement.is_some() || datum.role == Role::Check).then_some(usize::MAX))
}

/// The errors point into the record.
pub fn certificate(run: &Run, lang: Lang) -> Result<Document, Vec<Diagnostic>> {
    let missing = [missing_from_record(run, Need::Certificate), missing_from_specification(run)].concat();
    if !missing.is_empty() {
        return Err(missing);
    }
    let mut writer = Writer::new(run, lang, "certificate-title", "certificate.number");
    writer.cover();
    writer.document.push(Block::PageBreak);
    writer.basis();
    writer.document.push(Block::PageBreak);
    writer.results();
    Ok(writer.document)
}

impl Writer<'_> {
    fn cover(&mut self) {
        self.document.push(Block::Space(1));
        self.document.paragraph(Style::Title, self.text("laboratory.name"));
        self.document.push(Block::Space(1));
        self.document.paragraph(Style::Cover, self.say("certificate-title"));
        self.document.paragraph(Style::Subtitle, self.labelled("certificate.number"));
        self.document.push(Block::Space(1));

        let unruled = |columns, width| Table { rules: Rules::None, width, row_height: 24.0, ..Table::new(columns) };
        let mut table = unruled(
            vec![Column::left().width(if self.lang == Lang::Zh { 1.0 } else { 1.5 }), Column::centre().width(3.4)],
            0.9,
        );
        let paths = [
            "customer.name",
            "customer.address",
            "instrument.name",
            "instrument.model",
            "instrument.serial",
            "instrument.manufacturer",
        ];
        let dates = ["instrument.received", "calibration.date", "certificate.issued"];
        for path in paths.into_iter().chain(dates).filter(|path| self.run.details.text(path).is_some()) {
            table.rows.push(vec![self.label(path).into(), Cell::new(self.text(path)).underlined()]);
        }
        self.document.push(table);
        self.document.push(Block::Space(2));

        let columns = [(Column::centre(), 2.0), (Column::left(), 1.3), (Column::left(), 2.0), (Column::centre(), 1.8)];
        let mut table =
            Table { row_height: 32.0, ..unruled(columns.map(|(column, width)| column.width(width)).to_vec(), 0.9) };
        for path in ["people.approved_by", "people.checked_by", "people.calibrated_by"] {
            let title = self.run.details.text("people.approver_title").filter(|_| path == "people.approved_by");
            let name = self.text(path) + &title.map_or_else(String::new, |title| format!("\n{}", title.get(self.lang)));
            table.rows.push(vec![self.label(path).into(), name.into(), Cell::new("").underlined()]);
        }
        table.rows[0].insert(0, Cell::new(self.say("certificate-seal")).span(1, 3).align(Align::Centre));
        self.document.push(table);
        self.document.push(Block::Space(2));
        self.document.paragraph(Style::Centred, self.labelled("laboratory.address"));
    }

    /// The inner page: on whose authority, by what document, with what standards, where, and with what reservations.
    fn basis(&mut self) {
        if self.run.details.text("laboratory.authorisation").is_some() {
            self.document.heading(2, self.label("laboratory.authorisation"));
            self.document.paragraph(Style::Plain, self.text("laboratory.authorisation"));
        }
        self.document.heading(2, self.say("certificate-basis"));
        self.document.paragraph(Style::Plain, self.specification());
        self.standards();
        let certified = self.run.standards.iter().filter(|standard| standard.is_certified);
        let are_valid = { certified }.all(|standard| standard.is_valid == Some(true));
        self.document.paragraph(
            Style::Note,
            self.say(if are_valid { "certificate-traceable" } else { "certificate-traceable-expired" }),
        );
        self.environment();
        let paths =
            ["instrument.range", "instrument.resolution", "instrument.permissible_error", "calibration.sampling"];
        let mut pairs = self.given(&paths);
        pairs.extend(self.run.parameters.iter().map(|datum| self.pair(datum)));
        if !pairs.is_empty() {
            self.document.heading(2, self.say("form-instrument"));
            self.form(Vec::new(), pairs);
        }
        self.deviations();
        let (options, lang) = (self.run.procedure.certificate.as_ref(), self.lang);
        self.document.heading(2, self.say("certificate-statements"));
        let notes = options.into_iter().flat_map(|options| options.notes.iter()).map(|note| note.get(lang).to_owned());
        let statements =
            ["certificate-only-this", "certificate-no-copies"].map(|id| lang.say(id)).into_iter().chain(notes);
        self.document.push(Block::List(statements.map(Line::from).collect()));
    }

    fn results(&mut self) {
        let (run, lang) = (self.run, self.lang);
        let options = run.procedure.certificate.as_ref();
        self.document.paragraph(Style::Title, self.say("certificate-results"));
        // A step that is judged stands on the certificate, whatever else is left off it.
        let is_shown = |step: &&Step| {
            step.declared.certificate.as_ref().is_none_or(|listed| !listed.is_empty()) || step.verdict().is_some()
        };
        let steps: Vec<&Step> = run.steps.iter().filter(is_shown).collect();
        if options.is_some_and(|options| options.summary == Some(Answer::Yes)) {
            self.summary(&steps);
        }
        for (number, step) in (1..).zip(&steps) {
            let title = step.declared.title.as_ref().map_or(step.name, |title| title.get(lang));
            self.document.heading(2, format!("{number}  {title}"));
            self.step(step, &|datum| rank(step, datum));
        }
        self.conclusion();
        self.document.paragraph(Style::Centred, self.say("certificate-end"));
    }
}
