//! The standards that a record names, and whether they were valid on its day.

use super::record::{Section, match_up, place_of};
use super::runner::Runner;
use super::{Details, Equipment, STANDARD_FIELDS, Status};
use crate::base::{Diagnostic, Message, Text};
use crate::spec::procedure::Answer;
use crate::syntax::Scalar;

impl<'a> Runner<'a> {
    pub fn standards(&mut self, sections: &[&'a Section]) {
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
    pub fn dates(&mut self) {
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
