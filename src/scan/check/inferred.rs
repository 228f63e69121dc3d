//! An uncertainty that no single rule accounts for, against the steps that it may come from ([`super::clues`]).
//!
//! Any of them can confirm it. To fault it, a usual one must give its very digits with a slip or a known mistake:
//! 0.043 mL of 50 mL is 0.00086, so 0.0086 has a slipped point.

use super::asides::scales_a_limit;
use super::coverage::OTHER_SOURCES;
use super::evidence::Slip;
use super::formula::Formula;
use super::given::Given;
use super::guess::{Guess, Mistake, borne_out};
use super::naming::role_in_sentence;
use super::words::{ends_with_any, has_any, last_sentence, speaks_of_correlation, squeezed};
use super::{Checker, NEAR};
use crate::audit::{Cause, Explanation};
use crate::base::{Message, Span};
use crate::scan::Basis;
use crate::scan::notation::{Number, Side};
use crate::scan::outline::{LimitKind, Role, argument};

/// The chance of a coincidence that is put up with, for a usual step to a figure that is named as an uncertainty.
const RISK: f64 = 0.12;
/// For a rarer step, or a figure that may be something else.
const SMALL_RISK: f64 = 0.05;

/// What the outcome of a step follows.
pub const BEFORE_OUTCOMES: &str = "为|得|是|约|即|于|和|及|量|度|、|(|（|)|）|,|，|:|：\
    | is| was| are| were| give| gives| gave| yields| of| to| and| or|i.e.| about| therefore| thus| as\
    | giving| yielding| contributes| hence| becomes| equals";

