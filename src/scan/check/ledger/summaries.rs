//! The uncertainties of an abstract or a conclusion, against those that the article works out.
//!
//! The abstract has U = 0.186, which stands nowhere else, and the article's only U of that unit is 0.167.

use super::book::Ledger;
use super::copies::in_unit_of;
use super::entry::{Entry, Kind, Place};
use super::expectation::Expectation;
use crate::base::Span;
use crate::scan::check::asides::ROUNDED_UP;
use crate::scan::check::evidence::brings_nothing_new;
use crate::scan::check::guess::Guess;
use crate::scan::check::words::{has_any, last_sentence, squeezed};
use crate::scan::check::{Checker, FAR, NEAR};
use crate::scan::outline::Role;
use crate::scan::{Basis, Figure};

const ABSTRACTS: &str = "摘要|摘 要|摘　要|摘  要|Abstract|ABSTRACT|A B S T R A C T";
const AFTER_ABSTRACTS: &str = "关键词|关键字|Keyword|Key word|KEYWORD|Index Terms|Introduction\n|引言|前言";
const CONCLUSIONS: &str = "结论|结语|结束语|小结|conclusion|summary";
/// The figure is not the one that has been worked out.
const SUPPOSED: &str = "若|如果|假如|可降|降至|降低|减小|文献|要求|限值|小于|不超过|优于|约| if |would|could|reduc|literature|\
    reported by|target|requir|less than|below|better|about|approx|有望|可达|预计|改进|reach|achiev|expect|possib|improv|before";
/// The article has more results than it works out.
const SEVERAL: &str = "同理|同法|两种方法|种方法|为例|approaches|two methods|both methods|as an example|similarly";
/// The other coverage factors that a summary may have taken, as multiples of 2.
const OTHER_FACTORS: [f64; 2] = [2.58 / 2.0, 3.0 / 2.0];
/// Bytes in a summary, and in its article.
const LONGEST: u32 = FAR / 2;
const ARTICLE: u32 = 20 * FAR;

/// An abstract or a conclusion.
struct Summary<'l> {
    stated: Vec<&'l Entry>,
    /// The figures of the article that it sums up.
    body: Vec<&'l Entry>,
}

impl<'l> Summary<'l> {
    fn new(ledger: &'l Ledger, own: Span, article: Span) -> Self {
        Self {
            stated: ledger.within(own.start..own.end).filter(|own| own.is_in_text()).collect(),
            body: ledger.within(article.start..article.end).filter(|own| own.place != Place::Operand).collect(),
        }
    }
}

fn first_after(places: &[u32], at: u32) -> Option<u32> {
    places.get(places.partition_point(|own| *own <= at)).copied()
}

fn last_before(places: &[u32], at: u32) -> Option<u32> {
    places[..places.partition_point(|own| *own < at)].last().copied()
}

