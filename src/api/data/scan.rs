//! Scanned documents.

use serde::Serialize;

use super::{FORMAT, Problem};
use crate::audit::{Cause, Verdict};
use crate::base::Lang;
use crate::scan;
pub use crate::scan::Basis;

/// The scan of one document. In a Word file a line is a paragraph.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Scan {
    format: u32,
    /// The name under which the file was read.
    pub file: String,
    /// In the order of the document.
    pub figures: Vec<ScannedFigure>,
    /// In the order of the document.
    pub skipped: Vec<Skipped>,
    /// Equation objects and pictures.
    pub warnings: Vec<Problem>,
    /// Its equations, or what may be its equations, could not be read.
    pub unreadable: bool,
}

/// A checked figure.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ScannedFigure {
    /// Counted from 1.
    pub line: usize,
    /// The number as written.
    pub printed: String,
    /// The unit of `printed`, `recomputed` and `allowed`.
    pub unit: String,
    /// What its step gives.
    pub recomputed: f64,
    /// What the scan makes of it.
    pub verdict: Verdict,
    /// For an error: a slip that gives this figure.
    pub cause: Option<Cause>,
    /// For an error: the cause in a sentence.
    pub explanation: Option<String>,
    /// For an error: what the step gives, however its operands were rounded.
    pub allowed: Option<[f64; 2]>,
    /// What it was held against.
    pub basis: Basis,
    /// The line on which that starts.
    pub basis_line: usize,
    /// The power of ten by which a unit must have changed for it to hold.
    pub prefix_change: Option<i32>,
}

/// A step that was found and not judged.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Skipped {
    /// Counted from 1.
    pub line: usize,
    /// Stable, such as `unknown_symbol`.
    pub code: &'static str,
    /// For people; the wording may change.
    pub reason: String,
}

impl Scan {
    pub(crate) fn new(scan: &scan::Scan, lang: Lang) -> Self {
        let source = &scan.source;
        let figure = |figure: &scan::Figure| ScannedFigure {
            line: source.line(figure.span),
            printed: figure.printed.clone(),
            unit: figure.unit.as_ref().map(|unit| unit.text.to_string()).unwrap_or_default(),
            recomputed: figure.recomputed + 0.0,
            verdict: figure.verdict,
            cause: figure.explanation.as_ref().map(|explanation| explanation.cause),
            explanation: figure.explanation.as_ref().map(|explanation| explanation.sentence.render(lang)),
            allowed: figure.allowed.filter(|range| range.is_finite()).map(|range| [range.lo, range.hi]),
            basis: figure.basis,
            basis_line: source.line(figure.grounds),
            prefix_change: figure.prefix_change,
        };
        let skipped = |skipped: &scan::Skipped| Skipped {
            line: source.line(skipped.span),
            code: skipped.reason.code(),
            reason: skipped.reason.sentence(source).render(lang),
        };
        Self {
            format: FORMAT,
            file: source.name.clone(),
            figures: scan.figures.iter().map(figure).collect(),
            skipped: scan.skipped.iter().map(skipped).collect(),
            warnings: Problem::all(&scan.warnings(), source, lang),
            unreadable: scan.is_unreadable(),
        }
    }
}
