//! The uncertainties of an abstract or a conclusion, against those that the article works out.
//!
//! The abstract has U = 0.186, which stands nowhere else, and the article's only U of that unit is 0.167.

use rustc_hash::FxHashMap;

use super::book::Ledger;
use super::copies::as_copied;
use super::entry::{Entry, Kind, Place};
use crate::base::Span;
use crate::quantity::Decimal;
use crate::scan::Basis;
use crate::scan::check::guess::Guess;
use crate::scan::check::words::{has_any, last_sentence, squeezed};
use crate::scan::check::{Checker, FAR, NEAR};
use crate::scan::outline::Role;

const ABSTRACTS: &str = "摘要|摘 要|摘　要|摘  要|Abstract|ABSTRACT|A B S T R A C T";
const KEYWORDS: &str = "关键词|关键字|Keyword|Key word|KEYWORD|Index Terms|Introduction\n|引言|前言";
const CONCLUSIONS: &str = "结论|结语|结束语|小结|conclusion|summary";
/// The figure is not the one that has been worked out.
const SUPPOSED: &str = "若|如果|假如|可降|降至|降低|减小|文献|要求|限值|小于|不超过|优于|if|would|could|reduc|literature|reportedby|\
    target|requir|lessthan|below|betterthan|约|about|approx";
/// Results with the digits of a figure that are looked at.
const SOURCES: usize = 20;
/// Bytes in an article.
const ARTICLE: u32 = 20 * FAR;

