//! The file that a laboratory's records share: its name and address, and its register of standards.
//!
//! A record takes a standard from the register by its `id`: `standards: {reference: PRT-01}`.

use super::record::{LABORATORY_KEY, Section, fold, match_up, place_of};
use super::standards::key_of;
use super::{Details, FIELDS, Record, STANDARD_FIELDS, says_none};
use crate::base::{Diagnostic, Diagnostics, Lang, Message, Refusal};

#[derive(Debug)]
pub struct Laboratory {
    pub(super) details: Details,
    /// Each standard under its `id`.
    register: Vec<(String, Details)>,
}

impl Laboratory {
    /// It is written like a record, as YAML or as a table.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self, Refusal> {
        let file = Record::read_marked(name, bytes, LABORATORY_KEY)?;
        let mut faults = Diagnostics::default();
        let is_standard = |section: &&Section| fold(&section.name.text).starts_with("standards.");
        let (standards, others): (Vec<&Section>, Vec<&Section>) = file.sections.iter().partition(is_standard);
        let own = match_up(others.into_iter().map(|section| (&section.name, section)), &["laboratory"], &mut faults)[0];
        let mut read = |fields, section: Option<&Section>| {
            let mut details = Details::default();
            if let Some((section, extra)) = section.and_then(|section| Some((section, section.groups.get(1)?))) {
                let message = Message::new("record-no-points").with("name", &section.name.text);
                faults.push(Diagnostic::error("shape", message).at(extra.span));
            }
            details.read(fields, section.and_then(|section| section.groups.first()), &mut faults);
            details
        };
        let fields = FIELDS.chunk_by(|a, b| a.section == b.section).find(|fields| fields[0].section == "laboratory");
        let details = read(fields.unwrap_or_default(), own);
        let register =
            standards.into_iter().map(|section| (key_of(section).to_owned(), read(STANDARD_FIELDS, Some(section))));
        let laboratory = Self { details, register: register.collect() };
        faults.finish().map(|_| laboratory).map_err(|errors| file.refuse(errors))
    }

    /// Completes a record's standard from the register, if it has an `id`.
    pub(super) fn look_up(&self, standard: &mut Details, faults: &mut Diagnostics) {
        let detail = standard.get("standard.id").clone();
        let Some(id) = detail.text.as_ref().filter(|id| !says_none(id)).map(|id| id.get(Lang::En)) else { return };
        let ids: Vec<&str> = self.register.iter().map(|entry| entry.0.as_str()).collect();
        match place_of(id, &ids) {
            Some(place) => standard.complete_from(&self.register[place].1, detail.span, faults),
            None => {
                let error = Diagnostic::error("unknown_name", Message::new("laboratory-no-standard").with("name", id));
                faults.push(detail.span.into_iter().fold(error, Diagnostic::at).suggest(id, ids));
            }
        }
    }
}
