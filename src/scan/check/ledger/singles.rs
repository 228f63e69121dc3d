//! One figure by itself: confirmed by a step that gives it, or faulted by one that it should have followed.

use super::book::Ledger;
use super::copies::in_unit_of;
use super::entry::{Entry, Kind, Place};
use super::expectation::{DOUBT, Expectation, LIKELY, RISK, SMALL_RISK};
use super::search::{Findings, Found};
use crate::scan::Basis;
use crate::scan::check::words::{has_any, squeezed};
use crate::scan::check::{Checker, FAR, NEAR};
use crate::scan::outline::Role;

/// The chance with which a slip of the pen faults an uncertainty with nothing else to go by.
const PROOF: f64 = 0.004;
/// A slip from a step outweighs another step that gives the figure, if that costs this much more. With 10 mL and
/// 100 mL at hand, a slipped point has a step too.
const LEAD: f64 = 0.4;
const OTHER_BASES: &str = "量程|满度|引用|热力学|%fs|span|fullscale|full-scale|ofrange|oftherange|thermodynamic|kelvin";

impl Findings {
    /// Whether no step gives the figure but by chance.
    fn has_no_step(&self) -> bool {
        self.best.as_ref().is_none_or(|best| best.chance > DOUBT)
    }

    fn likely_slip(&self) -> Option<&Found> {
        let is_dearer = |slip: &Found| self.best.as_ref().is_some_and(|best| best.price > slip.price + LEAD);
        self.slip.as_ref().filter(|slip| slip.chance < DOUBT && (self.has_no_step() || is_dearer(slip)))
    }
}

impl Checker<'_> {
    pub(super) fn judge_single(&mut self, ledger: &Ledger, entry: &Entry) {
        if !self.is_open_step(ledger, entry) {
            return;
        }
        let dictated = self.dictated(ledger, entry);
        if let Some(own) = dictated.filter(|own| own.expectation.gives(entry)) {
            return self.confirm_as(entry, own.expectation);
        }
        let findings = self.search(ledger, &[entry], None);
        if let Some(expectation) = self.confirming(entry, &findings) {
            return self.confirm_as(entry, expectation);
        }
        let by_name = dictated.filter(|own| findings.has_no_step() && self.leaves_no_room(entry, own));
        let faulting = by_name.map(|own| own.expectation).or_else(|| self.faulting(ledger, entry, &findings));
        // The figures of a list are of several points, and none is made from the others.
        let is_from_list = |own: &Expectation| {
            ledger.list_of(entry).zip(own.step.grounds).is_some_and(|(list, grounds)| grounds.end > list.start)
        };
        if let Some(expectation) = faulting.filter(|own| self.may_fault(entry, own) && !is_from_list(own)) {
            self.fault_for(entry, expectation);
        }
    }

    fn confirming(&self, entry: &Entry, findings: &Findings) -> Option<Expectation> {
        let has_failed = self.has_failed(entry);
        let risk = if entry.is_called_uncertainty() && !has_failed { RISK } else { SMALL_RISK };
        let is_unrivalled = findings.likely_slip().is_none_or(|slip| slip.chance > RISK);
        let found = findings.best.as_ref().filter(|found| found.chance < risk && is_unrivalled)?;
        // That a figure is repeated does not make good a step which it has failed.
        Some(found.expectations[0]).filter(|own| !has_failed || own.step.basis != Basis::Copy)
    }

    /// The step that an uncertainty should have followed: by its digits, by the words before it, or by what follows.
    fn faulting(&self, ledger: &Ledger, entry: &Entry, findings: &Findings) -> Option<Expectation> {
        let slip = findings.likely_slip();
        let is_plain = |slip: &&Found| slip.chance < PROOF && slip.price < LIKELY && !ledger.has_like_neighbour(entry);
        // A table may have other points than the text, unless the row of the cell names its clause.
        let table =
            entry.seat().filter(|seat| !self.names_clause(ledger, *seat)).map(|seat| ledger.tables[seat.table].span);
        let is_of_point =
            |own: &Expectation| table.zip(own.step.grounds).is_none_or(|(table, grounds)| grounds.start >= table.start);
        let by_digits = slip.filter(is_plain).map(|slip| slip.expectations[0]).filter(is_of_point);
        let by_words = findings.likeliest.filter(|own| self.is_sole_step(ledger, entry, own));
        let by_passage = by_digits.or(by_words).filter(|_| findings.has_no_step());
        let is_from_before = |own: &Expectation| own.step.grounds.is_some_and(|grounds| grounds.end <= entry.start());
        let likeliest = findings.likeliest.filter(|own| findings.has_no_step() && is_from_before(own));
        let mut others = slip.map(|slip| slip.expectations[0]).into_iter().chain(likeliest);
        let by_sequel = || others.find(|own| self.goes_on_with(ledger, entry, own.value));
        entry.is_called_uncertainty().then(|| by_passage.or_else(by_sequel))?
    }

    /// Whether a step is the only one of its kind. An s is observed, and a relative figure may be a share of
    /// something else than the result.
    fn may_fault(&self, entry: &Entry, expectation: &Expectation) -> bool {
        let has_other_base = || has_any(&squeezed(self.before(entry.start(), NEAR)), OTHER_BASES);
        match expectation.step.basis {
            basis if entry.role == Some(Role::Deviation) => basis == Basis::Deviation && entry.is_in_text(),
            Basis::Relative => expectation.is_mistyped_as(entry) || !has_other_base(),
            _ => true,
        }
    }

    /// Whether the document goes on with another value in place of a figure, and never with the figure.
    fn goes_on_with(&self, ledger: &Ledger, entry: &Entry, right: f64) -> bool {
        let (at, printed) = (entry.span().end, entry.value().abs());
        let has = |other: &Entry, value: f64| {
            let is_given = in_unit_of(other, entry, value, 1.0).is_some_and(|own| other.target().is_nearest_to(own));
            other.digits() >= entry.digits().clamp(2, 3) && is_given
        };
        let is_use = |other: &&Entry| other.place == Place::Operand || other.kind == Kind::Standard;
        let is_used = |value: f64| ledger.within(at..at + 2 * FAR).filter(is_use).any(|other| has(other, value));
        let is_new = || !ledger.within(at.saturating_sub(2 * FAR)..at).any(|other| has(other, right));
        let is_needed = !self.acquitted_by(entry.span(), printed, right).is_empty();
        entry.digits() > 1 && (is_needed || is_used(right) && is_new()) && !is_used(printed)
    }
}
