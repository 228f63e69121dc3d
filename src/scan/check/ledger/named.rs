//! Steps that the words of a figure dictate: `U(A)` is k times `u_c(A)`, a relative U is the U just before it over the
//! result, and a figure after `±0.35 %, rectangular` is that limit over √3.

use super::book::Ledger;
use super::entry::{Entry, Kind, Place};
use super::expectation::Expectation;
use crate::base::Span;
use crate::scan::Basis;
use crate::scan::check::asides::scales_a_limit;
use crate::scan::check::evidence::Slip;
use crate::scan::check::guess::Guess;
use crate::scan::check::roles::{RELATIVE, is_relative_name};
use crate::scan::check::type_b::FURTHER_STEPS;
use crate::scan::check::words::{has_any, speaks_of_correlation, squeezed};
use crate::scan::check::{Checker, FAR, NEAR};
use crate::scan::outline::{Distribution, Role, argument};

/// Values that differ by less than this are one value, rounded in two ways.
const ALIKE: f64 = 0.02;
pub const COMBINING: &str = "合成|combin|quadrature";
const REPEATING: &str = "次|times|twice";

/// The step that a U is to follow from.
#[derive(Clone, Copy)]
pub struct Dictated {
    pub expectation: Expectation,
    /// Its last operand.
    source: Span,
}

impl Dictated {
    fn new(step: Guess, source: &Entry, entry: &Entry) -> Option<Self> {
        Some(Self { expectation: Expectation { step, value: step.as_for(&entry.number)? }, source: source.span() })
    }
}

/// The first, if the others are the same value.
fn only<'l>(mut all: impl Iterator<Item = &'l Entry>) -> Option<&'l Entry> {
    let first = all.next()?;
    all.all(|other| (other.value() / first.value() - 1.0).abs() < ALIKE).then_some(first)
}

impl Checker<'_> {
    /// k·u_c for the U of the same quantity, if that u_c is the last uncertainty which it has had.
    fn expansion(&self, ledger: &Ledger, entry: &Entry) -> Option<Dictated> {
        let (subject, at) = (entry.name.as_deref().and_then(argument)?, entry.start());
        let is_own = |other: &&Entry| other.name.as_deref().and_then(argument) == Some(subject);
        let own =
            || ledger.within(at.saturating_sub(FAR)..at).rev().filter(|own| own.kind == Kind::Standard).filter(is_own);
        let combined = only(own().filter(|own| own.role == Some(Role::Combined) && own.is_like(entry)))?;
        let factor =
            self.stated_factor(ledger, entry).filter(|_| own().next().map(Entry::span) == Some(combined.span()))?;
        Dictated::new((self.amount(combined) * Guess::exact(factor)).by(Basis::Coverage), combined, entry)
    }

    /// The one U of the clause as a share of its one value, or the reverse.
    fn conversion(&self, ledger: &Ledger, entry: &Entry) -> Option<Dictated> {
        let at = entry.start();
        let heading = self.headings[..self.headings.partition_point(|own| own.span.start < at)].last();
        let since = heading.map_or(0, |own| own.span.start).max(at.saturating_sub(NEAR));
        let before = || ledger.within(since..at).rev().filter(|other| other.is_in_text());
        let expanded = || before().filter(|other| other.kind == Kind::Expanded && self.verdict_of(other).is_some());
        let last = expanded().next()?;
        let last = only(expanded().filter(|other| other.is_like(last)))?;
        let (absolute, relative) = if entry.is_ratio() { (last, entry) } else { (entry, last) };
        let is_value = |other: &&Entry| other.place != Place::Spread && !other.kind.is_uncertainty();
        let value = only(before().filter(is_value).filter(|other| other.is_like(absolute)))?;
        let (size, whole) = (self.amount(last), self.amount(value));
        let step = if entry.is_ratio() { size / whole } else { size * whole };
        let source = if value.start() > last.start() { value } else { last };
        Dictated::new(step.by(Basis::Relative), source, entry)
            .filter(|_| !absolute.is_ratio() && relative.is_percentage())
    }

    pub(super) fn dictated(&self, ledger: &Ledger, entry: &Entry) -> Option<Dictated> {
        let is_expanded = entry.kind == Kind::Expanded || entry.name.is_none() && entry.said == Kind::Expanded;
        (is_expanded && entry.is_in_text())
            .then(|| self.expansion(ledger, entry).or_else(|| self.conversion(ledger, entry)))?
    }

    /// Whether the words leave a U no other step than the one that is dictated.
    pub(super) fn leaves_no_room(&self, entry: &Entry, &Dictated { expectation, source }: &Dictated) -> bool {
        let is_tenfold = expectation.is_within(12.0, entry) && !expectation.is_within(8.0, entry);
        let is_direct =
            || expectation.is_within(3.0, entry) && self.is_said_directly(source, entry.span(), Slip::Likely);
        entry.kind == Kind::Expanded
            && (expectation.is_mistyped_as(entry) || is_tenfold || is_direct())
            && !self.has_other_owner(entry.span())
            && !self.adds_to_expanded(source, entry.span())
            && !self.is_at_another_point(source, entry.span())
            && !self.is_divided_next(entry)
    }

    /// Whether the words from the operands of a step to a figure name that step, and no further one.
    fn is_announced(&self, entry: &Entry, basis: Basis, grounds: Span) -> bool {
        let since = grounds.start.saturating_sub(NEAR / 8).max(self.start_of_evaluation(grounds.start));
        let words = squeezed(self.between(since, entry.start()));
        let is_relative = entry.name.as_deref().is_some_and(is_relative_name)
            || has_any(&squeezed(self.line_before(entry.start(), 60)), RELATIVE);
        let is_named = match basis {
            Basis::Limit => Distribution::named(&words).is_some() || words.contains("k="),
            Basis::Relative => is_relative && entry.is_ratio(),
            Basis::Combination => {
                has_any(&words, COMBINING) && grounds.end - grounds.start < NEAR && !speaks_of_correlation(&words)
            }
            _ => false,
        };
        is_named && !has_any(&words, if basis == Basis::Limit { FURTHER_STEPS } else { REPEATING })
    }

    /// Whether a step is the only one that the passage leaves for a figure: it takes in the data just before the
    /// figure, and the words name it and bring in nothing else.
    pub(super) fn is_sole_step(&self, ledger: &Ledger, entry: &Entry, expectation: &Expectation) -> bool {
        let (at, step) = (entry.start(), expectation.step);
        let is_just_before = |grounds: &Span| at.checked_sub(grounds.end).is_some_and(|gap| gap < NEAR / 4);
        let Some(grounds) = step.grounds.filter(is_just_before).filter(|_| entry.is_in_text()) else { return false };
        let is_unused = |other: &Entry| !other.is_label && other.kind != Kind::Constant;
        entry.digits() > 1
            && (expectation.is_within(3.0, entry) || expectation.is_mistyped_as(entry))
            && !ledger.within(grounds.end..at).any(is_unused)
            && self.is_announced(entry, step.basis, grounds)
            && !scales_a_limit(self.between(grounds.start, at))
            && !self.is_at_another_point(grounds, entry.span())
            && self.is_direct(grounds, entry.span(), Slip::Likely)
    }
}
