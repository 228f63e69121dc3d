//! The values of a record's entry, as the procedure declares them.

use super::record::number::{Fault, Style, decades, ends_of_span, padded};
use super::record::words::{answer_in, is_overload};
use super::record::{Entry, fold, narrow};
use super::{Datum, Gap, Role};
use crate::base::{Diagnostic, Fallible, Lang, Message, Span, Text};
use crate::quantity::{Decimal, Mode, Unit, Vocabulary};
use crate::spec::File;
use crate::spec::procedure::{Count, Measure, Reading};
use crate::syntax::Scalar;

/// How a record writes its numbers, and the units that its specification knows.
#[derive(Clone, Copy)]
pub struct Spelling<'a> {
    pub style: Style,
    pub vocabulary: &'a Vocabulary,
}

impl<'a> Spelling<'a> {
    /// That of the values which a specification itself gives.
    pub fn of(file: &'a File) -> Self {
        Self { style: Style::default(), vocabulary: file.vocabulary() }
    }
}

fn refused(code: &'static str, id: &'static str, value: &Scalar) -> Diagnostic {
    Diagnostic::error(code, Message::new(id).with("text", quoted(&value.text))).at(value.span)
}

/// Enough of a cell to know it by.
pub fn quoted(text: &str) -> String {
    text.chars().take(60).collect()
}

pub fn answer(value: &Scalar) -> Fallible<bool> {
    answer_in(&value.text)
        .ok_or_else(|| refused("answer", "record-answer", value).help(Message::new("record-answer-help")))
}

/// A unit as a cell has it: perhaps in full-width letters, or in brackets.
pub fn unit_in(text: &str, vocabulary: &Vocabulary) -> Option<Unit> {
    let text: String = text.chars().map(narrow).collect();
    vocabulary.parse(text.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).unwrap_or(&text)).ok()
}

/// The unit in which an entry's first value is written, if the record says.
pub fn written_unit(entry: &Entry, spelling: Spelling) -> Option<Unit> {
    let (_, rest) = spelling.style.parse(&entry.values.first()?.text).ok()?;
    unit_in(if rest.is_empty() { &entry.unit.as_ref()?.text } else { rest }, spelling.vocabulary)
}

/// The words of a text reading: as the procedure spells them, if it has `choices`.
pub fn words(name: &str, reading: &Reading, value: &Scalar) -> Fallible<Text> {
    if reading.choices.is_empty() {
        return Ok(Text { en: Some(value.text.clone()), zh: None });
    }
    let is_written =
        |choice: &&Text| [Lang::En, Lang::Zh].iter().any(|lang| fold(choice.get(*lang)) == fold(&value.text));
    reading.choices.iter().find(is_written).cloned().ok_or_else(|| {
        let message = Message::new("record-choice").with("text", quoted(&value.text)).with("name", name);
        let help = Message::new("record-choice-help").with("choices", Message::list(reading.choices.iter()));
        Diagnostic::error("unknown_word", message).at(value.span).help(help)
    })
}

/// The number in the declared unit, and as it is to be shown. A unit beside the number goes before that of its row.
pub fn number_in(
    unit: &Unit,
    value: &Scalar,
    row_unit: Option<&Scalar>,
    spelling: Spelling,
) -> Fallible<(f64, Decimal)> {
    let Spelling { style, vocabulary } = spelling;
    let not_a_number = || refused("number", "record-number", value).help(Message::new("record-number-help"));
    let (number, rest) = style.parse(&value.text).map_err(|fault| match fault {
        Fault::NotANumber => not_a_number(),
        Fault::Ambiguous => refused("ambiguous_number", "record-ambiguous-number", value)
            .help(Message::new("record-ambiguous-number-help")),
    })?;
    let (given, place) = match row_unit {
        _ if !rest.is_empty() => {
            (unit_in(rest, vocabulary).filter(|given| !given.is_one()).ok_or_else(not_a_number)?, value)
        }
        Some(cell) => (unit_in(&cell.text, vocabulary).ok_or_else(|| wrong_unit(cell, &cell.text, unit))?, cell),
        None => (unit.clone(), value),
    };
    let (from, to) = (given.to_si(1.0), unit.to_si(1.0));
    // Kelvins are no degrees Celsius, and `45 %` is no pH.
    let is_other_scale = unit.dimension.is_none() && (from == 1.0) != (to == 1.0);
    if !given.converts_to(unit) || is_other_scale {
        return Err(wrong_unit(place, given.text(), unit));
    }
    let (exact, shown) = if let Some(decades) = decades(&given, unit) {
        let shown = Decimal { exponent: number.exponent + decades, ..number };
        (shown.value(), shown)
    } else {
        let exact = unit.express(given.to_si(number.value()));
        (exact, Decimal::to_digits(exact, (number.significant_digits() + 2).min(15), Mode::HalfEven))
    };
    let is_sound = |number: f64| number.is_normal() || shown.digits == 0;
    if is_sound(exact) && is_sound(unit.to_si(exact)) { Ok((exact, shown)) } else { Err(not_a_number()) }
}

fn wrong_unit(place: &Scalar, given: &str, unit: &Unit) -> Diagnostic {
    let wanted = if unit.is_one() { "1" } else { unit.text() };
    let message = Message::new("record-unit").with("given", quoted(given)).with("unit", wanted);
    Diagnostic::error("unit", message).at(place.span).help(Message::new("record-unit-help").with("unit", wanted))
}

