//! Audited figures.

use serde::Serialize;

use super::{FORMAT, Problem, finite};
use crate::audit::Remark;
use crate::audit::{self, Cause, Effect, Verdict, naming};
use crate::base::Lang;

/// The audit of one file.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Audit {
    format: u32,
    /// The name under which the file was loaded.
    pub file: String,
    /// Every published figure, in the order of the file.
    pub figures: Vec<Figure>,
    /// Printed U beside recomputed U.
    pub results: Vec<Conclusion>,
    /// Those of the evaluation and of the method checks, unless the file silences them.
    pub warnings: Vec<Problem>,
    /// What the file's author says; nothing here is computed.
    pub remarks: Vec<Remark>,
    /// What the file takes from the document's own figures. These are not among [`Audit::figures`].
    pub unchecked: Vec<Unchecked>,
}

/// A figure that is typed from the document, and would agree only with itself.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Unchecked {
    /// The name of its budget.
    pub budget: String,
    /// Where the document prints it; `None` if no statement says.
    pub clause: Option<String>,
    /// What it is a figure for, as the file writes that.
    pub target: String,
    /// The line of the file, counted from 1.
    pub line: usize,
    /// Its number and its unit.
    pub printed: String,
}

/// A published figure with its verdict.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Figure {
    /// The name of its budget.
    pub budget: String,
    /// Where the document prints it.
    pub clause: String,
    /// What it is a figure for, as the file writes that.
    pub target: String,
    /// The line of the file, counted from 1.
    pub line: usize,
    /// The number as written.
    pub printed: String,
    /// The unit of `exact`, `allowed` and `printed`; where the printed unit is wrong or missing, the right one.
    pub unit: String,
    /// The value from the raw inputs; `None` for infinite degrees of freedom.
    pub exact: Option<f64>,
    /// What the audit makes of it.
    pub verdict: Verdict,
    /// For an error: the slip that gives the printed figure.
    pub cause: Option<Cause>,
    /// For an error: the cause in a sentence.
    pub explanation: Option<String>,
    /// For an error: what its working, or else the figures before it, can give.
    pub allowed: Option<[f64; 2]>,
    /// The errors that it rests on, by their place in [`Audit::figures`], counted from 0.
    pub roots: Vec<usize>,
    /// For an error: whether it changes a reported U.
    pub changes_result: Option<bool>,
    /// For an error that changes a reported U: that U without this error, in the unit of the reported figure.
    #[serde(rename = "U_without")]
    pub expanded_without: Option<f64>,
    /// For an error: what it does to the reported U, in a sentence.
    pub consequence: Option<String>,
    /// For an error: `changes` the reported U, is `absorbed` in it, has `none`, or `would_change` an unprinted one.
    pub effect: Option<&'static str>,
    /// Its target in the GUM's symbols.
    pub symbol: String,
    /// What its target is about, in the file's words.
    pub label: Option<String>,
    /// `=`, or for a bound `≤` or `≥`.
    pub relation: &'static str,
    /// The printed formula, where `printed` is its value at one point.
    pub formula: Option<String>,
}

/// The expanded uncertainty of one result.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Conclusion {
    /// The name of the budget.
    pub budget: String,
    /// The calibration point, counted from 1.
    pub point: Option<usize>,
    /// The name of the result.
    pub name: String,
    /// The unit of `expanded`.
    pub unit: String,
    /// U from the raw inputs.
    #[serde(rename = "U")]
    pub expanded: f64,
    /// The last figure printed for U, by its place in [`Audit::figures`].
    pub figure: Option<usize>,
    /// The printed U is more than 5 % low, or an error lowers it.
    pub understated: bool,
    /// By how many per cent the printed U is above `expanded`.
    pub gap: Option<f64>,
    /// `holds`, `generous`, `understated`, `overstated`, `faulty`, `wrong_unit` or `unprinted`.
    pub standing: &'static str,
    /// The same in a sentence.
    pub verdict: String,
}

impl Audit {
    pub(crate) fn new(audit: &audit::Audit, lang: Lang) -> Self {
        let evaluation = audit.evaluation;
        let conclusion = |conclusion: &audit::Conclusion| Conclusion {
            budget: conclusion.case.name.to_string(),
            point: conclusion.case.point.map(|point| point + 1),
            name: conclusion.result.name.clone(),
            unit: conclusion.result.value.unit.text().to_owned(),
            expanded: conclusion.result.number(evaluation.graph(), conclusion.result.expanded),
            figure: conclusion.reported,
            understated: conclusion.is_understated(),
            gap: conclusion.gap,
            standing: conclusion.standing.code(),
            verdict: audit.verdict_on(conclusion).render(lang),
        };
        let unchecked = |unchecked: &audit::Unchecked| Unchecked {
            budget: evaluation.all_cases()[unchecked.claim.case].name.to_string(),
            clause: unchecked.printing.map(|_| unchecked.claim.clause.clone()),
            target: unchecked.claim.target_text(),
            line: evaluation.source.line(unchecked.printing.map_or(unchecked.claim.written.expr.span, |p| p.span)),
            printed: unchecked.value(evaluation),
        };
        Self {
            format: FORMAT,
            file: evaluation.source.name.clone(),
            figures: (0..audit.figures.len()).map(|index| Figure::new(audit, index, lang)).collect(),
            results: audit.conclusions.iter().map(conclusion).collect(),
            warnings: Problem::all(&audit.warnings, &evaluation.source, lang),
            remarks: Remark::all(&evaluation.file, lang),
            unchecked: audit.unchecked.iter().map(unchecked).collect(),
        }
    }
}

impl Figure {
    fn new(audit: &audit::Audit, index: usize, lang: Lang) -> Self {
        let (evaluation, figure) = (audit.evaluation, &audit.figures[index]);
        Self {
            budget: evaluation.all_cases()[figure.claim.case].name.to_string(),
            clause: figure.claim.clause.clone(),
            target: figure.claim.target_text(),
            line: evaluation.source.line(figure.printing.span),
            printed: figure.printing.text.clone(),
            unit: figure.unit.text().to_owned(),
            exact: finite(figure.exact),
            verdict: figure.verdict,
            cause: figure.explanation.as_ref().map(|explanation| explanation.cause),
            explanation: figure.explanation.as_ref().map(|explanation| explanation.sentence.render(lang)),
            allowed: figure.allowed.map(|range| [range.lo, range.hi]),
            roots: figure.roots.clone(),
            changes_result: figure.effect.is_some().then(|| figure.changes_result()),
            expanded_without: match figure.effect {
                Some(Effect::Changes { without, .. }) => Some(without),
                _ => None,
            },
            consequence: figure.effect.as_ref().map(|effect| audit.effect(&[index], effect).render(lang)),
            effect: figure.effect.as_ref().map(Effect::code),
            symbol: naming::symbol(evaluation, figure.claim),
            label: naming::label(evaluation, figure.claim).map(|label| label.render(lang)),
            relation: figure.printing.sign(),
            formula: figure.printing.formula.as_ref().map(|formula| evaluation.written(formula.span)),
        }
    }
}
