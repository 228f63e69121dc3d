//! The verdict on a number that was typed among a workbook's formulas.
//!
//! It is an error if the formula of its neighbours suits any row, and gives another figure. Else it gets a warning.

use super::{Basis, Figure};
use crate::audit::{Cause, Explanation, Verdict};
use crate::base::{Message, Span};
use crate::import::{Document, Overtyped};
use crate::quantity::{Decimal, Mode};

/// The share of itself by which a figure may have been rounded: 0.015 to 0.02 is a quarter.
const ROUNDING: f64 = 0.35;

/// Adds a figure for each such number that the checks of tables have not judged. `figures` is in order, and stays so.
pub fn judge(document: &Document, figures: &mut Vec<Figure>) {
    let is_judged = |span: Span| {
        let next = figures.get(figures.partition_point(|figure| figure.span.end <= span.start));
        next.is_some_and(|figure| figure.span.start < span.end)
    };
    let open = document.overtyped.iter().filter(|(span, _)| !is_judged(*span));
    let own: Vec<Figure> = open.filter_map(|(span, cell)| figure(*span, document.source.slice(*span), cell)).collect();
    figures.extend(own);
    figures.sort_by_key(|figure| figure.span);
}

fn figure(span: Span, shown: &str, cell: &Overtyped) -> Option<Figure> {
    let typed = Decimal::to_digits(cell.typed, 15, Mode::HalfEven).trimmed();
    let (expected, miss) = cell.expected.map(|expected| (expected, (expected - cell.typed).abs()))?;
    // A cell that shows more than a plain number, such as a percentage, is quoted by what was typed.
    let as_shown = Decimal::parse(shown).filter(|shown| (shown.value() - cell.typed).abs() <= shown.step());
    let (printed, number) = as_shown.map_or((typed.compact(), typed), |number| (shown.to_owned(), number));
    let verdict = match () {
        () if miss <= 0.5 * number.step().min(1.0) * (1.0 + 1e-9) => Verdict::Agrees,
        () if miss < number.step().max(typed.step()) && miss < ROUNDING * cell.typed.abs() => Verdict::Rounding,
        () if cell.is_general => Verdict::Error,
        () => return None,
    };
    let sentence =
        Message::new("scan-cause-overtyped").with("cell", cell.neighbour.to_string()).with("formula", &cell.formula);
    Some(Figure {
        span,
        printed,
        number: None,
        is_working: false,
        has_decimals: number.exponent < 0,
        unit: None,
        digits: (number.significant_digits() + 1).clamp(3, 15),
        recomputed: expected,
        verdict,
        basis: Basis::Formula,
        grounds: span,
        prefix_change: None,
        allowed: None,
        caution: None,
        explanation: (verdict == Verdict::Error).then(|| Explanation::new(Cause::Unexplained, sentence)),
    })
}