impl Count {
    pub(super) fn words(self) -> Message {
        match self.most {
            Some(most) if most == self.least => most.to_string().into(),
            Some(most) => Message::new("run-count-between").with("least", self.least).with("most", most),
            None => Message::new("run-count-at-least").with("least", self.least),
        }
    }
}

/// The values of an entry, if they are as many as they should be. `around` is where a missing entry belongs.
pub fn values<'a>(name: &str, entry: Option<&'a Entry>, count: Count, around: Option<Span>) -> Fallible<&'a [Scalar]> {
    let values = entry.map_or(&[][..], |entry| &entry.values);
    let say = |id| Message::new(id).with("name", name).with("found", values.len()).with("wanted", count.words());
    let (code, message, span, help) = if let Some(gap) = values.iter().find(|value| value.text.is_empty()) {
        ("missing_reading", say("record-gap"), Some(gap.span), "record-missing-help")
    } else if let Some(extra) = values.get(count.most.unwrap_or(Count::LIMIT)) {
        ("surplus_reading", say("record-count"), Some(extra.span), "record-surplus-help")
    } else if values.len() < count.least {
        let id = if values.is_empty() { "record-missing" } else { "record-count" };
        ("missing_reading", say(id), entry.map(|entry| entry.next).or(around), "record-missing-help")
    } else {
        return Ok(values);
    };
    Err(span.into_iter().fold(Diagnostic::error(code, message), Diagnostic::at).help(Message::new(help)))
}

/// Where in a record an entry is read.
#[derive(Clone, Copy)]
pub struct Site<'a> {
    pub role: Role,
    /// Where a missing entry belongs.
    pub around: Option<Span>,
    pub spelling: Spelling<'a>,
    /// With `unit_from`: the unit that the step declares, and the one that takes its place at this point.
    pub units: Option<&'a [Unit; 2]>,
}

/// What an entry gives for a declared reading.
pub fn read(name: &str, reading: &Reading, entry: Option<&Entry>, site: Site) -> Fallible<Datum> {
    let mut datum = Datum::new(name, reading.label.as_ref(), reading.symbol.as_ref(), site.role);
    if let Measure::Unit(declared) = &reading.unit {
        datum.unit = site.units.filter(|units| units[0] == *declared).map_or(declared, |units| &units[1]).clone();
        datum.is_list = reading.times.is_some();
    }
    let written = entry.map_or(&[][..], |entry| &entry.values);
    datum.spans = written.iter().map(|value| value.span).collect();
    let is_dashed_text = matches!(reading.unit, Measure::Text) && entry.is_some_and(|entry| entry.dash.is_some());
    if written.is_empty() && (reading.is_optional() || is_dashed_text && site.role != Role::Set) {
        return Ok(Datum { gap: Some(Gap::Blank), ..datum });
    }
    let count = reading.times.unwrap_or(Count::exactly(1));
    let withdrawn = entry.map_or(&[][..], |entry| &entry.withdrawn);
    let is_short_of_withdrawn = (written.len() + 1..=written.len() + withdrawn.len()).contains(&count.least);
    if site.role == Role::Read && matches!(reading.unit, Measure::Unit(_)) && is_short_of_withdrawn {
        return Ok(Datum { gap: Some(Gap::LeftOut), spans: withdrawn.to_vec(), ..datum });
    }
    let values = || values(name, entry, count, site.around);
    match &reading.unit {
        Measure::YesNo => Ok(Datum { answer: Some(answer(&values()?[0])?), ..datum }),
        Measure::Text => Ok(Datum { words: Some(words(name, reading, &values()?[0])?), ..datum }),
        Measure::Unit(_) if site.role == Role::Read && written.iter().any(|value| is_overload(&value.text)) => {
            let as_written = written.iter().map(|value| value.text.as_str()).collect::<Vec<_>>().join(", ");
            Ok(Datum { gap: Some(Gap::Overload), words: Some(Text { en: Some(as_written), zh: None }), ..datum })
        }
        Measure::Unit(_) => match written {
            [only]
                if site.role == Role::Condition
                    && let Some(ends) = ends_of_span(&only.text) =>
            {
                let ends = ends.map(|end| Scalar::verbatim(end, only.span));
                with_numbers(Datum { is_span: true, spans: vec![only.span; 2], ..datum }, &ends, entry, site)
            }
            _ => with_numbers(datum, values()?, entry, site),
        },
    }
}

fn with_numbers(mut datum: Datum, values: &[Scalar], entry: Option<&Entry>, site: Site) -> Fallible<Datum> {
    let row_unit = entry.and_then(|entry| entry.unit.as_ref());
    let numbers = values.iter().map(|value| number_in(&datum.unit, value, row_unit, site.spelling));
    (datum.numbers, datum.shown) = numbers.collect::<Fallible<_>>()?;
    // A spreadsheet drops the zero of 25.0; its neighbour 25.1 tells that it was there.
    if let Some(place) = datum.shown.iter().map(|shown| shown.exponent).min().filter(|_| site.role != Role::Parameter) {
        datum.shown.iter_mut().for_each(|shown| *shown = padded(*shown, place));
    }
    Ok(datum)
}
