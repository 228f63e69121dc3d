//! The calibration certificate and the raw record, as documents.

mod budgets;
mod cover;
mod definitions;
mod forms;
pub mod layout;
mod raw;
mod required;
mod series;
mod statements;
mod summary;
mod tables;

use forms::Writer;
pub use raw::raw_record;
pub use required::{doubts, require_complete};

use crate::base::{Diagnostic, Lang};
use crate::procedure::{Datum, Role, Run, Step};
use crate::spec::procedure::Answer;
use crate::typeset::{Block, Document, Style};

/// The place of a quantity on the certificate, if it has one. What is judged cannot be left off.
fn rank(step: &Step, datum: &Datum) -> Option<usize> {
    let listed = match &step.declared.certificate {
        Some(listed) => listed.iter().position(|name| name.text == datum.name),
        None => matches!(datum.role, Role::Set | Role::Result).then_some(0),
    };
    listed.or((datum.judgement.is_some() || datum.role == Role::Check).then_some(usize::MAX))
}

/// A step that is judged stands on the certificate, whatever else is left off it.
fn shown_steps<'r, 'a>(run: &'r Run<'a>) -> Vec<&'r Step<'a>> {
    let is_listed = |step: &Step| step.declared.certificate.as_ref().is_none_or(|listed| !listed.is_empty());
    run.steps.iter().filter(|step| is_listed(step) || step.verdict().is_some()).collect()
}

/// The errors point into the record.
pub fn certificate(run: &Run, lang: Lang) -> Result<Document, Vec<Diagnostic>> {
    require_complete(run)?;
    let mut writer = Writer::new(run, lang, "certificate-title", "certificate.number");
    let mut document = std::mem::replace(&mut writer.document, Document::new(lang, ""));
    cover::write(&mut document, &|path| writer.text(path));
    writer.document = document;
    writer.document.push(Block::PageBreak);
    writer.basis();
    writer.document.push(Block::PageBreak);
    writer.document.paragraph(Style::Title, writer.say("certificate-results"));
    if run.procedure.certificate.as_ref().is_some_and(|options| options.summary == Some(Answer::Yes)) {
        writer.summary();
    }
    writer.results();
    writer.conclusion();
    writer.document.paragraph(Style::End, writer.say("certificate-end"));
    Ok(writer.document)
}

impl Writer<'_> {
    /// The inner page: on whose authority, by what document, with what standards, where, and with what reservations.
    fn basis(&mut self) {
        if self.run.details.text("laboratory.authorisation").is_some() {
            self.heading("field-laboratory-authorisation");
            self.document.paragraph(Style::Plain, self.text("laboratory.authorisation"));
        }
        self.heading("certificate-basis");
        self.document.paragraph(Style::Plain, self.specification());
        self.heading("certificate-standards");
        self.standards();
        self.document.paragraph(Style::Note, self.traceability());
        self.heading("certificate-environment");
        self.environment();
        if self.has_particulars() {
            self.heading("form-instrument");
            self.particulars();
        }
        self.heading("certificate-deviations");
        self.deviations();
        self.heading("certificate-statements");
        self.statements();
    }

    fn results(&mut self) {
        for (number, step) in (1..).zip(shown_steps(self.run)) {
            let title = step.declared.title.as_ref().map_or(step.name, |title| title.get(self.lang));
            self.document.heading(2, format!("{number}  {title}"));
            self.step(step, &|datum| rank(step, datum));
        }
    }
}
