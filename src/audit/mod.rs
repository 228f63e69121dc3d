//! Judges published figures: verdicts, causes, the effect on the result, and method checks.

mod carry;
mod cause;
mod component_slips;
mod consequence;
mod finding;
mod judge;
mod ledger;
mod local;
mod method;
mod operand_slips;
mod printed;
mod remark;
mod slips;
mod tally;
mod working;

pub use cause::{Cause, Explanation};
pub use consequence::{Conclusion, Consequence};
#[allow(unused_imports)]
pub use printed::{Direction, Direction as Latitude, Printed, rounded_from};
pub use remark::Remark;
pub use tally::Tally;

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
    pub explanation: Option<Explanation>,
    /// The errors that it rests on.
    pub roots: Vec<usize>,
    /// For an error: the figures that inherit it.
    pub heirs: Vec<usize>,
    pub consequence: Option<Consequence>,
}

#[derive(Clone, Debug)]
pub struct Audit<'a> {
    pub evaluation: &'a Evaluation,
    /// In the order of the file.
    pub figures: Vec<Figure<'a>>,
    /// Printed U beside recomputed U, for each result.
    pub conclusions: Vec<Conclusion<'a>>,
    /// Those of the evaluation and those of the method checks, without the silenced ones.
    pub warnings: Vec<Diagnostic>,
}

impl<'a> Audit<'a> {
    pub fn new(evaluation: &'a Evaluation) -> Self {
        let mut judge = judge::Judge::new(evaluation);
        for claim in &evaluation.claims {
            claim.printings.iter().for_each(|printing| judge.judge(claim, printing));
        }
        let conclusions = judge.conclude();
        let mut audit = Self { evaluation, figures: judge.figures, conclusions, warnings: judge.warnings };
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

    /// The errors: first those that change a reported result, and otherwise in the order of the file.
    pub fn errors(&self) -> Vec<&Figure<'a>> {
        let mut errors: Vec<_> = self.figures.iter().filter(|figure| figure.verdict == Verdict::Error).collect();
        errors.sort_by_key(|figure| !figure.changes_result());
        errors
    }
}
