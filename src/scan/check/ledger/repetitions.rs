//! A figure of the text that has the digits of a result which is worked out elsewhere, before or after it.

use rustc_hash::FxHashMap;

use super::book::Ledger;
use super::entry::{Entry, Kind};
use crate::quantity::Decimal;
use crate::scan::Basis;
use crate::scan::check::{Checker, FAR};

/// Bytes between the two.
const REACH: u32 = 4 * FAR;
/// Results with the digits of a figure that are looked at.
const SOURCES: usize = 20;

/// Three digits are no coincidence. Nor are two with the same unit, or of the same kind of uncertainty.
fn is_repetition(entry: &Entry, source: &Entry) -> bool {
    let has_same_unit = source.number.measure == entry.number.measure && !entry.is_ratio();
    let has_same_kind = source.kind.is_uncertainty() && [entry.kind, entry.said].contains(&source.kind);
    let is_telling = entry.digits() > 2 || entry.digits() == 2 && (has_same_unit || has_same_kind);
    let is_of_other_kind = entry.kind.is_uncertainty() && source.kind.is_uncertainty() && entry.kind != source.kind;
    is_telling
        && !is_of_other_kind
        && source.start().abs_diff(entry.start()) < REACH
        && (source.is_like(entry) || source.number.measure.is_none())
}

impl Checker<'_> {
    pub(super) fn judge_repetitions(&mut self, ledger: &Ledger) {
        let is_worked = |entry: &&Entry| self.verdict_of(entry).is_some_and(|own| own.basis != Basis::Copy);
        let mut worked: FxHashMap<Decimal, Vec<&Entry>> = FxHashMap::default();
        for entry in ledger.entries.values().filter(is_worked) {
            worked.entry(entry.number.value.trimmed()).or_default().push(entry);
        }
        let is_stated =
            |entry: &&Entry| entry.is_in_text() && entry.number.value.exponent < 0 && entry.kind != Kind::Limit;
        for entry in ledger.entries.values().filter(is_stated) {
            let alike = worked.get(&entry.number.value.trimmed()).map_or(&[][..], Vec::as_slice);
            let near = &alike[alike.partition_point(|own| own.start() + REACH < entry.start())..];
            let source = near.iter().take(SOURCES).find(|source| is_repetition(entry, source));
            let expectation = source.and_then(|source| self.repeats(entry, source, 1.0));
            if let Some(expectation) =
                expectation.filter(|_| self.is_unchecked(ledger, entry) && !self.has_failed(entry))
            {
                self.confirm_as(entry, expectation);
            }
        }
    }
}
