//! A column whose headings do not say how it is made, by the rule that its numbers follow.
//!
//! Under `Tolerance 0.01, 0.015, 0.04` and `u 0.0041, 0.0061, 0.016`, the rule is "divide by √6". Thousands of
//! [`rules`] are tried, so one is believed only if it gives more digits than the [`search`] for it would by chance.

mod arithmetic;
mod columns;
mod families;
mod groups;
mod rules;
mod search;
mod sources;

use std::f64::consts::SQRT_2;

use arithmetic::{Arithmetic, Blurred, Worked};
use families::Sense;
use rules::{Rule, Summary};
use search::{Case, Factor, Guess};
pub use sources::Earlier;

use super::column::{Step, is_hundredfold};
use crate::quantity::{Decimal, Mode};
use crate::scan::check::asides::numerals;
use crate::scan::check::evidence::is_transposed;
use crate::scan::check::formula::Formula;
use crate::scan::check::given::Given;
use crate::scan::check::guess::Target;
use crate::scan::check::outcome::Outcome;
use crate::scan::check::words::squeezed;
use crate::scan::check::{Checker, NEAR};
use crate::scan::notation::{Number, Side, Term};
use crate::scan::{Basis, Reason};

/// Lines on which rules are tried.
const SAMPLE: usize = 12;
/// The evidence, in digits, with which a rule confirms: one that the heading asks for, and any other.
const CONFIRMING: [f64; 2] = [1.7, 2.6];
/// And with which they fault.
const FAULTING: [f64; 2] = [3.0, 5.0];

/// A cell to check, with those that it may follow from.
struct Question {
    figure: Side,
    cells: Vec<Option<Given>>,
    /// Its line may have a rule of its own.
    is_apart: bool,
    /// Of repeatability and resolution, only the larger may have been counted.
    may_omit: bool,
    /// It may differ by right, so that only a slip of the pen is an error.
    needs_typing_slip: bool,
}

impl Question {
    fn case(&self) -> Option<Case> {
        let cells = self.cells.iter().map(|cell| cell.as_ref().map(Blurred::of)).collect();
        Some(Case { printed: self.figure.figure()?.value, cells })
    }
}

/// Lines from all over a table.
fn sample(questions: &[Question]) -> Vec<Case> {
    questions.iter().step_by(questions.len().div_ceil(SAMPLE).max(1)).filter_map(Question::case).collect()
}

impl Guess {
    /// Whether it is of a kind that the heading asks for.
    fn is_expected(&self, sense: Sense) -> bool {
        sense.expects(self.rule) && !matches!(self.factor, Factor::Fitted(..))
    }

    fn is_believed(&self, sense: Sense) -> bool {
        let is_expected = self.is_expected(sense);
        self.evidence >= CONFIRMING[usize::from(!is_expected)] && (self.holding > 1 || is_expected)
    }

    fn may_fault(&self, sense: Sense) -> bool {
        self.evidence >= FAULTING[usize::from(!sense.expects(self.rule))]
    }

    fn formula(&self, question: &Question, sense: Sense) -> Option<Formula> {
        let bare = |given: &Given| Worked::of(&Given { measure: None, ..given.clone() });
        let cells: Vec<Option<Worked>> = question.cells.iter().map(|cell| cell.as_ref().map(bare)).collect();
        let mut value = self.rule.of(&cells)?;
        if sense.is_scatter() && value.blurred().value < 0.0 && question.figure.figure()?.value.digits >= 0 {
            value = value.abs();
        }
        let is_plain = self.factor == Factor::Decades(1.0);
        Some(if is_plain { value } else { value.times(Worked::opaque(self.factor.blurred(), &[])) }.formula)
    }
}

