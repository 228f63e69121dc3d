//! The ways in which an author may depart from the file's method: slips, and habits that the profession accepts.
//!
//! Each changes some steps by a factor. Taking s for the u of a mean of three changes that u by √3; leaving a term
//! out changes it by 0.

use rustc_hash::FxHashMap;

use super::calculation::{Calculation, Change};
use super::judge::Judge;
use super::recalculation::Selection;
use super::subject::Subject;
use super::{Cause, Explanation};
use crate::base::Message;
use crate::expr::Id;

/// Unprinted steps of one kind in which a slip is looked for. With more, one of them would fit by chance.
pub(super) const STEPS: usize = 12;

pub(super) struct Departure {
    pub changes: Vec<Change>,
    pub explanation: Explanation,
    pub likelihood: Likelihood,
    /// It is no error as long as it lowers U by little.
    pub habit: Option<Habit>,
}

/// How readily a departure is named as the cause of an error.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Likelihood {
    /// A usual slip in the figure's own step.
    Usual,
    /// A rare one, or one in an unprinted step before it.
    Remote,
    /// One of so many that it would fit by chance.
    Never,
}

#[derive(Clone)]
pub(super) enum Habit {
    /// With the names of what is left out.
    NeglectedTerms(Message),
    /// The figure is for one of so many like occurrences.
    OneOf(u32),
    /// k = 2, or k from another row of the t table.
    TableFactor,
}

impl Departure {
    pub fn slip(changes: Vec<Change>, cause: Cause, sentence: Message, likelihood: Likelihood) -> Self {
        Self { changes, explanation: Explanation::new(cause, sentence), likelihood, habit: None }
    }
}

/// The figure's formula, with every unprinted step on it.
pub(super) struct Steps {
    pub calculation: Calculation,
    /// The nodes that are worked out on the way, the last first.
    pub worked: Vec<Id>,
    /// From the operands as printed.
    pub values: FxHashMap<Id, f64>,
    pub value: f64,
    /// No error enters it.
    pub is_sound: bool,
}

impl Judge<'_> {
    /// From the latest printed figures; and, if errors are among those, also from the right ones.
    pub(super) fn steps(&self, subject: &Subject) -> Vec<Steps> {
        let latest = self.steps_from(subject, Selection::default());
        let past_errors = Selection { past_errors: true, ..Selection::default() };
        let past_errors = (!latest.is_sound).then(|| self.steps_from(subject, past_errors));
        [latest].into_iter().chain(past_errors).collect()
    }

    pub(super) fn steps_from(&self, subject: &Subject, selection: Selection) -> Steps {
        let recalculator = self.recalculator();
        let departures = recalculator.past_own_printings(subject.node).departures;
        let selection = Selection { departures, in_full: true, ..selection };
        let calculation = recalculator.calculate(subject.claim.target.node, subject.node, &selection);
        Steps {
            worked: calculation.worked(),
            values: calculation.values(&self.operands).into_iter().collect(),
            value: calculation.as_printed(&self.operands),
            is_sound: calculation.roots(&recalculator, subject.printed.step).is_empty(),
            calculation,
        }
    }

    /// The likeliest first.
    pub(super) fn departures(&self, subject: &Subject, steps: &Steps) -> Vec<Departure> {
        let mut departures = self.coverage_departures(subject, steps);
        departures.extend(self.combination_departures(subject, steps));
        departures.extend(self.component_departures(subject, steps));
        self.operands.spend(departures.len() * steps.values.len());
        departures
    }

    /// What the figure becomes, from the operands as printed.
    pub(super) fn value_after(&self, steps: &Steps, changes: &[Change]) -> f64 {
        steps.calculation.value(&|figure| self.operands.get(figure).printed, changes)
    }
}
