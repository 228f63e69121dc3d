//! A working in symbols, with the values that the text has given them.

use super::link::Outcome;
use super::memory::{Given, KEPT};
use super::{Checker, NEAR};
use crate::base::Span;
use crate::scan::notation::{Side, Term};
use crate::scan::{Basis, Reason};

/// Different symbols in one working.
const SYMBOLS: usize = 64;

impl Checker<'_> {
    /// `is_first` says that the working has no name before it, and so may itself be a name, as `Δu/u` is.
    pub(super) fn in_symbols(&mut self, left: &Side, right: &Side, is_first: bool) {
        let mut names: Vec<&str> = Vec::new();
        let is_step = !is_first || left.has_operator && left.has_number;
        let Some(term) = left.terms.first() else {
            if is_step && (left.has_operator || left.has_number) {
                self.skip(right.span, left.doubt.clone().unwrap_or(Reason::Syntax));
            }
            return;
        };
        term.walk(&mut |term| names.extend(if let Term::Symbol(name) = term { Some(&**name) } else { None }));
        names.sort_unstable();
        names.dedup();
        let at = left.span.start;
        if let Some(name) = names.iter().find(|name| self.memory.value(name, at, 0).is_none()) {
            if is_step {
                self.skip(right.span, Reason::Unbound((*name).into()));
            }
            return;
        }
        if names.len() > SYMBOLS {
            return self.skip(right.span, Reason::TooLarge);
        }
        let (outcome, grounds) = self.with_values(&left.terms, &names, right, at);
        let repeats = self.memory.repeats(&names, self.source.slice(left.span));
        let is_far = is_first && at.saturating_sub(grounds.start) > NEAR;
        let unsure = names.iter().find(|name| repeats || is_far || !self.memory.is_sure(name, at));
        let doubt = left.doubt.clone().or(unsure.map(|name| Reason::Unsure((*name).into())));
        self.record(outcome.unless(doubt), right, Basis::Symbols, grounds);
    }

    /// With the latest values of the symbols, or else with earlier ones; and where the oldest of the latest stands.
    pub(super) fn with_values(&self, terms: &[Term], names: &[&str], right: &Side, at: u32) -> (Outcome, Span) {
        let values = |back| -> Vec<(&str, &Given)> {
            names.iter().filter_map(|name| Some((*name, self.memory.value(name, at, back)?))).collect()
        };
        let spans = |back| values(back).iter().map(|value| value.1.span).collect::<Vec<_>>();
        let attempt = |back| {
            let symbols = values(back);
            let outcome = self.compare(terms, &symbols, right, self.surroundings(right.span, false));
            outcome.inherits(symbols.iter().any(|symbol| symbol.1.is_wrong))
        };
        let (latest, grounds) = (attempt(0), spans(0).into_iter().min().unwrap_or(right.span));
        let older = (1..KEPT).take_while(|&back| !latest.holds() && spans(back) != spans(back - 1));
        let found = older.map(attempt).find(Outcome::holds);
        (found.unwrap_or(latest), grounds)
    }
}
