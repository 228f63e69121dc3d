//! The verdict on each reported U, apart from the steps that lead to it.
//!
//! U = 0.1 is 0.149 correctly rounded, and a third too small all the same.

use rustc_hash::FxHashMap;

use super::habits::TOLERATED_LOSS;
use super::judge::Judge;
use super::{Figure, Verdict};
use crate::base::{Diagnostic, Message};
use crate::expr::Id;
use crate::gum::{Case, Outcome};
use crate::quantity::brief;
use crate::syntax::Relation;

/// A result's U: as the document reports it, and as recomputed.
#[derive(Clone, Debug)]
pub struct Conclusion<'a> {
    pub case: &'a Case,
    pub result: &'a Outcome,
    /// The last figure that the document prints for it.
    pub reported: Option<usize>,
    /// By how many per cent that is above the recomputed U.
    pub gap: Option<f64>,
    pub standing: Standing,
}

/// How a reported U stands, from the gravest case down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    /// It is more than 5 % low, or an error lowers it.
    Understated,
    WrongUnit,
    /// An error raises it.
    Overstated,
    /// Errors change it, and happen to leave it on the other side of the recomputed U.
    Faulty,
    /// It holds, and rounding has raised it by more than 5 %.
    Generous,
    Holds,
    Unprinted,
}

impl Standing {
    /// The word that JSON output has for it.
    pub fn code(self) -> &'static str {
        match self {
            Self::Understated => "understated",
            Self::WrongUnit => "wrong_unit",
            Self::Overstated => "overstated",
            Self::Faulty => "faulty",
            Self::Generous => "generous",
            Self::Holds => "holds",
            Self::Unprinted => "unprinted",
        }
    }
}

impl Conclusion<'_> {
    pub fn is_understated(&self) -> bool {
        self.standing == Standing::Understated
    }

    pub fn fails(&self) -> bool {
        self.standing < Standing::Generous
    }
}

impl<'a> Judge<'a> {
    /// One for each result of each case with a printed U; for a budget with none, those of its first case.
    pub(super) fn conclusions(&self) -> Vec<Conclusion<'a>> {
        let reported = self.reported();
        let mut conclusions = Vec::new();
        let cases: Vec<(usize, &Case)> = self.evaluation.all_cases().iter().enumerate().collect();
        for budget in cases.chunk_by(|a, b| a.1.budget == b.1.budget) {
            let is_reported =
                |(i, case): &&(usize, &Case)| case.results.iter().any(|y| reported.contains_key(&(*i, y.expanded)));
            let with_u: Vec<_> = budget.iter().filter(is_reported).collect();
            for &(i, case) in if with_u.is_empty() { vec![&budget[0]] } else { with_u } {
                let conclude =
                    |result: &'a Outcome| self.conclusion(case, result, reported.get(&(i, result.expanded)).copied());
                conclusions.extend(case.results.iter().map(conclude));
            }
        }
        conclusions
    }

    /// The last number that is printed for each figure of each case; failing that, the last upper bound. A document may
    /// report U both as it is and as a relative one. Then the earlier form counts if it alone is too low.
    fn reported(&self) -> FxHashMap<(usize, Id), usize> {
        let mut last_of_form = FxHashMap::default();
        for relation in [Relation::AtMost, Relation::Equal] {
            for (i, figure) in
                self.figures.iter().enumerate().filter(|(_, figure)| figure.printing.relation == relation)
            {
                if let Some((node, 1.0)) = figure.claim.principal {
                    last_of_form.insert((figure.claim.case, node, figure.claim.target.node == node), i);
                }
            }
        }
        let rank = |i: usize| {
            let figure = &self.figures[i];
            let is_low = gap(figure).is_some_and(|gap| gap / 100.0 < -TOLERATED_LOSS);
            (figure.printing.relation == Relation::Equal, is_low && figure.verdict.is_sound(), i)
        };
        let mut reported = FxHashMap::default();
        for ((case, node, _), i) in last_of_form {
            let chosen = reported.entry((case, node)).or_insert(i);
            *chosen = std::cmp::max_by_key(*chosen, i, |&i| rank(i));
        }
        reported
    }

    fn conclusion(&self, case: &'a Case, result: &'a Outcome, reported: Option<usize>) -> Conclusion<'a> {
        let gap = reported.and_then(|i| gap(&self.figures[i]));
        let standing =
            reported.map_or(Standing::Unprinted, |reported| self.standing(reported, gap.unwrap_or(0.0) / 100.0));
        Conclusion { case, result, reported, gap, standing }
    }

    fn standing(&self, reported: usize, gap: f64) -> Standing {
        let figure = &self.figures[reported];
        let by_errors = self.change_by_errors(reported);
        if gap < -TOLERATED_LOSS || gap < 0.0 && by_errors < 0.0 {
            Standing::Understated
        } else if figure.has_wrong_unit() {
            Standing::WrongUnit
        } else if by_errors > 0.0 && gap > 0.0 {
            Standing::Overstated
        } else if by_errors != 0.0 && figure.verdict != Verdict::Agrees {
            Standing::Faulty
        } else if gap > TOLERATED_LOSS {
            Standing::Generous
        } else {
            Standing::Holds
        }
    }

    /// How much higher the figure is than its author would have printed it with every error put right. A figure that
    /// the raw data round to is not changed, whatever came before it.
    fn change_by_errors(&self, reported: usize) -> f64 {
        let figure = &self.figures[reported];
        let printed = figure.printing.printed.number.value();
        let errors: Vec<usize> =
            figure.errors_behind.iter().copied().chain(figure.is_wrong_number.then_some(reported)).collect();
        if errors.is_empty() || figure.verdict == Verdict::Agrees {
            return 0.0;
        }
        let right = self.redo(&errors, reported).map(|redone| redone.rounded.value());
        let change = printed - right.filter(|_| !figure.is_wrong_number).unwrap_or(figure.exact);
        if change.abs() <= 1e-9 * printed.abs() { 0.0 } else { change }
    }

    /// Sound steps that together lose more than 5 % of U.
    pub(super) fn coarse_result(&self, conclusion: &Conclusion) -> Option<Diagnostic> {
        let reported = conclusion.reported.filter(|_| conclusion.is_understated())?;
        let figure = &self.figures[reported];
        (figure.verdict.is_sound() && self.change_by_errors(reported) == 0.0).then(|| {
            let message = Message::new("coarse-loss").with("percent", brief(-conclusion.gap.unwrap_or(0.0), 2));
            let is_one_low_digit = matches!(figure.printing.printed.number.digits, 1 | 2);
            let help = Message::new(if is_one_low_digit { "coarse-loss-two-digits" } else { "coarse-loss-help" });
            Diagnostic::warning("coarse_rounding", message).at(figure.printing.span).help(help)
        })
    }
}

fn gap(figure: &Figure) -> Option<f64> {
    Some(100.0 * (figure.printing.printed.number.value() / figure.exact - 1.0)).filter(|gap| gap.is_finite())
}
