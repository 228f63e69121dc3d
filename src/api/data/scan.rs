//! Scanned documents.

use serde::Serialize;

use super::{FORMAT, Problem};
use crate::audit::{Cause, Verdict};
use crate::base::Lang;
use crate::scan::{self, Basis};

/// The scan of one document. In a Word file a line is a paragraph.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Scan {
    format: u32,
    pub file: String,
    pub figures: Vec<Figure>,
    pub skipped: Vec<Skipped>,
    /// Equation objects and pictures.
    pub warnings: Vec<Problem>,
    /// Its equations, or what may be its equations, could not be read.
    pub unreadable: bool,
}

/// A checked figure.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Figure {
    pub line: usize,
    /// The number as written.
    pub printed: String,
    /// The unit of `printed`, `recomputed` and `allowed`.
    pub unit: String,
    pub recomputed: f64,
    pub verdict: Verdict,
    pub cause: Option<Cause>,
    /// For an error: the cause in a sentence.
    pub explanation: Option<String>,
    /// For an error: what the step gives, however its operands were rounded.
    pub allowed: Option<[f64; 2]>,
    /// What it was held against, and where that starts.
    pub basis: Basis,
    pub basis_line: usize,
    /// The power of ten by which a unit must have changed for it to hold.
    pub prefix_change: Option<i32>,
}

/// A step that was found and not judged.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Skipped {
    pub line: usize,
    /// Stable, such as `unknown_symbol`.
    pub code: &'static str,
    pub reason: String,
}

impl Scan {
    pub fn new(scan: &scan::Scan, lang: Lang) -> Self {
        let source = &scan.source;
        let figure = |figure: &scan::Figure| Figure {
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
