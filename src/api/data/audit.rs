//! Audited figures.

use serde::Serialize;

use super::{FORMAT, Problem, finite};
use crate::audit::Remark;
use crate::audit::{self, Cause, Consequence, Verdict};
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
    /// The printed U is wrong, and too small.
    pub understated: bool,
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
            understated: conclusion.understated,
        };
        Self {
            format: FORMAT,
            file: evaluation.source.name.clone(),
            figures: audit.figures.iter().map(|figure| Figure::new(audit, figure, lang)).collect(),
            results: audit.conclusions.iter().map(conclusion).collect(),
            warnings: Problem::all(&audit.warnings, &evaluation.source, lang),
            remarks: Remark::all(&evaluation.file, lang),
        }
    }
}

impl Figure {
    fn new(audit: &audit::Audit, figure: &audit::Figure, lang: Lang) -> Self {
        let evaluation = audit.evaluation;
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
            changes_result: figure.consequence.is_some().then(|| figure.changes_result()),
            expanded_without: match figure.consequence {
                Some(Consequence::Changes { without, .. }) => Some(without),
                _ => None,
            },
            consequence: audit.consequence(figure).map(|sentence| sentence.render(lang)),
        }
    }
}
