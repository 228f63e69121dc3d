//! The values of a record's entry, as the procedure declares them.

use super::record::number::{Fault, Style, padded};
use super::record::{Entry, fold, narrow};
use super::{Datum, Role};
use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::quantity::{Decimal, Mode, Unit};
use crate::spec::procedure::{Count, Measure, Reading};
use crate::syntax::Scalar;

const YES: [&str; 16] =
    ["yes", "y", "true", "ok", "pass", "是", "符合", "合格", "正常", "对", "√", "✓", "✔", "☑", "✅", "1"];
/// Without `x`, which ticks a box for some and crosses it out for others.
const NO: [&str; 13] = ["no", "n", "false", "fail", "否", "不符合", "不合格", "异常", "不正常", "错", "✗", "✘", "0"];

fn refused(code: &'static str, id: &'static str, value: &Scalar) -> Diagnostic {
    Diagnostic::error(code, Message::new(id).with("text", quoted(&value.text))).at(value.span)
}

/// Enough of a cell to know it by.
pub fn quoted(text: &str) -> String {
    text.chars().take(60).collect()
}

pub fn answer(value: &Scalar) -> Fallible<bool> {
    match fold(&value.text) {
        word if YES.contains(&&*word) => Ok(true),
        word if NO.contains(&&*word) => Ok(false),
        _ => Err(refused("answer", "record-answer", value)),
    }
}

/// The number in the declared unit, and as it is to be shown. A unit beside the number goes before that of its row.
pub fn number_in(unit: &Unit, value: &Scalar, row_unit: Option<&Scalar>, style: Style) -> Fallible<(f64, Decimal)> {
    let not_a_number = || refused("number", "record-number", value).help(Message::new("record-number-help"));
    let (number, rest) = style.parse(&value.text).map_err(|fault| match fault {
        Fault::NotANumber => not_a_number(),
        Fault::Ambiguous => refused("ambiguous_number", "record-ambiguous-number", value)
            .help(Message::new("record-ambiguous-number-help")),
    })?;
    let parse = |text: &str| {
        let text: String = text.chars().map(narrow).collect();
        Unit::parse(text.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).unwrap_or(&text)).ok()
    };
    let (given, place) = match row_unit {
        _ if !rest.is_empty() => (parse(rest).filter(|given| !given.is_one()).ok_or_else(not_a_number)?, value),
        Some(cell) => (parse(&cell.text).ok_or_else(|| wrong_unit(cell, &cell.text, unit))?, cell),
        None => (unit.clone(), value),
    };
    let (from, to) = (given.to_si(1.0), unit.to_si(1.0));
    // Kelvins are no degrees Celsius, and `45 %` is no pH.
    let is_other_scale =
        given.is_celsius() != unit.is_celsius() || unit.dimension.is_none() && (from == 1.0) != (to == 1.0);
    if given.dimension != unit.dimension || is_other_scale {
        return Err(wrong_unit(place, given.text(), unit));
    }
    let decades = (from / to).log10();
    let (exact, shown) = if (decades - decades.round()).abs() < 1e-12 {
        let shown = Decimal { exponent: number.exponent + decades.round() as i32, ..number };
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

/// What an entry gives for a declared reading.
pub fn read(
    name: &str,
    reading: &Reading,
    role: Role,
    entry: Option<&Entry>,
    around: Option<Span>,
    style: Style,
) -> Fallible<Datum> {
    let values = values(name, entry, reading.times.unwrap_or(Count::exactly(1)), around)?;
    let mut datum = Datum::new(name, reading.label.as_ref(), reading.symbol.as_ref(), role);
    datum.spans = values.iter().map(|value| value.span).collect();
    let Measure::Unit(unit) = &reading.unit else {
        return Ok(Datum { answer: Some(answer(&values[0])?), ..datum });
    };
    let row_unit = entry.and_then(|entry| entry.unit.as_ref());
    let numbers = values.iter().map(|value| number_in(unit, value, row_unit, style));
    (datum.numbers, datum.shown) = numbers.collect::<Fallible<_>>()?;
    // A spreadsheet drops the zero of 25.0; its neighbour 25.1 tells that it was there.
    if let Some(place) = datum.shown.iter().map(|shown| shown.exponent).min().filter(|_| role != Role::Parameter) {
        datum.shown.iter_mut().for_each(|shown| *shown = padded(*shown, place));
    }
    Ok(Datum { unit: unit.clone(), is_list: reading.times.is_some(), ..datum })
}
