//! The standards that a record names: whether they were valid on its day, traceable, and good enough.

use super::record::date::Period;
use super::record::{Section, match_up, place_of};
use super::runner::Runner;
use super::{Details, Equipment, STANDARD_FIELDS, Status, says_none};
use crate::base::{Diagnostic, Message, Span, Text};
use crate::spec::procedure::Answer;
use crate::syntax::Scalar;

/// Standards that a record may add to those of its procedure.
const MOST_ADDED: usize = 100;

/// The `reference` of `standards.reference`.
pub fn key_of(section: &Section) -> &str {
    section.name.text.split_once(['.', '．']).map_or("", |parts| parts.1)
}

impl<'a> Runner<'a> {
    pub fn standards(&mut self, sections: &[&'a Section]) {
        let mut keys: Vec<&str> = self.run.procedure.standards.names().collect();
        let added = sections.iter().map(|section| key_of(section)).filter(|key| place_of(key, &keys).is_none());
        keys.extend(added.take(MOST_ADDED).collect::<Vec<_>>());
        let named: Vec<Scalar> =
            sections.iter().map(|section| Scalar::verbatim(key_of(section), section.name.span)).collect();
        let found = match_up(named.iter().zip(sections.iter().copied()), &keys, &mut self.faults);
        for (key, section) in keys.into_iter().zip(found) {
            let Some(mut standard) = self.standard(key, section) else { continue };
            standard.is_valid = self.validity(&standard);
            self.check_traceability(&standard);
            self.check_accuracy(&standard);
            self.run.standards.push(standard);
        }
    }

    /// `None` for one that is neither given nor needed.
    fn standard(&mut self, key: &str, section: Option<&'a Section>) -> Option<Equipment> {
        let standards = &self.run.procedure.standards;
        let (declared, mut details, group) = (standards.get(key), Details::default(), self.only_group(section));
        details.read(STANDARD_FIELDS, group, &mut self.faults);
        if let Some(laboratory) = self.laboratory {
            laboratory.look_up(&mut details, &mut self.faults);
        }
        let is_given = details.0.iter().any(|detail| detail.text.as_ref().is_some_and(|text| !says_none(text)));
        let users = self.run.steps.iter().filter(|step| step.declared.standards.iter().any(|used| used.text == key));
        let is_used = users.clone().next().is_none() || users.clone().any(|step| step.status == Status::Done);
        let is_needed = is_used && declared.is_some_and(|declared| declared.optional != Some(Answer::Yes));
        if !is_given && !is_needed {
            return None;
        }
        let name = details.text("standard.name").filter(|name| !says_none(name));
        let name = name.or(declared.and_then(|declared| declared.label.as_ref())).cloned();
        if let (None, None, Some(section)) = (&name, declared, section) {
            let error = Diagnostic::error("unknown_key", Message::new("record-unknown-standard").with("name", key));
            self.faults.push(error.at(section.name.span).suggest(key, standards.names()));
        }
        let has = |path| details.text(path).is_some_and(|text| !says_none(text));
        Some(Equipment {
            key: key.to_owned(),
            name: name.unwrap_or_else(|| Text { en: Some(key.to_owned()), zh: None }),
            is_given,
            is_certified: declared.is_none_or(|declared| declared.certified != Some(Answer::No)),
            is_traceable: has("standard.certificate") && has("standard.traceable_to"),
            is_valid: None,
            details,
        })
    }

    /// A standard that expires in the month of the calibration, on a day that is not given, may be valid or not.
    fn validity(&mut self, standard: &Equipment) -> Option<bool> {
        let until = standard.details.get("standard.valid_until");
        let say = |id| Message::new(id).with("name", &standard.name);
        let day = self.run.details.get("calibration.date").date.map(Period::last);
        let is_valid = match (until.date, day) {
            (Some(Period::Unlimited), _) => Some(true),
            (Some(expiry), Some(day)) if expiry.last() < day => {
                let message = say("deviation-expired").with("until", expiry.iso()).with("date", day.to_string());
                self.deviate("expired_standard", message, until.span);
                Some(false)
            }
            (Some(Period::Month(first)), Some(day)) if first < day => None,
            (expiry, day) => expiry.and(day).map(|_| true),
        };
        if is_valid.is_none() && standard.is_certified {
            let help = Message::new("run-unchecked-standard-help").with("key", &standard.key);
            self.warn("unchecked_standard", say("run-unchecked-standard"), help, until.span);
        }
        is_valid
    }

    /// A blank is left to the certificate, which refuses it. A dash is an answer, but no ground for a claim.
    fn check_traceability(&mut self, standard: &Equipment) {
        let fields = ["standard.certificate", "standard.traceable_to"].map(|path| standard.details.get(path));
        let dashed = fields.into_iter().find(|detail| detail.text.as_ref().is_some_and(says_none));
        if let Some(detail) = dashed.filter(|_| standard.is_certified) {
            let message = Message::new("run-untraceable").with("name", &standard.name);
            self.warn("not_traceable", message, Message::new("run-untraceable-help"), detail.span);
        }
    }

    pub fn warn(&mut self, code: &'static str, message: Message, help: Message, span: Option<Span>) {
        self.faults.push(span.into_iter().fold(Diagnostic::warning(code, message).help(help), Diagnostic::at));
    }

    /// A mistyped year would make a standard valid, or expired, when it is not.
    pub fn dates(&mut self) {
        let (received, date) = ("instrument.received", "calibration.date");
        for (earlier, later) in [(received, date), (date, "people.checked_on"), (date, "certificate.issued")] {
            let (a, b) = (self.run.details.get(earlier), self.run.details.get(later));
            if let (Some(first), Some(second), Some(span)) = (a.date, b.date, b.span)
                && second.first() < first.first()
            {
                let message = Message::new("run-dates").with("earlier", earlier).with("later", later);
                self.faults.push(Diagnostic::warning("date_order", message).at(span));
            }
        }
    }
}
