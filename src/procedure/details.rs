//! What a record says besides its readings: who, what, when, where, and with which standards.

use super::reading::{quoted, values};
use super::record::date::{self, Period};
use super::record::words::is_dash;
use super::record::{Entry, Group, fold};
use crate::base::{Diagnostic, Diagnostics, Fallible, Lang, Message, Span, Text};
use crate::spec::procedure::Count;
use crate::syntax::Scalar;

/// Which documents cannot be written without a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Need {
    Neither,
    Certificate,
    Both,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Text,
    /// Text, or a list of texts.
    Lines,
    Date,
    /// A date, or a span of dates.
    Days,
    /// A date, a span, a month, or no end at all.
    Expiry,
}

impl Kind {
    pub fn is_date(self) -> bool {
        matches!(self, Self::Date | Self::Days | Self::Expiry)
    }
}

#[derive(Debug)]
pub struct Field {
    pub section: &'static str,
    pub key: &'static str,
    /// Its entry in the catalogues.
    pub label: &'static str,
    pub kind: Kind,
    pub need: Need,
}

macro_rules! fields {
    ($($section:ident { $($key:ident: $kind:ident, $need:ident;)* })*) => {
        &[$($(Field {
            section: stringify!($section),
            key: stringify!($key),
            label: concat!("field-", stringify!($section), "-", stringify!($key)),
            kind: Kind::$kind,
            need: Need::$need,
        },)*)*]
    };
}

/// The fields of every record, in the order of a blank one.
pub const FIELDS: &[Field] = fields! {
    certificate {
        number: Text, Certificate;
        record_number: Text, Neither;
        issued: Date, Neither;
    }
    laboratory {
        name: Text, Certificate;
        address: Text, Certificate;
        authorisation: Text, Neither;
    }
    customer {
        name: Text, Certificate;
        address: Text, Certificate;
        telephone: Text, Neither;
    }
    instrument {
        name: Text, Both;
        model: Text, Certificate;
        serial: Text, Both;
        manufacturer: Text, Certificate;
        range: Text, Neither;
        resolution: Text, Neither;
        permissible_error: Text, Neither;
        received: Date, Neither;
        condition: Lines, Neither;
    }
    calibration {
        date: Days, Both;
        place: Text, Certificate;
        environment: Text, Neither;
        sampling: Text, Neither;
        decision: Text, Neither;
        adjustment: Lines, Neither;
        interval: Text, Neither;
        deviations: Lines, Neither;
        remarks: Lines, Neither;
    }
    people {
        calibrated_by: Text, Both;
        checked_by: Text, Certificate;
        checked_on: Date, Neither;
        approved_by: Text, Certificate;
        approver_title: Text, Neither;
    }
};

/// The fields of each standard. Equipment without a certificate needs none of them.
pub const STANDARD_FIELDS: &[Field] = fields! {
    standard {
        name: Text, Neither;
        id: Text, Neither;
        serial: Text, Neither;
        range: Text, Neither;
        accuracy: Text, Neither;
        certificate: Text, Certificate;
        valid_until: Expiry, Certificate;
        traceable_to: Text, Certificate;
    }
};

#[derive(Clone, Debug)]
pub struct Detail {
    pub field: &'static Field,
    /// `None` if it is left blank. A date is in the form of ISO 8601.
    pub text: Option<Text>,
    pub date: Option<Period>,
    /// Where it stands or belongs, if the record has such a place.
    pub span: Option<Span>,
}

#[derive(Clone, Debug, Default)]
pub struct Details(pub Vec<Detail>);

/// A standard that the procedure asks for, or that the record adds.
#[derive(Clone, Debug)]
pub struct Equipment {
    pub key: String,
    pub name: Text,
    pub details: Details,
    /// Whether the record says anything about it.
    pub is_given: bool,
    pub is_certified: bool,
    /// Whether the record gives its certificate and the body that issued it, and no dash in their place.
    pub is_traceable: bool,
    /// Throughout the calibration; `None` if the dates do not tell.
    pub is_valid: Option<bool>,
}

impl Details {
    /// Reads the fields of one section.
    pub(super) fn read(&mut self, fields: &'static [Field], group: Option<&Group>, faults: &mut Diagnostics) {
        let keys: Vec<&str> = fields.iter().map(|field| field.key).collect();
        for (field, entries) in fields.iter().zip(in_languages(&keys, group, faults)) {
            let given = entries.iter().flatten().find(|entry| !entry.is_blank()).copied();
            let span = given.or(entries[0]).map(Entry::span).or(group.map(|group| group.span));
            let mut detail =
                Detail { field, text: faults.take(text(field.key, field.kind, entries)).flatten(), date: None, span };
            if let Some(entry) = given.filter(|_| field.kind.is_date()) {
                let is_none = detail.text.as_ref().is_some_and(says_none);
                detail.date = if is_none { None } else { faults.take(period(&entry.values[0], field.kind)) };
                // A standard may have no date of expiry, but a calibration has a day.
                let dash = detail.text.take().filter(|_| is_none && field.kind == Kind::Expiry);
                detail.text = detail.date.map(|date| Text { en: Some(date.iso()), zh: None }).or(dash);
            }
            self.0.push(detail);
        }
    }

