//! The sentences of a certificate: what the laboratory vouches for, and with what reservations.

use super::forms::Writer;
use crate::base::Message;
use crate::procedure::{Equipment, Status, Verdict, describe};
use crate::spec::procedure::Rule;
use crate::typeset::{Block, Line, Math, Style};

type Test = fn(&Equipment) -> bool;

impl Writer<'_> {
    /// Whether each standard that needs a certificate has one, and was valid.
    pub fn is_all_traceable(&self) -> bool {
        let mut certified = self.run.standards.iter().filter(|standard| standard.is_certified);
        certified.all(|standard| standard.is_traceable && standard.is_valid == Some(true))
    }

    /// Claims no more than the record bears out.
    pub fn traceability(&self) -> String {
        if self.is_all_traceable() {
            return self.say("certificate-traceable");
        }
        let kinds: [(&'static str, Test); 4] = [
            ("certificate-traceable-some", |own| own.is_traceable && own.is_valid == Some(true)),
            ("certificate-traceable-expired", |own| own.is_traceable && own.is_valid == Some(false)),
            ("certificate-traceable-unknown", |own| own.is_traceable && own.is_valid.is_none()),
            ("certificate-untraceable", |own| !own.is_traceable),
        ];
        let sentences = kinds.into_iter().filter_map(|(id, is_of_kind)| {
            let standards = self.run.standards.iter().filter(|own| own.is_certified && is_of_kind(own));
            let names: Vec<Message> = standards.map(|own| (&own.name).into()).collect();
            (!names.is_empty()).then(|| Message::new(id).with("names", Message::List(names)).render(self.lang))
        });
        sentences.collect::<Vec<_>>().join("\n")
    }

    pub fn deviations(&mut self) {
        let texts: Vec<String> = self.run.deviations.iter().map(|own| own.message.render(self.lang)).collect();
        if texts.is_empty() {
            return self.document.paragraph(Style::Plain, self.say("certificate-none"));
        }
        self.document.push(Block::List(texts.iter().flat_map(|text| text.lines()).map(Line::from).collect()));
    }

    pub fn interval(&self) -> Option<String> {
        let advice = self.run.interval()?;
        Some(Message::new("certificate-interval").with("advice", advice).render(self.lang))
    }

    pub fn statements(&mut self) {
        let notes = self.run.procedure.certificate.iter().flat_map(|options| options.notes.iter());
        let usual = ["certificate-only-this", "certificate-no-copies"].map(|id| self.say(id));
        let all = usual.into_iter().chain(notes.map(|note| note.get(self.lang).to_owned())).chain(self.interval());
        self.document.push(Block::List(all.map(Line::from).collect()));
    }

    pub fn uncertainty(&mut self) {
        let symbols = ["U", "k", "p"].map(|name| (name, Math::variable(name).into()));
        self.document.paragraph(Style::Plain, Line::fill(self.lang, "certificate-uncertainty", &symbols));
    }

    /// The rules, and the decision on the whole.
    pub fn conformity(&mut self) {
        let (run, lang) = (self.run, self.lang);
        for rule in run.rules() {
            self.document.paragraph(Style::Plain, describe(rule).render(lang));
        }
        let mut judgements = run.steps.iter().flat_map(|step| step.data()).filter_map(|datum| datum.judgement);
        if judgements.any(|own| own.rule == Rule::Simple && own.verdict == Verdict::Pass && own.is_uncertainty_large) {
            self.document.paragraph(Style::Plain, self.say("certificate-risk"));
        }
        let Some(verdict) = run.verdict() else { return };
        let is_partial = run.steps.iter().any(|step| matches!(step.status, Status::Omitted(_)));
        let id = if is_partial { "certificate-decision-partial" } else { "certificate-decision" };
        if let Some(before) = run.steps.iter().filter_map(|step| step.verdict_on(&step.as_found)).max() {
            let sentence = Message::new("certificate-decision-as-found").with("decision", before.words());
            self.document.paragraph(Style::Plain, sentence.render(lang));
        }
        let sentence = Message::new(id).with("decision", verdict.words());
        self.document.paragraph(Style::Plain, Line::strong(sentence.render(lang)));
    }

    /// What U means, by what rule the results were judged, the decision, and the technician's remarks.
    pub fn conclusion(&mut self) {
        let run = self.run;
        if run.steps.iter().flat_map(|step| step.data()).any(|datum| datum.uncertainty.is_some()) {
            self.heading("certificate-uncertainty-head");
            self.uncertainty();
        }
        if !run.rules().is_empty() || run.verdict().is_some() {
            self.heading("certificate-conformity");
            self.conformity();
        }
        if run.details.text("calibration.remarks").is_some() {
            self.heading("field-calibration-remarks");
            self.document.paragraph(Style::Plain, self.text("calibration.remarks"));
        }
    }
}
