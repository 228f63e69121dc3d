//! Steps that the names of their figures dictate: `U(A)` is k times `u_c(A)`, and a relative U is the U just before it
//! over the result.

use super::book::Ledger;
use super::entry::{Entry, Kind, Place};
use crate::scan::Basis;
use crate::scan::check::asides::scales_a_limit;
use crate::scan::check::evidence::Slip;
use crate::scan::check::guess::{Guess, Target};
use crate::scan::check::roles::{RELATIVE, is_relative_name};
use crate::scan::check::type_b::FURTHER_STEPS;
use crate::scan::check::words::{has_any, speaks_of_correlation, squeezed};
use crate::scan::check::{Checker, FAR, NEAR};
use crate::scan::outline::{Distribution, Role, argument};

/// Values that differ by less than this are one value, rounded in two ways.
const ALIKE: f64 = 0.02;

fn are_one(all: &[&Entry]) -> bool {
    !all.is_empty() && all.iter().all(|other| (other.value() / all[0].value() - 1.0).abs() < ALIKE)
}

/// A step, and the figure in the text that it starts from.
type Dictated<'l> = (Guess, &'l Entry);

impl Checker<'_> {
    /// k·u_c for the U of the same quantity.
    fn expansion<'l>(&self, ledger: &'l Ledger, entry: &Entry) -> Option<Dictated<'l>> {
        let (subject, at) = (entry.name.as_deref().and_then(argument)?, entry.start());
        let is_own =
            |other: &&Entry| other.kind == Kind::Standard && other.name.as_deref().and_then(argument) == Some(subject);
        let own: Vec<&Entry> = ledger.within(at.saturating_sub(FAR)..at).rev().filter(is_own).collect();
        let combined: Vec<&Entry> =
            own.iter().copied().filter(|own| own.role == Some(Role::Combined) && own.is_like(entry)).collect();
        let clause = self.clause(ledger, &[entry]);
        let is_last = are_one(&combined) && own[0].start() == combined[0].start();
        (is_last && clause.names_factor)
            .then(|| ((self.amount(combined[0]) * Guess::exact(clause.factor)).by(Basis::Coverage), combined[0]))
    }

    /// The one U just before a figure as a share of the one value, or the reverse.
    fn conversion<'l>(&self, ledger: &'l Ledger, entry: &Entry) -> Option<Dictated<'l>> {
        let at = entry.start();
        let since = self.headings[..self.headings.partition_point(|own| own.span.start < at)]
            .last()
            .map_or(0, |own| own.span.start);
        let before = || ledger.within(at.saturating_sub(NEAR).max(since)..at).rev().filter(|other| other.is_in_text());
        let is_expanded = |other: &&Entry| other.kind == Kind::Expanded && self.verdict_of(other).is_some();
        let last = before().find(is_expanded)?;
        let (absolute, relative) = if entry.is_ratio() { (last, entry) } else { (entry, last) };
        let is_value =
            |other: &&Entry| other.is_like(absolute) && other.place != Place::Spread && !other.kind.is_uncertainty();
        let values: Vec<&Entry> = before().filter(is_value).collect();
        let others: Vec<&Entry> = before().filter(is_expanded).filter(|other| other.is_like(last)).collect();
        if absolute.is_ratio() || !relative.is_percentage() || !are_one(&values) || !are_one(&others) {
            return None;
        }
        let (size, value) = (self.amount(last), self.amount(values[0]));
        let step = if entry.is_ratio() { size / value } else { size * value };
        Some((step.by(Basis::Relative), if values[0].start() > last.start() { values[0] } else { last }))
    }

    /// Whether a step is the only one that the passage leaves for a figure: it takes in the data just before the
    /// figure, and the words name it and bring in nothing else.
    pub(super) fn is_sole_step(&self, ledger: &Ledger, entry: &Entry, step: Guess, value: f64) -> bool {
        let Some(grounds) = step.grounds.filter(|own| entry.is_in_text() && own.end <= entry.start()) else {
            return false;
        };
        let since =
            ledger.within(grounds.end..entry.start()).filter(|other| !other.is_label && other.kind != Kind::Constant);
        let words = squeezed(self.between(
            grounds.start.saturating_sub(NEAR / 8).max(self.start_of_evaluation(grounds.start)),
            entry.start(),
        ));
        let is_relative = entry.name.as_deref().is_some_and(is_relative_name)
            || has_any(&squeezed(self.line_before(entry.start(), 60)), RELATIVE);
        let is_announced = match step.basis {
            Basis::Limit => Distribution::named(&words).is_some() || has_any(&words, "k="),
            Basis::Relative => is_relative && entry.is_ratio(),
            Basis::Combination => {
                has_any(&words, "合成|combin|quadrature")
                    && grounds.end - grounds.start < NEAR
                    && !speaks_of_correlation(&words)
            }
            _ => false,
        };
        is_announced
            && since.count() == 0
            && entry.start() - grounds.end < NEAR / 4
            && ((0.3..3.0).contains(&(value / entry.value())) || Slip::between(value, entry.number.value) > Slip::None)
            && entry.digits() > 1
            && !scales_a_limit(self.between(grounds.start, entry.start()))
            && !has_any(&words, if step.basis == Basis::Limit { FURTHER_STEPS } else { "次|times|twice" })
            && !self.is_at_another_point(grounds, entry.span())
            && self.is_direct(grounds, entry.span(), Slip::Likely)
    }

    /// The step that a U is to follow from, with what it gives, and whether the words leave room for no other.
    pub(super) fn dictated(&self, ledger: &Ledger, entry: &Entry) -> Option<(Guess, f64, bool)> {
        let is_expanded = entry.is_in_text()
            && (entry.kind == Kind::Expanded
                || entry.kind == Kind::Unknown && entry.name.is_none() && entry.said == Kind::Expanded);
        let (step, source) =
            is_expanded.then(|| self.expansion(ledger, entry).or_else(|| self.conversion(ledger, entry)))??;
        let value = step.as_for(&entry.number)?;
        let ratio = value / entry.value();
        let is_slip = Slip::between(value, entry.number.value) > Slip::None || (8.0..12.0).contains(&ratio);
        let is_direct =
            || (0.3..3.0).contains(&ratio) && self.is_said_directly(source.span(), entry.span(), Slip::Likely);
        let is_sure = entry.kind == Kind::Expanded
            && Target::new(entry.number.value).width(value, step.slack()).is_none()
            && (is_slip || is_direct())
            && !self.has_other_owner(entry.span())
            && !self.adds_to_expanded(source.span(), entry.span())
            && !self.is_at_another_point(source.span(), entry.span())
            && !self.is_limit_at(entry);
        Some((step, value, is_sure))
    }
}
