//! What a scan finds, and the same in words for every kind of output.

use super::Scan;
use super::notation::Measure;
use crate::audit::{Explanation, Verdict};
use crate::base::{Diagnostic, Message, Source, Span};
use crate::expr::Interval;
use crate::import::Doubt;
use crate::quantity::{Decimal, Mode};

/// Characters of the document that a sentence quotes.
const QUOTED: usize = 60;
/// Warnings about steps, in one document.
const CAUTIONS: usize = 100;

/// What a figure was held against.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Basis {
    /// The working next to it.
    Working,
    /// The figure before it, in another unit or with more digits.
    Figure,
    /// A working in symbols, with the values that the text has given them.
    Symbols,
    /// The mean of readings.
    Mean,
    /// The standard deviation of readings.
    Deviation,
    /// |c|·u in its row of a table.
    Contribution,
    /// k·u_c
    Coverage,
    /// The formula that the cells next to it have, in a workbook.
    Formula,
    /// A limit over the divisor of its distribution.
    Limit,
    /// An uncertainty over its value, or the reverse.
    Relative,
    /// The root of the sum of the squares of components.
    Combination,
    /// A component's part of the whole.
    Share,
    /// The rule that the other rows of its table follow.
    Row,
    /// The same quantity in an earlier place.
    Copy,
    /// The same datum in another place.
    Datum,
    /// Degrees of freedom.
    Freedom,
    /// Student's distribution.
    Quantile,
    /// The unit that the model gives.
    Unit,
    /// A straight line that is fitted to a table.
    Fit,
    /// A sum, difference, product or quotient of values that the document gives.
    Values,
    /// The step that gives the figures beside it.
    Likewise,
}

impl Basis {
    fn code(self) -> &'static str {
        match self {
            Self::Working => "working",
            Self::Figure => "figure",
            Self::Symbols => "symbols",
            Self::Mean => "mean",
            Self::Deviation => "deviation",
            Self::Contribution => "contribution",
            Self::Coverage => "coverage",
            Self::Formula => "formula",
            Self::Limit => "limit",
            Self::Relative => "relative",
            Self::Combination => "combination",
            Self::Share => "share",
            Self::Row => "row",
            Self::Copy => "copy",
            Self::Datum => "datum",
            Self::Freedom => "freedom",
            Self::Quantile => "quantile",
            Self::Unit => "unit",
            Self::Fit => "fit",
            Self::Values => "values",
            Self::Likewise => "likewise",
        }
    }
}

/// Why a step that holds deserves a look.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Caution {
    /// It holds only through the width of a one-digit operand whose origin is not known.
    CoarseOperand,
    /// It is rounded up past its first significant digit.
    TakenUp,
    /// The divisor is not that of this distribution, which the text names.
    Divisor(&'static str),
}

/// A checked step, by the figure that it leads to.
#[derive(Clone, Debug)]
pub struct Figure {
    pub span: Span,
    /// The number as written, without markup; the whole working where a step leads to a working.
    pub printed: String,
    /// That number, where the text has it.
    pub number: Option<Decimal>,
    pub is_working: bool,
    pub has_decimals: bool,
    pub unit: Option<Box<Measure>>,
    /// The significant digits that `recomputed` is shown with.
    pub digits: u32,
    /// In the printed unit.
    pub recomputed: f64,
    pub verdict: Verdict,
    pub basis: Basis,
    /// Where the working, the readings or the operands stand.
    pub grounds: Span,
    /// It holds only if a unit's prefix changes between the sides, by this power of ten.
    pub prefix_change: Option<i32>,
    /// For an error: what the step gives, however its operands were rounded.
    pub allowed: Option<Interval>,
    pub explanation: Option<Explanation>,
    pub caution: Option<Caution>,
}

/// A step that was found and not judged.
#[derive(Clone, Debug)]
pub struct Skipped {
    pub span: Span,
    pub reason: Reason,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Reason {
    /// Notation that is not read, such as `\cdots`.
    Unknown(Span),
    Syntax,
    Brackets,
    /// Where the equation starts or ends is unclear.
    Extent,
    /// It can be read in several ways, and fails in those that were tried.
    Notation,
    TooLarge,
    /// A symbol with no value.
    Unbound(Box<str>),
    /// A symbol whose value may be another by now.
    Unsure(Box<str>),
    Units,
    /// It holds if a unit changes by this power of ten, and otherwise has a slipped point.
    Prefix(i32),
    Undefined,
    Sign,
    Readings,
    Row,
    /// It is not the combination of the components before it, which may not be all of them.
    Total,
    /// It is not the value that its symbol had, which may have been that of another point.
    Copy,
    /// A derived figure with nothing to hold it against.
    NoWorking,
    /// The text has lost its roots, exponents or fraction bars.
    LostType,
    Object,
    Picture,
    /// It fails as it was read, and may have been misread.
    Misread(Doubt),
}

impl Reason {
    /// The word that JSON output has for it.
    pub fn code(&self) -> &'static str {
        match self {
            Self::Unknown(_) => "unknown_notation",
            Self::Syntax => "syntax",
            Self::Brackets => "brackets",
            Self::Extent => "extent",
            Self::Notation => "ambiguous",
            Self::TooLarge => "too_large",
            Self::Unbound(_) => "unknown_symbol",
            Self::Unsure(_) => "unsure_symbol",
            Self::Units => "units",
            Self::Prefix(_) => "prefix",
            Self::Undefined => "undefined",
            Self::Sign => "sign",
            Self::Readings => "readings",
            Self::Row => "row",
            Self::Total => "total",
            Self::Copy => "copy",
            Self::NoWorking => "no_working",
            Self::LostType => "plain_text",
            Self::Object => "equation_object",
            Self::Picture => "picture",
            Self::Misread(Doubt::Glyph) => "doubtful_glyph",
            Self::Misread(Doubt::Layout) => "doubtful_layout",
            Self::Misread(Doubt::Ocr) => "recognised_text",
            Self::Misread(Doubt::Rounded) => "hidden_decimals",
        }
    }

