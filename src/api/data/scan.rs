//! Scanned documents.

use serde::Serialize;

use super::{FORMAT, Problem};
use crate::audit::{Cause, Verdict};
use crate::base::{Lang, Span};
use crate::import::Places;
use crate::scan;
pub use crate::scan::Basis;

/// The scan of one document. In a Word file or a PDF a line is a paragraph, and in a workbook a cell.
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
    /// What was not read, such as pictures, and numbers that were typed among formulas.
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
    /// Where a person finds it.
    #[serde(flatten)]
    pub location: Location,
    /// Its step as it was read: text on one line, with any LaTeX between dollar signs.
    pub formula: String,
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
    /// Where a person finds it.
    #[serde(flatten)]
    pub location: Location,
    /// Stable, such as `unknown_symbol`.
    pub code: &'static str,
    /// For people; the wording may change.
    pub reason: String,
}

/// Where something stands in a document, as far as that is known. JSON leaves out what is `None`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Location {
    /// The page of a PDF, counted from 1 as a viewer counts.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub page: Option<usize>,
    /// The name of a workbook's sheet.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    /// The cell of that sheet, such as `F4`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cell: Option<String>,
    /// The number of the clause, such as `4.3.2`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub clause: Option<String>,
}

impl Location {
    fn new(places: &Places, span: Span) -> Self {
        Self {
            page: places.page(span),
            sheet: places.sheet(span).map(str::to_owned),
            cell: places.cell(span).map(|cell| cell.to_string()),
            clause: places.clause(span).map(str::to_owned),
        }
    }
}

impl Scan {
    pub(crate) fn new(scan: &scan::Scan, lang: Lang) -> Self {
        let source = scan.source();
        let figure = |figure: &scan::Figure| ScannedFigure {
            line: source.line(figure.span),
            location: Location::new(&scan.document.places, figure.span),
            formula: scan.as_read(figure),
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
            location: Location::new(&scan.document.places, skipped.span),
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
