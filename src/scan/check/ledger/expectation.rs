//! What a step leads one to expect of a figure, and how that is entered as a verdict.

use super::book::Ledger;
use super::entry::Entry;
use crate::expr::Interval;
use crate::scan::check::Checker;
use crate::scan::check::evidence::Slip;
use crate::scan::check::formula::Formula;
use crate::scan::check::given::Given;
use crate::scan::check::guess::{Guess, Target};
use crate::scan::check::outcome::Outcome;
use crate::scan::check::record::TOLERATED;
use crate::scan::check::restatements::side_of;
use crate::scan::{Basis, Reason, Verdict};

/// The chance of a coincidence that is put up with in confirming an uncertainty, and any other figure.
pub const RISK: f64 = 0.035;
pub const SMALL_RISK: f64 = 0.008;
/// A step that gives a figure with no more chance than this may be its own, and keeps it from being faulted.
pub const DOUBT: f64 = 0.15;
/// A step of this price is one of the ten likeliest.
pub const LIKELY: f64 = 1.0;

#[derive(Clone, Copy)]
pub struct Expectation {
    pub step: Guess,
    /// The size of what it gives, in the unit of the figure.
    pub value: f64,
}

/// How well it is shown that a figure should have been what is expected of it.
#[derive(Clone, Copy)]
pub struct Case {
    /// The figures round it leave no doubt of the step.
    pub is_proved: bool,
    /// A slip of the pen or a known mistake gives its very digits.
    pub is_explained: bool,
}

impl Expectation {
    /// How wide a figure is for this step, if it gives it. A copy has no hidden digits.
    pub fn width(&self, target: &Target) -> Option<f64> {
        target.width(self.value, if self.step.basis == Basis::Copy { 0.0 } else { self.step.slack() })
    }

    pub fn gives(&self, entry: &Entry) -> bool {
        self.width(&entry.target()).is_some()
    }

    pub fn is_within(&self, factor: f64, entry: &Entry) -> bool {
        (1.0 / factor..factor).contains(&(self.value / entry.value().abs()))
    }

    /// Whether a figure is this with its point moved or two digits exchanged.
    pub fn is_mistyped_as(&self, entry: &Entry) -> bool {
        Slip::between(self.value.copysign(entry.value()), entry.number.value) > Slip::None
    }

    pub fn by(self, basis: Basis) -> Self {
        Self { step: self.step.by(basis), ..self }
    }
}

impl Checker<'_> {
    /// Enters the outcome of a step if it is one that is wanted.
    fn enter_if(&mut self, entry: &Entry, Expectation { step, value }: Expectation, is_wanted: fn(&Outcome) -> bool) {
        let (signed, grounds) = (value.copysign(entry.value()), step.grounds.unwrap_or(entry.span()));
        let range = Interval::around(signed, step.slack() * value);
        let exact = Given::exact(signed, entry.number.measure.clone(), grounds);
        let given = Given { range, known: Some(range), is_wrong: step.is_wrong, ..exact };
        let figure = side_of(&entry.number);
        let outcome = self.test(&Formula::of(&given), &figure, false);
        if is_wanted(&outcome) {
            self.record(outcome, &figure, step.basis, grounds);
        }
    }

    pub(super) fn confirm_as(&mut self, entry: &Entry, expectation: Expectation) {
        self.enter_if(entry, expectation, Outcome::holds);
    }

    /// A figure that is close to a guessed step may have a small term more, and is not faulted.
    pub(super) fn fault_for(&mut self, entry: &Entry, expectation: Expectation) {
        let is_miscopied = expectation.step.basis == Basis::Copy && expectation.is_mistyped_as(entry);
        if !entry.is_doubtful && (is_miscopied || !expectation.is_within(1.0 + TOLERATED, entry)) {
            self.enter_if(entry, expectation, |outcome| outcome.cause().is_some());
        }
        if self.is_faulted(entry) {
            self.acquit_after(entry.span(), entry.value().abs(), expectation.value);
        }
    }

    pub(super) fn is_faulted(&self, entry: &Entry) -> bool {
        self.verdict_of(entry).is_some_and(|own| own.verdict == Verdict::Error)
    }

    /// Judges a figure that is not what those beside it lead one to expect. It may have a step of its own.
    pub(super) fn judge_stray(&mut self, ledger: &Ledger, entry: &Entry, expectation: Expectation, case: Case) {
        match self.search(ledger, &[entry], None).best {
            Some(own) if own.chance < SMALL_RISK && (own.price < LIKELY || !case.is_explained || !case.is_proved) => {
                self.confirm_as(entry, own.expectations[0]);
            }
            own if case.is_proved && (case.is_explained || own.as_ref().is_none_or(|own| own.chance > DOUBT)) => {
                self.fault_for(entry, expectation);
            }
            _ => self.skip(entry.span(), Reason::Row),
        }
    }
}