impl Checker<'_> {
    /// Whether the figure at the end of these sides could be checked.
    pub(super) fn inferred(&mut self, role: Role, sides: &[Side]) -> bool {
        let Some((figure, number)) = sides.last().and_then(|figure| Some((figure, figure.figure()?))) else {
            return false;
        };
        let (clues, factors, at) = (self.clues(number), self.factors(role, figure), figure.span.start);
        if role == Role::Expanded && has_any(&squeezed(last_sentence(self.line_before(at, NEAR / 2))), OTHER_SOURCES) {
            return false;
        }
        let mut usual = clues.usual(number, &factors);
        usual.extend((role == Role::Expanded).then(|| clues.of_expanded(number)).into_iter().flatten());
        let rarer = [self.likewise(at), clues.with_far_values(number, &factors), clues.all(number, &factors)];
        let found = borne_out(&usual, number, RISK)
            .or_else(|| rarer.iter().find_map(|guesses| borne_out(guesses, number, SMALL_RISK)));
        if let Some(guess) = found {
            return self.enter_guess(&guess, figure);
        }
        if figure.doubt.is_some() || usual.iter().chain(rarer.iter().flatten()).any(|guess| guess.gives(number)) {
            return false;
        }
        // Some write U for any uncertainty.
        let is_named = || role != Role::Expanded || self.is_called_expanded(number);
        let mistaken = || borne_out(&clues.mistaken(number, &factors), number, SMALL_RISK).filter(|_| is_named());
        let wrong = self
            .slipped(&usual, figure)
            .or_else(|| self.announced(&usual, &sides[0], figure))
            .or_else(|| mistaken().filter(|guess| self.is_beyond_doubt(guess, figure, Slip::Likely)))
            .or_else(|| {
                let is_direct = |guess: &Guess| {
                    guess.grounds.is_some_and(|own| self.is_said_directly(own, figure.span, Slip::Likely))
                };
                borne_out(&self.likewise_mistaken(sides[0].name(), at), number, SMALL_RISK).filter(is_direct)
            });
        wrong.is_some_and(|guess| self.enter_guess(&guess, figure))
    }

    /// What a figure is, if it is named loosely or not at all, and a step to an uncertainty gives it. That step is entered.
    pub(super) fn role_by_step(&mut self, sides: &[Side]) -> Option<Role> {
        let (first, figure) = (&sides[0], sides.last()?);
        let number = figure.figure().filter(|number| number.value.significant_digits() > 1)?;
        let in_sentence = || role_in_sentence(last_sentence(self.line_before(first.span.start, NEAR / 4)));
        let role = match first.name() {
            _ if sides.len() > 2 || figure.spread.is_some() || sides.len() == 2 && first.name().is_none() => None,
            Some(name) if name.starts_with(['Δ', 'δ', 'σ', 'U', 'E']) => Some(Role::Standard),
            Some(_) => in_sentence(),
            None => self.may_be_outcome(figure).then(|| in_sentence().unwrap_or(Role::Standard)),
        }?;
        let (clues, factors) = (self.clues(number), self.factors(role, figure));
        if let Some(share) = borne_out(&clues.of_expanded(number), number, RISK) {
            self.enter_guess(&share, figure);
            return None;
        }
        let steps = [
            (clues.usual(number, &factors), SMALL_RISK),
            (self.likewise(number.span.start), SMALL_RISK),
            (clues.with_far_values(number, &factors), SMALL_RISK),
            (clues.all(number, &factors), SMALL_RISK / 2.0),
        ];
        let guess = steps.into_iter().find_map(|(mut guesses, risk)| {
            // A datum may well have the digits of an uncertainty before it.
            guesses.retain(|guess| guess.basis != Basis::Copy);
            borne_out(&guesses, number, risk)
        })?;
        // What follows another working is whatever that was.
        let last = self.evaluation.components.last().map(|last| last.given.span.start);
        let is_uncertainty = guess.basis != Basis::Working || last > guess.grounds.map(|grounds| grounds.start);
        (self.enter_guess(&guess, figure) && is_uncertainty).then_some(role)
    }

    /// Whether a number stands as the outcome of something does, soon after a step or a limit.
    fn may_be_outcome(&self, figure: &Side) -> bool {
        let at = figure.span.start;
        let limit = self.evaluation.limits.last().map(|limit| limit.value.span);
        let component = self.evaluation.components.last().map(|last| last.given.span);
        let follows_step = limit.max(component).is_some_and(|last| at.saturating_sub(last.end) < NEAR / 2)
            || self.has_steps(at.saturating_sub(NEAR)..at);
        let lead = self.line_before(at, 40).trim_end_matches([' ', '$', '*']);
        follows_step
            && ends_with_any(lead, BEFORE_OUTCOMES)
            && !lead.contains(['|', '\t'])
            && !lead.contains("<td")
            && self.kind_of_limit(figure, figure, None).is_none_or(|limit| limit.0 == LimitKind::Expanded)
            && figure.figure().is_some_and(|number| !self.is_reading(number))
    }

    /// What a standard uncertainty may have been multiplied by to give the figure.
    pub(super) fn factors(&self, role: Role, figure: &Side) -> Vec<f64> {
        if role != Role::Expanded {
            return vec![1.0];
        }
        let at = figure.span.start;
        let stated = self.factor_after(figure.span, 60).or_else(|| self.memory.value("k", at, 0).cloned());
        let stated = stated.iter().chain(&self.evaluation.quantile).map(|k| k.value).filter(|k| *k > 1.9);
        Some(stated.collect::<Vec<_>>()).filter(|factors| !factors.is_empty()).unwrap_or(vec![2.0])
    }

    /// The one usual step that gives a figure but for a slip, in a passage that has nothing else to account for it.
    fn slipped(&self, usual: &[Guess], figure: &Side) -> Option<Guess> {
        let number = figure.figure()?;
        let values: Vec<f64> = usual.iter().filter_map(|guess| guess.as_for(number)).collect();
        let rivals = |own: f64| values.iter().filter(|other| (0.3..3.0).contains(&(*other / own))).count();
        let is_slip = |guess: &&Guess| {
            let Some(value) = guess.as_for(number) else { return false };
            let slip = Slip::between(value, number.value);
            // Exchanged digits change a figure so little that a term more or less could do the same.
            let is_shift = !(0.2..5.0).contains(&(value / number.value.value()));
            let is_enough = slip == Slip::Plain || slip == Slip::Likely && is_shift && rivals(value) <= 3;
            is_enough
                && guess.basis != Basis::Copy
                && !(guess.basis == Basis::Relative && self.is_share_of_cell(number))
                && self.is_beyond_doubt(guess, figure, slip)
        };
        usual.iter().find(is_slip).copied()
    }

    /// Whether the last uncertainty over a number in a table gives a figure, as that of a 100 mL flask would.
    fn is_share_of_cell(&self, number: &Number) -> bool {
        let Some(last) = self.evaluation.components.last().filter(|_| !has_unit(number)) else { return false };
        let implied = last.given.value / Guess::datum(&Given::printed(number)).size();
        let mut cells = self.evaluation.numbers.iter().filter(|cell| self.evaluation.tabulated.contains(&cell.value));
        cells.any(|cell| (cell.value.value() / implied - 1.0).abs() < 0.03)
    }

    /// The step that the text sets up and no other: an uncertainty, then one value, then the relative uncertainty.
    fn announced(&self, usual: &[Guess], first: &Side, figure: &Side) -> Option<Guess> {
        let (number, last) = (figure.figure()?, self.evaluation.components.last()?);
        let mut since =
            self.memory.recent(figure.span.start).take_while(|value| value.span.start > last.given.span.end);
        let value =
            since.find(|value| value.measure.is_some()).filter(|_| since.all(|other| other.measure.is_none()))?;
        let is_step = |guess: &&Guess| {
            guess.basis == Basis::Relative
                && guess.grounds == Some(last.given.span.to(value.span))
                && guess.as_for(number).is_some_and(|own| (0.4..2.5).contains(&(own / number.value.value())))
                && self.is_beyond_doubt(guess, figure, Slip::None)
        };
        let is_same =
            last.name.as_deref().and_then(argument).is_some_and(|own| first.name().and_then(argument) == Some(own));
        usual.iter().find(is_step).copied().filter(|_| is_same && self.is_relative(first) && !last.is_relative)
    }

    /// Whether the text leads from the operands of a step to the figure, and to nothing else.
    fn is_beyond_doubt(&self, guess: &Guess, figure: &Side, slip: Slip) -> bool {
        let (Some(number), Some(grounds), at) = (figure.figure(), guess.grounds, figure.span.start) else {
            return false;
        };
        let is_alike = guess.has_unit == has_unit(number) || guess.dimension == 0 && !has_unit(number);
        let is_weighted = self.evaluation.has_weights || speaks_of_correlation(self.before(at, NEAR));
        is_alike
            && !(guess.basis == Basis::Combination && is_weighted)
            && at.checked_sub(grounds.end).is_some_and(|gap| gap < NEAR)
            && !(guess.basis == Basis::Limit && scales_a_limit(self.between(grounds.start, at)))
            && !self.has_other_owner(figure.span)
            && !self.adds_to_expanded(grounds, figure.span)
            && !self.is_at_another_point(grounds, figure.span)
            && self.is_direct(Span { start: grounds.end, ..grounds }, figure.span, slip)
    }

    pub(super) fn enter_guess(&mut self, guess: &Guess, figure: &Side) -> bool {
        let Some(given) = figure.figure().and_then(|number| guess.put_right().given_for(number)) else { return false };
        let outcome = self.test(&Formula::of(&given), figure, false);
        // A guess that was taken to give the figure cannot fault it.
        if !outcome.holds() && guess.mistake.is_none() && figure.figure().is_some_and(|number| guess.gives(number)) {
            return false;
        }
        let is_entered = self.record(outcome, figure, guess.basis, given.span).is_some();
        if let Some((mistake, _)) = guess.mistake.filter(|_| is_entered && !self.follows(figure)) {
            self.fault(figure, 1.0, explanation(mistake));
        }
        let is_taken_in = |span: Span| is_entered && (given.span.start..given.span.end).contains(&span.start);
        let components = self.evaluation.components.iter_mut().rev();
        let reach = if guess.basis == Basis::Combination { usize::MAX } else { 1 };
        components.take(reach).for_each(|component| component.is_open &= !is_taken_in(component.given.span));
        is_entered
    }

    /// The numbers in the rest of a figure's line, as for `U = 1.4 % of the 50.0 mg`.
    pub(super) fn values_after(&self, figure: Span) -> Vec<Given> {
        let mut values = Vec::new();
        self.reader.read(self.rest_of_line(figure, NEAR / 5), |passage| {
            let numbers = passage.chains.iter().filter_map(|chain| chain.sides.last()?.figure());
            values.extend(numbers.filter(|number| number.span.start > figure.end).take(2).map(Given::printed));
        });
        values
    }
}

fn explanation(mistake: Mistake) -> Explanation {
    let (cause, id) = match mistake {
        Mistake::Count => (Cause::MissingSqrtN, "scan-cause-count"),
        Mistake::Factor => (Cause::CoverageFactor, "scan-cause-factor"),
        Mistake::LinearSum => (Cause::LinearSum, "cause-linear-sum"),
    };
    Explanation::new(cause, Message::new(id))
}

fn has_unit(number: &Number) -> bool {
    Guess::datum(&Given::printed(number)).has_unit
}
