//! A working in symbols, with the values that the text has given them.

use super::evidence::Slip;
use super::given::Given;
use super::memory::KEPT;
use super::outcome::Outcome;
use super::value::{Units, Working};
use super::{Checker, NEAR};
use crate::audit::Verdict;
use crate::base::Span;
use crate::scan::notation::{Chain, Join, Number, Side, Term};
use crate::scan::outline::Role;
use crate::scan::{Basis, Reason};

/// Different symbols in one working.
const SYMBOLS: usize = 64;

impl Checker<'_> {
    /// `is_first` says that the working has no name before it, and so may itself be a name, as `Δu/u` is.
    pub(super) fn in_symbols(&mut self, left: &Side, right: &Side, is_first: bool) {
        let is_step = !is_first || left.has_operator && left.has_number;
        let Some(term) = left.terms.first() else {
            if is_step && (left.has_operator || left.has_number) {
                self.skip(right.span, left.doubt.clone().unwrap_or(Reason::Syntax));
            }
            return;
        };
        let (mut names, at) = (term.symbols(), right.span.start);
        if names.len() > SYMBOLS {
            return self.skip(right.span, Reason::TooLarge);
        }
        self.look_up_quantiles(&names, left.span);
        let is_sure = |name: &str| match name {
            "s" => self.memory.is_sure(name, at) || self.is_deviation_implied(at),
            "n" => (self.memory.is_sure(name, at) || self.is_count_implied(at)) && !self.is_recounted(at),
            _ => self.memory.is_sure(name, at),
        };
        let cancelled: Vec<&str> =
            names.iter().copied().filter(|name| !is_sure(name) && self.cancels(left, name)).collect();
        names.retain(|name| !cancelled.contains(name));
        let doubtful: Vec<&str> = names.iter().copied().filter(|name| !is_sure(name)).collect();
        let unsure = doubtful.first().copied();
        if unsure == Some("s") {
            self.await_readings(left, right, None);
        }
        let unbound: Vec<&str> =
            names.iter().copied().filter(|name| self.memory.value(name, at, 0).is_none()).collect();
        if let Some(&name) = unbound.first() {
            if is_step && !self.by_guessing(left, &unbound, right) {
                self.skip(right.span, Reason::Unbound(name.into()));
            }
            return;
        }
        let (outcome, grounds) = self.with_values(left, &cancelled, right);
        let repeats = !names.is_empty() && self.memory.repeats(&names, self.source.slice(left.span));
        let is_far = is_first && at.saturating_sub(grounds.start) > NEAR;
        let unsure = unsure.or(names.first().copied().filter(|_| repeats || is_far));
        // No other count of readings or coverage factor moves the point.
        let is_shift =
            outcome.is_plain_shift(right) || outcome.is_tenfold(right) && Slip::of(&outcome, right) > Slip::None;
        let keeps_size = |name: &&str| ["n", "s", "k", "uc"].contains(name);
        let is_settled = is_shift && !doubtful.is_empty() && doubtful.iter().all(keeps_size) && !repeats;
        let unsure = unsure.filter(|_| !is_settled);
        let doubt = left.doubt.clone().or(unsure.map(|name| Reason::Unsure(name.into())));
        if doubt.is_some() && !outcome.holds() && is_step && self.by_guessing(left, unsure.as_slice(), right) {
            return;
        }
        self.record(outcome.unless(doubt), right, Basis::Symbols, grounds);
    }

    /// In `u = 0.29 d = 0.029 mg` the d is the one that the text has given, and no day.
    pub(super) fn symbol_for_unit(&self, chain: &mut Chain) {
        let [_, working, result, ..] = &mut chain.sides[..] else { return };
        let Some((number, measure)) = working.figure().and_then(|number| Some((number, number.measure.as_ref()?)))
        else {
            return;
        };
        let dimension =
            result.figure().and_then(|number| number.measure.as_ref()).map(|measure| measure.unit.dimension);
        if measure.may_be_symbol
            && dimension != Some(measure.unit.dimension)
            && self.memory.latest(&measure.text).is_some()
        {
            let factors =
                [Term::Number(Number { measure: None, ..number.clone() }), Term::Symbol(measure.text.clone())];
            (working.terms, working.has_operator) =
                (vec![Term::Product(factors.map(|factor| (Join::Times, factor)).into())], true);
        }
    }

    /// The digits that a working has with the latest values of its symbols.
    pub(super) fn value_in_symbols(&self, working: &Side) -> Option<Given> {
        let names = working.terms.first()?.symbols();
        let value = |name| Some((name, self.memory.value(name, working.span.start, 0)?));
        let symbols: Vec<_> = names.into_iter().take(SYMBOLS).map(value).collect::<Option<_>>()?;
        let value = Working::new(&working.terms, &symbols, &self.memory).values(Units::Dropped).next()?;
        value.range.is_finite().then(|| Given { range: value.range, ..Given::exact(value.point, None, working.span) })
    }

    /// Whether a working has the same value whatever that of a symbol, as `V × 4/(V√3)` has.
    fn cancels(&self, working: &Side, name: &str) -> bool {
        let mut count = 0;
        working.terms[0].walk(&mut |term| count += usize::from(matches!(term, Term::Symbol(own) if &**own == name)));
        let names = working.terms[0].symbols();
        let value = |own: f64| {
            let arbitrary = |at: usize| if names[at] == name { own } else { 1.3 + 0.37 * at as f64 };
            let givens: Vec<Given> =
                (0..names.len()).map(|at| Given::exact(arbitrary(at), None, working.span)).collect();
            let symbols: Vec<_> = names.iter().copied().zip(&givens).collect();
            let first = Working::new(&working.terms, &symbols, &self.memory).values(Units::Digits).next();
            first.map_or(f64::NAN, |value| value.point)
        };
        // What is left of `(V)/V` is the end of something that has not been read.
        count > 1 && working.has_number && (value(1.7) / value(4.3) - 1.0).abs() < 1e-9
    }

    /// With the latest values of the symbols, or else with earlier ones; and where the oldest of the latest stands.
    pub(super) fn with_values(&self, working: &Side, cancelled: &[&str], right: &Side) -> (Outcome, Span) {
        let (names, at) = (working.terms[0].symbols(), right.span.start);
        let one = Given::exact(1.0, None, working.span);
        let values = |back| -> Vec<(&str, &Given)> {
            let value = |name| if cancelled.contains(&name) { Some(&one) } else { self.memory.value(name, at, back) };
            names.iter().filter_map(|&name| Some((name, value(name)?))).collect()
        };
        let spans = |back| values(back).iter().map(|value| value.1.span).collect::<Vec<_>>();
        let attempt = |back| self.with_operands(&working.terms, &values(back), right, false);
        let (latest, grounds) = (attempt(0), spans(0).into_iter().min().unwrap_or(right.span));
        let older = (1..KEPT).take_while(|&back| !latest.holds() && spans(back) != spans(back - 1));
        let found = older.map(attempt).find(Outcome::holds);
        (found.unwrap_or(latest), grounds)
    }

    /// Confirms a working although the text gives these symbols no value. A component may be negligible and a
    /// sensitivity 1; a single other symbol may stand for one of the last numbers.
    fn by_guessing(&mut self, working: &Side, unknown: &[&str], right: &Side) -> bool {
        let (names, at) = (working.terms[0].symbols(), right.span.start);
        let attempt = |guesses: &[Given]| {
            let guess = |name| unknown.iter().position(|other| *other == name).map(|index| &guesses[index]);
            let value = |name| Some((name, guess(name).or_else(|| self.memory.value(name, at, 0))?));
            let values: Vec<_> = names.iter().copied().filter_map(value).collect();
            Some(self.with_operands(&working.terms, &values, right, false)).filter(|outcome| outcome.convinces(right))
        };
        let usual = |name: &&str| match Role::of_name(name)? {
            Role::Standard => Some(Given::exact(0.0, None, working.span)),
            Role::Sensitivity => Some(Given::exact(1.0, None, working.span)),
            _ => None,
        };
        let digits = right.figure().map_or(0, |number| number.value.significant_digits());
        let by_recent = || {
            let recent = self.memory.recent(at).filter(|given| digits > 2 || given.measure.is_some());
            let mut outcomes = recent.filter_map(|given| attempt(std::slice::from_ref(given)));
            outcomes.find(|outcome| outcome.verdict() != Some(Verdict::Rounding) || digits > 2)
        };
        let found = match unknown.iter().map(usual).collect::<Option<Vec<_>>>() {
            Some(guesses) => attempt(&guesses),
            None if unknown.len() == 1 && digits > 1 => by_recent(),
            None => None,
        };
        found.is_some_and(|outcome| self.record(outcome, right, Basis::Symbols, working.span).is_some())
    }

    /// Holds `name = figure` against the formula that an earlier line has given for that name.
    pub(super) fn by_definition(&mut self, name: &str, role: Option<Role>, figure: &Side) -> bool {
        let Some(working) = self.evaluation.definitions.get(name).cloned() else { return false };
        let (names, at) = (working.terms[0].symbols(), figure.span.start);
        if names.len() > SYMBOLS
            || names.contains(&name)
            || names.iter().any(|name| self.memory.value(name, at, 0).is_none())
        {
            return false;
        }
        if names.is_empty() && at.saturating_sub(working.span.end) > NEAR {
            return false;
        }
        let (outcome, _) = self.with_values(&working, &[], figure);
        // The name of an uncertainty is seldom used again for something else.
        let is_sure = matches!(role, Some(Role::Standard | Role::Combined))
            && name.len() > 1
            && working.doubt.is_none()
            && self.memory.value(name, at, 0).is_none_or(|earlier| earlier.span.start < self.memory.evaluation_start)
            && names.iter().all(|name| self.memory.is_sure(name, at));
        (outcome.convinces(figure) || is_sure) && self.record(outcome, figure, Basis::Symbols, working.span).is_some()
    }
}