impl Checker<'_> {
    /// The abstracts and the conclusions, each with the article that it sums up.
    fn summaries(&self) -> Vec<(Span, Span)> {
        let (starts, ends) = (self.places_of(ABSTRACTS), self.places_of(KEYWORDS));
        let length = self.source.text.len() as u32;
        let after = |places: &[u32], at: u32| places.get(places.partition_point(|own| *own <= at)).copied();
        let heading_after = |at: u32| self.headings.get(self.headings.partition_point(|own| own.span.start <= at));
        let mut all = Vec::new();
        for &start in &starts {
            let end = after(&ends, start).into_iter().chain(heading_after(start).map(|own| own.span.start)).min();
            let end = end.unwrap_or(length).min(start + FAR / 2);
            // One article may have its abstract in two languages.
            let next = after(&starts, start + FAR).unwrap_or(length).min(start + ARTICLE);
            let last = starts[..starts.partition_point(|own| *own < next)].last().filter(|last| **last > start);
            let body = last.and_then(|last| after(&ends, *last)).unwrap_or(end);
            all.push((Span { start, end }, Span { start: body.min(next), end: next }));
        }
        for heading in
            self.headings.iter().filter(|own| has_any(&own.title.to_lowercase(), CONCLUSIONS) && own.title.len() < 30)
        {
            let start = heading.span.start;
            let end = heading_after(start).map_or(length, |own| own.span.start).min(start + FAR / 2);
            let first = starts[..starts.partition_point(|own| *own < start)].last().copied().unwrap_or(0);
            all.push((Span { start, end }, Span { start: first.max(start.saturating_sub(ARTICLE)), end: start }));
        }
        all
    }

    /// Whether a figure is called a U or a u_c; one that follows ± is a U.
    fn role_of_result(&self, entry: &Entry) -> Option<Role> {
        let lead = squeezed(last_sentence(self.line_before(entry.start(), NEAR / 3)));
        match (entry.role, entry.place) {
            (Some(role @ (Role::Expanded | Role::Combined)), _) => Some(role),
            (None, Place::Spread) => self.is_called_expanded(&entry.number).then_some(Role::Expanded),
            (None, Place::Text) if entry.said == Kind::Expanded && !lead.ends_with('=') => {
                let is_probability = entry.is_percentage() && (90.0..100.0).contains(&entry.value());
                (!is_probability && entry.name.is_none() && !entry.is_label).then_some(Role::Expanded)
            }
            _ => (entry.kind == Kind::Expanded).then_some(Role::Expanded),
        }
    }

    /// Confirms a figure of the text that has the digits of a result which is worked out elsewhere, before or after it.
    pub(super) fn judge_repetitions(&mut self, ledger: &Ledger) {
        let is_worked = |entry: &&Entry| self.verdict_of(entry).is_some_and(|own| own.basis != Basis::Copy);
        let mut worked: FxHashMap<Decimal, Vec<&Entry>> = FxHashMap::default();
        for entry in ledger.entries.values().filter(is_worked) {
            worked.entry(entry.number.value.trimmed()).or_default().push(entry);
        }
        for entry in ledger.entries.values().filter(|entry| entry.is_in_text() && entry.number.value.exponent < 0) {
            let is_source = |source: &&&Entry| {
                let has_same_unit = source.number.measure == entry.number.measure && !entry.is_ratio();
                let is_both_uncertainty =
                    source.kind.is_uncertainty() && (entry.kind == source.kind || entry.said == source.kind);
                let digits = entry.digits() + u32::from(has_same_unit) + u32::from(is_both_uncertainty);
                digits > 2
                    && entry.digits() > 1
                    && source.start().abs_diff(entry.start()) < 4 * FAR
                    && (source.is_like(entry) || source.number.measure.is_none())
            };
            let alike = worked.get(&entry.number.value.trimmed()).map_or(&[][..], Vec::as_slice);
            let near = &alike[alike.partition_point(|own| own.start() + 4 * FAR < entry.start())..];
            if let Some(source) =
                near.iter().take(SOURCES).find(is_source).filter(|_| {
                    self.is_unchecked(ledger, entry) && !self.has_failed(entry) && entry.kind != Kind::Limit
                })
            {
                self.enter_step(entry, Guess::datum(&self.given(&source.number)), entry.value());
            }
        }
    }

    pub(super) fn judge_summaries(&mut self, ledger: &Ledger) {
        for (summary, article) in self.summaries() {
            let stated: Vec<&Entry> =
                ledger.within(summary.start..summary.end).filter(|own| own.is_in_text()).collect();
            for entry in &stated {
                if self.is_unchecked(ledger, entry) {
                    self.judge_stated(ledger, entry, &stated, article);
                }
            }
        }
    }

    fn judge_stated(&mut self, ledger: &Ledger, entry: &Entry, stated: &[&Entry], article: Span) {
        let body = || ledger.within(article.start..article.end).filter(|own| own.place != Place::Operand);
        let is_repeated = |own: &Entry, other: &Entry| {
            let is_alike = own.is_like(other) || other.number.measure.is_none() && other.seat().is_some();
            is_alike.then(|| self.repeats(own, other, 1.0)).flatten()
        };
        let role = self.role_of_result(entry);
        let is_worked = |own: &&Entry| {
            self.verdict_of(own).is_some()
                && match role {
                    Some(_) => self.role_of_result(own) == role || entry.digits() > 2,
                    None => entry.digits() > 2 || entry.digits() > 1 && !entry.is_ratio(),
                }
        };
        if let Some((source, value)) = body().filter(is_worked).find_map(|own| Some((own, is_repeated(entry, own)?))) {
            return self.enter_step(entry, Guess::datum(&self.given(&source.number)), value);
        }
        let words =
            squeezed(self.line_before(entry.start(), NEAR / 8).rsplit(['。', ';', '；']).next().unwrap_or_default());
        if role.is_none()
            || has_any(&words.replace("uncertaint", "").replace("certif", ""), SUPPOSED)
            || body().any(|own| {
                self.repeats(entry, own, 1.0).is_some()
                    && own.digits() <= entry.digits() + 1
                    && (own.is_like(entry) || own.number.measure.is_none())
                    && !ledger.is_reading(own)
                    && !own.is_label
            })
        {
            return;
        }
        let is_counterpart = |own: &&Entry| {
            own.is_like(entry)
                && own.is_percentage() == entry.is_percentage()
                && self.verdict_of(own).is_some()
                && self.role_of_result(own) == role
                && stated.iter().all(|other| is_repeated(other, own).is_none())
        };
        let left: Vec<&Entry> = body().filter(is_counterpart).collect();
        let Some(&source) = left.iter().max_by_key(|own| own.start()) else { return };
        let is_same = |own: &&Entry| self.repeats(source, own, 1.0).or(self.repeats(own, source, 1.0)).is_some();
        if let Some(value) = as_copied(source, source.value().abs(), entry, 1.0).filter(|_| left.iter().all(is_same))
            && (0.08..12.0).contains(&(value / entry.value()))
            && !entry.is_doubtful
        {
            self.fault_step(entry, Guess::result(&self.given(&source.number)).by(Basis::Copy), value);
        }
    }
}
