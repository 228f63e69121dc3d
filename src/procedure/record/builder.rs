//! Gathers entries under their sections and points, and takes out of them what does not count.

use rustc_hash::FxHashMap;

use super::sheet::Void;
use super::words::is_dash;
use super::{Entry, Group, Section, commas, fold, is_numeric, is_step};
use crate::base::{Diagnostic, Diagnostics, Fallible, Message, Span};
use crate::syntax::Scalar;

#[derive(Default)]
pub struct Builder {
    /// Under which the file has its version.
    pub key: &'static str,
    pub sections: Vec<Section>,
    pub places: FxHashMap<String, (usize, FxHashMap<usize, usize>)>,
    pub faults: Diagnostics,
    /// The cells of a workbook whose contents may not count.
    pub voids: FxHashMap<Span, Void>,
    /// Where commas part the values: the bytes between two that have nothing but a comma between them.
    pub comma_bytes: Option<u32>,
}

impl Builder {
    /// The group of a section's point, which `span` starts if it is new.
    pub fn group(&mut self, section: &Scalar, point: usize, span: Span) -> &mut Group {
        let (place, points) = self.places.entry(section.text.clone()).or_insert_with(|| {
            self.sections.push(Section { name: section.clone(), groups: Vec::new() });
            (self.sections.len() - 1, FxHashMap::default())
        });
        let groups = &mut self.sections[*place].groups;
        let place = *points.entry(point).or_insert_with(|| {
            groups.push(Group { span, entries: Vec::new() });
            groups.len() - 1
        });
        &mut groups[place]
    }

    pub fn require_version(&self, version: Option<&Scalar>, span: Option<Span>) -> Fallible<()> {
        let Some(version) = version else {
            let (message, help) = match self.key {
                super::LABORATORY_KEY => ("laboratory-no-version", "laboratory-no-version-help"),
                _ => ("record-no-version", "record-template-help"),
            };
            let error = Diagnostic::error("version", Message::new(message)).help(Message::new(help));
            return Err(span.into_iter().fold(error, Diagnostic::at));
        };
        if matches!(fold(&version.text).as_str(), "1" | "1.0" | "1,0" | "1.00") {
            return Ok(());
        }
        Err(Diagnostic::error("version", Message::new("record-version").with("version", &*version.text))
            .at(version.span)
            .help(Message::new("record-version-help")))
    }

    pub fn tidy(&mut self) {
        for section in &mut self.sections {
            let name = fold(&section.name.text);
            for group in section.groups.iter().filter(|_| is_step(&name)) {
                unpaired(group, &self.voids).into_iter().for_each(|warning| self.faults.push(warning));
            }
            for entry in section.groups.iter_mut().flat_map(|group| &mut group.entries) {
                leave_out(entry, &self.voids, is_step(&name), &mut self.faults);
                close_up(entry, &name);
                entry.whole.iter_mut().for_each(|whole| close_up(whole, &name));
                let is_tight = entry
                    .values
                    .windows(2)
                    .all(|pair| pair[1].span.start.checked_sub(pair[0].span.end) == self.comma_bytes);
                if self.comma_bytes.is_some() && is_tight && is_numeric(&name) && name != "parameters" {
                    commas::doubt(&entry.values).into_iter().for_each(|warning| self.faults.push(warning));
                }
            }
        }
    }
}

/// Takes out dashes and the last blanks. Among the details a dash is kept, for the certificate to show.
fn close_up(entry: &mut Entry, section: &str) {
    if is_numeric(section) || matches!(section, "omitted" | "notes") {
        entry.dash = entry.values.iter().find(|value| is_dash(&value.text)).cloned();
        entry.values.retain(|value| !is_dash(&value.text));
        entry.next = entry.dash.as_ref().map_or(entry.next, |dash| dash.span);
    }
    entry.drop_last_blanks();
}

/// The sections with what is struck out outside the steps left in, if anything is.
pub fn whole_sections(sections: &[Section]) -> Option<Vec<Section>> {
    let is_general = |section: &Section| !is_step(&fold(&section.name.text));
    let groups = sections.iter().filter(|section| is_general(section)).flat_map(|section| &section.groups);
    groups.flat_map(|group| &group.entries).find(|entry| entry.whole.is_some())?;
    let mut sections = sections.to_vec();
    let groups = sections.iter_mut().filter(|section| is_general(section)).flat_map(|section| &mut section.groups);
    for entry in groups.flat_map(|group| &mut group.entries) {
        if let Some(whole) = entry.whole.take() {
            *entry = *whole;
        }
    }
    Some(sections)
}

/// Lists close up over what is taken out of them. `10, /, 30` and `10, 20, /` are then equally long, and a formula
/// would take 30 with 20.
fn unpaired(group: &Group, voids: &FxHashMap<Span, Void>) -> Option<Diagnostic> {
    let counts = |value: &Scalar| !(value.text.is_empty() || is_dash(&value.text) || voids.contains_key(&value.span));
    let mut by_length: FxHashMap<usize, (&Entry, Vec<usize>)> = FxHashMap::default();
    for entry in &group.entries {
        let places: Vec<usize> = (0..entry.values.len()).filter(|&place| counts(&entry.values[place])).collect();
        let (first, first_places) = by_length.entry(places.len()).or_insert_with(|| (entry, places.clone()));
        if places.len() > 1 && places != *first_places {
            let message = Message::new("record-unpaired").with("first", &first.item.text);
            let warning = Diagnostic::warning("unpaired_readings", message.with("second", &entry.item.text));
            return Some(warning.at(entry.span()).help(Message::new("record-unpaired-help")));
        }
    }
    None
}

/// Takes out the values that do not count, with a warning for each. Outside the steps, a hidden one does count.
fn leave_out(entry: &mut Entry, voids: &FxHashMap<Span, Void>, is_reading: bool, faults: &mut Diagnostics) {
    let withdrawal = |value: &Scalar| {
        let void = *voids.get(&value.span)?;
        (void == Void::Struck || void == Void::Hidden && is_reading).then(|| (value.clone(), void))
    };
    let reinstated: Vec<_> = entry.values.iter().filter_map(withdrawal).collect();
    if !reinstated.is_empty() {
        let mut whole = Entry { reinstated, ..entry.clone() };
        whole.values.retain(|value| voids.get(&value.span) != Some(&Void::Uncalculated));
        entry.whole = Some(Box::new(whole));
    }
    entry.values.retain(|value| {
        let id = match voids.get(&value.span) {
            Some(Void::Struck) => "record-struck",
            Some(Void::Hidden) if is_reading => "record-hidden",
            Some(Void::Uncalculated) => "record-uncalculated",
            _ => return true,
        };
        let message = Message::new(id).with("name", &entry.item.text).with("text", &value.text);
        let help = if id == "record-uncalculated" { "record-uncalculated-help" } else { "record-left-out-help" };
        faults.push(Diagnostic::warning("left_out", message).at(value.span).help(Message::new(help)));
        entry.withdrawn.extend((id != "record-uncalculated").then_some(value.span));
        false
    });
}
