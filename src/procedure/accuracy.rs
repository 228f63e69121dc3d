//! Whether a standard is as good as its procedure requires: `accuracy: ±0.05 °C` against the record's `±0.5 °C`.

use super::Equipment;
use super::reading::{Spelling, unit_in};
use super::record::narrow;
use super::runner::Runner;
use crate::base::{Lang, Message, Span};
use crate::quantity::Unit;
use crate::spec::procedure::Range;

/// The sizes that a record states: 0.25 % for `U = 0.25 %, k = 2`, and 0.5 for `class 0.5` or `0.5 级`.
/// `None` if one cannot be read, as in a sum of terms.
fn sizes(text: &str, spelling: Spelling) -> Option<Vec<(f64, Unit)>> {
    let text = text.replace('，', ";").chars().map(narrow).collect::<String>().replace(", ", ";").replace(",k", ";k");
    let pieces = text.split([';', '(', ')', '、']).map(str::trim);
    let is_coverage =
        |piece: &str| piece.replace(' ', "").starts_with("k=") || piece.replace(' ', "").starts_with("p=");
    let size = |piece: &str| {
        let figure = piece.rsplit(['=', ':', '±', '≤']).next()?.trim_start_matches(|c: char| !c.is_ascii_digit());
        let (number, rest) = spelling.style.parse(figure).ok()?;
        let unit = if rest.is_empty() || rest == "级" { Unit::ONE } else { unit_in(rest, spelling.vocabulary)? };
        Some((number.value(), unit))
    };
    pieces.filter(|piece| piece.contains(|c: char| c.is_ascii_digit()) && !is_coverage(piece)).map(size).collect()
}

/// A class is not compared with a percentage, though neither has a dimension.
fn is_alike(a: &Unit, b: &Unit) -> bool {
    a.dimension == b.dimension
        && a.nature.decibels == b.nature.decibels
        && (!a.dimension.is_none() || a.is_one() == b.is_one())
}

impl Runner<'_> {
    pub fn check_accuracy(&mut self, standard: &Equipment) {
        let Some(declared) = self.run.procedure.standards.get(&standard.key) else { return };
        let detail = standard.details.get("standard.accuracy");
        if declared.accuracy.is_empty() || !standard.is_given {
            return;
        }
        let stated = detail.text.as_ref().and_then(|text| sizes(text.get(Lang::En), self.spelling()));
        let held = stated.iter().flatten().map(|size| self.shortfall(&declared.accuracy, size, detail.span));
        let held: Vec<Option<Option<Message>>> = held.collect();
        let say = |id| Message::new(id).with("name", &standard.name);
        if let (Some(required), Some(text)) = (held.iter().flatten().flatten().next(), &detail.text) {
            let message = say("deviation-accuracy").with("value", text).with("range", required.clone());
            self.deviate("inadequate_standard", message, detail.span);
        } else if held.iter().all(Option::is_none) {
            let help = Message::new("run-unchecked-accuracy-help").with("key", &standard.key);
            self.warn("unchecked_accuracy", say("run-unchecked-accuracy"), help, detail.span);
        }
    }

    /// The requirement that a size misses, if it does. `None` if no requirement is of its kind.
    fn shortfall(
        &mut self,
        required: &[Range],
        (size, unit): &(f64, Unit),
        span: Option<Span>,
    ) -> Option<Option<Message>> {
        required.iter().find_map(|range| {
            let greatest = range.greatest_size()?;
            let own = self.ask(span, |names, context| context.value(greatest, names))?.unit;
            let bounds = self.ask(span, |names, context| names.bounds(context, range, &own, greatest.span))?;
            let size = own.express(unit.to_si(*size));
            is_alike(&own, unit).then(|| (!bounds.admits(size, 1e-12 * size, 0.0)).then(|| bounds.text()))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_are_found_as_certificates_write_them() {
        let spelling = Spelling { style: Default::default(), vocabulary: crate::quantity::Vocabulary::built_in() };
        let read = |text| {
            Some(sizes(text, spelling)?.iter().map(|(size, unit)| unit.after(size)).collect::<Vec<_>>().join("|"))
        };
        for (text, size) in [
            ("MPE: ±0.05 °C", "0.05 °C"),
            ("U95 = 0.25 %, k = 2", "0.25 %"),
            ("U=0.01mm（k=2）", "0.01 mm"),
            ("0.5级", "0.5"),
            ("Class 0.5", "0.5"),
            ("±2.0 mL, ±5.0 mL", "2 mL|5 mL"),
        ] {
            assert_eq!(read(text).as_deref(), Some(size), "{text}");
        }
        assert_eq!(read("±(0.1 % + 2 d)"), None);
    }
}
