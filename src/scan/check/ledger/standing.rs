//! Whether a number is a result or a datum, by its verdict and by the words round it.

use super::UNCERTAINTY;
use super::book::Ledger;
use super::entry::{Entry, Kind, Place};
use crate::scan::check::coverage::OTHER_SOURCES;
use crate::scan::check::inferred::BEFORE_OUTCOMES;
use crate::scan::check::naming::role_in_sentence;
use crate::scan::check::restatements::side_of;
use crate::scan::check::words::{ends_with_any, has_any, last_phrase, last_sentence, squeezed};
use crate::scan::check::{Checker, FAR, NEAR};
use crate::scan::outline::{Distribution, Role};
use crate::scan::{Basis, Figure, Reason};

/// What a number with a point follows that is none of the evaluation's.
const NUMBERED: &str = "GB|/T|JJF|JJG|ISO|HJ|EN|表|图|式|见|同|第|able|igure|Fig.|ection|lause";

/// These lead to a standard uncertainty without naming one.
const STEPS: &str = "合成为|合成得|合成后|相对值|quadrature|relativeterms|relativevalue";

impl Checker<'_> {
    pub(super) fn verdict_of(&self, entry: &Entry) -> Option<&Figure> {
        self.judged_at(entry.start())
    }

    /// Gives a figure the kind that its step shows.
    pub(super) fn settle_kind(&self, ledger: &mut Ledger, start: u32) {
        let Some(entry) = ledger
            .entries
            .get_mut(&start)
            .filter(|entry| entry.kind == Kind::Unknown || entry.role == Some(Role::Mean))
        else {
            return;
        };
        let Some(figure) = self.judged_at(start) else { return };
        entry.kind = match figure.basis {
            Basis::Limit | Basis::Relative | Basis::Combination | Basis::Contribution => Kind::Standard,
            Basis::Deviation => Kind::Standard,
            Basis::Working if has_any(self.source.slice(figure.grounds), "√|sqrt") => Kind::Standard,
            Basis::Coverage => Kind::Expanded,
            Basis::Mean | Basis::Values => Kind::Value,
            _ => entry.kind,
        };
    }

    /// Notes what the words before a number of the text make of it.
    pub(super) fn read_words(&self, entry: &mut Entry) {
        let line = self.line_before(entry.start(), NEAR / 3);
        let lead = line.trim_start_matches(['#', '*', ' ']);
        let numbers_clause = lead.is_empty() && entry.value() >= 1.0 && entry.role.is_none() || lead.ends_with('.');
        let is_bare = entry.number.measure.is_none() && entry.name.is_none() && entry.place == Place::Text;
        entry.is_label =
            is_bare && (entry.number.value.exponent == 0 || numbers_clause || ends_with_any(lead.trim_end(), NUMBERED));
        if !entry.is_label && entry.kind == Kind::Unknown {
            let sentence = last_sentence(line);
            let implies_step = || {
                has_any(&squeezed(last_phrase(sentence)), STEPS) || Distribution::named(&squeezed(sentence)).is_some()
            };
            entry.said = Kind::of(role_in_sentence(sentence).or_else(|| implies_step().then_some(Role::Standard)));
        }
    }

    /// Whether a figure is the outcome of a step, by its verdict or by its name.
    pub(super) fn is_result(&self, entry: &Entry) -> bool {
        entry.kind == Kind::Standard || self.verdict_of(entry).is_some()
    }

    /// Whether a figure has failed a step of its own, though too doubtfully to be an error.
    pub(super) fn has_failed(&self, entry: &Entry) -> bool {
        let reason = self.reason_for(&side_of(&entry.number));
        reason.is_some_and(|own| {
            matches!(own, Reason::Unsure(_) | Reason::Row | Reason::Total | Reason::Prefix(_) | Reason::Units)
        })
    }

    /// Whether nothing has checked a figure that might be checked.
    pub(super) fn is_unchecked(&self, ledger: &Ledger, entry: &Entry) -> bool {
        let is_figure = !matches!(entry.place, Place::Operand | Place::Label(_)) && entry.kind != Kind::Constant;
        is_figure
            && entry.value() != 0.0
            && self.verdict_of(entry).is_none()
            && !ledger.is_reading(entry)
            && !entry.is_label
    }

    /// Whether a figure stands where the outcome of a step would, and is not plainly a datum.
    pub(super) fn may_be_step(&self, ledger: &Ledger, entry: &Entry) -> bool {
        let is_whole = entry.number.value.exponent >= 0 && (entry.digits() < 3 || entry.name.is_none());
        let is_round = is_whole || entry.digits() < 2;
        match (entry.seat(), entry.kind) {
            (_, Kind::Standard | Kind::Share) => !is_whole || entry.value() < 1000.0 && entry.value().abs() != 1.0,
            (None, Kind::Expanded) => !self.is_certified(entry),
            (Some(_), Kind::Expanded) => true,
            (Some(_), Kind::Value) if matches!(entry.role, Some(Role::Sensitivity | Role::Mean)) => !is_round,
            (Some(seat), _) => {
                let table = ledger.tables[seat.table].span;
                let caption = self.before(table.start, NEAR / 4).trim_end().rsplit('\n').next().unwrap_or_default();
                let is_budget = has_any(caption, UNCERTAINTY)
                    || ledger
                        .within(table.start..table.end)
                        .any(|own| own.kind.is_uncertainty() && own.role != Some(Role::Deviation));
                seat.column > 0 && !is_round && entry.role != Some(Role::Estimate) && is_budget
            }
            (None, _) => !is_round && self.stands_as_outcome(ledger, entry) && !self.repeats_datum(ledger, entry),
        }
    }

    /// Whether a U is that of a certificate.
    pub(super) fn is_certified(&self, entry: &Entry) -> bool {
        has_any(&squeezed(last_sentence(self.line_before(entry.start(), NEAR / 2))), OTHER_SOURCES)
    }

    /// Whether a number has stood just before, and not as a result.
    fn repeats_datum(&self, ledger: &Ledger, entry: &Entry) -> bool {
        let before = ledger.within(entry.start().saturating_sub(FAR)..entry.start());
        let mut same = before.filter(|other| other.value() == entry.value() && entry.digits() > 2).peekable();
        same.peek().is_some() && same.all(|other| !self.is_result(other))
    }

    fn stands_as_outcome(&self, ledger: &Ledger, entry: &Entry) -> bool {
        let at = entry.start();
        let lead = self.line_before(at, 40).trim_end_matches([' ', '$', '*', '±', '(', '（']).trim_end_matches("\\pm");
        let is_introduced = entry.name.is_some()
            || entry.place != Place::Text
            || ends_with_any(lead.trim_end_matches([' ', '$']), BEFORE_OUTCOMES);
        let mut before = ledger.within(at.saturating_sub(3 * NEAR)..at);
        is_introduced
            && before.any(|other| other.kind == Kind::Limit || other.seat().is_some() || self.is_result(other))
    }

    /// Lists as skipped the uncertainties that nothing could be held against.
    pub(super) fn list_open(&mut self, ledger: &Ledger) {
        for entry in ledger.entries.values() {
            let is_derived = match entry.kind {
                Kind::Standard => entry.seat().is_some() && entry.role == Some(Role::Combined),
                Kind::Expanded => {
                    entry.is_in_text()
                        && !self.is_certified(entry)
                        && self.has_steps(entry.start().saturating_sub(NEAR)..entry.start())
                        && !self.is_limit_at(entry)
                }
                Kind::Unknown => entry.said.is_uncertainty() && self.may_be_step(ledger, entry),
                _ => false,
            };
            if is_derived && self.is_unchecked(ledger, entry) {
                self.skip(entry.span(), Reason::NoWorking);
            }
        }
    }

    /// Whether a step just after a U divides it, which shows it to be a datum.
    pub(super) fn is_limit_at(&self, entry: &Entry) -> bool {
        self.first_step_after(entry.span().end).is_some_and(|next| {
            next.span.start - entry.start() < NEAR / 2
                && matches!(next.basis, Basis::Limit | Basis::Working | Basis::Symbols)
        })
    }
}