    /// By `section.key`.
    pub fn get(&self, path: &str) -> &Detail {
        let found = self.0.iter().find(|detail| path.split_once('.') == Some((detail.field.section, detail.field.key)));
        found.expect("the path is that of a field")
    }

    pub fn text(&self, path: &str) -> Option<&Text> {
        self.get(path).text.as_ref()
    }

    /// Takes what is blank from the laboratory's file; it is then said to stand at `place`. Where the two differ, the
    /// record counts.
    pub(super) fn complete_from(&mut self, shared: &Self, place: Option<Span>, faults: &mut Diagnostics) {
        for shared in &shared.0 {
            let is_same_field = |own: &&mut Detail| own.field.label == shared.field.label;
            let (Some(own), Some(text)) = (self.0.iter_mut().find(is_same_field), &shared.text) else { continue };
            match (&own.text, own.span) {
                (None, _) => *own = Detail { span: place.or(own.span), ..shared.clone() },
                (Some(written), Some(span)) if [Lang::En, Lang::Zh].iter().all(|l| written.get(*l) != text.get(*l)) => {
                    let message = Message::new("laboratory-differs").with("name", own.field.key).with("text", text);
                    faults.push(Diagnostic::warning("laboratory_differs", message).at(span));
                }
                _ => {}
            }
        }
    }

    pub(super) fn fill_blank(&mut self, section: &str, key: &str, text: Option<&Text>) {
        let blank = self.0.iter_mut().find(|d| (d.field.section, d.field.key) == (section, key) && d.text.is_none());
        blank.into_iter().for_each(|detail| detail.text = text.cloned());
    }
}

/// For each key the entries `key`, `key.zh` and `key.en`.
pub fn in_languages<'a>(
    keys: &[&str],
    group: Option<&'a Group>,
    faults: &mut Diagnostics,
) -> Vec<[Option<&'a Entry>; 3]> {
    let known: Vec<String> = keys.iter().flat_map(|key| ["", ".zh", ".en"].map(|end| format!("{key}{end}"))).collect();
    let known: Vec<&str> = known.iter().map(String::as_str).collect();
    let entries = group.map_or_else(|| vec![None; known.len()], |group| group.entries_for(&known, faults));
    entries.as_chunks().0.to_vec()
}

/// The plain entry stands for whichever language has none of its own.
pub fn text(key: &str, kind: Kind, entries: [Option<&Entry>; 3]) -> Fallible<Option<Text>> {
    let count = Count { least: 0, most: (kind != Kind::Lines).then_some(1) };
    let [plain, zh, en] = entries.map(|entry| {
        let lines = values(key, entry, count, None).map_err(|error| error.help(Message::new("record-text-help")))?;
        let lines: Vec<&str> = lines.iter().map(|line| line.text.as_str()).collect();
        Ok::<_, Diagnostic>((!lines.is_empty()).then(|| lines.join("\n")))
    });
    let (plain, zh, en) = (plain?, zh?, en?);
    if let (Some(_), Some(_), Some(_), Some(entry)) = (&plain, &zh, &en, entries[0]) {
        return Err(
            Diagnostic::error("repeated_key", Message::new("record-repeated").with("name", key)).at(entry.span())
        );
    }
    let text = Text { zh: zh.or(plain.clone()), en: en.or(plain) };
    Ok((text != Text::default()).then_some(text))
}

/// Whether a text only says that there is nothing to say.
pub fn says_none(text: &Text) -> bool {
    [&text.zh, &text.en]
        .into_iter()
        .flatten()
        .all(|text| is_dash(text) || ["none", "no", "nil", "无", "没有"].contains(&&*fold(text)))
}

fn period(value: &Scalar, kind: Kind) -> Fallible<Period> {
    let fits = |period: Period| match (period, kind) {
        (Period::Day(_), _) | (Period::Days(..), Kind::Days) | (_, Kind::Expiry) => Ok(period),
        _ => Err(date::Fault::NotADate),
    };
    Period::parse(&value.text).and_then(fits).map_err(|fault| {
        let (code, message) = match fault {
            date::Fault::NotADate => ("date", Message::new("record-date")),
            date::Fault::Ambiguous(a, b) => (
                "ambiguous_date",
                Message::new("record-ambiguous-date").with("first", a.to_string()).with("second", b.to_string()),
            ),
        };
        Diagnostic::error(code, message.with("text", quoted(&value.text)))
            .at(value.span)
            .help(Message::new("record-date-help"))
    })
}
