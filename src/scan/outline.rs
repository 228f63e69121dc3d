//! What scan understands of a document, as plain data for other jobs.
//!
//! From `The limit is ±0.05 mL (rectangular), so $u(V) = 0.05/\sqrt3 = 0.029$ mL` come a [`Limit`] of 0.05 mL with
//! its [`Distribution`], and a [`Quantity`] `u(V)` with its working and its value. Everything has its span in the
//! text, from which the document's places give its clause, and every list is in the order of the document.
//!
//! A symbol is spelled without the marks of subscripts, and with a bar after its letter: `urel(ms)`, `x̄1`, `∂A/∂d`.

use super::Figure;
pub use super::notation::{Join, Measure, MeasureKind, Number, Operation, Term};
use crate::base::Span;
use crate::import::Document;

#[derive(Default)]
pub struct Outline {
    pub headings: Vec<Heading>,
    /// The parts of the document that each evaluate one uncertainty. They cover it without gaps.
    pub evaluations: Vec<Span>,
    pub quantities: Vec<Quantity>,
    /// Every number that stands by itself in running text, whatever it is.
    pub numbers: Vec<Number>,
    pub intervals: Vec<Interval>,
    pub equations: Vec<Equation>,
    pub readings: Vec<Readings>,
    pub limits: Vec<Limit>,
    pub budgets: Vec<BudgetTable>,
    pub correlations: Vec<Correlation>,
    pub grids: Vec<Grid>,
    pub lines: Vec<Line>,
    /// The checked steps. See [`Outline::check_of`].
    pub figures: Vec<Figure>,
}

/// What a figure, a column or a row is, by its symbol or by the words for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Mean,
    /// The standard deviation of readings.
    Deviation,
    /// The same, as a share of their mean.
    RelativeDeviation,
    /// The value of an input.
    Estimate,
    /// What is divided to give a standard uncertainty.
    Limit,
    Distribution,
    Divisor,
    /// u
    Standard,
    /// c
    Sensitivity,
    /// |c|·u
    Contribution,
    /// The square of a standard uncertainty or of a contribution.
    Variance,
    /// A component's part of the whole.
    Share,
    /// u_c
    Combined,
    /// ν
    Freedom,
    /// k
    Coverage,
    /// U
    Expanded,
}

#[derive(Clone, Debug)]
pub struct Heading {
    /// Its line.
    pub span: Span,
    /// Such as `C.3.1`; empty if it has none.
    pub number: String,
    pub title: String,
}

/// A figure with a symbol, a role or a working, or an entry of a legend. `U = 0.14 ≈ 0.2` is two of them.
#[derive(Clone, Debug)]
pub struct Quantity {
    /// Of the value, or else of the entry.
    pub span: Span,
    pub symbol: Option<Box<str>>,
    /// What the legend, or the words before it, call it. May be empty.
    pub label: String,
    pub role: Option<Role>,
    /// It follows another figure of its chain, as the 0.2 of `U = 0.14 ≈ 0.2` does.
    pub continues: bool,
    /// With its own unit, if it shows one.
    pub value: Option<Number>,
    /// The unit that a legend gives it.
    pub measure: Option<Box<Measure>>,
    /// The working in symbols that leads to it.
    pub formula: Option<Term>,
    /// The working in numbers that leads to it, or that its table implies.
    pub working: Option<Term>,
}

/// `(12.4 ± 0.3) mg`. Each number has the unit.
#[derive(Clone, Debug)]
pub struct Interval {
    pub value: Number,
    pub spread: Number,
}

/// `symbol = formula`, with or without a figure after it: a model, a sensitivity, a law of propagation.
#[derive(Clone, Debug)]
pub struct Equation {
    pub span: Span,
    pub symbol: Box<str>,
    pub formula: Term,
    /// The formula may have been misread.
    pub is_doubtful: bool,
}

#[derive(Clone, Debug)]
pub struct Readings {
    pub span: Span,
    pub values: Vec<Number>,
    /// From the numbers or from their heading.
    pub measure: Option<Box<Measure>>,
    /// These are repeated readings of one thing, and all of them.
    pub is_sure: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LimitKind {
    /// A tolerance, a permissible error or a stated half-width.
    HalfWidth,
    /// From one end of an interval to the other.
    Width,
    Resolution,
    /// The U of a certificate.
    Expanded,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Distribution {
    Normal,
    Rectangular,
    Triangular,
    Arcsine,
}

/// A datum for a type B evaluation, in running text. It belongs to the next [`Role::Standard`] quantity.
#[derive(Clone, Debug)]
pub struct Limit {
    pub kind: LimitKind,
    pub value: Number,
    /// As named in its paragraph.
    pub distribution: Option<Distribution>,
    /// The value of the `k = …` that follows it.
    pub divisor: Option<f64>,
}

/// A correlation coefficient, in running text or in a table.
#[derive(Clone, Debug)]
pub struct Correlation {
    pub symbols: [Box<str>; 2],
    pub value: Number,
}

/// A table with a column of uncertainties. A component is a row, even where the document has it as a column.
#[derive(Clone, Debug)]
pub struct BudgetTable {
    pub span: Span,
    pub columns: Vec<Caption>,
    pub rows: Vec<BudgetRow>,
}

/// What heads a column or a row.
#[derive(Clone, Debug, Default)]
pub struct Caption {
    pub symbol: Option<Box<str>>,
    /// Of a row: `Combined`, `Freedom`, `Coverage` or `Expanded` for one that follows from the components.
    pub role: Option<Role>,
    pub is_relative: bool,
    pub measure: Option<Box<Measure>>,
}

#[derive(Clone, Debug)]
pub struct BudgetRow {
    pub caption: Caption,
    /// It is a part of another row, as `u1(x)` is of `u(x)`.
    pub is_part: bool,
    pub distribution: Option<Distribution>,
    /// One for each column.
    pub cells: Vec<Entry>,
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub text: String,
    /// A number, or a working such as `√3`. Its unit may be in a caption.
    pub value: Option<Term>,
}

/// Any table with numbers, as it stands. Its rows or its columns may be calibration points.
#[derive(Clone, Debug)]
pub struct Grid {
    pub span: Span,
    pub columns: Vec<Margin>,
    /// Those below the headings.
    pub rows: Vec<Margin>,
    /// For each row, one for each column.
    pub cells: Vec<Vec<Option<Number>>>,
}

/// What stands above a column of a [`Grid`], or before a row.
#[derive(Clone, Debug, Default)]
pub struct Margin {
    pub caption: Caption,
    pub text: String,
    /// The size that it gives, as in `10 V`.
    pub nominal: Option<Number>,
}

/// A straight line whose printed slope follows from a table, by unweighted least squares.
#[derive(Clone, Debug)]
pub struct Line {
    /// Of the table.
    pub span: Span,
    /// Each x with its y.
    pub points: Vec<(f64, f64)>,
    pub slope: Number,
    pub intercept: Option<Number>,
}

impl Outline {
    pub fn of(document: &Document) -> Self {
        super::check::outline(document)
    }

    /// The step that leads to a number, if it was checked: its verdict, its basis and where its grounds stand.
    pub fn check_of(&self, number: &Number) -> Option<&Figure> {
        let at = self.figures.binary_search_by_key(&number.span.start, |figure| figure.span.start).ok()?;
        Some(&self.figures[at])
    }
}

/// What a symbol is the uncertainty, the deviation or the sensitivity of: the `ms` of `urel(ms)`.
pub fn argument(symbol: &str) -> Option<&str> {
    symbol.split_once('(')?.1.strip_suffix(')')
}