impl Checker<'_> {
    /// Against the digits alone: the factor of a rule takes in the units.
    fn test_digits(&self, formula: &Formula, figure: &Side) -> Option<Outcome> {
        let number = figure.figure()?;
        let bare = Side::of(Term::Number(Number { measure: None, ..number.clone() }), figure.span);
        let mut outcome = self.test(formula, &bare, true);
        if let Outcome::Judged(judged) = &mut outcome {
            judged.unit.clone_from(&number.measure);
        }
        // The rule has its own factor, and no line brings in per cent by itself.
        let is_rescaled = matches!(&outcome, Outcome::Judged(judged) if judged.prefix_change == Some(2));
        Some(if is_rescaled { Outcome::Skipped(Reason::Row) } else { outcome })
    }

    fn answer(&self, question: &Question, guess: &Guess, sense: Sense) -> Option<Step> {
        let shorter = guess.rule.shortened().into_iter().map(|rule| Guess { rule, ..*guess });
        let attempt = |guess: Guess| {
            let formula = guess.formula(question, sense)?;
            Some((self.test_digits(&formula, &question.figure)?, formula))
        };
        let first = attempt(*guess)?;
        let other = shorter.take_while(|_| question.may_omit && !first.0.holds()).filter_map(attempt);
        let other = { other }.find(|(outcome, _)| outcome.convinces(&question.figure));
        let (outcome, formula) = other.unwrap_or(first);
        let (figure, working) = (question.figure.clone(), self.working_of(&formula));
        Some(Step { outcome, grounds: formula.grounds()?, working, figure })
    }

    /// Whether a cell is a U with a coverage factor other than 2, which the words before it give.
    fn has_own_factor(&self, step: &Step) -> bool {
        let (Outcome::Judged(judged), Some(number)) = (&step.outcome, step.figure.figure()) else { return false };
        let words = squeezed(self.before(number.span.start, 2 * NEAR));
        let mut factors = words.split("k=").skip(1).filter_map(|rest| numerals(rest).next()?.1.parse::<f64>().ok());
        factors.any(|k| Target::new(number.value).width(judged.recomputed * k / 2.0, 0.01).is_some())
    }

    /// Judges a column by a rule.
    fn settle_guess(&mut self, questions: &[Question], guess: &Guess, sense: Sense, basis: Basis) {
        let answer = |question| Some((question, self.answer(question, guess, sense)?));
        let answers: Vec<(&Question, Step)> = questions.iter().filter_map(answer).collect();
        let holds: Vec<bool> = answers.iter().map(|answer| answer.1.outcome.holds()).collect();
        let doubted = |(at, (question, step)): (usize, (&Question, Step))| {
            let is_inside = at > 0 && holds[at - 1] && holds.get(at + 1) == Some(&true);
            let is_larger = matches!((&step.outcome, question.case()), (Outcome::Judged(judged), Some(case))
                if judged.recomputed < case.printed.value());
            // The u of the resolution may stand in for a smaller one of repeatability.
            let is_replaced = question.may_omit && is_larger && !matches!(guess.rule, Rule::Of(Summary::Quadrature, _));
            let is_replaced = is_replaced && sense == Sense::Uncertainty && !step.outcome.is_tenfold(&step.figure);
            // A point that is like an earlier one but for one cell is not the largest of those before it.
            let may_differ = question.needs_typing_slip
                || matches!(guess.rule, Rule::Of(Summary::Largest, _)) && !guess.is_expected(sense);
            let is_unlike = may_differ && !is_mistyped(&step);
            let is_sure = !is_replaced
                && !is_unlike
                && !self.has_own_factor(&step)
                && guess.may_fault(sense)
                && !question.is_apart
                && is_slip(&step, guess, sense, is_inside);
            Step { outcome: step.outcome.unless((!is_sure).then_some(Reason::Row)), ..step }
        };
        let mut steps: Vec<Step> = answers.into_iter().enumerate().map(doubted).collect();
        let holding = holds.iter().filter(|holds| **holds).count();
        let fails = holds.len() - holding;
        let is_understood =
            if guess.is_expected(sense) { holding >= 2 * fails } else { holding > 2 && fails <= 1 + holding / 12 };
        if !is_understood {
            steps = steps
                .into_iter()
                .map(|step| Step { outcome: step.outcome.unless(Some(Reason::Row)), ..step })
                .collect();
        }
        // A verdict that the headings have given stays.
        steps.retain(|step| self.judged(&step.figure).is_none());
        for Step { outcome, figure, grounds, working } in steps {
            self.sketch_cell(&figure, None, working);
            // Per cent may be left unsaid in one line.
            let is_percentage = is_hundredfold(&outcome, &figure);
            self.record(outcome.unless(is_percentage.then_some(Reason::Row)), &figure, basis, grounds);
        }
    }
}

/// Whether a cell that fails is a slip, and not of a line with a rule of its own. `is_inside` says that the lines on
/// both sides of it hold.
fn is_slip(step: &Step, guess: &Guess, sense: Sense, is_inside: bool) -> bool {
    let Step { outcome, figure, .. } = step;
    let (Outcome::Judged(judged), Some(number)) = (outcome, figure.figure()) else { return false };
    if outcome.is_tenfold(figure) {
        return true;
    }
    let is_near = guess.rule.subtracts() || outcome.is_within(4.0, figure);
    // Small terms may be left out of a combination, and the readings of a mean may have had more digits.
    let is_small = matches!(guess.rule, Rule::Of(Summary::Quadrature, _)) && outcome.is_within(1.05, figure);
    let is_near = is_near && !is_small && (judged.recomputed - number.value.value()).abs() > 2.0 * number.value.step();
    match guess.factor {
        Factor::Decades(_) => is_near,
        // A line may have a distribution, a number of readings or a coverage factor of its own.
        Factor::Usual(factor) if sense.is_scatter() => {
            let is_unit = |unit: &f64| search::usual_factors().any(|usual| (usual * unit / factor - 1.0).abs() < 1e-9);
            let unit = [1.0, 100.0, 1e3, 1e-3, 0.01].into_iter().find(is_unit).unwrap_or(1.0);
            let unscaled = judged.recomputed / factor * unit;
            let is_other =
                |other: f64| (unscaled * other - number.value.value()).abs() <= number.value.step() + 0.01 * unscaled;
            let is_plain = matches!(guess.rule, Rule::Same(_) | Rule::Of(..)) || is_inside;
            // Among triangular limits there is no mean of two.
            let is_triangular = (factor / unit * 6.0_f64.sqrt() - 1.0).abs() < 1e-6;
            let others: Vec<f64> = match is_triangular {
                true => [3.0_f64, 4.0, 12.0].map(|square| 1.0 / square.sqrt()).into(),
                false => search::usual_factors().collect(),
            };
            // Round figures are two or three times each other by chance.
            let is_root = [3.0_f64, 6.0, 12.0].iter().any(|square| (factor / unit * square.sqrt() - 1.0).abs() < 1e-6);
            // And a line may be that of two items.
            let mut others = others.into_iter().chain([1.0]).chain((!is_triangular).then_some(SQRT_2 * factor / unit));
            is_near && is_plain && (is_root || guess.holding > 2) && !others.any(is_other)
        }
        // A factor may be that of one range or one substance, and two columns may only be much alike.
        _ => is_near && is_inside && guess.holding > 3 && !outcome.is_within(1.08, figure),
    }
}

/// Whether a cell has its point in the next place, or two neighbouring digits exchanged.
fn is_mistyped(step: &Step) -> bool {
    let (Outcome::Judged(judged), Some(number)) = (&step.outcome, step.figure.figure()) else { return false };
    let right = Decimal::to_place(judged.recomputed, number.value.exponent, Mode::HalfEven);
    step.outcome.is_tenfold(&step.figure) || is_transposed(number.value, right)
}
