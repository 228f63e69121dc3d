//! Whether a number is a result or a datum, by its verdict and by the words round it.

use super::UNCERTAINTY;
use super::book::Ledger;
use super::entry::{Entry, Kind, Place, Seat};
use crate::scan::check::coverage::OTHER_SOURCES;
use crate::scan::check::guess::Guess;
use crate::scan::check::inferred::BEFORE_OUTCOMES;
use crate::scan::check::naming::role_in_sentence;
use crate::scan::check::restatements::side_of;
use crate::scan::check::words::{ends_with_any, has_any, last_phrase, last_sentence, squeezed};
use crate::scan::check::{Checker, FAR, NEAR};
use crate::scan::outline::{Distribution, Role};
use crate::scan::{Basis, Figure, Reason};

/// After these, a number is that of a standard, a clause or a table.
const NUMBERED: &str = ".|GB|/T|JJF|JJG|ISO|HJ|EN|表|图|式|见|同|第|able|igure|ection|lause";
/// These lead to a standard uncertainty without naming one.
const STEPS: &str = "合成为|合成得|合成后|相对值|quadrature|relativeterms|relativevalue";

impl Checker<'_> {
    pub(super) fn verdict_of(&self, entry: &Entry) -> Option<&Figure> {
        self.judged_at(entry.start())
    }

    /// A figure as an operand, with what its hidden digits may be.
    pub(super) fn amount(&self, entry: &Entry) -> Guess {
        match entry.kind.is_uncertainty() {
            true => Guess::result(&self.given_uncertainty(&entry.number)),
            false => Guess::of(&self.given(&entry.number)),
        }
    }

    /// Gives a figure the kind that its step shows. In `the s of the mean is`, the words alone mislead.
    pub(super) fn settle_kind(&self, ledger: &mut Ledger, start: u32) {
        let (Some(entry), Some(figure)) = (ledger.entries.get_mut(&start), self.judged_at(start)) else { return };
        entry.kind = match figure.basis {
            _ if entry.kind != Kind::Unknown && entry.role != Some(Role::Mean) => entry.kind,
            Basis::Limit | Basis::Relative | Basis::Combination | Basis::Contribution | Basis::Deviation => {
                Kind::Standard
            }
            Basis::Working if has_any(self.source.slice(figure.grounds), "√|sqrt") => Kind::Standard,
            Basis::Coverage => Kind::Expanded,
            Basis::Mean | Basis::Values => Kind::Value,
            _ => entry.kind,
        };
    }

    /// Notes what the words before a number of the text make of it.
    pub(super) fn read_words(&self, entry: &mut Entry) {
        let line = self.line_before(entry.start(), NEAR / 3);
        let lead = line.trim_start_matches(['#', '*', ' ']).trim_end();
        let numbers_clause = lead.is_empty() && entry.value() >= 1.0 && entry.role.is_none();
        let is_bare = entry.number.measure.is_none() && entry.name.is_none() && entry.place == Place::Text;
        entry.is_label =
            is_bare && (entry.number.value.exponent == 0 || numbers_clause || ends_with_any(lead, NUMBERED));
        if !entry.is_label && entry.kind == Kind::Unknown {
            let sentence = last_sentence(line);
            let names_distribution = || Distribution::named(&squeezed(sentence)).is_some();
            let implies_step = || has_any(&squeezed(last_phrase(sentence)), STEPS) || names_distribution();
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
        matches!(reason, Some(Reason::Unsure(_) | Reason::Row | Reason::Total | Reason::Prefix(_) | Reason::Units))
    }

    /// Whether nothing has checked a figure that might be checked.
    pub(super) fn is_unchecked(&self, ledger: &Ledger, entry: &Entry) -> bool {
        let is_figure = !matches!(entry.place, Place::Operand | Place::Label(_)) && entry.kind != Kind::Constant;
        let is_datum = entry.value() == 0.0 || entry.is_label || ledger.is_reading(entry);
        is_figure && !is_datum && self.verdict_of(entry).is_none()
    }

    /// Whether an unchecked figure stands where the outcome of a step would, and is not plainly a datum.
    pub(super) fn is_open_step(&self, ledger: &Ledger, entry: &Entry) -> bool {
        let is_whole = entry.number.value.exponent >= 0 && (entry.digits() < 3 || entry.name.is_none());
        let is_round = is_whole || entry.digits() < 2;
        match (entry.seat(), entry.kind) {
            _ if !self.is_unchecked(ledger, entry) => false,
            (_, Kind::Standard | Kind::Share) => !is_whole || (2.0..1000.0).contains(&entry.value()),
            (seat, Kind::Expanded) => seat.is_some() || !self.is_certified(entry),
            _ if is_round => false,
            (Some(_), _) if matches!(entry.role, Some(Role::Sensitivity | Role::Mean)) => true,
            (Some(seat), _) => seat.column > 0 && entry.role != Some(Role::Estimate) && self.is_in_budget(ledger, seat),
            (None, _) => self.stands_as_outcome(ledger, entry) && !self.repeats_datum(ledger, entry),
        }
    }

    /// Whether a table is about uncertainty, by its caption or by its headings.
    fn is_in_budget(&self, ledger: &Ledger, seat: Seat) -> bool {
        let table = ledger.tables[seat.table].span;
        let caption = self.before(table.start, NEAR / 4).trim_end().rsplit('\n').next().unwrap_or_default();
        let is_uncertainty = |own: &Entry| own.kind.is_uncertainty() && own.role != Some(Role::Deviation);
        has_any(caption, UNCERTAINTY) || ledger.within(table.start..table.end).any(is_uncertainty)
    }

    /// Whether a U is that of a certificate.
    fn is_certified(&self, entry: &Entry) -> bool {
        has_any(&squeezed(last_sentence(self.line_before(entry.start(), NEAR / 2))), OTHER_SOURCES)
    }

    /// Whether a step just after a U divides it, which shows it to be a datum.
    pub(super) fn is_divided_next(&self, entry: &Entry) -> bool {
        let next = self.first_step_after(entry.span().end).filter(|next| next.span.start - entry.start() < NEAR / 2);
        next.is_some_and(|next| matches!(next.basis, Basis::Limit | Basis::Working | Basis::Symbols))
    }

    /// Whether a number has stood just before, and not as a result.
    fn repeats_datum(&self, ledger: &Ledger, entry: &Entry) -> bool {
        let before = ledger.within(entry.start().saturating_sub(FAR)..entry.start());
        let mut same = before.filter(|other| other.value() == entry.value() && entry.digits() > 2).peekable();
        same.peek().is_some() && same.all(|other| !self.is_result(other))
    }

    /// Whether a number follows a name or a word such as `gives`, soon after a limit, a table or a result.
    fn stands_as_outcome(&self, ledger: &Ledger, entry: &Entry) -> bool {
        let (at, marks) = (entry.start(), [' ', '$', '*', '±', '(', '（']);
        let lead = self.line_before(at, 40).trim_end_matches(marks).trim_end_matches("\\pm").trim_end_matches(marks);
        let is_introduced = entry.name.is_some() || entry.place != Place::Text || ends_with_any(lead, BEFORE_OUTCOMES);
        let is_operand = |other: &Entry| other.kind == Kind::Limit || other.seat().is_some() || self.is_result(other);
        is_introduced && ledger.within(at.saturating_sub(3 * NEAR)..at).any(is_operand)
    }

    /// Lists as skipped the uncertainties that nothing could be held against.
    pub(super) fn list_open(&mut self, ledger: &Ledger) {
        for entry in ledger.entries.values() {
            let follows_step = || self.has_steps(entry.start().saturating_sub(NEAR)..entry.start());
            let is_derived = match entry.kind {
                Kind::Standard => entry.role == Some(Role::Combined),
                Kind::Expanded => entry.is_in_text() && follows_step() && !self.is_divided_next(entry),
                Kind::Unknown => entry.said.is_uncertainty(),
                _ => false,
            };
            if is_derived && self.is_open_step(ledger, entry) {
                self.skip(entry.span(), Reason::NoWorking);
            }
        }
    }
}