    pub fn sentence(&self, source: &Source) -> Message {
        let what = match self {
            Self::Unknown(span) => quote(source, *span),
            Self::Unbound(name) | Self::Unsure(name) => name.chars().take(QUOTED).collect(),
            Self::Prefix(decades) => format!("10^{decades}"),
            _ => String::new(),
        };
        let id = if matches!(self, Self::Misread(_)) { "scan-misread" } else { "scan-reason" };
        Message::new(id).with("reason", self.code()).with("what", what)
    }
}

/// On one line, and cut short if it is long.
pub fn quote(source: &Source, span: Span) -> String {
    let mut characters = source.slice(span).chars();
    let start: String = characters.by_ref().take(QUOTED).collect();
    start.split_whitespace().collect::<Vec<_>>().join(" ") + if characters.next().is_some() { "…" } else { "" }
}

/// A number of minutes or seconds of angle, with its degrees.
fn sexagesimal(number: Decimal, unit: &str) -> String {
    let (size, sign) = (number.value().abs(), if number.digits < 0 { "-" } else { "" });
    let (last, larger) =
        (Decimal::to_place(size % 60.0, number.exponent.min(0), Mode::HalfEven), (size / 60.0).floor());
    match unit {
        "″" => format!("{sign}{}°{}′{last}″", (larger / 60.0).floor(), larger % 60.0),
        _ => format!("{sign}{larger}°{last}′"),
    }
}

impl Figure {
    /// An angle in degrees and minutes is one number of its smallest unit.
    fn is_sexagesimal(&self) -> bool {
        !self.is_working && self.printed.contains(['°', '′'])
    }

    fn with_unit(&self, number: String) -> String {
        self.unit.as_ref().filter(|_| !self.is_sexagesimal()).map(|unit| unit.after(&number)).unwrap_or(number)
    }

    pub fn as_printed(&self) -> String {
        if self.is_working { self.printed.clone() } else { self.with_unit(self.printed.clone()) }
    }

    /// With a power of ten or a decimal comma if the document has one.
    fn spell(&self, number: f64, digits: u32, mode: Mode) -> String {
        let number = Decimal::to_digits(number, digits, mode);
        if let Some(unit) = self.unit.as_ref().filter(|_| self.is_sexagesimal()) {
            return sexagesimal(number, &unit.text);
        }
        let text = match number.scientific() {
            (mantissa, power) if power != 0 && self.printed.contains("×10^") => format!("{mantissa}×10^{power}"),
            _ => number.compact(),
        };
        let has_comma = self.printed.contains(',') && self.has_decimals && !self.printed.contains('.');
        if has_comma { text.replace('.', ",") } else { text }
    }

    /// The recomputed value with its unit.
    pub fn as_recomputed(&self) -> String {
        self.with_unit(self.spell(self.recomputed, self.digits, Mode::HalfEven))
    }

    /// What rounded operands allow, for an error.
    pub fn allowance(&self) -> Option<Message> {
        let allowed = self.allowed.filter(|range| range.is_finite() && range.width() > 1e-9 * range.abs().hi)?;
        let outwards =
            |x: f64, up: bool| self.spell(x, self.digits, if up == (x > 0.0) { Mode::Up } else { Mode::Down });
        let source = if self.basis == Basis::Working { "working" } else { "figures" };
        let message = Message::new("finding-range").with("source", source).with("low", outwards(allowed.lo, false));
        Some(message.with("high", self.with_unit(outwards(allowed.hi, true))))
    }
}

impl Scan {
    /// An error as a diagnostic: the place, what it was held against, and the right figure.
    pub fn diagnostic(&self, error: &Figure) -> Diagnostic {
        let message = Message::new("scan-finding")
            .with("basis", error.basis.code())
            .with("printed", error.as_printed())
            .with("place", self.place(error.grounds));
        let code = error.explanation.as_ref().map_or("error", |explanation| explanation.cause.code());
        let correction = Message::new("scan-recomputed").with("value", error.as_recomputed());
        Diagnostic::error(code, message).label(error.span, correction)
    }

    /// A warning for each of the first few steps that hold and deserve a look.
    pub fn cautions(&self) -> impl Iterator<Item = Diagnostic> {
        let warning = |figure: &Figure| {
            let (code, kind) = match figure.caution? {
                Caution::CoarseOperand => ("coarse_operand", "operand"),
                Caution::TakenUp => ("coarse_rounding", "taken_up"),
                Caution::Divisor(distribution) => ("distribution", distribution),
            };
            let message = Message::new("scan-caution").with("kind", kind).with("printed", figure.as_printed());
            let recomputed = Message::new("scan-recomputed").with("value", figure.as_recomputed());
            Some(Diagnostic::warning(code, message).label(figure.span, recomputed))
        };
        self.figures.iter().filter_map(warning).take(CAUTIONS)
    }
}
