//! Judges published figures: verdicts, causes, the effect on the result, and method checks.
//!
//! Of each figure it asks what an honest author could have written.
//!
//! | Files | Question |
//! |---|---|
//! | `printed`, `data`, `unprinted`, `operands` | What does a number stand for? |
//! | `subject`, `recalculation`, `calculation`, `working` | What do the figures before it, and its working, give? |
//! | `judge`, `habits`, `coarse`, `coverage`, `carry` | May it stand? |
//! | `fault`, `departure`, the `slips` | If not, what happened? |
//! | `conclusion`, `effect`, `finding`, `method` | Does U hold, and what does each error do to it? |
//! | `naming`, `wording` | How is that told to the document's author? |

mod calculation;
mod carry;
mod cause;
mod coarse;
mod combination_slips;
mod component_slips;
mod conclusion;
mod coverage;
mod data;
mod departure;
mod effect;
mod fault;
mod finding;
mod habits;
mod judge;
mod method;
pub mod naming;
mod operand_slips;
mod operands;
mod printed;
mod recalculation;
mod remark;
mod simulated;
mod slips;
mod subject;
mod tally;
mod unchecked;
mod unprinted;
mod wording;
mod working;

pub use cause::{Cause, Explanation};
pub use conclusion::Conclusion;
pub use effect::Effect;
pub use finding::Finding;
pub use printed::{Direction, Printed, rounded_from};
pub use remark::Remark;
pub use tally::Tally;
pub use unchecked::Unchecked;

use self::judge::{Judge, Justification};
use self::subject::Subject;
use crate::base::Diagnostic;
use crate::expr::Interval;
use crate::gum::{Claim, Evaluation, Printing};
use crate::quantity::Unit;

/// What the audit makes of one printed figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Verdict {
    /// The exact value rounds to it.
    Agrees,
    /// It differs from the exact value only through rounding on the way.
    Rounding,
    /// It follows from the figures before it, but one of those is wrong.
    Inherited,
    /// A fault starts here.
    Error,
}

impl Verdict {
    /// The word that JSON output has for it.
    pub fn code(self) -> &'static str {
        match self {
            Self::Agrees => "agrees",
            Self::Rounding => "rounding",
            Self::Inherited => "inherited",
            Self::Error => "error",
        }
    }

    pub(crate) fn is_sound(self) -> bool {
        matches!(self, Self::Agrees | Self::Rounding)
    }
}

/// One printed figure, judged. Other figures are named by their place in [`Audit::figures`].
#[derive(Clone, Debug)]
pub struct Figure<'a> {
    pub claim: &'a Claim,
    pub printing: &'a Printing,
    pub verdict: Verdict,
    /// The unit of `exact` and `allowed`: the printed one, unless that cannot be right.
    pub unit: Unit,
    pub exact: f64,
    /// For an error: what its working or the figures printed before it give, however they were rounded.
    pub allowed: Option<Interval>,
    /// For an error: its working does not give it.
    pub working_fails: bool,
    /// For an error: its number is right, and only its working or its unit is not.
    pub number_stands: bool,
    /// For an error: its number does not even follow from an earlier error.
    is_wrong_number: bool,
    pub explanation: Option<Explanation>,
    /// The errors that it rests on.
    pub roots: Vec<usize>,
    /// For an error: the figures that inherit it.
    pub heirs: Vec<usize>,
    /// The errors that enter it, whether or not they change its digits.
    errors_behind: Vec<usize>,
    /// Whether it was rounded up or to the nearest, where that can be told.
    rounded_up: Option<bool>,
    pub effect: Option<Effect>,
}

impl<'a> Figure<'a> {
    fn new(subject: &Subject<'a>, justification: Option<&Justification>) -> Self {
        let verdict = justification.map_or(Verdict::Error, Justification::verdict);
        Self {
            claim: subject.claim,
            printing: subject.printing,
            verdict,
            unit: subject.unit.clone(),
            exact: subject.express(subject.exact),
            allowed: None,
            working_fails: false,
            number_stands: verdict.is_sound(),
            is_wrong_number: justification.is_none(),
            explanation: None,
            roots: Vec::new(),
            heirs: Vec::new(),
            errors_behind: Vec::new(),
            rounded_up: None,
            effect: None,
        }
    }

    pub fn cause(&self) -> Option<Cause> {
        self.explanation.as_ref().map(|explanation| explanation.cause)
    }

    fn printed(&self) -> Printed {
        Printed::new(self.printing.printed.number, &self.unit)
    }
}

#[derive(Clone, Debug)]
pub struct Audit<'a> {
    pub evaluation: &'a Evaluation,
    /// In the order of the file, but with those from Monte Carlo last.
    pub figures: Vec<Figure<'a>>,
    pub unchecked: Vec<Unchecked<'a>>,
    /// Printed U beside recomputed U, for each result.
    pub conclusions: Vec<Conclusion<'a>>,
    /// The errors, the gravest first.
    pub findings: Vec<Finding>,
    /// Those of the evaluation and those of the method checks, without the silenced ones.
    pub warnings: Vec<Diagnostic>,
}

impl<'a> Audit<'a> {
    pub fn new(evaluation: &'a Evaluation) -> Self {
        let unchecked = Unchecked::all(evaluation);
        let mut judge = Judge::new(evaluation, &unchecked);
        // Both are in the order of the file.
        let mut skipped = unchecked.iter().filter_map(|unchecked| unchecked.printing).peekable();
        for (place, claim) in evaluation.claims.iter().enumerate() {
            for printing in &claim.printings {
                if skipped.next_if(|skipped| std::ptr::eq(*skipped, printing)).is_none() {
                    judge.judge(place, printing);
                }
            }
        }
        judge.note_direction_of_rounding();
        let conclusions = judge.conclusions();
        let findings = judge.findings(&conclusions);
        let coarse: Vec<_> = conclusions.iter().filter_map(|conclusion| judge.coarse_result(conclusion)).collect();
        let Judge { figures, warnings, .. } = judge;
        let mut audit = Self { evaluation, figures, unchecked, conclusions, findings, warnings };
        audit.warnings.extend(coarse);
        audit.judge_simulated();
        audit.check_method();
        audit.warnings.retain(|warning| !evaluation.silences(warning));
        audit.warnings.extend(evaluation.warnings.iter().cloned());
        audit.warnings.sort_by_key(|warning| (warning.span(), warning.code));
        audit.warnings.dedup_by_key(|warning| (warning.span(), warning.code));
        audit
    }

    pub fn count(&self, verdict: Verdict) -> usize {
        self.figures.iter().filter(|figure| figure.verdict == verdict).count()
    }
}