impl Checker<'_> {
    /// The abstracts and the conclusions, each with its article.
    fn summaries(&self) -> Vec<(Span, Span)> {
        let (starts, ends) = (self.places_of(ABSTRACTS), self.places_of(AFTER_ABSTRACTS));
        let headings: Vec<u32> = self.headings.iter().map(|own| own.span.start).collect();
        let length = self.source.text.len() as u32;
        let up_to_heading = |start: u32| first_after(&headings, start).unwrap_or(length).min(start + LONGEST);
        let of_abstract = |&start: &u32| {
            let end = up_to_heading(start).min(first_after(&ends, start).unwrap_or(length));
            // One article may have its abstract in two languages.
            let next = first_after(&starts, start + FAR).unwrap_or(length).min(start + ARTICLE);
            let translation = last_before(&starts, next).filter(|last| *last > start);
            let body = translation.and_then(|last| first_after(&ends, last)).unwrap_or(end);
            (Span { start, end }, Span { start: body.min(next), end: next })
        };
        let of_conclusion = |start: u32| {
            let first = last_before(&starts, start).unwrap_or(0).max(start.saturating_sub(ARTICLE));
            (Span { start, end: up_to_heading(start) }, Span { start: first, end: start })
        };
        let conclusions = self.headings.iter().filter(|own| own.title.len() < 30);
        let conclusions = conclusions.filter(|own| has_any(&own.title.to_lowercase(), CONCLUSIONS));
        starts.iter().map(of_abstract).chain(conclusions.map(|own| of_conclusion(own.span.start))).collect()
    }

    /// Whether a figure is called a U or a u_c.
    fn role_of_result(&self, entry: &Entry) -> Option<Role> {
        let is_probability = entry.is_percentage() && (90.0..100.0).contains(&entry.value());
        let is_expanded = match (entry.role, entry.place) {
            (Some(Role::Combined), _) => return entry.role,
            (None, Place::Spread) => self.is_called_expanded(&entry.number),
            (None, Place::Text) if entry.said == Kind::Expanded => entry.name.is_none() && !is_probability,
            _ => entry.kind == Kind::Expanded,
        };
        is_expanded.then_some(Role::Expanded)
    }

    /// How a statement repeats a figure of its kind. A cell may have its unit in a caption.
    fn states(&self, statement: &Entry, figure: &Entry) -> Option<Expectation> {
        let is_alike = statement.is_like(figure) || figure.number.measure.is_none() && figure.seat().is_some();
        is_alike.then(|| self.repeats(statement, figure, 1.0))?
    }

    /// The checked figure that a statement repeats. The fewer its digits, the more else the two must have in common.
    fn source_in(&self, summary: &Summary, entry: &Entry) -> Option<Expectation> {
        let role = self.role_of_result(entry);
        let is_telling = |own: &&&Entry| match role {
            Some(_) if self.role_of_result(own).is_some() => self.role_of_result(own) == role,
            _ if entry.digits() > 2 => true,
            Some(_) => false,
            None => entry.digits() > 1 && !entry.is_ratio(),
        };
        let checked = summary.body.iter().filter(|own| self.verdict_of(own).is_some());
        checked.filter(is_telling).find_map(|own| self.states(entry, own))
    }

    /// Whether a figure is the article's u_c where the statement is of a U, or the reverse.
    fn is_other_result(&self, summary: &Summary, entry: &Entry, figure: &Entry) -> bool {
        let is_other = |role: Role| Some(role) != self.role_of_result(entry);
        summary.body.iter().any(|own| own.value() == figure.value() && self.role_of_result(own).is_some_and(is_other))
    }

    /// Whether a statement may be of something that the article only mentions, or does not have at all.
    fn may_be_other(&self, ledger: &Ledger, summary: &Summary, entry: &Entry) -> bool {
        let rest =
            self.line_after(entry.span().end, NEAR / 20).split(['。', '，', ',', ';']).next().unwrap_or_default();
        let words = [last_sentence(self.line_before(entry.start(), NEAR / 4)), rest].concat().to_lowercase();
        let is_mention = |own: &&Entry| {
            let is_alike = own.digits() <= entry.digits() + 1 && (own.is_like(entry) || own.number.measure.is_none());
            let is_datum = !ledger.is_reading(own) && !own.is_label;
            // To give u_c as U is a mistake.
            is_alike
                && is_datum
                && self.repeats(entry, own, 1.0).is_some()
                && !self.is_other_result(summary, entry, own)
        };
        has_any(&format!(" {words}"), SUPPOSED) || summary.body.iter().any(is_mention)
    }

    /// The one U or u_c of the article, of the kind of a statement, that the summary does not have.
    fn counterpart(&self, summary: &Summary, entry: &Entry) -> Option<Expectation> {
        let role = self.role_of_result(entry)?;
        let is_alike = |own: &&Entry| own.is_like(entry) && own.is_percentage() == entry.is_percentage();
        let is_result = |own: &&Entry| self.verdict_of(own).is_some() && self.role_of_result(own) == Some(role);
        let is_unstated = |own: &&Entry| summary.stated.iter().all(|other| self.states(other, own).is_none());
        let mut left = summary.body.iter().copied().rev().filter(is_alike).filter(is_result).filter(is_unstated);
        let last = left.next()?;
        let is_only = left.all(|own| self.repeats(last, own, 1.0).or(self.repeats(own, last, 1.0)).is_some());
        let value = in_unit_of(entry, last, last.value().abs(), 1.0).filter(|_| is_only)?;
        Some(Expectation { step: Guess::result(&self.given(&last.number)), value })
            .filter(|own| own.is_within(12.0, entry))
    }

    /// Whether the sentence of a statement has the value that stands beside a result.
    fn has_value_of(&self, ledger: &Ledger, entry: &Entry, result: Span) -> bool {
        let sentence = last_sentence(self.line_before(entry.start(), NEAR / 4)).len() as u32;
        let is_value = |own: &&Entry| own.digits() > 1 && !own.kind.is_uncertainty() && own.is_like(entry);
        let beside = || ledger.within(result.start.saturating_sub(NEAR / 2)..result.end + NEAR / 2);
        let value = ledger.within(entry.start() - sentence..entry.start()).rfind(is_value);
        value.is_some_and(|value| beside().any(|other| other.value() == value.value()))
    }

    /// Whether a statement can only be of its counterpart, and of no other analyte, method, point or k: it has the
    /// same value, or its sentence brings in nothing new.
    fn is_of_counterpart(&self, ledger: &Ledger, whole: Span, entry: &Entry, counterpart: &Expectation) -> bool {
        let Some(result) = counterpart.step.grounds else { return false };
        let article = self.source.slice(whole).to_lowercase();
        let has_other_factor = |factor: &f64| entry.target().width(factor * counterpart.value, 0.003).is_some();
        let is_taken_up = has_any(&squeezed(&article), ROUNDED_UP) && entry.value() > counterpart.value;
        let sentence = last_sentence(self.line_before(entry.start(), NEAR / 4));
        let own_words = sentence.rsplit([':', '：']).next().unwrap_or_default();
        let context = result.end.checked_sub(entry.span().end).map_or(NEAR / 4, |gap| gap.min(NEAR / 4));
        let is_plain = !has_any(&article, SEVERAL) && brings_nothing_new(own_words, self.before(result.end, context));
        let is_excused = OTHER_FACTORS.iter().any(has_other_factor) || is_taken_up;
        (self.has_value_of(ledger, entry, result) || is_plain) && (counterpart.is_mistyped_as(entry) || !is_excused)
    }

    pub(super) fn judge_summaries(&mut self, ledger: &Ledger) {
        for (own, article) in self.summaries() {
            let summary = Summary::new(ledger, own, article);
            for entry in &summary.stated {
                // A summary shows no steps, so a guess at one yields to the article; and a u_c is no copy of U.
                let is_misjudged = |figure: &Figure| match figure.basis {
                    Basis::Copy | Basis::Contribution => {
                        self.role_of_result(entry).is_some() && self.is_other_result(&summary, entry, entry)
                    }
                    Basis::Coverage | Basis::Relative | Basis::Combination | Basis::Limit => self.is_faulted(entry),
                    _ => false,
                };
                if !self.is_unchecked(ledger, entry) && !self.verdict_of(entry).is_some_and(is_misjudged) {
                    continue;
                }
                if let Some(expectation) = self.source_in(&summary, entry) {
                    self.confirm_as(entry, expectation);
                } else if let Some(expectation) = self.counterpart(&summary, entry)
                    && !self.may_be_other(ledger, &summary, entry)
                    && self.is_of_counterpart(ledger, own.to(article), entry, &expectation)
                {
                    self.fault_for(entry, expectation);
                }
            }
        }
    }
}
